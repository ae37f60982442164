import type { Scalar } from '../../solver/scalar';
import type { Hints } from '../../solver/search/descent';
import { findCounterexample, findUndefined, worsen, type Existence } from '../../solver/search/questions';
import { assignmentOf, valuesOf, type Solution } from '../../solver/search/solution';
import { Study } from '../../solver/symbolic/study';
import type { Term } from '../../solver/symbolic/terms';
import type { Work } from '../../solver/work';
import type { Model } from '../model';
import type { Witness } from '../results';
import type { Requirement } from '../values/statements';
import type { Proofs } from './proofs';
import type { Systems } from './systems';
import { asPrinted, atLimits } from './witnesses';

type Question = (study: Study, term: Term, hints: Hints) => Work<Existence>;

/** The searches for a solution in which a condition is false, or a formula undefined. */
export class Checks {
  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly systems: Systems,
  ) {}

  isDecided(node: number): boolean {
    const known = this.proofs.verdicts.get(node);
    return known ? !known.isProvisional : this.proofs.rangeOf(node).lo === 1;
  }

  *definedness(node: number): Work {
    if (!this.proofs.isDoubtful(node) || this.proofs.definedness.get(node)) return;
    const record = this.proofs.definedness.recorder(node);
    const found = yield* this.ask(findUndefined, node);
    if (typeof found === 'string') return record({ state: found === 'none' ? 'defined' : found });
    record({ state: 'undefined', ...(yield* this.witnessFrom(found, findUndefined, node)) });
  }

  *verdict(node: number): Work {
    const { systems } = this;
    const record = this.proofs.verdicts.recorder(node);
    const study = systems.studyOf(node);
    const found = yield* findCounterexample(study, study.termOf(node), systems.hints);
    if (typeof found === 'string') return record({ verdict: found === 'none' ? 'pass' : 'unknown' });
    const first = yield* this.witnessFrom(found, findCounterexample, node);
    record({ verdict: 'fail', ...first, isProvisional: true });
    const worse = yield* worsen(study, study.termOf(node), systems.hints, found, systems.precision);
    const worst = worse === found ? first : yield* this.witnessFrom(worse, findCounterexample, node);
    record({ verdict: 'fail', ...(worst.isRounded && !first.isRounded ? first : worst) });
  }

  /** Where a subject's tight range crosses a fixed limit, the extreme farthest past one is the worst case. */
  *failureOfRange(node: number, { subject, lo, hi }: Partial<Requirement>): Work {
    const fact = typeof subject?.amount === 'number' ? this.proofs.factAbout(subject.amount) : undefined;
    const [min, max] = [lo?.amount, hi?.amount];
    if (!fact?.tight || !fact.attained || typeof min === 'number' || typeof max === 'number' || this.isDecided(node))
      return;
    const [least, greatest] = fact.attained;
    const excesses = [min ? min.range.lo - least : 0, max ? greatest - max.range.hi : 0];
    // A range of one number has its attained ends only to rounding.
    if (!(Math.max(...excesses) > 1e-9 * fact.outer.magnitude())) return;
    const record = this.proofs.verdicts.recorder(node);
    const extreme = fact.extremes?.()?.[excesses[0] > excesses[1] ? 0 : 1];
    const printed = extreme && (yield* this.printed(atLimits(this.model, extreme.values), findCounterexample, node));
    if (printed) record({ verdict: 'fail', witness: this.proofs.witnessOf(printed) });
  }

  private ask(question: Question, node: number, held?: ReadonlyMap<number, Scalar>): Work<Existence> {
    const study = new Study(this.model.network.graph, this.systems.assumptionsUnder(node), (each) => held?.get(each));
    return question(study, study.termOf(node), this.systems.hints);
  }

  private printed(
    values: ReadonlyMap<number, Scalar>,
    question: Question,
    node: number,
  ): Work<Map<number, number> | undefined> {
    return asPrinted(this.model, values, (held) => this.ask(question, node, held));
  }

  private *witnessFrom(
    found: Solution,
    question: Question,
    node: number,
  ): Work<{ witness: Witness; isRounded: boolean }> {
    const printed = yield* this.printed(assignmentOf(found), question, node);
    return { witness: this.proofs.witnessOf(printed ?? valuesOf(found)), isRounded: !printed };
  }
}
