import { answer, downloadOf } from './files-support';
import { expect, test } from './support';

const STACK = 'Bore\t10 +-0.1\nHub\t5 +-0.1\nGap\t=B1-B2\nFits\t=SPEC(B3, 4.9, 5.1)\n';

test('statistics stand beside the proof, follow an edit, and can be exported', async ({ sheet, page }) => {
  await sheet.type(STACK);
  await sheet.goTo('B4');
  await sheet.menu('Analysis', 'Statistics');
  const statistics = page.locator('.statistics');
  await expect(statistics).toContainText('≈ 4.8586 to 5.1414');
  await expect(statistics).toContainText(/Cpk≈ 0\.7/);
  await expect(statistics.getByRole('img')).toHaveCount(3);
  expect(
    await statistics
      .getByRole('img')
      .evaluateAll((images) => Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth)))),
  ).toEqual([320, 320, 320]);
  await sheet.expectAccessible();

  await sheet.enter({ B2: '5' });
  await sheet.goTo('B4');
  await expect(statistics).toContainText('≈ 4.9 to 5.1');
  await statistics.getByLabel('Samples').selectOption('10000');
  const { bytes } = await downloadOf(sheet, () => statistics.getByRole('button', { name: 'Export samples…' }).click());
  expect(bytes.toString().trim().split('\n')).toHaveLength(10_001);
});

test('a failed check shows what causes its range, and follows an edit', async ({ sheet, page }) => {
  await sheet.type(STACK);
  await sheet.goTo('B4');
  const causes = page.getByRole('region', { name: 'What causes the range' });
  await expect(causes.getByRole('row')).toHaveText(['Bore (B1)50.0%', 'Hub (B2)50.0%']);
  await sheet.enter({ B2: '5 +-0.3' });
  await sheet.goTo('B4');
  await expect(causes.getByRole('row')).toHaveText(['Hub (B2)75.0%', 'Bore (B1)25.0%']);
  await sheet.expectAccessible();
});

test('an allocation is previewed, respects locks, and is one undo step', async ({ sheet, page }) => {
  await sheet.type(STACK);
  await expect(sheet.cell('B4')).toContainText('Fail');
  await sheet.menu('Analysis', 'Allocate tolerances…');
  await expect(page.getByRole('dialog', { name: 'Allocate tolerances' })).toContainText('× 0.5');
  await sheet.expectAccessible();
  await answer(sheet, 'Allocate tolerances', 'Apply all');
  await expect(sheet.cell('B4')).toContainText('Pass');
  await sheet.press('ControlOrMeta+z');
  await sheet.expectEntries({ B1: '10 ±0.1', B2: '5 ±0.1' });

  await sheet.enter({ B2: '5 +-0.075' });
  await sheet.goTo('B2');
  await sheet.menu('Analysis', 'Lock tolerance');
  await sheet.menu('Analysis', 'Allocate tolerances…');
  await answer(sheet, 'Allocate tolerances', 'Apply all');
  await sheet.expectEntries({ B1: '10 ±0.025', B2: '5 ±0.075' });
});

test('allocation mends the failing check alone, and locks an input in its dialog', async ({ sheet, page }) => {
  await sheet.type(`${STACK.replace('5 +-0.1', '5 +-0.075')}Seat\t25 H7\nSeats\t=B5<=25.03 mm\n`);
  await sheet.menu('Analysis', 'Allocate tolerances…');
  const dialog = page.getByRole('dialog', { name: 'Allocate tolerances' });
  await expect(dialog.getByRole('checkbox', { name: 'Seats (B6)' })).not.toBeChecked();
  await dialog.getByRole('checkbox', { name: 'Lock Hub (B2)' }).check();
  await expect(dialog).toContainText('× 0.25');
  await answer(sheet, 'Allocate tolerances', 'Apply all');
  await sheet.expectEntries({ B1: '10 ±0.025', B2: '5 ±0.075', B5: '25 H7' });
  await sheet.menu('Analysis', 'Allocate tolerances…');
  await expect(dialog.getByRole('checkbox', { name: 'Lock Hub (B2)' })).toBeChecked();
});

test('a supply typed as a range is offered as a condition, and the menu takes that back', async ({ sheet, page }) => {
  await sheet.type('Supply\t9 to 16 V\n');
  await expect(page.getByText('Is B1 an operating condition?')).toBeVisible();
  await sheet.expectAccessible();
  await page.getByRole('button', { name: 'Yes, add ~any' }).click();
  await expect(sheet.cell('B1').getByRole('img', { name: 'Operating condition' })).toBeVisible();
  await sheet.expectEntries({ B1: '9 to 16 V ~any' });
  await sheet.menu('Analysis', 'Operating condition');
  await sheet.expectEntries({ B1: '9 to 16 V' });
  await expect(page.getByText('an operating condition?')).toBeHidden();
});

test('the report opens on its own, with its charts', async ({ sheet, context }) => {
  await sheet.type(STACK);
  await sheet.menu('Analysis', 'Report…');
  const { bytes } = await downloadOf(sheet, () => answer(sheet, 'Report', 'Write report'));
  const report = await context.newPage();
  await report.setContent(bytes.toString());
  await expect(report.locator('.summary')).toContainText('1 can fail');
  expect(await report.getByRole('img').evaluateAll((images) => images.map((image) => image.naturalWidth))).toEqual([
    440, 440, 440,
  ]);
});
