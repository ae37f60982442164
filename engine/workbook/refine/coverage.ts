import { Rational } from '../../interval/rational';
import type { Claim, Part } from '../../solver/coverage/claim';
import { pointWhere, restricted } from '../../solver/coverage/claim';
import { coverEveryPart } from '../../solver/coverage/every-part';
import { isFree, isNarrowed, type Limits } from '../../solver/leaf';
import type { Component } from '../../solver/network/survey';
import { Scalar } from '../../solver/scalar';
import { valuesOf } from '../../solver/search/solution';
import { Study } from '../../solver/symbolic/study';
import { limited, type Work } from '../../solver/work';
import type { Model } from '../model';
import { isLaw } from './laws';

const MOST_STEPS = 20_000;

/** Which parts have a solution of one component. */
export type CoverageFact =
  | { readonly state: 'all'; readonly excluded?: never }
  | { readonly state: 'screened'; readonly excluded: Part }
  | { readonly state: 'undecided'; readonly excluded?: Part }
  | { readonly state: 'unsolvable'; readonly excluded: Part; readonly beyond: Part };

/** The nominal design, and a part for each limit of an input that propagation has cut away. */
export function suspectsIn({ network }: Model, { inputs }: Component): { nominal: Part; cutAway: Part[] } {
  const nominal = new Map<number, number>();
  const cut: [number, number][] = [];
  for (const node of inputs) {
    const [leaf, range] = [network.graph.leaves[node], network.rangeOf(node)];
    if (!isFree(leaf)) continue;
    const start = Number.isFinite(leaf.nominal) ? leaf.nominal : range.middle();
    nominal.set(node, Math.min(Math.max(start, leaf.lo), leaf.hi));
    const limit = range.lo - leaf.lo > leaf.hi - range.hi ? leaf.min : leaf.max;
    if (limit && isNarrowed(leaf, range)) cut.push([node, limit.toNumber()]);
  }
  return { nominal, cutAway: cut.slice(0, 4).map((each) => new Map([...nominal, each])) };
}

/** Where a part's solution lies just past the limits of some unknowns, their values there. */
function* beyondLimits(laws: Claim, model: Model, unknowns: readonly number[], part: Part): Work<Part> {
  const { leaves } = model.network.graph;
  const changes = new Map<number, Scalar | Limits>(Array.from(part, ([node, x]) => [node, Scalar.ofDecimal(x)]));
  for (const growth of [Rational.of(1, 2), Rational.of(10)]) {
    for (const node of unknowns) {
      const leaf = leaves[node];
      if (!isFree(leaf) || model.ownerOf(node)?.entry.kind !== 'unknown') continue;
      const { min, max, integer } = leaf;
      const margin = min && max && max.sub(min).mul(growth).ceil();
      changes.set(node, { min: margin && min.sub(margin), max: margin && max.add(margin), integer });
    }
    const freed = restricted(laws, changes);
    const found = yield* pointWhere(freed, freed.tests);
    if (typeof found === 'string') continue;
    return new Map(
      [...valuesOf(found)].filter(([node, x]) => x < (leaves[node]?.lo ?? x) || x > (leaves[node]?.hi ?? x)),
    );
  }
  return new Map();
}

function* decide(model: Model, component: Component): Work<CoverageFact> {
  const { pool, variables, tests } = new Study(model.network.graph, component.assumptions);
  const { nominal, cutAway } = suspectsIn(model, component);
  const cover = (claim: Claim): ReturnType<typeof coverEveryPart> => coverEveryPart(claim, [nominal, ...cutAway]);
  const whole = yield* cover({ pool, variables, tests, premises: [] });
  if (whole === 'every part') return { state: 'all' };

  // A part that is screened out by its inputs alone is never built, so it need not obey the laws.
  const laws: Claim = {
    pool,
    variables,
    tests: tests.filter(({ source }) => source !== undefined && isLaw(model, source)),
    premises: tests.filter(({ source }) => source !== undefined && !model.survey.hasUnknown(source)),
  };
  const lawful =
    laws.tests.length === tests.length ? whole : laws.tests.length === 0 ? 'every part' : yield* cover(laws);
  if (typeof lawful !== 'string')
    return {
      state: 'unsolvable',
      excluded: lawful,
      beyond: yield* beyondLimits(laws, model, component.unknowns, lawful),
    };
  if (whole === 'undecided') return { state: 'undecided' };
  return { state: lawful === 'every part' ? 'screened' : 'undecided', excluded: whole };
}

/** Proves that every part has a solution, or finds one that a screen or a law leaves with none. */
export function* coverageOf(model: Model, component: Component): Work<CoverageFact> {
  return (yield* limited(decide(model, component), MOST_STEPS))?.result ?? { state: 'undecided' };
}
