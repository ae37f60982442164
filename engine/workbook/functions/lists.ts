/** The numbers of ranges, one by one, for the functions that cannot be summed up in blocks. */
import { isSingle, toMatrix, widthOf } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import { toNumber } from '../compile/coercion';
import {
  failure,
  uncomputable,
  type Failure,
  type Matrix,
  type Quantity,
  type Single,
  type Value,
} from '../values/values';

const UNSETTLED = uncomputable('The range holds a cell that may be text or a number.');

const isNumber = (value: Single | undefined): value is Quantity => value?.kind === 'number' && !value.logical;

/** Row by row. The blank rest of a whole column is left out. */
export function cellsIn(range: Value): Single[] | Failure {
  const matrix = toMatrix(range);
  if (matrix.kind === 'error') return matrix;
  const repeats = matrix.height > matrix.rows.length && matrix.rows.at(-1)?.some(({ kind }) => kind !== 'blank');
  return repeats ? uncomputable('Use a range of the filled cells here, not a whole column.') : matrix.rows.flat();
}

function settledCellsIn(range: Value): Single[] | Failure {
  const cells = cellsIn(range);
  if ('kind' in cells) return cells;
  return (
    cells.find((cell) => cell.kind === 'error') ?? (cells.some(({ kind }) => kind === 'either') ? UNSETTLED : cells)
  );
}

/** Text and truth values count only where they are typed as arguments. */
export function numbersIn(builder: Builder, args: readonly Value[]): Quantity[] | Failure {
  const lists: Quantity[][] = [];
  for (const arg of args) {
    const cells = settledCellsIn(isSingle(arg) ? toNumber(builder, arg) : arg);
    if ('kind' in cells) return cells;
    lists.push(cells.filter(isNumber));
  }
  return lists.flat();
}

export function asColumn(values: readonly Single[]): Matrix | Failure {
  if (values.length === 0) return failure('#DIV/0!', 'The range has no numbers.');
  return { kind: 'matrix', rows: values.map((value) => [value]), height: values.length };
}

function sizeOf(range: Value): number {
  if (range.kind === 'area') return (range.bottom - range.top + 1) * (range.right - range.left + 1);
  return range.kind === 'matrix' ? range.height * widthOf(range) : 1;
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
