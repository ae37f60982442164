import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MovingFormula } from '../../../engine/formats/foreign/excel-syntax';
import { excelFile, MAIN, RELATION, relations } from '../excel-fixture';
import { showcase } from './showcase';
import { opened, openedCells } from './support';

const withSheet = (xml, parts) => openedCells({}, { parts: { 'xl/worksheets/sheet1.xml': xml, ...parts } });
const eachPart = (change) =>
  zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(showcase())).map(([name, bytes]) => [
        name,
        name.endsWith('png') ? bytes : change(strFromU8(bytes)),
      ]),
    ),
  );

test.each([
  [
    'in the strict form',
    (xml) =>
      strToU8(xml.replaceAll('schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument')),
  ],
  ['with a prefix on every element', (xml) => strToU8(xml.replace(/<(\/?)(\w+[ />])/g, '<$1x:$2'))],
  ['in UTF-16', (xml) => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${xml}`, 'utf16le')],
  [
    'laid out, with comments',
    (xml) => strToU8(xml.replace(/<(c|row|sheet|xf) (\w+)="(\w+)"/g, "\r\n <!-- <c> --><$1\r\n $2 = '$3'")),
  ],
])('a workbook reads the same %s', async (_, change) =>
  expect((await opened(eachPart(change))).data).toEqual((await opened(showcase())).data),
);

test('cells with no address follow one another, and text is unescaped', async () => {
  const { cells } = await withSheet(
    `<worksheet><sheetData><row r="2"><c><v>1.10</v></c><c/><c t="d"><v>1900-03-01T12:00:00Z</v></c></row>
    <row><c t="inlineStr"><is><t>a_x000D_&#10;<![CDATA[<b>]]>_x005F_x0041_</t><rPh><t>sound</t></rPh></is></c><c t="e"><v>#N/A</v></c><c><v/></c></row></sheetData></worksheet>`,
  );
  expect(cells).toEqual({ A2: '1.1', C2: '61.5', A3: 'a\n<b>_x0041_', B3: '=#N/A' });
});

test('a shared formula moves its references, and nothing that looks like one', () =>
  expect(new MovingFormula(`A1+$A$1+'A1'!A$1:B2+LOG10(A:A)+1:1+1E1+"A1"+T[A1]+ZZZ1+Q1x+[1]S!$A1`).movedBy(2, 1)).toBe(
    `B3+$A$1+'A1'!B$1:C4+LOG10(B:B)+3:3+1E1+"A1"+T[A1]+ZZZ1+Q1x+[1]S!$A3`,
  ));

test('a formula that is lost is an error, and never its stored value', async () => {
  const { book, summary } = await openedCells({
    A1: { f: '', v: 5, attributes: 't="shared" si="3"' },
    A2: { f: '1+1', v: 'NaN' },
  });
  expect([book.at('A1').error, book.at('A2').nominal, summary.uncompared]).toEqual(['#NAME?', 2, 1]);
});

test('a formula that spills is written once, with the operators that Excel shows', async () => {
  const { cells, summary } = await openedCells({
    A1: 1,
    A2: 2,
    B1: { f: '_xlfn.LET(_xlpm.x,A1:A2,_xlpm.x*2)', v: 2, attributes: 't="array" ref="B1:B2"', spills: true },
    B2: 4,
    C2: { f: 'SUM(_xlfn.ANCHORARRAY(B1))+_xlfn.STDEV.S(1,1)+_xlfn.SINGLE(A1:A2)', v: 8 },
  });
  expect(cells).toEqual({ A1: '1', A2: '2', B1: '=LET(x,A1:A2,x*2)', C2: '=SUM(B1#)+STDEV.S(1,1)+@A1:A2' });
  expect(summary).toMatchObject({ agreeing: 3, differences: [] });
});

test('names that Leeway cannot have are changed, in formulas too', async () => {
  const names = '<definedName name="T°max?">S!$A$1</definedName><definedName name="twice">[0]!T°max?*2</definedName>';
  const { data, summary } = await openedCells({ A1: 2, A2: { f: 'T°max?+twice', v: 6 } }, { names });
  expect([data.names, summary.agreeing]).toEqual([{ T_max: 'S!$A$1', twice: 'T_max*2' }, 1]);
});

test('dates that count from 1904 are moved, and other numbers are not', async () => {
  const styles = `<styleSheet><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="46"/></cellXfs></styleSheet>`;
  const { cells, summary } = await openedCells(
    { A1: { v: 0, style: 1 }, A2: { v: 1.5, style: 2 }, A3: { f: 'A1+A2', v: 1.5, style: 1 } },
    { settings: '<workbookPr date1904="1"/>', parts: { 'xl/styles.xml': styles } },
  );
  expect([cells.A1, cells.A2, summary.agreeing, summary.remarks.length]).toEqual(['1462', '1.5', 1, 1]);
});

test('the zeros of a program that cannot calculate are no stored values', async () => {
  const { cells, summary } = await openedCells(
    { A1: { f: '1+1', v: 0 }, A2: { f: 'Friction(1)', v: 0 }, A3: { f: '1/0' } },
    { settings: '<calcPr fullCalcOnLoad="1"/>' },
  );
  expect([cells.A2, summary.uncompared, summary.differences.length]).toEqual(['=Friction(1)', 2, 1]);
});

test('a chart sheet becomes a sheet with its chart, and a macro sheet keeps its place among the names', async () => {
  const parts = unzipSync(showcase());
  const sheets = ['Macro', 'Plot', 'Main'].map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join('');
  const { data } = await opened(
    excelFile([{ name: 'Main', cells: {} }], {
      parts: {
        'xl/workbook.xml': `<workbook><sheets>${sheets}</sheets><definedNames><definedName name="k" localSheetId="2">1</definedName></definedNames></workbook>`,
        'xl/_rels/workbook.xml.rels': relations([
          ['xlMacrosheet', 'm.xml'],
          ['chartsheet', 'p.xml'],
          ['worksheet', 'worksheets/sheet1.xml'],
        ]),
        'xl/p.xml': `<chartsheet ${MAIN} xmlns:r="${RELATION}"/>`,
        'xl/_rels/p.xml.rels': relations([['drawing', 'd.xml']]),
        'xl/d.xml': '<wsDr><absoluteAnchor><graphicFrame><chart r:id="r0"/></graphicFrame></absoluteAnchor></wsDr>',
        'xl/_rels/d.xml.rels': relations([['chart', 'c.xml']]),
        'xl/c.xml': parts['xl/charts/chart1.xml'],
      },
    }),
  );
  expect(data.sheets).toMatchObject([
    { name: 'Plot', charts: [{ title: 'Response' }] },
    { name: 'Main', names: { k: '1' } },
  ]);
});

test('styles over whole columns and long tables are not kept cell by cell', async () => {
  const rows = Array.from({ length: 6000 }, (_, row) => `<row><c s="${Number(row > 0)}"><v>1</v></c></row>`).join('');
  const { styles, columnStyles, widths } = await withSheet(
    `<worksheet><cols><col min="2" max="16384" width="20" style="1"/></cols><sheetData>${rows}</sheetData></worksheet>`,
  );
  expect([styles, columnStyles.A.fill]).toEqual([{ A1: { bold: false } }, '#ffcc00']);
  expect([columnStyles, widths].map((table) => Object.keys(table).length)).toEqual([53, 52]);
});

test('theme colours take their tint, and a damaged drawing is named and keeps nothing shut', async () => {
  const { styles, frozen, summary } = await withSheet(
    '<worksheet><sheetViews><sheetView><pane ySplit="2" state="frozen"/></sheetView></sheetViews><sheetData><row><c s="0"><v>1</v></c></row></sheetData></worksheet>',
    {
      'xl/_rels/workbook.xml.rels': relations([
        ['worksheet', 'worksheets/sheet1.xml'],
        ['styles', 'styles.xml'],
        ['theme', 't.xml'],
      ]),
      'xl/t.xml':
        '<theme><themeElements><clrScheme><accent1><srgbClr val="4F81BD"/></accent1></clrScheme></themeElements></theme>',
      'xl/styles.xml':
        '<s><fills><fill><patternFill patternType="solid"><fgColor theme="4" tint="0.7999"/></patternFill></fill></fills><cellXfs><xf/></cellXfs></s>',
      'xl/worksheets/_rels/sheet1.xml.rels': relations([['drawing', 'd.xml']]),
      'xl/worksheets/d.xml': '<wsDr><a></wsDr>',
    },
  );
  expect([styles.A1, frozen.rows, summary.leftOut]).toEqual([
    { fill: '#dce6f2' },
    2,
    ['drawings that could not be read'],
  ]);
});

test('centring across a selection is named among what is left out', async () => {
  const { summary } = await withSheet(
    '<worksheet><sheetData><row><c s="1"><v>1</v></c></row></sheetData></worksheet>',
    {
      'xl/_rels/workbook.xml.rels': relations([
        ['worksheet', 'worksheets/sheet1.xml'],
        ['styles', 'styles.xml'],
      ]),
      'xl/styles.xml': '<s><cellXfs><xf/><xf><alignment horizontal="centerContinuous"/></xf></cellXfs></s>',
    },
  );
  expect(summary.leftOut).toEqual(['centring across a selection']);
});

test('a changed digit in a part that is not compressed is found by its checksum', async () => {
  const bytes = Buffer.from(zipSync(unzipSync(excelFile([{ name: 'S', cells: { A1: 12_345 } }])), { level: 0 }));
  expect((await opened(bytes)).cells.A1).toBe('12345');
  bytes.write('9', bytes.indexOf('12345'));
  await expect(opened(bytes)).rejects.toThrow('damaged');
});
