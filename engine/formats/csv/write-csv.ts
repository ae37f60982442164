import Papa from 'papaparse';
import { asTextEntry, parseEntry } from '../../language/entry';
import { replaceTokens } from '../../language/rewrite';
import { tokenize } from '../../language/tokens';
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { findFunction } from '../../workbook/functions/catalogue';
import { resultsTable, type Field } from '../results-table';

const DEEPEST_NAMES = 8;

/** Spreadsheets run a field that starts with one of these. */
const asInert = (text: string): string => (/^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text);

/** Unless it is quoted, a reader that guesses the delimiter may cut such a field in two. */
const mayBeSplit = (field: unknown): boolean => typeof field === 'string' && /[;\t|]/.test(field);

/** The mark tells Excel that the file is UTF-8, without which ± is garbled. */
const encode = (rows: readonly Field[][]): Uint8Array =>
  new TextEncoder().encode(`\ufeff${Papa.unparse([...rows], { quotes: mayBeSplit })}\r\n`);

/** A CSV file has no names, and only one sheet. */
function standingAlone(engine: Engine, formula: string, sheet: number, depth = 0): string {
  const { references, sheets } = engine.model;
  const own = `${sheets[sheet].name}!`.toLowerCase();
  return replaceTokens(formula, (token) => {
    const typed = formula.slice(token.start, token.end);
    if (token.kind === 'reference')
      return `${token.reference.sheet}!`.toLowerCase() === own ? typed.slice(typed.lastIndexOf('!') + 1) : undefined;
    const definition =
      token.kind === 'name' &&
      depth < DEEPEST_NAMES &&
      references.nameTable.find(token.name, references.sheetOf(token, sheets[sheet])?.index ?? sheet);
    if (!definition || !definition.meaning) return undefined;
    const meaning = standingAlone(engine, `=${definition.text.replace(/^=/, '')}`, sheet, depth + 1).slice(1);
    return ['cell', 'range'].includes(definition.meaning.kind) ? meaning : `(${meaning})`;
  });
}

/** Leeway shows a link's text, but never follows it. */
const isForeignFunction = (name: string): boolean => name === 'HYPERLINK' || !findFunction(name);

function fieldOf(engine: Engine, cell: CellRef): string {
  const typed = engine.entryOf(cell);
  const entry = parseEntry(typed);
  if (entry.kind === 'text')
    return asTextEntry(entry.text) === entry.text ? asInert(entry.text) : asTextEntry(entry.text);
  // What Leeway cannot run is not handed to another program to run.
  const isForeign =
    entry.kind === 'invalid' ||
    tokenize(typed).some((token) => token.kind === 'function' && isForeignFunction(token.name));
  if (isForeign) return asInert(typed);
  return entry.kind === 'formula' ? standingAlone(engine, typed, cell.sheet) : typed;
}

/** One sheet's entries in their places, so that it opens again as the same model. */
export function writeSheetCsv(engine: Engine, sheet: number): Uint8Array {
  const cells = engine.filledCells().filter((cell) => cell.sheet === sheet);
  const width = cells.reduce((widest, { col }) => Math.max(widest, col + 1), 1);
  const rows = Array.from({ length: (cells.at(-1)?.row ?? -1) + 1 }, (): string[] => []);
  for (const cell of cells) {
    if (rows[cell.row].length === 0) rows[cell.row] = new Array<string>(width).fill('');
    rows[cell.row][cell.col] = fieldOf(engine, cell);
  }
  return encode(rows);
}

export function writeResultsCsv(engine: Engine): Uint8Array {
  return encode(
    resultsTable(engine).map((row) => row.map((field) => (typeof field === 'string' ? asInert(field) : field))),
  );
}
