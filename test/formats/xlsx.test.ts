import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { summariseImport } from '../../engine/formats/import-summary';
import { readLeeway, writeLeeway } from '../../engine/formats/leeway';
import { readWorkbook } from '../../engine/formats/open';
import { bookOf } from '../workbook/support';
import { excelFile } from './excel-fixture';

describe('import', () => {
  const FILE = excelFile(
    [
      {
        name: 'Main',
        before:
          '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" state="frozen"/></sheetView></sheetViews><cols><col min="2" max="2" width="30" customWidth="1"/></cols>',
        after: '<mergeCells><mergeCell ref="A9:C9"/></mergeCells>',
        cells: {
          A1: { v: 0.1, style: 1 },
          B1: { f: 'A1*k&"A1"', v: '0.3A1', type: 'str', attributes: 't="shared" ref="B1:B2" si="0"' },
          C1: { f: 'A1:A2*10', v: 1, attributes: 't="array" ref="C1:C2"' },
          A2: 2,
          B2: { f: '', v: '6A1', type: 'str', attributes: 't="shared" si="0"' },
          C2: 20,
          A3: '10 mm',
          B3: '=not a formula',
          A4: { f: 'CUBEVALUE(1,1)', v: 0.44 },
          B4: { f: 'A2*2', v: 5 },
          C4: { f: '1/0', v: '#DIV/0!', type: 'e' },
          D4: { f: 'A2>1', v: 1, type: 'b' },
        },
      },
      { name: 'Data', state: 'hidden', cells: { A1: 3, A2: { f: 'k', v: 7 } } },
    ],
    {
      names:
        '<definedName name="k">Data!$A$1</definedName><definedName name="k" localSheetId="1">7</definedName><definedName name="_xlnm.Print_Area" localSheetId="0">Main!$A$1</definedName>',
      parts: { 'xl/vbaProject.bin': '' },
    },
  );

  test('keeps formulas, names and looks, and text stays text', async () => {
    const { data } = await readWorkbook('book.xlsx', FILE);
    expect(data.sheets[0]).toMatchObject({
      cells: {
        A1: '0.1',
        B2: '=A2*k&"A1"',
        C1: '=ARRAY(A1:A2*10, 2, 1)',
        A3: "'10 mm",
        B3: "'=not a formula",
        A4: '=STORED(0.44, "CUBEVALUE(1,1)")',
      },
      styles: { A1: { bold: true, fill: '#ffcc00', format: '0.00' } },
      merges: ['A9:C9'],
      frozen: { rows: 1, columns: 0 },
    });
    expect(data.sheets[0].widths.B).toBeGreaterThan(200);
    expect([data.names, data.sheets[1].names, data.sheets[1].hidden]).toEqual([{ k: 'Data!$A$1' }, { k: '7' }, true]);
    expect(readLeeway(Buffer.from(writeLeeway(data))).sheets[0].cells).toEqual(data.sheets[0].cells);
  });

  test("compares with Excel's values, and never passes one off as a result", async () => {
    const { data, imported } = await readWorkbook('book.xlsx', FILE);
    expect(summariseImport(bookOf(data).engine, imported)).toMatchObject({
      agreeing: 7,
      leftOut: ['macros'],
      differences: [
        { place: 'Main!A4', excel: '0.44', leeway: expect.stringMatching(/^no value .*stored for “CUBEVALUE/) },
        { place: 'Main!B4', excel: '5', leeway: '4' },
      ],
    });
  });

  function declaringSize(bytes, size) {
    const patched = Buffer.from(bytes);
    patched.writeUInt32LE(size, patched.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
    return patched;
  }
  // It does not compress, so 300 MB is a size that it could really unzip to.
  const noise = createHash('shake256', { outputLength: 4e5 }).digest();
  const padded = excelFile([{ name: 'S', cells: {} }], { parts: { 'xl/pad.xml': noise } });

  test.each([
    ['cut short', FILE.subarray(0, 900), 'damaged'],
    ['empty', new Uint8Array(), 'damaged'],
    ['oversized', declaringSize(padded, 3e8), '200 MB'],
    ['larger than it says', declaringSize(padded, 10), 'damaged'],
    [
      'too full',
      excelFile([{ name: 'S', cells: {} }], {
        parts: { 'xl/worksheets/sheet1.xml': `<worksheet>${'<c><v>1</v></c>'.repeat(2_000_100)}` },
      }),
      '2 million',
    ],
  ])('a file that is %s is refused', (_, bytes, advice) =>
    expect(readWorkbook('book.xlsx', bytes)).rejects.toThrow(advice),
  );
});
