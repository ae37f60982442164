import { parseAddress } from '../language/address';
import { parseEntry } from '../language/entry';
import { Template } from '../language/filled-down';
import { outlineOf } from '../language/outline';
import type { Entry } from '../language/syntax';
import { Network } from '../solver/network/network';
import { Survey, type Component } from '../solver/network/survey';
import { Compiler, isInterchangeable } from './compile/compiler';
import { compileCycle } from './compile/cycles/compile-cycle';
import type { Compiled } from './compiled';
import type { CellEdit, CellRef, WorkbookData } from './data';
import { findFunction } from './functions/catalogue';
import { byPosition, isSubtotal, type Cell, type Vertex } from './graph/cell';
import { walkAffected } from './graph/order';
import { References } from './graph/references';
import type { Sheet } from './graph/sheet';
import { isSameShape } from './graph/spill';
import { Spills } from './spills';
import { uncomputable } from './values/values';
import { GaugeBoard } from './variation/gauge-board';

/** Where a slow loop stops depends on how it was reached, by many times w. This keeps that within the precision. */
const W_PER_PRECISION = 0.01;

/** What a formula refers to may depend on its own result. These end the attempts to settle that. */
const MOST_RELINKS = 40;
const MOST_ROUNDS = 100;
const UNDECIDED = uncomputable('An array would spill into this circular reference.');
const MOST_PARSED = 1000;

/** A guess, so that a large load does not grow the network's arrays many times over. */
function nodesFor(vertex: Vertex): number {
  if (vertex.kind !== 'cell') return 0;
  return vertex.entry.kind === 'formula'
    ? outlineOf(vertex.entry.expression).steps
    : Number(vertex.entry.kind === 'input');
}

function markStale(vertex: Vertex): void {
  vertex.stale = true;
}

/** A workbook compiled to a constraint network, and kept 2B-consistent through edits. */
export class Model implements Compiled {
  readonly network: Network;
  readonly survey: Survey;
  readonly references: References;
  readonly gauges: GaugeBoard;
  /** Goes up when what reads what has changed with no edit to the reader, as by OFFSET or a spill. */
  relinks = 0;
  private readonly compiler: Compiler;
  private readonly spills = new Spills((cell, wasFilled) => {
    this.relinks++;
    this.touch(cell, wasFilled);
  });
  /** How often each cell of a circular reference has been linked afresh since the last edit. */
  private readonly attempts = new Map<Cell, number>();
  /** The blocks and names that the last such link brought into being. */
  private created: Vertex[] = [];
  /** The cells and names changed since the last `settle`, and the blocks that have gained a part. */
  private changed: Vertex[] = [];
  private readonly grownBlocks = new Set<Vertex>();
  /** Sheets repeat their tolerances, so each text is parsed once a batch. */
  private readonly parsed = new Map<string, Entry>();
  /** The last formula parsed in each column. */
  private templates: (Template | undefined)[] = [];

  /** Call `settle` before reading anything. */
  constructor(data: Pick<WorkbookData, 'sheets' | 'names'>, precision: number) {
    this.network = new Network(precision * W_PER_PRECISION);
    this.survey = new Survey(this.network);
    this.references = new References(data.sheets.map((sheet) => sheet.name));
    this.gauges = new GaugeBoard(this, precision);
    this.compiler = new Compiler(this.network, this.references, findFunction);
    for (const [name, meaning] of Object.entries(data.names)) this.defineName(name, meaning);
    data.sheets.forEach(({ cells, names = {} }, index) => {
      for (const [name, meaning] of Object.entries(names)) this.defineName(name, meaning, index);
      Object.keys(cells).forEach((address) => {
        const at = parseAddress(address);
        if (!at) throw new RangeError(`“${address}” is not the address of a cell.`);
        this.write(this.sheets[index].ensureCell(at.row, at.col), cells[address]);
      });
    });
  }

  get sheets(): readonly Sheet[] {
    return this.references.sheets;
  }

  cellAt({ sheet, row, col }: CellRef): Cell | undefined {
    return this.sheets.at(sheet)?.cellAt(row, col);
  }

  ownerOf(node: number): Cell | undefined {
    return this.compiler.ownerOf(node);
  }

  /** Filled cells, in no set order. */
  cells(keep: (cell: Cell) => boolean): Cell[] {
    const cells: Cell[] = [];
    for (const sheet of this.sheets) sheet.forEachFilledCell((cell) => keep(cell) && cells.push(cell));
    return cells;
  }

  /** By sheet, row and column. */
  filledCells(keep: (cell: Cell) => boolean = () => true): Cell[] {
    return this.cells(keep).sort(byPosition);
  }

  /** The groups of assumptions that must be solved together. */
  components(): Component[] {
    const found = new Set([...this.network.graph.assumptions].map((node) => this.survey.componentOf(node)));
    return [...found].filter(({ assumptions }) => assumptions.length > 0);
  }

  edit({ sheet, row, col, entry }: CellEdit): void {
    const cell = this.sheets[sheet].ensureCell(row, col);
    if (cell.text !== entry || !cell.isFilled) this.write(cell, entry);
  }

  defineName(name: string, meaning: string | undefined, sheet?: number): void {
    this.references.nameTable.define(name, meaning, sheet);
    for (const { names } of this.sheets) {
      const used = names.get(name.toLowerCase());
      if (used) this.changed.push(used);
    }
  }

  /** Compiles what has changed and propagates it. Returns the number of agenda pairs revised. */
  settle(): number {
    const { compiler, references } = this;
    this.templates = [];
    this.parsed.clear();
    // An error hides what a cycle has read on its way there, so nothing else tells when it would end otherwise.
    for (const cell of this.attempts.keys()) if (cell.value.kind === 'error') this.changed.push(cell);
    this.attempts.clear();
    this.spills.begin();
    let [revisions, rounds] = [0, 0];
    do {
      compiler.brokenCycles.reopen();
      do {
        while (this.changed.length > 0) this.compileChanged();
        this.spills.arrange();
      } while (this.changed.length > 0);
      references.prune((vertex) => compiler.discard(vertex));
      compiler.collectGarbage();
      do revisions += this.network.settle() + this.gauges.update();
      while (compiler.brokenCycles.closeBroken());
      if (++rounds < MOST_ROUNDS) this.changed = compiler.sightings.outdated(this);
    } while (this.changed.length > 0);
    compiler.sightings.finish();
    return revisions;
  }

  private compileChanged(): void {
    const changed = this.changed.concat([...this.grownBlocks]);
    this.changed = [];
    this.grownBlocks.clear();
    this.network.reserve(changed.reduce((count, vertex) => count + nodesFor(vertex), 0));
    changed.forEach(markStale);
    changed.forEach((vertex) => this.references.link(vertex));
    // A new tolerance changes no formula, so what depends on it need not even be looked at. And a cleared cell must
    // be blank before any range is read, since it may no longer be linked to that.
    const roots = changed.filter((vertex) => {
      if (vertex.kind !== 'cell' || vertex.precedents.length > 0) return true;
      const wasInCycle = vertex.inCycle;
      return this.refresh(vertex) || wasInCycle;
    });
    walkAffected(
      roots,
      (vertex) => (this.refresh(vertex) && vertex.stale ? this.created : undefined),
      (cycle) => this.refreshCycle(cycle),
    );
  }

  private write(cell: Cell, text: string): void {
    const wasFilled = cell.isFilled;
    if (cell.anchor) this.spills.review(cell.anchor);
    cell.anchor = undefined;
    this.references.reaches.forget(cell);
    if (cell.isUsed && isSubtotal(cell.text) !== isSubtotal(text))
      cell.forEachDependent((user) => this.changed.push(user));
    cell.text = text;
    this.parse(cell);
    this.touch(cell, wasFilled);
  }

  private touch(cell: Cell, wasFilled: boolean): void {
    this.changed.push(cell);
    if (wasFilled || !cell.isFilled) return;
    cell.sheet.noteFilled(cell);
    cell.sheet.blocks.fill(cell.row, cell.col, this.grownBlocks);
  }

  private parse(cell: Cell): void {
    const { text, row, col } = cell;
    const template = this.templates[col];
    cell.shift = template?.matches(text, row) ? row - template.row : 0;
    const known =
      template && cell.shift > 0 ? template.formula : text.startsWith('=') ? undefined : this.parsed.get(text);
    const entry = (cell.entry = known ?? parseEntry(text));
    if (known) return;
    if (entry.kind === 'formula') this.templates[col] = new Template(entry, text, row);
    // A table of readings has too many that differ.
    else if (entry.kind !== 'number' || this.parsed.size < MOST_PARSED) this.parsed.set(text, entry);
  }

  /**
   * Compiles a vertex if it is stale, and returns whether that makes its dependents stale. A cell that turns out to
   * read more than it was linked to stays stale itself.
   */
  private refresh(vertex: Vertex): boolean {
    if (!vertex.stale && !vertex.inCycle) return false;
    vertex.stale = vertex.inCycle = false;
    if (vertex.kind === 'cell') {
      const { value, spill } = vertex;
      const isDone = this.compiler.compile(vertex);
      if (this.references.reaches.grant(vertex)) {
        this.relinks++;
        this.references.link(vertex, (this.created = []));
      }
      if (!isDone) return (vertex.stale = true);
      if (!isSameShape(spill, vertex.spill)) this.spills.review(vertex);
      else if (!spill && isInterchangeable(value, vertex.value)) return false;
    } else this.compiler.discard(vertex);
    vertex.forEachDependent(markStale);
    return true;
  }

  private refreshCycle(cycle: readonly Vertex[]): void {
    const cells = cycle.filter((member) => member.kind === 'cell');
    const anchors = new Set(cells.flatMap(({ anchor }) => anchor ?? []));
    for (const member of cycle) member.inCycle = true;
    if (anchors.size === 0 && this.dropOldReaches(cells)) {
      this.changed = this.changed.concat(cycle);
      return;
    }
    for (const cell of cells) if (cell.spill) this.spills.review(cell);
    this.references.reaches.beginCycle();
    if (anchors.size === 0) compileCycle(this.compiler, cycle);
    else {
      for (const member of cycle) this.compiler.discard(member);
      for (const cell of cells) this.compiler.fail(cell, UNDECIDED);
      for (const anchor of anchors) this.spills.refuseAsCircular(anchor);
    }
    for (const member of cycle) member.forEachDependent(markStale);
    for (const member of cycle) member.stale = false;
    if (anchors.size > 0 || this.grantReaches(cells)) this.changed = this.changed.concat(cycle);
  }

  /** Links that a cycle had before the edit could keep themselves going, so it starts from none, as on a load. */
  private dropOldReaches(cells: readonly Cell[]): boolean {
    const { reaches } = this.references;
    const linked = cells.filter((cell) => !this.attempts.has(cell) && reaches.of(cell).size > 0);
    for (const cell of linked) {
      reaches.forget(cell);
      this.attempts.set(cell, 0);
    }
    this.relinks += linked.length;
    return linked.length > 0;
  }

  /** Returns whether the cycle has other links now. None goes while some are missing, since errors hide what is read. */
  private grantReaches(cells: readonly Cell[]): boolean {
    const { reaches } = this.references;
    const isIncomplete = cells.some((cell) => reaches.wantsMore(cell));
    const granted = cells.filter(
      (cell) => (this.attempts.get(cell) ?? 0) < MOST_RELINKS && reaches.grant(cell, isIncomplete),
    );
    for (const cell of granted) this.attempts.set(cell, (this.attempts.get(cell) ?? 0) + 1);
    this.relinks += granted.length;
    return granted.length > 0;
  }
}
