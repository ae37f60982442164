import { extentOf, GRID_SIZE, positionOf, type Area, type Axis } from '../../editing/area';
import { lineLooks } from '../../editing/lines';
import { formatAddress } from '../../engine/language/address';
import type { SheetData } from '../../engine/workbook/data';
import { hiddenRuns, runsWithout, type Run } from '../../engine/workbook/sheet/hidden-lines';
import type { Anchor } from '../../engine/workbook/sheet/places';
import { standardHeight } from '../display/row-fit';
import type { Box, SheetGeometry } from '../kit/over-sheet';
import { grownWidths, standardWidth } from './column-widths';
import { fittedHeights } from './row-heights';
import { Ruler } from './ruler';
import type { Scene } from './scene';

/** A line that is not hidden can be seen, and its edge dragged. */
export const THINNEST = 2;

function rulerOf({ data, zoom, peeked }: Scene, axis: Axis): Ruler {
  const zoomed = (size: number): number => Math.max(THINNEST, Math.round(size * zoom));
  const sizes = new Map<number, number>();
  for (const [index, size] of axis === 'row' ? fittedHeights(data) : grownWidths(data)) sizes.set(index, zoomed(size));
  for (const { index, size } of lineLooks(data, axis)) if (size !== undefined) sizes.set(index, zoomed(size));
  const line = peeked[axis];
  const hidden: readonly Run[] = hiddenRuns(data, axis);
  const standard = axis === 'row' ? standardHeight(data.defaults) : standardWidth(data);
  return new Ruler(
    GRID_SIZE[axis],
    zoomed(standard),
    sizes,
    line === undefined ? hidden : runsWithout(hidden, [line, line]),
  );
}

/** Where everything on a sheet lies, in whole pixels of the screen. */
export class Geometry implements SheetGeometry {
  readonly sheet: number;
  readonly data: SheetData;
  readonly zoom: number;
  readonly hasGridlines: boolean;
  readonly row: Ruler;
  readonly col: Ruler;
  /** How many lines are frozen. */
  readonly frozen: Record<Axis, number>;

  constructor(scene: Scene) {
    ({ sheet: this.sheet, data: this.data, zoom: this.zoom } = scene);
    this.hasGridlines = scene.data.gridlines !== false;
    this.row = rulerOf(scene, 'row');
    this.col = rulerOf(scene, 'col');
    this.frozen = { row: scene.data.frozen?.rows ?? 0, col: scene.data.frozen?.columns ?? 0 };
  }

  boxOf(area: Area): Box {
    const [left, top] = [this.col.offsetOf(area.left), this.row.offsetOf(area.top)];
    return {
      left,
      top,
      width: this.col.lengthOf(area.left, area.right),
      height: this.row.lengthOf(area.top, area.bottom),
    };
  }

  /** Before zoom, which is how a cell's content is measured. */
  lengthOf(area: Area, axis: Axis): number {
    return this[axis].lengthOf(...extentOf(area, axis)) / this.zoom;
  }

  frozenLength(axis: Axis): number {
    return this[axis].offsetOf(this.frozen[axis]);
  }

  boxOfAnchor({ cell, x, y, width, height }: Anchor): Box {
    const { row, col } = positionOf(cell);
    const { zoom } = this;
    return {
      left: this.col.offsetOf(col) + x * zoom,
      top: this.row.offsetOf(row) + y * zoom,
      width: width * zoom,
      height: height * zoom,
    };
  }

  anchorOf({ left, top, width, height }: Box): Anchor {
    const [row, col] = [this.row.lineAt(top), this.col.lineAt(left)];
    const unzoomed = (length: number): number => Math.max(0, Math.round(length / this.zoom));
    return {
      cell: formatAddress(row, col),
      x: unzoomed(left - this.col.offsetOf(col)),
      y: unzoomed(top - this.row.offsetOf(row)),
      width: unzoomed(width),
      height: unzoomed(height),
    };
  }
}
