import type { SheetData, WorkbookData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { keysOf } from '../engine/workbook/document/key-lists';
import { positionOf, type Area, type Axis } from './area';

interface Known {
  readonly area: Area;
  /** An edge has lost a cell, and only a scan can tell whether it has others. */
  readonly mayBeSmaller: boolean;
}

/** For each sheet, the area from A1 to its last filled row and column, kept up to date without a scan for each edit. */
export class UsedAreas {
  #known = new WeakMap<SheetData, Known>();

  /** It holds every filled cell, but may be larger than they need. */
  boundOf(sheet: SheetData): Area {
    return this.#known.get(sheet)?.area ?? this.of(sheet);
  }

  of(sheet: SheetData): Area {
    const known = this.#known.get(sheet);
    if (known && !known.mayBeSmaller) return known.area;
    const area = { top: 0, left: 0, bottom: 0, right: 0 };
    for (const address of keysOf(sheet.cells)) {
      const { row, col } = positionOf(address);
      area.bottom = Math.max(area.bottom, row);
      area.right = Math.max(area.right, col);
    }
    this.#known.set(sheet, { area, mayBeSmaller: false });
    return area;
  }

  follow(data: WorkbookData, changes: readonly Change[]): void {
    if (changes.some(({ kind }) => kind === 'insertSheet' || kind === 'removeSheet' || kind === 'moveSheet')) {
      this.#known = new WeakMap();
      return;
    }
    for (const [index, sheet] of data.sheets.entries()) {
      const known = this.#known.get(sheet);
      if (known) this.#known.set(sheet, afterChanges(known, index, changes));
    }
  }
}

function afterChanges({ area, mayBeSmaller }: Known, sheet: number, changes: readonly Change[]): Known {
  const written = { row: -1, col: -1 };
  const cleared = { row: -1, col: -1 };
  for (const change of changes) {
    if (change.kind !== 'entry' || change.sheet !== sheet) continue;
    const furthest = change.entry === '' ? cleared : written;
    furthest.row = Math.max(furthest.row, change.row);
    furthest.col = Math.max(furthest.col, change.col);
  }
  const mayShrink = (axis: Axis, edge: number): boolean => cleared[axis] >= edge && cleared[axis] > written[axis];
  return {
    area: { ...area, bottom: Math.max(area.bottom, written.row), right: Math.max(area.right, written.col) },
    mayBeSmaller: mayBeSmaller || mayShrink('row', area.bottom) || mayShrink('col', area.right),
  };
}
