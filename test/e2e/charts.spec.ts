import { answer, downloadOf, upload } from './files-support';
import { expect, test } from './support';

const RESPONSE = {
  format: 'leeway',
  version: 2,
  names: { fc: 'Parts!B1' },
  sheets: [
    {
      name: 'Response',
      cells: {
        A1: 'Frequency',
        B1: 'Gain',
        C1: 'Phase',
        ...Object.fromEntries(
          ['10 Hz', '100 Hz', '1 kHz', '10 kHz', '100 kHz'].flatMap((f, i) => [
            [`A${i + 2}`, f],
            [`B${i + 2}`, `=-10 dB*LOG10(1+(A${i + 2}/fc)^2)`],
            [`C${i + 2}`, `=-ATAN(A${i + 2}/fc) to deg`],
          ]),
        ),
      },
    },
    { name: 'Parts', cells: { A1: 'Corner', B1: '1 kHz ±10%' } },
  ],
};

const pictureOnClipboard = (page) =>
  page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const { width, height } = await createImageBitmap(await item.getType('image/png'));
    return [width, height];
  });

test('a Bode plot takes two clicks, follows its cells, and is moved, set, copied and saved', async ({
  sheet,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await upload(sheet, 'response.leeway', JSON.stringify(RESPONSE));
  await expect(sheet.cell('A1')).toHaveText('Frequency');
  await sheet.cell('B3').click();
  await page.getByRole('button', { name: 'Line chart' }).click();
  const chart = page.locator('.floating');
  for (const text of ['Frequency (Hz)', 'Gain (dB)', 'Phase (deg)', '101001k10k100k', 'not between them'])
    await expect(chart).toContainText(text);
  await sheet.expectAccessible();

  const tip = page.getByRole('tooltip');
  const pointAtCorner = () => chart.hover({ position: { x: 258, y: 45 } });
  await pointAtCorner();
  await expect(tip).toContainText(
    /Gain at 1000 Hz.*−3\.49\d* … −2\.61\d* dB.*Lowest atfc = 0\.9 kHz.*Highest atfc = 1\.1 kHz/,
  );

  await sheet.tab('Parts').click();
  await sheet.enter({ B1: '1 kHz +-20%' });
  await sheet.tab('Response').click();
  await sheet.enter({ B6: '=1/0' });
  await expect(chart).toContainText('1 point is not drawn (Response!B6: #DIV/0!)');
  await sheet.press('ControlOrMeta+z');
  await expect(chart).not.toContainText('not drawn');
  await pointAtCorner();
  await expect(tip).toContainText('fc = 0.8 kHz');

  const box = await chart.boundingBox();
  await page.mouse.down();
  await page.mouse.move(box.x + 258, box.y + 105, { steps: 3 });
  await page.mouse.up();
  await sheet.press('Shift+ArrowLeft');
  await expect.poll(() => chart.boundingBox()).toMatchObject({ y: box.y + 60, width: box.width - 8 });
  await sheet.press('ControlOrMeta+z');
  await expect(chart.locator('svg').first()).toHaveAttribute('width', '520');

  await sheet.press('Enter');
  const settings = page.getByRole('dialog', { name: 'Chart settings' });
  await expect(settings.locator('.plot-drawing')).toBeVisible();
  await sheet.type('Low-pass\t\t');
  await sheet.press('Home', 'ArrowRight', 'ArrowDown');
  await expect(tip).toContainText('Phase at 100 Hz');
  await settings.getByRole('button', { name: 'Add a limit' }).click();
  await settings.getByLabel('Y of series 3').fill('-3 dB');
  await settings.getByLabel('X axis to').fill('10 kHz');
  await sheet.press('Tab');
  await expect(settings.getByRole('img', { name: 'Low-pass' })).toContainText('2 points reach beyond the axes');
  await sheet.expectAccessible();
  await answer(sheet, 'Chart settings', 'OK');
  await expect(chart).toContainText(/Low-pass.*Limit -3 dB/);

  await sheet.press('ControlOrMeta+c');
  await expect(page.getByText('The chart was copied')).toBeVisible();
  expect(await pictureOnClipboard(page)).toEqual([1560, 1020]);
  const { bytes } = await downloadOf(sheet, () => sheet.press('ControlOrMeta+Shift+s'));
  expect(JSON.parse(bytes.toString()).sheets[0].charts).toMatchObject([
    {
      title: 'Low-pass',
      xAxis: { log: true, max: 10_000 },
      series: [{}, { axis: 'right' }, { y: '-3 dB', role: 'limit' }],
    },
  ]);
});

test('a sweep is set in its dialog, kept on the sheet, and handed in with the report', async ({
  sheet,
  page,
  context,
}) => {
  await sheet.type('Load\t0 to 64 N ~any\nRate\t2 N/mm +-10%\nTravel\t=B1/B2\nFits\t=B3<40 mm\n');
  await sheet.goTo('B3');
  await sheet.menu('Analysis', 'Sweep…');
  const dialog = page.getByRole('dialog', { name: 'Sweep' });
  const drawing = dialog.getByRole('img', { name: 'Travel' });
  await expect(drawing).toContainText(/Load \(B1\), in N.*Limits.*between the steps too/);
  await dialog.getByLabel('To', { exact: true }).fill('128');
  await sheet.press('Tab');
  await expect(drawing).toContainText('steps fail a check');
  await expect(dialog.locator('.plot')).toHaveAttribute('aria-busy', 'false');
  await drawing.focus();
  await sheet.press('End');
  await expect(page.getByRole('tooltip')).toContainText(
    /127\.5 … 128\.0 N.*Highest atLoad \(B1\) = 128 N, Rate \(B2\) = 1\.8/,
  );
  await sheet.expectAccessible();
  await answer(sheet, 'Sweep', 'Place on the sheet');
  await expect(page.locator('.floating')).toContainText('steps fail a check');
  await sheet.enter({ B2: '4 N/mm +-10%' });
  await expect(page.locator('.floating')).not.toContainText('fail');

  await sheet.menu('Analysis', 'Report…');
  await sheet.type('Spring travel\tValve\t\tB');
  const { name, bytes } = await downloadOf(sheet, () => sheet.press('Enter'));
  expect(name).toMatch(/^Spring travel\b/);
  const report = await context.newPage();
  await report.setContent(bytes.toString());
  await expect(report.locator('header')).toContainText(/Spring travel\s*ProjectValveAuthorRevisionB/);
  expect(await report.getByRole('img', { name: /Travel .* over Load/ }).evaluate((image) => image.naturalWidth)).toBe(
    680,
  );
  await page.bringToFront();
  await sheet.menu('File', 'Workbook details…');
  await expect(page.getByLabel('Revision')).toHaveValue('B');
});

test('an earlier revision is compared, and a change leads to its cell', async ({ sheet, page }) => {
  const earlier = {
    ...RESPONSE,
    names: {},
    sheets: [{ name: 'Old', cells: { A1: 'Bore', B1: '10 ±0.1', A2: 'Fits', B2: '=B1<10.2' } }],
  };
  await sheet.type('Title\nBore\t10 +-0.3\nFits\t=B2<10.2\n');
  await upload(sheet, 'broken.leeway', '{', 'Compare with…');
  await expect(page.getByText(/broken\.leeway was not compared/)).toBeVisible();
  await upload(sheet, 'a.leeway', JSON.stringify(earlier), 'Compare with…');
  const dialog = page.getByRole('dialog', { name: 'Changes since a.leeway' });
  await expect(dialog).toContainText('2 entries, 1 range and 1 verdict changed.');
  await expect(dialog.getByRole('table', { name: 'Verdicts' })).toContainText('Sheet1!B3 FitsPassFailwas Old!B2');
  await sheet.expectAccessible();
  await dialog.getByRole('button', { name: 'Sheet1!B2' }).click();
  await sheet.type('10 +-0.1\n');
  await sheet.menu('File', 'Compare again with a.leeway');
  await expect(dialog).toContainText('1 entry, 0 ranges and 0 verdicts changed.');
});
