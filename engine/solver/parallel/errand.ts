/** A search or a sweep as plain data, so that another thread can run it and reach the very same result. */
import { Interval } from '../../interval/interval';
import type { Effort } from '../affine/quest';
import { sweep, type Swept } from '../affine/sweep';
import type { Graph } from '../network/graph';
import { extremeAt, type Extreme } from '../search/binding';
import type { Obstacle } from '../search/obstacle';
import { searchRange, type RangeEstimate, type RangeQuestion } from '../search/range-search';
import { Study } from '../symbolic/study';
import type { Work } from '../work';
import { graphOf, packCones, type PackedNode } from './packed-graph';

type Bounds = readonly [lo: number, hi: number];

interface SearchErrand {
  readonly kind: 'search';
  readonly nodes: readonly PackedNode[];
  readonly root: number;
  readonly assumptions: readonly number[];
  readonly start: Bounds;
  readonly precision: number;
  readonly hints: ReadonlyMap<number, Bounds>;
}

interface SweepErrand {
  readonly kind: 'sweep';
  readonly nodes: readonly PackedNode[];
  readonly roots: readonly number[];
  readonly effort: Effort;
}

export type Errand = SearchErrand | SweepErrand;

export interface RangeReport extends Pick<RangeEstimate, 'attained' | 'tight'> {
  readonly node: number;
  readonly outer: Bounds;
  readonly extremes?: readonly (Extreme | undefined)[];
  readonly obstacle?: Obstacle;
  readonly isDefined?: boolean;
}

export interface ErrandReport {
  /** Those of which more is known than at the last report. */
  readonly ranges: readonly RangeReport[];
  readonly steps: number;
  readonly isFinished: boolean;
}

const boundsOf = ({ lo, hi }: Interval): Bounds => [lo, hi];

export function packSearch(
  graph: Graph,
  root: number,
  assumptions: readonly number[],
  question: RangeQuestion,
): Errand {
  const nodes = packCones(graph, [...assumptions, root]);
  const hints = new Map<number, Bounds>();
  for (const { node, leaf } of nodes) {
    const hint = leaf && question.hints(node);
    if (hint) hints.set(node, boundsOf(hint));
  }
  return {
    kind: 'search',
    nodes,
    root,
    assumptions,
    start: boundsOf(question.start),
    precision: question.precision,
    hints,
  };
}

export function packSweep(graph: Graph, roots: readonly number[], effort: Effort): Errand {
  return { kind: 'sweep', nodes: packCones(graph, roots), roots, effort };
}

/** What a spare core does: one errand at a time, in slices. */
export class ErrandRunner {
  private work?: Work;
  /** Put into plain data only when they are sent. */
  private readonly news = new Map<number, () => RangeReport>();
  private steps = 0;

  begin(errand: Errand): void {
    const graph = graphOf(errand.nodes);
    this.steps = 0;
    this.news.clear();
    this.work = errand.kind === 'search' ? this.search(graph, errand) : this.sweep(graph, errand);
  }

  advance(ms: number): ErrandReport {
    if (!this.work) throw new RangeError('No errand has begun.');
    const deadline = performance.now() + ms;
    let isFinished: boolean;
    do {
      isFinished = this.work.next().done === true;
      this.steps++;
    } while (!isFinished && performance.now() < deadline);
    const ranges = Array.from(this.news.values(), (report) => report());
    this.news.clear();
    return { ranges, steps: this.steps, isFinished };
  }

  private search(graph: Graph, { root: node, assumptions, start, precision, hints }: SearchErrand): Work {
    const study = new Study(graph, assumptions);
    const known = new Map(Array.from(hints, ([leaf, bounds]) => [leaf, Interval.of(...bounds)]));
    const question = { start: Interval.of(...start), precision, hints: (leaf: number) => known.get(leaf) };
    return searchRange(study, study.termOf(node), question, ({ outer, attained, tight, witnesses, obstacle }) =>
      this.news.set(node, () => {
        const extremes = witnesses.map((solution) => solution && extremeAt(solution));
        return { node, outer: boundsOf(outer), attained, tight, extremes, obstacle: obstacle() };
      }),
    );
  }

  private sweep(graph: Graph, { roots, effort }: SweepErrand): Work {
    return sweep(graph, roots, effort, (node, { outer, extremes, ...rest }: Swept) =>
      this.news.set(node, () => ({ ...rest, node, outer: boundsOf(outer), extremes: extremes?.() })),
    );
  }
}
