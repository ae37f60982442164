/** Cells as tab-separated text, which other spreadsheets read. Text is written so that it stays text there. */
import { asTextEntry, parseEntry } from '../engine/language/entry';
import type { CellRef } from '../engine/workbook/data';
import { EditError } from '../engine/workbook/document/edit-error';
import { MAX_FILE_BYTES } from '../engine/workbook/document/limits';
import type { Decimals } from '../engine/workbook/excerpts/decimals';
import { areaBetween, cellCount, lengthOf, topLeft, union, type Area, type Position } from './area';
import type { CellChange } from './cells';

const TOO_LARGE = 'The selection is too large to copy.';

/** A formula's result as text, where it is at hand. */
export type Shown = (cell: CellRef) => string | undefined;

export function tabSeparated(
  content: readonly CellChange[],
  selected: Area,
  isEndless: boolean,
  shown?: Shown,
): string {
  const entries = content.filter((cell) => cell.kind === 'entry');
  const filled = entries.reduce((hull, cell) => union(hull, areaBetween(cell)), areaBetween(topLeft(selected)));
  const area = isEndless ? filled : selected;
  if (cellCount(area) > MAX_FILE_BYTES / 10) throw new EditError(TOO_LARGE);

  const rows = new Array<string[] | undefined>(lengthOf(area, 'row'));
  const blankRow = new Array<string>(lengthOf(area, 'col')).fill('');
  for (const { sheet, row, col, entry } of entries) {
    const field = entry.startsWith('=') ? resultField(entry, shown?.({ sheet, row, col })) : entryField(entry);
    (rows[row - area.top] ??= [...blankRow])[col - area.left] = quoted(field);
  }
  const blankLine = blankRow.join('\t');
  return Array.from(rows, (fields) => fields?.join('\t') ?? blankLine).join('\n');
}

/** What Excel and its kin would take for a formula. */
const FORMULA_LIKE = /^\s*[=+\-@]/;
const PLAIN_NUMBER = /^[+-]?[\d.]+(e[+-]?\d+)?%?$/i;

function entryField(entry: string): string {
  if (PLAIN_NUMBER.test(entry)) return entry;
  const meaning = parseEntry(entry);
  if (meaning.kind === 'text') return textField(meaning.text);
  // Excel would work out `-5 +0.2/-0.1`. After a space it is text there, and the same input here.
  return FORMULA_LIKE.test(entry) ? ` ${entry}` : entry;
}

function textField(text: string): string {
  return FORMULA_LIKE.test(text) ? `'${text}` : asTextEntry(text);
}

function resultField(formula: string, result: string | undefined): string {
  if (result === undefined) return formula;
  return FORMULA_LIKE.test(result) && !PLAIN_NUMBER.test(result) ? `'${result}` : result;
}

function quoted(field: string): string {
  return /[\t\r\n"]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
}

/**
 * Each column that has a number becomes three: low, nominal and high, with a fourth for the unit if it needs one. Text
 * keeps its place, so a table can be copied with its labels.
 */
export function limitsTable(area: Area, cells: readonly (Position & { value: Decimals | string })[]): string {
  if (cellCount(area) > MAX_FILE_BYTES / 40) throw new EditError(TOO_LARGE);
  const widths = new Array<number>(lengthOf(area, 'col')).fill(1);
  const rows = Array.from({ length: lengthOf(area, 'row') }, (): string[][] => []);
  for (const { row, col, value } of cells) {
    const fields =
      typeof value === 'string' ? [/^(TRUE|FALSE)$/.test(value) ? value : textField(value)] : limitFields(value);
    rows[row - area.top][col - area.left] = fields;
    widths[col - area.left] = Math.max(widths[col - area.left], fields.length);
  }
  const line = (row: string[][]): string[] =>
    widths.flatMap((width, col) => Array.from({ length: width }, (_, part) => quoted(row[col]?.[part] ?? '')));
  return rows.map((row) => line(row).join('\t')).join('\n');
}

/** A blank would count as zero, so a number that is missing is said in words. */
function limitFields({ lo, nominal, hi, unit }: Decimals): string[] {
  const numbers = [lo, nominal, hi].map((x) =>
    x === undefined ? 'none' : Number.isFinite(x) ? String(x) : 'no limit',
  );
  return unit ? [...numbers, unit] : numbers;
}
