import { downloadOf, upload } from './files-support';
import { expect, test } from './support';

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

function longWorkbook() {
  const cells = {
    A1: 'Step',
    B1: 'Size',
    C1: 'Total',
    D2: '=SPEC(B2, 0, 20)',
    D90: '=SPEC(C90, 0, 890)',
    D3: '=LOWEST(B2)',
  };
  for (let row = 2; row <= 90; row++)
    Object.assign(cells, { [`A${row}`]: `Part ${row}`, [`B${row}`]: '10 ±0.1', [`C${row}`]: `=SUM(B$2:B${row})` });
  const sheet = {
    name: 'Stack',
    cells,
    styles: { A1: { bold: true, fill: '#dde8f8', borders: { bottom: { line: 'medium' } } } },
    widths: { C: 30 },
    hiddenRows: ['5:5'],
    media: { dot: PIXEL },
    images: [{ anchor: { cell: 'D5', x: 5, y: 5, width: 60, height: 40 }, media: 'dot', description: 'Sketch' }],
    charts: [
      {
        kind: 'line',
        title: 'Totals',
        anchor: { cell: 'D10', x: 5, y: 0, width: 280, height: 200 },
        series: [{ y: 'C2:C90' }],
      },
    ],
  };
  return JSON.stringify({ format: 'leeway', version: 2, names: {}, sheets: [sheet] });
}

const pagesIn = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

test('a long sheet is set up, printed whole with its failure marked, and exported with its set-up', async ({
  sheet,
  page,
}) => {
  test.slow();
  await upload(sheet, 'stack.leeway', longWorkbook());
  await expect(sheet.cell('D2')).toContainText('Pass');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('menubar')).toBeHidden();
  await page.emulateMedia({ media: null });
  await sheet.menu('View', 'Theme', 'Dark');
  await sheet.goTo('A80');
  await sheet.menu('Insert', 'Page break');

  await sheet.press('ControlOrMeta+p');
  const dialog = page.getByRole('dialog', { name: 'Print: Stack' });
  await dialog.getByLabel('Paper').selectOption('A4');
  await dialog.getByLabel('Orientation').selectOption('portrait');
  await dialog.getByLabel('Rows on every page').fill('first');
  await expect(dialog.getByRole('alert')).toContainText('write it as in 1:2');
  await dialog.getByLabel('Rows on every page').fill('1');
  await dialog.getByLabel('Header, left').fill('R&D <b>&[Tab]');
  await expect(dialog.getByRole('status')).toContainText('Page 1 of 3');
  await expect(dialog.getByRole('button', { name: 'Print…' })).toBeEnabled();
  await sheet.expectAccessible();

  // No test can reach the browser's dialog, so the pages are taken while it would be open.
  await page.evaluate(() => void (window.print = () => undefined));
  await sheet.press('Enter');
  const papers = page.locator('.printout > .paper');
  await expect(papers).toHaveCount(3);
  await expect(papers).toContainText([/^R&D <b>Stack/, /Step.*Page 2 of 3/s, /Step.*Part 80.*Part 90/s]);
  for (const paper of await papers.all())
    await expect(paper.locator('.paper-verdicts')).toHaveText('FAIL: D90. Checks on this sheet that pass: 1 of 2.');
  await expect(papers.last().locator('[data-marks~=fail]')).toHaveCSS('outline-style', 'solid');
  await expect(papers.first()).toHaveCSS('color', 'rgb(27, 32, 41)');
  await expect(papers.first().getByText('Part 5', { exact: true })).toHaveCount(0);
  await expect(page.locator('.printout .overflow')).toHaveCount(0);
  await expect(papers.first().locator('img')).toHaveCount(2);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.window')).toBeHidden();
  await page.emulateMedia({ media: null });
  expect(pagesIn(await page.pdf({ preferCSSPageSize: true, path: test.info().outputPath('stack.pdf') }))).toBe(3);

  await expect(dialog).toBeHidden();
  await expect(papers).toHaveCount(0);
  await sheet.menu('File', 'Page set-up…');
  await expect(page.getByLabel('Rows on every page')).toHaveValue('1:1');
  await expect(page.getByLabel('New page at')).toHaveValue('80');
  await sheet.press('Escape');

  await downloadOf(sheet, () => sheet.menu('File', 'Export', 'Excel workbook…'));
  const losses = page.getByRole('dialog', { name: 'What Excel did not get' });
  await expect(losses).toContainText('Excel has no function LOWEST');
  await losses.getByRole('button', { name: 'Stack!D3' }).click();
  await expect(sheet.nameBox).toHaveValue('D3');
});
