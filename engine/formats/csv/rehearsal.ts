/** A sheet's CSV file is opened again before it is handed over, so that whatever means something else there is named. */
import { isHeld } from '../../language/held';
import { Engine } from '../../workbook/engine';
import { reachedFrom, type Cell } from '../../workbook/graph/cell';
import type { CellResult } from '../../workbook/results';
import { FileError } from '../file-error';
import type { Losses } from '../losses';
import { readCsv } from './read-csv';

const MADE_AN_ERROR = 'It is an error, or could run in another program. It was written behind an error’s code.';
const FROM_OTHER_SHEET = 'It rests on another sheet, which the file does not hold.';
const ON_OTHER_SHEET = 'It says something of the exported sheet, but stands on another, and was left out.';
const DIFFERENT = 'It has another result when the file is opened.';

/** Propagation may stop this share of a range's width apart, for the same model built in another order. */
const STOPPING = 1e-4;

/** The file as Leeway opens it, or why it does not. */
export function reopen(bytes: Uint8Array): Engine | string {
  try {
    return new Engine(readCsv(bytes).data);
  } catch (error) {
    if (error instanceof FileError) return error.message;
    throw error;
  }
}

const twinOf = (copy: Engine, { row, col }: Cell): Cell | undefined => copy.model.sheets[0].cellAt(row, col);

/** The entries that are errors in their own right, and are none in the copy: a name with a tolerance, written out, makes one. */
export function mendedIn(copy: Engine, cells: readonly Cell[]): Cell[] {
  return cells.filter(
    (cell) =>
      !cell.anchor &&
      cell.value.kind === 'error' &&
      cell.value.origin === cell &&
      twinOf(copy, cell)?.value.kind !== 'error',
  );
}

function isSameResult(a: CellResult, b: CellResult | undefined): boolean {
  if (!b || a.error || b.error) return Boolean(a.error && b?.error);
  const width = (a.hi ?? 0) - (a.lo ?? 0);
  const isNear = (x = 0, y = 0): boolean =>
    Object.is(x, y) ||
    Math.abs(x - y) <= 1e-12 * Math.min(Math.abs(x), Math.abs(y)) + (width < Infinity ? STOPPING * width : 0);
  return (
    a.text === b.text && a.unit === b.unit && isNear(a.lo, b.lo) && isNear(a.hi, b.hi) && isNear(a.nominal, b.nominal)
  );
}

/** `cells` are all those of the sheet that `copy` was written from. */
export function noteLosses(engine: Engine, copy: Engine, cells: readonly Cell[], losses: Losses): void {
  const home = cells.at(0)?.sheet;
  const others = engine.model.filledCells((cell) => cell.sheet !== home);
  const dependent = reachedFrom(others);
  const lossOf = (cell: Cell): string | undefined => {
    const twin = twinOf(copy, cell);
    if (twin && isHeld(twin.text)) return MADE_AN_ERROR;
    if (dependent.has(cell)) return FROM_OTHER_SHEET;
    if (cell.entry.kind !== 'formula' && cell.entry.kind !== 'unknown' && !cell.anchor && cell.text === twin?.text)
      return undefined;
    const result = engine.result(cell.ref);
    return !result || isSameResult(result, twin && copy.result(twin.ref)) ? undefined : DIFFERENT;
  };
  for (const cell of cells) {
    const loss = lossOf(cell);
    if (loss) losses.add(loss, engine.keyOf(cell.ref));
  }

  const stating = others.filter(({ notes }) => notes?.assumptions ?? notes?.statement);
  const reading = reachedFrom(stating.length > 0 ? cells : []);
  for (const cell of stating) if (reading.has(cell)) losses.add(ON_OTHER_SHEET, engine.keyOf(cell.ref));
}
