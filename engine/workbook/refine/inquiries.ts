import type { Interval } from '../../interval/interval';
import type { Crew } from '../../solver/parallel/crew';
import { packSearch, type Errand, type ErrandReport } from '../../solver/parallel/errand';
import { extremeAt } from '../../solver/search/binding';
import { searchRange, type RangeEstimate, type RangeQuestion } from '../../solver/search/range-search';
import { refFiltering } from '../../solver/search/shaving';
import { isOneNumber } from '../../solver/search/tightness';
import { Study } from '../../solver/symbolic/study';
import type { Work } from '../../solver/work';
import type { Model } from '../model';
import { factOf, keyOf, type Proofs, type RangeFact } from './proofs';
import { Systems } from './systems';

/** Witnesses hold on to their tapes. Those found this quickly are found again when the inspector asks. */
const STEPS_WORTH_KEEPING = 50;

/** The searches for the range of one node. Each records what it proves. */
export class Inquiries {
  readonly systems: Systems;

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly precision: number,
  ) {
    this.systems = new Systems(model, proofs, precision);
  }

  /** The full search. With a crew, a long one may be left in its hands. */
  *range(node: number, crew?: Crew): Work {
    if (this.proofs.isClosed(node)) return;
    const question = this.questionAbout(node);
    const store = this.proofs.ranges.recorder(node);
    if (this.isOneRoot(node, question.start)) return store({ outer: question.start, tight: true, isFinal: true });
    const record = (fact: RangeFact): void => {
      // A sweep has gone before, and a check's margins may be searching the same node.
      const known = this.proofs.ranges.get(node);
      if (known?.isFinal) return;
      // With no solution at all the range is empty too, but that is a conflict and not an error in this cell.
      if (fact.outer.isEmpty() && !(fact.isFinal && this.systems.isSurelyFeasible(node))) return;
      store(known ? together(known, fact) : fact);
    };
    const work = this.search(node, question, record);
    const pack = (): Errand => packSearch(this.model.network.graph, node, this.assumptionsOn(node), question);
    const onReport = ({ ranges, isFinished }: ErrandReport): void => {
      for (const report of ranges) record({ ...factOf(report), isFinal: isFinished });
    };
    yield* crew?.run({ work, pack, onReport }) ?? work;
  }

  estimate(node: number, report: (estimate: RangeEstimate) => void, question = this.questionAbout(node)): Work {
    const study = new Study(this.model.network.graph, this.assumptionsOn(node));
    return searchRange(study, study.termOf(node), question, report);
  }

  /** 3B-consistency for nodes that have the same assumptions under them. */
  *shaving(nodes: readonly number[]): Work {
    const { network } = this.model;
    const roots = nodes.filter((node) => !this.proofs.ranges.get(node)?.isFinal);
    if (roots.length === 0) return;
    const recorders = new Map(roots.map((node) => [node, this.proofs.ranges.recorder(node)]));
    const record = (node: number, outer: Interval, isFinal = false): void => recorders.get(node)?.({ outer, isFinal });
    const components = this.systems.componentsUnder(roots[0]);
    const assumptions = components.flatMap((component) => component.assumptions);
    if (yield* refFiltering(network.graph, roots, assumptions, this.precision, record)) {
      for (const node of roots) record(node, this.proofs.rangeOf(node), true);
    } else if (components.length === 1) network.block(keyOf(components[0]));
  }

  /** The enclosure of a whole system often leaves nothing to search for. */
  private isOneRoot(node: number, range: Interval): boolean {
    const isEnclosed = this.proofs.hulls.get(node) !== undefined && isOneNumber(range) && !this.proofs.isDoubtful(node);
    return isEnclosed && !this.model.survey.isInConflict(node) && this.systems.isSurelyFeasible(node);
  }

  private assumptionsOn(node: number): number[] {
    return this.proofs.isFree(node) ? [] : this.systems.assumptionsUnder(node);
  }

  private questionAbout(node: number): RangeQuestion {
    return { start: this.proofs.baseRangeOf(node), precision: this.precision, hints: this.systems.hints };
  }

  private *search(node: number, question: RangeQuestion, record: (fact: RangeFact) => void): Work {
    let latest: RangeFact | undefined;
    let steps = 0;
    const report = ({ outer, attained, tight, obstacle, witnesses }: RangeEstimate): void => {
      const extremes = steps > STEPS_WORTH_KEEPING ? () => witnesses.map((each) => each && extremeAt(each)) : undefined;
      record((latest = { outer, attained, tight, extremes, obstacle, isFinal: false }));
    };
    // Steps are counted, not reports: a detour takes many before its first.
    for (const work = this.estimate(node, report, question); !work.next().done; steps++) yield;
    // The obstacle is taken out of the search, which can then be let go of.
    const obstacle = latest?.tight ? undefined : latest?.obstacle?.();
    if (latest) record({ ...latest, obstacle: obstacle && constantly(obstacle), isFinal: true });
  }
}

function constantly<Value>(value: Value): () => Value {
  return () => value;
}

/** What two searches of one range have proved between them. The later one says whether it is tight. */
function together(known: RangeFact, { outer, attained, tight, extremes, obstacle, isFinal }: RangeFact): RangeFact {
  if (!tight && known.attained) {
    const [least, greatest] = attained ?? known.attained;
    attained = [Math.min(least, known.attained[0]), Math.max(greatest, known.attained[1])];
  }
  return { outer: outer.clone().intersect(known.outer), attained, tight, extremes, obstacle, isFinal };
}
