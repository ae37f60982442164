import { Interval } from '../../interval/interval';
import type { Component } from '../../solver/network/survey';
import type { Crew } from '../../solver/parallel/crew';
import { packErrand, type Errand, type ErrandReport } from '../../solver/parallel/errand';
import { Scalar } from '../../solver/scalar';
import { extremeAt } from '../../solver/search/binding';
import type { Hints } from '../../solver/search/descent';
import {
  encloseSystem,
  findCounterexample,
  findSolution,
  findUndefined,
  NO_HINTS,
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
import { limited, type Work } from '../../solver/work';
import type { Model } from '../model';
import type { Witness } from '../results';
import { coverageOf } from './coverage';
import { keyOf, type Proofs, type RangeFact } from './proofs';
import { asPrinted } from './witnesses';

/** Witnesses hold on to their tapes. Those found this quickly are found again when the inspector asks. */
const STEPS_WORTH_KEEPING = 50;
const STEPS_FOR_NOMINAL = 300;

type Question = (study: Study, term: Term, hints: Hints) => Work<Existence>;

/** Every task that needs a search on a component draws on the same one, and so waits for that to end. */
function shared(searches: Map<Component, Work>, component: Component, start: () => Work): Work {
  let work = searches.get(component);
  if (!work) searches.set(component, (work = start()));
  return work;
}

/** The searches that refinement is made of. Each asks one question about one node, and records the answer. */
export class Inquiries {
  private readonly systems = new Map<Component, Work>();
  private readonly coverings = new Map<Component, Work>();

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly precision: number,
  ) {}

  componentsUnder(node: number): Component[] {
    return this.model.survey.componentsUnder([node]).filter(({ assumptions }) => this.isLive(assumptions));
  }

  *feasibility(component: Component): Work {
    const { network } = this.model;
    const key = keyOf(component);
    if (this.proofs.feasibility.get(key) || !this.isLive(component.assumptions)) return;
    const record = this.proofs.feasibility.recorder(key);
    const found = yield* findSolution(new Study(network.graph, component.assumptions), this.hints);
    if (found === 'none') return network.block(key);
    record(found === 'undecided' ? found : 'feasible');
  }

  /** For a component with no inputs. */
  system(component: Component): Work {
    return shared(this.systems, component, () => this.enclose(component));
  }

  coverage(component: Component): Work {
    return shared(this.coverings, component, () => this.cover(component));
  }

  private *cover(component: Component): Work {
    const key = keyOf(component);
    if (this.proofs.coverage.get(key)) return;
    const record = this.proofs.coverage.recorder(key);
    if (component.inputs.length > 0) return record(yield* coverageOf(this.model, component));
    yield* this.feasibility(component);
    record({ state: this.proofs.feasibility.get(key) === 'feasible' ? 'all' : 'undecided' });
  }

  private *enclose({ assumptions, unknowns, inputs }: Component): Work {
    if (inputs.length > 0 || unknowns.length < 2 || !this.isLive(assumptions) || this.proofs.hulls.get(unknowns[0]))
      return;
    const recorders = unknowns.map((node) => this.proofs.hulls.recorder(node));
    const hull = yield* encloseSystem(new Study(this.model.network.graph, assumptions), this.hints);
    unknowns.forEach((node, i) => {
      const outer = hull?.get(node);
      if (outer) recorders[i](outer);
    });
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
    const study = this.studyOf(node);
    const found = yield* findCounterexample(study, study.termOf(node), this.hints);
    if (typeof found === 'string') return record({ verdict: found === 'none' ? 'pass' : 'unknown' });
    const first = yield* this.witnessFrom(found, findCounterexample, node);
    record({ verdict: 'fail', ...first, isProvisional: true });
    const worse = yield* worsen(study, study.termOf(node), this.hints, found, this.precision);
    const worst = worse === found ? first : yield* this.witnessFrom(worse, findCounterexample, node);
    record({ verdict: 'fail', ...(worst.isRounded && !first.isRounded ? first : worst) });
  }

  private ask(question: Question, node: number, held?: ReadonlyMap<number, Scalar>): Work<Existence> {
    const study = new Study(this.model.network.graph, this.assumptionsUnder(node), (each) => held?.get(each));
    return question(study, study.termOf(node), this.hints);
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
      if (!fact.outer.isEmpty() || (fact.isFinal && this.isSurelyFeasible(node))) store(fact);
    };
    const work = this.search(node, question, record);
    const pack = (): Errand => packErrand(this.model.network.graph, node, this.assumptionsUnder(node), question);
    const onReport = ({ outer, attained, tight, extremes, isFinished }: ErrandReport): void =>
      record({ outer: Interval.of(...outer), attained, tight, extremes: () => extremes, isFinal: isFinished });
    yield* crew?.run({ work, pack, onReport }) ?? work;
  }

  estimate(node: number, report: (estimate: RangeEstimate) => void, question = this.questionAbout(node)): Work {
    const study = this.studyOf(node);
    return searchRange(study, study.termOf(node), question, report);
  }

  private questionAbout(node: number): RangeQuestion {
    return { start: this.proofs.baseRangeOf(node), precision: this.precision, hints: this.hints };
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

  /** Solves for the unknowns with every input at nominal. Limits that the nominal design breaks are left out. */
  *nominal(node: number): Work {
    const { network, survey } = this.model;
    if (!survey.hasUnknown(node) || this.proofs.nominals.get(node) !== undefined) return;
    const record = this.proofs.nominals.recorder(node);
    const study = new Study(network.graph, this.assumptionsUnder(node), (_, { role, nominal }) =>
      role === 'input' && Number.isFinite(nominal) ? Scalar.ofDecimal(nominal) : undefined,
    );
    const [term, whole] = [study.termOf(node), this.proofs.baseRangeOf(node)];
    for (const tests of [study.tests, study.tests.filter(({ sense }) => sense === '=')]) {
      let latest: RangeEstimate | undefined;
      const search = searchRange(
        study,
        term,
        { start: term.range, precision: 1, hints: NO_HINTS },
        (estimate) => (latest = estimate),
        tests,
      );
      yield* limited(search, STEPS_FOR_NOMINAL);
      if (latest?.outer.isEmpty()) continue;
      const [least, greatest] = latest?.attained ?? [latest?.outer.lo ?? NaN, latest?.outer.hi ?? NaN];
      // A difference that is zero at nominal is as uncertain as the numbers that cancel in it.
      const size = Math.max(Math.abs(least), Math.abs(greatest), whole.isBounded() ? 1e-2 * whole.width() : 0);
      const isOneValue = greatest - least <= 1e-9 * size + 1e-14;
      return record(isOneValue && Number.isFinite(least) ? least / 2 + greatest / 2 : NaN);
    }
    record(NaN);
  }

  /** 3B-consistency for nodes that have the same assumptions under them. */
  *shaving(nodes: readonly number[]): Work {
    const { network } = this.model;
    const roots = nodes.filter((node) => !this.proofs.ranges.get(node)?.isFinal);
    if (roots.length === 0) return;
    const recorders = new Map(roots.map((node) => [node, this.proofs.ranges.recorder(node)]));
    const record = (node: number, outer: Interval, isFinal = false): void => recorders.get(node)?.({ outer, isFinal });
    const components = this.componentsUnder(roots[0]);
    const assumptions = components.flatMap((component) => component.assumptions);
    if (yield* refFiltering(network.graph, roots, assumptions, this.precision, record)) {
      for (const node of roots) record(node, this.proofs.rangeOf(node), true);
    } else if (components.length === 1) network.block(keyOf(components[0]));
  }

  private readonly hints: Hints = (node) => this.proofs.baseRangeOf(node);

  private isLive(assumptions: readonly number[]): boolean {
    return assumptions.length > 0 && !this.model.network.isBlocked(assumptions[0]);
  }

  private isSurelyFeasible(node: number): boolean {
    return this.componentsUnder(node).every(
      (component) => this.proofs.feasibility.get(keyOf(component)) === 'feasible',
    );
  }

  private assumptionsUnder(node: number): number[] {
    return this.componentsUnder(node).flatMap(({ assumptions }) => assumptions);
  }

  private studyOf(node: number): Study {
    return new Study(this.model.network.graph, this.assumptionsUnder(node));
  }
}
