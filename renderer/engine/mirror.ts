import type { CellRef } from '../../engine/workbook/data';
import { cellKey, type BriefResult, type ViewedResult } from './protocol';

export type ShownResult = BriefResult & {
  /** It dates from before the last edit. */
  stale?: boolean;
  /** When an edit elsewhere moved it, on the clock of `performance.now()`. */
  movedAt?: number;
};

/** Refinement of an unchanged range can end a little way from where it ended before. */
const UNMOVED = 1e-3;
/** A larger edit, such as an inserted row, moves so much that to mark it would say nothing. */
const LARGEST_MARKED_EDIT = 5000;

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
  private readonly held = new Map<string, ShownResult & ViewedResult>();
  private readonly listeners = new Set<() => void>();
  private marksMoves = true;
  private isExpired = false;

  constructor(private readonly entryAt: (cell: CellRef) => string) {}

  /** One that belongs to another entry is withheld. */
  resultAt(cell: CellRef): ShownResult | undefined {
    const result = this.held.get(cellKey(cell));
    if (result?.entry !== this.entryAt(cell)) return undefined;
    return this.isExpired ? { ...result, stale: true } : result;
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  noteEdit(cells: number): void {
    if (cells > LARGEST_MARKED_EDIT) this.marksMoves = false;
    this.announce();
  }

  /** Until a current answer comes, results are marked stale. */
  expire(): void {
    if (this.isExpired) return;
    this.isExpired = true;
    this.announce();
  }

  update(
    changes: readonly [CellRef, ViewedResult | undefined][],
    { isCurrent, isFirstAnswer }: { isCurrent: boolean; isFirstAnswer: boolean },
  ): void {
    for (const [cell, result] of changes) {
      const key = cellKey(cell);
      const before = this.held.get(key);
      const isSameEntry = before && result && before.entry === result.entry;
      const isMoved = isFirstAnswer && this.marksMoves && isSameEntry && hasMoved(before, result);
      const movedAt = isMoved ? performance.now() : before?.movedAt;
      if (result) this.held.set(key, { ...result, movedAt });
      else this.held.delete(key);
    }
    if (isCurrent) {
      this.isExpired = false;
      this.marksMoves = true;
    }
    if (changes.length > 0 || (isCurrent && isFirstAnswer)) this.announce();
  }

  clear(): void {
    this.held.clear();
    this.announce();
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }
}
