import { Rational } from '../interval/rational';
import type { Distribution, Entry, Term } from './syntax';
import type { Unit } from './units/unit';

/** An input with finite limits. */
export interface Tolerance {
  readonly nominal: Rational;
  readonly lo: Rational;
  readonly hi: Rational;
  readonly unit?: Unit;
  readonly distribution?: Distribution;
  readonly condition?: true;
  /** They are written only while they add up to the limits. */
  readonly terms?: readonly Term[];
}

export type Notation = 'deviations' | 'percent' | 'limits';

const HUNDRED = Rational.of(100);

/** Nothing for an entry that is not an input, is an integer, or has an infinite limit. */
export function toleranceOf(entry: Entry): Tolerance | undefined {
  if (entry.kind !== 'input' || entry.domain.integer || !entry.nominal) return undefined;
  const { lo, hi, unit } = entry.domain;
  const { nominal, distribution, condition, terms } = entry;
  return lo && hi && { nominal, lo, hi, unit, distribution, condition, terms };
}

export function notationOf(entry: string): Notation {
  if (/(±|\+\/?-)\s*[\d.]+\s*%|[\d\p{L}][\s,/(]+[\d.]+\s*%\)?\s*(~|$)/u.test(entry)) return 'percent';
  const hasDeviations = /±|\+\/?-|[\d\p{L}°"]\s*\(?\s*\+\.?\d[^/]*[/\s]\s*[-−–+0]|\s0[.0]*\s*\/\s*[-−–]/u.test(entry);
  return !hasDeviations && /^\s*\[|\d.*(\.\.|…|to|[-−–/~])\s*[-−+]?\.?\d/i.test(entry) ? 'limits' : 'deviations';
}

/** The shortest decimal that reads back as this double. */
export function decimalOf(x: number): Rational {
  return Rational.fromDecimal(String(x)) ?? Rational.ZERO;
}

/** Exactly, if its digits end; else to 17 of them. */
export function writeNumber(value: Rational): string {
  const digits = value.toDecimal() ?? String(value.toNumber());
  const tiny = /^(-?)0\.(0{5,})(\d)(\d*)$/.exec(digits);
  return tiny ? `${tiny[1]}${tiny[3]}${tiny[4] && '.'}${tiny[4]}e-${tiny[2].length + 1}` : digits;
}

/** Cuts a number to some significant digits, towards zero. */
export function cutToDigits(value: Rational, digits: number): Rational {
  const size = Math.abs(value.toNumber());
  if (size === 0 || size === Infinity) return value;
  const step = Rational.of(10).pow(Math.floor(Math.log10(size)) - digits + 1);
  return value.div(step).trunc().mul(step);
}

/** Exactly: a third is written as a fraction. */
const writeExactly = (value: Rational): string =>
  value.toDecimal() === undefined ? value.toString() : writeNumber(value);

function writeTerm({ lo, hi }: Term, nominal: Rational, notation: Notation): string {
  const signed = (deviation: Rational, zero: string): string =>
    deviation.isZero() ? zero : `${deviation.sign() > 0 ? '+' : ''}${writeExactly(deviation)}`;
  if (!lo.add(hi).isZero()) return `${signed(hi, '+0')}/${signed(lo, '-0')}`;
  const percent =
    notation === 'percent' && !nominal.isZero() ? hi.div(nominal.abs()).mul(HUNDRED).toDecimal() : undefined;
  return percent !== undefined && percent.length < 10 ? `±${percent}%` : `±${writeExactly(hi)}`;
}

function spreadOf({ nominal, lo, hi, unit, terms = [] }: Tolerance, notation: Notation): string {
  const symbol = unit ? ` ${unit.symbol}` : '';
  const whole = { lo: lo.sub(nominal), hi: hi.sub(nominal) };
  const addsUp = (side: keyof Term): boolean =>
    terms.reduce((rest, term) => rest.sub(term[side]), whole[side]).isZero();
  const written = terms.length > 1 && addsUp('lo') && addsUp('hi') ? terms : [whole];
  if (notation === 'limits' && written.length === 1 && whole.lo.add(whole.hi).isZero())
    return `[${writeExactly(lo)}, ${writeExactly(hi)}]${symbol}`;
  const style = unit?.level ? 'deviations' : notation;
  return [writeExactly(nominal) + symbol, ...written.map((term) => writeTerm(term, nominal, style))].join(' ');
}

/** The entry for an input, in the notation asked for where that says it exactly. */
export function writeTolerance(tolerance: Tolerance, notation: Notation = 'deviations'): string {
  const { distribution, condition } = tolerance;
  const sigmas = distribution?.shape === 'normal' ? `(${distribution.sigmas})` : '';
  const shape = condition ? 'any' : distribution?.shape;
  return spreadOf(tolerance, notation) + (shape ? ` ~${shape}${sigmas}` : '');
}
