/** Writes a designed input in the style of its old entry. A spelling counts only if it reads back as just what is wanted. */
import { Rational } from '../../../interval/rational';
import { parseEntry } from '../../../language/entry';
import { notationOf, toleranceOf, writeNumber, writeTolerance, type Tolerance } from '../../../language/tolerance-text';
import { doubtAbout } from '../../../language/values/doubts';
import { inTypedUnit, scaledEntry, shiftedEntry, toleranceIn } from '../../../workbook/rescale';
import { shareWrittenIn } from '../../../workbook/shown-unit';

const NUMERAL = /(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/gi;
const FIRST_TOLERANCE = /(?<=(?:±|\+\/?-)\s*)(?:\([^)]*\)|[\d.]+(?:e[-+]?\d+)?(?:\s*(?:%|ppm))?)/;
const SCHEMATIC = /^(\d+)([pnuµμmkKMGR])(\d+)/;
const HUNDRED = Rational.of(100);

/** A plain number is an input with no tolerance. */
export function limitsIn(entry: string): Tolerance | undefined {
  const read = parseEntry(entry);
  if (read.kind !== 'number') return toleranceOf(read);
  return { nominal: read.value, lo: read.value, hi: read.value, unit: read.unit };
}

export function readsAs(entry: string, wanted: Tolerance): boolean {
  const read = limitsIn(entry);
  return read !== undefined && writeTolerance(read) === writeTolerance(wanted);
}

/** One entry whose limits take in all of these. */
export function spanning(entry: string, old: Tolerance, all: readonly Pick<Tolerance, 'lo' | 'hi'>[]): string {
  const ends = all.flatMap(({ lo, hi }) => [lo, hi]).sort((a, b) => a.compare(b));
  const [lo = old.lo, most = old.hi] = [ends.at(0), ends.at(-1)];
  const hi = most.equals(lo) ? lo.add(Rational.ONE) : most;
  return writeTolerance(inTypedUnit(entry, { nominal: lo, lo, hi, unit: old.unit }));
}

/** `4k7` as `4.7k`, whose digits can be scaled. */
export function withPoint(entry: string): string {
  const pointed = entry.replace(
    SCHEMATIC,
    (_, whole, letter, rest) => `${whole}.${rest}${letter === 'K' ? 'k' : letter}`,
  );
  const old = limitsIn(entry);
  return old && readsAs(pointed, old) ? pointed : entry;
}

const asOnSchematic = (entry: string): string => entry.replace(/^(\d+)\.(\d+)([pnuµμkMGR])/, '$1$3$2');

/** Each numeral stands for one of the old values, whatever its multiplier, and is made to stand for the new one. */
export function retyped(text: string, changes: readonly (readonly [from: Rational, to: Rational])[]): string {
  const skipped = (text.match(NUMERAL)?.length ?? 0) - changes.length;
  let count = 0;
  return text.replace(NUMERAL, (numeral) => {
    if (count++ < skipped) return numeral;
    const [from, to] = changes[count - 1 - skipped];
    const value = from.isZero() ? to : (Rational.fromDecimal(numeral) ?? Rational.ZERO).mul(to.div(from));
    return writeNumber(value.abs());
  });
}

/** `10.02/9.98`, `2.7V to 5.5V` and `1.225/1.25/1.28`, either way round, and `0.5 MAX`. */
function asLimits(entry: string, old: Tolerance, wanted: Tolerance): string[] {
  const [body, spread = ''] = entry.split(/(?=\s~\s*\p{L})/u);
  const orders = [['lo', 'nominal', 'hi'] as const, ['lo', 'hi'] as const, ['hi'] as const].flatMap((sides) => {
    const changes = sides.map((side) => [old[side], wanted[side]] as const);
    return [changes, changes.toReversed()];
  });
  return orders.map((changes) => retyped(body, changes) + spread);
}

/** The first `±` of a design's own tolerance, as it was offered. */
export interface Offered {
  readonly amount: Rational;
  readonly isShare: boolean;
}

export const writeOffered = ({ amount, isShare }: Offered): string =>
  isShare ? `${writeNumber(amount.mul(HUNDRED))}%` : writeNumber(amount);

function asNumber(entry: string, old: Tolerance, wanted: Tolerance, offered: Offered | undefined): string[] {
  const bare = writeTolerance(inTypedUnit(entry, { ...wanted, lo: wanted.nominal, hi: wanted.nominal }));
  const sizes = [retyped(entry, [[old.nominal, wanted.nominal]]), bare.replace(/ ±0$/, '')];
  return offered ? sizes.map((size) => `${size} ±${writeOffered(offered)}`) : sizes;
}

function asDeviations(entry: string, old: Tolerance, wanted: Tolerance, offered: Offered | undefined): string[] {
  const moved = shiftedEntry(entry, wanted.nominal.sub(old.nominal));
  const read = toleranceIn(moved);
  if (!offered || !read) return [moved];
  const width = read.hi.sub(read.lo);
  const scaled = width.isZero() ? moved : scaledEntry(moved, wanted.hi.sub(wanted.lo).div(width));
  const replaced = moved.replace(FIRST_TOLERANCE, writeOffered(offered));
  if (offered.isShare === /%|ppm/.test(entry) || notationOf(entry) === 'limits') return [scaled, replaced];
  // 1% of 10.37 is no size to put on a drawing.
  const inPercent = offered.isShare && wanted.nominal.sub(wanted.lo).equals(wanted.hi.sub(wanted.nominal));
  return [replaced, ...(inPercent ? [writeTolerance(wanted, 'percent')] : []), scaled];
}

export function spell(typed: string, old: Tolerance, wanted: Tolerance, offered?: Offered): string {
  if (readsAs(typed, wanted)) return typed;
  const entry = withPoint(typed);
  const spellings = toleranceIn(entry)
    ? [
        ...(notationOf(entry) === 'limits' || /max/i.test(entry) ? asLimits(entry, old, wanted) : []),
        ...asDeviations(entry, old, wanted, offered),
      ]
    : asNumber(entry, old, wanted, offered);
  const styled = entry === typed ? spellings : [...spellings.map(asOnSchematic), ...spellings];
  const keepsShare = (each: string): boolean =>
    wanted.unit !== undefined || shareWrittenIn(each) === shareWrittenIn(entry);
  return (
    [...styled, writeTolerance(inTypedUnit(entry, wanted), notationOf(entry))].find(
      (each) => readsAs(each, wanted) && keepsShare(each) && !doubtAbout(each, parseEntry(each)),
    ) ?? writeTolerance(inTypedUnit(entry, wanted))
  );
}
