import { Interval } from '../../interval/interval';
import { Scalar } from '../scalar';
import { limitTests } from '../symbolic/cases';
import { testsOf, type Test } from '../symbolic/conditions';
import type { System } from '../symbolic/system';
import type { Term } from '../symbolic/terms';
import type { Work } from '../work';
import { coverOf, type Patch } from './cover';
import { enclose } from './enclosure';
import type { Witness } from './end-search';
import { Equations, type Bounds } from './equations';
import type { Input } from './inputs';
import { judge } from './judgement';
import { RangeSearch } from './range';
import { outsetOf } from './starts';
import { isOnlySolution } from './unique/only-solution';
import { around } from './vectors';
import { againstZero, Wrapper } from './wrapper';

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

  private constructor(
    private readonly equations: Equations,
    /** What a solution must keep to, besides the equations and the limits of its unknowns. */
    private readonly tests: readonly Test[],
  ) {}

  /** Nothing for a system that is not a set of equations with a regular solution. */
  static *of(system: System, bounds: Bounds, mayBend = true): Work<Solutions | undefined> {
    const equations = yield* Equations.of(system, bounds, mayBend);
    if (!equations) return undefined;
    const { circuit, guess, expansion } = equations;
    const tests = [...system.tests.filter(({ sense }) => sense !== '='), ...expansion.domain];
    const solutions = new Solutions(equations, tests);
    const patches = (solutions.patches = (yield* coverOf(circuit, guess)) ?? []);
    const nominal = yield* solutions.nominalPatch();

    solutions.isUnique =
      patches.length > 0 && (circuit.isLinear || (yield* isOnlySolution(equations, patches, bounds)));
    solutions.forEveryPart = patches.length > 0 && (yield* solutions.areAllowed(patches));
    if (nominal && (solutions.forEveryPart || (yield* solutions.areAllowed([nominal])))) solutions.nominal = nominal;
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
    const whole = againstZero(equations.pool, term);
    if (!this.isUnique || !equations.meet(whole)) return undefined;
    const wrapper = new Wrapper(equations.pool, whole, (each) => equations.probeOf(each) !== undefined);
    return new RangeSearch(yield* outsetOf(equations, wrapper.core, this.patches), wrapper, precision);
  }

  /** 'holds' if a condition is defined and true in every solution, or else a solution in decimals in which it is false. */
  *verdictOn(condition: Term, steps: number): Work<'holds' | ReadonlyMap<number, number> | undefined> {
    const { equations, patches } = this;
    if (patches.length === 0) return undefined;
    let holds = this.isUnique;
    let worst: { test: Test; witness: Witness } | undefined;
    for (const test of testsOf(equations.pool, condition, true)) {
      const found = yield* judge(equations, test, patches, steps);
      holds &&= found === 'holds';
      if (typeof found !== 'string' && found.value.lo > (worst?.witness.value.lo ?? 0))
        worst = { test, witness: found };
    }
    return holds ? 'holds' : worst && (yield* this.asPrinted(worst.test, worst.witness));
  }

  /** A witness in short decimals, proved again there: an engineer will type them in. */
  private *asPrinted(test: Test, witness: Witness): Work<ReadonlyMap<number, number> | undefined> {
    const { equations } = this;
    for (const share of [1e-4, 1e-10]) {
      const decimals = witness.inputs.flatMap((input, i) => input.decimalNear(witness.part[i], share) ?? []);
      if (decimals.length < witness.inputs.length) continue;
      const box = decimals.map((x) => Scalar.ofDecimal(x).range);

      const enclosure = yield* enclose(equations.circuit, box, { guess: witness.x });
      const value = enclosure && equations.objectiveOf(test.term, witness.inputs).valueAt(box, enclosure);
      if (!value || !(value.lo > 0)) continue;
      if (!(yield* this.areAllowed([{ box: box.slice(0, equations.circuit.inputs.length), enclosure }]))) continue;
      const { values } = this.describe({ ...witness, x: enclosure.centre.point.x });
      return new Map([...values, ...witness.inputs.map(({ node }, i) => [node, decimals[i]] as const)]);
    }
    return undefined;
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

  /** Whether the solutions in some patches pass the tests, and keep the limits of the unknowns. */
  private *areAllowed(patches: readonly Patch[]): Work<boolean> {
    const { equations, tests } = this;
    const doubted = [...this.hulls(patches)].filter(([{ range }, hull]) => hull.lo <= range.lo || hull.hi >= range.hi);
    for (const test of [...tests, ...doubted.flatMap(([each]) => limitTests(equations.pool, each, each))])
      if ((yield* judge(equations, test, patches, STEPS_PER_LIMIT)) !== 'holds') return false;
    return true;
  }
}
