import { Interval } from '../../interval/interval';
import type { Work } from '../work';
import { pack, unpack } from './box';
import { chooseCut } from './branching';
import type { Contractor, Region } from './contractors/contractor';
import { propagation } from './contractors/propagation';
import { keepingEverySolution } from './contractors/recipes';
import { slicing } from './contractors/slicing';
import { boxWithin, type Hints } from './descent';
import { Evaluation, intervals } from './evaluation';
import { Measure } from './measure';
import type { Problem } from './problem';

/** Past these, the solutions are not a few points, or are too hard to list. What is left is taken in as it stands. */
const MOST_POINTS = 32;
const MOST_STEPS = 20_000;
/** Slicing goes on while some side shrinks to this share of what it was. */
const WORTHWHILE = 0.9;
const FEWEST_TO_SLICE = 8;

/**
 * Encloses every solution of some problems in one search, and returns the hull of each unknown, by node. For a system
 * with a few isolated solutions this spares a search for each end of each unknown.
 */
export function* hullOfSolutions(problems: readonly Problem[], hints: Hints): Work<Map<number, Interval>> {
  const hull = new Map<number, Interval>();
  const include = (node: number, range: Interval): void =>
    void hull.set(node, (hull.get(node) ?? new Interval().setEmpty()).hull(range));
  let [points, steps] = [0, 0];
  for (const problem of problems) {
    const measure = new Measure(problem);
    const contract = keepingEverySolution(measure);
    const isBanded = isSparse(problem);
    const at = new Evaluation(problem.tape);
    const box = intervals(problem.axes.length);
    const whole = boxWithin(problem, hints);
    const waiting = whole ? [{ bounds: pack(whole), depth: 0 }] : [];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      unpack(box, next.bounds);
      const isSearching = points < MOST_POINTS && steps++ < MOST_STEPS;
      const region = { box, bound: -Infinity, ceiling: Infinity };
      if (isSearching && contract(region) === 'emptied') continue;
      if (isSearching && isBanded && measure.open.length > 0 && !(yield* sliceAll(measure, contract, region))) continue;
      const cut = isSearching && measure.open.length > 0 ? chooseCut(measure, region, next.depth) : undefined;
      for (const side of cut?.sides ?? []) {
        box[cut?.axis ?? 0].copy(side);
        waiting.push({ bounds: pack(box), depth: next.depth + 1 });
      }
      if (!cut) {
        points++;
        at.forward(box);
        problem.axes.forEach(({ variable }, i) => include(variable.node, box[i]));
        for (const { variable, slot } of problem.solved) include(variable.node, at.values[slot]);
      }
      yield;
    }
  }
  return hull;
}

/** Where each equation ties only a few of many unknowns, slicing gains far more than branching. Elsewhere it only costs. */
function isSparse({ tape, constraints, used }: Problem): boolean {
  const ties = constraints.reduce(
    (sum, { slot }) => sum + tape.coneOf(slot).filter((each) => each < tape.variableCount).length,
    0,
  );
  return used.length >= FEWEST_TO_SLICE && ties <= 0.6 * used.length * constraints.length;
}

function* sliceAll(measure: Measure, contract: Contractor, region: Region): Work<boolean> {
  const [{ box }, { problem }, propagate] = [region, measure, propagation(measure)];
  for (let isGaining = true; isGaining;) {
    const widths = box.map((side) => side.width());
    for (const axis of problem.used) {
      if (slicing(axis, propagate)(region) === 'emptied') return false;
      yield;
    }
    if (contract(region) === 'emptied') return false;
    isGaining = problem.used.some((i) => box[i].width() < WORTHWHILE * widths[i]);
  }
  return true;
}
