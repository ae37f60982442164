import { freeLeaf } from '../../solver/leaf';
import type { Graph } from '../../solver/network/graph';
import { ADD, DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from '../../solver/operations/arithmetic';
import { Tape } from '../../solver/search/tape';
import type { Test } from '../../solver/symbolic/conditions';
import { Study } from '../../solver/symbolic/study';
import type { Term } from '../../solver/symbolic/terms';
import type { Cell } from '../../workbook/graph/cell';
import type { Model } from '../../workbook/model';
import { isLaw } from '../../workbook/refine/laws';
import type { Amount } from '../../workbook/values/values';
import type { Correlations } from '../../workbook/variation/correlation';
import { inputAt } from '../../workbook/variation/variation';
import { Cluster } from './cluster';
import { heldAt, spreadOf, type Spread } from './spread';
import type { StatsOptions } from './types';

/** Samples stray beyond an input's limits, so nothing may be simplified on the strength of those. */
const UNLIMITED_INPUT = freeLeaf('input', { integer: false });

export interface Input {
  readonly node: number;
  readonly slot: number;
  readonly cell: Cell;
  /** Missing where a limit is infinite. */
  readonly spread?: Spread;
  /** Its mean, unless the mean part has no solution. */
  start: number;
}

export interface Unknown {
  readonly node: number;
  readonly slot: number;
  readonly cell: Cell;
  readonly lo: number;
  readonly hi: number;
  readonly integer: boolean;
  /** Its value with the inputs at their starts; NaN if none was found. */
  start: number;
}

/** Some results and the assumptions under them, as one tape from sampled inputs and solved unknowns. */
export class Experiment {
  readonly graph: Graph;
  readonly tape: Tape;
  readonly inputs: Input[] = [];
  readonly unknowns: Unknown[] = [];
  readonly tests: readonly { slot: number; sense: Test['sense']; isLaw: boolean }[];
  readonly equations: readonly number[];
  /** The equations are linear in the unknowns, and so have one root at most. */
  readonly isLinear: boolean;
  /** For each slot: 0 if no unknown reaches it, 1 if it is linear in the unknowns, and more if it is not. */
  readonly degrees: Uint8Array;
  /** Of the inputs that are correlated. */
  readonly clusters: readonly Cluster[];
  private readonly terms: ReadonlyMap<Amount, Term>;

  constructor(
    model: Model,
    readonly assumptions: readonly number[],
    results: readonly Amount[],
    options: StatsOptions,
    /** The values of the conditions, by node. */
    held: ReadonlyMap<number, number>,
    readonly correlations: Correlations,
  ) {
    const { graph } = model.network;
    const spreads = new Map<number, Spread | undefined>();
    const study = new Study(graph, assumptions, (node, leaf) => {
      const entry = inputAt(model.ownerOf(node), node);
      if (!entry) return undefined;
      const value = held.get(node) ?? NaN;
      spreads.set(node, Number.isFinite(value) ? heldAt(value) : spreadOf(leaf, entry, options));
      return UNLIMITED_INPUT;
    });
    this.graph = graph;
    for (const result of results) if (typeof result === 'number') study.termOf(result);
    // Samples show the value of a cell that makes inputs.
    const made = [...spreads.keys()].flatMap((node) => {
      const cell = model.ownerOf(node);
      return cell?.notes?.variations ? cell.output : [];
    });
    this.terms = new Map(
      [...results, ...made].map((amount) => [
        amount,
        typeof amount === 'number' ? study.termOf(amount) : study.pool.constant(amount),
      ]),
    );
    this.tape = new Tape(study.variables, [...this.terms.values(), ...study.tests.map(({ term }) => term)]);
    this.tests = study.tests.map(({ term, sense, source }) => ({
      slot: this.tape.slotOf(term),
      sense,
      isLaw: source !== undefined && isLaw(model, source),
    }));
    this.equations = this.tests.filter(({ sense }) => sense === '=').map(({ slot }) => slot);

    study.variables.forEach(({ variable }, slot) => {
      const cell = variable && model.ownerOf(variable.node);
      if (!variable || !cell) return;
      const { node } = variable;
      const { lo, hi, integer, role } = variable.leaf;
      const spread = spreads.get(node);
      if (role === 'input') this.inputs.push({ node, slot, cell, spread, start: spread?.mean ?? 0 });
      else this.unknowns.push({ node, slot, cell, lo, hi, integer, start: 0 });
    });
    const correlated = new Set(this.inputs.flatMap(({ cell }) => correlations.groupOf(cell) ?? []));
    this.clusters = [...correlated].map((group) => new Cluster(model, group, options));
    this.degrees = degreesOf(this.tape, this.unknowns);
    this.isLinear = this.equations.every((slot) => this.degrees[slot] <= 1);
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
