import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '../package/support';
import { bytes, fileOf, launch } from './launch';

describe('confinement', () => {
  test('the page is sandboxed, comes from our protocol, and goes nowhere else', async () => {
    const { window, respond, isAllowed } = await launch();
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    expect((await respond({ url: window.webContents.mainFrame.url })).headers.get('content-security-policy')).toContain(
      "default-src 'none'",
    );
    for (const url of ['leeway://app/../private.key', 'leeway://other/index.html'])
      expect((await respond({ url })).status).toBe(404);
    expect(window.webContents.onWindowOpen()).toEqual({ action: 'deny' });
    const navigation = { preventDefault: vi.fn() };
    window.webContents.emit('will-navigate', navigation);
    expect(navigation.preventDefault).toHaveBeenCalled();
    expect(
      [
        ['clipboard-read', 'leeway://app'],
        ['media', 'leeway://app'],
        ['clipboard-read', 'leeway://apple'],
      ].map((asked) => isAllowed(null, ...asked)),
    ).toEqual([true, false, false]);
  });

  test('only our own top frame is answered', async () => {
    const { window } = await launch();
    for (const frame of [null, { url: 'leeway://app/' }])
      expect(await window.webContents.invoke(frame, 'recentFiles')).toEqual({ problem: 'Refused.' });
  });

  test('only picked files can be reached', async () => {
    const { bridge, folder, contentOf } = await launch();
    const path = join(folder, 'a.leeway');
    await expect(bridge.openRecent(path)).rejects.toThrow('not been picked');
    await expect(bridge.save({ id: path, stamp: '' }, bytes('x'), true)).rejects.toThrow('not been picked');
    await expect(bridge.openDropped({})).rejects.toThrow('opens only');
    await expect(bridge.openDropped({ path: join(folder, 'private.key') })).rejects.toThrow('opens only');
    await expect(bridge.saveAs('run.sh', bytes('x'))).rejects.toThrow('does not write');
    expect(contentOf('a.leeway')).toBe('a.leeway');
  });
});

describe('files', () => {
  test("another's change is noticed before it is overwritten", async () => {
    const { bridge, pick, folder, contentOf } = await launch();
    const saved = await bridge.save((await pick('a.leeway')).file, bytes('mine'), false);
    writeFileSync(join(folder, 'a.leeway'), 'them');
    expect([await bridge.save(saved, bytes('mine again'), false), contentOf('a.leeway')]).toEqual(['changed', 'them']);
    await bridge.save(saved, bytes('mine again'), true);
    expect(contentOf('a.leeway')).toBe('mine again');
  });

  test('an import is never written over', async () => {
    const { bridge, pick, saveAs, contentOf } = await launch();
    await expect(bridge.save((await pick('parts.csv')).file, bytes('x'), true)).rejects.toThrow('never written over');
    await expect(saveAs('x.csv', 'parts.csv')).rejects.toThrow('never written over');
    expect(contentOf('parts.csv')).toBe('parts.csv');
  });

  test('Save As adds the ending, but not on to a file that the dialog has not asked about', async () => {
    const { saveAs, contentOf } = await launch();
    expect((await saveAs('Untitled.leeway', 'c')).name).toBe('c.leeway');
    await expect(saveAs('Untitled.leeway', 'b')).rejects.toThrow('b.leeway exists');
    expect([contentOf('c.leeway'), contentOf('b.leeway')]).toEqual(['new', 'b.leeway']);
  });

  test("a dialog starts in the workbook's folder, else in the last one used, also after a restart", async () => {
    const { bridge, dialog, folder, pick, saveAs } = await launch();
    const { file } = await pick('a.leeway');
    await saveAs('x.csv', 'project/x.csv');
    await pick('project/Ω 1.leeway');
    await bridge.showState({ title: '', isModified: false, fileId: file.id });
    await saveAs('x.csv', 'y.csv');
    expect(dialog.shown.map(({ defaultPath }) => defaultPath)).toEqual(
      ['documents', 'x.csv', 'project', 'x.csv'].map((name) => join(folder, name)),
    );

    const next = await launch({ folder });
    void next.bridge.pickFile();
    rmSync(join(folder, 'project'), { recursive: true });
    void next.bridge.pickFile();
    expect(next.dialog.shown.map(({ defaultPath }) => defaultPath)).toEqual(
      ['project', 'documents'].map((name) => join(folder, name)),
    );
  });

  test('the recent files are there next time', async () => {
    const { folder, pick } = await launch();
    await pick('a.leeway');
    await pick('b.leeway');
    const { bridge } = await launch({ folder });
    const recent = await bridge.recentFiles();
    expect(recent.map(({ name }) => name)).toEqual(['b.leeway', 'a.leeway']);
    expect((await bridge.openRecent(recent[1].id)).name).toBe('a.leeway');
  });
});

describe('starting', () => {
  test("an AppImage's --no-sandbox is left in force", async () => {
    expect((await launch({ argv: ['--no-sandbox'] })).app.switches).toEqual(['--no-sandbox']);
  });

  test('a second instance quits', async () => {
    const { exitStatus, windows } = await launch({
      prepare: ({ app }) => (app.requestSingleInstanceLock = () => false),
    });
    expect([exitStatus, windows]).toEqual([0, []]);
  });

  test('files come by argument, from a second instance, and from the Finder, each into its own window', async () => {
    const { app, folder, windows } = await launch({ argv: ['--flag', '.', 'a.leeway', 'b.leeway', 'a.leeway'] });
    app.emit('second-instance', {}, ['leeway', 'Ω 1.leeway'], join(folder, 'project'));
    app.emit('open-file', { preventDefault: vi.fn() }, join(folder, 'parts.csv'));
    expect(await Promise.all(windows.map(fileOf))).toEqual(['a.leeway', 'b.leeway', 'Ω 1.leeway', 'parts.csv']);
  });

  test('a file that the Finder sends before the app is ready gets the first window', async () => {
    const folder = scratchFolder();
    const prepare = ({ app }) =>
      (app.whenReady = async () => app.emit('open-file', { preventDefault: vi.fn() }, join(folder, 'b.leeway')));
    expect(await Promise.all((await launch({ folder, prepare })).windows.map(fileOf))).toEqual(['b.leeway']);
  });

  test('a file may be named by its URL', async () => {
    const folder = scratchFolder();
    const { window } = await launch({ folder, argv: [pathToFileURL(join(folder, 'project/Ω 1.leeway')).href] });
    expect(await fileOf(window)).toBe('Ω 1.leeway');
  });

  test('a file that is open already has its window brought forward', async () => {
    const desktop = await launch({ argv: ['a.leeway', 'b.leeway'] });
    desktop.app.emit('second-instance', {}, ['leeway', 'a.leeway'], desktop.folder);
    desktop.app.emit('second-instance', {}, ['leeway'], desktop.folder);
    expect([desktop.windows.length, desktop.windows.indexOf(desktop.front)]).toEqual([2, 0]);
  });
});
