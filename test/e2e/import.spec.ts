import { readWorkbook } from '../../engine/formats/open';
import { cellsOf, excelFile } from '../formats/excel-fixture';
import { answer, downloadOf, upload } from './files-support';
import { expect, test } from './support';

test('from an .xlsx file to a proved range, and back to Excel', async ({ sheet, page }) => {
  const cells = cellsOf([
    ['Supply', 12],
    ['Top', 10_000],
    ['Bottom', 3300],
    ['Out', { f: 'B1*B3/(B2+B3)', v: 39_600 / 13_300 }],
    ['Odd', { f: 'Friction(1,1)', v: 0.44 }],
  ]);
  await upload(sheet, 'divider.xlsx', excelFile([{ name: 'Main', cells }]));
  const summary = page.getByRole('dialog', { name: 'Import divider.xlsx' });
  await expect(summary).toContainText('1 of 2 formulas agree');
  await expect(summary).toContainText('stands in for Friction');
  await sheet.expectAccessible();
  await summary.getByRole('button', { name: 'Main!B5' }).click();
  await expect(page).toHaveTitle('● divider.leeway – Leeway');
  await expect(sheet.nameBox).toHaveValue('B5');
  await sheet.menu('File', 'Import summary…');
  await answer(sheet, 'Import divider.xlsx', 'Close');

  await sheet.goTo('B1:B3');
  await page.getByRole('button', { name: 'Tolerances' }).click();
  await page.getByRole('textbox', { name: 'Tolerance' }).fill('1%');
  await sheet.press('Enter');
  await expect(sheet.figure('B4')).toHaveText('[2.903, 3.053]');
  await expect(sheet.cell('B4').locator('[data-marks~=loose]')).toHaveCount(0);

  const { name, bytes } = await downloadOf(sheet, () => sheet.menu('File', 'Export', 'Excel workbook…'));
  const { data } = await readWorkbook(name, bytes);
  expect([name, data.sheets[0].cells.B4, data.sheets[1].name]).toEqual([
    'divider at nominal.xlsx',
    '=B1*B3/(B2+B3)',
    'Results',
  ]);
});

test('a table of tolerances becomes a stack-up in two clicks, and one undo takes it back', async ({ sheet, page }) => {
  await upload(
    sheet,
    'stack.csv',
    'Part;Nominal;+tol;-tol;Direction\nBore;40;0,1;0,1;1\nHub;25,5;0,02;0,02;-1\nRing;14;0,03;0,03;-1\n',
  );
  await expect(sheet.cell('B3')).toHaveText('25.5');
  await page.getByRole('button', { name: 'Tolerances' }).click();
  await expect(page.getByRole('dialog')).toContainText('25.5 ±0.02');
  await sheet.expectAccessible();
  await answer(sheet, 'Add tolerances', 'Apply');
  await expect(sheet.figure('B5')).toHaveText(/0\.50\s*±0\.15/);
  await sheet.press('ControlOrMeta+z');
  await expect(sheet.cell('B3')).toHaveText('25.5');
  await expect(sheet.cell('B5')).toHaveText('');
});

test('an ambiguous lower deviation is asked about', async ({ sheet, page }) => {
  await upload(sheet, 'fits.csv', 'Size,Upper,Lower\n5,0.028,0.02\n');
  await expect(sheet.cell('A2')).toHaveText('5');
  await page.getByRole('button', { name: 'Tolerances' }).click();
  await expect(page.getByRole('button', { name: 'Apply' })).toBeDisabled();
  await page.getByRole('radio', { name: /above it/ }).check();
  await answer(sheet, 'Add tolerances', 'Apply');
  await sheet.expectEntries({ A2: '=BETWEEN(5+C2, 5+B2, 5)' });
});

test('a long import can be cancelled', async ({ sheet, page }) => {
  await sheet.type('kept\n');
  await page.route(/read-csv/, () => undefined);
  await upload(sheet, 'long.csv', '1,2,3\n'.repeat(600_000));
  await expect(page.getByRole('dialog').getByRole('progressbar')).toBeVisible();
  await answer(sheet, 'Importing long.csv', 'Cancel');
  await expect(sheet.cell('A1')).toHaveText('kept');
});

test('no total is added while a row cannot be read', async ({ sheet, page }) => {
  await upload(sheet, 'stack.csv', 'Nominal,Tol,Direction\n40,0.1,1\n25,tbd,-1\n');
  await expect(sheet.cell('A2')).toHaveText('40');
  await page.getByRole('button', { name: 'Tolerances' }).click();
  await expect(page.getByRole('checkbox', { name: 'Add their total' })).toBeDisabled();
  await answer(sheet, 'Add tolerances', 'Apply');
  await sheet.expectEntries({ A2: '=40 ±B2', A3: '25' });
  await expect(sheet.cell('A4')).toHaveText('');
});

test('tolerances that the sheet already adds are warned of', async ({ sheet, page }) => {
  await sheet.type('Part\tNominal\tTol\nBore\t10\t0.1\n');
  await sheet.enter({ B5: '=B2+C2' });
  await sheet.goTo('B2');
  await sheet.menu('Insert', 'Tolerances…');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('B5 (=B2+C2)');
  await page.getByRole('button', { name: 'Apply anyway' }).click();
  await sheet.expectEntries({ B2: '=10 ±C2' });
});
