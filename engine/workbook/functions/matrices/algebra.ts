import { buildMatrix, matrixOf } from '../../compile/arrays';
import type { Call, SpreadsheetFunction } from '../../compile/call';
import { failure, uncomputable, wholeNumber, type Failure, type Quantity, type Value } from '../../values/values';
import { wholeArgument } from '../steps';
import { determinantOf, inverseOf } from './inversion';
import { numbersAt, whereAllDefined } from './numbers';
import { dot, transposed, type Row } from './terms';

const LARGEST_SQUARE = 64;
const MOST_PRODUCTS = 1_000_000;

function product(call: Call): Value {
  const [left, right] = [numbersAt(call, 0), numbersAt(call, 1)];
  if ('kind' in left) return left;
  if ('kind' in right) return right;
  if (left[0].length !== right.length)
    return failure(
      '#VALUE!',
      `MMULT needs as many rows in its second array as the first has columns: ${left[0].length}.`,
    );
  if (left.length * right.length * right[0].length > MOST_PRODUCTS)
    return uncomputable('MMULT works out at most a million products.');
  const columns = transposed(right);
  const rows = left.map((row) => columns.map((column) => dot(call.builder, row, column)));
  return whereAllDefined(call, [...left, ...right].flat(), matrixOf(rows));
}

function ofSquare(
  name: string,
  summary: string,
  rule: (call: Call, matrix: Quantity[][]) => Row[] | Failure,
): SpreadsheetFunction {
  const compile = (call: Call): Value => {
    const matrix = numbersAt(call, 0);
    if ('kind' in matrix) return matrix;
    if (matrix.length !== matrix[0].length) return failure('#VALUE!', `${name} needs as many rows as columns.`);
    if (matrix.length > LARGEST_SQUARE) return uncomputable(`${name} takes at most ${LARGEST_SQUARE} rows.`);
    const rows = rule(call, matrix);
    if ('kind' in rows) return rows;
    const result = whereAllDefined(call, matrix.flat(), matrixOf(rows));
    return rows.length === 1 ? result.rows[0][0] : result;
  };
  return { name, parameters: ['matrix'], summary, compile };
}

function identity(call: Call): Value {
  const size = wholeArgument(call, 0, 0);
  if (typeof size !== 'number') return size;
  if (size < 1) return failure('#VALUE!', 'MUNIT needs a size of at least 1.');
  return buildMatrix(size, size, (row, col) => wholeNumber(Number(row === col)));
}

export const MATRIX_FUNCTIONS: readonly SpreadsheetFunction[] = [
  { name: 'MMULT', parameters: ['matrix', 'matrix'], summary: 'The product of two matrices.', compile: product },
  ofSquare('MINVERSE', 'The inverse of a square matrix.', inverseOf),
  ofSquare('MDETERM', 'The determinant of a square matrix.', (call, matrix) => [[determinantOf(call, matrix)]]),
  { name: 'MUNIT', parameters: ['size'], summary: 'The identity matrix.', compile: identity },
];
