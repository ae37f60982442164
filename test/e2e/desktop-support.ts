import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDesktop } from '../../main/desktop/desktop';
import { fakeElectron } from '../main/fake-electron';
import { expect, Sheet } from './support';

export function writeWorkbook(folder, name, cells) {
  mkdirSync(folder, { recursive: true });
  const workbook = { format: 'leeway', version: 1, sheets: [{ name: 'Model', cells }], names: {} };
  writeFileSync(join(folder, name), JSON.stringify(workbook));
  return join(folder, name);
}

/** Does as Electron's context bridge does: gives the page the preload's functions. */
async function attachPage(context, window) {
  const page = await context.newPage();
  const names = Object.keys(window.bridge);
  await page.exposeFunction('callBridge', (name, args) => window.bridge[name](...args));
  await page.addInitScript((all) => {
    const listeners = (globalThis.bridgeListeners = {});
    const member = (name) =>
      name.startsWith('on')
        ? (listener) => (listeners[name] = listener)
        : (...args) => globalThis.callBridge(name, args);
    globalThis.leewayDesktop = Object.fromEntries(all.map((name) => [name, member(name)]));
  }, names);
  for (const name of names.filter((each) => each.startsWith('on')))
    window.bridge[name]((...args) => page.evaluate(([key, all]) => bridgeListeners[key](...all), [name, args]));
  window.on('closed', () => page.close());
  return new Sheet(page);
}

/** The real main process on the stand-in for Electron, with a real page in each of its windows. */
export async function launchDesktop(context, folder, { argv = [], platform = 'linux' } = {}) {
  mkdirSync(join(folder, 'renderer'), { recursive: true });
  const electron = fakeElectron(folder);
  electron.onLoad = async (window, url) => {
    const sheet = window.sheet ?? (await attachPage(context, window));
    await sheet.page.goto(`/${new URL(url).search}`);
    window.sheet = sheet;
  };
  await startDesktop(electron, { built: folder, argv: ['leeway', ...argv], cwd: folder, platform });
  return Object.assign(electron, {
    /** Waits for the window with this number, and for its sheet. */
    async window(index) {
      await expect.poll(() => electron.windows[index]?.sheet !== undefined).toBe(true);
      await expect(electron.windows[index].sheet.cell('A1')).toBeVisible();
      return electron.windows[index];
    },
    async answerDialog(answer) {
      await expect.poll(() => electron.dialog.shown.length).toBe(1);
      electron.dialog.shown.pop().answer({ canceled: false, ...answer });
    },
  });
}
