/**
 * A sum is one factor, but it remembers its terms. When it meets one of their factors again, that is divided through, so
 * that it occurs once: T/(1 + T) becomes 1/(1/T + 1), and ab/(a + b) becomes 1/(1/b + 1/a).
 */
import { CHOOSE, EQUAL, OR } from '../../../solver/operations/logic';
import { MULTIPLY } from '../../../solver/operations/arithmetic';
import { Scalar } from '../../../solver/scalar';
import type { Amount, Factor } from '../../values/values';
import type { Builder } from '../builder';
import {
  collected,
  factorsOf,
  mayBeZero,
  multipliedOut,
  powerIn,
  realFactor,
  toThe,
  traceOf,
  varies,
  type Product,
} from './factors';
import { applied, isZero, normOf, plus } from './pairs';

const MOST_TERMS = 8;

const over = (term: Product, divisor: Product): Factor[] => collected([...term, ...toThe(divisor, -1)]);

function termsOf(product: Product): readonly Product[] {
  const [only, ...others] = product.filter(varies);
  if (!only?.terms || only.power !== 1 || others.length > 0 || only.terms.length >= MOST_TERMS) return [product];
  const constants = product.filter((factor) => factor !== only);
  return only.terms.map((term) => [...constants, ...term]);
}

/** What the two have in common stays outside. */
export function added(builder: Builder, a: Product, b: Product): Factor[] {
  const common = a.filter(varies).flatMap((factor) => {
    const other = powerIn(b, factor);
    if (other * factor.power <= 0) return [];
    return Math.abs(other) < Math.abs(factor.power) ? { ...factor, power: other } : factor;
  });
  const rests = [a, b].map((term) => (common.length > 0 ? over(term, common) : term));
  const [x, y] = rests.map((rest) => multipliedOut(builder, rest));
  const total = { re: plus(builder, x.re, y.re), im: plus(builder, x.im, y.im), terms: rests.flatMap(termsOf) };
  return [...factorsOf(total), ...common];
}

/** Those on offer that some of the terms have, all the same ones, and that the other terms lack. */
function nextDivisor(
  terms: readonly Product[],
  offered: Product,
): { divisor: Product; holding: Product[] } | undefined {
  for (const first of offered) {
    const holding = terms.filter((term) => powerIn(term, first) !== 0);
    const fits = (factor: Factor): boolean =>
      terms.every((term) => powerIn(term, factor) === (holding.includes(term) ? factor.power : 0));
    if (holding.length > 0 && holding.length < terms.length && fits(first))
      return { divisor: offered.filter(fits), holding };
  }
  return undefined;
}

/** 1/`quotient`, which has a pole where one of `zeros` is zero. There it is 0, as it was before they were divided through. */
function reciprocalOf(builder: Builder, quotient: Product, zeros: Product, sum: Factor): Factor[] {
  const isPole = zeros
    .map((factor) => applied(builder, EQUAL, isZero(factor.im) ? factor.re : normOf(builder, factor), Scalar.ZERO))
    .reduce((a, b) => applied(builder, OR, a, b));
  const chosen = (atPole: Amount, elsewhere: Amount): Amount =>
    builder.nodeOf(builder.apply(CHOOSE, isPole, atPole, elsewhere));
  const { re, im } = multipliedOut(builder, quotient);
  const zero = applied(builder, MULTIPLY, Scalar.ZERO, traceOf(builder, sum).re);
  return [
    realFactor(chosen(zero, Scalar.ONE)),
    { re: chosen(Scalar.ONE, re), im: isZero(im) ? im : chosen(Scalar.ZERO, im), power: -1 },
  ];
}

function dividedThrough(builder: Builder, factors: Product, sum: Factor): Product {
  if (!sum.terms || Math.abs(sum.power) !== 1 || powerIn(factors, sum) !== sum.power) return factors;
  const others = over(factors, [sum]);
  const total = (terms: readonly Product[]): Product => terms.reduce((a, b) => added(builder, a, b));
  const taken: Factor[] = [];
  let [terms, quotient]: [readonly Product[], Product] = [sum.terms, []];
  for (let offered = toThe(others.filter(varies), -sum.power); ;) {
    const step = nextDivisor(terms, offered);
    if (!step) break;
    const { divisor, holding } = step;
    const rest = total(terms.filter((term) => !holding.includes(term)));
    quotient = added(builder, total(holding.map((term) => over(term, divisor))), over(rest, divisor));
    [terms, offered] = [termsOf(quotient), over(offered, divisor)];
    taken.push(...divisor);
  }
  if (taken.length === 0) return factors;
  const traces = taken
    .filter((factor) => factor.power < 0 && mayBeZero(factor))
    .map((factor) => traceOf(builder, factor));
  const zeros = taken.filter((factor) => factor.power > 0 && sum.power < 0 && mayBeZero(factor));
  const replacement = zeros.length > 0 ? reciprocalOf(builder, quotient, zeros, sum) : toThe(quotient, sum.power);
  return collected([...others, ...toThe(taken, sum.power), ...replacement, ...traces]);
}

/** The same product, in which no factor stands both beside a sum and inside it, where that can be helped. */
export function withSumsDividedThrough(builder: Builder, factors: Product): Product {
  return factors.reduce((soFar: Product, sum) => dividedThrough(builder, soFar, sum), factors);
}
