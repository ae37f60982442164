/** Interval arithmetic that makes a new interval at each step. It is slower, but long formulas can be read in it. */
import { add, div, mul, sub } from './arithmetic';
import { atanh } from './hyperbolic';
import { Interval } from './interval';
import type { UnaryRange } from './monotonic';
import * as powers from './powers';
import * as trigonometry from './trigonometry';

export type Operand = Interval | number;

const MOST_TERMS = 100_000;
const TERMS_WHEN_HOPELESS = 100;

const intervalOf = (x: Operand): Interval => (typeof x === 'number' ? Interval.of(x) : x);

function ofOne(range: UnaryRange): (x: Operand) => Interval {
  return (x) => {
    const out = new Interval();
    range(out, intervalOf(x));
    return out;
  };
}

function fromTheLeft(range: (out: Interval, a: Interval, b: Interval) => void): (...operands: Operand[]) => Interval {
  return (first, ...rest) => {
    const out = intervalOf(first).clone();
    for (const operand of rest) range(out, out, intervalOf(operand));
    return out;
  };
}

export const plus = fromTheLeft(add);
export const minus = fromTheLeft(sub);
export const times = fromTheLeft(mul);
export const over = fromTheLeft(div);
export const raised = fromTheLeft(powers.pow);
export const ln = ofOne(powers.ln);
export const exp = ofOne(powers.exp);
export const sqrt = ofOne(powers.sqrt);
export const sin = ofOne(trigonometry.sin);
export const cos = ofOne(trigonometry.cos);
const artanh = ofOne(atanh);

/** ln(1 + x), with all its digits for a small x too. */
export function lnOfOnePlus(x: Interval): Interval {
  return x.hi < 1 ? times(2, artanh(over(x, plus(2, x)))) : ln(plus(1, x));
}

export const giveOrTake = (x: Operand, error: number): Interval => plus(x, Interval.of(-error, error));

/** Encloses a positive number that doubles have put between `lo` and `hi`, in so many roundings with no subtraction. */
export function afterRoundings(count: number, lo: number, hi = lo): Interval {
  return times(Interval.of(Math.min(lo, Number.MAX_VALUE), hi), giveOrTake(1, count * Number.EPSILON));
}

/**
 * 1 + r₀ + r₀r₁ + …, for positive ratios that take at most eight roundings each. No later ratio may exceed both the
 * present one and `limit`, so that a geometric series bounds the rest.
 */
export function positiveSeries(ratioAt: (n: number) => number, limit = 0): Interval {
  // With a shape like 1e300 the terms hardly fall, and more of them would only take time.
  const mayEnd = limit < 1 - 1e-14 && Math.min(ratioAt(0), ratioAt(MOST_TERMS)) < 1 - 1 / MOST_TERMS;
  const most = mayEnd ? MOST_TERMS : TERMS_WHEN_HOPELESS;
  for (let [sum, term, n] = [1, 1, 0]; ; n++) {
    const ratio = ratioAt(n);
    const largest = Math.max(ratio, limit) * (1 + 1e-14);
    term *= ratio;
    const rest = largest < 1 ? term / (1 - largest) : Infinity;
    if (rest <= 1e-17 * sum || n === most) return afterRoundings(6 * (n + 2), sum, sum + rest);
    sum += term;
  }
}
