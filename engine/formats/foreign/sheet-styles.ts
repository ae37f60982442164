import { columnLetters, formatAddress } from '../../language/address';
import type { SheetData } from '../../workbook/data';
import { PLAIN_STYLE, type CellStyle } from '../../workbook/sheet/style';
import { isVisible, type StyleBook } from './style-book';

/** A style that most of a column has, and at least this many of its cells, is said once for the column. */
const LONG_COLUMN = 5000;

type Style = CellStyle | undefined;

interface LineStyle {
  readonly first: number;
  readonly last: number;
  readonly style: Style;
}

/** An empty cell's row is written as its complement. */
interface Column {
  readonly rows: number[];
  readonly styles: Style[];
}

function byLine(spans: readonly LineStyle[], reach: number): Map<number, Style> {
  const styles = new Map<number, Style>();
  let line = 0;
  for (const { first, last, style } of spans.toSorted((a, b) => a.first - b.first))
    for (line = Math.max(line, first); line <= Math.min(last, reach); line++) styles.set(line, style);
  return styles;
}

function commonStyleOf({ styles }: Column): Style {
  if (styles.length < LONG_COLUMN) return undefined;
  const style = styles[styles.length >> 1];
  const count = styles.reduce((sum, each) => sum + Number(each === style), 0);
  return count >= LONG_COLUMN && 2 * count > styles.length ? style : undefined;
}

/** Which style each cell, row and column has. */
export class SheetStyles {
  private readonly cells: (Column | undefined)[] = [];
  private readonly rows: LineStyle[] = [];
  private readonly columns: LineStyle[] = [];

  ofCell(row: number, col: number, style: Style, isFilled: boolean): void {
    const column = (this.cells[col] ??= { rows: [], styles: [] });
    column.rows.push(isFilled ? row : ~row);
    column.styles.push(style);
  }

  ofRows(first: number, last: number, style: Style): void {
    this.rows.push({ first, last, style });
  }

  ofColumns(first: number, last: number, style: Style): void {
    this.columns.push({ first, last, style });
  }

  /** Lines are styled only as far as `reach`, since files style them to the end of the grid. False if room ran out. */
  writeTo(sheet: SheetData, book: StyleBook, reach: { row: number; col: number }): boolean {
    const [rows, columns] = [byLine(this.rows, reach.row), byLine(this.columns, reach.col)];
    this.cells.forEach((column, col) => column && columns.set(col, commonStyleOf(column) ?? columns.get(col)));
    let isWhole = true;
    const put = (key: 'styles' | 'rowStyles' | 'columnStyles', place: string, style: CellStyle): void => {
      if (book.takeRoomFor(style)) (sheet[key] ??= {})[place] = style;
      else isWhole = false;
    };
    for (const [col, style] of columns) if (style) put('columnStyles', columnLetters(col), style);
    for (const [row, style] of rows) {
      if (style ?? sheet.columnStyles) put('rowStyles', String(row + 1), style ?? PLAIN_STYLE);
    }
    this.cells.forEach((column, col) => {
      const ofColumn = columns.get(col);
      column?.styles.forEach((style, i) => {
        const isFilled = column.rows[i] >= 0;
        const row = isFilled ? column.rows[i] : ~column.rows[i];
        const ofLine = rows.size > 0 && rows.has(row) ? rows.get(row) : ofColumn;
        if (style !== ofLine && (isFilled || isVisible(style) || isVisible(ofLine)))
          put('styles', formatAddress(row, col), style ?? PLAIN_STYLE);
      });
    });
    return isWhole;
  }
}
