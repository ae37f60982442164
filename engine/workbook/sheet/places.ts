/** How a sheet's parts say where they are. */
import { MAX_COLUMNS, MAX_ROWS, parseAddress, parseColumn } from '../../language/address';
import { describe, expecting, shape, size, type Rule } from './rules';

/** Counted from zero, with all four edges inside. */
export interface Bounds {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function contains(
  { top, left, bottom, right }: Readonly<Bounds>,
  { row, col }: { row: number; col: number },
): boolean {
  return row >= top && row <= bottom && col >= left && col <= right;
}

/** Where an object floats. It moves with its cell and keeps its size. All lengths are pixels. */
export interface Anchor {
  /** The address of the cell under its top left corner. */
  cell: string;
  /** From the cell's top left corner. */
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What an edit does to places. Ranges and cells are those of the part's own sheet, and formulas have no `=`. */
export interface Relocation {
  /** Nothing if none of it is left. */
  range(range: string): string | undefined;
  /** If its cell is deleted, it takes the one that closes the gap. */
  anchor(anchor: Anchor): Anchor;
  formula(formula: string): string;
  /** A formula that is written for the top left cell of a range, and filled over the rest. */
  filledFormula(formula: string, range: string): string;
}

function parseCorner(text: string): Bounds | undefined {
  if (/^\d+$/.test(text)) {
    const row = parseAddress(`A${text}`)?.row;
    return row === undefined ? undefined : { top: row, left: 0, bottom: row, right: MAX_COLUMNS - 1 };
  }
  const col = parseColumn(text);
  if (col !== undefined) return { top: 0, left: col, bottom: MAX_ROWS - 1, right: col };
  const cell = parseAddress(text);
  return cell && { top: cell.row, left: cell.col, bottom: cell.row, right: cell.col };
}

const CELLS = /^[A-Z]+\d+(:[A-Z]+\d+)?$/;
const ROWS = /^\d+:\d+$/;
const COLUMNS = /^[A-Z]+:[A-Z]+$/;

/** `B2`, `B2:C5`, `B:C` or `2:5`, in capitals and with no `$`. Nothing if it is malformed or off the grid. */
export function parseRange(text: string): Bounds | undefined {
  if (!CELLS.test(text) && !ROWS.test(text) && !COLUMNS.test(text)) return undefined;
  const corners = text.split(':').map(parseCorner);
  const [a, b] = [corners[0], corners.at(-1)];
  if (!a || !b) return undefined;
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

function rangeLike(example: string, ...forms: RegExp[]): Rule {
  return (value) =>
    typeof value === 'string' && forms.some((form) => form.test(value)) && parseRange(value)
      ? undefined
      : value === undefined
        ? 'is missing'
        : `${describe(value)} is not a range such as ${example}`;
}

export const rangeProblem = rangeLike('B2:C5', CELLS, ROWS, COLUMNS);
export const cornersProblem = rangeLike('A1:D1', /^[A-Z]+\d+:[A-Z]+\d+$/);
export const rowsProblem = rangeLike('2:5', ROWS);
export const columnsProblem = rangeLike('B:C', COLUMNS);
export const linesProblem = rangeLike('2:2 or B:B', ROWS, COLUMNS);

export function addressProblem(key: string): string | undefined {
  if (!/^[A-Z]+[1-9]\d*$/.test(key)) return 'is not a cell address';
  return parseAddress(key) ? undefined : 'is outside the grid, whose limit is XFD1048576';
}

export function columnProblem(key: string): string | undefined {
  return /^[A-Z]{1,3}$/.test(key) && parseColumn(key) !== undefined ? undefined : 'is not a column from A to XFD';
}

export function rowProblem(key: string): string | undefined {
  return /^[1-9]\d*$/.test(key) && Number(key) <= MAX_ROWS ? undefined : `is not a row from 1 to ${MAX_ROWS}`;
}

export const anchorProblem = shape({
  cell: expecting('a cell address', (value) => typeof value === 'string' && !addressProblem(value)),
  x: size,
  y: size,
  width: size,
  height: size,
});

export function followRanges(ranges: readonly string[], to: Relocation): string[] {
  return ranges.flatMap((range) => to.range(range) ?? []);
}
