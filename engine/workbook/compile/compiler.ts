import { Rational } from '../../interval/rational';
import type { Formula } from '../../language/syntax';
import { freeLeaf, type FreeLeaf } from '../../solver/leaf';
import { EDGES, NONE } from '../../solver/network/graph';
import type { Network } from '../../solver/network/network';
import { COPY } from '../../solver/operations/arithmetic';
import { EQUAL } from '../../solver/operations/logic';
import type { Cell, Vertex } from '../graph/cell';
import type { CellNotes } from '../graph/notes';
import type { References } from '../graph/references';
import { notesOnTyped } from '../traps/doubtful-entry';
import type { Suspicion } from '../traps/trap';
import { BLANK, isSameAmount, numberOf, withTraces, type Quantity, type Single } from '../values/values';
import { Builder } from './builder';
import type { Catalogue } from './call';
import { notesOnChoice } from './choice-notes';
import { BrokenCycles } from './cycles/broken-cycles';
import { Evaluator } from './evaluator';
import { assumeDomain, judged, valueOfFormula } from './formula';
import { NodeLists } from './node-lists';
import { Sightings } from './sightings';
import { spillOf } from './spilling';
import { TypedValues } from './typed-values';

const ANY_NUMBER = freeLeaf('unknown', { integer: false });
const ANY_TRUTH = freeLeaf('unknown', { min: Rational.ZERO, max: Rational.ONE, integer: true });

/** Whether formulas compiled against one value hold for the other too. */
export function isInterchangeable(a: Single, b: Single): boolean {
  if (a === b) return true;
  if (a.kind === 'text' && b.kind === 'text') return a.text === b.text;
  if (a.kind === 'error' && b.kind === 'error')
    return a.code === b.code && a.message === b.message && a.origin === b.origin;
  if (a.kind !== 'number' || b.kind !== 'number') return false;
  if (a.logical !== b.logical || Boolean(a.anyUnit) !== Boolean(b.anyUnit)) return false;
  if (a.traces !== b.traces) return false;
  if (a.unit !== b.unit || Boolean(a.countsDegrees) !== Boolean(b.countsDegrees)) return false;
  return isSameAmount(a.amount, b.amount);
}

/**
 * Keeps the network in step with the cells. A varying cell keeps one output node however often it is edited, so the
 * cells that use it are compiled again only if its kind or unit changes.
 */
export class Compiler {
  readonly brokenCycles: BrokenCycles;
  readonly sightings: Sightings;
  /** The cell of each free leaf and each assumption. */
  private readonly owners: (Cell | undefined)[] = [];
  private readonly lists = new NodeLists();
  private readonly typed = new TypedValues((cell, leaf) => this.defineFree(cell, leaf));
  /** Released only after their replacements exist, so that what both use stays active and keeps its domain. */
  private garbage: number[] = [];

  constructor(
    readonly network: Network,
    private readonly references: References,
    private readonly catalogue: Catalogue,
  ) {
    this.brokenCycles = new BrokenCycles(network);
    this.sightings = new Sightings(network.graph);
  }

  ownerOf(node: number): Cell | undefined {
    return this.owners[node];
  }

  /** Returns false, and leaves the cell's value as it was, if it must first be linked to more cells. */
  compile(cell: Cell): boolean {
    this.discard(cell);
    const { entry, anchor } = cell;
    cell.notes = notesOnTyped(cell, this.references);
    if (entry.kind === 'formula') return this.compileFormula(cell, entry, false) !== undefined;
    cell.spill = undefined;
    this.publish(cell, anchor ? this.valueSpilledInto(cell, anchor) : this.typed.of(cell, entry));
    return true;
  }

  /** Makes a cell of a cycle an unknown, so that the others can be compiled before it. */
  tear(cell: Cell, isTruth: boolean): void {
    const value = numberOf(this.makeUnknown(cell, isTruth));
    this.publish(cell, isTruth ? { ...value, logical: true } : { ...value, anyUnit: true });
  }

  /** Compiles a torn cell's formula, and returns its node if it varies. The cell then stays an unknown. */
  close(cell: Cell): number | undefined {
    this.discard(cell);
    const computed = cell.entry.kind === 'formula' ? this.compileFormula(cell, cell.entry, true) : undefined;
    return computed?.kind === 'number' && typeof computed.amount === 'number' ? computed.amount : undefined;
  }

  makeUnknown(cell: Cell, isTruth: boolean): number {
    return this.defineFree(cell, isTruth ? ANY_TRUTH : ANY_NUMBER);
  }

  /** An unknown that stands for the cell, beside its output. */
  addUnknown(cell: Cell, isTruth: boolean): number {
    const node = this.network.defineLeaf(this.network.allocate(), isTruth ? ANY_TRUTH : ANY_NUMBER);
    cell.nodes = this.lists.prepend(node, cell.nodes);
    this.setOwner(node, cell);
    return node;
  }

  /** States a circular reference's equation. */
  equate(cell: Cell, unknown: number, formula: number): void {
    const node = this.extend(cell, (builder) => builder.assume(builder.nodeOf(builder.apply(EQUAL, unknown, formula))));
    this.setOwner(node, cell);
    this.brokenCycles.unknowns.set(node, unknown);
    (cell.notes ??= {}).assumptions = [
      { node, source: 'cycle', feedback: { unknown, formula } },
      ...(cell.notes.assumptions ?? []),
    ];
  }

  /** For a trap that shows only once the cells around this one are compiled. */
  suspect(cell: Cell, suspicion: Suspicion): void {
    (cell.notes ??= {}).suspicions = [...(cell.notes.suspicions ?? []), suspicion];
    cell.sheet.suspects.add(cell);
  }

  /** Adds nodes to a cell that is compiled already. */
  extend<Result>(cell: Cell, build: (builder: Builder) => Result): Result {
    const builder = new Builder(this.network, this.lists, cell.nodes);
    const result = build(builder);
    cell.nodes = builder.nodes;
    return result;
  }

  nodesOf(vertex: Vertex): number[] {
    const nodes: number[] = [];
    for (let node = vertex.nodes; node !== NONE; node = this.lists.rest(node)) nodes.push(node);
    return nodes;
  }

  fail(cell: Cell, value: Single): void {
    this.discard(cell);
    cell.notes = cell.spill = undefined;
    this.publish(cell, value);
  }

  discard(vertex: Vertex): void {
    for (; vertex.nodes !== NONE; vertex.nodes = this.lists.rest(vertex.nodes)) this.garbage.push(vertex.nodes);
    if (vertex.kind === 'block') vertex.summaries.clear();
    else if (vertex.kind === 'cell') this.sightings.note(vertex, undefined);
  }

  collectGarbage(): void {
    for (const node of this.garbage) {
      this.setOwner(node, undefined);
      this.brokenCycles.unknowns.delete(node);
      this.network.release(node);
    }
    this.garbage = [];
  }

  private setOwner(node: number, cell: Cell | undefined): void {
    while (this.owners.length < node) this.owners.push(undefined);
    this.owners[node] = cell;
  }

  private valueSpilledInto(cell: Cell, { spill, row, col }: Cell): Single {
    // It may be about to lose this cell.
    const element = spill?.obstacle ? undefined : spill?.elements[cell.row - row]?.[cell.col - col];
    if (!element) return BLANK;
    const { value, check, isHelper } = element;
    const parts = value.kind === 'either' ? this.extend(cell, (builder) => notesOnChoice(builder, value)) : undefined;
    if (check ?? isHelper ?? parts) cell.notes = { check, isHelper, ...parts };
    if (value.kind === 'error') return { ...value, span: value.origin && value.span };
    if (value.kind !== 'number' || typeof value.amount !== 'number') return value;
    return withTraces(value, value.traces, this.copyToOutput(cell, value.amount));
  }

  private defineFree(cell: Cell, leaf: FreeLeaf): number {
    if (cell.output === NONE) cell.output = this.network.allocate();
    this.setOwner(cell.output, cell);
    return this.network.defineLeaf(cell.output, leaf);
  }

  private compileFormula(cell: Cell, formula: Formula, isTorn: boolean): Single | undefined {
    const builder = new Builder(this.network, this.lists);
    const evaluator = new Evaluator(builder, cell, formula.expression, this.references, this.catalogue, this.sightings);
    const result = valueOfFormula(evaluator, formula);
    const { reached } = evaluator;
    this.references.reaches.want(cell, reached?.targets);
    if (reached?.isWaiting && !cell.inCycle) {
      cell.nodes = builder.nodes;
      return undefined;
    }
    this.sightings.note(cell, reached?.sightings);
    cell.spill = result.kind === 'matrix' ? spillOf(evaluator, formula, result) : undefined;
    const computed = result.kind === 'matrix' ? (cell.spill?.obstacle ?? result.rows[0][0]) : result;
    let value = computed;
    let assumptions = evaluator.assumptions;

    if (computed.kind === 'number' && typeof computed.amount === 'number') {
      const root = computed.amount;
      // A sighting goes on watching its node, which must therefore stay what it is.
      const isWatched = reached?.sightings?.some(({ amounts }) => amounts.includes(root));
      const amount = isTorn
        ? this.makeUnknown(cell, computed.logical)
        : isWatched
          ? this.copyToOutput(cell, root)
          : this.defineOutput(cell, builder, root);
      const own: Quantity = { kind: 'number', amount, unit: computed.unit, logical: computed.logical };
      const { anyUnit, countsDegrees, traces } = computed;
      value = (anyUnit || countsDegrees || traces) && !isTorn ? withTraces(computed, traces, amount) : own;
    }

    if (formula.domain && value.kind === 'number') {
      const stated = assumeDomain(builder, value, formula.domain, formula);
      if ('kind' in stated) {
        // An error has no output, so nothing that was built on that may stay.
        cell.nodes = builder.nodes;
        this.fail(cell, stated);
        return stated;
      }
      assumptions = [...(assumptions ?? []), ...stated];
    }

    const { suspicions } = evaluator.lookout;
    // An input that the result does not rest on, as beside an error, is none.
    const variations =
      cell.output !== NONE && value.kind === 'number' && value.amount === cell.output
        ? evaluator.variations
        : undefined;
    const { gauges } = evaluator;
    const notes: CellNotes = {
      assumptions,
      warning: formula.warning ?? builder.warning,
      suspicions,
      variations,
      gauges,
      statement: value.kind === 'error' ? undefined : evaluator.statement,
    };
    if (computed.kind === 'error' || (computed.kind === 'number' && computed.logical)) {
      const { check, isHelper } = judged(evaluator, computed);
      if (isHelper) notes.isHelper = true;
      else if (check) notes.check = check;
    }
    if (value.kind === 'either') Object.assign(notes, notesOnChoice(builder, value));
    cell.notes =
      (assumptions ??
      notes.warning ??
      suspicions ??
      variations ??
      gauges ??
      notes.statement ??
      notes.check ??
      notes.isHelper ??
      notes.numericPart ??
      notes.sentinel)
        ? notes
        : undefined;
    if (assumptions) for (const { node } of assumptions) this.setOwner(node, cell);
    if (variations) for (const { node } of variations) this.setOwner(node, cell);
    cell.nodes = builder.nodes;
    this.publish(cell, value);
    return computed;
  }

  /** Moves the formula's last constraint on to the cell's output, which saves a copy. */
  private defineOutput(cell: Cell, builder: Builder, root: number): number {
    const { network } = this;
    const { operations, args, firstUse } = network.graph;
    const operation = operations[root];
    if (!operation || builder.nodes !== root || firstUse[root] !== NONE || cell.spill)
      return this.copyToOutput(cell, root);
    builder.nodes = this.lists.rest(root);
    if (cell.output === NONE) return (cell.output = root);
    this.garbage.push(root);
    return network.define(cell.output, operation, args[EDGES * root], args[EDGES * root + 1], args[EDGES * root + 2]);
  }

  private copyToOutput(cell: Cell, node: number): number {
    if (cell.output === NONE) cell.output = this.network.allocate();
    return this.network.define(cell.output, COPY, node);
  }

  private publish(cell: Cell, value: Single): void {
    if (cell.output !== NONE && (value.kind !== 'number' || value.amount !== cell.output)) {
      this.garbage.push(cell.output);
      cell.output = NONE;
    }
    cell.setValue(value);
  }
}
