import type { CellRef } from '../../engine/workbook/data';
import { cellKey, type Area, type ViewedResult } from './protocol';
import { isSameData } from './same-data';

/** The cells on screen, and what the window has been told of them. */
export class View {
  cells: CellRef[] = [];
  private sent = new Map<string, { cell: CellRef; result: ViewedResult }>();

  moveTo(areas: readonly Area[]): void {
    const cells = new Map<string, CellRef>();
    for (const { sheet, top, left, bottom, right } of areas) {
      for (let row = top; row <= bottom; row++) {
        for (let col = left; col <= right; col++) cells.set(cellKey({ sheet, row, col }), { sheet, row, col });
      }
    }
    this.cells = [...cells.values()];
  }

  /** The window has dropped its results. */
  forget(): void {
    this.sent.clear();
  }

  /** What to tell the window, given a result for each of `cells`. */
  changes(results: readonly (ViewedResult | undefined)[]): [CellRef, ViewedResult | undefined][] {
    const changes: [CellRef, ViewedResult | undefined][] = [];
    const before = this.sent;
    this.sent = new Map();
    results.forEach((result, index) => {
      if (!result) return;
      const cell = this.cells[index];
      const key = cellKey(cell);
      if (!isSameData(before.get(key)?.result, result)) changes.push([cell, result]);
      before.delete(key);
      this.sent.set(key, { cell, result });
    });
    for (const { cell } of before.values()) changes.push([cell, undefined]);
    return changes;
  }
}
