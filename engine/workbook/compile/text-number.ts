/** The numbers that Excel reads in text, where all regions that write a decimal point agree on them. */
import { Rational } from '../../interval/rational';
import { daysInMonth, MONTH_NAMES, serialOf } from '../../language/calendar';

const HUNDRED = Rational.of(100);
const LONGEST = 400;
const MONTHS = MONTH_NAMES.map((name) => name.toLowerCase());
const MONTH = new RegExp(
  `\\b(?:${MONTHS.map((month) => `${month.slice(0, 3)}(?:${month.slice(3)})?`).join('|')})\\b`,
  'i',
);

const DIGITS = /^(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?(?:e[-+]?\d+)?$/i;
const AMOUNT = /^([-+]?) *([$€£¥]?) *([-+]?) *([\d.][\d,.]*(?:e[-+]?\d+)?) *([%€]?)$/i;
const MIXED_FRACTION = /^(-?)(\d+) +(\d+)\/(\d+)$/;
const TIME = /(?:^|[ T])(\d{1,4})(?::([0-5]?\d)(?::([0-5]?\d(?:\.\d+)?))?|(?= ?[ap]m$)) ?(?:([ap])m)?$/i;

function amountIn(text: string): Rational | undefined {
  const owed = /^\(([^-+]*)\)$/.exec(text)?.[1].trim();
  const [, before, currency, after, digits, ending] = AMOUNT.exec(owed ?? text) ?? [];
  if (digits === undefined || (before && after) || (currency && ending) || !DIGITS.test(digits)) return undefined;
  const size = Rational.fromDecimal(digits.replaceAll(',', ''));
  const value = ending === '%' ? size?.div(HUNDRED) : size;
  return owed !== undefined || before + after === '-' ? value?.neg() : value;
}

function fractionIn(text: string): Rational | undefined {
  const [, sign, whole, top, bottom] = MIXED_FRACTION.exec(text) ?? [];
  if (whole === undefined || BigInt(bottom) === 0n) return undefined;
  const size = Rational.of(BigInt(whole)).add(Rational.of(BigInt(top), BigInt(bottom)));
  return sign ? size.neg() : size;
}

function dayOf(year: number, month: number, day: number): Rational | undefined {
  const exists = year >= 1900 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? Rational.of(serialOf({ year, month, day })) : undefined;
}

/** Nothing for one that has no year, or whose day and month could be either way round. */
function dateIn(text: string): Rational | undefined {
  const parts = text.split(/,? +|[-/]/);
  const named = parts.findIndex((part) => MONTH.exec(part)?.[0] === part);
  if (parts.length !== 3 || !parts.every((part, i) => i === named || /^(?:\d\d?|\d{4})$/.test(part))) return undefined;
  if (named < 0 && text.includes(' ')) return undefined;
  const [first, second, third] = parts.map((part, i) =>
    i === named ? MONTHS.findIndex((month) => month.startsWith(part.toLowerCase())) + 1 : Number(part),
  );
  if (parts[0].length === 4 && named < 0) return dayOf(first, second, third);
  if (named === 2 || (named < 0 && parts[2].length !== 4)) return undefined;
  const year = parts[2].length === 4 ? third : third + (third < 30 ? 2000 : 1900);
  if (named === 1 || first > 12) return dayOf(year, second, first);
  return named === 0 || second > 12 || first === second ? dayOf(year, first, second) : undefined;
}

/** A date, a time of day or both, as Excel's count of days. */
export function dateTimeInText(text: string): Rational | undefined {
  const match = TIME.exec(text);
  if (!match) return dateIn(text);
  const [, hours, minutes = '0', seconds = '0', half] = match;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const time = Rational.fromDecimal(seconds)?.add(Rational.of(3600 * hour + 60 * Number(minutes)));
  const date = match.index === 0 ? Rational.ZERO : dateIn(text.slice(0, match.index).trim());
  return time && date?.add(time.div(Rational.of(86_400)));
}

export function numberInText(content: string): Rational | undefined {
  const text = content.trim();
  const decimal = Rational.fromDecimal(text);
  if (decimal || text.length > LONGEST || !/\d/.test(text)) return decimal;
  return amountIn(text) ?? fractionIn(text) ?? dateTimeInText(text);
}

const ANY_AMOUNT = /^[-+(\s\p{Sc}]*[\d.,][\d.,'’\s]*(?:e[-+]?\d+)?[-)%\s\p{Sc}]*$/iu;
const ANY_TIME = /\d+(?::\d*){1,2}(?:[.,]\d+)?\s*(?:[ap]m?)?$/i;

/** Whether Excel may read it as a number in some region or year, as it does `1,5`, `3/4` and `5 Mar`. */
export function mayBeNumberToExcel(content: string): boolean {
  const text = content.trim();
  if (text.length > LONGEST || !/\d/.test(text)) return false;
  const date = text.replace(ANY_TIME, '').replace(MONTH, ' 1 ').trim();
  if (ANY_AMOUNT.test(text) || date === '') return true;
  const parts = date.split(/[-/.,\s]+/).map((part) => (/^\d{1,4}$/.test(part) ? Number(part) : NaN));
  const [month, day] = parts.toSorted((a, b) => a - b);
  return !parts.includes(NaN) && month <= 12 && (parts.length === 2 || (parts.length === 3 && day <= 31));
}
