import type { Position } from '../../editing/area';
import type { Needs } from '../display/cell-layout';
import type { Geometry } from './geometry';
import type { Scene } from './scene';
import type { Write } from './write-budget';

/** What a painter may ask of the frame that it paints in. */
export interface Frame {
  scene: Scene;
  geometry: Geometry;
  /** The first row and column that are drawn, of those that scroll. */
  firstDrawn: Position;
  /** Takes from the frame's allowance of results to write. If none is left, there will be another frame. */
  mayWrite(how: Write): boolean;
}

/** Keeps one element in step with the scene, touching the DOM only where something has changed. */
export interface Painter extends Position {
  readonly element: HTMLElement;
  /** What it asks of its column. */
  readonly needs?: Needs;
  /** It waits its turn to be written, and what it shows meanwhile would mislead. */
  readonly isOutdated?: boolean;
  paint(frame: Frame): void;
}

export function frozenEdges({ frozen, row: rows, col: columns }: Geometry, { row, col }: Position): string {
  return (
    (frozen.row > 0 && row >= 0 && row === rows.beside(frozen.row, -1) ? ' last-frozen-row' : '') +
    (frozen.col > 0 && col >= 0 && col === columns.beside(frozen.col, -1) ? ' last-frozen-column' : '')
  );
}

export function setClass(element: HTMLElement, className: string): void {
  if (element.className !== className) element.className = className;
}
