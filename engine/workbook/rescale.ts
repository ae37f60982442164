/** Rewrites an input with another tolerance or nominal. It stays as typed, but for its numbers, wherever that reads back right. */
import { Rational } from '../interval/rational';
import { parseEntry } from '../language/entry';
import type { Term } from '../language/syntax';
import {
  cutToDigits,
  notationOf,
  toleranceOf,
  writeNumber,
  writeTolerance,
  type Notation,
  type Tolerance,
} from '../language/tolerance-text';
import { simpleUnit } from '../language/units/unit';
import { shareWrittenIn } from './shown-unit';

const NUMERAL = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
/** A count, and the sign of a diameter or a radius. */
const SIGNS = /^\s*(?:\d+\s*[x×]\s*(?=\D)\s*)?(?:(?:S?[Ø∅⌀φΦϕ]|[SC]?R|DIA\.?)\s*)?/i;
/** A ±, a deviation, or the share in `10k 1%`. */
const TOLERANCE_START = /±|(?<!\de)\+|(?<=\s)[-−–]\.?\d|(?<=[\s,/(])[\d.]+\s*(?:%|ppm)/;
const SPREAD = /\s*~\s*\p{L}.*$/u;
const TWO = Rational.of(2);

export const toleranceIn = (entry: string): Tolerance | undefined =>
  entry.startsWith('=') ? undefined : toleranceOf(parseEntry(entry));

/** In the unit that the entry was typed in, also where that is % or ppm. */
export function inTypedUnit(entry: string, tolerance: Tolerance): Tolerance {
  const share = !tolerance.unit && shareWrittenIn(entry);
  if (!share) return tolerance;
  const unit = simpleUnit(share);
  const terms = termsOf(tolerance).map(({ lo, hi }) => ({ lo: lo.div(unit.scale), hi: hi.div(unit.scale) }));
  return withTerms({ ...tolerance, unit }, terms, tolerance.nominal.div(unit.scale));
}

/** The tolerance in 5% ±1% counts points, and is no share of the nominal. */
function notationIn(entry: string): Notation {
  const typed = notationOf(entry);
  return typed === 'percent' && shareWrittenIn(entry) === '%' ? 'deviations' : typed;
}

/** Such as `4X Ø`, `6.6 `, `±0.1 THRU` and ` ~uniform`. */
function partsOf(entry: string): [signs: string, size: string, tolerance: string, spread: string] {
  const [signs, spread] = [SIGNS.exec(entry)?.[0] ?? '', SPREAD.exec(entry)?.[0] ?? ''];
  const body = entry.slice(signs.length, entry.length - spread.length);
  const at = TOLERANCE_START.exec(body)?.index ?? body.length;
  return [signs, body.slice(0, at), body.slice(at), spread];
}

function termsOf({ nominal, lo, hi, terms }: Tolerance): readonly Term[] {
  return terms ?? [{ lo: lo.sub(nominal), hi: hi.sub(nominal) }];
}

function withTerms(tolerance: Tolerance, terms: readonly Term[], nominal = tolerance.nominal): Tolerance {
  const limit = (side: keyof Term): Rational => terms.reduce((sum, term) => sum.add(term[side]), nominal);
  return { ...tolerance, nominal, lo: limit('lo'), hi: limit('hi'), terms: terms.length > 1 ? terms : undefined };
}

function readsAs(entry: string, wanted: Tolerance): boolean {
  const read = toleranceIn(entry);
  return read !== undefined && writeTolerance(read) === writeTolerance(wanted);
}

/** In Leeway's own spelling, with the drawing's signs and words kept where they still apply. */
function respelt(entry: string, wanted: Tolerance): string {
  const [signs, size, tolerance, spread] = partsOf(entry);
  const plain = writeTolerance(inTypedUnit(entry, wanted), notationIn(entry));
  const [bare, inLimits] = [plain.replace(SPREAD, ''), `${writeNumber(wanted.lo)} to ${writeNumber(wanted.hi)}`];
  const body = signs.trim() && bare.startsWith('[') ? bare.replace(/^\[.*\]/, inLimits) : bare;
  const words = /(?:\s+\(?[A-Z]{3,}\.?\)?)+$/.exec(size + tolerance)?.[0] ?? '';
  return (
    [signs + body + words + spread, signs + body + spread, plain].find((each) => readsAs(each, wanted)) ??
    writeTolerance(wanted)
  );
}

function withNumerals(text: string, change: (numeral: Rational) => Rational): string {
  return text.replace(NUMERAL, (numeral) => writeNumber(change(Rational.fromDecimal(numeral) ?? Rational.ZERO)));
}

/** A zone that lies to one side of its nominal, as a press fit's does, is scaled about its own middle. */
function scaledTerm({ lo, hi }: Term, scale: (deviation: Rational) => Rational): Term {
  const pivot = lo.sign() <= 0 && hi.sign() >= 0 ? Rational.ZERO : lo.add(hi).div(TWO);
  return { lo: pivot.add(scale(lo.sub(pivot))), hi: pivot.add(scale(hi.sub(pivot))) };
}

/** Each term by the same factor. With `digits`, they are rounded inward. `0.5 MAX` still runs from 0. */
export function scaledEntry(entry: string, factor: Rational, digits?: number): string {
  const old = toleranceIn(entry);
  if (!old || factor.equals(Rational.ONE)) return entry;
  const exactly = (x: Rational): Rational => x.mul(factor);
  const rounded = (x: Rational): Rational => (digits === undefined ? exactly(x) : cutToDigits(exactly(x), digits));
  const [signs, size, tolerance, spread] = partsOf(entry);

  const isMaximum = tolerance === '' && /max/i.test(size) && old.lo.isZero();
  const scaledBy = (scale: typeof exactly): Tolerance =>
    isMaximum
      ? { ...old, nominal: scale(old.hi).div(TWO), hi: scale(old.hi) }
      : withTerms(
          old,
          termsOf(old).map((term) => scaledTerm(term, scale)),
        );
  const retyped = (scale: typeof exactly): string =>
    signs + (isMaximum ? withNumerals(size, scale) : size + withNumerals(tolerance, scale)) + spread;
  // If scaling its numerals exactly is right, each is a part of the tolerance, and rounding them down narrows it.
  const isAround = termsOf(old).every(({ lo, hi }) => lo.sign() <= 0 && hi.sign() >= 0);
  if (isAround && readsAs(retyped(exactly), scaledBy(exactly))) return retyped(rounded);
  const base = notationIn(entry) === 'percent' && !old.nominal.isZero() ? old.nominal : Rational.ONE;
  return respelt(
    entry,
    scaledBy((x) => rounded(x.div(base)).mul(base)),
  );
}

/** A tolerance of 1% stays 1% as the nominal moves. */
export function shiftedEntry(entry: string, offset: Rational): string {
  const old = toleranceIn(entry);
  if (!old || offset.isZero()) return entry;
  const nominal = old.nominal.add(offset);
  const [signs, size, tolerance, spread] = partsOf(entry);
  const ratio = old.nominal.isZero() ? undefined : nominal.div(old.nominal);
  if (ratio && ratio.sign() > 0 && tolerance !== '') {
    const retyped = signs + withNumerals(size, (numeral) => numeral.mul(ratio)) + tolerance + spread;
    const read = toleranceIn(retyped);
    if (read?.nominal.equals(nominal) && read.unit === old.unit) return retyped;
  }
  const growth = (notationIn(entry) === 'percent' && ratio?.abs()) || Rational.ONE;
  const terms = termsOf(old).map((term) => scaledTerm(term, (deviation) => deviation.mul(growth)));
  return respelt(entry, withTerms(old, terms, nominal));
}

/** The input as a condition, or as a part's tolerance again. A condition has no distribution. */
export function withCondition(entry: string, isCondition: boolean): string {
  const parsed = entry.startsWith('=') ? undefined : parseEntry(entry);
  if (parsed?.kind !== 'input' || (parsed.condition ?? false) === isCondition) return entry;
  const rewritten = entry.replace(SPREAD, '').trimEnd() + (isCondition ? ' ~any' : '');
  // Without its ~any, `2024-25` would be a label.
  const tolerance = toleranceOf(parsed);
  if (parseEntry(rewritten).kind === 'input' || !tolerance) return rewritten;
  return writeTolerance({ ...tolerance, distribution: undefined, condition: isCondition || undefined }, 'limits');
}
