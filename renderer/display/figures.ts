import {
  formatNumber,
  formatRange,
  shiftPoint,
  type RangeOptions,
  type ShownRange,
} from '../../engine/language/display';
import type { RangeDisplay } from '../../engine/workbook/data';
import { formatExactly, formatPlain, lastPlaceOf } from './number-formats';

export interface Span {
  lo?: number;
  hi?: number;
  nominal?: number;
  unit?: string;
  plain?: boolean;
  tight?: boolean;
}

/** A number or a range in the pieces that a cell lines up: `[9.9,` and ` 10.1]`, or `10` and ` ±0.1`. */
export interface Figure {
  head: string;
  tail: string;
  /** Unequal deviations, set one above the other as on a drawing. */
  stack?: [string, string];
  /** With the space before it. */
  unit: string;
  /** The unit belongs to the head alone, as in `5 V ±2%`. */
  isRelative?: boolean;
  /** It is noticeably wider than the true range. */
  isCoarse?: boolean;
}

type Range = Span & { lo: number; hi: number };
type Digits = Omit<Figure, 'unit'>;

const GENERAL_DIGITS = 10;

export function unitSuffix(unit: string | undefined): string {
  return !unit || unit === '°' || unit === '%' ? (unit ?? '') : ` ${unit}`;
}

export function figureText({ head, tail, stack, unit, isRelative }: Figure): string {
  if (isRelative) return head + unit + tail;
  return head + tail + (stack ? ` ${stack.join('/')}` : '') + unit;
}

/** Ways to write a result, each shorter than the last. Every range among them holds the true one. */
export function* figuresOf(span: Span, display: RangeDisplay, format?: string): Generator<Figure, void> {
  // A percent format does its own multiplying by a hundred.
  if (span.unit === '%' && format?.includes('%')) return yield* figuresOf(asFraction(span), display, format);
  const range = { ...span, lo: span.lo ?? -Infinity, hi: span.hi ?? Infinity };
  const unit = unitSuffix(span.unit);
  const point = pointOf(range);
  // A percent of a percent could be taken for points of it.
  const how = display === 'percent' && span.unit === '%' ? 'deviations' : display;
  const choices = point === undefined ? rangeDigits(range, how, format) : pointDigits(point, format);
  for (const digits of choices) yield { ...digits, unit };
}

function asFraction(span: Span): Span {
  const [lo, hi, nominal] = [span.lo, span.hi, span.nominal].map((x) => x && shiftPoint(x, -2));
  return { ...span, lo, hi, nominal, unit: undefined };
}

/** An input as it was typed, then without its distribution. It is split where its tolerance starts. */
export function typedFigures(entry: string): Figure[] {
  const typed = entry
    .trim()
    .replaceAll(/\s+/g, ' ')
    .replaceAll(/\+ ?\/? ?-/g, '±')
    .replaceAll(/(?<![\p{L}\d^])-/gu, '−');
  return [...new Set([typed, typed.replace(/ ?~.*/, '')])].map((text) => {
    const head =
      /^(?:[^[]*\[[^,;]*[,;]|.+?(?= ?±| [+−]| [A-Za-z]{1,2}\d| (?:to|min|max)\b| ?(?:\.\.|…)|(?<=\d) ?\/ ?\d))/.exec(
        text,
      )?.[0] ?? text;
    return { head, tail: text.slice(head.length), unit: '' };
  });
}

/** The one number that a range is, but for rounding. */
export function pointOf({ lo = -Infinity, hi = Infinity, nominal, plain, tight }: Span): number | undefined {
  if (plain && tight && nominal !== undefined) return nominal;
  if (!Number.isFinite(hi - lo) || hi - lo > 1e-11 * Math.abs(hi)) return undefined;
  return nominal !== undefined && nominal >= lo && nominal <= hi ? nominal : lo / 2 + hi / 2;
}

function* pointDigits(x: number, format: string | undefined): Generator<Digits, void> {
  const formatted = format && formatPlain(format, x);
  // As in Excel, a format that does not fit is not traded for another.
  if (formatted) return yield { head: formatted, tail: '' };
  const wholeDigits = Math.abs(x) < 1e12 ? Math.abs(x).toFixed(0).length : 1;
  for (let digits = Math.max(GENERAL_DIGITS, wholeDigits); digits >= Math.max(wholeDigits, 2); digits--) {
    yield { head: formatNumber(x, digits), tail: '' };
  }
  for (const decimals of [3, 2, 1]) {
    yield { head: x.toExponential(decimals).replace('e+', 'e').replace(/^-/, '−'), tail: '' };
  }
}

function* rangeDigits(range: Range, display: RangeDisplay, format: string | undefined): Generator<Digits, void> {
  const written = (how: RangeDisplay, options?: RangeOptions): Digits => split(formatRange(range, how, options));
  const formatted = format && formattedDigits(range, display, format);
  if (formatted) yield formatted;
  for (const digits of [3, 2]) yield written(display, { digits });
  // Limits that end soon after are always written out in full, unless the decimals are named.
  const decimals = -Math.floor(Math.log10(range.hi - range.lo));
  if (!Number.isFinite(decimals)) return;
  yield written(display, { decimals: decimals + 1 });
  yield written(display, { decimals });
  yield written('deviations', { decimals: decimals + 1 });
  yield written('deviations', { decimals });
  for (let fewer = decimals - 1; fewer >= Math.max(decimals - 5, 1); fewer--) {
    yield written('limits', { decimals: fewer });
  }
}

function split(range: ShownRange, write = (text: string): string => text): Digits {
  return { ...pieces(range, write), isCoarse: range.isCoarse };
}

function pieces({ first, joint, second }: ShownRange, write: (text: string) => string): Digits {
  if (joint === '…') return { head: `[${write(first)},`, tail: ` ${write(second)}]` };
  if (second.endsWith('%')) return { head: write(first), tail: ` ±${second}`, isRelative: true };
  if (joint === '±') return { head: write(first), tail: ` ±${write(second)}` };
  if (second === '') return { head: write(first), tail: '' };
  const [upper, lower] = second
    .split('/')
    .map((text) => (text.startsWith('+') ? `+${write(text.slice(1))}` : write(text)));
  return { head: write(first), tail: '', stack: [upper, lower] };
}

/** Rounds outward to the format's last place first, so that the format has nothing left to round. */
function formattedDigits(range: Range, display: RangeDisplay, format: string): Digits | undefined {
  const decimals = lastPlaceOf(format, Math.max(Math.abs(range.lo), Math.abs(range.hi)));
  // A last digit far coarser than the range would say nothing of it, and could lose it as noise.
  if (decimals === undefined || 10 ** -decimals > 10 * (range.hi - range.lo)) return undefined;
  let isFaithful = true;
  const digits = split(formatRange(range, display, { decimals }), (text) => {
    const written = formatExactly(format, Number(text.replace('−', '-')));
    isFaithful &&= written !== undefined;
    return written ?? text;
  });
  return isFaithful ? digits : undefined;
}
