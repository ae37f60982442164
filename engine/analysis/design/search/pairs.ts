/**
 * A term of two discrete knobs, such as a ratio of resistors, takes only so many values. With those in a sorted list, one
 * look says whether any lies in the window that the rest of a design leaves, so the pair need not be tried one by one.
 */
import type { Interval } from '../../../interval/interval';
import { Rational } from '../../../interval/rational';
import { COPY } from '../../../solver/operations/arithmetic';
import type { Operation } from '../../../solver/operations/operation';
import { Evaluation, intervals } from '../../../solver/search/evaluation';
import { Tape } from '../../../solver/search/tape';
import type { Weighted } from '../../../solver/symbolic/linear-form';
import { factorsOf, monomialOf, termOfMonomial } from '../../../solver/symbolic/products';
import { termsUnder, type Term, type TermPool } from '../../../solver/symbolic/terms';
import type { Knob } from '../knobs';
import { supportsOf } from '../model/supports';
import { Offer } from './offer';

const MOST_CHOICES = 40_000;
const MOST_LISTS = 16;
/** Fewer choices in all are tried sooner than they are listed. */
const WORTH_LISTING = 200_000;

function listOf(term: Term, pair: readonly Term[], offers: readonly Offer[]): Offer {
  const tape = new Tape(pair, [term]);
  const [evaluation, box] = [new Evaluation(tape), intervals(2)];
  const value = evaluation.values[tape.slotOf(term)];
  const [lows, highs]: number[][] = [[], []];
  for (let i = 0; i < offers[0].count; i++)
    for (let j = 0; j < offers[1].count; j++) {
      offers[0].span(box[0], i, i);
      offers[1].span(box[1], j, j);
      evaluation.forward(box);
      lows.push(value.lo);
      highs.push(value.hi);
    }
  return new Offer(Float64Array.from(lows).sort(), Float64Array.from(highs).sort());
}

/** A product has been flattened, and a·b/(a + b) scattered over it. This gathers the factors of each pair again. */
function regrouped(pool: TermPool, roots: readonly Term[], supports: ReadonlyMap<Term, readonly Term[]>): Term[] {
  const rebuilt = new Map<Term, Term>();
  const current = (term: Term): Term => rebuilt.get(term) ?? term;
  for (const term of termsUnder(roots)) {
    if (!term.operation || supports.has(term)) continue;
    const whole = pool.apply(term.operation, ...term.args.map(current));
    let factors = factorsOf(whole) ? monomialOf(whole) : [];
    const pairs = factors.map(([factor]) => supports.get(factor) ?? []).filter(({ length }) => length === 2);
    for (const pair of pairs) {
      const isOwn = ([factor]: Weighted): boolean =>
        !factor.scalar && supports.get(factor)?.every((knob) => pair.includes(knob)) === true;
      const own = factors.filter(isOwn);
      if (own.length > 1)
        factors = [...factors.filter((factor) => !isOwn(factor)), [termOfMonomial(pool, own), Rational.ONE]];
    }
    rebuilt.set(term, pairs.length > 0 ? termOfMonomial(pool, factors) : whole);
  }
  return roots.map(current);
}

/** The identity, on numbers that are known to be on offer. */
function among(offer: Offer): Operation {
  const narrow = (_k: number, z: Interval, a: Interval): void => {
    const [first, last] = [offer.firstFrom(a.intersect(z).lo), offer.lastUpTo(a.hi)];
    if (first > last) a.setEmpty();
    else a.clip(offer.lows[first], offer.highs[last]);
  };
  return { ...COPY, name: 'among', narrow };
}

export class Pairs {
  /** The knobs of the first pair that a formula has used through such a term alone. */
  solvedFor?: readonly Term[];
  private readonly listed = new Map<Term, Term>();
  private readonly isWorthwhile: boolean;

  constructor(
    private readonly pool: TermPool,
    private readonly knobs: ReadonlyMap<Term, Knob>,
  ) {
    this.isWorthwhile = [...knobs.values()].reduce((all, { values }) => all * (values?.length ?? 1), 1) > WORTH_LISTING;
  }

  /** The same terms, with a list at the root of each pair. */
  listedIn(terms: readonly Term[]): readonly Term[] {
    if (!this.isWorthwhile) return terms;
    const roots = regrouped(this.pool, terms, supportsOf(terms, this.knobs, MOST_CHOICES));
    const supports = supportsOf(roots, this.knobs, MOST_CHOICES);
    const outer = termsUnder(roots).filter((term) => !supports.has(term));
    const inner = [...new Set([...roots, ...outer.flatMap(({ args }) => args)])].filter((term) => supports.has(term));
    for (const term of inner.toReversed()) {
      const pair = supports.get(term) ?? [];
      if (pair.length < 2 || term.doubtful) continue;
      const core = coreOf(term);
      this.list(core, pair);
      const isRival = (other: Term): boolean =>
        coreOf(other) !== core && pair.some((knob) => supports.get(other)?.includes(knob));
      if (!inner.some(isRival)) this.solvedFor ??= pair;
    }
    return this.pool.substitute(roots, this.listed);
  }

  private list(term: Term, pair: readonly Term[]): void {
    if (this.listed.has(term) || this.listed.size === MOST_LISTS) return;
    const offers = pair.flatMap((knob) => Offer.of(this.knobs.get(knob)) ?? []);
    this.listed.set(term, this.pool.apply(among(listOf(term, pair, offers)), term));
  }
}

/** Without the constants about it, which differ from one worst case to the next. */
function coreOf(term: Term): Term {
  const varying = term.args.filter(({ scalar }) => !scalar);
  return varying.length === 1 ? coreOf(varying[0]) : term;
}
