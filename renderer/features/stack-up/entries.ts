/** What is typed in the dialog, as entries that are known to mean it. */
import { parseEntry } from '../../../engine/language/entry';
import type { Entry } from '../../../engine/language/syntax';
import { EditError } from '../../../engine/workbook/document/edit-error';

const SPREAD = /\s*~.*$/;
const FIRST_SIZE = /^[^±+]*[\d\]]/;

/** All of a value but its unit. */
function figuresOf(entry: Entry): string | undefined {
  if (entry.kind === 'number') return entry.value.toString();
  return entry.kind === 'input' ? [entry.domain.lo, entry.nominal, entry.domain.hi].join() : undefined;
}

const unitOf = (entry: Entry): string | undefined =>
  (entry.kind === 'input' ? entry.domain.unit : entry.kind === 'number' ? entry.unit : undefined)?.symbol;

/** A value, in `unit` unless it has its own, or a formula. `what` names it in a refusal. */
export function sizeEntry(typed: string, unit: string, what: string): string {
  const text = typed.trim();
  const entry = parseEntry(text);
  if (entry.kind === 'blank') throw new EditError(`${what} is missing.`);
  if (entry.kind === 'invalid') throw new EditError(`${what}: ${entry.message}`);
  if (entry.kind === 'formula') return text;
  if (entry.kind !== 'number' && entry.kind !== 'input')
    throw new EditError(`${what}: “${text}” is no size. Type one such as 10 ±0.1, or a formula such as =B2.`);
  if (unit === '' || unitOf(entry) !== undefined) return text;
  const spellings = [
    text.replace(FIRST_SIZE, `$& ${unit}`),
    `${text.replace(SPREAD, '')} ${unit}${SPREAD.exec(text)?.[0] ?? ''}`,
  ];
  const found = spellings.find((spelling) => {
    const read = parseEntry(spelling);
    return unitOf(read) === unit && figuresOf(read) === figuresOf(entry);
  });
  if (found === undefined) throw new EditError(`${what}: give “${text}” its unit.`);
  return found;
}

/** As a size, but with no tolerance of its own. */
export function exactEntry(typed: string, unit: string, what: string): string {
  const text = sizeEntry(typed, unit, what);
  if (parseEntry(text).kind === 'input') throw new EditError(`${what} is one number, with no tolerance of its own.`);
  return text;
}
