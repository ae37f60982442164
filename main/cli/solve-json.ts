import type { Engine } from '../../engine/workbook/engine';
import type { CellResult, Finding, Timing, Witness } from '../../engine/workbook/results';
import { toJson } from './json';

function byKey(engine: Engine, values: Witness): Record<string, number> {
  return Object.fromEntries(values.map(({ cell, value }) => [engine.keyOf(cell), value]));
}

/** These fields are a promise to other programs, so each is listed on purpose. */
function fieldsOf(engine: Engine, result: CellResult): object {
  const { name, text, alternatives, lo, hi, nominal, unit, tight, attained, narrowed } = result;
  const { verdict, covers, witness, excluded, assumes, margins, doubt, warning, error, message, conflict } = result;
  const spilledFrom = result.spilledFrom && engine.keyOf(result.spilledFrom);
  const remarks = { spilledFrom, doubt, warning, accepted: result.accepted, error, message, conflict };
  const traps = result.traps?.map((cell) => engine.keyOf(cell));
  // A helper is no requirement, but programs have always been given its verdict.
  if (result.helper)
    return {
      name,
      helper: true,
      verdict: !lo ? 'fail' : traps ? 'unknown' : 'pass',
      lo,
      hi,
      assumes: [],
      traps,
      ...remarks,
    };
  if (!verdict) return { name, text, alternatives, lo, hi, nominal, unit, tight, attained, narrowed, ...remarks };
  return {
    name,
    verdict,
    covers,
    // The range of its own truth value, which other cells may use as a number.
    lo: result.truth?.[0],
    hi: result.truth?.[1],
    witness: witness && byKey(engine, witness),
    excluded: excluded && byKey(engine, excluded),
    assumes: assumes?.map((cell) => engine.keyOf(cell)),
    traps,
    margins,
    unit,
    ...remarks,
  };
}

export function solveJson(
  engine: Engine,
  results: readonly Finding[],
  timing: { load: Timing; edits: Timing[]; totalMs: number },
): string {
  const conflicts = engine.conflicts();
  return toJson({
    cells: Object.fromEntries(results.map(({ cell, result }) => [engine.keyOf(cell), fieldsOf(engine, result)])),
    conflicts: conflicts.map(({ cells }) => cells.map((cell) => engine.keyOf(cell))),
    conflictDetails: conflicts.map(({ message, minimal }) => ({ message, minimal })),
    timing,
  });
}
