import { parseEntry } from '../../engine/language/entry';
import { tokenize } from '../../engine/language/tokens';
import type { SheetData } from '../../engine/workbook/data';
import { styleAt } from '../../engine/workbook/sheet/cell-style';
import { areaBetween, covers, lengthOf, positionsIn, WHOLE_SHEET, type Area, type Position } from '../area';
import { entryAt } from '../cells';

/** Rows to be sorted, and the row of headings above them if `hasHeader`. */
export interface Table {
  area: Area;
  hasHeader: boolean;
}

export function bodyOf({ area, hasHeader }: Table): Area {
  return hasHeader ? { ...area, top: area.top + 1 } : area;
}

/** The table that a cell is in: as far as blank rows and columns, without a title above or the totals below. */
export function tableAround(sheet: SheetData, at: Position): Table {
  const area = regionAround(sheet, at);
  const isTitle = (row: number): boolean =>
    lengthOf(area, 'col') > 1 && entriesIn(sheet, area, row).length === 1 && isAllText(sheet, area, row);
  let heading = area.top;
  while (heading < area.bottom && isTitle(heading)) heading++;
  if (isAllText(sheet, area, heading) && !isTitle(heading)) area.top = heading;

  const table = tableOf(sheet, area);
  const { top } = bodyOf(table);
  for (let row = top + 2; row <= area.bottom; row++) {
    const above = { ...area, top, bottom: row - 1 };
    if (entriesIn(sheet, area, row).some((entry) => takesColumnOf(entry, above))) area.bottom = row - 1;
  }
  return table;
}

/** The first row is a header if it is all text, and the second is not, or is not bold as it is. */
export function tableOf(sheet: SheetData, area: Area): Table {
  const isBold = (row: number): boolean => styleAt(sheet, row, area.left)?.bold === true;
  const { top } = area;
  const standsOut = !isAllText(sheet, area, top + 1) || (isBold(top) && !isBold(top + 1));
  return { area, hasHeader: area.bottom > top && isAllText(sheet, area, top) && standsOut };
}

/** The area's rows, as wide as the entries beside them run. */
export function withNeighbours(sheet: SheetData, area: Area): Area {
  const wide = { ...area };
  while (hasEntry(sheet, { ...wide, left: wide.left - 1, right: wide.left - 1 })) wide.left--;
  while (hasEntry(sheet, { ...wide, left: wide.right + 1, right: wide.right + 1 })) wide.right++;
  return wide;
}

/** The block of filled cells about a cell, as far as blank rows and columns. */
export function regionAround(sheet: SheetData, at: Position): Area {
  for (let area = areaBetween(at); ;) {
    const grown = withNeighbours(sheet, area);
    const isFilled = (row: number): boolean => hasEntry(sheet, { ...grown, top: row, bottom: row });
    while (isFilled(grown.top - 1)) grown.top--;
    while (isFilled(grown.bottom + 1)) grown.bottom++;
    if (covers(area, grown)) return area;
    area = grown;
  }
}

function hasEntry(sheet: SheetData, area: Area): boolean {
  if (!covers(WHOLE_SHEET, area)) return false;
  for (const at of positionsIn(area)) if (entryAt(sheet, at) !== '') return true;
  return false;
}

function entriesIn(sheet: SheetData, area: Area, row: number): string[] {
  return Array.from(positionsIn({ ...area, top: row, bottom: row }), (at) => entryAt(sheet, at)).filter(Boolean);
}

function isAllText(sheet: SheetData, area: Area, row: number): boolean {
  const entries = entriesIn(sheet, area, row);
  return entries.length > 0 && entries.every((entry) => parseEntry(entry).kind === 'text');
}

function takesColumnOf(entry: string, rows: Area): boolean {
  if (!entry.includes(':')) return false;
  return tokenize(entry).some((token) => {
    if (token.kind !== 'reference' || token.reference.sheet !== undefined) return false;
    const range = areaBetween(token.reference.from, token.reference.to);
    return (
      range.top <= rows.top && range.bottom === rows.bottom && range.left <= rows.right && range.right >= rows.left
    );
  });
}
