import Papa from 'papaparse';
import { asTextEntry, parseEntry } from '../../language/entry';
import { DEEPEST_NAMES } from '../../language/names';
import { formatReference, replaceTokens, variablesIn } from '../../language/rewrite';
import { tokenize, type Reference } from '../../language/tokens';
import type { CellRef } from '../../workbook/data';
import { sameName } from '../../workbook/document/records';
import type { Engine } from '../../workbook/engine';
import { findFunction } from '../../workbook/functions/catalogue';
import type { References } from '../../workbook/graph/references';
import type { Sheet } from '../../workbook/graph/sheet';
import { resultsTable, type Field } from '../results-table';
import { CSV_SHEET } from './read-csv';

/** Spreadsheets run a field that starts with one of these. */
const asInert = (text: string): string => (/^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text);

/** Unless it is quoted, a reader that guesses the delimiter may cut such a field in two. */
const mayBeSplit = (field: unknown): boolean => typeof field === 'string' && /[;\t|]/.test(field);

/** The mark tells Excel that the file is UTF-8, without which ± is garbled. */
const encode = (rows: readonly Field[][]): Uint8Array =>
  new TextEncoder().encode(`\ufeff${Papa.unparse([...rows], { quotes: mayBeSplit })}\r\n`);

/** One to another sheet stays, and is an error when the file is opened. It must not come to mean the file's own. */
function referenceFrom(home: Sheet, reference: Reference, sheet: string): string {
  if (sameName(sheet, home.name)) return formatReference({ ...reference, sheet: undefined });
  return sameName(sheet, CSV_SHEET) ? '#REF!' : formatReference({ ...reference, sheet });
}

/** A CSV file has no names, and only one sheet. The meaning of `Motor!length` is read in the `scope` of Motor. */
function standingAlone(references: References, formula: string, home: Sheet, scope = home, depth = 0): string {
  const variables = variablesIn(formula);
  return replaceTokens(formula, (token) => {
    if (token.kind === 'reference') return referenceFrom(home, token.reference, token.reference.sheet ?? scope.name);
    if (token.kind !== 'name' || variables.has(token.start)) return undefined;
    const sheet = references.sheetOf(token, scope);
    const definition = sheet && depth < DEEPEST_NAMES && references.nameTable.find(token.name, sheet.index);
    if (!definition || !definition.meaning) return undefined;
    const meaning = standingAlone(references, `=${definition.text.replace(/^=/, '')}`, home, sheet, depth + 1).slice(1);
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
  const { references, sheets } = engine.model;
  const field = entry.kind === 'formula' ? standingAlone(references, typed, sheets[cell.sheet]) : typed;
  // What Leeway cannot run is not handed to another program to run.
  const isForeign =
    entry.kind === 'invalid' ||
    tokenize(field).some((token) => token.kind === 'function' && isForeignFunction(token.name));
  return isForeign ? asInert(typed) : field;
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
