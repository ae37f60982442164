import { asTextEntry, parseEntry } from '../engine/language/entry';
import type { CellRef } from '../engine/workbook/data';
import { EditError } from '../engine/workbook/document/edit-error';
import { MAX_FILE_BYTES } from '../engine/workbook/document/limits';
import { areaBetween, cellCount, covers, lengthOf, sameArea, topLeft, union } from './area';
import type { Area } from './area';
import { contentOf, type CellChange } from './cells';
import { formatsOf, inheritedStyles, type ClipFormats } from './clip-formats';
import { mergesOf } from './merges';
import type { SheetCursor } from './sheet-cursor';

/** Cells as they were when cut or copied. */
export interface Clip {
  sheet: number;
  area: Area;
  cut: boolean;
  content: CellChange[];
  merges: Area[];
  formats?: ClipFormats;
  /** Tab-separated, as other spreadsheets read it. */
  text: string;
}

type Shown = (cell: CellRef) => string | undefined;

export function clipOf(cursor: SheetCursor, cut: boolean, shown?: Shown): Clip {
  const { sheet } = cursor;
  const { area } = cursor.selection;
  const content = contentOf(cursor.document.data, sheet, area).concat(inheritedStyles(cursor.sheetData, sheet, area));
  const merges = mergesOf(cursor.sheetData).filter((merge) => covers(area, merge));
  return {
    sheet,
    area,
    cut,
    content,
    merges,
    formats: formatsOf(cursor.sheetData, area),
    text: tabSeparated(content, area, !sameArea(area, cursor.bounded(area)), shown),
  };
}

/** Clipboards are free with line ends. */
export function isTextOf(clip: Clip, text: string): boolean {
  const plain = (lines: string): string => lines.replaceAll('\r\n', '\n').replace(/\n$/, '');
  return plain(clip.text) === plain(text);
}

function tabSeparated(content: readonly CellChange[], selected: Area, isEndless: boolean, shown?: Shown): string {
  const entries = content.filter((cell) => cell.kind === 'entry');
  const filled = entries.reduce((hull, cell) => union(hull, areaBetween(cell)), areaBetween(topLeft(selected)));
  const area = isEndless ? filled : selected;
  if (cellCount(area) > MAX_FILE_BYTES / 10) throw new EditError('The selection is too large to copy.');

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
  if (meaning.kind === 'text') return FORMULA_LIKE.test(meaning.text) ? `'${meaning.text}` : asTextEntry(meaning.text);
  // Excel would work out `-5 +0.2/-0.1`. After a space it is text there, and the same input here.
  return FORMULA_LIKE.test(entry) ? ` ${entry}` : entry;
}

function resultField(formula: string, result: string | undefined): string {
  if (result === undefined) return formula;
  return FORMULA_LIKE.test(result) && !PLAIN_NUMBER.test(result) ? `'${result}` : result;
}

function quoted(field: string): string {
  return /[\t\r\n"]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
}
