import { Rational } from '../../interval/rational';
import { Heap } from '../heap';
import { ADD, DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from '../operations/arithmetic';
import type { Term, TermPool } from './terms';

export type Weighted = readonly [term: Term, weight: Rational];

/** constant + Σ weight × term, exactly. No term is itself a sum, and each stands once, in order of id. */
interface LinearForm {
  readonly parts: readonly Weighted[];
  readonly constant: Rational;
}

const MINUS_ONE = Rational.ONE.neg();

/** The arguments of a term that is linear in them, with their weights. */
export function linearArgs({ operation, args: [a, b] }: Term): Weighted[] | undefined {
  if (operation === ADD || operation === SUBTRACT)
    return [
      [a, Rational.ONE],
      [b, operation === ADD ? Rational.ONE : MINUS_ONE],
    ];
  if (operation === NEGATE) return [[a, MINUS_ONE]];
  if (operation === MULTIPLY && a.scalar?.exact) return [[b, a.scalar.exact]];
  if (operation === MULTIPLY && b.scalar?.exact) return [[a, b.scalar.exact]];
  if (operation === DIVIDE && b.scalar?.exact?.isZero() === false) return [[a, Rational.ONE.div(b.scalar.exact)]];
  return undefined;
}

/**
 * Pushes weights down from a term through those that `open` opens, and returns the terms where they stop, in order of
 * id. Taking terms from the top down visits a shared one once, with its total weight.
 */
export function gather(root: Term, open: (term: Term, weight: Rational) => Weighted[] | undefined): Weighted[] {
  const weights = new Map([[root, Rational.ONE]]);
  const waiting = new Heap<Term>((a, b) => a.id > b.id);
  const gathered: Weighted[] = [];
  for (let term: Term | undefined = root; term; term = waiting.pop()) {
    const weight = weights.get(term) ?? Rational.ZERO;
    const args = open(term, weight);
    // x − x is not 0 where x is undefined.
    if (!args && (!weight.isZero() || term.doubtful)) gathered.push([term, weight]);
    for (const [arg, factor] of args ?? []) {
      const share = factor === Rational.ONE ? weight : weight.mul(factor);
      const soFar = weights.get(arg);
      if (!soFar) waiting.push(arg);
      weights.set(arg, soFar ? soFar.add(share) : share);
    }
  }
  return gathered.reverse();
}

export function linearFormOf(root: Term): LinearForm {
  const parts: Weighted[] = [];
  let constant = Rational.ZERO;
  for (const part of gather(root, (term, weight) => (weight.isHuge() ? undefined : linearArgs(term)))) {
    const [{ scalar }, weight] = part;
    if (scalar?.exact) constant = constant.add(scalar.exact.mul(weight));
    else parts.push(part);
  }
  return { parts, constant };
}

export function scaled(pool: TermPool, term: Term, factor: Rational): Term {
  if (factor.equals(Rational.ONE)) return term;
  return factor.equals(MINUS_ONE) ? pool.apply(NEGATE, term) : pool.apply(MULTIPLY, pool.rational(factor), term);
}

export function termOfForm(pool: TermPool, { parts, constant }: LinearForm): Term {
  let sum: Term | undefined;
  for (const [term, weight] of parts) {
    if (!sum) sum = scaled(pool, term, weight);
    else sum = pool.apply(weight.sign() < 0 ? SUBTRACT : ADD, sum, scaled(pool, term, weight.abs()));
  }
  if (!sum) return pool.rational(constant);
  return constant.isZero() ? sum : pool.apply(ADD, sum, pool.rational(constant));
}

/** The sum of some parts, each divided by `lead`. Limits and the sums that they bear on both take this form, so that they are one term. */
export function normalisedSum(pool: TermPool, parts: readonly Weighted[], lead: Rational): Term {
  return termOfForm(pool, { parts: parts.map(([part, weight]) => [part, weight.div(lead)]), constant: Rational.ZERO });
}
