/** A range that is read for its numbers passes over text in silence, even text that was meant as a number. */
import { MAX_ROWS } from '../../../language/address';
import { parseEntry } from '../../../language/entry';
import { isSingle } from '../../compile/arrays';
import { isOrdering } from '../../functions/criteria';
import type { Cell } from '../../graph/cell';
import type { Fix } from '../../results';
import type { Area, Definite, Single, Value } from '../../values/values';
import { branchesOf, Finder, TEXTS } from '../finder';
import { asFormula, makesSense, resemblanceOf } from '../lookalikes';
import { addressFrom, quote } from '../rewording';
import { BY_CRITERIA, keysOf, LOOKUPS, searchesOf } from '../searches';
import { atEach, RANGE, type Site, type Suspicion, type Trap } from '../trap';
import { standsForValue } from '../worded-values';
import { droppedPartsIn } from './dropped-parts';
import { callOutsIn } from './skipped-call-outs';
import { writtenNumbersIn } from './written-numbers';

const FOR_NO_NUMBERS = new Set([
  ...'INDEX ROW ROWS COLUMN COLUMNS COUNTA COUNTBLANK GIVEN FILTER UNIQUE TRANSPOSE'.split(' '),
  ...'TAKE DROP VSTACK HSTACK CHOOSEROWS CHOOSECOLS TOCOL TOROW SORT SORTBY'.split(' '),
  ...'CONCAT TEXTJOIN IMSUM IMPRODUCT'.split(' '),
]);

const isLookalike = (value: Definite): boolean => value.kind === 'text' && resemblanceOf(value.text) !== undefined;
const LOOKALIKES = new Finder(isLookalike);
const SUSPECTS = new Finder((value) => value.kind === 'text' && (isLookalike(value) || standsForValue(value.text)));

/** The ranges that a function reads for their numbers. One before a criterion counts if that is about numbers. */
function readForNumbers(site: Site): readonly (Value | undefined)[] {
  const { step, operands, wholes = [] } = site;
  if (LOOKUPS.includes(step)) return operands[0]?.kind === 'number' ? [keysOf(site)] : [];
  if (!BY_CRITERIA.includes(step)) return FOR_NO_NUMBERS.has(step) ? [] : wholes;
  if (wholes.length === 1 && !step.startsWith('COUNT')) return wholes;
  const summed = wholes.filter((_, i) => wholes[i + 1] !== undefined || operands[i + 1] === undefined);
  // "5" matches the text 5 as well as the number.
  const numeric = searchesOf(site).filter(
    ({ operator, key }) => key.kind === 'number' && (isOrdering(operator) || operands.includes(key)),
  );
  return [...summed, ...numeric.map(({ list }) => list)];
}

/** Words round a number may be a label: in a table, or at the head of a whole column. COUNT asks what is filled in. */
function isPlaceOfValue({ step }: Site, { top, left, bottom, right }: Area, { sheet, row, col }: Cell): boolean {
  if (step === 'COUNT') return false;
  if (left === right && bottom - top < MAX_ROWS - 1) return true;
  return top === bottom ? col > 0 : row > top && sheet.valueAt(row - 1, col).kind === 'number';
}

function fixFor(source: Cell, text: string, address: string): Fix | undefined {
  const isValue = typeof resemblanceOf(text) !== 'object';
  const entry = isValue ? text.trim() : asFormula(text);
  const { kind } = parseEntry(entry);
  if (source.entry.kind !== 'text' || kind === 'text' || kind === 'invalid') return undefined;
  return {
    label: isValue ? `Make ${address} a value` : `Write ${entry} in ${address}`,
    edits: [{ ...source.ref, entry }],
  };
}

function* trapsFor(
  { cell, step, references }: Site,
  value: Single,
  source?: Cell,
  isValuesPlace = false,
): Generator<Trap> {
  for (const { text } of branchesOf(value).filter((each) => each.kind === 'text')) {
    const resemblance = isValuesPlace && standsForValue(text) ? 'value' : resemblanceOf(text);
    if (!resemblance) continue;
    if (typeof resemblance === 'object' && !makesSense(resemblance, source ?? cell, references)) continue;
    const address = source && addressFrom(cell, source);
    const looks = resemblance === 'value' ? 'a value' : 'a formula without its =';
    yield {
      key: `text ${text}`,
      warning: `${step} passes over ${quote(text)}${address ? ` in ${address}` : ''}, which is text, though it looks like ${looks}.`,
      fixes: () => [source && address ? fixFor(source, text, address) : undefined],
    };
  }
}

function lookalikesIn(range: Value, site: Site): Suspicion | undefined {
  if (range.kind === 'matrix') {
    const items = range.rows.flat().filter((item) => LOOKALIKES.isIn(item));
    return items.length > 0 ? () => items.flatMap((item) => [...trapsFor(site, item)]) : undefined;
  }
  if (range.kind !== 'area' || !SUSPECTS.isIn(range)) return undefined;
  const sources = SUSPECTS.cellsIn(range);
  const suspicion = function* (): Generator<Trap> {
    for (const source of sources) yield* trapsFor(site, source.value, source, isPlaceOfValue(site, range, source));
  };
  // Labels alone must not leave something to be asked again after each edit.
  return LOOKALIKES.isIn(range) || !suspicion().next().done ? suspicion : undefined;
}

/** Most ranges have no text at all, and are asked only that. */
function skippedIn(range: Value | undefined, site: Site): Suspicion | undefined {
  if (!range || isSingle(range) || !TEXTS.isIn(range)) return undefined;
  const found = [lookalikesIn, callOutsIn, writtenNumbersIn, droppedPartsIn].flatMap((look) => look(range, site) ?? []);
  if (found.length === 0) return undefined;
  return function* () {
    for (const suspicion of found) yield* suspicion();
  };
}

export const SKIPPED_TEXT = atEach([RANGE], readForNumbers, skippedIn);
