import { parseEntry } from '../../engine/language/entry';

const digits = (value) => (value ? (value.toDecimal() ?? value.toString()) : '_');

/** A value as `input 9.9 10 10.1 mm`: its kind, limits round its nominal, and unit. */
export function summary(text) {
  const { kind, value, domain, nominal, unit = domain?.unit } = parseEntry(text);
  const numbers = (kind === 'number' ? [value] : [domain?.lo, nominal, domain?.hi]).map(digits);
  return [kind, ...(domain?.integer ? ['int'] : []), ...numbers, unit?.symbol ?? ''].join(' ').trim();
}
