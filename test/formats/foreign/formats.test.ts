import { describe, expect, test } from 'vitest';
import { readLeeway, writeLeeway } from '../../../engine/formats/leeway';
import { PNG, showcase } from './showcase';
import { fixture, opened } from './support';

describe.each([
  ['showcase.xlsx', showcase()],
  ['showcase.ods', fixture('showcase.ods')],
  ['showcase.xls', fixture('showcase.xls')],
  ['protected.xls', fixture('protected.xls')],
])('%s', (name, bytes) => {
  test('has its formulas, and they give their stored values', async () => {
    const { data, cells, summary } = await opened(bytes, name);
    expect(summary).toMatchObject({ agreeing: 18, differences: [] });
    expect(cells).toMatchObject({
      C1: "'10 mm",
      D1: '45000',
      E1: 'two  spaces\nΩ',
      A3: '2.5',
      B4: `=A4*gain+'It''s here'!$A3&""`,
      C2: '=ARRAY(A2:A4*2, 3, 1)',
      D2: '=SUM(@A2:A4*@A2:A4)',
      D4: '=Main!C4*2',
      A6: '=-A3^2-(A2-(A3-A4))*50%',
      B6: '=SUMPRODUCT({1,2;3,4},{1,0;0,1})+COUNT(F:F)',
      C6: '=IF(A2>=1,"say ""A1""; [x]",)&CHOOSE(2,"a","b")',
      B7: '=SUM((A2,A4))+NORMSDIST(0)+MROUND(7,5)',
    });
    expect(cells.C3).toBeUndefined();
    expect(data.names).toEqual({ gain: '5*2' });
    expect(data.sheets[1]).toMatchObject({ name: "It's here", hidden: true, names: { rate: "'It''s here'!$A$1" } });
  });

  test('has its looks, and names what it leaves out', async () => {
    const { data, summary, styles, charts, widths } = await opened(bytes, name);
    expect(styles.A1).toEqual({
      font: 'Courier New',
      size: 14,
      bold: true,
      underline: true,
      color: '#ff0000',
      fill: '#ffff00',
      align: 'center',
      valign: 'top',
      wrap: true,
      borders: { left: { line: 'medium', color: '#0000ff' }, bottom: { line: 'double' } },
    });
    expect(data.sheets[0]).toMatchObject({
      styles: { A2: { format: '0.000" mm"' } },
      runs: { B1: [{ text: 'V' }, { text: 'out', script: 'sub' }] },
      defaults: { font: 'Arial', size: 10, height: 17 },
      heights: { 6: 40 },
      columnStyles: { G: { fill: '#ffff00' } },
      hiddenColumns: ['E:E'],
      hiddenRows: ['7:7'],
      merges: ['A9:C10'],
      dropDowns: [
        { range: 'F2:F3', items: ['steel', '6061-T6', '2'] },
        { range: 'F4', source: '$A$2:$A$4' },
      ],
      conditionalFormats: [
        {
          range: 'A2:A4',
          test: 'between',
          values: ['0', 'C2'],
          style: { bold: true, color: '#ff0000', fill: '#00ff00' },
        },
      ],
      print: {
        paper: 'A3',
        orientation: 'landscape',
        fit: { wide: 1, tall: 2 },
        margins: { left: 12.7, top: 25.4 },
        areas: ['A1:F9'],
        repeatRows: '1:1',
        footer: '&RPage &P',
        gridlines: true,
      },
      images: [{ anchor: { cell: 'H21', height: 85 }, media: 'image1' }],
      media: { image1: `data:image/png;base64,${PNG.toString('base64')}` },
      notes: { H39: 'Mind the gap' },
    });
    expect(widths.B / 210).toBeCloseTo(1, 0.8);
    expect(JSON.parse(JSON.stringify(charts).replaceAll('$', ''))).toMatchObject([
      {
        kind: 'line',
        title: 'Response',
        anchor: { cell: 'H27' },
        series: [{ nameCell: 'Main!A1', x: 'Main!A2:A4', y: 'Main!B2:B4' }],
        xAxis: { title: 'Load', log: true, min: 0.1 },
        yAxis: { title: 'Drop', max: 50 },
      },
    ]);
    expect(summary.leftOut).toEqual(['pie charts (1)', 'text boxes, whose text is kept in notes (1)']);
    expect(readLeeway(Buffer.from(writeLeeway(data)))).toEqual(data);
  });
});

test('a file is read by its content, whatever its ending', async () => {
  for (const [bytes, name] of [
    [fixture('showcase.xls'), 'a.xlsx'],
    [fixture('showcase.ods'), 'a.xls'],
    [showcase(), 'a.ods'],
    [showcase(), 'A.XLSM'],
  ])
    expect((await opened(bytes, name)).cells.A1).toBe('Title');
});

function renamed(from, to) {
  const bytes = fixture('showcase.xls');
  const at = bytes.indexOf(from, 0, 'utf16le');
  bytes.write(to, at, 'utf16le');
  bytes.writeUInt16LE(2 * to.length + 2, at + 64);
  return bytes;
}

function withAnotherPassword() {
  const bytes = fixture('protected.xls');
  bytes[bytes.indexOf('2f003600010001000100', 0, 'hex') + 10] ^= 1;
  return bytes;
}

test.each([
  ['an encrypted .xlsx file', renamed('Workbook', 'EncryptedPackage'), 'remove its password'],
  ['an encrypted .xls file', withAnotherPassword(), 'remove its password'],
  ['a document', renamed('Workbook', 'WordDocument'), 'not a workbook'],
  ['one that is cut short', fixture('showcase.xls').subarray(0, 5000), 'damaged'],
  ['a web page', Buffer.from('<html><table>'), 'a web page'],
  ['a table as text', Buffer.from('a\tb\r\n1\t2'), 'the ending .csv'],
])('%s is refused', (_, bytes, advice) => expect(opened(bytes, 'a.xls')).rejects.toThrow(advice));
