import type { SheetData, WorkbookData } from '../data';
import { keysOf } from './key-lists';

export const MAX_FILLED_CELLS = 2_000_000;
export const MAX_FILE_BYTES = 200 * 1024 * 1024;
export const MAX_NESTING = 256;
/** JSON values of every kind. Without this, a file of empty objects could exhaust the heap within the size limit. */
export const MAX_FILE_VALUES = 8_000_000;

/** What some data adds to a file. `bytes` errs on the high side. */
export interface Weight {
  cells: number;
  values: number;
  bytes: number;
}

/** Indentation, separators and line ends around a value that has a line of its own. */
const LAYOUT_BYTES = 16;

/** Adds to the weight (or with `sign` -1 takes from it) the values and bytes of some plain data. */
export function weigh(weight: Weight, value: unknown, sign: 1 | -1): void {
  if (value === undefined) return;
  weight.values += sign;
  weight.bytes += sign * LAYOUT_BYTES;
  if (typeof value !== 'object' || value === null) {
    weight.bytes += sign * jsonBytes(typeof value === 'string' ? value : JSON.stringify(value));
    return;
  }
  for (const key of Object.keys(value)) {
    weight.bytes += sign * jsonBytes(key);
    weigh(weight, (value as Record<string, unknown>)[key], sign);
  }
}

/** All but printable ASCII, and the two characters of it that JSON escapes. */
const NOT_ONE_BYTE = /[^ -~]|["\\]/;

/** Of the text in quotes, as UTF-8; never too few. */
export function jsonBytes(text: string): number {
  let bytes = text.length + 2;
  if (!NOT_ONE_BYTE.test(text)) return bytes;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    // Control characters and lone surrogates are written as \uXXXX.
    if (code < 0x20 || (code >= 0xd800 && code < 0xe000)) bytes += 5;
    else if (code >= 0x800) bytes += 2;
    else if (code >= 0x80 || code === 0x22 || code === 0x5c) bytes += 1;
  }
  return bytes;
}

export function weightOf(data: WorkbookData): Weight {
  const weight = { cells: 0, values: 0, bytes: 0 };
  weigh(weight, { ...data, sheets: [] }, 1);
  for (const sheet of data.sheets) weighSheet(weight, sheet, 1);
  return weight;
}

export function weighSheet(weight: Weight, sheet: SheetData, sign: 1 | -1): void {
  weigh(weight, { ...sheet, cells: {} }, sign);
  const addresses = keysOf(sheet.cells);
  let bytes = 0;
  for (const address of addresses) bytes += LAYOUT_BYTES + address.length + 2 + jsonBytes(sheet.cells[address]);
  weight.cells += sign * addresses.length;
  weight.values += sign * addresses.length;
  weight.bytes += sign * bytes;
}

/** The limit that a weight breaks, as words to follow "has" or "would have". */
export function brokenLimit({ cells = 0, values = 0, bytes = 0 }: Partial<Weight>): string | undefined {
  if (cells > MAX_FILLED_CELLS) return 'more than 2 million filled cells, the limit for a workbook';
  if (bytes > MAX_FILE_BYTES) return 'more than 200 MB of data, the limit for a file';
  if (values > MAX_FILE_VALUES) return 'more than 8 million entries, styles and other values, the limit for a file';
  return undefined;
}
