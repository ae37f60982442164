import { ADD, DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from '../operations/arithmetic';
import { enteredBand } from '../symbolic/bands';
import { casesOf, TERMS_PER_STEP, type Case } from '../symbolic/cases';
import type { System } from '../symbolic/system';
import type { Term, Variable } from '../symbolic/terms';
import type { Work } from '../work';
import { Corridor } from './corridor';
import { Tape } from './tape';

/** A variable of a problem. Its slot is its place in a box. */
export interface Axis {
  readonly variable: Variable;
  readonly domain: Corridor;
  readonly integer: boolean;
}

/** Masks of variables are 32-bit. */
const MOST_MASKED = 31;

/** One case, compiled: an objective to bound over the points of a box at which the constraints hold. */
export class Problem {
  readonly tape: Tape;
  readonly axes: readonly Axis[];
  readonly objective: number;
  readonly constraints: readonly Corridor[];
  /** Unknowns that are not axes, because they follow from them. */
  readonly solved: readonly { variable: Variable; slot: number; source?: number }[];
  /** The axes on which the objective or a constraint depends. */
  readonly used: readonly number[];
  /** How often each slot occurs in the objective, written out: 0, 1, or 2 for more. */
  readonly occurrences: Uint8Array;
  readonly hasJumps: boolean;
  private readonly linearAxes: number;

  constructor(variables: readonly Term[], { objective, bands, solved }: Case) {
    const eliminated = new Set(solved.map(({ unknown }) => unknown));
    const free = variables.filter((term) => !eliminated.has(term));
    const bandOn = new Map(bands.map((band) => [band.term, band]));
    // A closed band on a variable is just its domain, and one that the entered limits ensure says nothing.
    const binding = bands.filter((band) =>
      band.term.variable
        ? band.min?.open || band.max?.open
        : band.term.doubtful || !new Corridor(0, band).holds(band.term.range),
    );
    const tape = new Tape(free, [objective, ...binding.map(({ term }) => term), ...solved.map(({ value }) => value)]);
    this.tape = tape;
    this.axes = free.flatMap((term, slot) => {
      const { variable } = term;
      return variable
        ? {
            variable,
            domain: new Corridor(slot, bandOn.get(term) ?? enteredBand(term)),
            integer: variable.leaf.integer,
          }
        : [];
    });
    this.objective = tape.slotOf(objective);
    this.constraints = binding.map((band) => new Corridor(tape.slotOf(band.term), band));
    this.solved = solved.flatMap(({ unknown: { variable }, value, source }) =>
      variable ? { variable, slot: tape.slotOf(value), source } : [],
    );
    const read = new Set([this.objective, ...this.constraints.map(({ slot }) => slot)]);
    for (const { a, b, c } of tape.steps) read.add(a).add(b).add(c);
    this.used = this.axes.map((_, i) => i).filter((i) => read.has(i));
    this.occurrences = this.countUses();
    this.hasJumps = tape.steps.some(({ operation }) => operation.jumps);
    this.linearAxes = this.axes.length <= MOST_MASKED ? ~this.curvedAxes() : 0;
  }

  /** Whether the objective is a straight line along this axis, and so is least at one of its ends. */
  isLinearAlong(axis: number): boolean {
    return axis < MOST_MASKED && ((this.linearAxes >> axis) & 1) === 1;
  }

  private countUses(): Uint8Array {
    const { steps, firstStep, size } = this.tape;
    const uses = new Uint8Array(size);
    uses[this.objective] = 1;
    for (let i = steps.length - 1; i >= 0; i--) {
      const { operation, a, b, c } = steps[i];
      for (const arg of [a, b, c].slice(0, operation.arity)) uses[arg] = Math.min(2, uses[arg] + uses[firstStep + i]);
    }
    return uses;
  }

  private curvedAxes(): number {
    const { steps, firstStep, size } = this.tape;
    const uses = Int32Array.from({ length: size }, (_, slot) => (slot < this.axes.length ? 1 << slot : 0));
    const curved = new Int32Array(size);
    steps.forEach(({ operation, a, b, c }, i) => {
      const all = (uses[firstStep + i] = uses[a] | uses[b] | uses[c]);
      let added = all;
      if (operation === ADD || operation === SUBTRACT || operation === NEGATE) added = 0;
      else if (operation === MULTIPLY) added = uses[a] & uses[b];
      else if (operation === DIVIDE) added = uses[b];
      curved[firstStep + i] = curved[a] | curved[b] | curved[c] | added;
    });
    return curved[this.objective];
  }
}

export function* compiled(variables: readonly Term[], cases: readonly Case[]): Work<Problem[]> {
  const problems: Problem[] = [];
  for (const each of cases) {
    const problem = new Problem(variables, each);
    problems.push(problem);
    if (problem.tape.size > TERMS_PER_STEP) yield;
  }
  return problems;
}

/** Problems that between them hold every solution of a system. */
export function* problemsOf(system: System, objective: Term, tests = system.tests): Work<Problem[]> {
  return yield* compiled(system.variables, yield* casesOf(system.pool, objective, tests));
}
