/** Truth values are the numbers 0 and 1, so an undecided condition is the interval [0, 1]. */
import { sub } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { keepIntegers } from '../../interval/piecewise';
import { Rational } from '../../interval/rational';
import { unary } from './elementary';
import { nearlyEqual, type Operation } from './operation';
import { MAX, MIN } from './piecewise';

const scratch = new Interval();

function setTruth(z: Interval, always: boolean, never: boolean): void {
  z.set(always ? 1 : 0, never ? 0 : 1);
}

// A mean-value form may be expanded about ½, which is neither.
const isTrue = (z: Interval): boolean => z.lo > 0 && z.hi >= 1;
const isFalse = (z: Interval): boolean => z.hi < 1 && z.lo <= 0;
const exactTruth = (holds: boolean): Rational => (holds ? Rational.ONE : Rational.ZERO);

function pointTruth(holds: boolean, a: number, b: number): number {
  return Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(holds);
}

function slopeOfTest(out: Interval, z: Interval): void {
  if (z.isPoint()) out.set(0, 0);
  else out.setEntire();
}

function ordering(name: string, strict: boolean): Operation {
  return {
    name,
    arity: 2,
    jumps: true,
    range: (z, a, b) => (strict ? setTruth(z, a.hi < b.lo, a.lo >= b.hi) : setTruth(z, a.hi <= b.lo, a.lo > b.hi)),
    narrow(k, z, a, b) {
      if (!isTrue(z) && !isFalse(z)) return;
      const own = k === 0 ? a : b;
      const other = k === 0 ? b : a;
      if (isTrue(z) === (k === 0)) own.clip(-Infinity, other.hi);
      else own.clip(other.lo, Infinity);
    },
    slope(out, k, z) {
      if (z.isPoint()) out.set(0, 0);
      else if (k === 0) out.set(-Infinity, 0);
      else out.set(0, Infinity);
    },
    value: (a, b) => pointTruth(nearlyEqual(a, b) ? !strict : a < b, a, b),
    exact: (a, b) => exactTruth(strict ? a.compare(b) < 0 : a.compare(b) <= 0),
  };
}

export const LESS = ordering('less', true);
export const AT_MOST = ordering('at most', false);

export const EQUAL: Operation = {
  name: 'equal',
  arity: 2,
  jumps: true,
  range: (z, a, b) => setTruth(z, a.isPoint() && b.isPoint() && a.lo === b.lo, !a.overlaps(b)),
  narrow(k, z, a, b) {
    if (isTrue(z)) (k === 0 ? a : b).intersect(k === 0 ? b : a);
  },
  slope: (out, _k, z) => slopeOfTest(out, z),
  value: (a, b) => pointTruth(nearlyEqual(a, b), a, b),
  exact: (a, b) => exactTruth(a.equals(b)),
};

export const IS_INTEGER = unary({
  name: 'is integer',
  jumps: true,
  range: (z, x) => setTruth(z, x.isPoint() && Number.isInteger(x.lo), Math.ceil(x.lo) > x.hi),
  inverse(x, z) {
    if (isTrue(z)) keepIntegers(x);
  },
  slope: (out, _x, z) => slopeOfTest(out, z),
  value: (x) => pointTruth(nearlyEqual(x, Math.round(x)), x, 0),
  exact: (x) => exactTruth(x.isInteger()),
});

export const NOT = unary({
  name: 'not',
  jumps: true,
  range: (z, x) => setTruth(z, isFalse(x), isTrue(x)),
  inverse(x, z) {
    setTruth(scratch, isFalse(z), isTrue(z));
    x.intersect(scratch);
  },
  slope: (out) => out.set(-1, -1),
  value: (x) => 1 - x,
  exact: (x) => Rational.ONE.sub(x),
});

export const AND: Operation = { ...MIN, name: 'and', jumps: true };
export const OR: Operation = { ...MAX, name: 'or', jumps: true };

function chooseRange(z: Interval, condition: Interval, whenTrue: Interval, whenFalse: Interval): void {
  if (condition.isEmpty()) z.setEmpty();
  else if (isFalse(condition)) z.copy(whenFalse);
  else if (isTrue(condition)) z.copy(whenTrue);
  else z.copy(whenTrue).hull(whenFalse);
}

/** IF. A branch that is not taken constrains nothing, and need not be defined. */
export const CHOOSE: Operation = {
  name: 'choose',
  arity: 3,
  jumps: true,
  range: chooseRange,
  narrow(k, z, condition, whenTrue, whenFalse) {
    if (k === 0) condition.clip(z.overlaps(whenFalse) ? 0 : 1, z.overlaps(whenTrue) ? 1 : 0);
    else (k === 1 ? whenTrue : whenFalse).intersect(z);
  },
  slope(out, k, _z, condition, whenTrue, whenFalse) {
    if (k === 1) setTruth(out, isTrue(condition), isFalse(condition));
    else if (k === 2) setTruth(out, isFalse(condition), isTrue(condition));
    else if (condition.isPoint()) out.set(0, 0);
    else sub(out, whenTrue, whenFalse);
  },
  value: (condition, whenTrue, whenFalse) => (condition === 1 ? whenTrue : condition === 0 ? whenFalse : NaN),
  exact: (condition, whenTrue, whenFalse) => (condition.isZero() ? whenFalse : whenTrue),
  lenient: {
    evaluate(z, condition, whenTrue, whenFalse, doubts) {
      chooseRange(z, condition, whenTrue, whenFalse);
      return (doubts & (1 | (isFalse(condition) ? 0 : 2) | (isTrue(condition) ? 0 : 4))) !== 0;
    },
    requires: (k, _z, condition) => k === 0 || (k === 1 ? isTrue(condition) : isFalse(condition)),
  },
};

/** Whether its argument has a value: the basis of IFERROR. */
export const IS_DEFINED: Operation = {
  name: 'is defined',
  arity: 1,
  jumps: true,
  range: (z) => z.set(1, 1),
  narrow: () => undefined,
  slope: (out, _k, z) => slopeOfTest(out, z),
  value: (x) => Number(!Number.isNaN(x)),
  exact: () => Rational.ONE,
  lenient: {
    evaluate(z, x, _b, _c, doubts) {
      setTruth(z, (doubts & 1) === 0, x.isEmpty());
      return false;
    },
    requires: (_k, z) => isTrue(z),
  },
};
