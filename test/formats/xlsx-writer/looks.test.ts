import { describe, expect, test } from 'vitest';
import { written } from './support';

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const anchor = { cell: 'C3', x: 4, y: 2, width: 200, height: 100 };
const oneSheet = (sheet) => written({ names: {}, sheets: [{ name: 'My sheet', cells: {}, ...sheet }] });

/** A style's font, fill, border and alignment, as the file has them. */
function styleXml({ parts }, index) {
  const item = (list, name, i) =>
    new RegExp(`<${list} .*?</${list}>`).exec(parts['xl/styles.xml'])[0].split(new RegExp(`<${name}[ >]`))[
      Number(i) + 1
    ];
  const xf = item('cellXfs', 'xf', index);
  return (
    xf +
    ['font', 'fill', 'border']
      .map((name) => item(`${name}s`, name, new RegExp(`${name}Id="(\\d+)"`).exec(xf)[1]))
      .join('')
  );
}

test('cells keep their fonts, fills, borders and alignment, and runs their own fonts', async () => {
  const file = await oneSheet({
    defaults: { font: 'Arial', size: 10 },
    cells: { A1: '1', A2: 'Vout' },
    styles: {
      A1: { size: 14, color: '#ff0000', underline: true, fill: '#ffcc00', wrap: true, valign: 'middle', rotation: -45 },
      A2: { bold: true },
      C5: { borders: { top: { line: 'double', color: '#0000ff' } } },
    },
    runs: { A2: [{ text: 'V' }, { text: 'out', script: 'sub', bold: false }] },
  });
  const { A1, C5 } = file.cells();
  for (const piece of [
    '<u/>',
    'FFFF0000',
    'sz val="14"',
    '"Arial"',
    'FFFFCC00',
    'wrapText',
    'vertical="center"',
    'textRotation="135"',
  ])
    expect(styleXml(file, A1.style)).toContain(piece);
  expect(styleXml(file, C5.style)).toContain('<top style="double"><color rgb="FF0000FF"/>');
  expect(file.sheet()).toMatch(/<r><rPr><b\/>.*?<t>V<\/t><\/r><r><rPr><vertAlign val="subscript"\/><sz val="10"\/>/);
});

test('rows and columns keep their sizes, styles and hiding, to the ends of the grid', async () => {
  const file = await oneSheet({
    cells: { A1: '1' },
    defaults: { width: 70, height: 16 },
    widths: { B: 140 },
    heights: { 3: 40 },
    columnStyles: { C: { fill: '#eeeeee' }, D: { fill: '#eeeeee' } },
    rowStyles: { 2: { italic: true } },
    hiddenRows: ['4:4', '6:1048576'],
    hiddenColumns: ['H:XFD'],
    frozen: { rows: 1, columns: 0 },
    gridlines: false,
  });
  const xml = file.sheet();
  expect(xml).toContain('<sheetFormatPr defaultColWidth="10" defaultRowHeight="12" zeroHeight="1"/>');
  expect(xml).toMatch(
    /<col min="2" max="2" width="20" customWidth="1"\/><col min="3" max="4".*<col min="8" max="16384" width="10" hidden="1"/,
  );
  expect(xml).toContain(
    '<row r="3" ht="30" customHeight="1"></row><row r="4" hidden="1"></row><row r="5"></row></sheetData>',
  );
  expect(styleXml(file, /max="4".*?style="(\d+)"/.exec(xml)[1])).toContain('FFEEEEEE');
  expect(styleXml(file, /<row r="2" s="(\d+)"/.exec(xml)[1])).toContain('<i/>');
  expect([Object.keys(file.cells()), xml]).toEqual([['A1'], expect.stringMatching(/showGridLines="0".*ySplit="1"/)]);
});

test('lists and conditional formats are in the unit of their cells', async () => {
  const file = await oneSheet({
    cells: { A1: '5 mm' },
    dropDowns: [
      { range: 'A1', items: ['5 mm', '1 in ±1%'] },
      { range: 'B:B', items: ['steel, mild', 'brass'] },
      { range: 'C1', source: '$F$1:$F$3' },
      { range: 'D1', items: ['=A1'] },
    ],
    conditionalFormats: [
      { range: 'A1:A9', test: '>', values: ['1 in'], style: { fill: '#ff0000' } },
      { range: 'B2', test: 'contains', values: ['"x"'], style: { bold: true }, stop: true },
      { range: 'B3', test: 'formula', values: ['LOWEST(A1)>0'], style: { bold: true } },
    ],
  });
  const formulas = [...file.sheet().matchAll(/<formula1?>([^<]*)/g)].map(([, text]) => text);
  expect(formulas).toEqual([
    '((1*0.0254))/(0.001)',
    'ISNUMBER(SEARCH("x",B2))',
    '"5,25.4"',
    'Lists!$A$1:$A$2',
    '$F$1:$F$3',
  ]);
  expect(file.cells(2).A1.value).toBe('steel, mild');
  expect(file.losses).toEqual([expect.stringMatching('B3: A conditional'), expect.stringMatching('D1: A drop-down')]);
});

test('images and charts keep their places to the pixel', async () => {
  const { parts, losses } = await oneSheet({
    cells: { A1: '1', A2: '10', B1: '3 ±1', B2: '4', C1: '5' },
    media: { a: PIXEL },
    images: [{ anchor, media: 'a' }],
    charts: [
      { kind: 'sweep', anchor, series: [] },
      {
        kind: 'line',
        anchor: { ...anchor, cell: 'F1' },
        title: 'Gain <dB>',
        xAxis: { log: true },
        series: [
          { x: 'A1:A2', y: 'B1:B2' },
          { y: 'C1', role: 'limit' },
          { x: 'A1:A2', y: 'A1:A2', axis: 'right' },
        ],
      },
    ],
  });
  expect(parts['xl/drawings/drawing1.xml']).toMatch(
    /<xdr:col>2<\/xdr:col><xdr:colOff>38100<.*<xdr:ext cx="1905000" cy="952500"\/><xdr:pic>.*<xdr:col>5<.*graphicFrame/,
  );
  for (const piece of [
    'Gain &lt;dB&gt;',
    "<c:f>'My sheet'!$B$1:$B$2</c:f>",
    'logBase',
    'axPos val="r"',
    '<c:pt idx="1"><c:v>5<',
  ])
    expect(parts['xl/charts/chart1.xml']).toContain(piece);
  expect(losses).toEqual([expect.stringContaining('Excel lacks'), expect.stringContaining('without their bands')]);
});

test('what Excel would repair is left out, and listed', async () => {
  const file = await oneSheet({
    hidden: true,
    cells: { A2: 'a\u0000\uffff\ud800', A3: '1' },
    notes: { A1: 'x'.repeat(40_000) },
    styles: { A3: { format: '0;0;0;0;0' } },
    merges: ['B1:C2', 'C2:D3', 'E1:E1', 'B3:B4'],
    print: { header: 'x'.repeat(300) },
  });
  expect([/xx+/.exec(file.parts['xl/comments1.xml'])[0].length, file.cells().A2.value]).toEqual([
    32_767,
    'a_x0000__xFFFF__xD800_',
  ]);
  expect(file.sheet().match(/(?<=mergeCell ref=")[^"]*/g)).toEqual(['B1:C2', 'B3:B4']);
  expect(file.parts['xl/workbook.xml']).not.toContain('hidden');
  expect(file.losses.map((loss) => loss.split(': ')[0]).sort()).toEqual([
    'My sheet',
    'My sheet!A1',
    'My sheet!A3',
    'My sheet!C2:D3',
  ]);
});

test('a cell in the far corner of the grid is written, and only very many long rows are refused', async () => {
  expect(Object.keys((await oneSheet({ cells: { A1: '1', XFD5000: '=A1' } })).cells())).toEqual(['A1', 'XFD5000']);
  const cells = Object.fromEntries(Array.from({ length: 4000 }, (_, i) => [`XFD${i + 1}`, '1']));
  await expect(oneSheet({ cells })).rejects.toThrow('too far to the right');
});

describe('printed pages', () => {
  const CHECKED = { A1: '5 ±1', F1: '=SPEC(A1, 4.5, 9)', A40: 'end' };

  test('keep their set-up', async () => {
    const { sheet, names } = await oneSheet({
      print: {
        paper: 'A3',
        orientation: 'landscape',
        margins: { top: 25.4, right: 12.7, bottom: 0, left: 0 },
        fit: { wide: 1, tall: 0 },
        areas: ['A1:B2', 'D:E'],
        repeatRows: '1:2',
        repeatColumns: 'A:A',
        breaks: ['21:21', 'H:H'],
        header: '&CTitle',
        order: 'across',
      },
    });
    expect(sheet()).toMatch(
      /fitToPage="1".*right="0.5" top="1".*overThenDown" paperSize="8" orientation="landscape" fitToWidth="1" fitToHeight="0"/,
    );
    expect(sheet()).toMatch(/&amp;CTitle.*<brk id="20".*<brk id="7"/);
    expect(names).toEqual({
      '0!_xlnm.Print_Area': "'My sheet'!$A$1:$B$2,'My sheet'!$D:$E",
      '0!_xlnm.Print_Titles': "'My sheet'!$A:$A,'My sheet'!$1:$2",
    });
  });

  test('get nothing added where nothing varies', async () => {
    const { cells, parts } = await oneSheet({ cells: { A1: '5', A2: '=A1>4' } });
    expect([Object.keys(cells()), parts['xl/worksheets/sheet2.xml']]).toEqual([['A1', 'A2'], undefined]);
  });

  test('shrink rather than grow in number for the remarks', async () => {
    const { sheet, cells, parts } = await oneSheet({ cells: CHECKED, defaults: { width: 100 } });
    expect([cells().G1.value, cells().H1]).toEqual([expect.stringContaining('FAIL'), undefined]);
    expect([sheet(), parts['xl/comments1.xml']]).toEqual([
      expect.stringContaining('fitToWidth="1" fitToHeight="0"'),
      expect.stringContaining('Nominal values only'),
    ]);
  });

  test('of a sheet that was never set up are one across, as in Leeway', async () => {
    const { sheet } = await oneSheet({ cells: { A1: '1', B1: '2' }, widths: { A: 500, B: 500 } });
    expect(sheet()).toContain('orientation="landscape" fitToWidth="1" fitToHeight="0"');
  });

  test('of a long sheet say in the first row that it is nominal, where there is room', async () => {
    const { cells } = await oneSheet({ cells: { A1: '5 ±1', A40: 'end' } });
    expect([cells().B1.value, cells().A42.value]).toEqual(
      new Array(2).fill(expect.stringContaining('Nominal values only')),
    );
  });

  test('have no verdict behind a picture', async () => {
    const images = [{ anchor: { ...anchor, cell: 'G1' }, media: 'a' }];
    const { cells } = await oneSheet({ cells: CHECKED, defaults: { width: 100 }, media: { a: PIXEL }, images });
    expect([cells().G1, cells().J1.value]).toEqual([undefined, expect.stringMatching(/^F1: .*FAIL/)]);
  });

  test('name a failed check at their foot, though the print area leaves its verdict out', async () => {
    const { sheet } = await oneSheet({ cells: CHECKED, print: { areas: ['A1:F40'], footer: '&RPage &P' } });
    expect(sheet()).toContain('&amp;L&amp;08Nominal values only. FAIL in the worst case: F1.&amp;RPage &amp;P');
    expect(sheet()).not.toContain('fitTo');
  });

  test('take only the checks from a long table of results', async () => {
    const inputs = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`A${i + 1}`, '5 ±1']));
    const { names, cells } = await oneSheet({ cells: { ...CHECKED, ...inputs } });
    expect([names['1!_xlnm.Print_Area'], cells(2).A62.value, cells(2).H66.value]).toEqual([
      'Results!$A$64:$I$66',
      'My sheet!A60',
      'fail',
    ]);
  });
});
