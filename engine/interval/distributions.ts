/**
 * The gamma, beta and t distributions, from which χ², F, Poisson's and the binomial follow. Each tail is a sum of positive
 * terms, so the rounding of doubles is bounded by counting it, and the series' rest by a geometric one.
 */
import { afterRoundings, exp, ln, lnOfOnePlus, minus, over, plus, positiveSeries, sqrt, times } from './formulas';
import { lnBetaAt, lnGamma, lnGammaAt } from './gamma';
import { Interval } from './interval';
import { PI } from './trigonometry';

export type Side = 'below' | 'above';
/** Encloses the probability on either side of x. */
export type Tails = (x: number) => Record<Side, Interval>;

/** Distributions of positive numbers, with one shape or two. */
export interface Family {
  /** For each shape, 1 if a larger one moves the whole distribution up, and −1 if down. */
  readonly directions: readonly number[];
  tailsAt(a: number, b: number): Tails;
  density(x: Interval, a: Interval, b: Interval): Interval;
}

const MOST_STEPS = 100_000;

function withOtherSide(side: Side, probability: Interval): Record<Side, Interval> {
  const [own, other] = [probability.clip(0, 1), minus(1, probability).clip(0, 1)];
  return side === 'below' ? { below: own, above: other } : { below: other, above: own };
}

function overAllNumbers(tails: Tails): Tails {
  return (x) => (x > 0 && x < Infinity ? tails(x) : withOtherSide(x > 0 ? 'above' : 'below', Interval.of(0)));
}

/** Γ(a, x) over xᵃ⁻¹e⁻ˣ, for x ≥ a + 1: down by parts to a shape of at most 1, and then by Legendre's fraction. */
function upperGammaRatio(a: number, x: number): Interval {
  let [sum, term, shape, steps] = [0, 1, a, 0];
  for (; shape > 1; shape--, steps++) {
    const rest = (term * x) / (x - shape + 1);
    if (rest <= 1e-17 * sum || steps === MOST_STEPS || a > 2 ** 52)
      return afterRoundings(2 * steps + 4, sum, sum + rest);
    sum += term;
    term *= (shape - 1) / x;
  }
  const depth = Math.ceil(12 + 100 / x);
  // All its elements are positive, so whatever is cut off lies between these two.
  const ends = [0, Infinity].map((cutOff) => {
    let fraction = cutOff;
    for (let k = depth; k > 0; k--) fraction = (k - shape) / (1 + k / (x + fraction));
    return sum + (term * x) / (x + fraction);
  });
  return afterRoundings(2 * steps + 3 * depth + 4, Math.min(...ends), Math.max(...ends));
}

function logOfGamma(shape: Interval): Interval {
  const out = new Interval();
  lnGamma(out, shape);
  return out;
}

export const GAMMA_FAMILY: Family = {
  directions: [1],
  tailsAt(a) {
    const whole = lnGammaAt(a);
    return overAllNumbers((x) => {
      const front = exp(minus(times(a, ln(x)), x, whole));
      if (x >= a + 1) return withOtherSide('above', times(over(front, x), upperGammaRatio(a, x)));
      return withOtherSide(
        'below',
        times(
          over(front, a),
          positiveSeries((n) => x / (a + (n + 1))),
        ),
      );
    });
  },
  density: (x, a) => exp(minus(times(minus(a, 1), ln(x)), x, logOfGamma(a))),
};

/** Of the odds x/(1 − x), which keep their digits at both ends. */
export const BETA_FAMILY: Family = {
  directions: [1, -1],
  tailsAt(a, b) {
    const whole = lnBetaAt(a, b);
    const tail = (side: Side, front: Interval, shape: number, x: number): Record<Side, Interval> =>
      withOtherSide(
        side,
        times(
          over(front, shape),
          positiveSeries((n) => (x * (a + b + n)) / (shape + (n + 1)), x),
        ),
      );
    return overAllNumbers((odds) => {
      const [x, y] = [odds / (1 + odds), 1 / (1 + odds)];
      const front = exp(minus(0, times(a, lnOfOnePlus(over(1, odds))), times(b, lnOfOnePlus(plus(odds))), whole));
      // The smaller tail keeps more digits, but its series is slow if its ratios tend to nearly 1.
      const pastMean = b * x - a * y;
      const isBelow = x < y ? pastMean <= Math.min(30, 0.1 / x) : -pastMean > Math.min(30, 0.1 / y);
      return isBelow ? tail('below', front, a, x) : tail('above', front, b, y);
    });
  },
  density(odds, a, b) {
    const whole = minus(plus(logOfGamma(a), logOfGamma(b)), logOfGamma(plus(a, b)));
    return exp(minus(times(minus(a, 1), ln(odds)), times(plus(a, b), lnOfOnePlus(odds)), whole));
  },
};

/** Of the size of t. As a family of its own, it has its degrees of freedom only once. */
export const STUDENT_FAMILY: Family = {
  directions: [-1],
  tailsAt(freedom) {
    const ofOdds = BETA_FAMILY.tailsAt(0.5, freedom / 2);
    return overAllNumbers((t) => {
      const odds = over(times(t, t), freedom);
      const [near, far] = [ofOdds(odds.lo), ofOdds(odds.hi)];
      return { below: near.below.hull(far.below), above: near.above.hull(far.above) };
    });
  },
  density(t, freedom) {
    const half = times(0.5, plus(freedom, 1));
    const fall = times(half, lnOfOnePlus(over(times(t, t), freedom)));
    return over(
      times(2, exp(minus(logOfGamma(half), logOfGamma(times(0.5, freedom)), fall))),
      sqrt(times(freedom, PI)),
    );
  },
};

/** A bound on the x that has probability `p` on one side. Each halving keeps an end that the enclosures confirm. */
export function quantileBound(tails: Tails, side: Side, p: number, end: 'lo' | 'hi'): number {
  if (p <= 0 || p >= 1) return p >= 1 === (side === 'below') ? Infinity : 0;
  if (p > 0.5) return quantileBound(tails, side === 'below' ? 'above' : 'below', 1 - p, end);
  let [sure, unsure] = end === 'lo' ? [1e-300, 1e300] : [1e300, 1e-300];
  let bound = end === 'lo' ? 0 : Infinity;
  for (let step = 0; step < 60; step++) {
    const x = Math.sqrt(sure) * Math.sqrt(unsure);
    const { lo, hi } = tails(x)[side];
    if ((side === 'below') === (end === 'lo') ? hi <= p : lo >= p) bound = sure = x;
    else unsure = x;
  }
  return bound;
}
