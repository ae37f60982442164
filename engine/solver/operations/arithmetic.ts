import {
  add,
  addInverse,
  denominatorInverse,
  div,
  mul,
  mulInverse,
  neg,
  numeratorInverse,
  scale,
  sub,
} from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { ln, pow, powBaseInverse, powExponentInverse, powInt, powIntInverse } from '../../interval/powers';
import type { Rational } from '../../interval/rational';
import type { Fault, Need, Operation } from './operation';

const ONE = Interval.of(1);
const scratch = new Interval();

export const DIVISION_BY_ZERO: Fault = { code: '#DIV/0!', message: 'Division by zero.' };
export const NONZERO_DIVISOR: readonly Need[] = [{ arg: 1, test: '<>', limit: 0 }];
export const POSITIVE: readonly Need[] = [{ arg: 0, test: '>', limit: 0 }];
export const NOT_NEGATIVE: readonly Need[] = [{ arg: 0, test: '>=', limit: 0 }];
const NONZERO_BASE: readonly Need[] = [{ arg: 0, test: '<>', limit: 0 }];

/** Powers beyond this are left to intervals: their rationals would fill the memory. */
const LARGEST_EXACT_POWER = 512;

export const COPY: Operation = {
  name: 'copy',
  arity: 1,
  oneToOne: true,
  range: (z, a) => z.copy(a),
  narrow: (_k, z, a) => a.intersect(z),
  slope: (out) => out.set(1, 1),
  value: (a) => a,
  exact: (a) => a,
};

export const NEGATE: Operation = {
  name: 'negate',
  arity: 1,
  oneToOne: true,
  range: neg,
  narrow: (_k, z, a) => a.clip(-z.hi, -z.lo),
  slope: (out) => out.set(-1, -1),
  value: (a) => 0 - a,
  exact: (a) => a.neg(),
};

export const ADD: Operation = {
  name: 'add',
  arity: 2,
  oneToOne: true,
  range: add,
  narrow: (k, z, a, b) => (k === 0 ? addInverse(a, z, b) : addInverse(b, z, a)),
  slope: (out) => out.set(1, 1),
  value: (a, b) => a + b,
  exact: (a, b) => a.add(b),
};

export const SUBTRACT: Operation = {
  name: 'subtract',
  arity: 2,
  oneToOne: true,
  range: sub,
  narrow(k, z, a, b) {
    if (k === 0) add(scratch, z, b);
    else sub(scratch, a, z);
    (k === 0 ? a : b).intersect(scratch);
  },
  slope: (out, k) => (k === 0 ? out.set(1, 1) : out.set(-1, -1)),
  value: (a, b) => a - b,
  exact: (a, b) => a.sub(b),
};

export const MULTIPLY: Operation = {
  name: 'multiply',
  arity: 2,
  oneToOne: true,
  range: mul,
  narrow: (k, z, a, b) => (k === 0 ? mulInverse(a, z, b) : mulInverse(b, z, a)),
  slope: (out, k, _z, a, b) => out.copy(k === 0 ? b : a),
  value: (a, b) => a * b,
  exact: (a, b) => a.mul(b),
};

export const DIVIDE: Operation = {
  name: 'divide',
  arity: 2,
  fault: DIVISION_BY_ZERO,
  range: div,
  narrow: (k, z, a, b) => (k === 0 ? numeratorInverse(a, z, b) : denominatorInverse(b, z, a)),
  slope(out, k, z, _a, b) {
    div(out, k === 0 ? ONE : z, b);
    if (k === 1) neg(out, out);
  },
  value: (a, b) => (b === 0 ? NaN : a / b),
  exact: (a, b) => (b.isZero() ? undefined : a.div(b)),
  needs: (_a, b) => (b.contains(0) ? NONZERO_DIVISOR : undefined),
};

function exactPower(base: Rational, exponent: Rational): Rational | undefined {
  const { n, d } = exponent.reduced();
  if (Math.abs(Number(n)) > LARGEST_EXACT_POWER || d > 16n) return undefined;
  if ((base.isZero() && n < 0n) || (base.sign() < 0 && d > 1n)) return undefined;
  return (d === 1n ? base : base.root(Number(d)))?.pow(Number(n));
}

function pointPower(base: number, exponent: number): number {
  return (base === 0 && exponent < 0) || Number.isNaN(base) ? NaN : base ** exponent;
}

/** The exponent is a constant integer. */
export const INTEGER_POWER: Operation = {
  name: 'integer power',
  arity: 2,
  fault: DIVISION_BY_ZERO,
  range: (z, a, n) => powInt(z, a, n.lo),
  narrow(k, z, a, n) {
    if (k === 0) powIntInverse(a, z, n.lo);
  },
  slope(out, k, _z, a, n) {
    if (k === 1 || n.lo === 0) out.set(0, 0);
    else {
      powInt(out, a, n.lo - 1);
      scale(out, out, n.lo);
    }
  },
  value: (a, n) => (n === 2 ? a * a : pointPower(a, n)),
  exact: exactPower,
  needs: (a, n) => (n.lo < 0 && a.contains(0) ? NONZERO_BASE : undefined),
};

export const POWER: Operation = {
  name: 'power',
  arity: 2,
  fault: { code: '#NUM!', message: 'A negative number has no fractional power, and zero no negative one.' },
  range: pow,
  narrow: (k, z, a, b) => (k === 0 ? powBaseInverse(a, z, b) : powExponentInverse(b, z, a)),
  slope(out, k, z, a, b) {
    // Zero to the power of zero is 1, and to any higher one 0.
    if (a.contains(0) && b.contains(0) && !b.isPoint()) out.setEntire();
    else if (k === 1) {
      ln(out, a);
      mul(out, out, z);
    } else {
      sub(scratch, b, ONE);
      pow(out, a, scratch);
      mul(out, out, b);
      // Beyond this size, b − 1 is no longer one integer.
      if (a.lo < 0 && !scratch.isPoint()) out.setEntire();
    }
  },
  value: pointPower,
  // The powers of zero are 0 and 1, with nothing between.
  slack: (a, b) => Number(a.lo === 0 && a.hi === 0 && b.contains(0)),
  exact: exactPower,
  needs(a, b) {
    if (a.lo > 0 || (a.lo === 0 && b.lo >= 0)) return undefined;
    if (b.isPoint() && Number.isInteger(b.lo) && (b.lo >= 0 || a.hi < 0)) return undefined;
    return b.lo >= 0 ? NOT_NEGATIVE : POSITIVE;
  },
};
