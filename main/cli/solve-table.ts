import { valueText } from '../../engine/analysis/result-text';
import { formatNumber, formatRange } from '../../engine/language/display';
import type { Engine } from '../../engine/workbook/engine';
import type { CellResult, Finding } from '../../engine/workbook/results';
import { inShownUnit } from '../../engine/workbook/shown-unit';
import { captionOf, checkCaseText, headingText, standingOf, VERDICT_TITLES } from '../../engine/workbook/wording';
import { formatTable, printable } from './table';

const MOST_WITNESS_VALUES = 8;

const limitsOf = (lo: number, hi: number): string => formatRange({ lo, hi }, 'limits').text;

const withUnit = (text: string, unit: string | undefined): string => (unit ? `${text} ${unit}` : text);

/** The same words as in the JSON, but for a pass that does not cover all parts. */
function verdictText(result: CellResult): string {
  const standing = standingOf(result);
  return standing === result.verdict ? standing : VERDICT_TITLES[standing].toLowerCase();
}

function valueOf(result: CellResult): string {
  if (result.verdict && !result.error) return verdictText(result);
  return result.kind === 'given' && !result.error ? 'assumed' : valueText(result, 3);
}

function notesOf(engine: Engine, result: CellResult): string {
  const { kind, message, warning, narrowed, entered, tight, attained, assumes, margins, conflict, verdict, unit } =
    result;
  return [
    result.spilledFrom && `spilled from ${engine.labelOf(result.spilledFrom)}`,
    conflict && (conflict === 'member' ? 'in a conflict' : 'connected to a conflict'),
    narrowed && entered && `narrowed from ${limitsOf(...entered)}`,
    tight === false &&
      !verdict &&
      kind !== 'given' &&
      `not tight${attained ? `, attains ${attained.map((x) => formatNumber(x)).join(' to ')}` : ''}`,
    margins?.lo !== undefined && `lower margin ${withUnit(formatNumber(margins.lo), unit)}`,
    margins?.hi !== undefined && `upper margin ${withUnit(formatNumber(margins.hi), unit)}`,
    checkCaseText(engine, result, MOST_WITNESS_VALUES)?.replace(/^./, (first) => first.toLowerCase()),
    assumes?.length && `assumes ${assumes.map((cell) => engine.labelOf(cell)).join(', ')}`,
    result.traps && `rests on a trap in ${result.traps.map((cell) => engine.labelOf(cell)).join(', ')}`,
    message,
    warning,
    result.accepted && `accepted: ${result.accepted.join(' ')}`,
    result.doubt,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Labels get no rows: they stand in for the names of the cells that have none. */
export function solveTable(engine: Engine, results: readonly Finding[]): string {
  const rows = results
    .filter(({ result }) => result.kind !== 'text' || results.length === 1)
    .map(({ cell, result }) => ({ cell, result: inShownUnit(engine, cell, result) }))
    .map(({ cell, result }) => [
      engine.keyOf(cell),
      result.name ?? headingText(engine, cell),
      valueOf(result),
      result.nominal === undefined || result.plain || result.logical || result.verdict
        ? ''
        : formatNumber(result.nominal),
      notesOf(engine, result),
    ]);
  const conflicts = engine
    .conflicts()
    .map(({ cells, message }) =>
      printable(`Conflict among ${cells.map((cell) => captionOf(engine, cell)).join(', ')}: ${message}`),
    );
  return [formatTable([['Cell', 'Name', 'Range', 'Nominal', 'Notes'], ...rows]), ...conflicts].join('\n');
}
