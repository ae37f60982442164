import { Rational } from '../../interval/rational';
import type { BinaryOperator } from '../../language/syntax';
import { NEGATE } from '../../solver/operations/arithmetic';
import { Scalar } from '../../solver/scalar';
import { failure, numberOf, text, type Definite, type Single } from '../values/values';
import type { Builder } from './builder';
import { mapEithers } from './choice';
import { toNumber, toText } from './coercion';
import { compare, isComparison } from './comparison';
import { add, applyKeepingUnit, divide, multiply, power, subtract } from './quantities';

const ARITHMETIC = { '+': add, '-': subtract, '*': multiply, '/': divide, '^': power };
const HUNDRED = numberOf(Scalar.of(Rational.of(100)));
const LONGEST_TEXT = 32_767;

export function join(parts: readonly Definite[]): Single {
  let joined = '';
  for (const part of parts) {
    const piece = toText(part);
    if (piece.kind === 'error') return piece;
    joined += piece.text;
    if (joined.length > LONGEST_TEXT) return failure('#VALUE!', 'A text may have at most 32,767 characters.');
  }
  return text(joined);
}

export function applyBinary(builder: Builder, operator: BinaryOperator, left: Single, right: Single): Single {
  if (operator === '&') return mapEithers(builder, [left, right], join);
  if (isComparison(operator)) return mapEithers(builder, [left, right], ([a, b]) => compare(builder, operator, a, b));
  const a = toNumber(builder, left);
  if (a.kind === 'error') return a;
  const b = toNumber(builder, right);
  return b.kind === 'error' ? b : ARITHMETIC[operator](builder, a, b);
}

export function applyUnary(builder: Builder, operator: '-' | '%', operand: Single): Single {
  const value = toNumber(builder, operand);
  if (value.kind === 'error') return value;
  return operator === '-' ? applyKeepingUnit(builder, NEGATE, value) : divide(builder, value, HUNDRED);
}
