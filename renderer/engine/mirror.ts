import type { CellRef } from '../../engine/workbook/data';
import { cellKey, type BriefResult } from './protocol';

export type ShownResult = BriefResult & {
  /** It dates from before the last edit. */
  stale?: boolean;
  /** When an edit elsewhere moved it, on the clock of `performance.now()`. */
  movedAt?: number;
};

/** Refinement of an unchanged range can end a little way from where it ended before. */
const UNMOVED = 1e-3;
/** After a larger edit, every cell is taken to have been edited. */
const MOST_NOTED = 5000;

function hasMoved(before: BriefResult, after: BriefResult): boolean {
  if (before.text !== after.text || before.error !== after.error || before.verdict !== after.verdict) return true;
  const width = (after.hi ?? 0) - (after.lo ?? 0);
  const slack = Number.isFinite(width) ? UNMOVED * width : 0;
  return (['lo', 'hi', 'nominal'] as const).some(
    (key) => before[key] !== after[key] && !(Math.abs((before[key] ?? NaN) - (after[key] ?? NaN)) <= slack),
  );
}

/** The window's copy of the results in view. */
export class Mirror {
  private readonly held = new Map<string, ShownResult>();
  private readonly edited = new Set<string>();
  private readonly listeners = new Set<() => void>();
  private isAllEdited = false;
  private isExpired = false;

  resultAt(cell: CellRef): ShownResult | undefined {
    const key = cellKey(cell);
    const result = this.held.get(key);
    if (!result || this.isEdited(key)) return undefined;
    return this.isExpired ? { ...result, stale: true } : result;
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Their results are withheld until the answer comes, since they belong to other entries. */
  noteEdits(cells: readonly CellRef[]): void {
    if (cells.length > MOST_NOTED) this.isAllEdited = true;
    else for (const cell of cells) this.edited.add(cellKey(cell));
    this.announce();
  }

  /** Until a current answer comes, results are marked stale. */
  expire(): void {
    if (this.isExpired) return;
    this.isExpired = true;
    this.announce();
  }

  update(
    changes: readonly [CellRef, BriefResult | undefined][],
    { isCurrent, isFirstAnswer }: { isCurrent: boolean; isFirstAnswer: boolean },
  ): void {
    for (const [cell, result] of changes) {
      const key = cellKey(cell);
      const before = this.held.get(key);
      const isMoved = isFirstAnswer && before && result && !this.isEdited(key) && hasMoved(before, result);
      const movedAt = isMoved ? performance.now() : before?.movedAt;
      if (result) this.held.set(key, { ...result, movedAt });
      else this.held.delete(key);
    }
    if (isCurrent) {
      this.isExpired = this.isAllEdited = false;
      this.edited.clear();
    }
    if (changes.length > 0 || (isCurrent && isFirstAnswer)) this.announce();
  }

  clear(): void {
    this.held.clear();
    this.announce();
  }

  private isEdited(key: string): boolean {
    return this.isAllEdited || this.edited.has(key);
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }
}
