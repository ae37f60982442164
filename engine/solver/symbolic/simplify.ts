/** Interval arithmetic overestimates where a variable occurs twice, so sums and products are collected first. */
import { Rational } from '../../interval/rational';
import { ADD, INTEGER_POWER, MULTIPLY, NEGATE } from '../operations/arithmetic';
import { ATAN2 } from '../operations/elementary';
import { ABS, MOD } from '../operations/piecewise';
import { Scalar } from '../scalar';
import { linearArgs, linearFormOf, normalisedSum, termOfForm, type Weighted } from './linear-form';
import { acrossPoles, collectProduct, factoredSum, factorsOf } from './products';
import { termsUnder, type Term, type TermPool } from './terms';

const TWO = Rational.of(2);

/** x³ − x is ∞ − ∞ for a large x, and x·(x² − 1) is not. So a polynomial in what has no bounds takes Horner's form. */
function collectSum(pool: TermPool, root: Term): Term {
  const { parts, constant } = linearFormOf(root);
  const factored = factoredSum(pool, parts);
  if (factored) return termOfForm(pool, { parts: [[collectProduct(pool, factored), Rational.ONE]], constant });
  const lead = parts.at(0)?.[1] ?? Rational.ZERO;
  // Written as a limit on the same sum would be, so that the two are one term: (a + b − c)/2 beside a + b > c.
  if (
    root.range.isBounded() &&
    parts.length > 1 &&
    !lead.isZero() &&
    !lead.equals(Rational.ONE) &&
    parts.every(([, weight]) => weight.abs().equals(lead.abs()))
  ) {
    return termOfForm(pool, { parts: [[normalisedSum(pool, parts, lead), lead]], constant });
  }
  if (root.range.isBounded() || root.doubtful) return termOfForm(pool, { parts, constant });
  const polynomials = new Map<Term, { degree: number; part: Weighted }[]>();
  for (const part of parts) {
    const [{ operation, args }] = part;
    const degree = operation === INTEGER_POWER ? args[1].range.lo : 0;
    const base = degree > 1 ? args[0] : part[0];
    polynomials.set(base, [...(polynomials.get(base) ?? []), { degree: Math.max(degree, 1), part }]);
  }
  const nested = [...polynomials].flatMap(([base, powers]): Weighted[] => {
    if (powers.length === 1 || base.range.isBounded()) return powers.map(({ part }) => part);
    powers.sort((a, b) => b.degree - a.degree);
    const horner = powers.reduce((inner, { degree, part: [, weight] }, i) => {
      const drop = pool.rational(Rational.of(degree - (powers.at(i + 1)?.degree ?? 0)));
      return pool.apply(MULTIPLY, pool.apply(ADD, inner, pool.rational(weight)), pool.apply(INTEGER_POWER, base, drop));
    }, pool.rational(Rational.ZERO));
    return [[horner, Rational.ONE]];
  });
  return termOfForm(pool, { parts: nested, constant });
}

/** The size of an angle does not jump at half a turn, though the angle does. */
function withoutBranchCut(pool: TermPool, term: Term): Term {
  const angle = term.operation === ABS ? term.args[0] : undefined;
  return angle?.operation === ATAN2 ? pool.apply(ATAN2, angle.args[0], pool.apply(ABS, angle.args[1])) : term;
}

/** Where whole turns do not count, an angle that would jump at half a turn is measured from there. */
function turnedFromCuts(pool: TermPool, term: Term): Term {
  if (term.operation !== MOD || !term.args[1].scalar?.halfTurns?.equals(TWO)) return term;
  const { parts, constant } = linearFormOf(term.args[0]);
  const turned = parts.map(([part, weight]): Weighted => {
    const [x, y] = part.args;
    if (part.operation !== ATAN2 || !weight.isInteger() || x.range.middle() >= 0 || !y.range.contains(0))
      return [part, weight];
    const opposite = pool.apply(ATAN2, pool.apply(NEGATE, x), pool.apply(NEGATE, y));
    return [pool.apply(ADD, opposite, pool.constant(Scalar.PI)), weight];
  });
  return pool.apply(MOD, termOfForm(pool, { parts: turned, constant }), term.args[1]);
}

type Family = 'sum' | 'product' | undefined;

function familyOf(term: Term): Family {
  if (linearArgs(term)) return 'sum';
  return factorsOf(term) ? 'product' : undefined;
}

/** Equal terms, defined at the same points, in which variables repeat less. */
export function simplify(pool: TermPool, roots: readonly Term[]): Term[] {
  const rebuilt = new Map<Term, Term>();
  const collected = new Map<Term, Term>();
  const loose = (term: Term): Term => rebuilt.get(term) ?? term;
  const collect = (original: Term): Term => {
    const term = loose(original);
    const family = familyOf(term);
    if (!family) return term;
    let result = collected.get(term);
    result ??= family === 'sum' ? collectSum(pool, term) : collectProduct(pool, term);
    collected.set(term, result);
    return result;
  };

  for (const term of termsUnder(roots)) {
    if (!term.operation) continue;
    // A sum inside a sum is left for the outer one to collect, or a long chain would be quadratic.
    const family = familyOf(term);
    const args = term.args.map((arg) => (family && familyOf(arg) === family ? loose(arg) : collect(arg)));
    const isSquare = term.operation === MULTIPLY && args[0] === args[1];
    const whole = isSquare
      ? pool.apply(INTEGER_POWER, args[0], pool.rational(TWO))
      : pool.apply(term.operation, ...args);
    rebuilt.set(term, acrossPoles(pool, withoutBranchCut(pool, turnedFromCuts(pool, whole))));
  }
  return roots.map(collect);
}
