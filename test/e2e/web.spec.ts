import { chromium } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildServiceWorker } from '../../scripts/service-worker';
import { CHROMIUM } from '../browsers';
import { draftsIn } from '../drafts';
import { writeWorkbook } from './desktop-support';
import { answer } from './files-support';
import { test as base, expect, Sheet } from './support';

const OUT = resolve(process.env.LEEWAY_OUT ?? 'out');

/** `web(args, out)` runs `leeway web` until it is stopped, or the test ends. */
const test = base.extend({
  web: async ({ browserName: _browser }, use) => {
    const servers = [];
    await use(async (args = [], out = OUT) => {
      const server = spawn(process.execPath, [join(out, 'cli/leeway.js'), 'web', '--no-open', '--port=0', ...args]);
      servers.push(server);
      const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
      return { url, stop: () => server.kill() && once(server, 'exit') };
    });
    for (const server of servers) server.kill();
  },
});
test.use({ serviceWorkers: 'allow' });

test('leeway web FILE opens it and saves it, and minds the changes of others', async ({ page, web }, info) => {
  const file = writeWorkbook(info.outputDir, 'Ω 1.leeway', { A1: '[1, 2]' });
  const { url, stop } = await web([file]);
  const sheet = new Sheet(page);
  await page.goto(url);
  await expect(sheet.figure('A1')).toHaveText('[1, 2]');
  for (const entry of ['=A1*10', '=A1*20']) {
    await sheet.enter({ A2: entry });
    await sheet.press('ControlOrMeta+s');
    await expect.poll(() => readFileSync(file, 'utf8')).toContain(entry);
    await expect(page).toHaveTitle('Ω 1.leeway – Leeway');
  }

  writeFileSync(file, 'theirs');
  await sheet.press('ControlOrMeta+s');
  await answer(sheet, 'The file has changed', 'Overwrite');
  await expect.poll(() => readFileSync(file, 'utf8')).toContain('=A1*20');

  await stop();
  await sheet.enter({ A3: 'kept' });
  await sheet.press('ControlOrMeta+s');
  await expect(page.getByRole('alert')).toContainText('“leeway web” has stopped');
  await expect(page).toHaveTitle('● Ω 1.leeway – Leeway');
});

test('leeway web names a file that it cannot open', () => {
  for (const [file, cause] of [
    ['missing.leeway', 'There is no such file'],
    ['package.json', 'Leeway opens only'],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [join(OUT, 'cli/leeway.js'), 'web', '--no-open', file]);
    expect([status, String(stderr)]).toEqual([2, expect.stringContaining(`${file}: ${cause}`)]);
  }
});

test('two windows each get their own work back, and what is put off is not offered again', async ({
  sheet,
  context,
}) => {
  const opened = async (action) => {
    const [page] = await Promise.all([context.waitForEvent('page'), action()]);
    return new Sheet(page);
  };
  const windows = [sheet];
  for (let i = 0; i < 2; i++) windows.push(await opened(() => sheet.menu('File', 'Another window')));
  for (const [index, each] of windows.entries()) {
    await each.ready();
    await each.type(`work ${index}\n`);
    await expect.poll(() => draftsIn(each.page)).toContain(`work ${index}`);
  }
  const first = new Sheet(await context.newPage());
  for (const { page } of windows) await page.close();

  await first.page.goto('/');
  const press = (name) => first.page.getByRole('dialog').getByRole('button', { name }).click();
  await press('Recover');
  await expect(first.cell('A1')).toHaveText('work 2');
  const second = await opened(() => press('Recover'));
  await expect(second.cell('A1')).toHaveText('work 1');
  await press('Later');
  const third = await opened(() => first.menu('File', 'Another window'));
  await third.ready();
  // This waits its turn behind any offer.
  await third.menu('Help', 'Examples', /shaft/i);
  await expect(third.page).toHaveTitle(/shaft/i);
});

const isStored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

/** Does to a built window what a new build does: its script changes, and every asset gets a new name. */
async function rebuild(site, version) {
  const assets = readdirSync(join(site, 'assets'));
  const renamed = (text) => assets.reduce((all, name) => all.replaceAll(name, `${version}${name}`), text);
  for (const name of ['index.html', ...assets.map((each) => `assets/${each}`)]) {
    const text = renamed(readFileSync(join(site, name), 'latin1'));
    rmSync(join(site, name));
    const added = /index-.*js$/.test(name) ? `\nself.version = ${version};` : '';
    writeFileSync(join(site, renamed(name)), text + added, 'latin1');
  }
  await buildServiceWorker(site);
}

test('it works with no server, and a new build replaces the stored one', async ({ page, web }, info) => {
  const out = info.outputPath('out');
  cpSync(OUT, out, { recursive: true });
  const { url, stop } = await web([], out);
  const sheet = new Sheet(page);
  await page.goto(url);
  await isStored(page);

  const stored = () => page.evaluate(() => caches.keys());
  for (const version of [2, 3]) {
    const previous = (await stored()).at(-1);
    await rebuild(join(out, 'renderer'), version);
    await page.reload();
    expect(await page.evaluate(() => self.version)).toBe(version);
    await expect.poll(stored).toEqual([previous, expect.any(String)]);
    await expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.ready.then((all) => all.installing ?? all.waiting)))
      .toBeNull();
  }

  await stop();
  await page.reload();
  await sheet.ready();
  expect(await page.evaluate(() => self.version)).toBe(3);
  await sheet.type('[1, 2]\n=A1*10\n');
  await expect(sheet.figure('A2')).toHaveText('[10, 20]');
});

test('Chromium installs it, and hands it a workbook with no server running', async ({ web }, info) => {
  test.skip(process.platform !== 'linux', "Elsewhere this would put an app among the user's own.");
  const file = writeWorkbook(info.outputDir, 'handed.leeway', { A1: '3 ±1', A2: '=A1*2' });
  const { url, stop } = await web();
  // A private window installs nothing. The shortcuts that installing makes go in the test's own folder.
  const home = info.outputPath('home');
  const env = { ...process.env, HOME: home, XDG_DATA_HOME: home, XDG_CONFIG_HOME: home };
  const context = await chromium.launchPersistentContext(join(home, 'profile'), { ...CHROMIUM, env });
  try {
    const page = await context.newPage();
    await page.goto(url);
    await isStored(page);
    const tools = await context.newCDPSession(page);
    expect(await tools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
    await tools.send('PWA.install', { manifestId: url });
    await tools.send('PWA.changeAppUserSettings', { manifestId: url, displayMode: 'standalone' });
    await stop();
    const [launched] = await Promise.all([
      context.waitForEvent('page'),
      tools.send('PWA.launchFilesInApp', { manifestId: url, files: [file] }),
    ]);
    await expect(new Sheet(launched).figure('A2')).toHaveText('[4, 8]');
    expect(await launched.evaluate(() => matchMedia('(display-mode: standalone)').matches)).toBe(true);
  } finally {
    await context.close();
  }
});
