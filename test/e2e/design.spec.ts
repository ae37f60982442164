import { answer } from './files-support';
import { expect, test } from './support';

const DIVIDER = 'Top\t158k +-1%\nBottom\t47.5k +-1%\nOut\t=10*B2/(B1+B2)\nRail\t=SPEC(B3, 2.45, 2.55)\n';

test('standard values are chosen with no formula, applied in one step, and kept as statements', async ({
  sheet,
  page,
}) => {
  await sheet.type(DIVIDER);
  await sheet.menu('Analysis', 'Find a design…');
  const dialog = page.getByRole('dialog', { name: 'Find a design' });
  await expect(dialog).toContainText('Tick what may change.');
  await dialog.getByRole('checkbox', { name: 'Change value of Top (B1)' }).check();
  await dialog.getByRole('combobox', { name: 'Choice of value of Top (B1)' }).selectOption('E6');
  await expect(dialog).toContainText('It is proved that no design passes. In the way: Rail (B4).');
  await expect(dialog.getByRole('button', { name: 'Apply' })).toBeDisabled();

  await dialog.getByRole('combobox', { name: 'Choice of value of Top (B1)' }).selectOption('E96');
  await expect(dialog).toContainText('This is the proved best.');
  await expect(dialog.getByRole('table', { name: 'Before and after' })).toContainText(
    /158k ±1%143k ±1%.*Fail, margin −0\.1\d+Pass, margin 0\.00\d+/,
  );
  await dialog.getByRole('checkbox', { name: 'Write these choices into the sheet' }).check();
  await sheet.expectAccessible();
  await answer(sheet, 'Find a design', 'Apply');
  await expect(sheet.cell('B4')).toContainText('Pass');
  await sheet.expectEntries({ B1: '143k ±1%', B6: '=VARY(B1, 52700, 474000, "E96")' });

  await sheet.menu('Analysis', 'Find a design…');
  await expect(dialog.getByRole('radio', { name: 'Follow the statements in the sheet' })).toBeChecked();
  await expect(dialog).toContainText('This is the proved best.');
  await answer(sheet, 'Find a design', 'Cancel');
  await sheet.press('ControlOrMeta+z');
  await sheet.expectEntries({ B1: '158k ±1%', B6: '' });
});
