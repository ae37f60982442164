import type { SheetData, WorkbookData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { positionOf, type Area, type Axis } from './area';

/** For each sheet, the area from A1 to its last filled row and column, kept up to date without a scan for each edit. */
export class UsedAreas {
  #known = new WeakMap<SheetData, Area>();

  of(sheet: SheetData): Area {
    let area = this.#known.get(sheet);
    if (area) return area;
    area = { top: 0, left: 0, bottom: 0, right: 0 };
    for (const address of Object.keys(sheet.cells)) {
      const { row, col } = positionOf(address);
      area.bottom = Math.max(area.bottom, row);
      area.right = Math.max(area.right, col);
    }
    this.#known.set(sheet, area);
    return area;
  }

  follow(data: WorkbookData, changes: readonly Change[]): void {
    if (changes.some(({ kind }) => kind === 'insertSheet' || kind === 'removeSheet' || kind === 'moveSheet')) {
      this.#known = new WeakMap();
      return;
    }
    for (const [index, sheet] of data.sheets.entries()) {
      const area = this.#known.get(sheet);
      const next = area && afterChanges(area, index, changes);
      if (next) this.#known.set(sheet, next);
      else this.#known.delete(sheet);
    }
  }
}

/** Nothing if an edge has lost a cell and none was written there or beyond, since only a scan can then tell. */
function afterChanges(area: Area, sheet: number, changes: readonly Change[]): Area | undefined {
  const written = { row: -1, col: -1 };
  const cleared = { row: -1, col: -1 };
  for (const change of changes) {
    if (change.kind !== 'entry' || change.sheet !== sheet) continue;
    const furthest = change.entry === '' ? cleared : written;
    furthest.row = Math.max(furthest.row, change.row);
    furthest.col = Math.max(furthest.col, change.col);
  }
  const mayShrink = (axis: Axis, edge: number): boolean => cleared[axis] >= edge && cleared[axis] > written[axis];
  if (mayShrink('row', area.bottom) || mayShrink('col', area.right)) return undefined;
  return { ...area, bottom: Math.max(area.bottom, written.row), right: Math.max(area.right, written.col) };
}
