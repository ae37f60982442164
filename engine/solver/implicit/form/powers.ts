/** Products and powers of sums. Those of one base are gathered, so that `Q*ABS(Q)^0.852` is one rising curve. */
import { Rational } from '../../../interval/rational';
import { MULTIPLY, POWER } from '../../operations/arithmetic';
import { Scalar } from '../../scalar';
import { opposite, product, signOf, sizeOf } from './coefficients';
import type { Lifting, Power } from './lifting';
import { addItem, entriesOf, sumOf, type Sum } from './sums';

function powerOf(lifting: Lifting, item: number): Power {
  const curve = lifting.curveOf(item);
  if (curve && 'base' in curve) return curve;
  return { base: lifting.unknownFor(lifting.alone(item)), exponent: Rational.ONE, isOdd: true };
}

export function productOf(lifting: Lifting, left: Sum, right: Sum): Sum {
  const [a, b] = [lifting.lone(left), lifting.lone(right)];
  const [p, q] = [powerOf(lifting, a.item), powerOf(lifting, b.item)];
  // The square of a sign is not 1 at zero.
  const item = lifting.itemFor(
    p.base === q.base && !p.exponent.add(q.exponent).isZero()
      ? { base: p.base, exponent: p.exponent.add(q.exponent), isOdd: p.isOdd !== q.isOdd }
      : { operation: MULTIPLY, args: [a, b].map((each) => lifting.unknownFor(lifting.alone(each.item))) },
  );
  return sumOf(lifting.monomials.times(a.gain, b.gain), item, product(a.factor, b.factor));
}

/** |sum|ⁿ for n ≥ 0, times the sign of the sum if `keepsSign`. */
export function raised(lifting: Lifting, sum: Sum, n: Rational, keepsSign: boolean): Sum | undefined {
  const { monomials, pool } = lifting;
  const { factor, gain, item } = lifting.lone(sum, ({ term }) => term.range.lo > 0);
  if (factor.range.contains(0)) return undefined;
  const { base, exponent, isOdd } = powerOf(lifting, item);
  const raisedGain =
    n.isInteger() || gain === monomials.unit
      ? monomials.times(monomials.unit, gain, n.toNumber())
      : monomials.of(new Map([[pool.apply(POWER, gain.term, pool.rational(n)), 1]]));
  const size = n.equals(Rational.ONE) ? sizeOf(factor) : Scalar.apply(POWER, sizeOf(factor), Scalar.of(n));
  const power = lifting.itemFor({ base, exponent: exponent.mul(n), isOdd: isOdd && keepsSign });
  return sumOf(raisedGain, power, keepsSign ? product(size, signOf(factor)) : size);
}

/** The unknown whose sign is that of a sum, or the opposite if `side` is −1. */
export function signOfSum(lifting: Lifting, sum: Sum): { base: number; side: number } | undefined {
  const { factor, item } = lifting.lone(sum, ({ term }) => term.range.lo > 0);
  return item < 0 || factor.range.contains(0) ? undefined : { base: item, side: Math.sign(factor.nearest) };
}

/** What a sum is on one side of zero for a base, with all its powers of that base made odd. */
export function madeOdd(lifting: Lifting, sum: Sum, base: number, side: number): Sum {
  const odd: Sum = new Map();
  for (const [gain, item, coefficient] of entriesOf(sum)) {
    const curve = lifting.curveOf(item);
    if (curve && 'base' in curve && curve.base === base && !curve.isOdd && curve.exponent.sign() > 0)
      addItem(odd, gain, lifting.itemFor({ ...curve, isOdd: true }), side > 0 ? coefficient : opposite(coefficient));
    else addItem(odd, gain, item, coefficient);
  }
  return odd;
}
