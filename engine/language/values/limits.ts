/** Limits as they are printed: `10.02/9.98`, `24.98-25.02`, `2.7V to 5.5V`, `4.5...5.5 V`, `1.225/1.25/1.28 V`. */
import { Rational } from '../../interval/rational';
import type { Input } from '../syntax';
import type { Unit } from '../units/unit';
import { inUnit, isShare, readAmount, type TypedAmount } from './amounts';
import { domainOf, inputWithin } from './domain';
import { Malformed, Reader, twoReadings, type Form } from './reader';

const JOINT = /^(?:to(?![\p{L}])|\.\.\.|[-/~])/iu;
/** A pair whose smaller number is at least this share of the larger can only be limits. */
const [CLOSE_FOR_SLASH, CLOSE_FOR_DASH] = [0.6, 0.9];

/** Two numbers and what they say of themselves. `ratio` is the second over the first, in one unit. */
interface Pair {
  readonly first: TypedAmount;
  readonly second: TypedAmount;
  readonly ratio: number;
  readonly unit?: Unit;
}

const hasPoint = ({ typed, multiplier }: TypedAmount): boolean =>
  /\.\d|\de[-+]?\d/i.test(typed) || multiplier !== undefined;
const isSigned = ({ typed }: TypedAmount): boolean => /^[-+]/.test(typed);
const isWithin = (ratio: number, share: number): boolean => ratio >= share && ratio <= 1 / share;
const asLimits = ({ first, second }: Pair): string => `${first.typed} to ${second.typed} for limits`;

/** Whether a slash joins limits. It may be a date's, a fraction's or a choice's, as in 50/60 Hz. */
function bySlash(reader: Reader, pair: Pair): boolean {
  const { first, second, ratio, unit } = pair;
  if (isSigned(second) || (isSigned(first) && ratio <= 0) || (hasPoint(first) && hasPoint(second))) return true;
  const isDecimal = hasPoint(first) || hasPoint(second);
  if (isDecimal && (isWithin(ratio, CLOSE_FOR_SLASH) || first.value.isZero() || second.value.isZero())) return true;
  if (reader.isDiameter && isWithin(ratio, CLOSE_FOR_DASH)) return true;
  reader.object(twoReadings(asLimits(pair), `=${first.typed}/${second.typed.replace(/ .*/, '')} for a division`));
  return isDecimal || unit !== undefined;
}

/** Whether a dash joins limits. It may be a part number's, a thread's or a deviation's. */
function byDash(reader: Reader, pair: Pair): boolean {
  const { first, second, ratio, unit } = pair;
  const isThreadLike = !unit && !hasPoint(second) && !isSigned(second) && first.value.sign() >= 0;
  if (isThreadLike && !reader.isDiameter && (!hasPoint(first) || (ratio >= 4 && /\.\d{3}/.test(first.typed))))
    return false;
  const isFalling = first.value.sign() > 0 && !isSigned(second) && ratio < CLOSE_FOR_DASH;
  if (isFalling) reader.object(twoReadings(asLimits(pair), `${first.typed} +0/-${second.typed} for a deviation`));
  else if (isThreadLike && ratio >= 4 && ratio < Infinity)
    reader.object(twoReadings(asLimits(pair), `${first.typed}-${second.typed} UN for a thread`));
  return true;
}

/** Three numbers may be a date, whose middle one is at most 31, or a part number. */
function areThreeLimits(amounts: readonly TypedAmount[], joint: string, unit: Unit | undefined): boolean {
  if (joint === '-') return amounts.every(hasPoint);
  const [first, middle, last] = amounts.map(({ value }) => value.toNumber());
  const isBand = middle > 31 && first < middle && middle < last && isWithin(first / last, CLOSE_FOR_SLASH);
  return unit !== undefined || amounts.some(hasPoint) || isBand;
}

/** In `1 to 5k` and `500 to 2 kHz`, the first number may or may not share what follows the second. */
function checkSharing(reader: Reader, { first, second, ratio }: Pair, joint: string): void {
  const { multiplier } = second;
  const mayShareLetter =
    multiplier && !first.multiplier && first.value.sign() > 0 && first.value.mul(multiplier).compare(second.value) < 0;
  const mayLackUnit = joint !== '/' && second.unit && !first.unit && first.value.sign() > 0 && ratio > 0 && ratio <= 1;
  if (mayShareLetter || (mayLackUnit && ratio < CLOSE_FOR_DASH) || (mayLackUnit && ratio === 1))
    reader.object('This could be read in two ways. Give each limit its own unit or multiplier, as in 1k to 5k.');
}

/** `10 -+0.1`, `10/-0.1` and `10/+0.1/-0.1` are likelier a nominal and its deviations than limits. */
function checkDeviations(reader: Reader, [first, ...others]: readonly TypedAmount[], joint: string): void {
  const [second] = others;
  const areWithin = (share: number): boolean =>
    others.every((other) => Math.abs(inUnit(other, first.unit).toNumber()) < share * Math.abs(first.value.toNumber()));
  const isPositive = first.value.sign() > 0;
  if (joint === '-' && second.typed.startsWith('+') && others.length === 1 && (isPositive || areWithin(0.2))) {
    const size = second.typed.slice(1);
    reader.object(twoReadings(`${first.typed} ±${size} for a tolerance`, `${first.typed} to ${size} for limits`));
  }
  const mayBeNominal =
    others.length === 1 ? !isSigned(first) && isSigned(second) : isPositive || others.every(isSigned);
  if (joint !== '/' || !mayBeNominal || !areWithin(others.length === 1 ? 0.1 : 0.25)) return;
  const deviations = others.map((other) => (isSigned(other) ? other.typed : `+${other.typed}`));
  const last = others[others.length - 1].typed;
  const spelling = `${first.typed} ${deviations.join('/')}${others.length === 1 ? '/0' : ''}`;
  reader.object(twoReadings(`${spelling} for deviations`, `${first.typed} to ${last} for limits`));
}

/** In rising or falling order. The middle one of three is the nominal. */
function inputOf(reader: Reader, amounts: readonly TypedAmount[], unit: Unit | undefined): Input {
  const shared = amounts.map((amount) => ({ value: amount.value, unit: amount.unit ?? unit }));
  const sizes = shared.map((amount) => inUnit(amount, shared[0].unit));
  const isRising = sizes[0].compare(sizes[sizes.length - 1]) <= 0;
  const [lo, hi] = isRising ? [0, -1] : [-1, 0];
  const input = inputWithin(domainOf(shared.at(lo), shared.at(hi), isShare(unit) ? undefined : shared[0].unit, false));
  if (amounts.length < 3) return input;
  if (sizes[0].compare(sizes[1]) * sizes[1].compare(sizes[2]) < 0)
    reader.object('Write three numbers in order, as least/nominal/greatest.');
  return { ...input, nominal: isShare(shared[0].unit) ? sizes[1].mul(shared[0].unit.scale) : sizes[1] };
}

function readLimits(reader: Reader, fractions: 'none' | 'usual'): Input | undefined {
  const first = readAmount(reader, fractions);
  const joint = reader.takeMatch(JOINT)?.[0];
  const second = first && joint ? readAmount(reader, fractions, first.unit) : undefined;
  if (!first || !joint || !second) return undefined;
  const third = '/-'.includes(joint) && reader.take(joint) ? readAmount(reader, fractions, first.unit) : undefined;
  const amounts = third ? [first, second, third] : [first, second];
  const unit = amounts.findLast((amount) => amount.unit)?.unit;
  checkDeviations(reader, amounts, joint);
  const input = inputOf(reader, amounts, unit);
  if (third) return areThreeLimits(amounts, joint, unit) ? input : undefined;

  const ratio = inUnit(second, first.unit).toNumber() / first.value.toNumber();
  const pair = { first, second, ratio, unit };
  if ((joint === '/' && !bySlash(reader, pair)) || (joint === '-' && !byDash(reader, pair))) return undefined;
  checkSharing(reader, pair, joint);
  // `+0.1/-0.05` is a pair of deviations with no nominal before them.
  const areDeviations =
    joint === '/' && !unit?.offset && amounts.every((each) => isSigned(each) || each.value.isZero());
  return areDeviations && !(ratio > 0 && ratio < Infinity) ? { ...input, nominal: Rational.ZERO } : input;
}

/** Numbers of unlike kinds, as in `230 V/50 Hz`, are a label. */
function orLabel(read: Form): Form {
  return (reader) => {
    try {
      return read(reader);
    } catch (error) {
      if (error instanceof Malformed && error.code === '#UNIT!') return undefined;
      throw error;
    }
  };
}

export const limits = orLabel((reader) => readLimits(reader, 'none'));
/** `1/4 to 3/8 in` */
export const limitsInFractions = orLabel((reader) => readLimits(reader, 'usual'));

/** `4.75 V min, 5 V typ, 5.25 V max` */
export const namedLimits = orLabel((reader) => {
  const match = reader.takeMatch(
    /^(.{1,30}?) ?min\b\.?[ ,;/]+(?:(.{1,30}?) ?(?:typ|nom)\b\.?[ ,;/]+)?(.{1,30}?) ?max\b\.?/i,
  );
  const parts = (match?.slice(1) ?? []).filter(Boolean).map((text) => new Reader(text));
  const amounts = parts.flatMap((part) => readAmount(part, 'usual') ?? []);
  if (!match || amounts.length < parts.length || parts.some((part) => part.rest !== '' || part.objection))
    return undefined;
  return inputOf(reader, amounts, amounts.findLast(({ unit }) => unit)?.unit);
});
