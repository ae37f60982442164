/** Products and quotients as monomials, so that a common factor leaves a ratio. */
import { Rational } from '../../interval/rational';
import { DIVIDE, INTEGER_POWER, MULTIPLY, NEGATE } from '../operations/arithmetic';
import { ABS } from '../operations/piecewise';
import { gather, scaled, termOfForm, type Weighted } from './linear-form';
import type { Term, TermPool } from './terms';

const LARGEST_EXPONENT = 64;
const MOST_FACTORED = 16;

/** The factors of a product, with their exponents. x/x is not 1 where x may be 0, so a doubtful one stays whole. */
export function factorsOf({ operation, args: [a, b], doubtful }: Term): Weighted[] | undefined {
  if (doubtful) return undefined;
  if (operation === MULTIPLY || operation === DIVIDE) {
    return [
      [a, Rational.ONE],
      [b, operation === MULTIPLY ? Rational.ONE : Rational.ONE.neg()],
    ];
  }
  const exponent = operation === INTEGER_POWER ? b.scalar?.exact : undefined;
  return exponent && isSmall(exponent) ? [[a, exponent]] : undefined;
}

const isSmall = (exponent: Rational): boolean => Math.abs(exponent.toNumber()) <= LARGEST_EXPONENT;

export const monomialOf = (root: Term): Weighted[] =>
  gather(root, (term, power) => (isSmall(power) ? factorsOf(term) : undefined));

export function termOfMonomial(pool: TermPool, monomial: readonly Weighted[]): Term {
  let coefficient = Rational.ONE;
  const [above, below]: Term[][] = [[], []];
  for (const [factor, exponent] of monomial) {
    const constant = factor.scalar?.exact;
    if (constant && isSmall(exponent) && !coefficient.isHuge()) {
      coefficient = coefficient.mul(constant.pow(exponent.toNumber()));
    } else {
      const power = exponent.abs();
      const raised = power.equals(Rational.ONE) ? factor : pool.apply(INTEGER_POWER, factor, pool.rational(power));
      (exponent.sign() > 0 ? above : below).push(raised);
    }
  }
  const productOf = (factors: Term[]): Term =>
    factors.length > 0 ? factors.reduce((a, b) => pool.apply(MULTIPLY, a, b)) : pool.rational(Rational.ONE);
  const product = below.length > 0 ? pool.apply(DIVIDE, productOf(above), productOf(below)) : productOf(above);
  return scaled(pool, product, coefficient);
}

/** It looks through signs too, so that −x/x is −1. */
export function collectProduct(pool: TermPool, root: Term): Term {
  let sign = Rational.ONE;
  const monomial = gather(root, (term, power) => {
    if (!isSmall(power)) return undefined;
    if (term.operation !== NEGATE || term.doubtful) return factorsOf(term);
    if (power.toNumber() % 2 !== 0) sign = sign.neg();
    return [[term.args[0], Rational.ONE]];
  });
  const product = scaled(pool, termOfMonomial(pool, monomial), sign);
  // Underflow in a longer divisor could cast doubt where there was none.
  return product.doubtful ? root : product;
}

/** a·b + a·c as a·(b + c), if all the parts of a sum have factors in common. */
export function factoredSum(pool: TermPool, parts: readonly Weighted[]): Term | undefined {
  if (parts.length < 2 || parts.length > MOST_FACTORED || parts.some(([part]) => part.doubtful)) return undefined;
  const monomials = parts.map(([part]) => new Map(monomialOf(part)));
  const common = [...monomials[0]].flatMap(([factor, first]): Weighted[] => {
    const exponents = monomials.map((monomial) => monomial.get(factor) ?? Rational.ZERO);
    if (factor.scalar || exponents.some((exponent) => exponent.sign() !== first.sign())) return [];
    return [[factor, exponents.reduce((a, b) => (a.abs().compare(b.abs()) <= 0 ? a : b))]];
  });
  if (common.length === 0) return undefined;
  const shared = termOfMonomial(pool, common);
  const rests = monomials.map((monomial, i): Weighted => {
    for (const [factor, exponent] of common) monomial.set(factor, (monomial.get(factor) ?? exponent).sub(exponent));
    return [
      termOfMonomial(
        pool,
        [...monomial].filter(([, exponent]) => !exponent.isZero()),
      ),
      parts[i][1],
    ];
  });
  const product = pool.apply(MULTIPLY, shared, termOfForm(pool, { parts: rests, constant: Rational.ZERO }));
  return product.doubtful ? undefined : product;
}

/** A term with the sign of this one, without the factors whose sign never changes. */
export function withSameSign(pool: TermPool, term: Term): Term {
  if (term.operation === NEGATE) return pool.apply(NEGATE, withSameSign(pool, term.args[0]));
  const monomial = factorsOf(term) ? monomialOf(term) : [];
  const open = monomial.filter(([{ range }]) => range.contains(0));
  if (open.length === 0 || !monomial.some(([{ range, scalar }]) => !scalar && !range.contains(0))) return term;
  const flips = monomial.filter(([{ range }, exponent]) => range.hi < 0 && exponent.toNumber() % 2 !== 0).length;
  const rest = termOfMonomial(pool, open);
  return flips % 2 === 0 ? rest : pool.apply(NEGATE, rest);
}

/**
 * Across a pole a/b takes in every number, but |a|/|b| keeps its lower bound. So a size or an even power is taken of
 * each factor of a product that may be undefined.
 */
export function acrossPoles(pool: TermPool, term: Term): Term {
  const { operation, args } = term;
  const isEven = operation === INTEGER_POWER && args[1].range.lo > 0 && args[1].range.lo % 2 === 0;
  if (!term.doubtful || !operation || (operation !== ABS && !isEven)) return term;
  const [inner, ...exponent] = args;
  const factors = (): Term[] => inner.args.map((arg) => acrossPoles(pool, pool.apply(operation, arg, ...exponent)));
  if (inner.operation === NEGATE) return factors()[0];
  return inner.operation === MULTIPLY || inner.operation === DIVIDE ? pool.apply(inner.operation, ...factors()) : term;
}
