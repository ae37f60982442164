/**
 * A price that is looked up by grade compares 1% with 1%, which intervals cannot decide. So whatever jumps, and rests on
 * one or two discrete knobs alone, is worked out exactly for each of their values.
 */
import { Rational } from '../../../interval/rational';
import { Scalar } from '../../../solver/scalar';
import { Tape } from '../../../solver/search/tape';
import { termsUnder, type Term, type TermPool } from '../../../solver/symbolic/terms';
import type { Knob } from '../knobs';
import { axisOfValues, stepTable } from './step-table';
import { supportsOf } from './supports';

const MOST_CELLS = 2000;

function tableOf(pool: TermPool, term: Term, support: readonly Term[], knobs: ReadonlyMap<Term, Knob>): Term {
  const tape = new Tape(support, [term]);
  const offers = support.map((each) => knobs.get(each)?.choice.values ?? []);
  const [down, across = axisOfValues(pool.rational(Rational.ZERO), [0])] = support.map((each, k) =>
    axisOfValues(
      each,
      offers[k].map((value) => value.toNumber()),
    ),
  );
  return stepTable(pool, down, across, (...at) => tape.valueAt(tape.slotOf(term), (k) => Scalar.of(offers[k][at[k]])));
}

export function tabulated(pool: TermPool, roots: readonly Term[], knobs: ReadonlyMap<Term, Knob>): Term[] {
  const supports = supportsOf(roots, knobs, MOST_CELLS);
  const jumping = new Set<Term>();
  const tables = new Map<Term, Term>();
  const tabulate = (term: Term): void => {
    const support = supports.get(term);
    if (support?.length && jumping.has(term) && !tables.has(term))
      tables.set(term, tableOf(pool, term, support, knobs));
  };
  for (const term of termsUnder(roots)) {
    if (term.operation?.jumps) jumping.add(term);
    for (const arg of term.args) {
      if (supports.get(arg)?.length !== supports.get(term)?.length) tabulate(arg);
      else if (jumping.has(arg)) jumping.add(term);
    }
  }
  roots.forEach(tabulate);
  return pool.substitute(roots, tables);
}
