import { asTextEntry, parseEntry } from '../../language/entry';
import { decimalOf, writeNumber, writeTolerance } from '../../language/tolerance-text';
import { parseUnit } from '../../language/units/parse-unit';
import type { Unit } from '../../language/units/unit';
import type { CellRef } from '../data';
import type { Engine } from '../engine';
import { isCondition } from '../graph/condition';
import type { CellResult } from '../results';
import { standingOf } from '../wording';
import { decimalsOf, type Decimals } from './decimals';

/** `problem` follows the cell's address in a sentence. */
export type ValueEntry = { entry: string } | { problem: string };

const TRUE_OR_FALSE = 'int [0, 1]';

/** An entry with no formula that can take every value that this result can. It claims nothing that was not proved. */
export function valueEntryOf(engine: Engine, cell: CellRef, result: CellResult): ValueEntry {
  if (result.error) return { entry: `=${result.error}` };
  if (result.conflict) return { problem: 'rests on a conflict' };
  if (result.warning) return { problem: 'has a warning, which its value would not keep' };
  if (result.alternatives?.length)
    return { problem: `can be ${result.alternatives.join(' or ')}, which no entry can say` };
  if (result.kind === 'given') return { entry: 'TRUE' };
  if (result.verdict) {
    return { entry: standingOf(result) === 'pass' ? 'TRUE' : result.truth?.[1] === 0 ? 'FALSE' : TRUE_OR_FALSE };
  }
  if (result.lo === undefined) return { entry: asTextEntry(result.text ?? '') };
  if (result.logical) return { entry: result.lo > 0 ? 'TRUE' : result.hi === 0 ? 'FALSE' : TRUE_OR_FALSE };

  const decimals = decimalsOf(engine, cell, result);
  const entry = spellingsOf(decimals).find((spelling) => readsAs(spelling, decimals));
  return entry
    ? { entry: result.kind === 'input' && isCondition(engine.model.cellAt(cell)) ? `${entry} ~any` : entry }
    : { problem: 'has a value that no entry can say' };
}

function spellingsOf({ lo, nominal, hi, unit }: Decimals): string[] {
  const write = (x: number): string =>
    Number.isFinite(x) ? writeNumber(decimalOf(x)) : String(x).replace('Infinity', 'inf');
  const symbol = unit ? ` ${unit}` : '';
  // After `=`, a number and its unit have one reading, where `30 min` alone has two.
  if (lo === hi) return [write(lo) + symbol, `=${write(lo)}${symbol}`];
  const limits = `[${write(lo)}, ${write(hi)}]${symbol}`;
  if (nominal === undefined || !Number.isFinite(hi - lo + nominal)) return [limits];
  const [low, centre, high] = [lo, nominal, hi].map(decimalOf);
  return [writeTolerance({ lo: low, nominal: centre, hi: high, unit: unit ? parseUnit(unit) : undefined }), limits];
}

/** The grammar has many notations, and this makes sure that none of them takes the text for something else. */
function readsAs(text: string, { lo, hi, unit }: Decimals): boolean {
  const entry = parseEntry(text);
  const isUnit = (read: Unit | undefined): boolean => (unit ? read !== undefined && read === parseUnit(unit) : !read);
  if (entry.kind === 'formula') return !entry.warning;
  if (entry.kind === 'number') return isUnit(entry.unit) && entry.value.toNumber() === lo;
  if (entry.kind !== 'input' || entry.warning || !isUnit(entry.domain.unit)) return false;
  return (entry.domain.lo?.toNumber() ?? -Infinity) === lo && (entry.domain.hi?.toNumber() ?? Infinity) === hi;
}
