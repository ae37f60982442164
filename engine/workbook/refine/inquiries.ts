import { Interval } from '../../interval/interval';
import type { Crew } from '../../solver/parallel/crew';
import { packErrand, type Errand, type ErrandReport } from '../../solver/parallel/errand';
import type { Scalar } from '../../solver/scalar';
import { extremeAt } from '../../solver/search/binding';
import type { Hints } from '../../solver/search/descent';
import {
  findCounterexample,
  findUndefined,
  searchRange,
  worsen,
  type Existence,
  type RangeEstimate,
  type RangeQuestion,
} from '../../solver/search/questions';
import { refFiltering } from '../../solver/search/shaving';
import { valuesOf, type Solution } from '../../solver/search/witness';
import { Study } from '../../solver/symbolic/study';
import type { Term } from '../../solver/symbolic/terms';
import type { Work } from '../../solver/work';
import type { Model } from '../model';
import type { Witness } from '../results';
import { keyOf, type Proofs, type RangeFact } from './proofs';
import { Systems } from './systems';
import { asPrinted } from './witnesses';

/** Witnesses hold on to their tapes. Those found this quickly are found again when the inspector asks. */
const STEPS_WORTH_KEEPING = 50;

type Question = (study: Study, term: Term, hints: Hints) => Work<Existence>;

/** The searches that refinement is made of. Each asks one question about one node, and records the answer. */
export class Inquiries {
  readonly systems: Systems;

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly precision: number,
  ) {
    this.systems = new Systems(model, proofs, precision);
  }

  *definedness(node: number): Work {
    if (!this.model.network.isDoubtful(node) || this.proofs.definedness.get(node)) return;
    const record = this.proofs.definedness.recorder(node);
    const found = yield* this.ask(findUndefined, node);
    if (typeof found === 'string') return record({ state: found === 'none' ? 'defined' : found });
    record({ state: 'undefined', ...(yield* this.witnessFrom(found, findUndefined, node)) });
  }

  *verdict(node: number): Work {
    const known = this.proofs.verdicts.get(node);
    if ((known && !known.isProvisional) || this.model.network.rangeOf(node).lo === 1) return;
    const record = this.proofs.verdicts.recorder(node);
    const study = this.systems.studyOf(node);
    const found = yield* findCounterexample(study, study.termOf(node), this.systems.hints);
    if (typeof found === 'string') return record({ verdict: found === 'none' ? 'pass' : 'unknown' });
    const first = yield* this.witnessFrom(found, findCounterexample, node);
    record({ verdict: 'fail', ...first, isProvisional: true });
    const worse = yield* worsen(study, study.termOf(node), this.systems.hints, found, this.precision);
    const worst = worse === found ? first : yield* this.witnessFrom(worse, findCounterexample, node);
    record({ verdict: 'fail', ...(worst.isRounded && !first.isRounded ? first : worst) });
  }

  private ask(question: Question, node: number, held?: ReadonlyMap<number, Scalar>): Work<Existence> {
    const study = new Study(this.model.network.graph, this.systems.assumptionsUnder(node), (each) => held?.get(each));
    return question(study, study.termOf(node), this.systems.hints);
  }

  private *witnessFrom(
    found: Solution,
    question: Question,
    node: number,
  ): Work<{ witness: Witness; isRounded: boolean }> {
    const printed = yield* asPrinted(this.model, found, (held) => this.ask(question, node, held));
    return { witness: this.proofs.witnessOf(printed ?? valuesOf(found)), isRounded: !printed };
  }

  /** With a crew, a long search may be left in its hands. */
  *range(node: number, crew?: Crew): Work {
    if (this.model.survey.isExact(node) || this.proofs.ranges.get(node)?.isFinal) return;
    const question = this.questionAbout(node);
    const store = this.proofs.ranges.recorder(node);
    const record = (fact: RangeFact): void => {
      // A check's margins may be searching the same node.
      const known = this.proofs.ranges.get(node);
      if (known?.isFinal || (known && !fact.isFinal && known.outer.width() < fact.outer.width())) return;
      // With no solution at all the range is empty too, but that is a conflict and not an error in this cell.
      if (!fact.outer.isEmpty() || (fact.isFinal && this.systems.isSurelyFeasible(node))) store(fact);
    };
    const work = this.search(node, question, record);
    const pack = (): Errand =>
      packErrand(this.model.network.graph, node, this.systems.assumptionsUnder(node), question);
    const onReport = ({ outer, attained, tight, extremes, isFinished }: ErrandReport): void =>
      record({ outer: Interval.of(...outer), attained, tight, extremes: () => extremes, isFinal: isFinished });
    yield* crew?.run({ work, pack, onReport }) ?? work;
  }

  estimate(node: number, report: (estimate: RangeEstimate) => void, question = this.questionAbout(node)): Work {
    const study = this.systems.studyOf(node);
    return searchRange(study, study.termOf(node), question, report);
  }

  private questionAbout(node: number): RangeQuestion {
    return { start: this.proofs.baseRangeOf(node), precision: this.precision, hints: this.systems.hints };
  }

  private *search(node: number, question: RangeQuestion, record: (fact: RangeFact) => void): Work {
    let latest: RangeFact | undefined;
    let steps = 0;
    const report = ({ witnesses, ...estimate }: RangeEstimate): void => {
      const extremes =
        ++steps > STEPS_WORTH_KEEPING ? () => witnesses.map((each) => each && extremeAt(each)) : undefined;
      record((latest = { ...estimate, extremes, isFinal: false }));
    };
    yield* this.estimate(node, report, question);
    if (latest) record({ ...latest, isFinal: true });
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
}
