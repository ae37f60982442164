/** Bessel functions of whole order n ≥ 0. */
import {
  afterRoundings,
  cos,
  exp,
  giveOrTake,
  ln,
  minus,
  over,
  plus,
  positiveSeries,
  sin,
  sqrt,
  times,
} from './formulas';
import { Interval } from './interval';
import { PI } from './trigonometry';

export type Bessel = (n: number, x: number) => Interval;

const EULER = Interval.of(0.577_215_664_901_532_8, 0.577_215_664_901_533);
/** Below this the power series loses fewer digits than Hankel's expansion leaves out. */
const FAR = 12;
/** Past this, K is below the least double for every order that is allowed. */
const FARTHEST = 5000;
const MOST_TURNS_KEPT = 1000;

/** (x/2)ⁿ/n! */
function leadingTerm(n: number, x: number): Interval {
  let term = Interval.of(1);
  for (let k = 1; k <= n; k++) term = over(times(term, x), 2 * k);
  return term;
}

/** Σ weightₖ (−x²/4)ᵏ/(k! (n + 1)…(n + k)), for weights that grow by less than half at each step after the fourth. */
function alternatingSeries(n: number, x: number, weightAt: (k: number) => Interval | number): Interval {
  let [sum, term] = [Interval.of(0), Interval.of(1)];
  for (let k = 0; ; k++) {
    const next = times(term, weightAt(k));
    if (k > 4 && x * x < k * (n + k) && next.magnitude() < 1e-18) return giveOrTake(sum, 2 * next.magnitude());
    sum = plus(sum, next);
    term = over(times(term, x, x), -4 * (k + 1) * (n + k + 1));
  }
}

/** Hankel's expansion of J and Y, for orders 0 and 1. Each of its two series is off by less than its first term left out. */
function farOut(n: number, x: number): { j: Interval; y: Interval } {
  const sums = [Interval.of(1), Interval.of(0)];
  let term = Interval.of(1);
  for (let k = 1, left = 2; left > 0; k++) {
    term = over(times(term, (k % 2 === 0 ? -1 : 1) * (4 * n * n - (2 * k - 1) ** 2)), 8 * k, x);
    const isLeftOut = left < 2 || k > 2 * x || (k > 2 && term.magnitude() < 1e-18);
    sums[k % 2] = isLeftOut ? giveOrTake(sums[k % 2], term.magnitude()) : plus(sums[k % 2], term);
    if (isLeftOut) left--;
  }
  const [[p, q], phase, size] = [sums, minus(x, times(n / 2 + 0.25, PI)), sqrt(over(2, PI, x))];
  const [c, s] = [cos(phase), sin(phase)];
  return { j: times(size, minus(times(p, c), times(q, s))), y: times(size, plus(times(p, s), times(q, c))) };
}

/** From orders 0 and 1. */
function byRecurrence(n: number, x: number, ofOrder: (order: number) => Interval): Interval {
  if (n < 2) return ofOrder(n);
  let [last, now] = [ofOrder(0), ofOrder(1)];
  for (let k = 1; k < n; k++) [last, now] = [now, minus(over(times(2 * k, now), x), last)];
  return now;
}

/** The mean of cos(nθ − x sin θ) at N even steps is Jₙ plus the orders n ± N, n ± 2N…, which are here below 10⁻¹⁸. */
function byBesselsIntegral(n: number, x: number): Interval {
  const count = n + Math.ceil(1.5 * x) + 45;
  let sum = Interval.of(0);
  for (let k = 0; k < count; k++) {
    const angleOf = (steps: number): Interval => over(times(2 * (steps % count), PI), count);
    sum = plus(sum, cos(minus(angleOf(n * k), times(x, sin(angleOf(k))))));
  }
  return giveOrTake(over(sum, count), 1e-18);
}

/** For x ≥ 0. */
export const besselJ: Bessel = (n, x) => {
  if (x * x <= 16 * (n + 1))
    return times(
      leadingTerm(n, x),
      alternatingSeries(n, x, () => 1),
    );
  return x > Math.max(20, n * n) ? byRecurrence(n, x, (order) => farOut(order, x).j) : byBesselsIntegral(n, x);
};

function nearY(n: number, x: number): Interval {
  const harmonics = [Interval.of(0)];
  const harmonic = (k: number): Interval => (harmonics[k] ??= plus(harmonic(k - 1), over(1, k)));
  const twiceLog = times(2, plus(ln(over(x, 2)), EULER));
  const series = (weightAt: (k: number) => Interval | number): Interval =>
    times(leadingTerm(n, x), alternatingSeries(n, x, weightAt));
  const rest = series((k) => plus(harmonic(k), harmonic(k + n)));
  return over(minus(times(twiceLog, besselJ(n, x)), rest, over(2 * n, x)), PI);
}

/** For x ≥ 0. At 0 it is its limit. */
export const besselY: Bessel = (n, x) =>
  x === 0
    ? Interval.of(-Infinity, -Number.MAX_VALUE)
    : byRecurrence(n, x, (order) => (x < FAR ? nearY(order, x) : farOut(order, x).y));

/** For x ≥ 0. */
export const besselI: Bessel = (n, x) =>
  x > FARTHEST
    ? Interval.of(Number.MAX_VALUE, Infinity)
    : times(
        leadingTerm(n, x),
        positiveSeries((k) => (x * x) / (4 * (k + 1) * (n + k + 1))),
      );

/**
 * For x ≥ 0, by the trapezium rule on ∫ exp(−x cosh t) cosh(nt) dt. That is analytic within 1 of the real line, where it grows
 * by at most exp(0.46x + 0.62(n + 1)), so this step leaves a relative error below 10⁻¹⁶ (Trefethen and Weideman, 2014).
 */
export const besselK: Bessel = (n, x) => {
  if (x > FARTHEST) return Interval.of(0, Number.MIN_VALUE);
  if (x < 1e-100) return Interval.of(besselK(n, 1e-100).lo, Infinity);
  const step = 2 ** Math.floor(Math.log2((2 * Math.PI) / (40 + 0.46 * x + 0.62 * (n + 1))));
  let sum = over(exp(-x), 2);
  for (let t = step; ; t += step) {
    const decay = times(x, over(plus(exp(t), exp(-t)), 2));
    const term = over(plus(exp(minus(n * t, decay)), exp(minus(-n * t, decay))), 2);
    sum = plus(sum, term);
    // From here on, each term is less than half of the last.
    const isFalling = step * (x * Math.sinh(t) - n) > 1;
    if (isFalling && !(term.lo > 1e-18 * sum.lo))
      return times(step, plus(sum, Interval.of(0, term.hi)), afterRoundings(1, 1));
  }
};

/** The slope of J or Y. */
const slopeAt = (at: Bessel, n: number, x: number): Interval => minus(over(times(n, at(n, x)), x), at(n + 1, x));

/** At the turn between the whole number `from` and the next. */
function findTurningValue(at: Bessel, n: number, from: number, isRising: boolean): Interval {
  let [left, right] = [from, from + 1];
  for (let step = 0; step < 26; step++) {
    const x = (left + right) / 2;
    if (slopeAt(at, n, x).middle() > 0 === isRising) left = x;
    else right = x;
  }
  // The curvature is below 2. A sign can be misjudged only where the slope is within its own enclosure's width of zero.
  return giveOrTake(at(n, left), (right - left) ** 2 + slopeAt(at, n, left).width());
}

/** A search asks for the same few turns thousands of times. */
const turningValues = new Map<string, Interval>();

function turningValue(at: Bessel, n: number, from: number, isRising: boolean): Interval {
  const key = [at === besselJ, n, from, isRising].join();
  if (turningValues.size > MOST_TURNS_KEPT) turningValues.clear();
  const value = turningValues.get(key) ?? findTurningValue(at, n, from, isRising);
  turningValues.set(key, value);
  return value;
}

/**
 * The range of J or Y from `lo` ≥ 0 to `hi`. Neither turns before x = max(n, 1), nor twice within 1. Each swing is smaller
 * than the last, so only the first few matter.
 */
export function rangeOfWave(at: Bessel, n: number, lo: number, hi: number): Interval {
  if (lo > 1e9) return Interval.of(-1e-4, 1e-4);
  const range = at(n, lo).clone();
  if (lo === hi) return range;
  const end = Math.min(hi, Math.max(lo, 1.5 * n + 3) + 13);
  range.hull(at(n, end));
  let x = Math.max(lo, n, 1);
  for (let isRising = x < end && slopeAt(at, n, x).middle() > 0; x < end;) {
    const next = Math.min(Math.floor(x) + 1, end);
    const willRise = slopeAt(at, n, next).middle() > 0;
    if (willRise !== isRising) range.hull(turningValue(at, n, Math.floor(x), isRising));
    [x, isRising] = [next, willRise];
  }
  return range;
}
