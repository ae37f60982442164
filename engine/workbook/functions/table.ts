import { elementOf, isSingle, storedHeightOf, widthOf } from '../compile/arrays';
import type { Single, Value } from '../values/values';

/** A range or array, read cell by cell as a lookup needs it. */
export interface Table {
  readonly height: number;
  readonly width: number;
  /** Below this many rows, it only repeats itself. */
  readonly storedHeight: number;
  at(row: number, col: number): Single;
}

/** One row or column. */
export interface Vector {
  /** Past this many items, it only repeats the last, up to its `fullLength`. */
  readonly length: number;
  readonly fullLength: number;
  at(index: number): Single;
}

export function tableOf(value: Value): Table {
  if (isSingle(value)) return { height: 1, width: 1, storedHeight: 1, at: () => value };
  if (value.kind === 'matrix') {
    return {
      height: value.height,
      width: widthOf(value),
      storedHeight: value.rows.length,
      at: (row, col) => elementOf(value, row, col),
    };
  }
  const { sheet, top, left, bottom, right } = value;
  return {
    height: bottom - top + 1,
    width: right - left + 1,
    storedHeight: storedHeightOf(value),
    at: (row, col) => sheet.valueAt(top + row, left + col),
  };
}

export function flipped({ height, width, at }: Table): Table {
  return { height: width, width: height, storedHeight: width, at: (row, col) => at(col, row) };
}

export function columnOf(table: Table, col: number): Vector {
  return { length: table.storedHeight, fullLength: table.height, at: (row) => table.at(row, col) };
}

export function rowOf(table: Table, row: number): Vector {
  return { length: table.width, fullLength: table.width, at: (col) => table.at(row, col) };
}

export function vectorOf(table: Table): Vector | undefined {
  if (table.width === 1) return columnOf(table, 0);
  return table.height === 1 ? rowOf(table, 0) : undefined;
}
