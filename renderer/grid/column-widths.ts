import { columnLetters } from '../../engine/language/address';
import type { SheetData } from '../../engine/workbook/data';

/** Room for a range of two five-digit numbers with a unit. */
const STANDARD = 150;
const WIDEST_UNASKED = 300;
/** Growing in steps spares the sheet a shift for each further digit. */
const STEP = 10;

/** How far columns have grown to fit their results. It is no edit: it is neither saved nor undone. */
const grown = new WeakMap<SheetData, Map<number, number>>();

export function columnWidth(sheet: SheetData, col: number): number {
  return sheet.widths?.[columnLetters(col)] ?? grown.get(sheet)?.get(col) ?? STANDARD;
}

/** Widens a column whose width was not set by hand, and returns whether that changed it. None ever shrinks. */
export function widenColumn(sheet: SheetData, col: number, wanted: number): boolean {
  if (wanted <= STANDARD || sheet.widths?.[columnLetters(col)] !== undefined) return false;
  const width = Math.min(WIDEST_UNASKED, STEP * Math.ceil(wanted / STEP));
  if (width <= columnWidth(sheet, col)) return false;
  grown.set(sheet, (grown.get(sheet) ?? new Map<number, number>()).set(col, width));
  return true;
}
