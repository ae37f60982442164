import type { Run } from '../sheet/hidden-lines';
import { BLANK, type Area, type Grid, type Rectangle, type Single } from '../values/values';
import { Blocks } from './block';
import { Cell } from './cell';
import type { Name } from './name';

const PAGE_BITS = 7;
const IN_PAGE = 2 ** PAGE_BITS - 1;

interface Column {
  /** Rows come in pages, so that a far-off cell costs little. */
  readonly pages: ((Cell | undefined)[] | undefined)[];
  /** No cell below this has ever been filled. */
  lastRow: number;
}

export class Sheet implements Grid {
  readonly blocks = new Blocks();
  /** The names that its formulas use, in lower case. */
  readonly names = new Map<string, Name>();
  /** Its cells that may have a trap, and some that no longer can. */
  readonly suspects = new Set<Cell>();
  /** Likewise, those that read an end or the nominal of a range. */
  readonly gauging = new Set<Cell>();
  /** They change no value, but may make a trap. */
  hiddenRows: readonly Run[] = [];
  private readonly columns: (Column | undefined)[] = [];

  constructor(
    readonly index: number,
    readonly name: string,
  ) {}

  cellAt(row: number, col: number): Cell | undefined {
    return this.columns[col]?.pages[row >> PAGE_BITS]?.[row & IN_PAGE];
  }

  valueAt(row: number, col: number): Single {
    return this.cellAt(row, col)?.value ?? BLANK;
  }

  ensureCell(row: number, col: number): Cell {
    const column = (this.columns[col] ??= { pages: [], lastRow: -1 });
    const page = (column.pages[row >> PAGE_BITS] ??= []);
    return (page[row & IN_PAGE] ??= new Cell(this, row, col));
  }

  noteFilled({ row, col }: Cell): void {
    const column = this.columns[col];
    if (column && row > column.lastRow) column.lastRow = row;
  }

  removeCell({ row, col }: Cell): void {
    const page = this.columns[col]?.pages[row >> PAGE_BITS];
    if (page) page[row & IN_PAGE] = undefined;
  }

  lastRowIn(left: number, right: number): number {
    return this.columns.slice(left, right + 1).reduce((last, column) => Math.max(last, column?.lastRow ?? -1), -1);
  }

  /** Row by row. For rectangles of a few rows. */
  filledCellsIn({ top, left, bottom, right }: Rectangle): Cell[] {
    const cells: Cell[] = [];
    const lastCol = Math.min(right, this.columns.length - 1);
    for (let row = top; row <= bottom; row++) {
      for (let col = left; col <= lastCol; col++) {
        const cell = this.cellAt(row, col);
        if (cell?.isFilled) cells.push(cell);
      }
    }
    return cells;
  }

  /** In no set order. */
  forEachFilledCell(visit: (cell: Cell) => void): void {
    for (const column of this.columns) {
      column?.pages.forEach((page) => page?.forEach((cell) => cell?.isFilled && visit(cell)));
    }
  }
}

/** The sheet of an area, with its cells and blocks. */
export function sheetOf({ sheet }: Area): Sheet {
  if (sheet instanceof Sheet) return sheet;
  throw new TypeError('An area must lie on a sheet.');
}
