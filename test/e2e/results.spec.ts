import { EXAMPLE_TITLES, inspector, marks, openExample, status } from './results-support';
import { expect, test } from './support';

test('each kind of cell has a mark of its own, with a name and a shape', async ({ sheet }) => {
  const kinds = [
    ['[1, 2]', 'input'],
    ['? in [0, 5]', 'unknown'],
    ['=A1*2', 'formula'],
    ['[1, 9]', 'narrowed'],
    ['=GIVEN(A4 <= 4)', 'given'],
    ['=SPEC(A3, 2, 4)', 'pass'],
    ['=SPEC(A3, 2, 3)', 'fail'],
    ['=1/0', 'error'],
    ['=SQRT(A1-1.5)', 'formula warning'],
  ];
  await sheet.type(`${kinds.map(([entry]) => entry).join('\n')}\n12.5\n`);
  for (const [row, [, mark]] of kinds.entries())
    await expect(marks(sheet, `A${row + 1}`)).toHaveAttribute('data-marks', mark);
  await expect(sheet.cell('A10')).toHaveText('12.5');
  await expect(sheet.cell('A10').locator('.glyph, .bar')).toHaveCount(0);
  await expect(sheet.cell('A4')).toHaveText('[1, 4]of [1, 9]');
  await expect(sheet.cell('A4').getByRole('img', { name: 'Input narrowed by constraints' })).toBeVisible();
  const shapes = await sheet.page
    .locator('.cell .glyph')
    .evaluateAll((all) =>
      all.map((glyph) => getComputedStyle(glyph).maskImage + getComputedStyle(glyph, '::before').content),
    );
  expect(new Set(shapes).size).toBe(9);

  const [frame, range] = await Promise.all(
    ['.bar-frame', '.bar-range'].map((part) => sheet.cell('A4').locator(part).boundingBox()),
  );
  expect(range!.width / frame!.width).toBeCloseTo(3 / 8, 1);
});

test('ranges are shown in three ways, by workbook and by cell, and line up', async ({ sheet, page }) => {
  await sheet.type('10 mm +0.2/-0.1\n2 V +-1%\n=A1\n');
  await expect(sheet.figure('A1')).toHaveText('10 mm +0.2/−0.1');
  await expect(sheet.figure('A3')).toHaveText('[9.9, 10.2] mm');
  const pivots = await Promise.all(['A3', 'A2'].map((cell) => sheet.cell(cell).locator('.tail').boundingBox()));
  expect(Math.abs(pivots[0]!.x - pivots[1]!.x)).toBeLessThan(1);

  await status(sheet).getByRole('button', { name: 'Tight ranges' }).click();
  await page.getByRole('radio', { name: 'Nominal and deviations' }).check();
  await sheet.press('Enter');
  await expect(sheet.figure('A1')).toHaveText('10.0 +0.2/−0.1 mm');
  await sheet.cell('A2').click();
  await sheet.menu('Format', 'Show range as', /percent/i);
  await expect(sheet.figure('A2')).toHaveText('2 V ±1%');
  await expect(sheet.figure('A1')).toHaveText('10.0 +0.2/−0.1 mm');
});

test('a number format rounds a range outward, and a narrow column never clips a number', async ({ sheet }) => {
  await sheet.type('[0.996, 1.004]\n1234.5\n[1234.5678, 1234.9876]\n');
  await sheet.goTo('A1:A2');
  await sheet.press('ControlOrMeta+1');
  await expect(sheet.page.getByRole('dialog')).toBeVisible();
  await sheet.type('#,##0.00\n');
  await expect(sheet.figure('A1')).toHaveText('[0.99, 1.01]');
  await expect(sheet.figure('A2')).toHaveText('1,234.50');

  for (const [width, shown] of [
    [260, '[1234.5678, 1234.9876]'],
    [155, /^\[1234\.56?, 123(4\.99|5\.0)\]$/],
    [60, '###'],
  ] as const) {
    await sheet.menu('Format', 'Columns', 'Column width…');
    await sheet.type(`${width}\n`);
    await expect(sheet.figure('A3')).toHaveText(shown);
    expect(await marks(sheet, 'A3').evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
  }
});

test('an edit flashes the cells that it moved, and the status bar gives its cost', async ({ sheet }) => {
  await sheet.type('[1, 2]\n[10, 11]\n=A1*A2\n=A2+1\n');
  await expect(sheet.figure('A4')).toHaveText('[11, 12]');
  await sheet.enter({ A1: '[1, 3]' });
  await expect(sheet.page.locator('.moved')).toHaveText(['[10, 33]']);
  await expect(status(sheet)).toContainText(/Calculated in .*ms/);
  await expect(status(sheet)).not.toContainText('revised');
  await expect(status(sheet).getByText('Calculated in')).toHaveAttribute('title', /^[1-9]\d* pairs? revised/);
});

test('the inspector explains both ends of a range, and shows the sheet at one', async ({ sheet, page }) => {
  await openExample(sheet, 'Voltage regulator');
  await sheet.goTo('Vout');
  const cases = inspector(sheet).getByRole('region', { name: 'Worst cases' });
  await expect(inspector(sheet)).toContainText('Tight: real cases reach both ends.');
  await expect(cases.getByRole('row', { name: /^Rbot/ })).toHaveText(/10\.1 kΩ max\s*9\.9 kΩ min/);
  await expect(cases).toContainText(/set by\s*Vref\s*Rtop\s*Rbot\s*Ifb/);

  await cases.getByRole('button', { name: 'Show this case: Vout at its highest' }).click();
  await expect(page.getByText('Showing one case: Vout at its highest.')).toBeVisible();
  await expect(sheet.figure('C7')).toHaveText('9.9 kΩ');
  await expect(sheet.figure('C11')).toHaveText('5 V');
  await expect(sheet.figure('C15')).toHaveText('3.416053014 V'); // 0.808 × (1 + 31.916 / 9.9) + 0.0031916
  await sheet.press('Escape');
  await expect(page.getByText('Showing one case')).toBeHidden();
  await expect(sheet.figure('C15')).toHaveText('[3.245, 3.417] V');

  await inspector(sheet).getByRole('region', { name: 'Dependents' }).getByRole('button', { name: 'headroom' }).click();
  await expect(sheet.formulaBar).toHaveText('=Vin - Vout');
  await inspector(sheet).getByRole('region', { name: 'Precedents' }).getByRole('button', { name: 'Vin' }).click();
  await expect(sheet.formulaBar).toHaveText('5 V ±5%');
});

test('a long list of dependents starts short', async ({ sheet, page }) => {
  await sheet.open();
  await sheet.type(`[1, 2]\n${'=$A$1\n'.repeat(13)}`);
  await sheet.cell('A1').click();
  const dependents = page.getByRole('region', { name: 'Dependents' });
  await expect(dependents.getByRole('listitem')).toHaveCount(12);
  await dependents.getByRole('button', { name: 'Show more dependents' }).click();
  await expect(dependents.getByRole('listitem')).toHaveCount(13);
});

test('a verdict comes with margins, assumptions and a failing case', async ({ sheet, page }) => {
  await sheet.type('[0, 10]\n=GIVEN(A1 <= 6)\n=SPEC(A1, -1, 8)\n=SPEC(A1, , 5)\n');
  const verdict = inspector(sheet).getByRole('region', { name: 'Verdict' });
  await sheet.cell('A3').click();
  await expect(verdict).toContainText(/Pass if screened\..*lower limit1.*upper limit2.*Assumes.*=GIVEN\(A1 <= 6\)/);
  await sheet.cell('A4').click();
  await expect(verdict).toContainText(/Fail\..*upper limit−1/);
  await verdict.getByRole('button', { name: 'Show this case' }).click();
  await expect(sheet.figure('A1')).toHaveText(/^(5\.\d+|6)$/);
  await expect(marks(sheet, 'A4')).toHaveAttribute('data-marks', 'fail');
  await page.getByRole('button', { name: 'Back to ranges' }).click();
  await expect(sheet.figure('A1')).toHaveText('[0, 6]');
});

test('sliders move the sheet while they are dragged, and a drag is one undo step', async ({ sheet, page }) => {
  await sheet.type('10 +-1\n=A1*2\n');
  await sheet.cell('A1').click();
  const nominal = page.getByRole('slider', { name: 'Nominal' });
  const box = (await nominal.boundingBox())!;
  await nominal.hover();
  await page.mouse.down();
  await page.mouse.move(box.x + box.width + 5, box.y + box.height / 2, { steps: 12 });
  await expect(sheet.figure('A2')).toHaveText('[38, 42]');
  await page.mouse.up();

  await sheet.press('Tab', 'ArrowLeft');
  await expect(sheet.formulaBar).toHaveText('20 ±0.95');
  await expect(sheet.figure('A2')).toHaveText('[38.1, 41.9]');
  await sheet.press('ControlOrMeta+z');
  await expect(sheet.formulaBar).toHaveText('20 ±1');
  await sheet.press('ControlOrMeta+z');
  await expect(sheet.figure('A2')).toHaveText('[18, 22]');
});

test('the checks panel lists every kind of finding and goes to its cell', async ({ sheet, page }) => {
  await sheet.type('[1, 2]\n=A1<=2\n=A1<=1.5\n=SQRT(A1-1.5)\n=nothing\n[0, 6]\n=GIVEN(A6 >= 7)\n');
  await status(sheet).getByRole('button', { name: '1 conflict 1 error 1 failed 1 warning 1 passed' }).click();
  const places = { Conflicts: 'A7', Errors: 'A5', 'Failed checks': 'A3', Warnings: 'A4', 'Passed checks': 'A2' };
  for (const [name, address] of Object.entries(places)) {
    await page.getByRole('region', { name }).getByRole('button', { name: address }).click();
    await expect(sheet.nameBox).toHaveValue(address);
  }
  await expect(page.getByRole('region', { name: 'Conflicts' })).toContainText(/at most 6.*at least 7/);
  await expect(marks(sheet, 'A7')).toHaveAttribute('data-marks', 'conflict');
  await sheet.enter({ A7: '=GIVEN(A6 >= 5)' });
  await expect(page.getByRole('region', { name: 'Conflicts' })).toBeHidden();
});

test('settings choose the consistency, refuse a bad precision, and can be undone', async ({ sheet, page }) => {
  await sheet.type('[1, 2]\n=A1*A1-2*A1\n');
  await expect(marks(sheet, 'A2')).toHaveAttribute('data-marks', 'formula');
  await sheet.menu('Analysis', 'Workbook settings…');
  await page.getByRole('radio', { name: '2B consistency' }).check();
  await page.getByRole('textbox', { name: 'Precision' }).click();
  await sheet.type('2\n');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('from 0 to below 1');
  await sheet.type('e-3\n');
  await expect(sheet.figure('A2')).toHaveText('[−3, 2]');
  await expect(marks(sheet, 'A2')).toHaveAttribute('data-marks', 'formula loose');
  await sheet.press('ControlOrMeta+z');
  await expect(marks(sheet, 'A2')).toHaveAttribute('data-marks', 'formula');
});

test('text is never markup, in cells or in panels', async ({ sheet, page }) => {
  const text = '<img src=x><b>bold</b>';
  await sheet.type(`${text}\t=SPEC(1, 0, 2)\t="${text}"\n`);
  await expect(sheet.cell('C1')).toHaveText(text);
  await sheet.cell('B1').click();
  await expect(inspector(sheet).getByRole('heading').first()).toContainText(text);
  await page.getByRole('tab', { name: 'Checks' }).click();
  await expect(page.getByRole('region', { name: 'Passed checks' })).toContainText(text);
  await expect(page.locator('img[src=x], b')).toHaveCount(0);
});

test('every example opens, the first from the empty sheet', async ({ sheet, page }) => {
  await page.getByRole('button', { name: /^Shaft stack-up/ }).click();
  await expect(sheet.figure('C10')).toHaveText('[0.00, 0.64] mm');
  for (const title of EXAMPLE_TITLES.slice(1)) {
    await openExample(sheet, title);
    // That one is there to be designed, and passes nothing until it is.
    await expect(status(sheet)).toContainText(title === 'Choosing resistors' ? '2 failed' : 'passed');
    await expect(page.locator('.figure.overflow')).toHaveCount(0);
  }
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`results, panels and help are accessible in the ${colorScheme} theme at 1024×700`, async ({ sheet, page }) => {
    test.slow();
    await page.setViewportSize({ width: 1024, height: 700 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await sheet.press('F1');
    await expect(page.getByRole('dialog', { name: 'Entries and keys' })).toContainText('=SPEC(A3, 0.05, 0.4)');
    await sheet.expectAccessible();
    await sheet.press('Escape');

    await openExample(sheet, 'Shaft stack-up');
    await sheet.cell('C11').click();
    await inspector(sheet).getByRole('button', { name: 'Show this case: C11 fails' }).click();
    await expect(sheet.figure('C10')).toHaveText(/^[\d.]+ mm$/);
    await expect(page.locator('[aria-busy=true], .stale')).toHaveCount(0);
    await sheet.expectAccessible();

    await openExample(sheet, 'Conflicting demands');
    await page.getByRole('tab', { name: 'Checks' }).click();
    await expect(page.getByRole('region', { name: 'Conflicts' })).toContainText('10.2 mm');
    await sheet.expectAccessible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1024);
  });
}
