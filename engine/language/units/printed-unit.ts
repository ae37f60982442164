/** Units as they are printed: `ft-lb`, `N m`, `deg C`, `W m-1 K-1`, `metres per second`. */
import { parseUnit, withCarets } from './parse-unit';
import { symbolsOf } from './spellings';
import type { Unit } from './unit';

const WORD = /Δ?[\p{L}°º℃℉]+/gu;
const LENGTH = '(?:[mc]?m|in|inch|ft)';
const FORCE = '(?:[kmc]?N|lbf|ozf|kgf)';
const WEIGHT = '(?:lbs?|oz)';
const TAIL = '(?:DC|AC|RMS|PK|P-?P)\\b';
const JOINT = '(?: ?- ?| |\\.)';

type Rewrite = readonly [pattern: RegExp, replacement: string];

/** Phrases, to one word each. */
const PHRASES: readonly Rewrite[] = [
  [/•|∙/g, '·'],
  [/ per /gi, '/'],
  [/^per /i, '/'],
  [/ ?([/·]) ?/g, '$1'],
  [/(?:[°º]|deg(?:ree)?s?\.?) ?(C|F|K|celsius|centigrade|fahrenheit|kelvin)\b/gi, '°$1'],
  [/°(?=\p{L}{2})/gu, ''],
  [/^oC$/, '°C'],
  [new RegExp(`(?<=V|volts?|[mkµμu]A)(?: ?${TAIL}| ?\\(${TAIL}\\))|(?<=^A) ${TAIL}`, 'gi'), ''],
  [/(?<=^(?:M|[A-Z]{2,})\/)S(?![A-Z])/, 's'],
  [/(?<=^(?:L|[A-Z]{2,})\/)MIN\b/, 'min'],
  [/(?<=^[A-Z]{2,}\/)H\b/, 'h'],
  [/^M(?=\/s)|(?<=^[kK]?N[-. ·])M$/, 'm'],
  [/^(k|K|M|meg|kilo|mega|milli)[ -](?=ohm|Ω|\u2126)/i, '$1'],
  [/^MEG(?=Ω|\u2126)/i, 'M'],
  [/^(?:r|U)\/min$/, 'rpm'],
  [/^sq\.? ?(\p{L}+)$/iu, '$1^2'],
  [/^cu\.? (\p{L}+)$/iu, '$1^3'],
  [/\bcc$/, 'cm^3'],
  [/^(k?N)([mc]m)$/, '$1·$2'],
  [/(?:sqrt|rt|√)\(?Hz\b\)?/gi, '√Hz'],
  [/(?<=[a-z])√/, '·√'],
  [/^(ft|in)\.?(lbf?s?)$/i, '$1-$2'],
  [/(?<=\b(?:in|ft|lbs?|oz))\.(?=[ -]|$)|(?<=\p{L}{2})(?<!min)\.$/giu, ''],
  // A bare m3 is a shaft's class.
  [/(?<=\Sm|g m|in|ft|\/s)[234](?![\d.])/gi, '^$&'],
  // In 10 mm-1 the number is a deviation.
  [/(?<=(?:^|[ ·.])(?:min|s|K|°C|cm|kg|mol)|[ ·.]m)-[123](?![\d.])/g, '^$&'],
];

/** Any other long word that is no unit settles that a text is none, which is quicker. */
const OPENS_PHRASE = /^(?:deg|meg|kilo|milli|sq|rt|ft|in|.{1,6}(?:dc|ac|rms|pk|pp?)$)/i;

/**
 * Words side by side multiply only where that is usual, since `20 mm H` is a height and `5 A min` a least current.
 * In a torque so written, a pound or an ounce is a force.
 */
const PRODUCTS: readonly Rewrite[] = [
  [new RegExp(`^(lb|oz)s?${JOINT}(${LENGTH})(?=$|/)`), '$1f·$2'],
  [new RegExp(`^(in|inch|ft)${JOINT}(lb|oz)s?(?=$|/)`), '$1·$2f'],
  [new RegExp(`^(${FORCE}|${WEIGHT}|k?g|.?Ω|.?ohm)${JOINT}(?=${LENGTH}\\b)`), '$1·'],
  [new RegExp(`^(in|inch|ft)${JOINT}(?=${FORCE}\\b)`), '$1·'],
  [new RegExp(`^(m?Pa|[mk]?[AWVNJ]|N·m)${JOINT}(?=(?:h|hr|[mµu]?s)\\b)`), '$1·'],
  [/(?<=[\p{L}\d])[ .](?=[\p{L}°]+\^)/gu, '·'],
  [/(?<=\/.*\p{L})[ .-](?=°?[KCF]\b|[sh]\b)/gu, '·'],
];

const rewritten = (text: string, rewrites: readonly Rewrite[]): string =>
  rewrites.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);

/** What the text may mean: no unit, one, or two where its capitals hide which. */
export function printedUnits(text: string): Unit[] {
  const exact = parseUnit(text);
  if (exact) return [exact];
  const [first] = /^\p{L}{4,}/u.exec(text) ?? [];
  if (first && symbolsOf(first).length === 0 && !OPENS_PHRASE.test(first)) return [];
  const words = rewritten(withCarets(text), PHRASES);
  const readings = [0, -1].flatMap((choice) => {
    const symbols = words.replace(WORD, (word) => symbolsOf(word).at(choice) ?? word);
    return parseUnit(rewritten(symbols, PRODUCTS)) ?? [];
  });
  return [...new Set(readings)];
}
