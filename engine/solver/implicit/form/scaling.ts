/** Multiplies a sum by a term that holds no unknown, keeping each part in as few places as it can. */
import { MULTIPLY, NEGATE } from '../../operations/arithmetic';
import { LN } from '../../operations/elementary';
import { Scalar } from '../../scalar';
import type { Term } from '../../symbolic/terms';
import { isExactly, MINUS_ONE, opposite, product, quotient, sizeOf } from './coefficients';
import type { Lifting } from './lifting';
import type { Scaled } from './monomials';
import { addItem, addSum, entriesOf, ONE, sumOf, type Sum } from './sums';

export interface Setting {
  /** Other equations use the sum too. Its gain then stays apart, or one part would hide in several monomials. */
  readonly isShared: boolean;
  /** An unknown that an equation sets equal to the product. */
  readonly alias?: number;
}

export function sourceOf({ monomials }: Lifting, term: Term): Sum {
  const sum: Sum = new Map();
  for (const [gain, coefficient] of monomials.polynomialOf(term)) addItem(sum, gain, ONE, coefficient);
  return sum;
}

function underOneGain(lifting: Lifting, sum: Sum, isShared: boolean): Sum {
  if (sum.size === 1 && !isShared) return sum;
  const plain = lifting.withoutGains(sum);
  if (plain) return plain;
  const { factor, gain, item } = lifting.lone(sum, () => false);
  return sumOf(gain, item, factor);
}

function distributed({ monomials }: Lifting, sum: Sum, polynomial: readonly Scaled[]): Sum {
  const result: Sum = new Map();
  for (const [monomial, factor] of polynomial)
    for (const [gain, item, coefficient] of entriesOf(sum))
      addItem(result, monomials.times(gain, monomial), item, product(factor, coefficient));
  return result;
}

/** A weighted mean, as in v = (a/R + b/S) / (1/R + 1/S), is a node's equation in disguise. This multiplies it out. */
function asMean(lifting: Lifting, sum: Sum, [monomial, factor]: Scaled, alias?: number): Sum | undefined {
  const { monomials } = lifting;
  for (const [divisor, power] of monomial.powers) {
    const weights = power === -1 ? monomials.polynomialOf(divisor) : [];
    if (weights.length < 2 || !weights.some(([gain]) => gain !== monomials.unit && sum.has(gain))) continue;
    const rest = monomials.times(monomial, monomials.of(new Map([[divisor, 1]])));
    const mean = (rest === monomials.unit && isExactly(factor, 1) ? alias : undefined) ?? lifting.size++;
    lifting.require(addSum(distributed(lifting, lifting.alone(mean), weights), sum, MINUS_ONE));
    return sumOf(rest, mean, factor);
  }
  return undefined;
}

/** Is·eᵘ becomes e^(u + ln Is). Its slope is then the current itself, however loosely Is is known. */
function splitExponentials(lifting: Lifting, sum: Sum, by: Term): [scaled: Sum, rest: Sum] {
  const { pool, monomials } = lifting;
  const [scaled, rest]: Sum[] = [new Map(), new Map()];
  const isNegative = by.range.hi < 0;
  for (const [gain, item, coefficient] of entriesOf(sum)) {
    const curve = lifting.curveOf(item);
    if (curve && 'logarithm' in curve && gain === monomials.unit && !by.range.contains(0)) {
      const shift = sourceOf(lifting, pool.apply(LN, isNegative ? pool.apply(NEGATE, by) : by));
      const shifted = lifting.itemFor({ logarithm: addSum(shift, curve.logarithm) });
      addItem(
        scaled,
        gain,
        lifting.unknownFor(lifting.alone(shifted)),
        isNegative ? opposite(coefficient) : coefficient,
      );
    } else addItem(rest, gain, item, coefficient);
  }
  return [scaled, rest];
}

/** ln(I/Is + 1) becomes ln(I + Is) − ln Is, for the same reason. */
export function logarithmOf(lifting: Lifting, sum: Sum): Sum {
  const { pool, monomials } = lifting;
  const parts = entriesOf(sum).filter(([, item]) => item !== ONE);
  const [gain, , factor] = parts.at(0) ?? [];
  const lead = gain && factor && pool.apply(MULTIPLY, pool.constant(sizeOf(factor)), gain.term);
  if (!lead || !(lead.range.lo > 0) || parts.some(([each]) => each !== gain))
    return lifting.alone(lifting.logarithmOf(lifting.unknownFor(sum)));
  const rest: Sum = new Map();
  for (const [each, item, coefficient] of entriesOf(sum))
    addItem(rest, monomials.times(each, gain, -1), item, quotient(coefficient, sizeOf(factor)));
  return addItem(
    sourceOf(lifting, pool.apply(LN, lead)),
    monomials.unit,
    lifting.logarithmOf(lifting.unknownFor(rest)),
    Scalar.ONE,
  );
}

export function scaledBy(lifting: Lifting, whole: Sum, by: Term, { isShared, alias }: Setting): Sum {
  const [scaled, sum] = splitExponentials(lifting, whole, by);
  if (by.scalar) return addSum(scaled, sum, by.scalar);
  const polynomial = lifting.monomials.polynomialOf(by);
  const mean = polynomial.length === 1 && scaled.size === 0 && asMean(lifting, sum, polynomial[0], alias);
  return mean || addSum(scaled, distributed(lifting, underOneGain(lifting, sum, isShared), polynomial));
}
