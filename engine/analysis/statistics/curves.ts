/** Each distribution as a function of a normal score, which is what lets inputs of any shape be drawn together. */
import { density, normalCdf } from '../../interval/normal';

/** The deviation from the mean that is as far through its distribution as `z` is through the unit normal. */
export type Curve = (z: number) => number;

const FARTHEST_SCORE = 7;
const KNOTS_PER_SIGMA = 32;
const HALVINGS = 40;
const TERMS = 24;

/** Which of `count` equally likely values a score picks. */
export const pickedBy = (z: number, count: number): number => Math.min(count - 1, Math.floor(normalCdf(z) * count));

/** Of a symmetric distribution, given the share of it that lies above each x from 0 to `reach`. */
export function curveOfTail(tail: (x: number) => number, reach: number): Curve {
  const knotAt = (z: number): number => {
    const share = normalCdf(-z);
    let [lo, hi] = [0, reach];
    for (let i = 0; i < HALVINGS; i++) {
      const middle = (lo + hi) / 2;
      if (tail(middle) > share) lo = middle;
      else hi = middle;
    }
    return lo;
  };
  const last = FARTHEST_SCORE * KNOTS_PER_SIGMA;
  let knots: number[] | undefined;
  return (z) => {
    knots ??= Array.from({ length: last + 1 }, (_, i) => knotAt(i / KNOTS_PER_SIGMA));
    const place = Math.min(Math.abs(z) * KNOTS_PER_SIGMA, last - 1);
    const i = Math.floor(place);
    return Math.sign(z) * (knots[i] + (place - i) * (knots[i + 1] - knots[i]));
  };
}

/**
 * A curve's coefficients in the orthonormal Hermite polynomials, from the first degree on. By Mehler's formula, two
 * curves whose scores have a correlation of ρ have a covariance of Σ aₖ bₖ ρᵏ.
 */
export function hermiteSeriesOf(curve: Curve): number[] {
  const series = new Array<number>(TERMS).fill(0);
  const step = 1 / (4 * KNOTS_PER_SIGMA);
  for (let z = step / 2 - FARTHEST_SCORE; z < FARTHEST_SCORE; z += step) {
    const weighted = curve(z) * density(z) * step;
    for (let k = 1, before = 1, value = z; k <= TERMS; k++) {
      series[k - 1] += weighted * value;
      [before, value] = [value, (z * value - Math.sqrt(k) * before) / Math.sqrt(k + 1)];
    }
  }
  return series;
}
