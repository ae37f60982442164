import {
  failure,
  uncomputable,
  type Area,
  type Definite,
  type Failure,
  type Matrix,
  type Single,
  type Value,
} from '../values/values';
import type { Builder } from './builder';
import { mapEithers } from './choice';

const MOST_ELEMENTS = 2_000_000;
const TOO_LARGE = uncomputable('An array may have at most 2 million elements.');
const OUTSIDE = failure('#N/A', 'The arrays are of different sizes.');

/** Of the elements past an array's last stored row, the most that are written out. */
export const MOST_REPEATED = 100_000;
export const WHOLE_COLUMN = uncomputable('Use a range of the filled cells here, not a whole column.');

export function isSingle(value: Value): value is Single {
  return value.kind !== 'area' && value.kind !== 'matrix';
}

export const widthOf = (matrix: Matrix): number => matrix.rows[0].length;

export const matrixOf = (rows: Matrix['rows']): Matrix => ({ kind: 'matrix', rows, height: rows.length });

/** With the last stored row written out down to the array's height. */
export function allRowsOf(matrix: Matrix): Matrix['rows'] | Failure {
  const { rows, height } = matrix;
  if ((height - rows.length) * widthOf(matrix) > MOST_REPEATED) return WHOLE_COLUMN;
  return Array.from({ length: height }, (_, row) => rows[Math.min(row, rows.length - 1)]);
}

function build(
  stored: number,
  height: number,
  width: number,
  element: (row: number, col: number) => Single,
): Matrix | Failure {
  if (stored * width > MOST_ELEMENTS) return TOO_LARGE;
  const rows = Array.from({ length: stored }, (_, row) =>
    Array.from({ length: width }, (__, col) => element(row, col)),
  );
  return { kind: 'matrix', rows, height };
}

export function buildMatrix(
  height: number,
  width: number,
  element: (row: number, col: number) => Single,
): Matrix | Failure {
  return build(height, height, width, element);
}

/** Keeps the array's last row standing for those below it. */
export function mapMatrix(matrix: Matrix, rule: (item: Single, row: number, col: number) => Single): Matrix {
  return { ...matrix, rows: matrix.rows.map((items, row) => items.map((item, col) => rule(item, row, col))) };
}

/** One blank row past the last filled one stands for all the rest. */
export function storedHeightOf({ sheet, top, left, bottom, right }: Area): number {
  return Math.max(1, Math.min(bottom, sheet.lastRowIn(left, right) + 1) - top + 1);
}

function readArea(area: Area): Matrix | Failure {
  const { sheet, top, left, bottom, right } = area;
  return build(storedHeightOf(area), bottom - top + 1, right - left + 1, (row, col) =>
    sheet.valueAt(top + row, left + col),
  );
}

/** A failure here is the array's being too large. An error value becomes an array of one. */
export function toMatrix(value: Value): Matrix | Failure {
  if (value.kind === 'matrix') return value;
  return value.kind === 'area' ? readArea(value) : { kind: 'matrix', rows: [[value]], height: 1 };
}

/** A single row or column stretches to any size, as in Excel. */
export function elementOf(matrix: Matrix, row: number, col: number): Single {
  const width = widthOf(matrix);
  if ((matrix.height > 1 && row >= matrix.height) || (width > 1 && col >= width)) return OUTSIDE;
  return matrix.rows[Math.min(row, matrix.rows.length - 1)][Math.min(col, width - 1)];
}

/** Applies a rule to single values, or to arrays element by element. */
export function broadcast(args: readonly Value[], rule: (args: readonly Single[]) => Single): Value {
  if (args.every(isSingle)) return rule(args);
  const matrices: Matrix[] = [];
  for (const arg of args) {
    const matrix = toMatrix(arg);
    if (matrix.kind === 'error') return matrix;
    matrices.push(matrix);
  }
  const height = Math.max(...matrices.map((matrix) => matrix.height));
  const ragged = (matrix: Matrix): boolean => matrix.height > 1 && matrix.height < height;
  const stored = Math.max(...matrices.map((matrix) => (ragged(matrix) ? matrix.height + 1 : matrix.rows.length)));
  const width = Math.max(...matrices.map(widthOf));
  return build(stored, height, width, (row, col) => rule(matrices.map((matrix) => elementOf(matrix, row, col))));
}

/** As `broadcast`, for a rule that knows nothing of choices left open. */
export function broadcastDefinite(builder: Builder, args: readonly Value[], rule: (args: Definite[]) => Single): Value {
  return broadcast(args, (singles) => mapEithers(builder, singles, rule));
}
