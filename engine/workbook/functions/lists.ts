/** The numbers of ranges, one by one, for the functions that cannot be summed up in blocks. */
import { allRowsOf, isSingle, matrixOf, toMatrix } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import { toNumber } from '../compile/coercion';
import { nodesIn } from '../values/texts';
import {
  failure,
  uncomputable,
  type Failure,
  type Matrix,
  type Quantity,
  type Single,
  type Value,
} from '../values/values';
import { tableOf } from './table';

const UNSETTLED = uncomputable('The range holds a cell that may be text or a number.');

const isNumber = (value: Single | undefined): value is Quantity => value?.kind === 'number' && !value.logical;

/** Row by row. */
export function allCellsIn(range: Value): Single[] | Failure {
  const matrix = toMatrix(range);
  const rows = matrix.kind === 'error' ? matrix : allRowsOf(matrix);
  return 'kind' in rows ? rows : rows.flat();
}

/** As `allCellsIn`, but it may leave out blank rows at the end, and so takes a whole column. */
export function cellsIn(range: Value): Single[] | Failure {
  const matrix = toMatrix(range);
  if (matrix.kind === 'error') return matrix;
  return matrix.rows.at(-1)?.every(({ kind }) => kind === 'blank') ? matrix.rows.flat() : allCellsIn(matrix);
}

function settledCellsIn(range: Value): Single[] | Failure {
  const cells = cellsIn(range);
  if ('kind' in cells) return cells;
  return (
    cells.find((cell) => cell.kind === 'error') ?? (cells.some(({ kind }) => kind === 'either') ? UNSETTLED : cells)
  );
}

/** Text and truth values count only where they are typed as arguments. `skipped` gets the nodes of those that do not. */
export function numbersIn(builder: Builder, args: readonly Value[], skipped?: number[]): Quantity[] | Failure {
  const lists: Quantity[][] = [];
  for (const arg of args) {
    const cells = settledCellsIn(isSingle(arg) ? toNumber(builder, arg) : arg);
    if ('kind' in cells) return cells;
    const numbers = cells.filter(isNumber);
    lists.push(numbers);
    if (skipped && numbers.length < cells.length)
      for (const cell of cells) if (!isNumber(cell)) skipped.push(...nodesIn(cell));
  }
  return lists.flat();
}

export function asColumn(values: readonly Single[]): Matrix | Failure {
  if (values.length === 0) return failure('#DIV/0!', 'The range has no numbers.');
  return matrixOf(values.map((value) => [value]));
}

function sizeOf(range: Value): number {
  const { height, width } = tableOf(range);
  return height * width;
}

/** The places at which both ranges have a number. */
export function pairsIn(one: Value, other: Value): { first: Quantity[]; second: Quantity[] } | Failure {
  const [a, b] = [one, other].map(settledCellsIn);
  if ('kind' in a) return a;
  if ('kind' in b) return b;
  if (sizeOf(one) !== sizeOf(other)) return failure('#N/A', 'The two ranges must be of one size.');
  return {
    first: a.filter((_, i) => isNumber(b.at(i))).filter(isNumber),
    second: b.filter((_, i) => isNumber(a.at(i))).filter(isNumber),
  };
}
