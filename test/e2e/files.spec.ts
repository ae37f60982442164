import { draftsIn } from '../drafts';
import { answer, downloadOf, upload, usePrivateFiles } from './files-support';
import { expect, Sheet, test } from './support';

const workbook = (cells) =>
  JSON.stringify({ format: 'leeway', version: 1, sheets: [{ name: 'Model', cells }], names: {} });

test('type a model, limit it, take the limit off, save, quit and reopen', async ({ sheet, page }, info) => {
  const file = await usePrivateFiles(sheet);
  await sheet.type('[1, 2]\n[10, 11]\n=A1*A2\n');
  await expect(sheet.figure('A3')).toHaveText('[10, 22]');
  await expect(page.getByTitle(/^1 pair revised/)).toHaveText(/[\d.]+ ms/);
  await sheet.press('ArrowUp');
  await sheet.type('=A1*A2 in [10, 15]\n');
  await expect(sheet.figure('A1')).toHaveText('[1.0, 1.5]');
  await page.screenshot({ path: info.outputPath('narrowed.png') });
  await sheet.press('ArrowUp');
  await sheet.type('=A1*A2\n');
  await expect(sheet.figure('A1')).toHaveText('[1, 2]');
  await expect(page).toHaveTitle('● Untitled – Leeway');

  await sheet.press('ControlOrMeta+s');
  await expect(page).toHaveTitle('model.leeway – Leeway');
  const saved = await file.read();
  await sheet.open();
  await sheet.press('ControlOrMeta+o');
  await expect(sheet.figure('A3')).toHaveText('[10, 22]');
  await sheet.expectEntries({ A1: '[1, 2]', A2: '[10, 11]', A3: '=A1*A2' });
  expect((await downloadOf(sheet, () => sheet.press('ControlOrMeta+Shift+s'))).bytes.toString()).toBe(saved);
});

test('saving in the middle of an entry keeps it, and the file is among the recent ones', async ({ sheet, page }) => {
  const file = await usePrivateFiles(sheet);
  await sheet.type('10 +-0.1');
  await sheet.press('ControlOrMeta+s');
  await expect(page).toHaveTitle('model.leeway – Leeway');
  expect(await file.read()).toContain('"A1": "10 ±0.1"');
  await sheet.menu('File', /^New/);
  await expect(sheet.cell('A1')).toHaveText('');
  await sheet.menu('File', 'Open recent', 'model.leeway');
  await expect(sheet.figure('A1')).toHaveText('10 ±0.1');
});

test('unsaved changes are asked about', async ({ sheet, page }) => {
  await sheet.type('precious\n');
  await sheet.menu('File', /^New/);
  await answer(sheet, 'Save your changes?', 'Cancel');
  await expect(sheet.cell('A1')).toHaveText('precious');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
  await sheet.menu('File', /^New/);
  await answer(sheet, 'Save your changes?', 'Don’t save');
  await expect(sheet.cell('A1')).toHaveText('');
});

test('a file changed by someone else is noticed before it is overwritten', async ({ sheet, page }) => {
  const file = await usePrivateFiles(sheet);
  await file.write(workbook({ A1: 'first' }));
  await sheet.press('ControlOrMeta+o');
  await expect(sheet.cell('A1')).toHaveText('first');
  await file.write(workbook({ A1: 'their change' }));
  await sheet.type('mine\n');
  await sheet.press('ControlOrMeta+s');
  await answer(sheet, 'The file has changed', 'Cancel');
  expect(await file.read()).toContain('their change');
  await sheet.press('ControlOrMeta+s');
  await answer(sheet, 'The file has changed', 'Overwrite');
  await expect(page).toHaveTitle('model.leeway – Leeway');
  expect(await file.read()).toContain('mine');
});

test('a full disk keeps the old file and the edits, and says so', async ({ sheet, page }) => {
  const file = await usePrivateFiles(sheet);
  await file.write(workbook({ A1: 'old' }));
  await sheet.press('ControlOrMeta+o');
  await expect(sheet.cell('A1')).toHaveText('old');
  await page.evaluate(() => {
    FileSystemWritableFileStream.prototype.write = () => Promise.reject(new DOMException('', 'QuotaExceededError'));
  });
  await sheet.type('new\n');
  await sheet.press('ControlOrMeta+s');
  await expect(page.getByRole('alert')).toContainText('The disk is full.');
  await expect(page).toHaveTitle('● model.leeway – Leeway');
  expect(await file.read()).toContain('old');
});

test('a damaged file names its fault, and leaves the workbook alone', async ({ sheet, page }) => {
  await sheet.type('kept\n');
  await upload(sheet, 'bad.leeway', workbook({ A1: '1' }).slice(0, -9));
  await expect(page.getByRole('alert')).toContainText('cut short');
  await expect(sheet.cell('A1')).toHaveText('kept');
});

test('a dropped file opens', async ({ sheet, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.leeway'));
      return transfer;
    },
    workbook({ A1: '<b>text</b>' }),
  );
  await sheet.cell('B2').dispatchEvent('drop', { dataTransfer });
  await expect(sheet.cell('A1')).toHaveText('<b>text</b>');
});

test('work is offered back after a crash, but not while its window is open', async ({ sheet, page, context }) => {
  await upload(sheet, 'base.leeway', workbook({ A1: '3 ±1' }));
  await expect(sheet.figure('A1')).toHaveText('3 ±1');
  await sheet.enter({ A2: '=A1*2', A3: 'undone' });
  await sheet.press('ControlOrMeta+z');
  await expect
    .poll(
      async () =>
        JSON.parse(await draftsIn(page))
          .flat()
          .filter(Boolean).length,
    )
    .toBe(3);

  const second = new Sheet(await context.newPage());
  await second.open();
  await second.type('1\n');
  await expect(second.cell('A1')).toHaveText('1');
  await second.press('ControlOrMeta+z');
  await page.close();
  await second.page.reload();
  await answer(second, 'Recover unsaved work?', 'Recover');
  await expect(second.figure('A2')).toHaveText('[4, 8]');
  await expect(second.cell('A3')).toHaveText('');
  await expect(second.page).toHaveTitle('● base.leeway – Leeway');
});

test('work is offered back after a reload, until it is discarded', async ({ sheet, page }) => {
  page.on('dialog', (dialog) => void dialog.accept());
  await sheet.type('typed\n');
  await expect.poll(() => draftsIn(page)).toContain('typed');
  await page.reload();
  await answer(sheet, 'Recover unsaved work?', 'Later');
  await page.reload();
  await answer(sheet, 'Recover unsaved work?', 'Discard');
  await expect.poll(() => draftsIn(page)).toBe('[]');
});
