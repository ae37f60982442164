import type { Interval } from '../../interval/interval';
import type { Estimate } from '../../solver/implicit/range';
import { Solutions } from '../../solver/implicit/solutions';
import type { Component } from '../../solver/network/survey';
import { Study } from '../../solver/symbolic/study';
import type { Work } from '../../solver/work';
import type { Model } from '../model';
import { keyOf, type Proofs, type RangeFact } from './proofs';

/** With fewer inputs and unknowns, one equation is quicker and more exact in the general search. */
const MANY = 8;
/** A range gets this many steps for each unknown before the general search has its turn. */
const STEPS_PER_UNKNOWN = 200;

/** With more unknowns, the general search would add nothing to a range, and its steps would be long. */
const MOST_FOR_GENERAL_SEARCH = 40;

function isWorthSolving({ network }: Model, { unknowns, inputs }: Component): boolean {
  // The general search can seldom bound an unknown that has no limits, unless the equation is weak in it.
  const isLimitless = unknowns.some((node) => !network.rangeOf(node).isBounded());
  if (inputs.length > 0 && (unknowns.length > 1 || isLimitless)) return true;
  return unknowns.length > 0 && unknowns.length + inputs.length >= MANY;
}

/** Components whose equations give their unknowns as a function of their inputs. What that proves is recorded. */
export class ImplicitSystem {
  private solutions?: Solutions;
  private study?: Study;
  private readonly solving = this.solve();
  private readonly searches = new Map<number, Work>();

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly components: readonly Component[],
  ) {}

  /** Records that there are solutions, for which parts, and where. Every task that needs this draws on the same work. */
  settle(): Work {
    return this.solving;
  }

  /** A node's value in a solution with every input at nominal, and whether that is proved to be the only one. */
  *nominalOf(node: number): Work<{ value: number; isOnly: boolean } | undefined> {
    yield* this.solving;
    const { study, solutions } = this;
    const value = study && solutions?.nominalOf(study.termOf(node));
    return solutions && value?.isBounded() ? { value: shortestIn(value), isOnly: solutions.hasOneNominal } : undefined;
  }

  *verdict(node: number): Work {
    const { proofs } = this;
    yield* this.solving;
    const { study, solutions } = this;
    if (!study || !solutions?.forSomePart || proofs.verdicts.get(node)) return;
    const found = yield* solutions.verdictOn(study.termOf(node), STEPS_PER_UNKNOWN * this.unknowns);
    if (found === 'holds') {
      proofs.verdicts.recorder(node)({ verdict: 'pass' });
      proofs.definedness.recorder(node)({ state: 'defined' });
    } else if (found) proofs.verdicts.recorder(node)({ verdict: 'fail', witness: proofs.witnessOf(found) });
  }

  range(node: number, precision: number): Work {
    let search = this.searches.get(node);
    if (!search) this.searches.set(node, (search = this.search(node, precision)));
    return search;
  }

  private get unknowns(): number {
    return this.components.reduce((count, { unknowns }) => count + unknowns.length, 0);
  }

  private *solve(): Work {
    const { model, proofs, components } = this;
    if (!components.some((each) => isWorthSolving(model, each))) return;
    const study = new Study(
      model.network.graph,
      components.flatMap(({ assumptions }) => assumptions),
    );
    yield;
    const solutions = yield* Solutions.of(
      study,
      ({ variable, range }) => (variable ? model.network.rangeOf(variable.node) : range),
      // With no inputs, the general search is quicker at finding every root of curved equations.
      components.some(({ inputs }) => inputs.length > 0),
    );
    if (!solutions) return;
    [this.study, this.solutions] = [study, solutions];
    for (const key of components.map(keyOf)) {
      if (solutions.forSomePart) proofs.feasibility.recorder(key)('feasible');
      if (solutions.forEveryPart) proofs.coverage.recorder(key)({ state: 'all' });
    }
    if (!solutions.isUnique || !solutions.forSomePart) return;
    for (const [{ variable }, hull] of solutions.hulls()) if (variable) this.narrow(variable.node, hull);
  }

  private narrow(node: number, hull: Interval): void {
    const { hulls } = this.proofs;
    hulls.recorder(node)(hull.intersect(hulls.get(node) ?? hull));
  }

  private *search(node: number, precision: number): Work {
    const { model, proofs } = this;
    if (proofs.ranges.get(node)?.isFinal) return;
    yield* this.solving;
    const { study, solutions } = this;
    const search = study && solutions?.forSomePart && (yield* solutions.rangeOf(study.termOf(node), precision));
    if (!search) return;
    const record = ({ outer, attained, tight, witnesses }: Estimate, isLast: boolean): void => {
      if (outer.isEmpty() || proofs.ranges.get(node)?.isFinal) return;
      if (isLast && !(tight && solutions.forEveryPart)) this.narrow(node, outer.clone());
      const extremes: RangeFact['extremes'] = () => witnesses.map((each) => each && solutions.describe(each));
      const reached = solutions.forEveryPart && {
        attained,
        tight,
        extremes,
        isFinal: isLast && (tight || this.unknowns > MOST_FOR_GENERAL_SEARCH),
      };
      proofs.ranges.recorder(node)({ outer, isFinal: false, ...reached });
    };

    for (let step = 0; step < STEPS_PER_UNKNOWN * this.unknowns && (yield* search.step()); step++)
      record(search.estimate(), false);
    const last = search.estimate();
    record(last, true);
    if (last.isDefined && model.network.isDoubtful(node)) proofs.definedness.recorder(node)({ state: 'defined' });
  }
}

/** A number that rounding has blurred, as a person would have worked it out: 2.5, and not 2.4999999999999996. */
function shortestIn(value: Interval): number {
  if (value.contains(0)) return 0;
  const short = Number(value.middle().toPrecision(10));
  return value.contains(short) ? short : value.middle();
}
