import type { Compiler } from './compile/compiler';
import { compileCycle } from './compile/cycles/compile-cycle';
import { markStale, type Cell, type Vertex } from './graph/cell';
import { Footprint } from './graph/footprint';
import type { Reaches } from './graph/reaches';
import type { Spills } from './spills';
import { uncomputable } from './values/values';

/** What a formula refers to may depend on its own result. This ends the attempts to settle that. */
const MOST_ATTEMPTS = 40;
const UNDECIDED = uncomputable('An array would spill into this circular reference.');

/**
 * Compiles circular references, and links those through OFFSET and its kin again until they read what they are linked
 * to. Where that ends depends on all that was read on the way, so an edit to any of it starts them afresh.
 */
export class CycleLinker {
  /** Goes up whenever a cell gets other links. */
  relinks = 0;
  /** How often each cell has been linked afresh in this edit. */
  private readonly attempts = new Map<Cell, number>();
  /** What their cycles have read at any attempt. */
  private trail = new Footprint();
  /** Those cells and their trail, for each earlier edit whose cycles still stand. */
  private settled: { readonly cells: readonly Cell[]; readonly trail: Footprint }[] = [];

  constructor(
    private readonly compiler: Compiler,
    private readonly reaches: Reaches,
    private readonly spills: Spills,
  ) {}

  /** Returns false if the cycle must be linked and compiled again. */
  compile(cycle: readonly Vertex[]): boolean {
    const { compiler, spills } = this;
    const cells = cycle.filter((member) => member.kind === 'cell');
    const anchors = new Set(cells.flatMap(({ anchor }) => anchor ?? []));
    for (const member of cycle) member.inCycle = true;
    if (anchors.size === 0 && this.dropOldReaches(cells)) return false;
    for (const cell of cells) if (cell.spill) spills.review(cell);
    this.reaches.beginCycle();
    if (anchors.size === 0) compileCycle(compiler, cycle);
    else {
      for (const member of cycle) compiler.discard(member);
      for (const cell of cells) compiler.fail(cell, UNDECIDED);
      for (const anchor of anchors) spills.refuseAsCircular(anchor);
    }
    for (const member of cycle) member.forEachDependent(markStale);
    for (const member of cycle) member.stale = false;
    const isDone = anchors.size === 0 && !this.grantReaches(cells);
    if (cells.some((cell) => this.attempts.has(cell))) this.trail.add(cells);
    return isDone;
  }

  /** The cells that must start afresh, now that these have changed. */
  disturbedBy(changed: readonly Vertex[]): Cell[] {
    if (this.settled.length === 0) return [];
    const cells = changed.filter((vertex) => vertex.kind === 'cell');
    const disturbed = this.settled.filter(({ trail }) => trail.mayHoldAny(cells));
    this.settled = this.settled.filter((each) => !disturbed.includes(each));
    return disturbed.flatMap((each) => each.cells);
  }

  /** For a change that has no place, such as a name's new meaning. */
  disturbAll(): void {
    for (const { trail } of this.settled) trail.addEverything();
  }

  /** Call when an edit is done. */
  finish(): void {
    if (this.attempts.size === 0) return;
    const [cells, { trail }] = [[...this.attempts.keys()], this];
    // An array that came and went on the way may have been blocked by any cell.
    if (this.spills.hasMoved) trail.addEverything();
    trail.add(cells);
    this.settled.push({ cells, trail });
    this.attempts.clear();
    this.trail = new Footprint();
  }

  /** Links that a cycle had before the edit could keep themselves going, so it starts from none, as on a load. */
  private dropOldReaches(cells: readonly Cell[]): boolean {
    const { reaches } = this;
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
    const { reaches } = this;
    const isIncomplete = cells.some((cell) => reaches.wantsMore(cell));
    const granted = cells.filter(
      (cell) => (this.attempts.get(cell) ?? 0) < MOST_ATTEMPTS && reaches.grant(cell, isIncomplete),
    );
    for (const cell of granted) this.attempts.set(cell, (this.attempts.get(cell) ?? 0) + 1);
    this.relinks += granted.length;
    return granted.length > 0;
  }
}
