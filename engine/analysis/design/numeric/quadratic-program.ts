import type { Work } from '../../../solver/work';
import { dot, factorise, squareOf, substitute, type Symmetric } from './cholesky';

const MOST_STEPS = 50;
const CLOSE = 1e-13;
const LARGE = 50;
const SHORT_OF_EDGE = 0.995;

/** Σ weights[i] × x[at[i]] ≤ limit */
export interface Row {
  readonly at: readonly number[];
  readonly weights: readonly number[];
  readonly limit: number;
}

function along({ at, weights }: Row, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < at.length; i++) sum += weights[i] * x[at[i]];
  return sum;
}

function longestStep(values: Float64Array, moves: Float64Array): number {
  let step = Infinity;
  for (let k = 0; k < values.length; k++) if (moves[k] < 0) step = Math.min(step, -values[k] / moves[k]);
  return step;
}

/**
 * Minimises cost·x + ½ xᵀHx by a primal–dual interior-point method, from a start that is strictly within all the rows.
 * H is positive semidefinite, and may cover only the first variables.
 */
export function* solveQuadraticProgram(
  cost: Float64Array,
  hessian: Symmetric,
  rows: readonly Row[],
  start: Float64Array,
): Work<{ x: Float64Array; multipliers: Float64Array }> {
  const x = start.slice();
  const slacks = Float64Array.from(rows, (row) => row.limit - along(row, x));
  const multipliers = slacks.map(() => 1);
  const [slackMoves, multiplierMoves] = [slacks.slice(), slacks.slice()];
  const matrix = squareOf(x.length);
  /** Of the dual residual at the start, the share that is left. */
  let [left, centring] = [1, 0.2];
  for (let step = 0; step < MOST_STEPS; step++) {
    const gap = dot(slacks, multipliers) / rows.length;
    if (gap < CLOSE && left < 1e-10) break;
    const move = cost.map((each, i) => -each - (i < hessian.length ? dot(hessian[i], x) : 0));
    matrix.forEach((line, i) => line.fill(0).set(hessian.at(i) ?? []));
    rows.forEach(({ at, weights }, k) => {
      const [pull, stiffness] = [(centring * gap) / slacks[k], multipliers[k] / slacks[k]];
      for (let i = 0; i < at.length; i++) {
        move[at[i]] -= pull * weights[i];
        const [line, factor] = [matrix[at[i]], stiffness * weights[i]];
        for (let j = 0; j <= i; j++) line[at[j]] += factor * weights[j];
      }
    });
    substitute(factorise(matrix), move);
    rows.forEach((row, k) => {
      slackMoves[k] = -along(row, move);
      multiplierMoves[k] = (centring * gap - multipliers[k] * slackMoves[k]) / slacks[k] - multipliers[k];
    });
    const length = Math.min(
      1,
      SHORT_OF_EDGE * Math.min(longestStep(slacks, slackMoves), longestStep(multipliers, multiplierMoves)),
    );
    if (!(length > 0) || !move.every(Number.isFinite)) break;
    for (let i = 0; i < x.length; i++) x[i] += length * move[i];
    for (let k = 0; k < rows.length; k++) {
      slacks[k] += length * slackMoves[k];
      multipliers[k] += length * multiplierMoves[k];
    }
    left *= 1 - length;
    centring = Math.min(0.5, Math.max(0.02, (1 - length) ** 2));
    if (x.length > LARGE) yield;
  }
  return { x, multipliers };
}
