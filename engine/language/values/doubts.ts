/** Values with a second reading that cannot be refused, since files of version 1 or drawings rely on the first. */
import { Rational } from '../../interval/rational';
import type { Entry } from '../syntax';
import { toleranceOf, writeNumber, writeTolerance } from '../tolerance-text';
import type { Unit } from '../units/unit';
import { totalOf } from './drawing-words';

export interface Doubt {
  /** Files store it, once the entry is accepted. */
  readonly key: string;
  readonly warning: string;
  /** Entries that leave no doubt. */
  readonly spellings: readonly string[];
}

type Typed = Entry & { kind: 'number' | 'input' };

/** Each doubt below needs a letter or a sign of its own, so most entries get no further. */
const MAY_BE_IN_DOUBT = /[\p{L}×]|^\s*[-−–].*%/u;

const either = (key: string, read: string, spellings: readonly [string, string], other: string): Doubt => ({
  key,
  warning: `${read} Write ${spellings[0]} if that is meant, or ${spellings[1]} ${other}.`,
  spellings,
});

const FIT_OR_NUMBER = /^([1-9]\d?|[1-4]\d\d)(k6|[mn][56]|[pu]6|[GKM][67]|R7)$/;
/** Values of the E series that are written like a fit. A dowel of `5m6` is likelier than 5.6 mΩ. */
const STOCK_VALUE = /^(?:[135][^m]6|[17][^m]5|[24].7|(?:19|22|31|53|57|97)[kKM]6)$/;

/** `10n6` */
function fitOrNumber(text: string, entry: Typed): Doubt | undefined {
  const [, size, label] = FIT_OR_NUMBER.exec(text) ?? [];
  if (!size || entry.kind !== 'number' || STOCK_VALUE.test(text)) return undefined;
  const spellings = [writeNumber(entry.value), `${size} ${label}`] as const;
  return either('fit or number', 'This is read as a number, as on a schematic.', spellings, 'for the ISO 286 fit');
}

/** The units that only a tolerance may be in, and that of its nominal then. */
const FINE_LENGTHS = new Map(Object.entries({ µm: 'mm', mil: 'in', µin: 'in' }));
const BARE_NOMINAL = /^([^\d±(]*\d*\.?\d+)\s*((?:±|\+|\(\s?[±+]).*|(?<=\s)(?:0\s*\/|-\.?\d).*)$/;

/** `25 ±5 µm` and `3.3 ±50 mV` */
function unitOfTolerance(text: string, entry: Typed): Doubt | undefined {
  const tolerance = toleranceOf(entry);
  const symbol = tolerance?.unit?.symbol ?? '';
  const coarse = FINE_LENGTHS.get(symbol) ?? /^[mµ]([VAΩWsg])$/.exec(symbol)?.[1];
  const [, bare, rest] = (coarse && BARE_NOMINAL.exec(text)) || [];
  if (!tolerance || !bare || tolerance.nominal.isZero()) return undefined;
  const { nominal, lo, hi } = tolerance;
  const reach = Math.max(hi.sub(nominal).toNumber(), nominal.sub(lo).toNumber());
  if (reach < (FINE_LENGTHS.has(symbol) ? 1 : 5 * Math.abs(nominal.toNumber()))) return undefined;
  const spellings = [`${bare} ${symbol} ${rest}`, `${bare} ${coarse} ${rest}`] as const;
  return either('unit of both', `The nominal is read in ${symbol} too.`, spellings, 'if not');
}

const SHARES_OF_NEGATIVE = /^[-−–][\d.]+(?: ?\p{L}[^%]*?|[ (]*(?:0 ?\/ ?)?)[-+−–][\d./+−-]*\d ?%/u;

/** `-12 V +5%/-10%` */
function shareOfNegative(text: string, entry: Typed): Doubt | undefined {
  const tolerance = SHARES_OF_NEGATIVE.test(text) ? toleranceOf(entry) : undefined;
  if (!tolerance) return undefined;
  const { nominal, lo, hi } = tolerance;
  const twice = nominal.add(nominal);
  if (lo.add(hi).equals(twice)) return undefined;
  const mirrored = { ...tolerance, lo: twice.sub(hi), hi: twice.sub(lo), terms: undefined };
  const spellings = [writeTolerance(tolerance), writeTolerance(mirrored)] as const;
  return either('share of a negative', 'The + is read as towards zero.', spellings, 'if it is of the magnitude');
}

/** `3x 0.5 ±0.05`. On a drawing the X is a capital, or a Ø or an R follows. */
function countOrTotal(text: string, entry: Typed): Doubt | undefined {
  const [, count, one] = /^([2-9]|[1-9]\d+)[x×] (\.?\d.*)$/.exec(text) ?? [];
  const total = count && totalOf(entry, Rational.of(BigInt(count)));
  return total ? either('count', 'This is read as one item.', [one, total], `for all ${count}`) : undefined;
}

const COUNT = /^(\d+)X |,? \(?(\d+) ?(?:[x×]|pl|plcs?|places)\.?\)?$/i;

/** `3X 0.5` and `0.5 (3X)`, with no sign of a diameter or a radius. It is in doubt only as one step of a sum. */
export function countOfSteps(text: string, entry: Entry): Doubt | undefined {
  if ((entry.kind !== 'number' && entry.kind !== 'input') || !/[x×p]/i.test(text)) return undefined;
  const [written, before, after] = COUNT.exec(text.trim()) ?? [];
  const [count, one] = [before || after, written && text.trim().replace(COUNT, '')];
  if (!one || Number(count) < 2 || !/^[\d.[]/.test(one) || /thru|through|dia/i.test(one)) return undefined;
  const total = totalOf(entry, Rational.of(BigInt(count)));
  return total
    ? either('count', 'This is read as one item, and added once.', [one, total], `for all ${count}`)
    : undefined;
}

/** `0.5 x3` */
function fitOrCount(text: string, entry: Typed): Doubt | undefined {
  const [, size, count] = (entry.kind === 'input' && /^([\d.]+(?: ?mm)?) ?x([2-9]|1\d)$/.exec(text)) || [];
  if (!size) return undefined;
  return either(
    'fit or count',
    'This is read as an ISO 286 fit.',
    [`Ø${text}`, `=${count}*${size}`],
    `for ${count} items`,
  );
}

/** The same text, with each °C or °F as a difference. */
export const withDelta = (text: string): string => text.replace(/(?:[°º] ?|deg ?)([CF])\b/g, 'Δ°$1');

export const isBelowAbsoluteZero = (size: number, { scale, offset }: Unit): boolean =>
  offset !== undefined && size * scale.toNumber() + offset.toNumber() < -1e-9;

/** `-300 °C` */
function belowAbsoluteZero(text: string, entry: Typed, unit: Unit): Doubt | undefined {
  const least = entry.kind === 'number' ? entry.value : (entry.domain.lo ?? entry.domain.hi);
  if (!least || !isBelowAbsoluteZero(least.toNumber(), unit)) return undefined;
  return {
    key: 'below absolute zero',
    warning: `This is read as a temperature, but goes below absolute zero. Write a difference in Δ${unit.symbol}.`,
    spellings: [withDelta(text)].filter((spelling) => spelling !== text),
  };
}

/** `0.2 W/mK` */
export function perMillikelvin(text: string, unit: Unit | undefined): Doubt | undefined {
  if (!text.includes('/mK') || !unit?.factors.some(({ atom, power }) => atom.symbol === 'mK' && power < 0))
    return undefined;
  return {
    key: 'millikelvin',
    warning: 'mK is read as millikelvin. For metres times kelvin, write m·K.',
    spellings: [text.replace(/\/mK\b/g, '/(m·K)')],
  };
}

export function doubtAbout(typed: string, entry: Entry): Doubt | undefined {
  if (entry.kind !== 'number' && entry.kind !== 'input') return undefined;
  if (entry.kind === 'input' && entry.warning) return { key: 'tolerance', warning: entry.warning, spellings: [] };
  const unit = entry.kind === 'input' ? entry.domain.unit : entry.unit;
  if (unit?.offset) return belowAbsoluteZero(typed.trim(), entry, unit) ?? shareOfNegative(typed.trim(), entry);
  if (!MAY_BE_IN_DOUBT.test(typed)) return undefined;
  const text = typed.trim();
  return (
    fitOrNumber(text, entry) ??
    unitOfTolerance(text, entry) ??
    shareOfNegative(text, entry) ??
    countOrTotal(text, entry) ??
    fitOrCount(text, entry) ??
    perMillikelvin(text, unit)
  );
}
