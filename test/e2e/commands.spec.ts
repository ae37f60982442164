import { answer, upload } from './files-support';
import { expect, test } from './support';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const clipboardText = (page) => page.evaluate(() => navigator.clipboard.readText());

test('a table is summed, sorted, and handed on as values and as limits', async ({ sheet, page }) => {
  await sheet.type('Part\tSize\nShaft\t1 in +-0.01\nShim\t0.5 mm +-0.05\nCollar\t10 mm +-0.1\n');
  await sheet.goTo('B5');
  await sheet.press('Alt+=');
  await expect(sheet.editor).toHaveText('=SUM(B2:B4');
  await sheet.press('Enter');
  await sheet.enter({ D1: '=B2-B4 to mm', D2: '=INDEX(B2:B4,1)' });

  await sheet.drag(sheet.cell('B3'), sheet.cell('B4'));
  await expect(page.getByRole('status', { name: 'Selection' })).toHaveText('Sum [10.35, 10.65] mm Count 2');

  await sheet.cell('B3').click({ button: 'right' });
  await sheet.choose('Sort', 'Ascending');
  await answer(sheet, 'Sort whole rows?', 'Cancel');
  await sheet.cell('B2').click();
  await sheet.menu('Edit', 'Sort', 'Ascending');
  await expect(page.getByRole('dialog')).toContainText('D2 reads these rows by their position');
  await answer(sheet, 'Sorting may change results', 'Sort anyway');
  await sheet.expectEntries({ A1: 'Part', A2: 'Shim', A4: 'Shaft', B5: '=SUM(B2:B4)', D1: '=B4-B3 to mm' });

  await sheet.goTo('D2');
  await sheet.press('Delete');
  await sheet.goTo('B2');
  await sheet.menu('Edit', 'Sort', 'By several columns…');
  await page.getByRole('button', { name: 'Add a level' }).click();
  await expect(page.getByRole('combobox', { name: 'Then by' })).toHaveValue('0');
  await page.getByRole('combobox', { name: 'Sort by' }).selectOption('Part (A)');
  await sheet.expectAccessible();
  await answer(sheet, 'Sort A2:B4', 'Sort');
  await expect(sheet.cell('A2')).toHaveText('Collar');

  await sheet.goTo('D1');
  await sheet.press('ControlOrMeta+c', 'ArrowDown', 'ControlOrMeta+Shift+v');
  await expect(sheet.formulaBar).toHaveText(/^15.4 mm ±0.3540*1?$/);
  await sheet.goTo('A4:B4');
  await sheet.menu('Edit', 'Copy as low, nominal, high');
  await expect.poll(() => clipboardText(page)).toMatch(/^Shim\t0.4(5|49+)\t0.5\t0.550*1?\tmm$/);
});

test('a table from Excel brings its formats, which can be pasted on', async ({ sheet, page }) => {
  await page.evaluate(() => {
    const html = `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><style>.xl65 {font-weight:700; mso-number-format:"0\\.0"}</style>
      <table><tr><td>&lt;img src=x&gt;</td><td class=xl65 x:num="2.54">2.5</td><td>=1+1</td></tr></table></html>`;
    const write = (event) => {
      event.preventDefault();
      event.stopPropagation();
      event.clipboardData.setData('text/html', html);
      event.clipboardData.setData('text/plain', '<img src=x>\t2.5\t=1+1\r\n');
    };
    addEventListener('copy', write, { capture: true, once: true });
  });
  await sheet.press('ControlOrMeta+c', 'ControlOrMeta+v');
  await expect(sheet.figure('B1')).toHaveText('2.5');
  await expect(sheet.figure('B1')).toHaveCSS('font-weight', /^[67]/);
  await expect(sheet.cell('A1')).toHaveText('<img src=x>');
  await sheet.expectEntries({ B1: '2.54', C1: "'=1+1" });

  await sheet.enter({ B3: '7.77' });
  await sheet.goTo('A3');
  await sheet.menu('Edit', 'Paste special', 'Formats only');
  await expect(sheet.figure('B3')).toHaveText('7.8');

  await sheet.enter({ A5: '10 +-1%' });
  await sheet.press('Control+h');
  await sheet.type('+-1%\t+-2%\n\n');
  await expect(sheet.figure('A5')).toHaveText('10 ±2%');
});

test('cells are dragged by their edge, and arrows show what feeds what', async ({ sheet, page }) => {
  async function dragEdge(from, to, key?) {
    await sheet.cell(from).locator('.grip.north').hover();
    await page.mouse.down();
    await sheet.cell(to).hover();
    if (key) await page.keyboard.down(key);
    await page.mouse.up();
    if (key) await page.keyboard.up(key);
  }
  await sheet.type('1\n2\n=SUM(A1:A2)\n=A3*2\n');
  await sheet.goTo('A1:A2');
  await dragEdge('A1', 'C3');
  await expect(sheet.cell('C4')).toHaveText('2');
  await dragEdge('C3', 'E1', 'Control');
  await expect(sheet.cell('E2')).toHaveText('2');
  await dragEdge('E1', 'A4');
  await answer(sheet, 'Replace what is there?', 'Cancel');
  await sheet.expectEntries({ A1: '', A3: '=SUM(C3:C4)', C3: '1', A4: '=A3*2' });

  const arrow = (name) => page.getByRole('img', { name });
  await sheet.press('Control+[');
  await expect(arrow('A3 feeds A4')).toBeVisible();
  await expect(arrow('C3:C4 feeds A3')).toBeHidden();
  await sheet.menu('Analysis', /^Trace precedents/);
  const [drawn, cell] = [
    await arrow('C3:C4 feeds A3').locator('rect').boundingBox(),
    await sheet.cell('C3').boundingBox(),
  ];
  expect(Math.hypot(drawn.x - cell.x, drawn.y - cell.y)).toBeLessThan(3);
  await sheet.press('Escape');
  await expect(arrow(/feeds/)).toHaveCount(0);
  await sheet.goTo('C4');
  await sheet.press('Control+]');
  await expect(arrow('C4 feeds A3')).toBeVisible();
  await sheet.type('3\n');
  await expect(arrow(/feeds/)).toHaveCount(0);
});

test('a damaged file is named, and only the last is spoken of', async ({ sheet, page }) => {
  await upload(sheet, 'first.leeway', '{"format"');
  await expect(page.getByRole('alert')).toContainText('first.leeway was not opened.');
  await upload(sheet, 'second.leeway', 'nonsense');
  await expect(page.getByRole('alert')).toHaveText([/^second.leeway was not opened. This is not a Leeway workbook/]);

  const cells = Object.fromEntries(Array.from({ length: 6000 }, (_, row) => [`A${row + 1}`, `row ${row + 1}`]));
  await upload(
    sheet,
    'long.leeway',
    JSON.stringify({ format: 'leeway', version: 2, sheets: [{ name: 'Model', cells }] }),
  );
  await expect(sheet.cell('A2')).toHaveText('row 2');
  await expect(page.getByRole('alert')).toBeHidden();

  // Typing at once after a long insertion goes into the new row.
  await sheet.heading('2').click();
  await sheet.press('ControlOrMeta++');
  await sheet.type('=A6001\n');
  await expect(sheet.cell('A2')).toHaveText('row 6000');
  await expect(sheet.cell('A3')).toHaveText('row 2');
});
