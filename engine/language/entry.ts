import { parseFormula } from './formula';
import { readHeld } from './held';
import type { Entry } from './syntax';
import { readValue } from './values/grammar';

export const MAX_ENTRY_LENGTH = 8192;

/** What the text of a cell means. It never throws: a fault is an entry of its own kind. */
export function parseEntry(text: string): Entry {
  if (text.length > MAX_ENTRY_LENGTH)
    return { kind: 'invalid', code: '#VALUE!', message: 'An entry may have at most 8,192 characters.' };
  if (text === '') return { kind: 'blank' };
  if (text.startsWith("'")) return { kind: 'text', text: text.slice(1) };
  const held = readHeld(text);
  if (held) return held;
  if (text.startsWith('=') && text.length > 1) return parseFormula(text);
  const word = text.length < 12 ? text.trim().toUpperCase() : '';
  if (word === 'TRUE' || word === 'FALSE') return { kind: 'boolean', value: word === 'TRUE' };
  return readValue(text) ?? { kind: 'text', text };
}

/** The entry that means just this text. */
export function asTextEntry(text: string): string {
  const entry = parseEntry(text);
  return entry.kind === 'text' && entry.text === text ? text : `'${text}`;
}
