import type { Component } from '../../solver/network/survey';
import { Scalar } from '../../solver/scalar';
import type { Hints } from '../../solver/search/descent';
import { encloseSystem, findSolution, NO_HINTS } from '../../solver/search/questions';
import { searchRange, type RangeEstimate } from '../../solver/search/range-search';
import { Study } from '../../solver/symbolic/study';
import { limited, type Work } from '../../solver/work';
import type { Model } from '../model';
import { coverageOf } from './coverage';
import { ImplicitSystem } from './implicit';
import { keyOf, type Proofs } from './proofs';

const STEPS_FOR_NOMINAL = 300;

/** Every task that needs a search on a component draws on the same one, and so waits for that to end. */
function shared(searches: Map<Component, Work>, component: Component, start: () => Work): Work {
  let work = searches.get(component);
  if (!work) searches.set(component, (work = start()));
  return work;
}

/** Both ends may find the one root while a bound is held up where a formula is undefined, as Colebrook's is at zero. */
function valuesReached({ attained, witnesses: [lowest, highest] }: RangeEstimate): readonly number[] {
  return attained ?? (lowest && highest ? [lowest.value.middle(), -highest.value.middle()] : []);
}

/** The questions about assumptions and unknowns: whether there are solutions, for which parts, and where. */
export class Systems {
  private readonly enclosings = new Map<Component, Work>();
  private readonly coverings = new Map<Component, Work>();
  private readonly implicits = new Map<string, ImplicitSystem>();

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    readonly precision: number,
  ) {}

  componentsUnder(node: number): Component[] {
    return this.model.survey.componentsUnder([node]).filter(({ assumptions }) => this.isLive(assumptions));
  }

  *feasibility(component: Component): Work {
    const { network } = this.model;
    const key = keyOf(component);
    if (this.proofs.feasibility.get(key) || !this.isLive(component.assumptions)) return;
    yield* this.implicit([component]).settle();
    if (this.proofs.feasibility.get(key)) return;
    const record = this.proofs.feasibility.recorder(key);
    const found = yield* findSolution(new Study(network.graph, component.assumptions), this.hints);
    if (found === 'none') return network.block(key);
    record(found === 'undecided' ? found : 'feasible');
  }

  /** What is best done before any search of a node that rests on assumptions. */
  *prepare(node: number): Work {
    const components = this.componentsUnder(node);
    for (const component of components) yield* this.system(component);
    if (this.model.survey.hasUnknown(node)) yield* this.implicit(components).range(node, this.precision);
  }

  /** Decides a check on the unknowns of an implicit system, unless it ties with its limit. */
  *verdict(node: number): Work {
    if (this.model.survey.hasUnknown(node)) yield* this.implicit(this.componentsUnder(node)).verdict(node);
  }

  private implicit(components: readonly Component[]): ImplicitSystem {
    const key = components
      .map(keyOf)
      .sort((a, b) => a - b)
      .join();
    let system = this.implicits.get(key);
    if (!system) this.implicits.set(key, (system = new ImplicitSystem(this.model, this.proofs, components)));
    return system;
  }

  /** For a component with no inputs. */
  system(component: Component): Work {
    return shared(this.enclosings, component, () => this.enclose(component));
  }

  coverage(component: Component): Work {
    return shared(this.coverings, component, () => this.cover(component));
  }

  private *cover(component: Component): Work {
    const key = keyOf(component);
    if (!this.proofs.coverage.get(key)) yield* this.implicit([component]).settle();
    if (this.proofs.coverage.get(key)) return;
    const record = this.proofs.coverage.recorder(key);
    if (component.inputs.length > 0) return record(yield* coverageOf(this.model, component));
    yield* this.feasibility(component);
    record({ state: this.proofs.feasibility.get(key) === 'feasible' ? 'all' : 'undecided' });
  }

  private *enclose(component: Component): Work {
    const { assumptions, unknowns, inputs } = component;
    const isEnclosed = (): boolean => this.proofs.hulls.get(unknowns[0]) !== undefined;
    if (inputs.length > 0 || unknowns.length < 2 || !this.isLive(assumptions) || isEnclosed()) return;
    yield* this.implicit([component]).settle();
    if (isEnclosed()) return;
    const recorders = unknowns.map((node) => this.proofs.hulls.recorder(node));
    const hull = yield* encloseSystem(new Study(this.model.network.graph, assumptions), this.hints);
    unknowns.forEach((node, i) => {
      const outer = hull?.get(node);
      if (outer) recorders[i](outer);
    });
  }

  /** Solves for the unknowns with every input at nominal. Limits that the nominal design breaks are left out. */
  *nominal(node: number): Work {
    const { network, survey } = this.model;
    if (!survey.hasUnknown(node) || this.proofs.nominals.get(node) !== undefined) return;
    const record = this.proofs.nominals.recorder(node);
    const found = yield* this.implicit(this.componentsUnder(node)).nominalOf(node);
    if (found?.isOnly) return record(found.value);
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
      const reached = [...(latest ? valuesReached(latest) : []), ...(found ? [found.value] : [])];
      const ends = reached.length > 0 ? reached : [latest?.outer.lo ?? NaN, latest?.outer.hi ?? NaN];
      const [least, greatest] = [Math.min(...ends), Math.max(...ends)];
      // A difference that is zero at nominal is as uncertain as the numbers that cancel in it.
      const size = Math.max(Math.abs(least), Math.abs(greatest), whole.isBounded() ? 1e-2 * whole.width() : 0);
      const isOneValue = greatest - least <= 1e-9 * size + 1e-14;
      return record(isOneValue && Number.isFinite(least) ? least / 2 + greatest / 2 : NaN);
    }
    record(NaN);
  }

  readonly hints: Hints = (node) => this.proofs.baseRangeOf(node);

  private isLive(assumptions: readonly number[]): boolean {
    return assumptions.length > 0 && !this.model.network.isBlocked(assumptions[0]);
  }

  isSurelyFeasible(node: number): boolean {
    return this.componentsUnder(node).every(
      (component) => this.proofs.feasibility.get(keyOf(component)) === 'feasible',
    );
  }

  assumptionsUnder(node: number): number[] {
    return this.componentsUnder(node).flatMap(({ assumptions }) => assumptions);
  }

  studyOf(node: number): Study {
    return new Study(this.model.network.graph, this.assumptionsUnder(node));
  }
}
