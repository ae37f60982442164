import { expect, test } from './support';

test('a hole-and-screw stack is laid out from the dialog, and fails until its hole is made smaller', async ({
  sheet,
  page,
}) => {
  await sheet.menu('Insert', 'Stack-up…');
  const field = (name) => page.getByRole('dialog').getByLabel(name, { exact: true });
  await field('Least allowed').fill('0.2');
  await field('Step 1 name').click();
  await sheet.type('Wall to screw\t\t\t21 +-0.1');
  await field('Step 2 dimension').fill('20');
  await page.getByRole('button', { name: 'Add a hole' }).click();
  await page.getByRole('button', { name: 'Add a pin' }).click();
  await field('Hole 1 size').fill('6.6 +0.2/-0');
  await field('Pin 2 size').fill('5.9');
  await field('Step 3 kind').selectOption('Position');
  await field('Step 3 zone').fill('0.4');
  await field('Step 3 bonus').selectOption('MMC of');
  await page.getByRole('button', { name: 'Add a step' }).click();
  await field('Step 4 kind').selectOption('Shift of a pin in a hole');
  await field('Step 4 hole').selectOption('Hole 1');
  await field('Step 4 pin').selectOption('Pin 2');
  await page.getByRole('button', { name: 'Insert', exact: true }).click();
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('Step 3: choose its hole or pin.');
  await field('Step 3 part').selectOption('Hole 1');
  await sheet.expectAccessible();

  await page.getByRole('button', { name: 'Bonus and shift, explained' }).click();
  await expect(page.getByRole('heading', { name: 'Shift: how loose parts may sit' })).toBeVisible();
  await sheet.press('Escape');
  await field('Least allowed').press('Enter');

  await expect(sheet.cell('D12')).toContainText('Fail');
  await expect(page.getByText('nominal 1 mm')).toBeVisible();
  await sheet.expectEntries({ B8: '=POSITION(E8, B2, "MMC hole")', B9: '=FLOAT(B2, B3)' });
  await sheet.enter({ B2: '6.6 mm +0.1/-0' });
  await expect(sheet.cell('D12')).toContainText('Pass');
});
