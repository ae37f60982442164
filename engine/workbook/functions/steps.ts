/** Small pieces from which functions are put together. Each passes an error straight through. */
import type { Comparison } from '../../language/syntax';
import type { Builder } from '../compile/builder';
import type { Call } from '../compile/call';
import { choose, decided } from '../compile/choice';
import { toNumber } from '../compile/coercion';
import { compareNumbers } from '../compile/comparison';
import type { Numeric } from '../compile/quantities';
import {
  exactOf,
  failure,
  numberOf,
  uncomputable,
  ZERO,
  type Failure,
  type Quantity,
  type Single,
} from '../values/values';

type Rule = (builder: Builder, a: Quantity, b: Quantity) => Numeric;

export function chained(builder: Builder, rule: Rule, a: Numeric, b: Numeric): Numeric {
  if (a.kind === 'error') return a;
  return b.kind === 'error' ? b : rule(builder, a, b);
}

export function withNumber(builder: Builder, value: Single, rule: (value: Quantity) => Single): Single {
  const number = toNumber(builder, value);
  return number.kind === 'error' ? number : rule(number);
}

/** One value or the other, each compiled only if it can be chosen. */
export function when(builder: Builder, condition: Numeric, whenTrue: () => Single, whenFalse: () => Single): Single {
  if (condition.kind === 'error') return condition;
  const known = decided(condition.amount);
  if (known !== undefined) return known ? whenTrue() : whenFalse();
  return choose(builder, condition.amount, whenTrue(), whenFalse());
}

/** An argument that picks a way of working or a size, and so can have no tolerance. */
export function wholeArgument(call: Call, i: number, fallback: number): number | Failure {
  if (!call.has(i)) return fallback;
  const value = toNumber(call.builder, call.evaluator.single(call.expression.args[i]));
  if (value.kind === 'error') return value;
  const exact = exactOf(value)?.trunc().toNumber();
  if (exact !== undefined && !Number.isFinite(exact))
    return failure('#NUM!', `Argument ${i + 1} of ${call.expression.name} is too large.`);
  return (
    exact ?? uncomputable(`Argument ${i + 1} of ${call.expression.name} must be a whole number with no tolerance.`)
  );
}

/** Chooses by the sign of a number. */
export function whenSign(
  builder: Builder,
  value: Quantity,
  test: Comparison,
  whenTrue: () => Numeric,
  whenFalse: () => Numeric,
): Numeric {
  return toNumber(
    builder,
    when(builder, compareNumbers(builder, test, numberOf(value.amount), ZERO), whenTrue, whenFalse),
  );
}
