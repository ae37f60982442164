import { columnLetters, formatAddress, MAX_COLUMNS, MAX_ROWS, parseAddress } from '../../language/address';
import type { SheetData } from '../../workbook/data';
import type { FormatRule, ScalePoint } from '../../workbook/sheet/conditional-format';
import { mediaOf } from '../../workbook/sheet/image';
import { contains, type Anchor, type Bounds } from '../../workbook/sheet/places';
import type { PrintSetup } from '../../workbook/sheet/print-setup';
import type { CellStyle, TextRun } from '../../workbook/sheet/style';
import { MovingFormula } from './excel-syntax';
import { formatBounds, Geometry } from './geometry';
import { damaged, offTheGrid } from './refusals';
import { said } from './said';
import { SheetStyles } from './sheet-styles';
import type { WorkbookDraft } from './workbook-draft';

/** How far past the last cell the rows and columns keep their sizes and styles. */
const MARGIN = { row: 200, col: 52 };

const SHORTEST = /^(-?[1-9]\d*|0|-0(?=\.))(\.\d*[1-9])?$/;

export type SourceValue = number | boolean | string | { readonly error: string };

export interface RichText {
  readonly text: string;
  readonly runs?: readonly TextRun[];
}

export interface SourceCell {
  readonly row: number;
  readonly col: number;
  /** What the other program last worked out. */
  value?: SourceValue;
}

export interface SourceFormula extends SourceCell {
  /** In Excel's syntax, with no `=`. */
  text: string;
  array?: SourceArray;
}

export interface SourceArray {
  readonly bounds: Bounds;
  /** A `fixed` array fills its range, and a `spill` takes the room that it needs. A `table` is a what-if table. */
  readonly kind: 'fixed' | 'spill' | 'table';
  /** All but the first. */
  readonly cells: SourceCell[];
}

function cornerOf(ranges: readonly Bounds[]): Pick<Bounds, 'top' | 'left'> {
  const least = (side: keyof Bounds): number => ranges.reduce((low, range) => Math.min(low, range[side]), Infinity);
  return { top: least('top'), left: least('left') };
}

/** One sheet as its reader hands it over. Cells come row by row. */
export class SheetDraft {
  readonly data: SheetData;
  readonly formulas: SourceFormula[] = [];
  /** The entries of text that could be taken for something else. */
  readonly doubtfulTexts: Record<string, string> = {};
  readonly geometry = new Geometry();
  readonly styles = new SheetStyles();
  private readonly last = { row: 0, col: 0 };
  private readonly letters: string[] = [];
  private openArrays: SourceArray[] = [];
  private readonly mediaKeys = new Map<Uint8Array, string>();

  constructor(
    name: string,
    readonly book: WorkbookDraft,
  ) {
    this.data = { name, cells: {} };
  }

  /** The last row and column that are worth a size or a style. */
  get reach(): { row: number; col: number } {
    const { row, col } = this.last;
    return { row: Math.min(row + MARGIN.row, MAX_ROWS - 1), col: Math.min(col + MARGIN.col, MAX_COLUMNS - 1) };
  }

  addValue(
    row: number,
    col: number,
    found: SourceValue | undefined,
    style?: CellStyle,
    runs?: readonly TextRun[],
  ): void {
    const array = this.openArrays.length > 0 ? this.arrayOver(row, col) : undefined;
    if (found === undefined && !array) return this.addBlank(row, col, style);
    const value = this.occupy(row, col, found, style);
    if (array || value === undefined) return void array?.cells.push({ row, col, value });
    const address = formatAddress(row, col);
    const entry = (this.data.cells[address] = this.book.entryOf(value));
    if (typeof value !== 'string') return;
    if (entry !== value || entry.endsWith('-')) this.doubtfulTexts[address] = entry;
    const kept = runs && this.book.styles.runsIn(style, runs);
    if (kept) (this.data.runs ??= {})[address] = kept;
  }

  /** Most cells of a large file are numbers that are written as Leeway would write them. False if this is not one. */
  addAsWritten(row: number, col: number, digits: string, style: CellStyle | undefined): boolean {
    if (digits.length > 15 || !SHORTEST.test(digits) || this.openArrays.length > 0 || this.book.countsFrom1904)
      return false;
    this.occupy(row, col, undefined, style);
    this.data.cells[(this.letters[col] ??= columnLetters(col)) + (row + 1)] = digits;
    return true;
  }

  /** Its entry is written once the whole workbook is known. */
  addFormula(row: number, col: number, text: string, value?: SourceValue, style?: CellStyle): SourceFormula {
    const stored = typeof value === 'number' && !Number.isFinite(value) ? undefined : value;
    const formula = { row, col, text, value: this.occupy(row, col, stored, style), array: undefined };
    this.book.countText(text.length);
    this.formulas.push(formula);
    return formula;
  }

  /** The values that then come for the range's other cells are the formula's results. */
  makeArray(formula: SourceFormula, bounds: Bounds | undefined, kind: SourceArray['kind']): void {
    if (bounds?.top !== formula.row || bounds.left !== formula.col) throw damaged();
    this.book.expectCells((bounds.bottom - bounds.top + 1) * (bounds.right - bounds.left + 1) - 1);
    formula.array = { bounds, kind, cells: [] };
    if (bounds.bottom > bounds.top || bounds.right > bounds.left) this.openArrays.push(formula.array);
  }

  addNote(address: string, text: string): void {
    if (text.trim() === '' || !parseAddress(address)) return;
    const notes = (this.data.notes ??= {});
    const key = address.toUpperCase();
    notes[key] = key in notes ? `${notes[key]}\n${text}` : text;
  }

  addMerge({ top, left, bottom, right }: Bounds): void {
    if (bottom > top || right > left)
      (this.data.merges ??= []).push(`${formatAddress(top, left)}:${formatAddress(bottom, right)}`);
  }

  addImage(anchor: Anchor, bytes: Uint8Array | undefined, description?: string): void {
    if (anchor.width === 0 || anchor.height === 0) return;
    let key = bytes && this.mediaKeys.get(bytes);
    if (!key) {
      const media = bytes && mediaOf(bytes);
      if (!media) return this.book.leaveOut('pictures that are not PNG, JPEG or GIF');
      if (!this.book.takeRoomForMedia(media)) return this.book.leaveOut('pictures beyond 50 MB');
      this.mediaKeys.set(bytes, (key = `image${this.mediaKeys.size + 1}`));
      (this.data.media ??= {})[key] = media;
    }
    (this.data.images ??= []).push({ anchor, media: key, ...(description && { description }) });
  }

  /** Leeway draws no shapes, but what one says may matter. */
  addShape(anchor: Anchor, text: string): void {
    this.book.leaveOut(text.trim() === '' ? 'drawn shapes' : 'text boxes, whose text is kept in notes');
    this.addNote(anchor.cell, text.trim());
  }

  /** The formulas of a format or a list are written for the top left corner of all its ranges, or else for `origin`. */
  addFormat(ranges: readonly Bounds[], rule: Omit<FormatRule, 'range'>, origin = cornerOf(ranges)): void {
    const values = rule.values.map((value) => new MovingFormula(value));
    for (const range of ranges) {
      const moved = values.map((value) => value.movedBy(range.top - origin.top, range.left - origin.left));
      (this.data.conditionalFormats ??= []).push({ ...rule, range: formatBounds(range), values: moved });
    }
  }

  addScale(ranges: readonly Bounds[], scale: ScalePoint[]): void {
    if (scale.some(({ value }) => Number.isNaN(value))) return this.book.leaveOut('colour scales set by formulas');
    for (const range of ranges) (this.data.conditionalFormats ??= []).push({ range: formatBounds(range), scale });
  }

  addDropDown(ranges: readonly Bounds[], choices: readonly string[] | string, origin = cornerOf(ranges)): void {
    for (const range of ranges) {
      const list =
        typeof choices === 'string'
          ? { source: new MovingFormula(choices).movedBy(range.top - origin.top, range.left - origin.left) }
          : { items: choices.map((item) => this.book.entryOfChoice(item)) };
      (this.data.dropDowns ??= []).push({ range: formatBounds(range), ...list });
    }
  }

  /** Adds to the print set-up. What is off, empty or usual is left unsaid. */
  setPrint({ margins, scale, fit, centered, ...rest }: PrintSetup): void {
    const tidy = Object.entries(margins ?? {}).map(([side, mm]) => [side, Number(mm.toFixed(2))]);
    const setup = said({
      ...rest,
      margins: said(Object.fromEntries(tidy) as PrintSetup['margins']),
      ...(fit ? { fit } : scale && scale !== 100 && { scale }),
      centered: said(centered),
    });
    if (setup) this.data.print = { ...this.data.print, ...setup };
  }

  freeze(rows: number, columns: number): void {
    if (rows + columns > 0) this.data.frozen = { rows, columns };
  }

  private addBlank(row: number, col: number, style: CellStyle | undefined): void {
    if (row >= 0 && row < MAX_ROWS && col >= 0 && col < MAX_COLUMNS) this.styles.ofCell(row, col, style, false);
  }

  private occupy(row: number, col: number, value: SourceValue | undefined, style?: CellStyle): SourceValue | undefined {
    if (!(row >= 0 && row < MAX_ROWS && col >= 0 && col < MAX_COLUMNS)) throw offTheGrid();
    this.book.countCell(typeof value === 'string' ? value.length : 0);
    this.styles.ofCell(row, col, style, true);
    if (row > this.last.row) this.last.row = row;
    if (col > this.last.col) this.last.col = col;
    if (typeof value !== 'number') return value;
    if (!Number.isFinite(value)) throw damaged();
    return this.book.countsFrom1904 ? this.book.from1900(value, style) : value;
  }

  private arrayOver(row: number, col: number): SourceArray | undefined {
    if (this.openArrays[0].bounds.bottom < row)
      this.openArrays = this.openArrays.filter(({ bounds }) => bounds.bottom >= row);
    return this.openArrays.find(({ bounds }) => contains(bounds, { row, col }));
  }
}
