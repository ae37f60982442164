import { expect, test } from 'vitest';
import { summariseImport } from '../../engine/formats/import-summary';
import { readXlsx } from '../../engine/formats/xlsx/read-xlsx';
import { bookOf } from '../workbook/support';
import { excelFile } from './excel-fixture';

const CELLS = {
  A1: 2,
  A2: { f: 'Friction(A1,"steel")*2', v: 0.5 },
  A3: { f: "'[1]Price list'!$B$2+A1", v: 12 },
  A4: { f: 'A2<=1', v: 1, type: 'b' },
  A5: { f: 'LEN("[1]a!b")', v: 6 },
};

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const relations = (...links) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links.map(([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATION}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
const LINKED = {
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets><sheet name="Sheet" sheetId="1" r:id="rId1"/></sheets><externalReferences><externalReference r:id="rId2"/></externalReferences></workbook>`,
  'xl/_rels/workbook.xml.rels': relations(
    ['worksheet', 'worksheets/sheet1.xml'],
    ['externalLink', 'externalLinks/externalLink1.xml'],
  ),
  'xl/externalLinks/externalLink1.xml': `<externalLink ${MAIN} xmlns:r="${RELATION}"><externalBook r:id="rId1"><sheetNames><sheetName val="Price list"/></sheetNames></externalBook></externalLink>`,
  'xl/externalLinks/_rels/externalLink1.xml.rels': relations(['externalLinkPath', 'prices.xlsx']),
};

async function imported(parts) {
  const { data, imported } = await readXlsx(
    excelFile([{ name: 'Sheet', cells: CELLS }], { parts: { ...LINKED, ...parts } }),
  );
  return { cells: data.sheets[0].cells, book: bookOf(data), imported };
}

test('a macro and a link keep their stored values, as traps that never count as agreeing', async () => {
  const { cells, book, imported: notes } = await imported({ 'xl/vbaProject.bin': 'x' });
  expect(cells.A2).toBe('=STORED(0.5, "Friction(A1,""steel"")*2", A1)');
  expect(cells.A3).toMatch(/^=STORED\(12, ".*", A1\)$/);
  expect(book.at('A2')).toMatchObject({ nominal: 0.5, acceptable: ['stored value'] });
  expect(book.at('A4').verdict).toBe('unknown');
  expect(summariseImport(book.engine, notes)).toMatchObject({ agreeing: 2, differences: { length: 2 } });
  book.set('A1', '2 ±0.1');
  expect([book.at('A2').error, book.at('A3').error]).toEqual(['#VALUE!', '#VALUE!']);
});

test('in a workbook with no macros, an unknown function stays an error', async () => {
  expect((await imported({})).book.at('A2').error).toBe('#NAME?');
});
