import type { Area, Position } from '../../editing/area';
import { createPainter, type Frame, type Painter } from './cell-painter';
import { columnWidth, widenColumn } from './column-widths';
import type { Scene } from './scene';
import { HEADING, ROW_HEIGHT, VirtualGrid, type GridLayout } from './virtual-grid';

/** Results are asked for this far beyond the drawn cells, so that they are at hand when scrolling gets there. */
const OVERSCAN = { rows: 24, columns: 2 };
/** Laying out many more results than this in one frame would hold up the keyboard on a slow machine. */
const RESULTS_PER_FRAME = 60;
/** What a cell that has just come into view costs, in results, before it shows anything. */
const MOUNT_COST = 0.5;

interface SurfaceOptions {
  scene(): Scene;
  /** From A1 to the last filled cell. */
  usedArea(): Area;
  /** Columns must not move under a pressed button. */
  isDragging(): boolean;
  /** After each painting, with the cells that are in view or nearly so. */
  onPainted(areas: Area[]): void;
  onColumnResized(col: number, width: number): void;
}

/** The drawn sheet. Whatever changes, it paints once in the next frame. */
export class Surface {
  readonly grid: VirtualGrid;
  private readonly painters = new Map<Element, Painter>();
  private readonly scrollPositions = new WeakMap<object, { left: number; top: number }>();
  private scene: Scene;
  private frame = 0;
  private allowance = RESULTS_PER_FRAME;
  private isLayoutStale = false;
  private target: Partial<Position> | undefined;

  constructor(
    container: HTMLElement,
    private readonly options: SurfaceOptions,
  ) {
    this.scene = options.scene();
    this.grid = new VirtualGrid(container, this.layout(), {
      mount: (row, col) => {
        const painter = createPainter(row, col);
        this.painters.set(painter.element, painter);
        this.allowance -= MOUNT_COST;
        painter.paint(
          this.scene,
          this.frameWith((index) => columnWidth(this.scene.data, index)),
        );
        this.invalidate();
        return painter.element;
      },
      unmount: (element) => this.painters.delete(element),
      onScroll: () => this.invalidate(),
      onColumnResize: (col, width, finished) => {
        if (finished) options.onColumnResized(col, width);
        this.invalidate({ layout: finished });
      },
    });
  }

  /** `layout`: widths, frozen panes or the extent of the sheet may have changed too. */
  invalidate({ layout = false } = {}): void {
    this.isLayoutStale ||= layout;
    this.frame ||= requestAnimationFrame(() => this.paint());
  }

  reveal(target: Partial<Position>): void {
    this.target = target;
    this.invalidate();
  }

  /** Scrolls a screenful, and returns how many rows that is. */
  page(sign: 1 | -1): number {
    const rows = Math.max(1, Math.floor(this.grid.scrollingBox().height / ROW_HEIGHT));
    this.grid.viewport.scrollBy(0, sign * rows * ROW_HEIGHT);
    return rows;
  }

  /** The cell or heading at a point of the window, whatever lies over it. */
  positionAt(x: number, y: number): Position | undefined {
    for (const element of document.elementsFromPoint(x, y)) {
      const painter = this.painters.get(element);
      if (painter) return { row: painter.row, col: painter.col };
    }
    return undefined;
  }

  /** Where a cell, or the merged block that it starts, lies in the window. Nothing if it is not drawn. */
  boxOf({ row, col }: Position): DOMRect | undefined {
    for (const { element, ...at } of this.painters.values()) {
      if (at.row !== row || at.col !== col) continue;
      return (element.querySelector('.merged > .cell-content') ?? element).getBoundingClientRect();
    }
    return undefined;
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    this.grid.destroy();
  }

  private layout(): GridLayout {
    const { data } = this.scene;
    const { rows = 0, columns = 0 } = data.frozen ?? {};
    const used = this.options.usedArea();
    return {
      frozenRows: rows,
      frozenColumns: columns,
      rows: Math.max(rows, used.bottom) + 1,
      columns: Math.max(columns, used.right) + 1,
      widthOf: (col) => columnWidth(data, col),
    };
  }

  private paint(): void {
    const before = this.scene.data;
    this.scene = this.options.scene();
    try {
      if (this.scene.data !== before) this.changeSheet(before);
      else if (this.isLayoutStale) this.grid.setLayout(this.layout());
      if (this.target) this.grid.reveal(this.target.row, this.target.col);
    } finally {
      this.frame = 0;
      this.isLayoutStale = false;
      this.target = undefined;
    }
    const frame = this.frameWith((col) => this.grid.widthOf(col));
    for (const painter of this.painters.values()) painter.paint(this.scene, frame);
    if (this.allowance < 0) this.invalidate();
    else if (!this.options.isDragging()) this.widenColumns();
    this.allowance = RESULTS_PER_FRAME;
    this.options.onPainted(this.areasInView());
  }

  private widenColumns(): void {
    for (const { col, wantedWidth = 0 } of this.painters.values()) {
      if (wantedWidth > 0 && widenColumn(this.scene.data, col, wantedWidth)) this.invalidate({ layout: true });
    }
  }

  private frameWith(widthOf: Frame['widthOf']): Frame {
    return { widthOf, mayWrite: () => --this.allowance >= 0 };
  }

  private changeSheet(before: object): void {
    const { viewport } = this.grid;
    this.scrollPositions.set(before, { left: viewport.scrollLeft, top: viewport.scrollTop });
    this.grid.setLayout(this.layout(), true);
    this.grid.scrollTo(this.scrollPositions.get(this.scene.data) ?? { left: 0, top: 0 });
  }

  private areasInView(): Area[] {
    const { rows = 0, columns = 0 } = this.scene.data.frozen ?? {};
    const cells = [...this.painters.values()].filter(({ row, col }) => row !== HEADING && col !== HEADING);
    const rowRuns = runsInView(new Set(cells.map(({ row }) => row)), rows, OVERSCAN.rows);
    const columnRuns = runsInView(new Set(cells.map(({ col }) => col)), columns, OVERSCAN.columns);
    return rowRuns.flatMap(([top, bottom]) => columnRuns.map(([left, right]) => ({ top, left, bottom, right })));
  }
}

/** The frozen lines, and the drawn ones with a margin. The margin moves in steps, so most scrolling leaves it alone. */
function runsInView(drawn: ReadonlySet<number>, frozen: number, margin: number): [number, number][] {
  const scrolling = [...drawn].filter((index) => index >= frozen);
  const runs: [number, number][] = frozen > 0 ? [[0, frozen - 1]] : [];
  if (scrolling.length === 0) return runs;
  const step = margin / 2;
  const first = Math.floor(Math.min(...scrolling) / step) * step - margin;
  const last = Math.ceil(Math.max(...scrolling) / step) * step + margin;
  return [...runs, [Math.max(frozen, first), last]];
}
