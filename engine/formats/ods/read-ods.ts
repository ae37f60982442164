import type { Archive } from '../foreign/archive';
import { MovingFormula } from '../foreign/excel-syntax';
import { damaged, encrypted } from '../foreign/refusals';
import type { SheetDraft } from '../foreign/sheet-draft';
import { REMARKS, WorkbookDraft } from '../foreign/workbook-draft';
import { parseXml, XmlCursor } from '../foreign/xml-cursor';
import { XmlElement } from '../foreign/xml-element';
import { readDrawn } from './drawings';
import { excelFormula } from './open-formula';
import { readPrint } from './print';
import { boundsIn, excelReference } from './references';
import { readFormats, readList } from './rules';
import { OdsStyles } from './styles';
import { TableReader } from './table';

const FROZEN = '2';
const PATTERNS = 'It was set to read criteria as regular expressions. Leeway reads them as Excel does, with * and ?.';
/** By the name of its element. */
const LEFT_OUT = {
  'data-pilot-table': 'pivot tables, whose last values are kept',
  filter: 'filters',
  sparkline: 'sparklines',
  scenario: 'scenarios',
};

function readNames(body: XmlElement, tables: readonly TableReader[], book: WorkbookDraft): void {
  const inOwner = (owner: XmlElement, sheet?: SheetDraft): { definition: XmlElement; sheet?: SheetDraft }[] =>
    [...owner.child('named-expressions').children(), ...owner.child('database-ranges').children()]
      .filter((definition) => definition.get('name')?.startsWith('__Anonymous') === false)
      .map((definition) => ({ definition, sheet }));
  const names = [...inOwner(body), ...tables.flatMap(({ root, sheet }) => inOwner(root, sheet))];
  book.names.declare(names.map(({ definition }) => definition.get('name') ?? ''));
  for (const { definition, sheet } of names) {
    const range = definition.get('cell-range-address');
    const fixed = definition.get('target-range-address')?.replace(/\.\$?([A-Z]+)\$?(\d+)(?=:|$)/g, '.$$$1$$$2');
    const meaning =
      (range ?? fixed)
        ? excelReference(range ?? fixed ?? '')
        : excelFormula(definition.get('expression') ?? '', undefined, book.names);
    const { top = 0, left = 0 } = boundsIn(definition.get('base-cell-address')).at(0) ?? {};
    book.names.add(definition.get('name') ?? '', new MovingFormula(meaning).movedBy(-top, -left), sheet);
  }
}

function readViews(settings: XmlElement, book: WorkbookDraft): void {
  const view = settings.first('config-item-map-entry');
  const itemOf = (owner: XmlElement, name: string): string | undefined =>
    owner.children('config-item').find((item) => item.get('name') === name)?.text;
  const entries = view.all('config-item-map-entry');
  for (const sheet of book.sheets) {
    const own = entries.find((entry) => entry.get('name') === sheet.data.name) ?? XmlElement.NONE;
    const frozen = (axis: string): number =>
      itemOf(own, `${axis}SplitMode`) === FROZEN ? Number(itemOf(own, `${axis}SplitPosition`)) : 0;
    sheet.freeze(frozen('Vertical'), frozen('Horizontal'));
    if ((itemOf(own, 'ShowGrid') ?? itemOf(view, 'ShowGrid')) === 'false') sheet.data.gridlines = false;
  }
  if (settings.all('config-item').some((item) => item.get('name') === 'AutoCalculate' && item.text === 'false'))
    book.remarks.add(REMARKS.manual);
}

function finishSheet(table: TableReader, body: XmlElement, styles: OdsStyles, archive: Archive): void {
  const { root, sheet, drawn, validated } = table;
  const { book, data } = sheet;
  for (const formula of sheet.formulas) formula.text = excelFormula(formula.text, data.name, book.names);
  if (styles.properties('table', root.get('style-name'))('table', 'display') === 'false') data.hidden = true;
  if (root.flag('protected')) book.leaveOut('sheet protection');
  readFormats(root, sheet, styles);
  for (const rule of body.child('content-validations').children()) {
    const ranges = validated.get(rule.get('name') ?? '');
    if (ranges) readList(rule, ranges, sheet);
  }
  readPrint(root, sheet, styles);
  for (const each of [...root.children('shapes').map((element) => ({ element, row: 0, col: 0 })), ...drawn])
    book.attempt('drawings', () => readDrawn(each, sheet, archive));
}

/** Returns what the spreadsheet holds besides its sheets. */
function readContent(xml: XmlCursor, styles: OdsStyles, book: WorkbookDraft, tables: TableReader[]): XmlElement {
  while (xml.nextChild(1) && xml.name !== 'body') styles.add(xml.element());
  const body = xml.nextChild(2) ? xml.tag() : XmlElement.NONE;
  if (body.name !== 'spreadsheet') throw damaged();
  while (xml.nextChild(3)) {
    if (xml.name !== 'table') body.content.push(xml.element());
    // The cells that were last read from another file are kept as a sheet of this kind.
    else if (/^'.*'#/.test(xml.attribute('name') ?? '')) book.leaveOut('links to other files', 0);
    else tables.push(new TableReader(xml, book.addSheet(xml.attribute('name')), styles));
  }
  return body;
}

function nameLeftOut(body: XmlElement, tables: readonly TableReader[], source: string, book: WorkbookDraft): void {
  for (const [name, kind] of Object.entries(LEFT_OUT)) {
    const count = [body, ...tables.map(({ root }) => root)].flatMap((owner) => owner.all(name)).length;
    if (count > 0) book.leaveOut(kind, count);
  }
  if (source.includes('<text:a ')) book.leaveOut('hyperlinks', 0);
  if (source.includes('style:condition="cell-content') && !source.includes('calcext:condition'))
    book.leaveOut('conditional formats of OpenOffice', 0);
}

export function readOds(archive: Archive): WorkbookDraft {
  const treeOf = (path: string): XmlElement => {
    const bytes = archive.get(path);
    return bytes?.length ? parseXml(bytes) : XmlElement.NONE;
  };
  const book = new WorkbookDraft('LibreOffice');
  const styles = new OdsStyles(book);
  if (treeOf('meta-inf/manifest.xml').first('encryption-data').exists) throw encrypted();
  for (const list of treeOf('styles.xml').children()) styles.add(list);
  const tables: TableReader[] = [];
  const xml = new XmlCursor(archive.get('content.xml') ?? new Uint8Array());
  const body = readContent(xml, styles, book, tables);
  readNames(body, tables, book);
  for (const table of tables) finishSheet(table, body, styles, archive);
  book.attempt('views', () => readViews(treeOf('settings.xml'), book));

  const calculation = body.child('calculation-settings');
  const hasPattern = ({ formulas }: SheetDraft): boolean => formulas.some(({ text }) => /"[^"]*\.[*+]/.test(text));
  if (calculation.flag('precision-as-shown')) book.remarks.add(REMARKS.asShown);
  if (calculation.get('use-regular-expressions') !== 'false' && book.sheets.some(hasPattern))
    book.remarks.add(PATTERNS);
  if ([...archive.keys()].some((path) => /^(basic|scripts)\/.+\/(?!script-l)./.test(path))) book.leaveOut('macros', 0);
  nameLeftOut(body, tables, xml.source, book);
  return book;
}
