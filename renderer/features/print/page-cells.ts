/** The cells of one page, drawn by the grid's own painter. */
import { contains, overlaps, type Area, type Position } from '../../../editing/area';
import type { Page, Run } from '../../../engine/formats/pages/paginate';
import type { Size } from '../../../engine/formats/pages/paper';
import { columnLetters } from '../../../engine/language/address';
import { CellPainter } from '../../grid/cell-painter';
import type { Ruler } from '../../grid/ruler';
import type { Picture } from '../../jobs/chart-pictures';
import type { Box } from '../../kit/over-sheet';
import type { PrintedSheet } from './printed-sheet';

/** A border on the edge of a block lies a pixel outside it. */
const BLEED = 1;

export function element(className: string, ...children: (string | Node)[]): HTMLElement {
  const made = Object.assign(document.createElement('div'), { className });
  made.append(...children);
  return made;
}

export function placed<Placed extends HTMLElement>(made: Placed, { left, top, width, height }: Box): Placed {
  made.style.cssText = `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
  return made;
}

function shownIn(ruler: Ruler, [first, last]: Run): number[] {
  const lines: number[] = [];
  for (let line = ruler.beside(first - 1, 1); line <= last; line = ruler.beside(line, 1)) lines.push(line);
  return lines;
}

function blockOf(
  { scene, geometry, runningOn }: PrintedSheet,
  area: Area,
  pictures: readonly Picture[],
  hasGridlines: boolean,
): HTMLElement {
  const origin = geometry.boxOf(area);
  const inBlock = (box: Box): Box => ({
    ...box,
    left: box.left - origin.left + BLEED,
    top: box.top - origin.top + BLEED,
  });
  // The lines just before it draw the borders between, and a label may run in from another page.
  const [rows, columns] = [
    shownIn(geometry.row, [Math.max(0, geometry.row.beside(area.top, -1)), area.bottom]),
    shownIn(geometry.col, [Math.max(0, geometry.col.beside(area.left, -1)), area.right]),
  ];
  const drawn = { ...area, top: rows.at(0) ?? area.top, left: columns.at(0) ?? area.left };
  const cells: Position[] = [
    ...rows.flatMap((row) => columns.map((col) => ({ row, col }))),
    ...runningOn.filter((label) => overlaps(label.area, area) && !contains(drawn, label.at)).map(({ at }) => at),
  ];
  const frame = { scene, geometry, firstDrawn: { row: area.top, col: area.left }, mayWrite: () => true };
  const block = element('printed-block');
  for (const { row, col } of cells) {
    const painter = new CellPainter(row, col);
    painter.paint(frame);
    const cell = painter.element;
    // The window's own cells are found by this.
    cell.removeAttribute('data-cell');
    if (!hasGridlines && !cell.matches('.filled, :has(.result, .cell-edges)')) continue;
    const slot = placed(element('', cell), inBlock(geometry.boxOf({ top: row, left: col, bottom: row, right: col })));
    block.append(slot);
  }
  for (const { anchor, source, description } of pictures) {
    const box = inBlock(geometry.boxOfAnchor(anchor));
    const isOnIt =
      box.left < origin.width &&
      box.top < origin.height &&
      box.left + box.width > BLEED &&
      box.top + box.height > BLEED;
    if (isOnIt) block.append(placed(Object.assign(new Image(), { src: source, alt: description }), box));
  }
  return block;
}

/** Some lines of the sheet, and where they lie on the page. */
interface Stretch {
  readonly run: Run;
  readonly start: number;
  readonly length: number;
  readonly isRepeated: boolean;
}

function stretchesOf(ruler: Ruler, runs: readonly Run[], from: number): Stretch[] {
  const lengths = runs.map((run) => ruler.lengthOf(...run));
  return runs.map((run, i) => ({
    run,
    start: lengths.slice(0, i).reduce((sum, each) => sum + each, from),
    length: lengths[i],
    isRepeated: i < runs.length - 1,
  }));
}

/** Each shown line, with its place on the page. */
function linesOf(ruler: Ruler, stretches: readonly Stretch[]): { line: number; start: number; length: number }[] {
  return stretches.flatMap(({ run, start }) =>
    shownIn(ruler, run).map((line) => ({
      line,
      start: start + ruler.lengthOf(run[0], line - 1),
      length: ruler.sizeOf(line),
    })),
  );
}

/** At full size. `headings` take no room if rows and columns are not labelled. */
export function cellsOf(
  sheet: PrintedSheet,
  page: Page,
  pictures: readonly Picture[],
  { headings, hasGridlines }: { headings: Size; hasGridlines: boolean },
): { element: HTMLElement; size: Size } {
  const { geometry } = sheet;
  const whole = element(hasGridlines ? 'printed-cells' : 'printed-cells no-gridlines');
  const down = stretchesOf(geometry.row, page.rows, headings.height);
  const across = stretchesOf(geometry.col, page.columns, headings.width);
  for (const y of down) {
    for (const x of across) {
      const area = { top: y.run[0], left: x.run[0], bottom: y.run[1], right: x.run[1] };
      // A slice of a chart among the repeated lines would join up with another slice, and mislead.
      const uncut = pictures.filter(({ anchor }) => {
        const { left, top, width, height } = geometry.boxOfAnchor(anchor);
        const isCutBelow = y.isRepeated && top + height > geometry.row.offsetOf(area.bottom + 1);
        return !isCutBelow && !(x.isRepeated && left + width > geometry.col.offsetOf(area.right + 1));
      });
      const box = { left: x.start - BLEED, top: y.start - BLEED, width: x.length + BLEED, height: y.length + BLEED };
      whole.append(placed(blockOf(sheet, area, uncut, hasGridlines), box));
    }
  }
  if (headings.width > 0) {
    const heading = (text: string, box: Box): void => whole.append(placed(element('printed-heading', text), box));
    for (const { line, start, length } of linesOf(geometry.row, down))
      heading(String(line + 1), { left: 0, top: start, width: headings.width, height: length });
    for (const { line, start, length } of linesOf(geometry.col, across))
      heading(columnLetters(line), { left: start, top: 0, width: length, height: headings.height });
  }
  const [height, width] = [down, across].map((all) => all[all.length - 1]).map(({ start, length }) => start + length);
  return { element: whole, size: { width, height } };
}
