import type { Interval } from './interval';
import { DISTRUSTED } from './library';
import { undoneBy } from './monotonic';
import { subDown, subUp } from './rounding';

/** The relative error allowed for `tail`, which is about seven times the worst that the tests find. */
const TAIL_ERROR = 1e-12;
const UNDERFLOW = 1e-305;
const FARTHEST = 40;

export const density = (x: number): number => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/** The probability above x ≥ 0: by its series near the centre, and by Laplace's continued fraction beyond. */
function tail(x: number): number {
  if (x > FARTHEST) return 0;
  if (x < 2) {
    let sum = 0;
    for (let term = x, k = 3; term > 1e-18 * sum; term *= (x * x) / k, k += 2) sum += term;
    return 0.5 - density(x) * sum;
  }
  let fraction = x;
  for (let k = Math.ceil(12 + 500 / (x * x)); k > 0; k--) fraction = x + k / fraction;
  return density(x) / fraction;
}

export function normalCdf(x: number): number {
  return x < 0 ? tail(-x) : x >= 0 ? 1 - tail(x) : NaN;
}

/** For p between 0 and 1. Newton's method on the logarithm of the tail, which is nearly a parabola. */
export function normalQuantile(p: number): number {
  const small = Math.max(Math.min(p, 1 - p), UNDERFLOW);
  let x = Math.sqrt(-2 * Math.log(2 * small));
  for (let step = 0, move = 1; step < 30 && Math.abs(move) > 1e-15 * x; step++) {
    const beyond = tail(x);
    move = (Math.log(beyond / small) * beyond) / density(x);
    x = Math.max(0, x + move);
  }
  return p < 0.5 ? -x : x + 0;
}

function tailBelow(x: number): number {
  if (x === 0) return 0.5;
  return DISTRUSTED.has('exp') ? 0 : Math.max(0, tail(x) * (1 - TAIL_ERROR) - UNDERFLOW);
}

const tailAbove = (x: number): number =>
  x === 0 || DISTRUSTED.has('exp') ? 0.5 : tail(x) * (1 + TAIL_ERROR) + UNDERFLOW;

export function normCdf(out: Interval, { lo, hi }: Interval): void {
  if (lo > hi) out.setEmpty();
  else out.set(lo < 0 ? tailBelow(-lo) : subDown(1, tailAbove(lo)), hi < 0 ? tailAbove(-hi) : subUp(1, tailBelow(hi)));
}

/** A bound on the quantile of p, stepped outward until the bounds on the tail confirm it. */
function quantileBound(p: number, direction: number): number {
  if (p <= 0 || p >= 1) return direction * Infinity;
  if (p === 0.5) return 0;
  const [small, side] = p < 0.5 ? [p, -1] : [1 - p, 1];
  const start = Math.abs(normalQuantile(p));
  for (let step = 1e-14; ; step *= 2) {
    const x = Math.max(0, start + direction * side * step);
    if (x > FARTHEST) return direction * Infinity;
    if (direction === side ? tailAbove(x) <= small : tailBelow(x) >= small) return side * x;
  }
}

export function normQuantile(out: Interval, { lo, hi }: Interval): void {
  if (lo > hi || hi <= 0 || lo >= 1) out.setEmpty();
  else out.set(quantileBound(lo, -1), quantileBound(hi, 1));
}

export const normCdfInverse = undoneBy(normQuantile);
export const normQuantileInverse = undoneBy(normCdf);
