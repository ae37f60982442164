import { formatNumber } from '../language/display';
import { parseUnit } from '../language/units/parse-unit';
import type { CellRef } from './data';
import type { Sheet } from './graph/sheet';
import type { Model } from './model';

const COLUMNS_SEARCHED = 30;
const ROWS_SEARCHED = 200;
const ROWS_SEARCHED_IN_TABLE = 12;
const KEY_DIGITS = 6;

function textAt(sheet: Sheet, row: number, col: number): string | undefined {
  const entry = sheet.cellAt(row, col)?.entry;
  return (entry?.kind === 'text' && entry.text.replaceAll(/\s+/g, ' ').trim()) || undefined;
}

/** Text that names something, which the unit written after a value does not. */
function isLabel(sheet: Sheet, row: number, col: number): boolean {
  const text = textAt(sheet, row, col);
  const followsValue = sheet.cellAt(row, col - 1)?.isFilled && textAt(sheet, row, col - 1) === undefined;
  return text !== undefined && !(followsValue && parseUnit(text));
}

/** Of a run of texts the first is the heading: the others tend to be its symbol and its unit. */
function headingColumn(sheet: Sheet, { row, col }: CellRef): number | undefined {
  let found: number | undefined;
  for (let at = col - 1; at >= Math.max(0, col - COLUMNS_SEARCHED); at--) {
    if (isLabel(sheet, row, at)) found = at;
    else if (found !== undefined) break;
  }
  return found;
}

export const hasRowHeading = (sheet: Sheet, cell: CellRef): boolean => headingColumn(sheet, cell) !== undefined;

const isTyped = (kind?: string): boolean => kind === 'input' || kind === 'number';

/** Whether another entry of the cell's kind comes under the same heading, or it is a further value of that row. */
function hasTwin(sheet: Sheet, { row, col }: CellRef, heading: number): boolean {
  const kind = sheet.cellAt(row, col)?.entry.kind;
  for (let at = heading + 1; at <= col + COLUMNS_SEARCHED; at++) {
    if (at > col && isLabel(sheet, row, at)) break;
    const other = sheet.cellAt(row, at)?.entry.kind;
    if (at !== col && other === kind) return true;
    if (at < col && isTyped(kind) && isTyped(other)) return true;
  }
  return false;
}

/** The nearest text above, unless two blank rows end the table first. */
function columnHeading(
  sheet: Sheet,
  { row, col }: CellRef,
  firstColumn: number,
  reach = ROWS_SEARCHED,
): string | undefined {
  let blanks = 0;
  for (let at = row - 1; at >= Math.max(0, row - reach) && blanks < 2; at--) {
    const above = sheet.cellAt(at, col);
    const text = above?.entry.kind === 'text' ? textAt(sheet, at, col) : undefined;
    if (text !== undefined) return text;
    blanks = above?.isFilled || sheet.cellAt(at, firstColumn)?.isFilled ? 0 : blanks + 1;
  }
  return undefined;
}

/** In a table such as a frequency response, a row goes by the plain number in its first column: "f = 1000". */
function keyOfRow(sheet: Sheet, cell: CellRef): string | undefined {
  let col = cell.col;
  while (col > cell.col - COLUMNS_SEARCHED && sheet.cellAt(cell.row, col - 1)?.isFilled) col--;
  const key = col < cell.col ? sheet.cellAt(cell.row, col)?.value : undefined;
  if (key?.kind !== 'number' || key.logical || typeof key.amount === 'number') return undefined;
  const heading = columnHeading(sheet, { ...cell, col }, col);
  return heading && `${heading} = ${formatNumber(key.amount.nearest, KEY_DIGITS)} ${key.unit.symbol}`.trim();
}

/** The heading of a cell's row, and that of its column where the row's does not tell it from its neighbours. */
export function headingsOf(model: Model, cell: CellRef): string[] {
  const sheet = model.sheets[cell.sheet];
  const col = headingColumn(sheet, cell);
  const across = col === undefined ? undefined : textAt(sheet, cell.row, col);
  const down = col === undefined || hasTwin(sheet, cell, col) ? columnHeading(sheet, cell, col ?? cell.col) : undefined;
  const key = col === undefined && down !== undefined ? keyOfRow(sheet, cell) : undefined;
  return [across, down, key].filter((heading) => heading !== undefined);
}

/**
 * Every text that may describe a cell: the run of labels before it in its row, and the heading of its column.
 * If its table is known to start at `firstRow`, the heading is above that, unless another is close by.
 */
export function textsAbout(sheet: Sheet, cell: CellRef, firstRow?: number): string[] {
  const first = headingColumn(sheet, cell) ?? cell.col;
  const heading =
    firstRow === undefined
      ? columnHeading(sheet, cell, first)
      : (columnHeading(sheet, cell, first, ROWS_SEARCHED_IN_TABLE) ??
        columnHeading(sheet, { ...cell, row: firstRow }, first));
  const texts = [heading];
  for (let col = first; col < cell.col && isLabel(sheet, cell.row, col); col++)
    texts.push(textAt(sheet, cell.row, col));
  return texts.filter((text) => text !== undefined);
}
