/** Numbers as text, in a format. */
import { parseNumberFormat } from '../../language/number-formats/pattern';
import type { SpreadsheetFunction } from '../compile/call';
import { hasFixedDigits, toNumber, toText } from '../compile/coercion';
import { phraseOf, truthAsWords } from '../compile/phrases';
import { numberInText } from '../compile/text-number';
import { isTextual, nearestOf, withUnit } from '../values/texts';
import { text, uncomputable, wholeNumber, type Quantity, type Single } from '../values/values';
import { ofPlain, unlessError, type PlainArguments } from './plain';
import { rounded } from './rounding';

const MOST_DECIMALS = 127;

function formatted(args: PlainArguments, number: Quantity, pattern: string): Single {
  const format = parseNumberFormat(pattern);
  const unknown = uncomputable(`Leeway cannot write this number in the format “${pattern}”.`);
  if (!format) return unknown;
  if (hasFixedDigits(number)) {
    const written = format.write(nearestOf(number.amount));
    return written === undefined ? unknown : text(withUnit(written, number.unit));
  }
  if (!format.isOrderly) return args.refuse('Use a format of digits, with no dates or conditions.');
  const { decimals } = format;
  const value = decimals === undefined ? number : unlessError(rounded(args.builder, number, wholeNumber(decimals)));
  return phraseOf(value, { write: (x) => format.write(x) ?? '∞', isFaithful: decimals !== undefined });
}

function inFormat(args: PlainArguments): Single {
  const [value, pattern] = [args.value(0), args.text(1)];
  if (value.kind === 'number' && value.logical) return truthAsWords(args.builder, value);
  const written = isTextual(value) ? unlessError(toText(value)).text : undefined;
  if (written === undefined || numberInText(written)) return formatted(args, args.quantity(0), pattern);
  return text(parseNumberFormat(pattern)?.writeText(written) ?? written);
}

function toDecimals(args: PlainArguments, patternOf: (digits: string) => string): Single {
  const decimals = args.whole(1, 2);
  args.need(decimals <= MOST_DECIMALS, `at most ${MOST_DECIMALS} decimals`, '#VALUE!');
  const number =
    decimals < 0 ? unlessError(rounded(args.builder, args.quantity(0), args.quantity(1))) : args.quantity(0);
  return formatted(args, number, patternOf(decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0'));
}

function numberValue(args: PlainArguments): Single {
  const [point, group] = [args.text(1, '.').charAt(0), args.text(2, args.text(1) === ',' ? '.' : ',').charAt(0)];
  const [whole, ...decimals] = args.text(0).replaceAll(/\s/g, '').split(point);
  const digits = [whole.replaceAll(group, ''), ...decimals].join('.') || '0';
  const isNumber =
    point !== group && /^[-+]?[\d.]+(?:e[-+]?\d+)?%?$/i.test(digits) && !decimals.join('').includes(group);
  args.need(isNumber && (decimals.length > 0 || !digits.includes('.')), 'the text of a number', '#VALUE!');
  return toNumber(args.builder, text(digits));
}

export const FORMATTING_FUNCTIONS: readonly SpreadsheetFunction[] = [
  ofPlain('TEXT(value, format)', 'A number as text, in a format such as "0.00".', inFormat),
  ofPlain('FIXED(number, [decimals], [no_commas])', 'A number as text, with so many decimals.', (args) =>
    toDecimals(args, (digits) => (args.truth(2) ? digits : `#,##${digits}`)),
  ),
  ofPlain('DOLLAR(number, [decimals])', 'A number as text, in dollars.', (args) =>
    toDecimals(args, (digits) => `$#,##${digits};($#,##${digits})`),
  ),
  ofPlain('NUMBERVALUE(text, [point], [group])', 'The number that a text spells with these separators.', numberValue),
].flat();
