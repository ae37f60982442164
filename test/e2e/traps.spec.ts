import { inspector, marks } from './results-support';
import { expect, test } from './support';

test('a trap holds back a pass until it is fixed or accepted, each in one undo step', async ({ sheet }) => {
  await sheet.type('30 deg +-0.5\n=SIN(A1*PI()/180)\n=A2<=0.6\n');
  await expect(marks(sheet, 'A3')).toHaveAttribute('data-marks', /undecided/);
  await sheet.cell('A3').click();
  await inspector(sheet).getByRole('region', { name: 'Traps' }).getByRole('button', { name: 'A2' }).click();
  await inspector(sheet).getByRole('button', { name: 'Leave out the conversion' }).click();
  await expect(sheet.formulaBar).toHaveText('=SIN(A1)');
  await expect(marks(sheet, 'A3')).toHaveAttribute('data-marks', /pass/);
  await sheet.press('ControlOrMeta+z');
  await expect(marks(sheet, 'A3')).toHaveAttribute('data-marks', /undecided/);

  await inspector(sheet).getByRole('button', { name: 'Accept as it stands' }).click();
  await expect(inspector(sheet).getByRole('region', { name: 'Accepted' })).toContainText('57.3');
  await expect(marks(sheet, 'A3')).toHaveAttribute('data-marks', /pass/);
  await sheet.press('ControlOrMeta+z');
  await expect(marks(sheet, 'A3')).toHaveAttribute('data-marks', /undecided/);
});

test('a tolerance typed in a formula follows its cell', async ({ sheet }) => {
  await sheet.type('0.5\n=10 +-A1\n');
  await sheet.expectEntries({ A2: '=10 ±A1' });
  await sheet.enter({ A1: '2' });
  await expect(sheet.figure('A2')).toHaveText('[8, 12]');
});
