import type { SheetData, WorkbookData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { areaBetween, positionOf, union, type Area } from './area';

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
    for (const change of changes) {
      if (change.kind !== 'entry') continue;
      const sheet = data.sheets[change.sheet];
      const area = this.#known.get(sheet);
      if (!area) continue;
      if (change.entry !== '') this.#known.set(sheet, union(area, areaBetween(change)));
      else if (change.row === area.bottom || change.col === area.right) this.#known.delete(sheet);
    }
  }
}
