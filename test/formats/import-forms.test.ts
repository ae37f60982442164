import { describe, expect, test } from 'vitest';
import { describeImport } from '../../engine/formats/describe-import';
import { summariseImport } from '../../engine/formats/import-summary';
import { readWorkbook } from '../../engine/formats/open';
import { Engine } from '../../engine/workbook/engine';
import { cellsOf, excelFile } from './excel-fixture';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TABLE = {
  'xl/worksheets/_rels/sheet1.xml.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="t" Type="${RELATION}/table" Target="../tables/table1.xml"/></Relationships>`,
  'xl/tables/table1.xml':
    '<table xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" id="1" name="Parts" displayName="Parts" ref="A1:B4" totalsRowCount="1"><tableColumns count="2"><tableColumn id="1" name="Size"/><tableColumn id="2" name="Two up"/></tableColumns></table>',
};
const array = (f, v, ref) => ({ f, v, attributes: `t="array" ref="${ref}"` });

describe("Excel's other kinds of reference", () => {
  const doubled = (v) => ({ f: 'Parts[[#This Row],[Size]]*2', v });
  const rows = [
    ['Size', 'Two up'],
    [1, doubled(2), array('A2:A3*3', 3, 'C2:C3'), { f: 'first+1', v: 2 }],
    [2, doubled(4), 6, { f: 'first+1', v: 3 }, array('(A2:A3+1)*5', 10, 'E3')],
    ['Total', { f: 'SUM(Parts[Two up])', v: 6 }],
  ];
  const users = [
    [{ f: 'SUM(Parts[[Size]:[Two up]])', v: 9 }],
    [{ f: 'Parts[[#Totals],[Two up]]&"Parts[Size]"', v: '6Parts[Size]', type: 'str' }],
    [{ f: "SUM(_xlfn.ANCHORARRAY('My parts'!C2))", v: 9 }],
    [{ f: 'SUM(sizes)', v: 3 }],
    [{ f: 'COUNTA(Parts[#All])', v: 8 }],
    [array("SUM('My parts'!A2:A3^2)", 5, 'A6')],
  ];
  const FILE = excelFile(
    [
      {
        name: 'My parts',
        cells: cellsOf(rows),
        after: `<tableParts xmlns:r="${RELATION}"><tablePart r:id="t"/></tableParts>`,
      },
      { name: 'Users', cells: cellsOf(users) },
    ],
    {
      names: `<definedName name="sizes">Parts[Size]</definedName><definedName name="first">'My parts'!$A1</definedName>`,
      parts: TABLE,
    },
  );

  test('give the values that Excel stored', async () => {
    const { data, imported } = await readWorkbook('book.xlsx', FILE);
    expect(summariseImport(new Engine(data), imported)).toMatchObject({ agreeing: 14, differences: [] });
    expect(data.sheets[0].cells).toMatchObject({ B3: '=$A3*2', B4: '=SUM($B$2:$B$3)' });
    expect(data.sheets[1].cells.A6).toBe("=ARRAY(SUM('My parts'!A2:A3^2), 1, 1)");
  });
});

test('the summary tells a different value from none, on either side', () => {
  const data = { sheets: [{ name: 'S', cells: { A1: '=1', A2: '=2', A3: '=CUBEVALUE(1,1)', A4: '=4' } }], names: {} };
  const stored = [1, 7, undefined, undefined].map((value, row) => ({
    cell: { sheet: 0, row, col: 0 },
    value,
    isError: false,
  }));
  expect(describeImport(summariseImport(new Engine(data), { stored, leftOut: [], remarks: [] }))).toEqual([
    '1 of 3 formulas agree with the values that Excel stored.',
    'Different: 1. Not computed: 1.',
    'Formulas with no stored value to compare with: 1.',
  ]);
});

describe('decimal marks', () => {
  const read = (text) => readWorkbook('parts.csv', Buffer.from(text));

  test.each(['a,1.250,"1,2"', '1.2;1,250'])('a list or a revision does not make thousands of %s', (text) =>
    expect(read(text)).rejects.toThrow('decimal comma or a decimal point'),
  );

  test.each([
    ['a,1.250,"1,2"\nb,0.5', '1.250'],
    ['1.2;1,250\n1.3;0,5', '1.250'],
    ['0,5;1.250', '1250'],
    ['a;-,5', '-0.5'],
  ])('%j', async (text, entry) => expect((await read(text)).data.sheets[0].cells.B1).toBe(entry));

  test('two columns of whole numbers with no heading get a remark', async () => {
    expect((await read('25,4\n13\n-12,5\n')).imported.remarks).toEqual([expect.stringContaining('sep=;')]);
    expect((await read('sep=;\n25,4\n13\n')).data.sheets[0].cells).toEqual({ A1: '25.4', A2: '13' });
    expect((await read('x,y\n25,4\n')).imported.remarks).toEqual([]);
  });
});

test.each([
  ['parts.csv', Buffer.from("'(12.5),12.5-,'２５.４,-3,(a),２５.４"), 'Sheet1!A1, Sheet1!B1, Sheet1!C1.'],
  ['book.xlsx', excelFile([{ name: 'S', cells: cellsOf([[1, '1.5', '−2', '0,5', 'M6']]) }]), 'S!B1, S!C1, S!D1.'],
])('text that looks like a number is pointed out in %s', async (name, bytes, places) => {
  expect((await readWorkbook(name, bytes)).imported.remarks).toEqual([expect.stringContaining(places)]);
});
