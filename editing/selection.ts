import type { SheetData } from '../engine/workbook/data';
import { hiddenRunAt } from '../engine/workbook/sheet/hidden-lines';
import {
  across,
  areaBetween,
  bottomRight,
  clampToGrid,
  contains,
  extentOf,
  GRID_SIZE,
  sameArea,
  topLeft,
  WHOLE_SHEET,
  withExtent,
} from './area';
import type { Area, Axis, Position } from './area';
import { entryAt, FEW_CELLS, filledIn } from './cells';
import { blockAt, isCovered, mergesOf, withWholeBlocks } from './merges';

export interface Selection {
  /** Where typing goes. */
  active: Position;
  /** The corner that stays put as the selection is extended. */
  anchor: Position;
  /** The corner that moves, and that a view keeps in sight. */
  focus: Position;
  area: Area;
  /** Areas selected earlier, and kept by Ctrl+click. */
  others: readonly Area[];
  /** Axes along which the area runs from edge to edge, whatever its corners: `row` for whole columns. */
  spans: readonly Axis[];
}

export type Direction = 'up' | 'down' | 'left' | 'right';

export const HEADINGS: Record<Direction, { axis: Axis; sign: 1 | -1 }> = {
  up: { axis: 'row', sign: -1 },
  down: { axis: 'row', sign: 1 },
  left: { axis: 'col', sign: -1 },
  right: { axis: 'col', sign: 1 },
};

export function selectionBetween(
  sheet: SheetData,
  anchor: Position,
  focus: Position = anchor,
  spans: readonly Axis[] = [],
): Selection {
  const merges = mergesOf(sheet);
  const corners = areaBetween(anchor, focus);
  const area =
    spans.length === 0
      ? withWholeBlocks(merges, corners)
      : spans.reduce((whole, axis) => withExtent(whole, axis, extentOf(WHOLE_SHEET, axis)), corners);
  const origin = topLeft(blockAt(merges, anchor));
  return { active: contains(area, origin) ? origin : anchor, anchor, focus, area, others: [], spans };
}

export function selectionOf(sheet: SheetData, area: Area): Selection {
  const [anchor, focus] = [clampToGrid(topLeft(area)), clampToGrid(bottomRight(area))];
  const spans = (['row', 'col'] as const).filter((axis) => focus[axis] - anchor[axis] === GRID_SIZE[axis] - 1);
  for (const axis of spans) focus[axis] = 0;
  return selectionBetween(sheet, anchor, focus, spans);
}

export function isOneCell(sheet: SheetData, { area, active, others }: Selection): boolean {
  return others.length === 0 && sameArea(area, blockAt(mergesOf(sheet), active));
}

/** The first line from this one onward that is not hidden. Nothing if the sheet ends first. */
function shownFrom(sheet: SheetData, axis: Axis, index: number, sign: 1 | -1): number | undefined {
  const run = hiddenRunAt(sheet, axis, index);
  const shown = run ? run[sign > 0 ? 1 : 0] + sign : index;
  return shown >= 0 && shown < GRID_SIZE[axis] ? shown : undefined;
}

/** The cell itself, unless it is hidden. */
export function nearestShown(sheet: SheetData, at: Position, sign: 1 | -1 = 1): Position {
  const [row, col] = (['row', 'col'] as const).map(
    (axis) => shownFrom(sheet, axis, at[axis], sign) ?? shownFrom(sheet, axis, at[axis], sign > 0 ? -1 : 1) ?? at[axis],
  );
  return { row, col };
}

/** So many shown cells further, counting from the far side of a merged block. */
export function step(sheet: SheetData, from: Position, direction: Direction, count = 1): Position {
  const { axis, sign } = HEADINGS[direction];
  const [first, last] = extentOf(blockAt(mergesOf(sheet), from), axis);
  let index = sign > 0 ? last : first;
  for (let left = count; left > 0; left--) index = shownFrom(sheet, axis, index + sign, sign) ?? index;
  return { ...from, [axis]: index };
}

/** Ctrl+arrow: to the end of this run of filled cells, else to the start of the next, else to the sheet's edge. */
export function jump(sheet: SheetData, from: Position, direction: Direction): Position {
  const { axis, sign } = HEADINGS[direction];
  for (let at = from; ;) {
    const end = endOfRun(sheet, at, direction);
    const shown = shownFrom(sheet, axis, end[axis], sign > 0 ? -1 : 1) ?? from[axis];
    if (sign * shown > sign * from[axis]) return { ...from, [axis]: shown };
    if (end[axis] === at[axis]) return from;
    at = end;
  }
}

/** Whether or not it is hidden. */
function endOfRun(sheet: SheetData, from: Position, direction: Direction): Position {
  const { axis, sign } = HEADINGS[direction];
  const edge = sign > 0 ? GRID_SIZE[axis] - 1 : 0;
  const at = (index: number): Position =>
    axis === 'row' ? { row: index, col: from.col } : { row: from.row, col: index };
  const isFilled = (index: number): boolean => entryAt(sheet, at(index)) !== '';

  let index = from[axis];
  if (index === edge) return from;
  if (isFilled(index) && isFilled(index + sign)) {
    while (index !== edge && isFilled(index + sign)) index += sign;
    return at(index);
  }
  for (let tries = 0; tries < FEW_CELLS / 10; tries++) {
    index += sign;
    if (index === edge || isFilled(index)) return at(index);
  }
  const ahead = filledIn(sheet.cells, areaBetween(at(index), at(edge)));
  return at(ahead.reduce((nearest, cell) => (sign * cell[axis] < sign * nearest ? cell[axis] : nearest), edge));
}

/** Tab and Enter inside a selection: the active cell runs along `axis`, wraps, and goes on to the next area. */
export function cycle(sheet: SheetData, selection: Selection, axis: Axis, sign: 1 | -1): Selection {
  const merges = mergesOf(sheet);
  const entrance = sign > 0 ? topLeft : bottomRight;
  const isPassedOver = (at: Position): boolean =>
    isCovered(merges, at) || Boolean(hiddenRunAt(sheet, 'row', at.row) ?? hiddenRunAt(sheet, 'col', at.col));
  let { active, area, others } = selection;
  do {
    active = { ...active, [axis]: active[axis] + sign };
    if (!contains(area, active)) {
      active = { ...entrance(area), [across(axis)]: active[across(axis)] + sign };
    }
    if (!contains(area, active)) {
      const ring = sign > 0 ? [area, ...others] : [...others, area];
      const next = sign > 0 ? 1 % ring.length : (2 * ring.length - 2) % ring.length;
      [area, ...others] = [...ring.slice(next), ...ring.slice(0, next)];
      active = entrance(area);
    }
  } while (isPassedOver(active) && !sameArea(areaBetween(active), areaBetween(selection.active)));
  const base = area === selection.area ? selection : selectionOf(sheet, area);
  return { ...base, active, area, others };
}
