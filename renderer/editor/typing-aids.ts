import { parseEntry } from '../../engine/language/entry';

/** Where the `+-` or `+/-` at the end of `typed` starts, if it stands for ± there and not for a sum or for text. */
export function plusMinusStart(typed: string): number | undefined {
  const start = /\+\/?-$/.exec(typed)?.index;
  if (start === undefined) return undefined;
  const before = typed.slice(0, start);
  if (!before.startsWith('=')) return parseEntry(`${before}±1`).kind === 'input' ? start : undefined;
  // In a formula a+-b is a sum, unless the signs stand apart from what is before them, or follow nothing but a number.
  const isMeant = typed.endsWith('/-') || /[\s,]$|^=\s*-?[\d.]+(\s?[\p{L}°]+)?$|±[^±]*%$/u.test(before);
  return isMeant && parseEntry(closeBrackets(`${before}±1`)).kind === 'formula' ? start : undefined;
}

/** As in Excel, a formula that lacks only its closing brackets gets them. */
export function closeBrackets(entry: string): string {
  if (!entry.startsWith('=')) return entry;
  const bare = entry.replace(/"[^"]*"|'[^']*'/g, '');
  const missing = bare.split('(').length - bare.split(')').length;
  if (missing <= 0 || parseEntry(entry).kind !== 'invalid') return entry;
  const closed = entry + ')'.repeat(missing);
  return parseEntry(closed).kind === 'formula' ? closed : entry;
}
