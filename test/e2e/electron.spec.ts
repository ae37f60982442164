import { _electron } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { installedElectron } from '../../scripts/electron-binary';
import { answer } from './files-support';
import { expect, Sheet, test } from './support';

const executablePath = installedElectron(process.cwd());

test.skip(
  !executablePath && process.env.GITHUB_JOB !== 'desktop',
  "Electron's binary is not installed. `npm start` fetches it where it can be had.",
);

/** Chooses File, Save (or Save as, if the menu opens on its first item). Playwright's keys reach only the page. */
const SAVE_BY_KEYBOARD = {
  linux: () => execFileSync('xdotool', ['key', '--delay', '500', 'alt+f', 'Down', 'Down', 'Down', 'Return']),
  win32() {
    const keys =
      "$shell = New-Object -ComObject WScript.Shell; $shell.SendKeys('%f'); sleep 1; $shell.SendKeys('{DOWN 3}~')";
    execFileSync('powershell', ['-NoProfile', '-Command', keys]);
  },
  // macOS lets no script type without a person's consent. This is the call that Electron makes for Enter.
  darwin: (app) =>
    app.evaluate(({ Menu }) =>
      Menu.getApplicationMenu().getMenuItemById('file.save').click({ triggeredByAccelerator: true, metaKey: false }),
    ),
};

async function start(info, ...files) {
  const args = ['.', `--user-data-dir=${info.outputPath('profile')}`, ...files];
  const app = await _electron.launch({ executablePath, args });
  const sheet = new Sheet(await app.firstWindow());
  await sheet.ready();
  const close = () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  return { app, sheet, close };
}

test('in real Electron: start, type, save by a menu and the keyboard, close, reopen and close', async () => {
  const info = test.info();
  const file = info.outputPath('smoke.leeway');
  const { app, sheet, close } = await start(info);
  expect(await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible())).toBe(true);
  expect(await sheet.page.evaluate(() => [typeof require, typeof process, location.origin])).toEqual([
    'undefined',
    'undefined',
    'leeway://app',
  ]);
  await sheet.type('[1, 2]\n=A1*10\n');
  await expect(sheet.figure('A2')).toHaveText('[10, 20]');

  await close();
  await answer(sheet, 'Save your changes?', 'Cancel');
  await app.evaluate(({ BrowserWindow, dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    BrowserWindow.getAllWindows()[0].focus();
  }, file);
  await SAVE_BY_KEYBOARD[process.platform](app);
  await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8')).toContain('=A1*10');
  await expect(sheet.page).toHaveTitle('smoke.leeway – Leeway');
  await Promise.all([app.waitForEvent('close'), close()]);

  const again = await start(info, file);
  await expect(again.sheet.figure('A2')).toHaveText('[10, 20]');
  await Promise.all([again.app.waitForEvent('close'), again.close()]);
});
