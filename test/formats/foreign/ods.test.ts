import { expect, test } from 'vitest';
import { NameList } from '../../../engine/formats/foreign/name-list';
import { excelFormula } from '../../../engine/formats/ods/open-formula';
import { odsFile, opened } from './support';

const table = (rows, name = 'S') => `<table:table table:name="${name}">${rows}</table:table>`;
const row = (cells, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const cell = (attributes, text) =>
  `<table:table-cell ${attributes}>${text === undefined ? '' : `<text:p>${text}</text:p>`}</table:table-cell>`;
const number = (value, attributes = '') =>
  cell(`office:value-type="float" office:value="${value}" ${attributes}`, 'shown');
const read = (body, options) => opened(odsFile(body, options), 'a.ods');

test.each([
  ['of:=[.A1]+[$S.B$2]+[$Other.A1:.B2]', 'A1+B$2+Other!A1:B2'],
  ["of:=SUM([$'a.b''s'.A:.A];[.1:.2];[$Jan.A1:$Mar.A1])", "SUM('a.b''s'!A:A,1:2,'Jan:Mar'!A1)"],
  ["of:=['file:///x/p.ods'#$List.A1]+[.#REF!]+[$#REF!.A1]", "'[p.ods]List'!A1+#REF!+#REF!"],
  ['of:=IF([.A1]="a;[.B1]|~";{1;2|3;4};1E+3)', 'IF(A1="a;[.B1]|~",{1,2;3,4},1E+3)'],
  ['of:=SUM([.A1]~[.B1];[.A1:.C3]![.B2:.B9])', 'SUM((A1,B1),A1:C3 B2:B9)'],
  ['of:=CEILING(-2.5;1)+COM.MICROSOFT.CEILING(2;1)', 'CEILING.MATH(-2.5,1)+CEILING(2,1)'],
  ['of:=FDIST(1;2;3)+LEGACY.FDIST(1;2;3)+CHISQINV(0.5;2)', 'F.DIST(1,2,3,TRUE)+FDIST(1,2,3)+CHISQ.INV(0.5,2)'],
  [
    'of:=ROUND(MAX(1;2))+LOGNORMDIST(2;1)+LOGNORMDIST(2;0;1;0)',
    'ROUND(MAX(1,2),0)+LOGNORMDIST(2,1,1)+LOGNORM.DIST(2,0,1,0)',
  ],
  ['of:=INDIRECT("Data.A"&1)&"Data.A1"', 'INDIRECT("Data!A"&1)&"Data.A1"'],
  ["of:=$Other.k+$'My sheet'.k+$$k", "Other!k+'My sheet'!k+k"],
  ['oooc:=[.A1]', 'A1'],
  ['msoxl:=SUM(A1,B1)', 'SUM(A1,B1)'],
])('%s', (written, expected) => expect(excelFormula(written, 'S', new NameList())).toBe(expected));

test('each kind of value, in cells and rows that repeat', async () => {
  const { cells, summary } = await read(
    table(
      row(
        number(0.1, 'table:number-columns-repeated="2"') + '<table:covered-table-cell/>' + number(3),
        'table:number-rows-repeated="2"',
      ) +
        row(cell('table:number-columns-repeated="16384"'), 'table:number-rows-repeated="7"') +
        `<table:table-row-group>${row(
          cell('office:value-type="date" office:date-value="2024-03-01T06:00:00"', 'x') +
            cell('office:value-type="time" office:time-value="PT36H00M00S"', 'x') +
            cell('office:value-type="boolean" office:boolean-value="false"', 'x') +
            cell('office:value-type="percentage" office:value="0.05"', '5%') +
            cell('office:value-type="string"', '1<text:s text:c="2"/>&lt;<text:a>2</text:a>') +
            cell('table:formula="of:=SQRT(-1)" office:value-type="float" office:value="0"', 'Err:502') +
            number(1, 'table:formula="of:=[.A1]&lt;1"'),
        )}</table:table-row-group>`,
    ),
  );
  expect(cells).toEqual({
    A1: '0.1',
    B1: '0.1',
    D1: '3',
    A2: '0.1',
    B2: '0.1',
    D2: '3',
    A10: '45352.25',
    B10: '1.5',
    C10: 'FALSE',
    D10: '0.05',
    E10: '1  <2',
    F10: '=SQRT(-1)',
    G10: '=A1<1',
  });
  expect(summary).toMatchObject({ agreeing: 2, differences: [], leftOut: ['outline groups'] });
});

test('a name that is an address in the larger grid is changed, and is not read as that cell', async () => {
  const { data, cells, summary } = await read(
    table(row(number(5) + number(12, 'table:formula="of:=VIN1+VIN_1"'))) +
      `<table:named-expressions><table:named-range table:name="VIN1" table:base-cell-address="$S.$C$3" table:cell-range-address="$S.$A$1"/>
      <table:named-expression table:name="VIN_1" table:expression="of:=7"/></table:named-expressions>`,
  );
  expect([cells.B1, data.names]).toEqual(['=VIN_1_2+VIN_1', { VIN_1_2: 'S!$A$1', VIN_1: '7' }]);
  expect(summary).toMatchObject({ agreeing: 1, remarks: [expect.stringContaining('VIN1 is now VIN_1_2')] });
});

test('a style that runs to the end of the grid becomes that of its rows and columns, and frozen panes are kept', async () => {
  const styles =
    '<style:style style:name="y" style:family="table-cell"><style:table-cell-properties fo:background-color="#ffff00"/></style:style>';
  const items = Object.entries({
    VerticalSplitMode: 2,
    VerticalSplitPosition: 3,
    HorizontalSplitPosition: 9,
    ShowGrid: false,
  })
    .map(([name, value]) => `<config:config-item config:name="${name}">${value}</config:config-item>`)
    .join('');
  const settings = `<a><config:config-item-map-entry><config:config-item-map-entry config:name="S">${items}</config:config-item-map-entry></config:config-item-map-entry></a>`;
  const { data } = await read(
    table(
      '<table:table-column table:number-columns-repeated="16384"/>' +
        row(number(1) + cell('table:style-name="y" table:number-columns-repeated="16383"')) +
        row(cell('') + cell('table:style-name="y"'), 'table:number-rows-repeated="1048575"'),
    ),
    { styles, parts: { 'settings.xml': settings } },
  );
  const yellow = { fill: '#ffff00' };
  expect(data.sheets[0]).toMatchObject({ frozen: { rows: 3, columns: 0 }, gridlines: false });
  expect(['styles', 'rowStyles', 'columnStyles'].map((key) => data.sheets[0][key])).toEqual([
    { A1: { bold: false } },
    { 1: yellow },
    { B: yellow },
  ]);
});

test.each([
  ['2 million', table(row(number(1, 'table:number-columns-repeated="1000"'), 'table:number-rows-repeated="1000000"'))],
  ['outside the grid', table(row('', 'table:number-rows-repeated="1048576"') + row(number(1)))],
  ['damaged', table(row(number('1,5')))],
  ['damaged', table('') + table('', 's')],
  ['encrypted', '', { parts: { 'META-INF/manifest.xml': '<m><manifest:encryption-data/></m>' } }],
])('refused: %s', (words, body, options) => expect(read(body, options)).rejects.toThrow(words));
