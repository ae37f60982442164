import type { SheetData, WorkbookData } from '../../workbook/data';
import { parseRange } from '../../workbook/sheet/places';
import { isUnsaid, SHEET_KEY_NAMES, SHEET_KEYS } from '../../workbook/sheet/sheet-keys';
import { offerValues } from '../kept-entries';
import { numbersAsTextIn } from '../numbers-as-text';
import type { ReadWorkbook } from '../open';
import { listed } from '../summary/listed';
import { FormulaEntries } from './formula-entries';
import type { Home } from './plain-references';
import { damaged } from './refusals';
import type { SheetDraft } from './sheet-draft';
import type { WorkbookDraft } from './workbook-draft';

/** The drafts check these as they are filled, and they may be large. */
const CHECKED = new Set(['name', 'cells', 'styles', 'runs', 'media']);

function writeLayout({ data, geometry: { rows, columns }, styles, reach, book }: SheetDraft): void {
  columns.takeUsualFromLast();
  data.defaults = { ...book.styles.usualFont, width: columns.usual, height: rows.usual };
  data.widths = Object.fromEntries(
    Object.entries(columns.sizes(reach.col)).filter(([, width]) => width !== columns.usual),
  );
  data.heights = rows.sizes(reach.row);
  [data.hiddenColumns, data.hiddenRows] = [columns.hidden(), rows.hidden()];
  if (!styles.writeTo(data, book.styles, reach)) book.leaveOut('the formats of some cells, for want of room', 0);
}

function rewriteOtherFormulas(sheet: SheetData, entries: FormulaEntries): void {
  const homeOf = (range: string): Home => {
    const { top = 0, left = 0 } = parseRange(range) ?? {};
    return { sheet: sheet.name, row: top, col: left };
  };
  for (const format of sheet.conditionalFormats ?? [])
    if ('values' in format) format.values = format.values.map((value) => entries.bare(value, homeOf(format.range)));
  for (const list of sheet.dropDowns ?? []) list.source &&= entries.bare(list.source, homeOf(list.range));
  for (const series of sheet.charts?.flatMap((chart) => chart.series) ?? [])
    for (const key of ['x', 'y', 'nameCell'] as const) if (series[key]) series[key] = entries.bare(series[key]);
}

/** A damaged setting goes, and the workbook opens without it. */
function dropFaults({ data, book }: SheetDraft): void {
  const parts = data as unknown as Record<string, unknown>;
  for (const key of SHEET_KEY_NAMES.filter((each) => !CHECKED.has(each) && parts[each] !== undefined)) {
    const { problem } = SHEET_KEYS[key];
    const value = parts[key];
    if (problem(value)) {
      book.leaveOut('settings that could not be read', 0);
      parts[key] = Array.isArray(value)
        ? value.filter((item) => !problem([item]))
        : Object.fromEntries(Object.entries(value as object).filter(([name, item]) => !problem({ [name]: item })));
    }
    if (isUnsaid(key, parts[key])) delete parts[key];
  }
}

export function finishImport(book: WorkbookDraft): ReadWorkbook {
  if (book.sheets.length === 0) throw damaged();
  const data: WorkbookData = { sheets: book.sheets.map((sheet) => sheet.data), names: {} };
  const entries = new FormulaEntries(book, data);
  book.sheets.forEach((sheet, index) => {
    entries.write(sheet, index);
    writeLayout(sheet);
    rewriteOtherFormulas(sheet.data, entries);
    dropFaults(sheet);
  });
  if (data.sheets.every(({ hidden }) => hidden)) delete data.sheets[0].hidden;

  const texts: WorkbookData = {
    sheets: book.sheets.map((sheet) => ({ name: sheet.data.name, cells: sheet.doubtfulTexts })),
    names: {},
  };
  offerValues(texts, 'import');
  if (texts.settings) data.settings = texts.settings;

  const respelt = [...book.names.respelt.values()].map(([from, to]) => `${from} is now ${to}`);
  const remarks = [
    ...(respelt.length > 0 ? [`Names that Leeway cannot have were changed: ${listed(respelt)}.`] : []),
    ...book.remarks,
    ...numbersAsTextIn(texts),
  ];
  const leftOut = Array.from(book.leftOut, ([kind, count]) => (count > 0 ? `${kind} (${count})` : kind));
  return { data, imported: { program: book.program, stored: entries.stored, leftOut, remarks } };
}
