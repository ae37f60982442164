import { areaBetween, lengthOf, topLeft, type Position } from '../../editing/area';
import { formatAddress } from '../../engine/language/address';
import { runsAt } from '../../engine/workbook/sheet/cell-style';
import { cellClasses, cellCss } from '../display/cell-css';
import type { CellView, Needs } from '../display/cell-layout';
import { labelWidth } from '../display/cell-text';
import { faceOf } from '../display/faces';
import { paintResult } from '../display/paint-cell';
import type { ShownResult } from '../engine/mirror';
import { pivotOf } from './column-widths';
import { edgesCss } from './edges';
import { markPieces } from './marks';
import { blockCss, hostOf, spillCss } from './overflow';
import { frozenEdges, setClass, type Frame, type Painter } from './painter';
import type { Write } from './write-budget';

const LOOK_KEYS = ['entry', 'style', 'runs', 'defaults', 'isLocked', 'display', 'width', 'pivot'] as const;
/** A result that an edit has moved may wait this long for its turn, before the sheet is veiled. */
const LAG_MS = 50;

export class CellPainter implements Painter {
  readonly element = document.createElement('div');
  needs: Needs | undefined;
  isOutdated = false;
  private readonly content = this.element.appendChild(document.createElement('div'));
  private edges: HTMLElement | undefined;
  private markElements: HTMLElement[] = [];
  private readonly address: string;
  private view: CellView | undefined;
  /** The width of its text, if it shows text on one level line. */
  private textWidth = 0;
  private dress: Pick<CellView, 'style' | 'defaults'> & { height?: number; classes?: string } = {};
  private readonly written = { content: '', edges: '', marks: '' };

  constructor(
    readonly row: number,
    readonly col: number,
  ) {
    this.address = formatAddress(row, col);
    this.element.dataset.cell = this.address;
    this.content.className = 'cell-content';
  }

  paint(frame: Frame): void {
    const { scene, geometry } = frame;
    const merge = scene.mergeAt(this);
    const host = merge && hostOf(frame, merge);
    const isCovered = host !== undefined && (host.row !== this.row || host.col !== this.col);
    const area = merge ?? areaBetween(this);
    const view = viewOf(frame, topLeft(area), geometry.lengthOf(area, 'col'), isCovered);
    const height = geometry.lengthOf(area, 'row');
    const isWide = lengthOf(area, 'col') > 1;
    if (!isWide) view.pivot = pivotOf(scene.data, this.col);
    this.show(view, frame);
    if (isWide) this.needs = undefined;
    this.wear(view, height);

    const { style, entry, width } = view;
    let className = `cell${this.dress.classes}${frozenEdges(geometry, this)}`;
    let box = '';
    if (merge) {
      if (!isCovered) box = blockCss(frame, merge, this);
      className += isCovered ? ' covered' : ' merged';
      if (this.row < merge.bottom) className += ' open-below';
      if (this.col < merge.right) className += ' open-right';
    } else if (this.textWidth > width) {
      box = spillCss(frame, this, style, this.textWidth - width);
      className += ' spilling';
    } else if (entry && (style?.wrap || style?.rotation || view.runs || height <= faceOf(style, view.defaults).size)) {
      className += ' clipped';
    }
    if (scene.data.notes?.[this.address] !== undefined) className += ' noted';
    setClass(this.element, className);
    if (box !== this.written.content) this.content.style.cssText = this.written.content = box;
    this.drawEdges(scene.hasStyles ? edgesCss(frame, this) : '');
    this.mark(markPieces(scene.marks, this.row, this.col));
  }

  private show(view: CellView, frame: Frame): void {
    const last = this.view;
    const { result } = view;
    this.isOutdated = false;
    const isSameLook = last !== undefined && LOOK_KEYS.every((key) => last[key] === view[key]);
    // A stale result is the old one. The sheet is veiled as a whole, which spares painting every cell twice more.
    if (isSameLook && (result === last.result || (result?.stale && last.result))) return;
    const write = writeOf(last?.result, result);
    if (view.entry !== '' && !frame.mayWrite(write)) {
      const isOverdue = write === 'moved' && performance.now() - (result?.movedAt ?? 0) > LAG_MS;
      this.isOutdated = isOverdue || (last !== undefined && last.entry !== view.entry);
      return;
    }
    this.view = view;
    const needs = paintResult(this.content, view);
    this.needs = result?.stale ? undefined : needs;
    const isLabel =
      this.content.firstElementChild?.classList.contains('text') && !view.style?.wrap && !view.style?.rotation;
    this.textWidth = isLabel ? labelWidth(this.content.textContent, view) : 0;
  }

  private wear({ style, defaults }: CellView, height: number): void {
    const { dress } = this;
    if (dress.style === style && dress.defaults === defaults && dress.height === height) return;
    this.dress = { style, defaults, height, classes: cellClasses(style) };
    this.element.style.cssText = cellCss(style, defaults, height);
  }

  private drawEdges(css: string): void {
    if (css === this.written.edges) return;
    if (!this.edges) {
      this.edges = document.createElement('div');
      this.edges.className = 'cell-edges';
      this.content.after(this.edges);
    }
    this.edges.style.cssText = this.written.edges = css;
  }

  private mark(pieces: readonly string[]): void {
    if (pieces.join() === this.written.marks) return;
    this.written.marks = pieces.join();
    for (const element of this.markElements) element.remove();
    this.markElements = pieces.map((className) => Object.assign(document.createElement('div'), { className }));
    this.element.append(...this.markElements);
  }
}

function writeOf(before: ShownResult | undefined, after: ShownResult | undefined): Write {
  if (!before || !after) return 'anew';
  return after.movedAt === before.movedAt ? 'again' : 'moved';
}

/** A covered cell has its block's fill, and shows nothing. */
function viewOf({ scene }: Frame, { row, col }: Position, width: number, isCovered: boolean): CellView {
  const { data, sheet, display } = scene;
  const style = scene.styleAt(row, col);
  if (isCovered) return { entry: '', result: undefined, style, width };
  const address = formatAddress(row, col);
  return {
    entry: data.cells[address] ?? '',
    result: scene.resultAt({ sheet, row, col }),
    style,
    runs: runsAt(data, address),
    defaults: data.defaults,
    isLocked: data.locked?.[address],
    display,
    width,
  };
}
