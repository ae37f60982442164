import { Rational } from '../../interval/rational';
import type { BinaryOperator } from '../../language/syntax';
import { NEGATE } from '../../solver/operations/arithmetic';
import { Scalar } from '../../solver/scalar';
import { numberOf, type Single } from '../values/values';
import type { Builder } from './builder';
import { mapEither, mapEithers } from './choice';
import { toNumber } from './coercion';
import { compare, isComparison } from './comparison';
import { holdsComplex, onComplex } from './complex/conversion';
import { difference, negative, product, quotient, sum, type ComplexOutcome } from './complex/factored';
import { isReal } from './complex/factors';
import { complexPower } from './complex/polar';
import { join } from './phrases';
import { add, applyKeepingUnit, divide, multiply, power, subtract } from './quantities';

const ARITHMETIC = { '+': add, '-': subtract, '*': multiply, '/': divide, '^': power };
const COMPLEX_ARITHMETIC = { '+': sum, '-': difference, '*': product, '/': quotient, '^': complexPower };
const HUNDRED = numberOf(Scalar.of(Rational.of(100)));

/** Of an operator, a result with no imaginary part is a number, as it is in Excel. */
const unlessReal = (z: ComplexOutcome): Single =>
  z.kind === 'complex' && isReal(z.parts) ? { ...z.scale, amount: z.parts.re } : z;

function complexArithmetic(builder: Builder, operator: keyof typeof ARITHMETIC, operands: readonly Single[]): Single {
  const counted = operands.map((operand) =>
    mapEither(builder, operand, (value) => (value.kind === 'number' ? toNumber(builder, value) : value)),
  );
  return onComplex(builder, counted, (a, b) => unlessReal(COMPLEX_ARITHMETIC[operator](builder, a, b)));
}

export function applyBinary(builder: Builder, operator: BinaryOperator, left: Single, right: Single): Single {
  if (operator === '&') return join(builder, [left, right]);
  if (isComparison(operator)) return mapEithers(builder, [left, right], ([a, b]) => compare(builder, operator, a, b));
  if (holdsComplex(left) || holdsComplex(right)) return complexArithmetic(builder, operator, [left, right]);
  const a = toNumber(builder, left);
  if (a.kind === 'error') return a;
  const b = toNumber(builder, right);
  return b.kind === 'error' ? b : ARITHMETIC[operator](builder, a, b);
}

export function applyUnary(builder: Builder, operator: '-' | '%', operand: Single): Single {
  if (operator === '%') return applyBinary(builder, '/', operand, HUNDRED);
  if (holdsComplex(operand)) return onComplex(builder, [operand], (z) => unlessReal(negative(builder, z)));
  const value = toNumber(builder, operand);
  return value.kind === 'error' ? value : applyKeepingUnit(builder, NEGATE, value);
}
