import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { summariseImport } from '../../../engine/formats/import-summary';
import { readWorkbook } from '../../../engine/formats/open';
import { bookOf } from '../../workbook/support';
import { excelFile } from '../excel-fixture';

export const fixture = (name) => readFileSync(`test/formats/foreign/fixtures/${name}`);

export async function opened(bytes, name = 'book.xlsx') {
  const { data, imported } = await readWorkbook(name, bytes);
  const book = bookOf(data);
  return { data, ...data.sheets[0], book, summary: summariseImport(book.engine, imported) };
}

export const openedCells = (cells, options) => opened(excelFile([{ name: 'S', cells }], options));

/** An .ods file with this in its spreadsheet. */
export function odsFile(body, { styles = '', parts = {} } = {}) {
  const content = `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${body}</office:spreadsheet></office:body></office:document-content>`;
  return zipSync(
    Object.fromEntries(Object.entries({ 'content.xml': content, ...parts }).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
