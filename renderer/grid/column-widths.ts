import { columnLetters } from '../../engine/language/address';
import type { SheetData } from '../../engine/workbook/data';
import { NO_NEEDS, PIVOT, type Needs } from '../display/cell-layout';

/** Room for a range of two five-digit numbers with a unit. */
const STANDARD = 150;
const WIDEST_UNASKED = 300;
/** Growing in steps spares the sheet a shift for each further digit. */
const STEP = 10;

/** The most that the results seen in each column have needed. It is no edit: it is neither saved nor undone. */
const seen = new WeakMap<SheetData, Map<number, Needs>>();

export function standardWidth(sheet: SheetData): number {
  return sheet.defaults?.width || STANDARD;
}

function grownWidth(sheet: SheetData, col: number): number {
  const { width = 0, head = 0, tail = 0 } = seen.get(sheet)?.get(col) ?? {};
  const wanted = Math.max(width, head + tail);
  const standard = standardWidth(sheet);
  return wanted <= standard ? standard : Math.max(standard, Math.min(WIDEST_UNASKED, STEP * Math.ceil(wanted / STEP)));
}

export function columnWidth(sheet: SheetData, col: number): number {
  return sheet.widths?.[columnLetters(col)] ?? grownWidth(sheet, col);
}

/** What the columns that have shown results would be, had none been given a width. */
export function grownWidths(sheet: SheetData): [col: number, width: number][] {
  return Array.from(seen.get(sheet)?.keys() ?? [], (col) => [col, grownWidth(sheet, col)]);
}

/** Where the ranges in a column line up, from its left edge. */
export function pivotOf(sheet: SheetData, col: number): number {
  const width = columnWidth(sheet, col);
  const { head = 0, tail = 0 } = seen.get(sheet)?.get(col) ?? {};
  return Math.ceil(Math.max(head, Math.min(PIVOT * width, Math.floor(width - tail))));
}

/** Returns whether the column's width or pivot has changed. Neither need ever shrinks. */
export function noteNeeds(sheet: SheetData, col: number, { width, head, tail }: Needs): boolean {
  const most = seen.get(sheet)?.get(col) ?? NO_NEEDS;
  if (width <= most.width && head <= most.head && tail <= most.tail) return false;
  const before = [columnWidth(sheet, col), pivotOf(sheet, col)];
  const now = { width: Math.max(width, most.width), head: Math.max(head, most.head), tail: Math.max(tail, most.tail) };
  seen.set(sheet, (seen.get(sheet) ?? new Map<number, Needs>()).set(col, now));
  return columnWidth(sheet, col) !== before[0] || pivotOf(sheet, col) !== before[1];
}
