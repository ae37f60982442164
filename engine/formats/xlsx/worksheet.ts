import { MAX_FILLED_CELLS } from '../../workbook/document/limits';
import { parseRange } from '../../workbook/sheet/places';
import { digitWidth, PIXELS_PER_POINT, usualWidth } from '../foreign/excel-codes';
import { damaged } from '../foreign/refusals';
import type { RichText, SheetDraft } from '../foreign/sheet-draft';
import { XmlCursor } from '../foreign/xml-cursor';
import type { XmlElement } from '../foreign/xml-element';
import { CellReader } from './cells';
import { readDrawing } from './drawings';
import type { Part } from './package';
import { readPrint } from './print';
import { readFormats, readLists } from './rules';
import { unescapeText } from './strings';
import type { XlsxStyles } from './styles';

/** By the name of its element. */
const LEFT_OUT = {
  hyperlink: 'hyperlinks',
  autoFilter: 'filters',
  sparkline: 'sparklines',
  scenario: 'scenarios',
  sheetProtection: 'sheet protection',
  picture: 'backgrounds',
  legacyDrawingHF: 'pictures in headers and footers',
};

/** Counts `</c>`, which only a cell with content has, so that too full a sheet is refused before any of it is built. */
function filledCellsIn(source: string): number {
  let count = 0;
  if (source.length > MAX_FILLED_CELLS * '<c><v>1</v></c>'.length)
    for (let at = source.indexOf('</c>'); at >= 0; at = source.indexOf('</c>', at + 4)) count++;
  return count;
}

function readLayout(root: XmlElement, sheet: SheetDraft, styles: XlsxStyles): void {
  const { geometry, book } = sheet;
  const { usualFont } = book.styles;
  const pixelsOf = (digits: number | undefined): number | undefined =>
    digits && Math.round(digits * digitWidth(usualFont));
  const usual = root.child('sheetFormatPr');
  geometry.columns.usual =
    pixelsOf(usual.number('defaultColWidth')) || usualWidth(usual.number('baseColWidth') ?? 8, usualFont);
  geometry.rows.usual = Math.round((usual.number('defaultRowHeight') || 15) * PIXELS_PER_POINT);
  if (usual.number('outlineLevelRow') || usual.number('outlineLevelCol')) book.leaveOut('outline groups', 0);
  for (const column of root.all('col').sort((a, b) => (a.number('min') ?? 0) - (b.number('min') ?? 0))) {
    const [first, last] = [Math.floor(column.number('min') ?? 0) - 1, Math.floor(column.number('max') ?? 0) - 1];
    geometry.columns.add({ first, last, pixels: pixelsOf(column.number('width')), isHidden: column.flag('hidden') });
    sheet.styles.ofColumns(first, last, styles.ofCell(column.number('style') ?? 0));
  }
  const view = root.child('sheetViews', 'sheetView');
  const pane = view.child('pane');
  if (pane.get('state')?.startsWith('frozen')) sheet.freeze(pane.number('ySplit') ?? 0, pane.number('xSplit') ?? 0);
  if (view.get('showGridLines') && !view.flag('showGridLines')) sheet.data.gridlines = false;
  for (const merge of root.child('mergeCells').children()) {
    const bounds = parseRange(merge.get('ref') ?? '');
    if (bounds) sheet.addMerge(bounds);
  }
}

function readTable(table: XmlElement, { data, book }: SheetDraft): void {
  const [name, bounds] = [table.get('displayName') ?? table.get('name'), parseRange(table.get('ref') ?? '')];
  if (!name || !bounds) return;
  book.tables.push({
    name,
    sheet: data.name,
    bounds,
    columns: table.all('tableColumn').map((column) => unescapeText(column.get('name') ?? '')),
    headerRows: table.number('headerRowCount') ?? 1,
    totalRows: table.number('totalsRowCount') ?? 0,
  });
  if (table.child('tableStyleInfo').get('name')) book.leaveOut('the colours of tables');
}

/** A thread is also written as a note, for older programs. */
function readNotes(part: Part, sheet: SheetDraft): void {
  const threaded = part.all('threadedComment').flatMap((threads) => threads.tree().children('threadedComment'));
  const notes = part.all('comments').flatMap((comments) => comments.tree().all('comment'));
  const inThreads = new Set(threaded.map((each) => each.get('ref')));
  for (const note of [...notes.filter((each) => !inThreads.has(each.get('ref'))), ...threaded]) {
    const runs = note.name === 'comment' ? note.all('t') : [note.child('text')];
    sheet.addNote(note.get('ref') ?? '', unescapeText(runs.map(({ text }) => text).join('')));
  }
}

/** Before Excel 2010, only a drawing of the old kind told of them. */
const controlsIn = (part: Part): number =>
  part
    .all('vmlDrawing')
    .flatMap(
      ({ bytes }) =>
        new TextDecoder().decode(bytes).match(/ObjectType="(Button|Checkbox|Drop|List|Radio|Scroll|Spin)"/g) ?? [],
    ).length;

function nameLeftOut(root: XmlElement, part: Part, { book }: SheetDraft): void {
  const objects = (name: string): number => new Set(root.all(name).map((each) => each.get('shapeId'))).size;
  const counts: [string, number][] = [
    ...Object.entries(LEFT_OUT).map(([name, kind]): [string, number] => [kind, root.all(name).length]),
    ['buttons and other controls', Math.max(objects('control'), controlsIn(part))],
    ['embedded objects', objects('oleObject')],
    ['pivot tables, whose last values are kept', part.all('pivotTable').length],
  ];
  for (const [kind, count] of counts) if (count > 0) book.leaveOut(kind, count);
}

export function readWorksheet(part: Part, sheet: SheetDraft, styles: XlsxStyles, strings: readonly RichText[]): void {
  const { book } = sheet;
  if (!part.bytes) throw damaged();
  const xml = new XmlCursor(part.bytes);
  book.expectCells(filledCellsIn(xml.source));
  const root = xml.tag();
  if (root.name !== 'worksheet' && root.name !== 'chartsheet') throw damaged();
  while (xml.nextChild(1)) {
    if (xml.name === 'sheetData') new CellReader(xml, sheet, styles, strings).read();
    else if (xml.name !== 'customSheetViews') root.content.push(xml.element());
  }
  readLayout(root, sheet, styles);
  for (const table of part.all('table')) readTable(table.tree(), sheet);
  readFormats(root, sheet, styles);
  readLists(root, sheet);
  readPrint(root, sheet);
  book.attempt('notes', () => readNotes(part, sheet));
  for (const drawing of part.all('drawing'))
    book.attempt('drawings', () => readDrawing(drawing, sheet, root.name === 'chartsheet'));
  if (root.name === 'chartsheet') sheet.data.gridlines = false;
  nameLeftOut(root, part, sheet);
}
