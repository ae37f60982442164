/**
 * The cheap proof of tight ranges, for many cells at once. One pass gives every cell its slopes. Where their signs are
 * known, the ends lie at two corners, which cells with the same signs share. The few inputs left in doubt are halved.
 */
import type { Interval } from '../../interval/interval';
import { NONE, type Graph } from '../network/graph';
import type { Extreme } from '../search/binding';
import { allowedGap, isOneNumber } from '../search/tightness';
import type { Work } from '../work';
import { Batches, type Query } from './batches';
import { DEEP } from './groups';
import { MergedGraph } from './merged-graph';
import { Quest, type Effort } from './quest';
import type { Sides } from './sides';

const MOST_ROUNDS = 24;
const MOST_BOXES = { cheap: 150, dear: 12 };
const NODES_PER_STEP = 64;
/** The share of the allowed gap that is used up. */
const SLACK = 0.9;

/** What a sweep has proved of one node, whatever is assumed. */
export interface Swept {
  readonly outer: Interval;
  readonly isDefined: boolean;
  readonly attained?: readonly [number, number];
  readonly tight: boolean;
  readonly extremes?: () => (Extreme | undefined)[];
}

interface Subject {
  readonly node: number;
  readonly start: Interval;
  readonly ends: readonly [Quest, Quest];
}

/** Apart from the rest, so that it keeps only the corners alive. */
function extremesAt(corners: readonly Sides[], origins: readonly number[]): () => Extreme[] {
  return () =>
    corners.map((corner) => ({
      values: new Map(corner.map(({ node, value = NaN }) => [origins[node], value])),
      binding: corner.filter(({ isAtLimit }) => isAtLimit).map(({ node }) => origins[node]),
    }));
}

function sweptOf({ start, ends: [down, up] }: Subject, precision: number, origins: readonly number[]): Swept {
  const outer = start.clone().clip(down.bound, -up.bound);
  const [least, greatest] = [down.least, -up.least];
  const allowed = allowedGap(least, greatest, precision);
  const tight = isOneNumber(outer) || (least - outer.lo <= allowed && outer.hi - greatest <= allowed);
  if (!down.corner || !up.corner || (least > greatest && !tight)) return { outer, isDefined: true, tight: false };
  const attained = [Math.min(least, greatest), Math.max(least, greatest)] as const;
  return { outer, isDefined: true, attained, tight, extremes: extremesAt([down.corner, up.corner], origins) };
}

function nextQueries({ ends: [down, up] }: Subject, outer: Interval, precision: number): Query[] {
  // Until both corners are known, the width is taken to be half of what it may be.
  const allowed =
    down.corner && up.corner ? allowedGap(down.least, -up.least, precision) : (precision * outer.width()) / 2;
  return isOneNumber(outer) ? [] : [...down.narrow(SLACK * allowed), ...up.narrow(SLACK * allowed)];
}

/** `report` hears of each node after every round. Nodes with too many inputs, or an unlimited one, are left out. */
export function* sweep(
  graph: Graph,
  nodes: readonly number[],
  effort: Effort,
  report: (node: number, swept: Swept) => void,
): Work {
  const merged = new MergedGraph(graph);
  const originals = new Map<number, number[]>();
  for (const [i, node] of nodes.entries()) {
    const copy = merged.copy(node);
    if (copy !== NONE && !originals.get(copy)?.push(node)) originals.set(copy, [node]);
    if (i % NODES_PER_STEP === NODES_PER_STEP - 1) yield;
  }
  const reportAll = (copy: number, swept: Swept): void => originals.get(copy)?.forEach((node) => report(node, swept));

  const batches = new Batches(merged.graph);
  const { precision } = effort;
  let subjects: Subject[] = [];
  const corners: Query[] = [];
  const ask = (corner: Query): void => void corners.push(corner);
  let boxes = Array.from(originals.keys(), (node): Query => {
    const sides = merged.supports[node];
    const answer: Query['answer'] = (start, isDoubtful, slopes) => {
      reportAll(node, { outer: start, isDefined: !isDoubtful, tight: false });
      if (isDoubtful) return;
      const most = MOST_BOXES[effort.isThorough || merged.graph.rank[node] <= DEEP ? 'cheap' : 'dear'];
      const ends = [new Quest(node, 1, effort, most, ask), new Quest(node, -1, effort, most, ask)] as const;
      subjects.push({ node, start, ends });
      for (const end of ends) end.consider({ sides, shared: sides }, start, slopes);
    };
    return { node, sides, shared: sides, answer };
  });

  for (let round = 1; boxes.length > 0; round++) {
    yield* batches.answer(boxes);
    yield* batches.answer(corners.splice(0));
    boxes = [];
    subjects = subjects.filter((subject) => {
      const swept = sweptOf(subject, precision, merged.origins);
      const queries = round < MOST_ROUNDS ? nextQueries(subject, swept.outer, precision) : [];
      reportAll(subject.node, swept);
      boxes.push(...queries);
      return queries.length > 0;
    });
  }
}
