import Papa from 'papaparse';
import type { Engine } from '../../workbook/engine';
import type { Cell } from '../../workbook/graph/cell';
import type { Losses } from '../losses';
import { resultsTable, type Field } from '../results-table';
import { mendedIn, noteLosses, reopen } from './rehearsal';
import { asError, asInert, fieldOf } from './sheet-fields';

/** Unless it is quoted, a reader that guesses the delimiter may cut such a field in two. */
const mayBeSplit = (field: unknown): boolean => typeof field === 'string' && /[;\t|]/.test(field);

/** The mark tells Excel that the file is UTF-8, without which ± is garbled. */
const encode = (rows: readonly Field[][]): Uint8Array =>
  new TextEncoder().encode(`\ufeff${Papa.unparse([...rows], { quotes: mayBeSplit })}\r\n`);

function inPlaces(cells: readonly Cell[], write: (cell: Cell) => string): string[][] {
  const width = cells.reduce((widest, { col }) => Math.max(widest, col + 1), 1);
  const rows = Array.from({ length: (cells.at(-1)?.row ?? -1) + 1 }, (): string[] => []);
  for (const cell of cells) {
    if (rows[cell.row].length === 0) rows[cell.row] = new Array<string>(width).fill('');
    rows[cell.row][cell.col] = write(cell);
  }
  return rows;
}

/** One sheet's entries in their places. It opens again as the same model, but for what is put in `losses`. */
export function writeSheetCsv(engine: Engine, sheet: number, losses: Losses): Uint8Array {
  const { references } = engine.model;
  const cells = engine.model.filledCells((cell) => cell.sheet.index === sheet);
  const rows = inPlaces(cells, (cell) => fieldOf(references, cell));
  let bytes = encode(rows);
  let copy = reopen(bytes);
  const mended = typeof copy === 'string' ? [] : mendedIn(copy, cells);
  if (mended.length > 0) {
    for (const { row, col, text } of mended) rows[row][col] = asError(text);
    copy = reopen((bytes = encode(rows)));
  }
  if (typeof copy === 'string') losses.add(`Leeway will not open the file. ${copy}`, references.sheets[sheet].name);
  else noteLosses(engine, copy, cells, losses);
  return bytes;
}

export function writeResultsCsv(engine: Engine): Uint8Array {
  return encode(
    resultsTable(engine).map((row) => row.map((field) => (typeof field === 'string' ? asInert(field) : field))),
  );
}
