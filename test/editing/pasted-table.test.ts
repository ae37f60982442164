import { expect, test } from 'vitest';
import { cellsOf, open, select } from './support';

function pasted(text, html, only?) {
  const model = select(open({ C3: 'old' }), 'B2');
  model.paste(text, only, html);
  return model.sheetData;
}

const EXCEL = String.raw`<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><style>
<!--table {mso-displayed-decimal-separator:"\.";}
td {color:black; font-size:11.0pt; font-family:Calibri, sans-serif; mso-number-format:General;
  text-align:general; vertical-align:bottom; border:none; white-space:nowrap;}
.xl65 {color:white; font-weight:700; text-align:center; background:#4472C4; border-bottom:1.0pt solid windowtext;}
.xl66 {mso-number-format:"\#\,\#\#0\.00\;\[Red\]0\\ \0022mm\0022"; font-size:11.0pt; border:.5pt solid red;}
.xl67 {mso-number-format:"\@"; white-space:normal; font-size:14.0pt;}
--></style></head><body><table><!--StartFragment-->
<tr><td colspan=2 class=xl65>&lt;b&gt;Parts</td></tr>
<tr><td class=xl67>007</td><td class=xl66 align=right x:num="1234.567">1,234.57</td></tr>
<tr><td colspan=2 style='mso-ignore:colspan'>=cmd|x</td></tr>
<tr><td class=xl67>10 &plusmn;0.1</td><td></td></tr>
<!--EndFragment--></table></body></html>`;
const EXCEL_TEXT = '<b>Parts\t\r\n007\t1,234.57\r\n=cmd|x\t\r\n10 ±0.1\t\r\n';

test('a table from Excel brings its formats and exact numbers, and its text stays text', () => {
  const { cells, styles, merges } = pasted(EXCEL_TEXT, EXCEL);
  expect(cells).toEqual({ B2: '<b>Parts', B3: "'007", C3: '1234.567', B4: "'=cmd|x", B5: '10 ±0.1' });
  expect(merges).toEqual(['B2:C2']);
  const red = { line: 'thin', color: '#ff0000' };
  expect(styles).toEqual({
    B2: { color: '#ffffff', bold: true, align: 'center', fill: '#4472c4', borders: { bottom: { line: 'medium' } } },
    B3: { size: 14, wrap: true },
    C3: { format: '#,##0.00;[Red]0\\ "mm"', borders: { top: red, right: red, bottom: red, left: red } },
    B5: { size: 14, wrap: true },
  });
});

test('its entries or its formats can be pasted alone', () => {
  expect(pasted(EXCEL_TEXT, EXCEL, 'entries')).toMatchObject({ cells: { C3: '1234.567' } });
  expect(pasted(EXCEL_TEXT, EXCEL, 'entries').styles).toBeUndefined();
  expect(pasted(EXCEL_TEXT, EXCEL, 'formats')).toMatchObject({ cells: { C3: 'old' }, styles: { B2: { bold: true } } });
});

test('a table from LibreOffice does too, but for number formats in another language', () => {
  const html = `<meta name="generator" content="LibreOffice 7.4.7.2 (Linux)"/><table>
    <tr><td style="border-bottom: 2px solid #ff0000" rowspan=2 align="center" bgcolor="#FFFF00"><b><font size=4 color="#0000FF">Parts</font></b></td>
    <td align="right" sdval="10.125" sdnum="1033;0;0.00">10.13</td><td align="left">some <b>bold</b></td></tr>
    <tr><td sdval="0.123456" sdnum="1031;0;0,00">0,12</td><td><a class="comment-indicator"></a><comment>why</comment><br></td></tr></table>`;
  const { cells, styles, merges } = pasted('Parts\t10.13\tsome bold\n\t0,12\t\n', html);
  expect(cells).toEqual({ B2: 'Parts', C2: '10.125', D2: 'some bold', C3: '0.123456' });
  expect(merges).toEqual(['B2:B3']);
  const borders = { bottom: { line: 'medium', color: '#ff0000' } };
  expect(styles).toEqual({
    B2: { bold: true, size: 14, color: '#0000ff', fill: '#ffff00', align: 'center', borders },
    C2: { format: '0.00' },
  });
});

test('and one from Google Sheets, or a lone cell of it', () => {
  const json = (fields) => JSON.stringify(fields).replaceAll('"', '&quot;');
  const number = `data-sheets-value="${json({ 1: 3, 3: 1234 })}" data-sheets-numberformat="${json({ 1: 2, 2: '#,##0' })}"`;
  const html = `<google-sheets-html-origin><style><!--td {border: 1px solid #cccccc;}--></style><table><tr>
    <td style="font-style:italic;background-color:rgb(207, 226, 243);" data-sheets-value="${json({ 1: 2, 2: '12' })}">12</td>
    <td ${number}>1,234</td></tr></table>`;
  expect(pasted('12\t1,234', html)).toMatchObject({
    cells: { B2: "'12", C2: '1234' },
    styles: { B2: { italic: true, fill: '#cfe2f3' }, C2: { format: '#,##0' } },
  });
  expect(pasted('1,234', `<span data-sheets-root="1" ${number}>1,234</span>`).cells.B2).toBe('1234');
});

test.each([
  ['is no spreadsheet’s', '<table><tr><td bgcolor="#ff0000">a</td><td>b</td></tr></table>'],
  ['has another shape', '<table data-sheets-root><tr><td bgcolor="#ff0000">a</td></tr><tr><td>b</td></tr></table>'],
  [
    'is broken',
    '<table data-sheets-root><td colspan=1e9 rowspan=-1 style="font-size:9999pt;\\" data-sheets-value="{">a<td>b',
  ],
])('HTML that %s loses no entry and adds no format', (_, html) => {
  const model = open();
  model.paste('a\tb', undefined, html);
  expect([cellsOf(model), model.sheetData.styles]).toEqual([{ A1: 'a', B1: 'b' }, undefined]);
});
