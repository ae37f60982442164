import { answer, upload } from './files-support';
import { expect, test } from './support';

test('the editor says how an entry is read while it is typed', async ({ sheet, page }, info) => {
  const hint = page.locator('.entry-hint');
  await sheet.type('10.02/9.98');
  await expect(hint).toHaveText('An input from 9.98 to 10.02, nominal 10');
  await sheet.type('\n10K');
  await expect(hint).toContainText('For a resistance, write 10k.');
  await page.screenshot({ path: info.outputPath('hint.png') });
  await sheet.type('\n(25)');
  await expect(hint).toContainText('25 REF');
  await sheet.type('\n12.5');
  await expect(hint).toBeHidden();
});

test('a version 1 file keeps its text, and offers to convert it in one step', async ({ sheet, page }, info) => {
  const cells = { A1: '10', A2: '5.02/4.98', A3: '1/4', A4: '=SUM(A1:A3)', B1: '10 ±0.1 TYP' };
  await upload(sheet, 'old.leeway', JSON.stringify({ format: 'leeway', version: 1, sheets: [{ name: 'S', cells }] }));
  const offer = page.getByText('S!B1, S!A2, S!A3 could be read as values');
  await expect(offer).toBeVisible();
  await expect(sheet.figure('A4')).toHaveText('10');

  await page.getByRole('button', { name: 'Review…' }).click();
  await page.getByRole('checkbox', { name: 'S!A3' }).uncheck();
  await sheet.expectAccessible();
  await page.screenshot({ path: info.outputPath('offer.png') });
  await answer(sheet, 'Convert text to values', 'Convert 2 cells');
  await expect(offer).toBeHidden();
  await expect(sheet.figure('A4')).toContainText('14.98');

  await sheet.press('ControlOrMeta+z');
  await expect(sheet.figure('A4')).toHaveText('10');
  await expect(offer).toBeVisible();
  await page.getByRole('button', { name: 'Keep as they are' }).click();
  await expect(offer).toBeHidden();
  await sheet.expectEntries({ A2: "'5.02/4.98" });
});
