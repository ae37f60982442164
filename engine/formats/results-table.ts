import type { CellRef } from '../workbook/data';
import type { Engine } from '../workbook/engine';
import type { CellResult } from '../workbook/results';
import { standingOf, verdictMeaning } from '../workbook/wording';

export type Field = string | number | undefined;

const finiteOrText = (x: number | undefined): Field =>
  x === undefined || Number.isFinite(x) ? x : x > 0 ? 'inf' : 'minus inf';

/** A row for each cell that is not a label or a plain number. A check shows the value that it checks. */
export function resultsTable(
  engine: Engine,
  noteOn: (cell: CellRef) => string | undefined = () => undefined,
  resultOf = (cell: CellRef): CellResult | undefined => engine.result(cell),
): Field[][] {
  const rows = engine.filledCells().flatMap((cell): Field[][] => {
    const result = resultOf(cell);
    if (!result || result.kind === 'text' || result.kind === 'constant') return [];
    const { name, lo, nominal, hi, unit, verdict, tight, error, message, warning, conflict, text, kind } = result;
    const numbers =
      kind === 'given' ? [undefined, undefined, undefined] : [finiteOrText(lo), text ?? nominal, finiteOrText(hi)];
    const notes = [
      error,
      message,
      ['screened', 'unproved'].includes(standingOf(result)) && verdictMeaning(result),
      warning,
      tight === false && 'Not tight.',
      conflict && 'In or connected to a conflict.',
      noteOn(cell),
    ];
    return [
      [
        engine.keyOf(cell),
        name,
        result.spilledFrom ? `Spilled from ${engine.labelOf(result.spilledFrom)}` : engine.entryOf(cell),
        ...numbers,
        unit,
        verdict,
        notes.filter(Boolean).join(' ') || undefined,
      ],
    ];
  });
  return [['Cell', 'Name', 'Entry', 'Low', 'Nominal', 'High', 'Unit', 'Verdict', 'Notes'], ...rows];
}
