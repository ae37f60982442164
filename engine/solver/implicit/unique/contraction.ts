import type { Work } from '../../work';

type Matrix = readonly Float64Array[];

const BALANCING_SWEEPS = 40;
const MOST_RESCALINGS = 60;
const POWER_STEPS = 12;
/** Far more than rounding can put into SᵀS and its Cholesky factor, for some hundreds of rows. */
const MARGIN = 1e-9;

const lengthOf = (x: Float64Array): number => Math.sqrt(x.reduce((sum, each) => sum + each * each, 0));

/** Whether limit²·I − SᵀS is positive definite, by Cholesky's method. */
function isShorterThan(matrix: Matrix, limit: number): boolean {
  const m = matrix.length;
  const lower = matrix.map(() => new Float64Array(m));
  for (let i = 0; i < m; i++) {
    for (let j = 0; j <= i; j++) {
      let entry = i === j ? limit * limit - MARGIN : 0;
      for (let k = 0; k < m; k++) entry -= matrix[k][i] * matrix[k][j];
      for (let k = 0; k < j; k++) entry -= lower[i][k] * lower[j][k];
      if (i === j && !(entry > 0)) return false;
      lower[i][j] = i === j ? Math.sqrt(entry) : entry / lower[j][j];
    }
  }
  return true;
}

/** Osborne's scales, which give each row the length of its column. */
function balance(sizes: Matrix): Float64Array {
  const scales = new Float64Array(sizes.length).fill(1);
  for (let sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
    for (let i = 0; i < sizes.length; i++) {
      let [row, column] = [0, 0];
      for (let j = 0; j < sizes.length; j++) {
        if (j === i) continue;
        row += (sizes[i][j] / scales[j]) ** 2;
        column += (sizes[j][i] * scales[j]) ** 2;
      }
      if (row > 0 && column > 0) scales[i] = Math.sqrt(Math.sqrt(column) / Math.sqrt(row));
    }
  }
  return scales;
}

/** Moves the scales so as to shorten the vector that the matrix stretches most. `right` follows that vector. */
function rescale(matrix: Matrix, scales: Float64Array, right: Float64Array): void {
  const left = new Float64Array(right.length);
  for (let step = 0; step < POWER_STEPS; step++) {
    matrix.forEach((row, i) => (left[i] = row.reduce((sum, entry, j) => sum + entry * right[j], 0)));
    const length = lengthOf(left);
    left.forEach((each, i) => (left[i] = each / length));
    right.forEach((_, j) => (right[j] = matrix.reduce((sum, row, i) => sum + row[j] * left[i], 0)));
  }
  const length = lengthOf(right);
  scales.forEach((_, i) => (scales[i] *= ((Math.abs(right[i]) / length + 0.01) / (Math.abs(left[i]) + 0.01)) ** 0.3));
}

/** Whether, on some diagonal scaling, every matrix within `errors` of this one is proved to have a 2-norm below 1. */
export function* isContraction(matrix: Matrix, errors: Matrix): Work<boolean> {
  if (matrix.some((row, i) => !(Math.abs(row[i]) < 1))) return false;
  const scales = balance(matrix.map((row, i) => row.map((entry, j) => Math.abs(entry) + errors[i][j])));
  const scaled = (rows: Matrix): Matrix => rows.map((row, i) => row.map((entry, j) => (entry * scales[i]) / scales[j]));
  const right = scales.map((_, i) => 1 + Math.sin(i) / 2);
  for (let round = 0; round < MOST_RESCALINGS; round++) {
    const current = scaled(matrix);
    const limit = 1 - lengthOf(Float64Array.from(scaled(errors), lengthOf));
    if (limit > 0 && isShorterThan(current, limit)) return true;
    rescale(current, scales, right);
    yield;
  }
  return false;
}
