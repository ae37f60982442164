import { lengthOf } from '../../editing/area';
import { formatAddress } from '../../engine/language/address';
import type { SheetData } from '../../engine/workbook/data';
import { runsAt, styleAt } from '../../engine/workbook/sheet/cell-style';
import { textOfEntry } from '../display/cell-text';
import { fittedHeight, mayGrow, standardHeight } from '../display/row-fit';
import { columnWidth } from './column-widths';
import type { Scene } from './scene';

/** Text further right than this does not make its row grow. */
const MOST_COLUMNS = 200;

/** How far rows have grown to fit their text. They are measured as they come near the view, and it is no edit. */
const fitted = new WeakMap<SheetData, Map<number, number>>();

export function fittedHeights(sheet: SheetData): Map<number, number> {
  const heights = fitted.get(sheet) ?? new Map<number, number>();
  fitted.set(sheet, heights);
  return heights;
}

export function rowHeight(sheet: SheetData, row: number): number {
  return sheet.heights?.[row + 1] ?? fittedHeights(sheet).get(row) ?? standardHeight(sheet.defaults);
}

/** Keeps the rows that have no height of their own as tall as their text. */
export class RowFitter {
  /** The rows that need no measuring until the sheet changes. */
  private readonly settled = new Set<number>();

  forget(): void {
    this.settled.clear();
  }

  /** Returns whether any of their heights has changed. */
  fit(scene: Scene, rows: Iterable<number>, lastColumn: number): boolean {
    const { data } = scene;
    const heights = fittedHeights(data);
    if (!(data.styles ?? data.rowStyles ?? data.columnStyles ?? data.runs) && heights.size === 0) return false;
    let hasChanged = false;
    for (const row of rows) {
      if (this.settled.has(row) || data.heights?.[row + 1] !== undefined) continue;
      const height = this.measure(scene, row, Math.min(lastColumn, MOST_COLUMNS));
      hasChanged ||= height !== rowHeight(data, row);
      if (height === standardHeight(data.defaults)) heights.delete(row);
      else heights.set(row, height);
    }
    return hasChanged;
  }

  private measure(scene: Scene, row: number, lastColumn: number): number {
    const { data, sheet } = scene;
    let height = standardHeight(data.defaults);
    this.settled.add(row);
    for (let col = 0; col <= lastColumn; col++) {
      const address = formatAddress(row, col);
      const entry = data.cells[address];
      if (entry === undefined) continue;
      const look = { style: styleAt(data, row, col), defaults: data.defaults, runs: runsAt(data, address) };
      if (!mayGrow(look)) continue;
      const block = scene.mergeAt({ row, col }) ?? { top: row, bottom: row, left: col, right: col };
      if (lengthOf(block, 'row') > 1 || block.left !== col) continue;

      let text = textOfEntry(entry) ?? '';
      if (entry.startsWith('=') && look.style?.wrap) {
        const result = scene.resultAt({ sheet, row, col });
        this.settled.delete(row);
        // Until its result comes, the row stays as it was.
        if (!result) height = Math.max(height, rowHeight(data, row));
        else if (result.lo === undefined) text = result.text ?? '';
      }
      let width = 0;
      for (let each = col; each <= block.right; each++) width += columnWidth(data, each);
      height = Math.max(height, fittedHeight(text, look, width));
    }
    return height;
  }
}
