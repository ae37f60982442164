import { columnLetters, MAX_COLUMNS, MAX_ROWS, parseAddress } from '../../../language/address';
import { styleAt } from '../../../workbook/sheet/cell-style';
import { parseRange, type Bounds } from '../../../workbook/sheet/places';
import type { SheetContext } from './context';
import { baseFontOf } from './styles';

/** Of a digit in Excel's usual font. */
const DIGIT = 7;
const USUAL_WIDTH = 64;
export const USUAL_HEIGHT = 20;
/** In digits, for a column that has not been set by hand. */
const FITTED = { least: 10, ofNumber: 12, most: 40 };

export const boundsOf = (ranges: readonly string[] = []): Bounds[] =>
  ranges.flatMap((range) => parseRange(range) ?? []);

/** Roughly, in pixels, for a size in points. */
export const textWidth = (text: string, size: number): number => 0.62 * size * text.length;

/** Text with nothing on its right runs on, and needs no room. */
function fittedWidths({ cells, data }: SheetContext): Map<number, number> {
  const widths = new Map<number, number>();
  for (const [{ sheet, row, col }, { value, unit = '' }] of cells) {
    const isHemmedIn = sheet.cellAt(row, col + 1)?.isFilled && !styleAt(data, row, col)?.wrap;
    const wanted = typeof value === 'string' ? (isHemmedIn ? value.length : 0) : FITTED.ofNumber + unit.length;
    widths.set(col, Math.max(widths.get(col) ?? DIGIT * FITTED.least, DIGIT * Math.min(FITTED.most, wanted + 1)));
  }
  return widths;
}

/** Where a sheet's columns will lie in Excel, in pixels. */
export class Columns {
  readonly hidden: readonly Bounds[];
  readonly usualWidth: number;
  private readonly fitted: ReadonlyMap<number, number>;
  private readonly edges = [0];

  constructor(private readonly context: SheetContext) {
    const { hiddenColumns, defaults } = context.data;
    this.hidden = boundsOf(hiddenColumns);
    this.usualWidth = defaults?.width ?? USUAL_WIDTH;
    this.fitted = defaults?.width === undefined ? fittedWidths(context) : new Map();
  }

  /** Nothing if it is the usual one. */
  ownWidth(col: number): number | undefined {
    return this.context.data.widths?.[columnLetters(col)] ?? this.fitted.get(col);
  }

  isHidden(col: number): boolean {
    return this.hidden.some(({ left, right }) => left <= col && col <= right);
  }

  leftEdge(col: number): number {
    for (let last = this.edges.length - 1; last < col; last++)
      this.edges.push(this.edges[last] + (this.isHidden(last) ? 0 : (this.ownWidth(last) ?? this.usualWidth)));
    return this.edges[col];
  }

  /** The cells under each image and chart. Rows that grow to fit their text are taken at their usual height. */
  covered(): Bounds[] {
    const { images = [], charts = [], heights, defaults } = this.context.data;
    return [...images, ...charts].map(({ anchor: { cell, x, y, width, height } }) => {
      const { row: top = 0, col: left = 0 } = parseAddress(cell) ?? {};
      let [bottom, right] = [top, left];
      while (right < MAX_COLUMNS - 1 && this.leftEdge(right + 1) < this.leftEdge(left) + x + width) right++;
      const heightOf = (row: number): number => heights?.[row + 1] ?? defaults?.height ?? USUAL_HEIGHT;
      for (let reached = heightOf(top); bottom < MAX_ROWS - 1 && reached < y + height;) reached += heightOf(++bottom);
      return { top, left, bottom, right };
    });
  }

  /** How far right the sheet's own cells and pictures reach, with text that runs on. */
  reach(): number {
    const { cells, data } = this.context;
    const usualSize = baseFontOf(data.defaults).size;
    return cells.reduce(
      (most, [{ sheet, row, col }, { value }]) => {
        const style = styleAt(data, row, col);
        const runsOn =
          typeof value === 'string' &&
          !style?.wrap &&
          (style?.align ?? 'left') === 'left' &&
          !sheet.cellAt(row, col + 1)?.isFilled;
        const end = runsOn ? this.leftEdge(col) + textWidth(value, style?.size ?? usualSize) : 0;
        return Math.max(most, end, this.leftEdge(col + 1));
      },
      Math.max(0, ...this.covered().map(({ right }) => this.leftEdge(right + 1))),
    );
  }
}
