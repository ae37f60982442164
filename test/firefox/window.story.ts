import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { FIREFOX } from '../browsers';
import { draftsIn } from '../drafts';
import { BUILT_CLI, scratchFolder, startWeb } from '../package/support';

/** A Leeway window in a new tab. Whatever its page throws is added to `faults`. */
async function openWindow(browser, url, faults) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(url);
  await page.waitForSelector('[data-cell="A1"]');
  const textOf = (selector) => page.evaluate((each) => document.querySelector(each)?.textContent, selector);
  return {
    page,
    type: (text) => page.keyboard.type(text),
    click: (address) => page.click(`[data-cell="${address}"]`),
    shows: (address, figure) => expect.poll(() => textOf(`[data-cell="${address}"] .figure`)).toBe(figure),
    /** Under remote control Firefox cancels its file dialog at once, so the file is given to the field behind it. */
    async open(file) {
      await page.evaluate(() => {
        HTMLInputElement.prototype.click = function () {
          document.body.append(Object.assign(this, { hidden: true }));
        };
      });
      await this.shortcut('o');
      await (await page.waitForSelector('input[type=file]')).uploadFile(file);
    },
    async shortcut(key) {
      const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
      await page.keyboard.down(modifier);
      await page.keyboard.press(key);
      await page.keyboard.up(modifier);
    },
  };
}

test('type a model, limit it, undo, save by download, reopen, and recover unsaved work', async () => {
  const [folder, url, faults] = [scratchFolder(), await startWeb(BUILT_CLI), []];
  const browser = await launch({
    ...FIREFOX,
    defaultViewport: { width: 1280, height: 800 },
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': folder },
  });
  onTestFinished(() => browser.close());

  const first = await openWindow(browser, url, faults);
  await first.type('[1, 2]\n[10, 11]\n=A1*A2\n=A1*(3-A1)\n');
  await first.shows('A3', '[10, 22]');
  await first.shows('A4', '[2.00, 2.25]');
  await first.click('A3');
  await first.type('=A1*A2 in [10, 15]\n');
  await first.shows('A1', '[1.0, 1.5]');
  await first.shortcut('z');
  await first.shows('A1', '[1, 2]');

  const file = join(folder, 'Untitled.leeway');
  await first.shortcut('s');
  await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8')).toContain('"A3": "=A1*A2"');

  const second = await openWindow(browser, url, faults);
  await second.open(file);
  await second.shows('A3', '[10, 22]');
  await second.type('3 +-1\n');
  await second.shows('A3', '[20, 44]');
  await expect.poll(() => draftsIn(second.page)).toContain('3 ±1');
  await second.page.close();

  const third = await openWindow(browser, url, faults);
  await third.page.locator('dialog button.primary').click();
  await third.shows('A3', '[20, 44]');
  expect(faults).toEqual([]);
});
