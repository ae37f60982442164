import { inspector, marks } from './results-support';
import { expect, test } from './support';

test('an array fills the cells below it, each with its own result, until one is typed over', async ({ sheet }) => {
  await sheet.type('1 +-0.5\n5 +-0.5\n2\n');
  await sheet.enter({ B1: '=A1:A3*2', C1: '=SPEC(B1#,,6)' });
  await expect(sheet.figure('B2')).toHaveText('[9, 11]');
  await expect(marks(sheet, 'C2')).toHaveAttribute('data-marks', /fail/);
  await sheet.cell('B2').click();
  await expect(sheet.page.getByText('Spilled from B1: =A1:A3*2')).toBeVisible();
  await expect(sheet.page.locator('.mark.array')).toHaveCount(3);
  await expect(inspector(sheet).getByRole('region', { name: 'Precedents' })).toContainText('B1');

  await sheet.type('7\n');
  await expect(sheet.cell('C1')).toContainText('#SPILL!');
  await expect(sheet.cell('B3')).toHaveText('');
  await sheet.press('ControlOrMeta+z');
  await expect(marks(sheet, 'C2')).toHaveAttribute('data-marks', /fail/);
});
