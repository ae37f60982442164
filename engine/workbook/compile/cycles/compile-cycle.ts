import type { Cell, Vertex } from '../../graph/cell';
import { isTextual } from '../../values/texts';
import { failure, uncomputable, type Single } from '../../values/values';
import { isInterchangeable, type Compiler } from '../compiler';
import { tieEquations } from './equations';
import { planTearing, type Tearing } from './tearing';

const MOST_PASSES = 6;
const UNSETTLED = failure('#UNIT!', 'The units around this circular reference do not agree.');
const ALL_TEXT = uncomputable('A circular reference must pass through a number.');

/**
 * Compiles cells that refer to each other as simultaneous equations. What kind of value a torn cell has, and its unit,
 * show only once its formula is compiled, so the cycle is compiled again until they stay the same.
 */
export function compileCycle(compiler: Compiler, vertices: readonly Vertex[]): void {
  new Cycle(compiler, vertices).compile();
}

class Cycle {
  private readonly truths = new Set<Cell>();
  private readonly texts = new Set<Cell>();
  /** Of each torn cell that varies, the node of its formula. */
  private readonly formulas = new Map<Cell, number>();

  constructor(
    private readonly compiler: Compiler,
    private readonly vertices: readonly Vertex[],
  ) {}

  compile(): void {
    for (let isDone = false; !isDone;) isDone = this.attempt(planTearing(new Set(this.vertices), this.texts));
  }

  /** Returns false if it took a cell for a number that is none: what it has made of that cell may then be wrong. */
  private attempt(tearing: Tearing): boolean {
    const { compiler, formulas, truths, texts } = this;
    const torn = [...tearing.torn];
    if (torn.some((cell) => texts.has(cell))) return this.fail(tearing, ALL_TEXT);
    for (const cell of torn) compiler.tear(cell, truths.has(cell));
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      formulas.clear();
      const isSettled = this.pass(tearing, (cell) => {
        const formula = compiler.close(cell);
        if (formula !== undefined) formulas.set(cell, formula);
      });
      const known = truths.size + texts.size;
      for (const cell of torn) {
        const { value } = cell;
        if (isTextual(value) || value.kind === 'either') texts.add(cell);
        else if (value.kind === 'number' && value.logical) truths.add(cell);
      }
      if (truths.size + texts.size > known) return false;
      if (!isSettled) continue;
      tieEquations(compiler, this.vertices, formulas);
      return true;
    }
    return this.fail(tearing, UNSETTLED);
  }

  private fail(tearing: Tearing, error: Single): true {
    for (const cell of tearing.torn) this.compiler.fail(cell, error);
    this.pass(tearing, () => undefined);
    return true;
  }

  /** Compiles every cell once, and returns whether the torn ones came out as the others took them to be. */
  private pass({ order, torn }: Tearing, compileTorn: (cell: Cell) => void): boolean {
    let isSettled = true;
    this.dropSummaries(this.vertices);
    for (const cell of order) {
      const assumed = cell.value;
      if (torn.has(cell)) compileTorn(cell);
      else this.compiler.compile(cell);
      if (isInterchangeable(assumed, cell.value)) continue;
      this.dropSummaries(cell.dependents);
      if (torn.has(cell)) isSettled = false;
    }
    return isSettled;
  }

  private dropSummaries(vertices: Iterable<Vertex>): void {
    const stale = new Set(vertices);
    for (const block of stale) {
      if (block.kind !== 'block' || block.summaries.size === 0) continue;
      this.compiler.discard(block);
      for (const user of block.dependents) stale.add(user);
    }
  }
}
