/** Sums of products with units. A bare zero in a matrix stands for zero of any unit, so its terms are left out. */
import { NO_UNIT } from '../../../language/units/unit';
import { NEGATE } from '../../../solver/operations/arithmetic';
import type { Builder } from '../../compile/builder';
import { toNumber } from '../../compile/coercion';
import { applyKeepingUnit, divide, multiply, subtract, type Numeric } from '../../compile/quantities';
import { combineAll } from '../../compile/reduction';
import { exactOf, ZERO } from '../../values/values';
import { SUM } from '../aggregates';
import { chained } from '../steps';

export type Row = readonly Numeric[];

export const isNothing = (x: Numeric): boolean =>
  x.kind === 'number' && x.unit === NO_UNIT && exactOf(x)?.isZero() === true;

export function times(builder: Builder, a: Numeric, b: Numeric): Numeric {
  return isNothing(a) || isNothing(b) ? ZERO : chained(builder, multiply, a, b);
}

export function over(builder: Builder, a: Numeric, b: Numeric): Numeric {
  return isNothing(a) && !isNothing(b) ? ZERO : chained(builder, divide, a, b);
}

export function minus(builder: Builder, a: Numeric, b: Numeric): Numeric {
  if (isNothing(b)) return a;
  return isNothing(a) && b.kind === 'number' ? applyKeepingUnit(builder, NEGATE, b) : chained(builder, subtract, a, b);
}

export function total(builder: Builder, terms: Row): Numeric {
  return toNumber(
    builder,
    combineAll(
      builder,
      SUM,
      terms.filter((term) => !isNothing(term)),
    ),
  );
}

export function dot(builder: Builder, a: Row, b: Row): Numeric {
  return total(
    builder,
    a.map((x, i) => times(builder, x, b[i])),
  );
}

export function transposed<Item>(rows: readonly (readonly Item[])[]): Item[][] {
  return rows[0].map((_, col) => rows.map((row) => row[col]));
}
