import { inspector, marks } from './results-support';
import { expect, test } from './support';

const widthOf = async (sheet, address) => (await sheet.cell(address).boundingBox())!.width;

async function setWidth(sheet, address, width) {
  await sheet.goTo(address);
  await sheet.menu('Format', 'Columns', 'Column width…');
  await sheet.type(`${width}\n`);
}

test('an input is shown as it was typed, and its limits are at hand', async ({ sheet }) => {
  await sheet.type('25 H7\n0% +-0.5%\n');
  await expect(sheet.figure('A1')).toHaveText('25 H7');
  await expect(marks(sheet, 'A1')).toHaveAttribute('title', /^\[25\.000, 25\.021\] mm/);
  await expect(sheet.figure('A2')).toHaveText('0% ±0.5%');
  await sheet.goTo('A2');
  await expect(inspector(sheet).locator('.headline')).toHaveText('[−0.5, 0.5]%');
  await sheet.menu('Format', 'Show range as', /limits/i);
  await expect(sheet.figure('A2')).toHaveText('[−0.5, 0.5]%');
});

test('a result takes the prefix that suits it, unless a unit is asked for', async ({ sheet }) => {
  await sheet.type('16 kohm +-1%\n10 nF +-10%\n=1/(2*PI()*A1*A2)\n=A3 to kHz\n=SPEC(A3, 900 Hz, 1.2 kHz)\n');
  await expect(sheet.figure('A3')).toHaveText('[895, 1117] Hz');
  await expect(marks(sheet, 'A3')).toHaveAttribute('title', /Computed in MHz/);
  await expect(sheet.figure('A4')).toHaveText('[0.895, 1.117] kHz');
  await sheet.goTo('A5');
  await expect(inspector(sheet)).toContainText(/Limits900 to 1200 Hz.*lower limit−4\.\d+ Hz/);
});

test('a column grows to fit unless its width was set, and then a coarse range is marked', async ({ sheet }) => {
  await sheet.type('125 H7\n=A1\n');
  await expect(sheet.figure('A2')).toHaveText('[125.00, 125.04] mm');
  await sheet.enter({ A1: '125 g6' });
  await expect(sheet.figure('A2')).toHaveText('[124.961, 124.986] mm');
  await expect(marks(sheet, 'A2')).toHaveAttribute('data-marks', 'formula');
  expect(await widthOf(sheet, 'A2')).toBeGreaterThan(await widthOf(sheet, 'B2'));
  await sheet.press('ControlOrMeta+z');
  await sheet.expectEntries({ A1: '125 H7' });

  await sheet.enter({ A1: '[1.0049, 1.0351]' });
  await setWidth(sheet, 'A2', 125);
  await expect(sheet.figure('A2')).toHaveText('[1.004, 1.036]');
  await expect(sheet.cell('A2').getByRole('img', { name: /^Rounded outward/ })).toBeVisible();
  await expect(marks(sheet, 'A2')).toHaveAttribute('title', /^\[1\.0049, 1\.0351\]/);
  expect(await widthOf(sheet, 'A2')).toBe(125);
  expect(await marks(sheet, 'A2').evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
});

test('a locked cell is marked', async ({ sheet }) => {
  await sheet.type('10 +-0.1\n');
  await sheet.goTo('A1');
  await sheet.menu('Analysis', /^Lock/);
  await expect(sheet.cell('A1').getByRole('img', { name: /^Locked/ })).toBeVisible();
  await sheet.press('ControlOrMeta+z');
  await expect(marks(sheet, 'A1')).toHaveAttribute('data-marks', 'input');
});

test('a second line of text stays in its own row', async ({ sheet, page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('"Bore\nafter honing"\t"=""a\nb"""'));
  await sheet.press('ControlOrMeta+v');
  await expect(sheet.cell('A1')).toHaveText('Bore after honing');
  await expect(sheet.cell('B1')).toHaveText('a b');
  for (const address of ['A1', 'B1'])
    expect(await marks(sheet, address).evaluate((cell) => cell.scrollHeight - cell.clientHeight)).toBe(0);
});

test('a failing case has labels, units and all its digits, wherever it is shown', async ({ sheet, page }) => {
  await sheet.type('\tLength\tWidth\n');
  await sheet.enter({
    A2: 'Plate',
    B2: '[9, 10.123456789012] mm',
    C2: '4 mm +-0.1',
    A3: '=B2+C2 <= 14.223456789011 mm',
  });
  const failure = 'Fails at Plate, Length (B2) = 10.123456789012 mm, Plate, Width (C2) = 4.1 mm';
  await expect.poll(() => marks(sheet, 'A3').getAttribute('title')).toContain(failure);
  await sheet.goTo('A3');
  const verdict = inspector(sheet).getByRole('region', { name: 'Verdict' });
  await expect(verdict.getByRole('row', { name: /^Plate, Length \(B2\)/ })).toContainText('10.123456789012 mm max');
  await verdict.getByRole('button', { name: 'Show this case' }).click();
  await expect(sheet.figure('B2')).toHaveText('10.123456789012 mm');
  await page.getByRole('tab', { name: 'Checks' }).click();
  await expect(page.getByRole('region', { name: 'Failed checks' })).toContainText(failure);
});
