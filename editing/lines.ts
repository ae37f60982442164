/** What a whole row or column has: its size and its style. */
import { columnLetters, parseColumn } from '../engine/language/address';
import type { CellStyle, SheetData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import type { Axis, Extent } from './area';

export const LINES = { row: 'rows', col: 'columns' };

export interface LineLook {
  index: number;
  size?: number;
  style?: CellStyle;
}

export function lineLook(data: SheetData, axis: Axis, index: number): LineLook {
  if (axis === 'row') return { index, size: data.heights?.[index + 1], style: data.rowStyles?.[index + 1] };
  const letters = columnLetters(index);
  return { index, size: data.widths?.[letters], style: data.columnStyles?.[letters] };
}

/** Of the lines that have any. */
export function lineLooks(data: SheetData, axis: Axis, [first, last]: Extent = [0, Infinity]): LineLook[] {
  const keys = Object.keys(
    axis === 'row' ? { ...data.heights, ...data.rowStyles } : { ...data.widths, ...data.columnStyles },
  );
  return keys
    .map((key) => (axis === 'row' ? Number(key) - 1 : (parseColumn(key) ?? 0)))
    .filter((index) => index >= first && index <= last)
    .map((index) => lineLook(data, axis, index));
}

export function sizeChange(sheet: number, axis: Axis, index: number, size: number | undefined): Change {
  return axis === 'row'
    ? { kind: 'member', sheet, key: 'heights', member: String(index + 1), value: size }
    : { kind: 'width', sheet, col: index, width: size };
}

export function lineStyleChange(sheet: number, axis: Axis, index: number, value: CellStyle | undefined): Change {
  return axis === 'row'
    ? { kind: 'member', sheet, key: 'rowStyles', member: String(index + 1), value }
    : { kind: 'member', sheet, key: 'columnStyles', member: columnLetters(index), value };
}

/** Takes the `old` looks away and gives the `arriving` ones. */
export function replacingLooks(sheet: number, axis: Axis, old: LineLook[], arriving: LineLook[]): Change[] {
  const writes = (looks: LineLook[], isGone: boolean): Change[] =>
    looks.flatMap(({ index, size, style }) => [
      ...(size === undefined ? [] : [sizeChange(sheet, axis, index, isGone ? undefined : size)]),
      ...(style === undefined ? [] : [lineStyleChange(sheet, axis, index, isGone ? undefined : style)]),
    ]);
  return [...writes(old, true), ...writes(arriving, false)];
}
