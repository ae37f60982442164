import { Interval } from '../../interval/interval';
import { decimalNear, spanOf } from '../../solver/decimals';
import { isFree, type FreeLeaf } from '../../solver/leaf';
import { Scalar } from '../../solver/scalar';
import type { Existence } from '../../solver/search/questions';
import { valuesOf } from '../../solver/search/solution';
import { limited, type Work } from '../../solver/work';
import type { Model } from '../model';

const STEPS_PER_TRIAL = 100;
const NUDGE = 1e-6;

type Rounding = (x: number, leaf: FreeLeaf, place: number) => number;

const within =
  (share: number): Rounding =>
  (x, leaf) =>
    decimalNear(x, leaf, share);

/** A worst case often lies at a step, where the nearest decimals are all on the wrong side. */
const nudged =
  (directions: readonly number[]): Rounding =>
  (x, leaf, place) => {
    const moved = leaf.integer ? x : x + directions[place % directions.length] * NUDGE * spanOf(leaf, x);
    return decimalNear(Math.min(Math.max(moved, leaf.lo), leaf.hi), leaf, NUDGE / 2);
  };

const ROUNDINGS = [within(1e-4), ...[[-1], [1], [-1, 1], [1, -1]].map(nudged), ...[1e-8, 1e-12, 0].map(within)];

/**
 * A solution's values in short decimals, at which it is proved again: an engineer will type them in. `search` looks for
 * a solution of the same kind with some nodes held. Nothing if no decimals will do, as at x = ⅓.
 */
export function* asPrinted(
  { network, survey }: Model,
  solution: ReadonlyMap<number, Scalar>,
  search: (held: ReadonlyMap<number, Scalar>) => Work<Existence>,
): Work<Map<number, number> | undefined> {
  const typed = [...solution].flatMap(([node, value]) => {
    const leaf = network.graph.leaves[node];
    return isFree(leaf) && (leaf.role === 'input' || !survey.isConstrained(node)) ? { node, leaf, value } : [];
  });
  const tried = new Set<string>();
  for (const round of ROUNDINGS) {
    const short = typed.map(({ leaf, value }, place) => round(value.nearest, leaf, place));
    if (tried.has(short.join())) continue;
    tried.add(short.join());
    const exact = short.map((x) => Scalar.ofDecimal(x));
    if (typed.every(({ value }, i) => value.equals(exact[i])))
      return new Map(Array.from(solution, ([node, { nearest }]) => [node, nearest]));
    const held = new Map(typed.map(({ node }, i) => [node, exact[i]]));
    const found = (yield* limited(search(held), STEPS_PER_TRIAL))?.result ?? 'undecided';
    if (typeof found !== 'string')
      return new Map([...valuesOf(found), ...typed.map(({ node }, i) => [node, short[i]] as const)]);
  }
  return undefined;
}

/** Values as doubles, each taken for its input's limit where it stands for that. Of the rest, only the double is known. */
export function atLimits({ network }: Model, values: ReadonlyMap<number, number>): Map<number, Scalar> {
  return new Map(
    Array.from(values, ([node, x]) => {
      const leaf = network.graph.leaves[node];
      const limit = isFree(leaf) ? [leaf.min, leaf.max].find((each) => each?.toNumber() === x) : undefined;
      return [node, limit ? Scalar.of(limit) : Scalar.within(Interval.of(x))];
    }),
  );
}
