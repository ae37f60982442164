/** Small pieces from which functions are put together. Each passes an error straight through. */
import type { Comparison } from '../../language/syntax';
import type { Builder } from '../compile/builder';
import { choose, decided } from '../compile/choice';
import { toNumber } from '../compile/coercion';
import { compareNumbers } from '../compile/comparison';
import type { Numeric } from '../compile/quantities';
import { numberOf, ZERO, type Quantity, type Single } from '../values/values';

type Rule = (builder: Builder, a: Quantity, b: Quantity) => Numeric;

export function chained(builder: Builder, rule: Rule, a: Numeric, b: Numeric): Numeric {
  if (a.kind === 'error') return a;
  return b.kind === 'error' ? b : rule(builder, a, b);
}

/** One value or the other, each compiled only if it can be chosen. */
export function when(builder: Builder, condition: Numeric, whenTrue: () => Single, whenFalse: () => Single): Single {
  if (condition.kind === 'error') return condition;
  const known = decided(condition.amount);
  if (known !== undefined) return known ? whenTrue() : whenFalse();
  return choose(builder, condition.amount, whenTrue(), whenFalse());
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
