import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'vite';
import { afterEach, expect, test, vi } from 'vitest';
import { writeAtomically } from '../../main/atomic-write';
import { temporaryFor } from '../../main/temporary-files';
import { ROOT, scratchFolder } from '../package/support';

vi.mock('node:fs/promises', { spy: true });
vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }));
afterEach(() => {
  vi.restoreAllMocks();
  vi.resetAllMocks();
});

const isRoot = process.getuid?.() === 0;
const failure = (code) => Object.assign(new Error(code), { code });

async function fileMethods() {
  const handle = await open(process.execPath);
  await handle.close();
  return Object.getPrototypeOf(handle);
}

function oldFile() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'model.leeway'), 'old');
  return { folder, path: join(folder, 'model.leeway') };
}

/** A script that saves a large file, for a real process that can be limited or killed. */
async function savingScript(path, before = '') {
  const outDir = scratchFolder();
  await build({
    configFile: false,
    logLevel: 'error',
    build: {
      ssr: join(ROOT, 'main/atomic-write.ts'),
      outDir,
      rolldownOptions: { output: { entryFileNames: 'write.mjs' } },
    },
  });
  const script = join(outDir, 'save.mjs');
  const save = `await writeAtomically(${JSON.stringify(path)}, Buffer.alloc(3e6, 'n')).catch((error) => console.log(error.code));`;
  writeFileSync(script, `import { writeAtomically } from './write.mjs';\n${before}\n${save}`);
  return script;
}

test.skipIf(process.platform === 'win32')('replaces the content, and keeps the permissions and a link', async () => {
  const { folder, path } = oldFile();
  chmodSync(path, 0o640);
  symlinkSync(path, join(folder, 'link.leeway'));
  await writeAtomically(join(folder, 'link.leeway'), Buffer.from('new'));
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o640]);
  expect(lstatSync(join(folder, 'link.leeway')).isSymbolicLink()).toBe(true);
  expect(readdirSync(folder)).toHaveLength(2);
});

test('refuses a read-only file', async () => {
  const { path } = oldFile();
  chmodSync(path, 0o444);
  await expect(writeAtomically(path, Buffer.from('new'))).rejects.toThrow('read-only');
  expect(readFileSync(path, 'utf8')).toBe('old');
});

test.skipIf(process.platform === 'win32')(
  'a save that runs out of room keeps the old file, and leaves nothing behind',
  async () => {
    const { folder, path } = oldFile();
    const script = await savingScript(path, "process.on('SIGXFSZ', () => {});");
    const child = spawn('sh', ['-c', 'ulimit -f 100; exec "$0" "$1"', process.execPath, script]);
    const [[output]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
    expect(String(output).trim()).toBe('EFBIG');
    expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['old', ['model.leeway']]);
  },
);

test('a save that is killed halfway keeps the old file, and the next one clears up after it', async () => {
  const { folder, path } = oldFile();
  const dieHalfway = `
    const handle = await (await import('node:fs/promises')).open(process.execPath);
    Object.getPrototypeOf(handle).writeFile = async function (bytes) {
      await this.write(bytes.subarray(0, 1000));
      process.kill(process.pid, 'SIGKILL');
    };`;
  await once(spawn(process.execPath, [await savingScript(path, dieHalfway)]), 'exit');
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(readdirSync(folder).map((name) => statSync(join(folder, name)).size)).toEqual([1000, 3]);
  await writeAtomically(join(folder, 'other.leeway'), Buffer.from('new'));
  expect(readdirSync(folder)).toEqual(['model.leeway', 'other.leeway']);
});

test("a save under way and other programs' files are not cleared away, but another machine's stale one is", async () => {
  const { folder, path } = oldFile();
  const foreign = (tag) => join(folder, `.a.leeway-00000000-999999-${tag}.tmp`);
  const [stale, ...kept] = [foreign('11111111'), join(folder, '.a.tmp'), foreign('22222222'), temporaryFor(path)];
  for (const each of [stale, ...kept]) writeFileSync(each, '');
  for (const each of [stale, kept[0]]) utimesSync(each, 0, 0);
  await writeAtomically(path, Buffer.from('new'));
  expect(new Set(readdirSync(folder).map((name) => join(folder, name)))).toEqual(new Set([path, ...kept]));
});

test.runIf(isRoot).each([
  ['root', ''],
  ['a colleague', 'process.setgroups([4000]); process.setgid(4002); process.setuid(4002);'],
])('the owner and group stay when %s saves', async (_who, become) => {
  const { folder, path } = oldFile();
  chmodSync(folder, 0o777);
  chownSync(path, 4001, 4000);
  chmodSync(path, 0o660);
  await once(spawn(process.execPath, [await savingScript(path, become)]), 'exit');
  expect(statSync(path)).toMatchObject({ uid: 4001, gid: 4000, size: 3e6 });
  expect(readdirSync(folder)).toEqual(['model.leeway']);
});

function linkedFile() {
  const { folder, path } = oldFile();
  linkSync(path, join(folder, 'twin.leeway'));
  return { path, contents: () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]) };
}
const twins = (content) => ['model.leeway', 'twin.leeway'].map((name) => [name, content]);

test.each(['n', 'longer than before'])('both names of a hard link get the new content: %s', async (content) => {
  const { path, contents } = linkedFile();
  await writeAtomically(path, Buffer.from(content));
  expect(contents()).toEqual(twins(content));
});

test('a hard link whose save fails gets its old content back, or else a whole copy is left and named', async () => {
  const { path, contents } = linkedFile();
  const truncate = vi.spyOn(await fileMethods(), 'truncate').mockRejectedValueOnce(failure('EIO'));
  await expect(writeAtomically(path, Buffer.from('newer'))).rejects.toThrow('EIO');
  expect(contents()).toEqual(twins('old'));
  truncate.mockRejectedValue(failure('EIO'));
  await expect(writeAtomically(path, Buffer.from('newer'))).rejects.toThrow(/whole copy is in .*model\.rescued-/);
  expect(contents()).toContainEqual([expect.stringMatching(/^model\.rescued-\w+\.leeway$/), 'newer']);
});

test.skipIf(process.platform === 'win32')('flushes the file before the rename, and the folder after it', async () => {
  const { path } = oldFile();
  const flushed = [];
  vi.spyOn(await fileMethods(), 'sync').mockImplementation(async function () {
    flushed.push([(await this.stat()).isDirectory() ? 'folder' : 'file', readFileSync(path, 'utf8')]);
  });
  await writeAtomically(path, Buffer.from('new'));
  expect(flushed).toEqual([
    ['file', 'old'],
    ['folder', 'new'],
  ]);
});

test('waits for a program that holds the file, but not for ever', async () => {
  const { folder, path } = oldFile();
  for (const code of ['EPERM', 'EBUSY', 'EACCES']) vi.mocked(rename).mockRejectedValueOnce(failure(code));
  await writeAtomically(path, Buffer.from('new'));
  vi.mocked(rename).mockRejectedValue(failure('EPERM'));
  await expect(writeAtomically(path, Buffer.from('newer'))).rejects.toThrow('Another program has it open');
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['new', ['model.leeway']]);
});
