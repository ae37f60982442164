/** A sheet's charts, images, lists and other parts follow the cells that they name. */
import { formatAddress } from '../engine/language/address';
import { shiftReferences } from '../engine/language/rewrite';
import type { SheetData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { parseRange, type Relocation } from '../engine/workbook/sheet/places';
import { SHEET_KEY_NAMES, SHEET_KEYS } from '../engine/workbook/sheet/sheet-keys';
import { formatArea, positionOf, topLeft, type Area, type Position } from './area';

/** What an edit does to the cells of one sheet. */
export interface Movement {
  /** Nothing if none of it is left. */
  area(area: Area): Area | undefined;
  /** Where a cell goes or, if it is deleted, the one that closes the gap. */
  position(at: Position): Position;
  /** Where the cell stood that is now an area's top left one. */
  firstKept(area: Area): Position;
}

export const STILL: Movement = { area: (area) => area, position: (at) => at, firstKept: topLeft };

/** Of a range that the document holds, and so is valid. */
export function areaOf(range: string): Area {
  const area = parseRange(range);
  if (!area) throw new Error(`${range} is not a range.`);
  return area;
}

/** `rewrite` takes and gives a formula with its `=`. */
export function relocation(rewrite: (formula: string) => string, movement: Movement = STILL): Relocation {
  return {
    range(range) {
      const area = movement.area(areaOf(range));
      if (!area) return undefined;
      // All the rows are all the columns too, and must still be written as rows.
      return /^\d/.test(range) ? `${area.top + 1}:${area.bottom + 1}` : formatArea(area);
    },
    anchor(anchor) {
      const { row, col } = movement.position(positionOf(anchor.cell));
      return { ...anchor, cell: formatAddress(row, col) };
    },
    formula: (formula) => rewrite(`=${formula}`).slice(1),
    filledFormula(formula, range) {
      const area = areaOf(range);
      const { row, col } = movement.firstKept(area);
      const rewritten = rewrite(shiftReferences(`=${formula}`, row - area.top, col - area.left));
      // Whole columns stay put when their first cell is pushed down.
      const [arrival, { top, left } = area] = [movement.position({ row, col }), movement.area(area)];
      return shiftReferences(rewritten, top - arrival.row, left - arrival.col).slice(1);
    },
  };
}

/** The parts that a relocation alters, as they then are. */
export function relocatedParts(data: SheetData, to: Relocation): Partial<SheetData> {
  const altered = SHEET_KEY_NAMES.flatMap((key) => {
    const value = data[key] === undefined ? undefined : SHEET_KEYS[key].follow?.(data[key], to);
    return value === undefined || JSON.stringify(value) === JSON.stringify(data[key]) ? [] : [[key, value]];
  });
  return Object.fromEntries(altered) as Partial<SheetData>;
}

export function partChanges(sheet: number, parts: Partial<SheetData>): Change[] {
  return Object.entries(parts).map(([key, value]) => ({ kind: 'part', sheet, key, value }) as Change);
}
