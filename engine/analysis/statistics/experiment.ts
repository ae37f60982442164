import { freeLeaf } from '../../solver/leaf';
import { ADD, DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from '../../solver/operations/arithmetic';
import { Scalar } from '../../solver/scalar';
import { findSolution, NO_HINTS } from '../../solver/search/questions';
import { Tape } from '../../solver/search/tape';
import { assignmentOf } from '../../solver/search/witness';
import type { Test } from '../../solver/symbolic/conditions';
import { Study } from '../../solver/symbolic/study';
import type { Term } from '../../solver/symbolic/terms';
import { limited, type Work } from '../../solver/work';
import type { Amount } from '../../workbook/compile/values';
import type { Cell } from '../../workbook/graph/cell';
import type { Model } from '../../workbook/model';
import type { Deadline } from '../deadline';
import { spreadOf, type Spread } from './spread';
import type { StatsOptions } from './types';

/** Samples stray beyond an input's limits, so nothing may be simplified on the strength of those. */
const UNLIMITED_INPUT = freeLeaf('input', { integer: false });
const STEPS_TO_START = 20_000;

export interface Input {
  readonly node: number;
  readonly slot: number;
  readonly cell: Cell;
  /** Missing where a limit is infinite. */
  readonly spread?: Spread;
  /** Its mean, unless the mean part has no solution. */
  readonly start: number;
}

export interface Unknown {
  readonly node: number;
  readonly slot: number;
  readonly cell: Cell;
  readonly lo: number;
  readonly hi: number;
  readonly integer: boolean;
  /** Its value with the inputs at their starts; NaN if none was found. */
  readonly start: number;
}

/** Some results and the assumptions under them, as one tape from sampled inputs and solved unknowns. */
export class Experiment {
  readonly tape: Tape;
  readonly inputs: Input[] = [];
  readonly unknowns: Unknown[] = [];
  readonly tests: readonly { slot: number; sense: Test['sense'] }[];
  readonly equations: readonly number[];
  readonly isSolvedAtMeans: boolean;
  /** For each slot: 0 if no unknown reaches it, 1 if it is linear in the unknowns, and more if it is not. */
  readonly degrees: Uint8Array;
  private readonly terms: ReadonlyMap<Amount, Term>;

  constructor(
    model: Model,
    readonly assumptions: readonly number[],
    results: readonly Amount[],
    options: StatsOptions,
    deadline: Deadline,
  ) {
    const { graph } = model.network;
    const spreads = new Map<number, Spread | undefined>();
    const study = new Study(graph, assumptions, (node, leaf) => {
      const entry = model.ownerOf(node)?.entry;
      if (entry?.kind !== 'input') return undefined;
      spreads.set(node, spreadOf(leaf, entry.distribution, options));
      return UNLIMITED_INPUT;
    });
    this.terms = new Map(
      results.map((amount) => [
        amount,
        typeof amount === 'number' ? study.termOf(amount) : study.pool.constant(amount),
      ]),
    );
    this.tape = new Tape(study.variables, [...this.terms.values(), ...study.tests.map(({ term }) => term)]);
    this.tests = study.tests.map(({ term, sense }) => ({ slot: this.tape.slotOf(term), sense }));
    this.equations = this.tests.filter(({ sense }) => sense === '=').map(({ slot }) => slot);

    const means = new Map([...spreads].flatMap(([node, spread]) => (spread ? [[node, spread.mean] as const] : [])));
    const atMeans =
      this.equations.length > 0 ? deadline.finish(solveAt(model, assumptions, means)) : new Map<number, Scalar>();
    // Other parts may have a solution where the mean one has none, and the yield is the share of them that pass.
    const start = atMeans ?? deadline.finish(solveAt(model, assumptions, new Map()));
    this.isSolvedAtMeans = atMeans !== undefined;
    study.variables.forEach(({ variable }, slot) => {
      const cell = variable && model.ownerOf(variable.node);
      if (!variable || !cell) return;
      const { node } = variable;
      const { lo, hi, integer, role } = variable.leaf;
      const [spread, found] = [spreads.get(node), start?.get(node)?.nearest];
      if (role === 'input') this.inputs.push({ node, slot, cell, spread, start: found ?? spread?.mean ?? 0 });
      else this.unknowns.push({ node, slot, cell, lo, hi, integer, start: found ?? NaN });
    });
    this.degrees = degreesOf(this.tape, this.unknowns);
  }

  slotOf(amount: Amount): number {
    const term = this.terms.get(amount);
    if (!term) throw new RangeError('That is not a result of this experiment.');
    return this.tape.slotOf(term);
  }

  termOf(amount: Amount): Term | undefined {
    return this.terms.get(amount);
  }
}

function degreesOf(tape: Tape, unknowns: readonly Unknown[]): Uint8Array {
  const degrees = new Uint8Array(tape.size);
  for (const { slot } of unknowns) degrees[slot] = 1;
  tape.steps.forEach(({ operation, a, b, c }, i) => {
    const highest = Math.max(degrees[a], degrees[b], degrees[c]);
    const isLinear =
      operation === ADD ||
      operation === SUBTRACT ||
      operation === NEGATE ||
      (operation === MULTIPLY && degrees[a] * degrees[b] === 0) ||
      (operation === DIVIDE && degrees[b] === 0);
    degrees[tape.firstStep + i] = isLinear || highest === 0 ? highest : 2;
  });
  return degrees;
}

/** With some inputs at given values, by node. The inequalities pick between branches; if they cannot hold, the equations alone must do. */
function* solveAt(
  model: Model,
  assumptions: readonly number[],
  values: ReadonlyMap<number, number>,
): Work<Map<number, Scalar> | undefined> {
  const study = studyAt(model, assumptions, values);
  for (const tests of [study.tests, study.tests.filter(({ sense }) => sense === '=')]) {
    const found = (yield* limited(findSolution(study, NO_HINTS, tests), STEPS_TO_START))?.result;
    if (typeof found === 'object') return assignmentOf(found);
  }
  return undefined;
}

export function studyAt(model: Model, assumptions: readonly number[], values: ReadonlyMap<number, number>): Study {
  return new Study(model.network.graph, assumptions, (node) => {
    const value = values.get(node);
    return value !== undefined && Number.isFinite(value) ? Scalar.ofDecimal(value) : undefined;
  });
}
