import { inspector, marks, status } from './results-support';
import { expect, test } from './support';

const verdict = (sheet) => inspector(sheet).getByRole('region', { name: 'Verdict' });
const styleOf = (locator, property) => locator.evaluate((element, name) => getComputedStyle(element)[name], property);

test('a pass is green only for every part, and a screened one shows a part that is ruled out', async ({
  sheet,
  page,
}) => {
  await sheet.type('Pin\t[0, 10] mm\n');
  await sheet.enter({ B2: '=GIVEN(B1 <= 6 mm)', B3: '=SPEC(B1, , 8 mm)', B4: '[1, 2]', B5: '=SPEC(B4, 0, 3)' });
  await expect(marks(sheet, 'B5')).toHaveAttribute('title', /Pass\. It holds for every part/);
  await expect(marks(sheet, 'B3')).toHaveAttribute('data-marks', 'screened');
  await expect(sheet.cell('B3')).toContainText('Pass if screened');
  await expect(marks(sheet, 'B3')).toHaveAttribute('title', /Screened out at Pin \(B1\) = [\d.]+ mm/);
  await expect(marks(sheet, 'B3')).not.toHaveAttribute('title', /every part/);
  await expect(page.locator('.moved')).toHaveCount(0);
  for (const [part, property] of [
    ['.result', 'backgroundColor'],
    ['.glyph', 'maskImage'],
  ]) {
    const [amber, green] = await Promise.all(['B3', 'B5'].map((at) => styleOf(sheet.cell(at).locator(part), property)));
    expect(amber).not.toBe(green);
  }

  await sheet.goTo('B3');
  await expect(verdict(sheet)).toContainText(/Pass if screened\..*Screened out at.*Pin \(B1\)/);
  await verdict(sheet).getByRole('button', { name: 'Show this case' }).click();
  await expect(sheet.figure('B1')).toHaveText(/^(6\.\d+|[7-9](\.\d+)?|10) mm$/);
  await status(sheet).getByRole('button', { name: '1 passed if screened 1 passed' }).click();
  await expect(page.getByRole('region', { name: 'Passed if screened' })).toContainText('Screened out at Pin (B1)');
});

test('a part with no solution is named, and the sheet is not put at it', async ({ sheet }) => {
  await sheet.type('[1, 9]\n? in [0, 2]\n=GIVEN(A2^2 = A1)\n=SPEC(A2, 0, 5)\n');
  await expect(marks(sheet, 'A4')).toHaveAttribute('title', /Undecided\..*No solution at A1 = \d/s);
  await sheet.goTo('A4');
  await expect(verdict(sheet)).toContainText('No solution at');
  await expect(verdict(sheet).getByRole('button', { name: 'Show this case' })).toHaveCount(0);
});

/** Runs in the page. What a search leaves open depends on time, so this adds it to the engine's inspections and results. */
function leaveOpen() {
  const amend = (data) => {
    if (typeof data !== 'object' || data === null) return;
    if (data.verdict === 'pass') data.covers = 'unproved';
    if (data.kind === 'formula') Object.assign(data, { tight: false, doubt: 'The search is stuck near A1 = 1.' });
    Object.values(data).forEach(amend);
  };
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      this.addEventListener('message', ({ data }) => amend(data));
    }
  };
}

test('what a search has left open is said: coverage that is unproved, and a doubt', async ({ sheet, page }) => {
  await page.addInitScript(leaveOpen);
  await sheet.open();
  await sheet.type('[1, 2]\n=A1*2\n=A2>A1-1\n');
  await expect(marks(sheet, 'A3')).toHaveAttribute('data-marks', 'unproved');
  await expect(sheet.cell('A3')).toHaveText(/unproved/i);
  await sheet.goTo('A3');
  await expect(verdict(sheet)).toContainText(/Pass, coverage unproved\..*not proved that all parts have a solution/);
  await sheet.goTo('A2');
  await expect(inspector(sheet)).toContainText(/Not tight.*The search is stuck near A1 = 1\./);
});

test('values with many digits do not push the inspector out of the window', async ({ sheet }) => {
  await sheet.type('[1.2345678901234, 2]\n[1, 2.3456789012345]\n=A1+A2\n');
  await sheet.goTo('A3');
  const cases = inspector(sheet).getByRole('region', { name: 'Worst cases' });
  await expect(cases).toContainText(/1\.2345678901234.*2\.3456789012345/);
  expect(await cases.evaluate((section) => section.scrollWidth - section.clientWidth)).toBe(0);
});
