import { contains, isWholeColumns, isWholeRows, lengthOf, type Area, type Position } from '../../editing/area';
import { entryAt } from '../../editing/cells';
import { columnLetters, formatAddress, MAX_COLUMNS } from '../../engine/language/address';
import type { CellStyle } from '../../engine/workbook/data';
import type { CellView } from '../display/cell-layout';
import { paintResult } from '../display/paint-cell';
import { textWidth } from '../display/text-width';
import { markPieces } from './marks';
import type { Scene } from './scene';
import { HEADING, ROW_HEIGHT } from './virtual-grid';

const FONT_SIZE = 13;
const TEXT_PADDING = 13;

type WidthOf = (col: number) => number;

/** What a painter may ask of the frame that it paints in. */
export interface Frame {
  widthOf: WidthOf;
  /** Takes one from the frame's allowance of results to write. If none is left, there will be another frame. */
  mayWrite: () => boolean;
}

/** Keeps one element in step with the scene, touching the DOM only where something has changed. */
export interface Painter extends Position {
  readonly element: HTMLElement;
  /** The width in which its column would show it in full. */
  readonly wantedWidth?: number;
  paint(scene: Scene, frame: Frame): void;
}

export function createPainter(row: number, col: number): Painter {
  return row === HEADING || col === HEADING ? new HeadingPainter(row, col) : new CellPainter(row, col);
}

/** The width that a cell needs for this text. */
export function labelWidth(text: string, style: CellStyle | undefined): number {
  return Math.ceil(textWidth(text, FONT_SIZE, style?.bold)) + TEXT_PADDING;
}

function frozenEdges({ data }: Scene, { row, col }: Position): string {
  const { rows = 0, columns = 0 } = data.frozen ?? {};
  return (
    (rows > 0 && row === rows - 1 ? ' last-frozen-row' : '') +
    (columns > 0 && col === columns - 1 ? ' last-frozen-column' : '')
  );
}

function setClass(element: HTMLElement, className: string): void {
  if (element.className !== className) element.className = className;
}

class HeadingPainter implements Painter {
  readonly element = document.createElement('div');

  constructor(
    readonly row: number,
    readonly col: number,
  ) {
    if (row !== col) this.element.textContent = row === HEADING ? columnLetters(col) : String(row + 1);
    else {
      const label = this.element.appendChild(document.createElement('span'));
      label.className = 'visually-hidden';
      label.textContent = 'Row';
      this.element.title = 'Select all';
    }
  }

  paint(scene: Scene): void {
    const { row, col } = this;
    const touching = scene.selected.filter((area) =>
      row === HEADING ? area.left <= col && col <= area.right : area.top <= row && row <= area.bottom,
    );
    const state = touching.some(row === HEADING ? isWholeColumns : isWholeRows) ? ' whole' : ' touched';
    setClass(this.element, `heading${touching.length > 0 ? state : ''}${frozenEdges(scene, this)}`);
  }
}

class CellPainter implements Painter {
  readonly element = document.createElement('div');
  wantedWidth = 0;
  private readonly content = this.element.appendChild(document.createElement('div'));
  private readonly address: string;
  private view: CellView | undefined;
  /** The width of its text, if it shows text. */
  private textWidth = 0;
  private size = '';
  private pieces = '';

  constructor(
    readonly row: number,
    readonly col: number,
  ) {
    this.address = formatAddress(row, col);
    this.element.dataset.cell = this.address;
    this.content.className = 'cell-content';
  }

  paint(scene: Scene, { widthOf, mayWrite }: Frame): void {
    const { row, col, address } = this;
    const merge = scene.merges.find((area) => contains(area, this));
    const isCovered = merge !== undefined && (merge.top !== row || merge.left !== col);
    const block = isCovered ? undefined : merge;
    const style = isCovered ? undefined : scene.data.styles?.[address];
    const entry = isCovered ? '' : (scene.data.cells[address] ?? '');
    const result = entry === '' ? undefined : scene.resultAt({ sheet: scene.sheet, row, col });
    const width = block ? blockWidth(block, widthOf) : widthOf(col);
    const isLocked = scene.data.locked?.[address];
    this.show({ entry, result, style, isLocked, display: scene.display, width }, mayWrite);
    if (block && lengthOf(block, 'col') > 1) this.wantedWidth = 0;

    const step = style?.align === 'right' ? -1 : 1;
    const reach = !merge && this.textWidth > width ? this.reach(scene, widthOf, step) : width;
    if (block) this.resize(`width:${width - 1}px;height:${lengthOf(block, 'row') * ROW_HEIGHT - 1}px`);
    else this.resize(reach > width ? `max-width:${reach - 1}px` : '');

    let className = `cell${frozenEdges(scene, this)}`;
    if (merge) className += block ? ' merged' : ' covered';
    if (reach > width) className += step < 0 ? ' spilling leftward' : ' spilling';
    else if (this.textWidth > width) className += ' clipped';
    if (style?.bold) className += ' bold';
    if (style?.italic) className += ' italic';
    if (style?.fill) className += ' filled';
    if (scene.data.notes?.[address] !== undefined) className += ' noted';
    setClass(this.element, className);
    this.mark(markPieces(scene.marks, row, col));
  }

  private show(view: CellView, mayWrite: Frame['mayWrite']): void {
    const last = this.view;
    const isSame =
      last?.entry === view.entry &&
      last.result === view.result &&
      last.style === view.style &&
      last.isLocked === view.isLocked &&
      last.display === view.display &&
      last.width === view.width;
    // Another entry's result must not linger, and a stale one must be marked at once.
    const canWait = view.entry !== '' && (!last || last.entry === view.entry) && !view.result?.stale;
    if (isSame || (canWait && !mayWrite())) return;
    this.view = view;
    if (last?.style?.fill !== view.style?.fill) this.element.style.setProperty('--fill', view.style?.fill ?? null);
    const wanted = paintResult(this.content, view);
    this.wantedWidth = view.result?.stale ? 0 : wanted;
    const isText = this.content.firstElementChild?.classList.contains('text');
    this.textWidth = isText ? labelWidth(this.content.textContent, view.style) : 0;
  }

  /** Its own width and that of the empty neighbours that its text runs over. */
  private reach(scene: Scene, widthOf: WidthOf, step: 1 | -1): number {
    let reach = widthOf(this.col);
    for (let col = this.col + step; reach < this.textWidth && col >= 0 && col < MAX_COLUMNS; col += step) {
      const at = { row: this.row, col };
      if (entryAt(scene.data, at) !== '' || scene.merges.some((area) => contains(area, at))) break;
      reach += widthOf(col);
    }
    return reach;
  }

  private resize(size: string): void {
    if (size !== this.size) this.content.style.cssText = this.size = size;
  }

  private mark(pieces: readonly string[]): void {
    if (pieces.join() === this.pieces) return;
    this.pieces = pieces.join();
    while (this.content.nextSibling) this.content.nextSibling.remove();
    for (const piece of pieces) this.element.appendChild(document.createElement('div')).className = piece;
  }
}

function blockWidth(block: Area, widthOf: WidthOf): number {
  let width = 0;
  for (let col = block.left; col <= block.right; col++) width += widthOf(col);
  return width;
}
