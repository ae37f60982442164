import { Interval } from '../../interval/interval';
import { Scalar } from '../scalar';
import { limitTests } from '../symbolic/cases';
import type { Test } from '../symbolic/conditions';
import type { System } from '../symbolic/system';
import type { Term } from '../symbolic/terms';
import type { Work } from '../work';
import { coverOf, type Patch } from './cover';
import { enclose } from './enclosure';
import { EndSearch, type Witness } from './end-search';
import { Equations, type Bounds } from './equations';
import type { Input } from './inputs';
import { RangeSearch } from './range';
import { outsetOf } from './starts';
import { isOnlySolution } from './unique/only-solution';
import { around } from './vectors';
import { Wrapper } from './wrapper';

const STEPS_PER_LIMIT = 100;

const nominalSide = ({ nominal }: Input): Interval => Scalar.ofDecimal(nominal).range;

/** A system's solution as a function of its inputs, and how much is proved of that. */
export class Solutions {
  /** Some part has a solution within all limits, or every part has. */
  forSomePart = false;
  forEveryPart = false;
  /** The patches hold all the solutions that there are. */
  isUnique = false;
  private patches: readonly Patch[] = [];
  private nominal?: Patch;

  private constructor(private readonly equations: Equations) {}

  /** Nothing for a system that is not a set of equations with a regular solution. */
  static *of(system: System, bounds: Bounds, mayBend = true): Work<Solutions | undefined> {
    const equations = yield* Equations.of(system, bounds, mayBend);
    if (!equations) return undefined;
    const { circuit, guess, expansion } = equations;
    const solutions = new Solutions(equations);
    const patches = (solutions.patches = (yield* coverOf(circuit, guess)) ?? []);
    const nominal = yield* solutions.nominalPatch();
    const limits = [...system.tests.filter(({ sense }) => sense !== '='), ...expansion.domain];
    solutions.isUnique =
      patches.length > 0 && (circuit.isLinear || (yield* isOnlySolution(equations, patches, bounds)));
    solutions.forEveryPart = patches.length > 0 && (yield* solutions.obey(limits, patches));
    if (nominal && (solutions.forEveryPart || (yield* solutions.obey(limits, [nominal])))) solutions.nominal = nominal;
    solutions.forSomePart = solutions.forEveryPart || solutions.nominal !== undefined;
    return solutions;
  }

  /** Holds each unknown, by its term, in these patches. */
  hulls(patches = this.patches): Map<Term, Interval> {
    const hulls = new Map<Term, Interval>();
    for (const [term, j] of this.equations.expansion.places) {
      const hull = new Interval().setEmpty();
      for (const { enclosure } of patches) hull.hull(around(enclosure.centre.point.x[j], enclosure.spread.unknowns[j]));
      hulls.set(term, hull);
    }
    return hulls;
  }

  /** Whether the nominal part is proved to have no solution but the one found. */
  get hasOneNominal(): boolean {
    return this.isUnique || this.equations.circuit.isLinear;
  }

  /** Holds a term's value in the solution found with every input at nominal. */
  nominalOf(term: Term): Interval | undefined {
    const { equations, nominal } = this;
    if (!nominal || !equations.meet(term)) return undefined;
    const objective = equations.objectiveOf(term);
    const box = objective.inputs.map((input, i) => nominal.box.at(i) ?? nominalSide(input));
    return box.some((side) => side.isEmpty()) ? undefined : objective.valueAt(box, nominal.enclosure);
  }

  /** The search ignores limits on unknowns, so its witnesses count only if every part is known to keep them. */
  *rangeOf(term: Term, precision: number): Work<RangeSearch | undefined> {
    const { equations } = this;
    if (!this.isUnique || !equations.meet(term)) return undefined;
    const wrapper = new Wrapper(equations.pool, term, (each) => equations.probeOf(each) !== undefined);
    return new RangeSearch(yield* outsetOf(equations, wrapper.core, this.patches), wrapper, precision);
  }

  /** By node: each input's and unknown's value at a witness, and the inputs that a limit holds back there. */
  describe({ inputs, part, x, slopes }: Witness): { values: Map<number, number>; binding: number[] } {
    const values = new Map(inputs.map((input, i) => [input.node, input.valueAt(part[i])]));
    for (const [{ variable }, j] of this.equations.expansion.places) if (variable) values.set(variable.node, x[j]);
    const binds = (input: Input, i: number): boolean => input.isAtLimit(part[i]) && !slopes?.[i].contains(0);
    return { values, binding: inputs.filter(binds).map(({ node }) => node) };
  }

  private *nominalPatch(): Work<Patch | undefined> {
    const { circuit, guess } = this.equations;
    const box = circuit.inputs.map(nominalSide);
    if (!box.every((side, i) => side.overlaps(circuit.inputs[i].term.range))) return undefined;
    const { response, region: home } =
      this.patches.find((patch) => patch.box.every((side, i) => side.overlaps(box[i])))?.enclosure ?? {};
    if (this.patches.length > 0 && !home) return undefined;
    const enclosure = yield* enclose(circuit, box, { guess, response, home });
    return enclosure && { box, enclosure };
  }

  /** Whether the solutions in some patches pass these tests, and keep the limits of the unknowns. */
  private *obey(tests: readonly Test[], patches: readonly Patch[]): Work<boolean> {
    const { equations } = this;
    const doubted = [...this.hulls(patches)].filter(([{ range }, hull]) => hull.lo <= range.lo || hull.hi >= range.hi);
    for (const { term, sense } of [...tests, ...doubted.flatMap(([each]) => limitTests(equations.pool, each, each))]) {
      if (!equations.meet(term)) return false;
      const { whole, ends, isDefined } = yield* outsetOf(equations, term, patches);
      if (!isDefined) return false;
      const end = new EndSearch(whole, -1, ends[1]);
      while (!(end.bound > 0 || (end.bound === 0 && sense === '<='))) {
        if (end.reached < 0 || end.isFinished || end.steps > STEPS_PER_LIMIT) return false;
        yield* end.step();
        yield;
      }
    }
    return true;
  }
}
