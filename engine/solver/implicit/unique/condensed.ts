import { add, div, sub } from '../../../interval/arithmetic';
import { Interval } from '../../../interval/interval';
import type { Layout } from '../form/layout';
import { entriesOf, ONE, type Sum } from '../form/sums';
import { times } from '../vectors';

/** Σ coefficient × unknown = 0, for some coefficients in these intervals. */
export type Relation = Map<number, Interval>;

function relationOf(row: Sum): Relation {
  const relation: Relation = new Map();
  for (const [gain, item, { range }] of entriesOf(row)) {
    const coefficient = times(gain.term.range, range);
    add(coefficient, coefficient, relation.get(item) ?? Interval.of(0));
    relation.set(item, coefficient);
  }
  return relation;
}

function eliminate(unknown: number, from: Relation, by: Relation): void {
  const [entry, pivot] = [from.get(unknown), by.get(unknown)];
  if (!entry || !pivot) return;
  div(entry, entry, pivot);
  for (const [item, coefficient] of by) {
    const taken = times(entry, coefficient);
    sub(taken, from.get(item) ?? Interval.of(0), taken);
    from.set(item, taken);
  }
  from.delete(unknown);
}

/**
 * What the linear rows say of the elements alone, by Gauss's elimination in intervals. Propagation cannot find that for
 * itself where unknowns with no limits depend on each other, as those of a divider do.
 */
export function condensed({ rows, bends }: Layout): Relation[] {
  const kept = new Set([ONE, ...bends.flatMap(({ result, args }) => [result, ...args])]);
  const relations = new Set(rows.map(relationOf));
  for (;;) {
    const uses = new Map<number, number>();
    for (const relation of relations) for (const item of relation.keys()) uses.set(item, (uses.get(item) ?? 0) + 1);
    let best: { relation: Relation; unknown: number; fill: number } | undefined;
    for (const relation of relations) {
      for (const [unknown, coefficient] of relation) {
        if (kept.has(unknown) || coefficient.contains(0)) continue;
        const fill = (relation.size - 1) * ((uses.get(unknown) ?? 0) - 1);
        if (!best || fill < best.fill) best = { relation, unknown, fill };
      }
    }
    if (!best) return [...relations].filter(({ size }) => size > 0);
    relations.delete(best.relation);
    for (const relation of relations) eliminate(best.unknown, relation, best.relation);
  }
}
