import { termsUnder, type Term } from '../../../solver/symbolic/terms';
import type { Knob } from '../knobs';

/** The knobs under each term that rests on at most two discrete ones, with at most so many choices, and on nothing else. */
export function supportsOf(
  roots: readonly Term[],
  knobs: ReadonlyMap<Term, Knob>,
  mostChoices: number,
): Map<Term, Term[]> {
  const countOf = (term: Term): number => knobs.get(term)?.choice.values?.length ?? Infinity;
  const supports = new Map<Term, Term[]>();
  for (const term of termsUnder(roots)) {
    const support = term.variable ? [term] : [...new Set(term.args.flatMap((arg) => supports.get(arg) ?? []))];
    const fits = support.length <= 2 && support.reduce((choices, each) => choices * countOf(each), 1) <= mostChoices;
    if (fits && term.args.every((arg) => supports.has(arg))) supports.set(term, support);
  }
  return supports;
}
