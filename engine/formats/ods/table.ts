import { formatAddress, MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import type { Bounds } from '../../workbook/sheet/places';
import { formatBounds, type Span } from '../foreign/geometry';
import type { SheetDraft } from '../foreign/sheet-draft';
import { isVisible } from '../foreign/style-book';
import type { XmlCursor } from '../foreign/xml-cursor';
import type { XmlElement } from '../foreign/xml-element';
import { countOf, readCell, type OdsCell } from './cell';
import { pixelsOf, type OdsStyles } from './styles';
import { textOf } from './text';

const USUAL = { width: 85, height: 17 };
/** Empty cells that repeat so often stand for whole columns, or whole rows. */
const ENDLESS = { rows: 1000, columns: 200 };
const MOST_EMPTY_CELLS = 2_000_000;

export interface Drawn {
  readonly element: XmlElement;
  readonly row: number;
  readonly col: number;
}

type LineStyle = Pick<Span, 'pixels' | 'isFitted'> & { readonly startsPage: boolean };

/** Reads the rows and columns of one sheet, and keeps the rest for when the workbook's names are known. */
export class TableReader {
  /** The table's own element, with what it holds but for rows and columns. */
  readonly root: XmlElement;
  readonly drawn: Drawn[] = [];
  /** The ranges that have each validation, by its name. */
  readonly validated = new Map<string, Bounds[]>();
  private readonly breaks: string[] = [];
  /** By column, the style of the cells that name none. */
  private readonly columnStyles: (string | undefined)[] = [];
  private readonly lineStyles = new Map<string | undefined, LineStyle>();
  private row = 0;
  private emptyCells = 0;

  constructor(
    private readonly xml: XmlCursor,
    readonly sheet: SheetDraft,
    private readonly styles: OdsStyles,
  ) {
    this.root = xml.tag();
    [sheet.geometry.columns.usual, sheet.geometry.rows.usual] = [USUAL.width, USUAL.height];
    this.readGroup();
    sheet.setPrint({ breaks: this.breaks });
  }

  private readGroup(): void {
    const { xml, sheet } = this;
    for (const { depth } = xml; xml.nextChild(depth);) {
      const { name } = xml;
      if (name === 'table-row') this.readRow();
      else if (name === 'table-column') this.readColumn();
      else if (!/^table-(header-)?(row|column)(s|-group)$/.test(name)) this.root.content.push(xml.element());
      else {
        const [top, left] = [this.row, this.columnStyles.length];
        this.readGroup();
        if (name.endsWith('group')) sheet.book.leaveOut('outline groups', 0);
        else if (name === 'table-header-rows') sheet.setPrint({ repeatRows: rowsOf(top, this.row - 1) });
        else if (name === 'table-header-columns')
          sheet.setPrint({ repeatColumns: columnsOf(left, this.columnStyles.length - 1) });
      }
    }
  }

  private readLine(family: 'row' | 'column', first: number, repeats: number): void {
    const { xml, sheet } = this;
    const name = xml.attribute('style-name');
    let style = this.lineStyles.get(family + name);
    if (!style) {
      const property = this.styles.properties(`table-${family}`, name);
      const own = (key: string): string | undefined => property(`table-${family}`, key);
      const pixels = pixelsOf(own('row-height') ?? own('column-width'));
      const isFitted = own('use-optimal-row-height') === 'true';
      style = { pixels: pixels && Math.round(pixels), isFitted, startsPage: own('break-before') === 'page' };
      this.lineStyles.set(family + name, style);
    }
    const { pixels, isFitted, startsPage } = style;
    const isHidden = (xml.attribute('visibility') ?? 'visible') !== 'visible';
    sheet.geometry[`${family}s`].add({ first, last: first + repeats - 1, pixels, isFitted, isHidden });
    if (startsPage) this.breaks.push((family === 'row' ? rowsOf : columnsOf)(first, first));
  }

  private readColumn(): void {
    const { xml, columnStyles } = this;
    const [first, repeats] = [columnStyles.length, countOf(xml.attribute('number-columns-repeated'))];
    this.readLine('column', first, repeats);
    columnStyles.length = Math.min(first + repeats, MAX_COLUMNS);
    columnStyles.fill(xml.attribute('default-cell-style-name'), first);
  }

  private readRow(): void {
    const { xml } = this;
    const [top, repeats] = [this.row, countOf(xml.attribute('number-rows-repeated'))];
    const rowStyle = xml.attribute('default-cell-style-name');
    this.readLine('row', top, repeats);
    const empties: [Bounds, string | undefined][] = [];
    let left = 0;
    for (const { depth } = xml; xml.nextChild(depth);) {
      const cell = readCell(xml, this.styles);
      const bounds = { top, left, bottom: top + repeats - 1, right: left + cell.repeats - 1 };
      const isEmpty = cell.value === undefined && cell.formula === undefined;
      if (isEmpty) empties.push([clipped(bounds), cell.styleName ?? rowStyle]);
      else this.addFilled(bounds, cell, cell.styleName ?? rowStyle);
      if (cell.merge ?? cell.extras ?? cell.listName) this.addExtras(clipped(bounds), cell);
      left += cell.repeats;
    }
    this.addEmpties(empties);
    this.row += repeats;
  }

  private addFilled({ top, left, bottom, right }: Bounds, cell: OdsCell, styleName: string | undefined): void {
    const { sheet } = this;
    sheet.book.expectCells((bottom - top + 1) * (right - left + 1));
    for (let col = left; col <= right; col++) {
      const style = this.styles.ofCell(styleName ?? this.columnStyles[col]);
      for (let row = top; row <= bottom; row++) {
        if (cell.formula === undefined) sheet.addValue(row, col, cell.value, style, cell.runs);
        else {
          const formula = sheet.addFormula(row, col, cell.formula, cell.value, style);
          if (cell.matrix) sheet.makeArray(formula, boundsFrom(row, col, cell.matrix), 'fixed');
        }
      }
    }
  }

  /** The file says nothing of whole rows and columns but by repeating their empty cells. */
  private addEmpties(stretches: readonly [bounds: Bounds, styleName: string | undefined][]): void {
    const { sheet, styles, columnStyles } = this;
    const [last, lastName] = stretches.at(-1) ?? [];
    if (!last) return;
    const { top, bottom } = last;
    const isTall = bottom - top >= ENDLESS.rows;
    const ofRest = styles.ofCell(lastName ?? columnStyles[last.right]);
    const ofRow = !isTall && last.right - last.left >= ENDLESS.columns && isVisible(ofRest) ? ofRest : undefined;
    if (ofRow) sheet.styles.ofRows(top, bottom, ofRow);
    const reach = sheet.reach.col;
    for (const [{ left, right }, name] of stretches) {
      for (let col = left; col <= Math.min(right, reach); col++) {
        const style = styles.ofCell(name ?? columnStyles[col]);
        const shows = ofRow ? style !== ofRow : isVisible(style) || isVisible(styles.ofCell(columnStyles[col]));
        if (isTall && style) sheet.styles.ofColumns(col, col, style);
        for (let row = top; shows && !isTall && row <= bottom && this.emptyCells++ < MOST_EMPTY_CELLS; row++)
          sheet.addValue(row, col, undefined, style);
      }
    }
    if (this.emptyCells > MOST_EMPTY_CELLS) sheet.book.leaveOut('the formats of some cells, for want of room', 0);
  }

  private addExtras(bounds: Bounds, { merge, extras = [], listName }: OdsCell): void {
    const { top: row, left: col } = bounds;
    if (row >= MAX_ROWS || col >= MAX_COLUMNS) return;
    if (merge) {
      for (let top = row; top <= Math.min(bounds.bottom, row + ENDLESS.rows); top++)
        this.sheet.addMerge(clipped(boundsFrom(top, col, merge)));
    }
    for (const element of extras) {
      if (element.name === 'annotation') this.sheet.addNote(formatAddress(row, col), textOf(element.all('p')).text);
      else this.drawn.push({ element, row, col });
    }
    if (listName === undefined) return;
    const ranges = this.validated.get(listName) ?? [];
    this.validated.set(listName, ranges);
    const above = ranges
      .slice(-8)
      .find((each) => each.bottom === row - 1 && each.left === col && each.right === bounds.right);
    if (above) above.bottom = bounds.bottom;
    else ranges.push(bounds);
  }
}

const boundsFrom = (top: number, left: number, [rows, columns]: readonly [number, number]): Bounds => ({
  top,
  left,
  bottom: top + rows - 1,
  right: left + columns - 1,
});

const clipped = ({ top, left, bottom, right }: Bounds): Bounds => ({
  top,
  left,
  bottom: Math.min(bottom, MAX_ROWS - 1),
  right: Math.min(right, MAX_COLUMNS - 1),
});

const rowsOf = (top: number, bottom: number): string => formatBounds({ top, bottom, left: 0, right: MAX_COLUMNS - 1 });
const columnsOf = (left: number, right: number): string => formatBounds({ top: 0, bottom: MAX_ROWS - 1, left, right });
