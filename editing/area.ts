import { columnLetters, formatAddress, MAX_COLUMNS, MAX_ROWS, parseAddress } from '../engine/language/address';

export interface Position {
  row: number;
  col: number;
}

/** A rectangle of cells; all four edges are inside it. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export type Axis = keyof Position;

/** The first and last row, or column, of an area. */
export type Extent = [first: number, last: number];

export const GRID_SIZE: Position = { row: MAX_ROWS, col: MAX_COLUMNS };
export const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: MAX_ROWS - 1, right: MAX_COLUMNS - 1 };

export function areaBetween(a: Position, b: Position = a): Area {
  return {
    top: Math.min(a.row, b.row),
    left: Math.min(a.col, b.col),
    bottom: Math.max(a.row, b.row),
    right: Math.max(a.col, b.col),
  };
}

export function topLeft(area: Area): Position {
  return { row: area.top, col: area.left };
}

export function bottomRight(area: Area): Position {
  return { row: area.bottom, col: area.right };
}

export function across(axis: Axis): Axis {
  return axis === 'row' ? 'col' : 'row';
}

export function extentOf(area: Area, axis: Axis): Extent {
  return axis === 'row' ? [area.top, area.bottom] : [area.left, area.right];
}

export function withExtent(area: Area, axis: Axis, [first, last]: Extent): Area {
  return axis === 'row' ? { ...area, top: first, bottom: last } : { ...area, left: first, right: last };
}

export function lengthOf(area: Area, axis: Axis): number {
  return axis === 'row' ? area.bottom - area.top + 1 : area.right - area.left + 1;
}

export function cellCount(area: Area): number {
  return lengthOf(area, 'row') * lengthOf(area, 'col');
}

export function isWholeColumns(area: Area): boolean {
  return lengthOf(area, 'row') === MAX_ROWS;
}

export function isWholeRows(area: Area): boolean {
  return lengthOf(area, 'col') === MAX_COLUMNS;
}

export function contains(area: Area, { row, col }: Position): boolean {
  return row >= area.top && row <= area.bottom && col >= area.left && col <= area.right;
}

export function covers(outer: Area, inner: Area): boolean {
  return (
    inner.top >= outer.top && inner.bottom <= outer.bottom && inner.left >= outer.left && inner.right <= outer.right
  );
}

export function sameArea(a: Area, b: Area): boolean {
  return covers(a, b) && covers(b, a);
}

export function overlaps(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

export function union(a: Area, b: Area): Area {
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

export function intersection(a: Area, b: Area): Area | undefined {
  if (!overlaps(a, b)) return undefined;
  return {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
}

/** What is left of an area, in up to four pieces. */
export function without(area: Area, hole: Area): Area[] {
  const shared = intersection(area, hole);
  if (!shared) return [area];
  return [
    { ...area, bottom: shared.top - 1 },
    { ...shared, left: area.left, right: shared.left - 1 },
    { ...shared, left: shared.right + 1, right: area.right },
    { ...area, top: shared.bottom + 1 },
  ].filter(({ top, left, bottom, right }) => top <= bottom && left <= right);
}

export function shifted(area: Area, by: Position): Area {
  return { top: area.top + by.row, left: area.left + by.col, bottom: area.bottom + by.row, right: area.right + by.col };
}

export function clampToGrid({ row, col }: Position): Position {
  return { row: Math.max(0, Math.min(row, MAX_ROWS - 1)), col: Math.max(0, Math.min(col, MAX_COLUMNS - 1)) };
}

/** In reading order. */
export function* positionsIn(area: Area): Generator<Position> {
  for (let row = area.top; row <= area.bottom; row++) {
    for (let col = area.left; col <= area.right; col++) yield { row, col };
  }
}

/** `B2`, `B2:C5`, `B:C` or `2:5`. */
export function formatArea(area: Area): string {
  if (isWholeColumns(area)) return `${columnLetters(area.left)}:${columnLetters(area.right)}`;
  if (isWholeRows(area)) return `${area.top + 1}:${area.bottom + 1}`;
  return cellCount(area) === 1 ? formatAddress(area.top, area.left) : formatCorners(area);
}

export function formatCorners(area: Area): string {
  return `${formatAddress(area.top, area.left)}:${formatAddress(area.bottom, area.right)}`;
}

/** Of an address that the document holds, and so is valid. */
export function positionOf(address: string): Position {
  const position = parseAddress(address);
  if (!position) throw new Error(`${address} is not an address.`);
  return position;
}
