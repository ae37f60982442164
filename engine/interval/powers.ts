import { mulInverse, neg, div } from './arithmetic';
import { Interval } from './interval';
import { wideningOf } from './library';
import { isZero, keepSizes, rising, undoneBy } from './monotonic';
import { abs, keepIntegers } from './piecewise';
import { divDown, divUp, mulDown, mulUp, sqrtDown, sqrtUp } from './rounding';

const ONE = Interval.of(1);
const [first, second, third, corner] = [new Interval(), new Interval(), new Interval(), new Interval()];
const [ANY_POWER, WHOLE_POWER] = [wideningOf('pow'), wideningOf('wholePower')];
/** Some engines multiply repeatedly up to such a power, and lose an ulp each time. */
const LARGEST_MULTIPLIED = 1100;
const NOT_NEGATIVE = [0, Infinity] as const;

export const exp = rising({ name: 'exp', isExactAt: isZero, range: NOT_NEGATIVE });
export const ln = rising({ name: 'log', isExactAt: (x) => x === 1, domain: NOT_NEGATIVE, isOpen: true });

/** The powers of ten that doubles hold exactly. */
const EXPONENT_OF = new Map(Array.from({ length: 23 }, (_, k) => [Number(`1e${k}`), k]));

export const log10 = rising({
  name: 'log10',
  at: (x) => EXPONENT_OF.get(x) ?? Math.log10(x),
  isExactAt: (x) => EXPONENT_OF.has(x),
  domain: NOT_NEGATIVE,
  isOpen: true,
});

export const expInverse = undoneBy(ln);
export const lnInverse = undoneBy(exp);
const TEN = Interval.of(10);
export const log10Inverse = undoneBy((out, z) => pow(out, TEN, z));

export function sqr(out: Interval, a: Interval): void {
  abs(out, a);
  if (!out.isEmpty()) out.set(mulDown(out.lo, out.lo), mulUp(out.hi, out.hi));
}

export function sqrt(out: Interval, a: Interval): void {
  if (a.isEmpty() || a.hi < 0) out.setEmpty();
  else out.set(sqrtDown(Math.max(a.lo, 0)), sqrtUp(a.hi + 0));
}

export const sqrtInverse = undoneBy((out, z) => sqr(out, out.copy(z).clip(0, Infinity)));

function byMultiplying(x: number, n: number, times: (a: number, b: number) => number): number {
  let result = 1;
  for (let square = x, rest = n; rest > 0; rest = Math.floor(rest / 2), square = times(square, square)) {
    if (rest % 2 === 1) result = times(result, square);
  }
  return result;
}

/** Encloses x^y for x ≥ 0, taking limits at zero and infinity. Multiplying keeps exact results exact. */
function powerAt(x: number, y: number): Interval {
  if (x === 1 || y === 0) return corner.set(1, 1);
  if (x === 0 || x === Infinity || !Number.isFinite(y))
    return x < 1 === y > 0 ? corner.set(0, 0) : corner.set(Number.MAX_VALUE, Infinity);
  if (y === 0.5) return corner.set(sqrtDown(x), sqrtUp(x));
  if (y === 1 || y === 2 || y === 3 || y === 4)
    return corner.set(byMultiplying(x, y, mulDown), byMultiplying(x, y, mulUp));
  const isMultiplied = Number.isInteger(y) && Math.abs(y) <= LARGEST_MULTIPLIED;
  const { below, above } = isMultiplied ? WHOLE_POWER : ANY_POWER;
  const power = Math.pow(x, y);
  corner.set(Math.max(0, below(power)), above(power));
  if (!isMultiplied) return corner;
  const [lo, hi] = [byMultiplying(x, Math.abs(y), mulDown), byMultiplying(x, Math.abs(y), mulUp)];
  return y > 0 ? corner.clip(lo, hi) : corner.clip(divDown(1, hi), lo > 0 ? divUp(1, lo) : Infinity);
}

/** The hull of x^y for x from `lo` ≥ 0 to `hi`. It is monotonic in each argument, so the corners give it. */
function addPowers(out: Interval, lo: number, hi: number, exponent: Interval): Interval {
  if (lo > hi || (hi === 0 && exponent.hi <= 0)) return out;
  if (hi === 0) return out.hull(corner.set(0, 0));
  out.hull(powerAt(lo, exponent.lo)).hull(powerAt(hi, exponent.lo));
  return exponent.isPoint() ? out : out.hull(powerAt(lo, exponent.hi)).hull(powerAt(hi, exponent.hi));
}

export function powInt(out: Interval, a: Interval, n: number): void {
  if (n === 2) return sqr(out, a);
  if (a.isEmpty()) out.setEmpty();
  else if (n === 0) out.set(1, 1);
  else {
    addPowers(first.setEmpty(), Math.max(0, -a.hi), -a.lo, third.set(n, n));
    if (n % 2 !== 0) neg(first, first);
    out.copy(addPowers(first, Math.max(0, a.lo), a.hi, third));
  }
}

/** Encloses the n-th roots of the part of z that is not negative. */
function root(out: Interval, z: Interval, n: number): void {
  if (n === 2) return sqrt(out, z);
  const [lo, hi] = [Math.max(0, z.lo), z.hi];
  div(third, ONE, third.set(n, n));
  addPowers(out.setEmpty(), lo, hi, third);
  // 1/3 is not a double, so the cube root of 8 needs a second look.
  const isRootOf = (candidate: number, x: number): boolean =>
    candidate > 0 && powerAt(candidate, n).isPoint() && corner.lo === x;
  if (isRootOf(Math.round(out.lo), n > 0 ? lo : hi)) out.lo = Math.round(out.lo);
  if (isRootOf(Math.round(out.hi), n > 0 ? hi : lo)) out.hi = Math.round(out.hi);
}

export function powIntInverse(x: Interval, z: Interval, n: number): void {
  if (n === 0) {
    if (!z.contains(1)) x.setEmpty();
    return;
  }
  root(first, z, n);
  if (n % 2 === 0) return keepSizes(x, first);
  root(second, second.set(-z.hi, -z.lo), n);
  neg(second, second);
  x.copy(first.intersect(x).hull(second.intersect(x)));
}

/** A negative base has only whole powers, and zero no negative ones. 0⁰ is 1. */
export function pow(out: Interval, base: Interval, exponent: Interval): void {
  first.setEmpty();
  if (base.isEmpty() || exponent.isEmpty()) return void out.setEmpty();
  keepIntegers(third.copy(exponent));
  if (base.lo < 0 && !third.isEmpty()) {
    addPowers(first, Math.max(0, -base.hi), -base.lo, third);
    if (!third.isPoint()) first.lo = -first.hi;
    else if (third.lo % 2 !== 0) neg(first, first);
  }
  if (exponent.contains(0)) first.hull(ONE);
  out.copy(addPowers(first, Math.max(0, base.lo), base.hi, exponent));
}

export function powBaseInverse(x: Interval, z: Interval, exponent: Interval): void {
  ln(first, x);
  ln(second, z);
  mulInverse(first, second, exponent);
  exp(first, first);
  first.intersect(x);
  const reachesZ = (z.contains(0) && exponent.hi > 0) || (z.contains(1) && exponent.contains(0));
  if (x.contains(0) && reachesZ) first.hull(second.set(0, 0));
  keepIntegers(second.copy(exponent));
  if (!second.isEmpty() && x.lo < 0) first.hull(second.set(x.lo, Math.min(x.hi, 0)));
  x.copy(first);
}

export function powExponentInverse(y: Interval, z: Interval, base: Interval): void {
  if (base.hi < 0) keepIntegers(y);
  if (base.lo <= 0) return;
  ln(first, z);
  ln(second, base);
  mulInverse(y, first, second);
}
