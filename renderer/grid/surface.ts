import type { Area, Axis, Position } from '../../editing/area';
import { isSameData } from '../engine/same-data';
import { CellPainter } from './cell-painter';
import { noteNeeds } from './column-widths';
import { Geometry } from './geometry';
import { HeadingPainter } from './heading-painter';
import type { Frame, Painter } from './painter';
import { RowFitter } from './row-heights';
import type { Scene } from './scene';
import { HEADING, VirtualGrid } from './virtual-grid';
import { WriteBudget } from './write-budget';

/** Results are asked for this far beyond the drawn cells, so that they are at hand when scrolling gets there. */
const OVERSCAN = { row: 24, col: 2 };
/** So many rows either side of a cell are measured before scrolling to it. */
const SCREENFUL = 60;

interface SurfaceOptions {
  scene(): Scene;
  /** From A1 to the last filled cell, or beyond it. */
  usedArea(): Area;
  /** Columns must not move under a pressed button. */
  isDragging(): boolean;
  /** After each painting, with the cells that are in view or nearly so. */
  onPainted(areas: Area[], geometry: Geometry): void;
}

/** What may have changed besides results and marks. `lines` are their sizes, and which are hidden or frozen. */
export type Staleness = 'entries' | 'lines';

/** The drawn sheet. Whatever changes, it paints once in the next frame. */
export class Surface {
  readonly grid: VirtualGrid;
  geometry: Geometry;
  /** Whether cells in sight still wait to be written, and whether any of those would mislead meanwhile. */
  backlog: 'outdated' | 'waiting' | undefined;
  /** Those wait, or cells out of sight have yet to be written anew. */
  isBusy = false;
  private readonly painters = new Map<Element, Painter>();
  private readonly scrollPositions = new WeakMap<object, { left: number; top: number }>();
  private readonly fitter = new RowFitter();
  private readonly stale = new Set<Staleness>(['entries']);
  private readonly budget = new WriteBudget();
  private scene: Scene;
  private frame = 0;
  private firstDrawn: Position = { row: 0, col: 0 };
  private target: Partial<Position> | undefined;

  constructor(
    container: HTMLElement,
    private readonly options: SurfaceOptions,
  ) {
    this.scene = options.scene();
    this.geometry = new Geometry(this.scene);
    this.grid = new VirtualGrid(container, this.geometry, {
      mount: (row, col) => {
        const painter = row === HEADING || col === HEADING ? new HeadingPainter(row, col) : new CellPainter(row, col);
        this.painters.set(painter.element, painter);
        this.budget.take('mount');
        painter.paint(this.frameToPaint());
        this.invalidate();
        return painter.element;
      },
      unmount: (element) => this.painters.delete(element),
      onScroll: () => this.invalidate(),
    });
  }

  invalidate(staleness?: Staleness): void {
    if (staleness) this.stale.add(staleness);
    this.frame ||= requestAnimationFrame(() => this.budget.paceBy(() => this.paint()));
  }

  reveal(target: Partial<Position>): void {
    this.target = target;
    this.invalidate();
  }

  /** Scrolls a screenful from a row, and returns how many shown rows that is. */
  page(sign: 1 | -1, from: number): number {
    const { row: ruler } = this.geometry;
    const { height } = this.grid.scrollingBox();
    const screenful = Math.max(ruler.standard, height - (height % ruler.standard));
    this.grid.viewport.scrollBy(0, sign * screenful);
    return Math.max(
      1,
      Math.abs(ruler.rankOf(ruler.lineAt(ruler.offsetOf(from) + sign * screenful)) - ruler.rankOf(from)),
    );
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
    for (const painter of this.painters.values()) {
      if (painter.row !== row || painter.col !== col) continue;
      return (painter.element.querySelector('.merged > .cell-content') ?? painter.element).getBoundingClientRect();
    }
    return undefined;
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    this.grid.destroy();
  }

  private paint(): void {
    const before = this.scene;
    this.scene = this.options.scene();
    try {
      this.layOut(before);
      if (this.target) this.grid.reveal(this.target);
    } finally {
      this.frame = 0;
      this.stale.clear();
      this.target = undefined;
    }
    const drawn = { row: this.drawn('row'), col: this.drawn('col') };
    this.firstDrawn = { row: drawn.row[0] ?? 0, col: drawn.col[0] ?? 0 };
    this.paintCells();
    if (this.budget.hasRefused) this.invalidate();
    else if (!this.options.isDragging()) this.meetNeeds();

    const [rows, columns] = (['row', 'col'] as const).map((axis) => this.runsInView(axis, drawn[axis]));
    const areas = rows.flatMap(([top, bottom]) => columns.map(([left, right]) => ({ top, left, bottom, right })));
    this.options.onPainted(areas, this.geometry);
  }

  private paintCells(): void {
    const frame = this.frameToPaint();
    const last = this.grid.lastInSight();
    const [inSight, beyond]: Painter[][] = [[], []];
    for (const painter of this.painters.values()) {
      if (painter.row > last.row || painter.col > last.col) beyond.push(painter);
      else inSight.push(painter);
    }
    for (const painter of inSight) painter.paint(frame);
    const misleads = inSight.some(({ isOutdated }) => isOutdated);
    this.backlog = misleads ? 'outdated' : this.budget.hasRefused ? 'waiting' : undefined;
    this.budget.closeIfBusy();
    for (const painter of beyond) painter.paint(frame);
    this.isBusy = this.backlog !== undefined || this.budget.hasRefusedAnew;
  }

  private layOut(before: Scene): void {
    const { scene, grid } = this;
    const isNewSheet = scene.data !== before.data;
    const used = this.options.usedArea();
    if (isNewSheet || this.stale.size > 0) this.fitter.forget();
    const haveGrown = this.fitter.fit(scene, this.rowsToFit(isNewSheet), used.right);
    const isSameView =
      before.zoom === scene.zoom && before.sheet === scene.sheet && isSameData(before.peeked, scene.peeked);

    if (isNewSheet)
      this.scrollPositions.set(before.data, { left: grid.viewport.scrollLeft, top: grid.viewport.scrollTop });
    if (isNewSheet || haveGrown || !isSameView || this.stale.has('lines')) {
      this.geometry = new Geometry(scene);
      grid.setGeometry(this.geometry);
    }
    grid.grow({ row: used.bottom, col: used.right });
    for (const { anchor } of [...(scene.data.images ?? []), ...(scene.data.charts ?? [])]) {
      const { left, top, width, height } = this.geometry.boxOfAnchor(anchor);
      grid.grow({ row: this.geometry.row.lineAt(top + height), col: this.geometry.col.lineAt(left + width) });
    }
    if (isNewSheet) grid.scrollTo(this.scrollPositions.get(scene.data) ?? { left: 0, top: 0 });
  }

  /** The frozen ones, and those about the view and about where it is going. */
  private *rowsToFit(isNewSheet: boolean): Generator<number> {
    for (let row = 0; row < (this.scene.data.frozen?.rows ?? 0); row++) yield row;
    const { row: ruler } = this.geometry;
    for (const centre of [isNewSheet ? 0 : this.firstDrawn.row, this.target?.row]) {
      if (centre === undefined) continue;
      const rank = ruler.rankOf(centre);
      for (let each = Math.max(0, rank - SCREENFUL); each < rank + 2 * SCREENFUL; each++) yield ruler.withRank(each);
    }
  }

  private meetNeeds(): void {
    for (const { col, needs } of this.painters.values()) {
      if (needs && noteNeeds(this.scene.data, col, needs)) this.invalidate('lines');
    }
  }

  private frameToPaint(): Frame {
    const { scene, geometry, firstDrawn } = this;
    return { scene, geometry, firstDrawn, mayWrite: (how) => this.budget.take(how) };
  }

  /** The lines that are drawn and not frozen, in order. */
  private drawn(axis: Axis): number[] {
    const lines = new Set<number>();
    for (const painter of this.painters.values())
      if (painter[axis] >= this.geometry.frozen[axis]) lines.add(painter[axis]);
    return [...lines].sort((a, b) => a - b);
  }

  /** The frozen lines, and the drawn ones with a margin. The margin moves in steps, so most scrolling leaves it alone. */
  private runsInView(axis: Axis, drawn: readonly number[]): [number, number][] {
    const ruler = this.geometry[axis];
    const frozen = this.geometry.frozen[axis];
    const runs: [number, number][] = frozen > 0 ? [[0, frozen - 1]] : [];
    if (drawn.length === 0) return runs;
    const step = OVERSCAN[axis] / 2;
    const first = Math.floor(ruler.rankOf(drawn[0]) / step) * step - OVERSCAN[axis];
    const last = Math.ceil(ruler.rankOf(drawn[drawn.length - 1]) / step) * step + OVERSCAN[axis];
    for (
      let rank = Math.max(ruler.rankOf(frozen), first);
      rank <= Math.min(last, ruler.rankOf(ruler.count) - 1);
      rank++
    ) {
      const line = ruler.withRank(rank);
      const run = runs.at(-1);
      // A few hidden lines are taken along, since a merged block may start in one.
      if (run && line - run[1] <= OVERSCAN[axis]) run[1] = line;
      else runs.push([line, line]);
    }
    return runs;
  }
}
