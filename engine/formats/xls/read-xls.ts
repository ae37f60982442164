import { addChart, WHOLE_SHEET } from '../foreign/charts';
import { takePrintName } from '../foreign/print-names';
import { damaged, encrypted, unsupported } from '../foreign/refusals';
import type { RichText, SheetDraft } from '../foreign/sheet-draft';
import { REMARKS, WorkbookDraft } from '../foreign/workbook-draft';
import { CELL_RECORDS, CellReader, type Globals } from './cells';
import { chartOf } from './chart';
import { openCompoundFile } from './compound-file';
import { DRAWING_RECORDS, DrawingReader, picturesIn } from './drawings';
import { readFormula } from './formula';
import { readLayout, readPrint } from './layout';
import { Links } from './links';
import { unscrambled } from './protection';
import { BOF, EOF, Records, RecordSet, type BiffRecord } from './records';
import { readFormats, readLists } from './rules';
import { XlsStyles } from './styles';

const [CALCULATION, PRECISION, PROTECTION, DATES, LOCK, SHEET] = [0x0d, 0x0e, 0x12, 0x22, 0x2f, 0x85];
const [PICTURES, STRINGS, CUSTOM_VIEW, END_OF_VIEW] = [0xeb, 0xfc, 0x1aa, 0x1ab];
const EXCEL_97 = 0x600;
const [WORKSHEET, CHART_SHEET] = [0, 2];
/** By the number of its record. */
const LEFT_OUT = new Map([
  [0x9d, 'filters'],
  [0xaf, 'scenarios'],
  [0xb0, 'pivot tables, whose last values are kept'],
  [0x1b8, 'hyperlinks'],
  [0x87a, 'conditional formats newer than Excel 2003'],
]);

function streamOf(entries: ReadonlyMap<string, () => Uint8Array>): Uint8Array {
  if (entries.has('encryptedpackage')) throw encrypted();
  const stream = (entries.get('workbook') ?? entries.get('book'))?.();
  if (!stream) throw damaged();
  const records = new Records(stream);
  if (records.nextIf(BOF)?.short() !== EXCEL_97) throw unsupported('from Excel 95 or earlier');
  const lock = records.restOfPart().find(({ id }) => id === LOCK);
  return lock ? unscrambled(stream, lock) : stream;
}

function stringsIn(record: BiffRecord | undefined, styles: XlsStyles): RichText[] {
  const strings: RichText[] = [];
  for (const count = record?.skip(4).long() ?? 0; record?.left && strings.length < count;) {
    const [letters, flags] = [record.short(), record.byte()];
    const [changes, sounds] = [flags & 8 ? record.short() : 0, flags & 4 ? record.long() : 0];
    strings.push(styles.richText(record.letters(letters, flags & 1), record, changes));
    record.skip(sounds);
  }
  return strings;
}

function readWorksheet(records: Records, sheet: SheetDraft, index: number, globals: Globals): void {
  const { book } = sheet;
  const cells = new CellReader(records, sheet, index, globals);
  const drawing = new DrawingReader(sheet, globals);
  const rest = new RecordSet();
  for (let record = records.next(); record.id !== EOF; record = records.next()) {
    if (CELL_RECORDS.has(record.id)) cells.read(record);
    else if (DRAWING_RECORDS.has(record.id)) book.attempt('drawings', () => drawing.add(record));
    else if (record.id === BOF) drawing.addChart(records.restOfPart());
    else if (record.id === CUSTOM_VIEW) while (records.next().id !== END_OF_VIEW);
    else rest.add(record);
  }
  book.attempt('settings', () => readLayout(rest, sheet, globals.styles));
  book.attempt('settings', () => readPrint(rest, sheet));
  book.attempt('conditional formats', () => readFormats(rest, sheet, index, globals));
  book.attempt('lists', () => readLists(rest, sheet, index, globals));
  book.attempt('drawings', () => drawing.finish());
  for (const [id, kind] of LEFT_OUT) if (rest.one(id)) book.leaveOut(kind, rest.all(id).length);
  if (rest.one(PROTECTION)?.short()) book.leaveOut('sheet protection');
  if (rest.one(CALCULATION)?.short() === 0) book.remarks.add(REMARKS.manual);
}

function readChartSheet(records: Records, sheet: SheetDraft, { links }: Globals): void {
  const { book } = sheet;
  sheet.data.gridlines = false;
  book.attempt('charts', () =>
    addChart(sheet, { ...chartOf(records.restOfPart(), links, book), anchor: { ...WHOLE_SHEET } }),
  );
}

export function readXls(bytes: Uint8Array): WorkbookDraft {
  const entries = openCompoundFile(bytes);
  const stream = streamOf(entries);
  const records = new Records(stream);
  records.next();
  const inOrder = records.restOfPart();
  const shared = new RecordSet(inOrder);
  const book = new WorkbookDraft('Excel');
  book.countsFrom1904 = shared.one(DATES)?.short() === 1;
  const listed = shared
    .all(SHEET)
    .map((each) => ({ at: each.long(), state: each.byte(), kind: each.byte(), name: each.shortText() }));
  const links = new Links(
    inOrder,
    listed.map(({ name }) => name),
    book.names,
  );
  const styles = new XlsStyles(shared, book);
  let pictures: Globals['pictures'] = [];
  book.attempt('pictures', () => (pictures = picturesIn(shared.all(PICTURES))));
  const globals = { links, styles, strings: stringsIn(shared.one(STRINGS), styles), pictures };

  if (new Set(listed.map(({ at }) => at)).size < listed.length) throw damaged();
  const sheets = listed.map(({ at, state, kind, name }, index) => {
    if (kind !== WORKSHEET && kind !== CHART_SHEET) return void book.leaveOut('macros', 0);
    const [sheet, own] = [book.addSheet(name), new Records(stream, at)];
    if (!own.nextIf(BOF)) throw damaged();
    if (state & 3) sheet.data.hidden = true;
    if (kind === WORKSHEET) readWorksheet(own, sheet, index, globals);
    else readChartSheet(own, sheet, globals);
    return sheet;
  });
  for (const { name, scope, record, length } of links.names.filter((each) => each.length > 0)) {
    const meaning = readFormula(record, length, links, { sheet: scope, row: 0, col: 0, kind: 'name' });
    const sheet = sheets[scope];
    if ((sheet || scope < 0) && !takePrintName(sheet, name, meaning)) book.names.add(name, meaning, sheet);
  }

  if (entries.has('_vba_project_cur')) book.leaveOut('macros', 0);
  if (links.hasOtherFiles) book.leaveOut('links to other files', 0);
  if (shared.one(PRECISION)?.short() === 0) book.remarks.add(REMARKS.asShown);
  return book;
}
