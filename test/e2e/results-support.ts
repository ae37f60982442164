import { expect, type Sheet } from './support';

export const EXAMPLE_TITLES = [
  'Shaft stack-up',
  'Bracket on two screws',
  'Voltage regulator',
  'Choosing resistors',
  'Undervoltage lockout',
  'Band-pass filter',
  'Anti-alias filter',
  'Slider-crank linkage',
  'Self-heating MOSFET',
  'Back-solving a resistor',
  'Conflicting demands',
  'Lhomme’s examples',
];

export const marks = (sheet: Sheet, address: string) => sheet.cell(address).locator('.result');
export const inspector = (sheet: Sheet) => sheet.page.getByRole('tabpanel', { name: 'Inspector' });
export const status = (sheet: Sheet) => sheet.page.getByRole('contentinfo');

export async function openExample(sheet: Sheet, title: string) {
  await sheet.page.getByRole('toolbar').getByRole('button', { name: 'Examples' }).click();
  await sheet.choose(title);
  await expect(sheet.page).toHaveTitle(new RegExp(title));
}
