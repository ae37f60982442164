import { parseAddress } from '../language/address';
import { parseEntry } from '../language/entry';
import { Template } from '../language/filled-down';
import { outlineOf } from '../language/outline';
import type { Entry } from '../language/syntax';
import { Network } from '../solver/network/network';
import { Survey, type Component } from '../solver/network/survey';
import { Compiler, isInterchangeable } from './compile/compiler';
import type { Compiled } from './compiled';
import { CycleLinker } from './cycle-linker';
import type { CellEdit, CellRef, WorkbookData } from './data';
import { findFunction } from './functions/catalogue';
import { byPosition, isSubtotal, markStale, type Cell, type Vertex } from './graph/cell';
import { walkAffected } from './graph/order';
import { References } from './graph/references';
import type { Sheet } from './graph/sheet';
import { isSameShape } from './graph/spill';
import { Spills } from './spills';
import { GaugeBoard } from './variation/gauge-board';

/** Where a slow loop stops depends on how it was reached, by many times w. This keeps that within the precision. */
const W_PER_PRECISION = 0.01;

/** What a formula refers to may depend on its own result. This ends the attempts to settle that. */
const MOST_ROUNDS = 100;
const MOST_PARSED = 1000;

/** A guess, so that a large load does not grow the network's arrays many times over. */
function nodesFor(vertex: Vertex): number {
  if (vertex.kind !== 'cell') return 0;
  return vertex.entry.kind === 'formula'
    ? outlineOf(vertex.entry.expression).steps
    : Number(vertex.entry.kind === 'input');
}

/** A workbook compiled to a constraint network, and kept 2B-consistent through edits. */
export class Model implements Compiled {
  readonly network: Network;
  readonly survey: Survey;
  readonly references: References;
  readonly gauges: GaugeBoard;
  private readonly compiler: Compiler;
  private readonly cycles: CycleLinker;
  private relinksOutsideCycles = 0;
  private readonly spills = new Spills((cell, wasFilled) => {
    this.relinksOutsideCycles++;
    this.touch(cell, wasFilled);
  });
  /** The blocks and names that came into being when a cell was last linked to more than it names. */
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
    this.cycles = new CycleLinker(this.compiler, this.references.reaches, this.spills);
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

  /** Goes up when what reads what has changed with no edit to the reader, as by OFFSET or a spill. */
  get relinks(): number {
    return this.relinksOutsideCycles + this.cycles.relinks;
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
    this.cycles.disturbAll();
    for (const { names } of this.sheets) {
      const used = names.get(name.toLowerCase());
      if (used) this.changed.push(used);
    }
  }

  /** Compiles what has changed and propagates it, as `Network.settle` does. Returns the number of agenda pairs revised. */
  settle(eagerNodes?: number): number {
    const { compiler, references } = this;
    this.templates = [];
    this.parsed.clear();
    // A name that nothing is linked to any more changes no vertex.
    if (this.changed.length === 0) this.changed = this.cycles.disturbedBy([]);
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
      do revisions += this.network.settle(eagerNodes) + this.gauges.update();
      while (compiler.brokenCycles.closeBroken());
      if (++rounds < MOST_ROUNDS) this.changed = compiler.sightings.outdated(this);
    } while (this.changed.length > 0);
    compiler.sightings.finish();
    this.cycles.finish();
    return revisions;
  }

  private compileChanged(): void {
    const changed = this.changed.concat([...this.grownBlocks], this.cycles.disturbedBy(this.changed));
    this.changed = [];
    this.grownBlocks.clear();
    let nodes = 0;
    for (const vertex of changed) {
      nodes += nodesFor(vertex);
      markStale(vertex);
      this.references.link(vertex);
    }
    this.network.reserve(nodes);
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
      (cycle) => {
        if (!this.cycles.compile(cycle)) this.changed = this.changed.concat(cycle);
      },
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
        this.relinksOutsideCycles++;
        this.references.link(vertex, (this.created = []));
      }
      if (!isDone) return (vertex.stale = true);
      if (!isSameShape(spill, vertex.spill)) this.spills.review(vertex);
      else if (!spill && isInterchangeable(value, vertex.value)) return false;
    } else this.compiler.discard(vertex);
    vertex.forEachDependent(markStale);
    return true;
  }
}
