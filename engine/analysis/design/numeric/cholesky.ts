/** A symmetric matrix, by rows. Only its lower triangle is read. */
export type Symmetric = readonly Float64Array[];

/** A pivot that has cancelled to this share of its size is taken for none, and its variable is left at zero. */
const LOST = 1e-15;

export const squareOf = (size: number): Float64Array[] => Array.from({ length: size }, () => new Float64Array(size));

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Apart from `dot`, which sees arrays of several kinds and is slower for it. */
function overlapOf(a: Float64Array, b: Float64Array, length: number): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

/** Replaces a positive semidefinite matrix by its lower factor. */
export function factorise(matrix: Symmetric): Symmetric {
  matrix.forEach((row, i) => {
    for (let j = 0; j < i; j++) row[j] = (row[j] - overlapOf(row, matrix[j], j)) / matrix[j][j];
    const pivot = row[i] - overlapOf(row, row, i);
    row[i] = pivot > LOST * row[i] ? Math.sqrt(pivot) : Infinity;
  });
  return matrix;
}

/** Replaces the right-hand side by the solution. */
export function substitute(factor: Symmetric, x: Float64Array): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] = (x[i] - overlapOf(factor[i], x, i)) / factor[i][i];
  for (let i = x.length - 1; i >= 0; i--) {
    x[i] /= factor[i][i];
    for (let j = 0; j < i; j++) x[j] -= factor[i][j] * x[i];
  }
  return x;
}
