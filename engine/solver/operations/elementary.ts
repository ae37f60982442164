import { add, div, mul, neg, scale, sub } from '../../interval/arithmetic';
import * as hyperbolic from '../../interval/hyperbolic';
import { Interval } from '../../interval/interval';
import * as powers from '../../interval/powers';
import { Rational } from '../../interval/rational';
import * as trigonometry from '../../interval/trigonometry';
import { DIVISION_BY_ZERO, NOT_NEGATIVE, POSITIVE } from './arithmetic';
import type { Fault, Need, Operation } from './operation';

const { sqr, sqrt } = powers;
const ONE = Interval.of(1);
const LN_10 = new Interval();
powers.ln(LN_10, Interval.of(10));
const scratch = new Interval();

type UnaryDefinition = Pick<
  Operation,
  'name' | 'range' | 'value' | 'exact' | 'needs' | 'slack' | 'fault' | 'oneToOne' | 'jumps'
> & {
  inverse: (x: Interval, z: Interval) => void;
  slope: (out: Interval, x: Interval, z: Interval) => void;
};

export function unary({ inverse, slope, ...rest }: UnaryDefinition): Operation {
  return { ...rest, arity: 1, narrow: (_k, z, a) => inverse(a, z), slope: (out, _k, z, a) => slope(out, a, z) };
}

function outOfDomain(name: string, domain: string): Fault {
  return { code: '#NUM!', message: `${name} needs a number ${domain}.` };
}

function within(lower: Need['test'], upper: Need['test']): readonly Need[] {
  return [
    { arg: 0, test: lower, limit: -1 },
    { arg: 0, test: upper, limit: 1 },
  ];
}

const FROM_MINUS_ONE_TO_ONE = within('>=', '<=');
const BETWEEN_MINUS_ONE_AND_ONE = within('>', '<');
const AT_LEAST_ONE: readonly Need[] = [{ arg: 0, test: '>=', limit: 1 }];
const NO_SIMPLE_CONDITION: readonly Need[] = [];

function oneMinusSquare(out: Interval, x: Interval): void {
  sqr(out, x);
  sub(out, ONE, out);
}

function onePlusSquare(out: Interval, x: Interval): void {
  sqr(out, x);
  add(out, ONE, out);
}

function invertRoot(out: Interval): void {
  sqrt(out, out);
  div(out, ONE, out);
}

export const SQRT = unary({
  name: 'sqrt',
  oneToOne: true,
  fault: outOfDomain('SQRT', 'that is not negative'),
  range: sqrt,
  inverse: powers.sqrtInverse,
  slope: (out, _x, z) => div(out, scratch.set(0.5, 0.5), z),
  value: Math.sqrt,
  exact: (x) => (x.sign() < 0 ? undefined : x.root(2)),
  needs: (x) => (x.lo < 0 ? NOT_NEGATIVE : undefined),
});

export const EXP = unary({
  name: 'exp',
  oneToOne: true,
  range: powers.exp,
  inverse: powers.expInverse,
  slope: (out, _x, z) => out.copy(z),
  value: Math.exp,
});

export const LN = unary({
  name: 'ln',
  oneToOne: true,
  fault: outOfDomain('A logarithm', 'above zero'),
  range: powers.ln,
  inverse: powers.lnInverse,
  slope: (out, x) => div(out, ONE, x),
  value: (x) => (x > 0 ? Math.log(x) : NaN),
  needs: (x) => (x.lo <= 0 ? POSITIVE : undefined),
});

export const LOG10 = unary({
  name: 'log10',
  oneToOne: true,
  fault: LN.fault,
  range: powers.log10,
  inverse: powers.log10Inverse,
  slope(out, x) {
    mul(out, x, LN_10);
    div(out, ONE, out);
  },
  value: (x) => (x > 0 ? Math.log10(x) : NaN),
  exact(x) {
    const exponent = Math.round(Math.log10(x.toNumber()));
    return Number.isFinite(exponent) && Rational.of(10).pow(exponent).equals(x) ? Rational.of(exponent) : undefined;
  },
  needs: (x) => (x.lo <= 0 ? POSITIVE : undefined),
});

export const SIN = unary({
  name: 'sin',
  range: trigonometry.sin,
  inverse: trigonometry.sinInverse,
  slope: (out, x) => trigonometry.cos(out, x),
  value: Math.sin,
  slack: trigonometry.slackOfWave,
});

export const COS = unary({
  name: 'cos',
  range: trigonometry.cos,
  inverse: trigonometry.cosInverse,
  slope(out, x) {
    trigonometry.sin(out, x);
    neg(out, out);
  },
  value: Math.cos,
  slack: trigonometry.slackOfWave,
});

export const TAN = unary({
  name: 'tan',
  fault: { code: '#DIV/0!', message: 'TAN of a right angle is infinite.' },
  range: trigonometry.tan,
  inverse: trigonometry.tanInverse,
  slope: (out, _x, z) => onePlusSquare(out, z),
  value: Math.tan,
  needs: (x) => (trigonometry.hasTanPole(x) ? NO_SIMPLE_CONDITION : undefined),
});

export const ASIN = unary({
  name: 'asin',
  oneToOne: true,
  fault: outOfDomain('ASIN', 'from −1 to 1'),
  range: trigonometry.asin,
  inverse: trigonometry.asinInverse,
  slope(out, x) {
    oneMinusSquare(out, x);
    invertRoot(out);
  },
  value: Math.asin,
  needs: (x) => (x.magnitude() > 1 ? FROM_MINUS_ONE_TO_ONE : undefined),
});

export const ACOS = unary({
  name: 'acos',
  oneToOne: true,
  fault: outOfDomain('ACOS', 'from −1 to 1'),
  range: trigonometry.acos,
  inverse: trigonometry.acosInverse,
  slope(out, x) {
    oneMinusSquare(out, x);
    invertRoot(out);
    neg(out, out);
  },
  value: Math.acos,
  needs: (x) => (x.magnitude() > 1 ? FROM_MINUS_ONE_TO_ONE : undefined),
});

export const ATAN = unary({
  name: 'atan',
  oneToOne: true,
  range: trigonometry.atan,
  inverse: trigonometry.atanInverse,
  slope(out, x) {
    onePlusSquare(out, x);
    div(out, ONE, out);
  },
  value: Math.atan,
});

/** The arguments are in Excel's order: x, then y. */
export const ATAN2: Operation = {
  name: 'atan2',
  arity: 2,
  jumps: true,
  fault: { ...DIVISION_BY_ZERO, message: 'ATAN2 needs a point other than (0, 0).' },
  range: (z, x, y) => trigonometry.atan2(z, y, x),
  narrow: (k, z, x, y) => (k === 0 ? trigonometry.atan2XInverse(x, z, y) : trigonometry.atan2YInverse(y, z, x)),
  slope(out, k, _z, x, y) {
    const crossesBranchCut = x.lo < 0 && y.lo < 0 && y.hi >= 0;
    if (crossesBranchCut) {
      out.setEntire();
      return;
    }
    sqr(out, x);
    sqr(scratch, y);
    add(out, out, scratch);
    div(out, k === 0 ? y : x, out);
    if (k === 0) scale(out, out, -1);
  },
  value: (x, y) => (x === 0 && y === 0 ? NaN : Math.atan2(y + 0, x)),
  needs: (x, y) => (x.contains(0) && y.contains(0) ? NO_SIMPLE_CONDITION : undefined),
};

export const SINH = unary({
  name: 'sinh',
  oneToOne: true,
  range: hyperbolic.sinh,
  inverse: hyperbolic.sinhInverse,
  slope: (out, x) => hyperbolic.cosh(out, x),
  value: Math.sinh,
});

export const COSH = unary({
  name: 'cosh',
  range: hyperbolic.cosh,
  inverse: hyperbolic.coshInverse,
  slope: (out, x) => hyperbolic.sinh(out, x),
  value: Math.cosh,
});

export const TANH = unary({
  name: 'tanh',
  oneToOne: true,
  range: hyperbolic.tanh,
  inverse: hyperbolic.tanhInverse,
  slope: (out, _x, z) => oneMinusSquare(out, z),
  value: Math.tanh,
});

export const ASINH = unary({
  name: 'asinh',
  oneToOne: true,
  range: hyperbolic.asinh,
  inverse: hyperbolic.asinhInverse,
  slope(out, x) {
    onePlusSquare(out, x);
    invertRoot(out);
  },
  value: Math.asinh,
});

export const ACOSH = unary({
  name: 'acosh',
  oneToOne: true,
  fault: outOfDomain('ACOSH', 'of at least 1'),
  range: hyperbolic.acosh,
  inverse: hyperbolic.acoshInverse,
  slope(out, x) {
    sqr(out, x);
    sub(out, out, ONE);
    invertRoot(out);
  },
  value: Math.acosh,
  needs: (x) => (x.lo < 1 ? AT_LEAST_ONE : undefined),
});

export const ATANH = unary({
  name: 'atanh',
  oneToOne: true,
  fault: outOfDomain('ATANH', 'between −1 and 1'),
  range: hyperbolic.atanh,
  inverse: hyperbolic.atanhInverse,
  slope(out, x) {
    oneMinusSquare(out, x);
    div(out, ONE, out.clip(0, 1));
  },
  value: (x) => (Math.abs(x) < 1 ? Math.atanh(x) : NaN),
  needs: (x) => (x.magnitude() >= 1 ? BETWEEN_MINUS_ONE_AND_ONE : undefined),
});
