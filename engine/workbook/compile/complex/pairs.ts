/** Arithmetic on real and imaginary parts. A part that is exactly 0 or 1 makes no node. */
import { Rational } from '../../../interval/rational';
import { ADD, DIVIDE, INTEGER_POWER, MULTIPLY, NEGATE, SUBTRACT } from '../../../solver/operations/arithmetic';
import type { Operation } from '../../../solver/operations/operation';
import { Scalar } from '../../../solver/scalar';
import { isFailure, type Amount, type Pair } from '../../values/values';
import type { Builder } from '../builder';

export const UNITY: Pair = { re: Scalar.ONE, im: Scalar.ZERO };

export const isZero = (x: Amount): boolean => typeof x !== 'number' && x.exact?.isZero() === true;
const isOne = (x: Amount): boolean => typeof x !== 'number' && x.equals(Scalar.ONE);
export const isConstant = ({ re, im }: Pair): boolean => typeof re !== 'number' && typeof im !== 'number';
export const whole = (n: number): Scalar => Scalar.of(Rational.of(n));

/** An error becomes a node that has no value. */
export function applied(builder: Builder, operation: Operation, a: Amount, b?: Amount): Amount {
  const outcome = builder.apply(operation, a, b);
  return isFailure(outcome) ? builder.nodeOf(outcome) : outcome;
}

export function plus(builder: Builder, a: Amount, b: Amount): Amount {
  return isZero(a) ? b : isZero(b) ? a : applied(builder, ADD, a, b);
}

export function minus(builder: Builder, a: Amount, b: Amount): Amount {
  return isZero(b) ? a : isZero(a) ? applied(builder, NEGATE, b) : applied(builder, SUBTRACT, a, b);
}

/** It has no value where either has none. */
export function strictTimes(builder: Builder, a: Amount, b: Amount): Amount {
  return isOne(a) ? b : isOne(b) ? a : applied(builder, MULTIPLY, a, b);
}

export function raised(builder: Builder, x: Amount, n: number): Amount {
  return n === 1 ? x : applied(builder, INTEGER_POWER, x, whole(n));
}

/** `x`, but with no value where `other` has none. It stays smooth, as a choice would not. */
export function restingOn(builder: Builder, x: Amount, other: Amount): Amount {
  return typeof other === 'number' ? applied(builder, ADD, x, applied(builder, MULTIPLY, Scalar.ZERO, other)) : x;
}

/** Neither may be 0 + 0i, so that all four parts are in the result, which then has no value where one of them has none. */
export function productOf(builder: Builder, a: Pair, b: Pair): Pair {
  const times = (x: Amount, y: Amount): Amount => (isZero(x) || isZero(y) ? Scalar.ZERO : strictTimes(builder, x, y));
  return {
    re: minus(builder, times(a.re, b.re), times(a.im, b.im)),
    im: plus(builder, times(a.re, b.im), times(a.im, b.re)),
  };
}

/** For n ≥ 1. */
export function powerOf(builder: Builder, z: Pair, n: number): Pair {
  if (n === 1) return z;
  const root = powerOf(builder, z, n >> 1);
  const square = productOf(builder, root, root);
  return n % 2 === 0 ? square : productOf(builder, square, z);
}

export const conjugateOf = (builder: Builder, { re, im }: Pair): Pair => ({ re, im: minus(builder, Scalar.ZERO, im) });

/** The square of the modulus. */
export function normOf(builder: Builder, { re, im }: Pair): Amount {
  return plus(builder, raised(builder, re, 2), raised(builder, im, 2));
}

export function scaled(builder: Builder, { re, im }: Pair, by: Amount): Pair {
  return { re: isZero(re) ? re : strictTimes(builder, by, re), im: isZero(im) ? im : strictTimes(builder, by, im) };
}

export function divided(builder: Builder, pair: Pair, by: Amount): Pair {
  const [re, im] = [pair.re, pair.im].map((part) =>
    isZero(part) || isOne(by) ? part : applied(builder, DIVIDE, part, by),
  );
  return { re, im };
}
