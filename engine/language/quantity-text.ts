import { Rational } from '../interval/rational';
import { parseUnit } from './units/parse-unit';
import { printedUnits } from './units/printed-unit';
import { symbolsOf } from './units/spellings';
import type { Unit } from './units/unit';

export interface Scanned<T> {
  readonly value: T;
  readonly end: number;
}

const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
/** `4k7`, `4R7` and `4.7k`, as on a schematic. A bare m is the metre, and `50m2` may be an area. */
const MULTIPLIER = /([pnuµμkKMGR])(\d*)(?![\p{L}\d]|\.(?!\.))|(?!m[23]\b)([pnuµμmkKMGR])(\d+)(?!\d|\.(?!\.))/uy;
const EXPONENTS = new Map(Object.entries({ p: -12, n: -9, u: -6, µ: -6, μ: -6, m: -3, R: 0, k: 3, K: 3, M: 6, G: 9 }));
const UNIT_RUN = /(?:[\p{L}°º℃℉%√/]|1\/)[\p{L}°º℃℉%√/·⋅*^()\d.⁻⁰¹²³⁴⁵⁶⁷⁸⁹-]{0,59}|"/uy;
const PRINTED_RUN = /(?:[\p{L}°º℃℉%√/]|1\/)[\p{L}°º℃℉%√/·⋅•∙*^()\d.⁻⁰¹²³⁴⁵⁶⁷⁸⁹ -]{0,59}|"/uy;
const FIRST_WORD = /^[\p{L}°º]+/u;
/** After `s-1`, what shows that the -1 is a deviation. */
const DEVIATION_GOES_ON = /(?<=[^^]-\d) *[-+/\d]/y;

/** For a sticky pattern. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** A number with no sign. Its value is missing if the exponent is absurd. */
export function scanNumber(text: string, at: number): Scanned<Rational | undefined> | undefined {
  NUMBER.lastIndex = at;
  if (!NUMBER.test(text)) return undefined;
  const end = NUMBER.lastIndex;
  const digits = text.slice(at, end);
  const code = text.charCodeAt(end);
  const match = code >= 71 && code !== 94 && !/e/i.test(digits) ? matchAt(MULTIPLIER, text, end) : null;
  const [letter, fraction] = [match?.[1] ?? match?.[3], match?.[2] ?? match?.[4]];
  // 300K is a temperature, though 4K7 is a resistor.
  if (!match || !letter || (fraction ? digits.includes('.') : letter === 'K'))
    return { value: Rational.fromDecimal(digits), end };
  return {
    value: Rational.fromDecimal(`${digits}${fraction ? `.${fraction}` : ''}e${EXPONENTS.get(letter)}`),
    end: end + match[0].length,
  };
}

/** The longest start of a run that `read` makes something of, and that does not end within a word or a number. */
function longest<T>(
  text: string,
  at: number,
  run: string,
  read: (typed: string, end: number) => T | undefined,
): Scanned<T> | undefined {
  for (let end = at + run.length; end > at; end--) {
    if (/^([\p{L}\p{N}_$!]|\.\d)/u.test(text.slice(end, end + 2))) continue;
    const value = read(text.slice(at, end), end);
    if (value) return { value, end };
  }
  return undefined;
}

/** The longest unit without spaces that `read` knows. A bracket after it would make a function's name of it. */
export function scanCompound(
  text: string,
  at: number,
  read: (typed: string) => Unit | undefined,
): Scanned<Unit> | undefined {
  const run = matchAt(UNIT_RUN, text, at)?.[0] ?? '';
  return longest(text, at, run, (typed, end) => (text[end] === '(' ? undefined : read(typed)));
}

/** The unit that a word spells, unless it has two readings. */
export function speltUnit(word: string): Unit | undefined {
  const symbols = symbolsOf(word);
  return symbols.length === 1 ? parseUnit(symbols[0]) : undefined;
}

/**
 * The unit of a literal in a formula. There `*` always multiplies, so that `2 V*C` uses the name C, and only its first
 * part may be spelt freely, so that `2 m/second` does not hide a name.
 */
export function scanLiteralUnit(text: string, at: number): Scanned<Unit> | undefined {
  return scanCompound(text, at, (typed) =>
    /^[/%"1]|\*/.test(typed)
      ? undefined
      : (parseUnit(typed) ??
        parseUnit(typed.replace(FIRST_WORD, (word) => (word === 'cc' ? 'cm³' : (speltUnit(word)?.symbol ?? word))))),
  );
}

/** The unit of a value, however it is printed: one reading, or two where its capitals hide which is meant. */
export function scanPrintedUnit(text: string, at: number): Scanned<Unit[]> | undefined {
  if (last?.text !== text || last.at !== at) last = { text, at, found: longestPrinted(text, at) };
  return last.found;
}

/** Each form of value asks in turn for the unit of the same number. */
let last: { text: string; at: number; found?: Scanned<Unit[]> } | undefined;

function longestPrinted(text: string, at: number): Scanned<Unit[]> | undefined {
  return longest(text, at, matchAt(PRINTED_RUN, text, at)?.[0] ?? '', (typed, end) => {
    const isCut = /[ (-]$/.test(typed) || (typed.endsWith('.') && text[end] === '.');
    const units = isCut || matchAt(DEVIATION_GOES_ON, text, end) ? [] : printedUnits(typed);
    return units.length > 0 ? units : undefined;
  });
}
