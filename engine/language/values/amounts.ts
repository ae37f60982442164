/** The part that all values are made of: a signed number with its unit. */
import { Rational } from '../../interval/rational';
import { scanPrintedUnit } from '../quantity-text';
import { parseUnit } from '../units/parse-unit';
import { conversion, DEGREE, describeUnit, isDimensionless, sameDimension, simpleUnit, type Unit } from '../units/unit';
import { readNumber, type Fractions, type Printed } from './numbers';
import { Malformed, twoReadings, type Reader } from './reader';

export interface Amount extends Printed {
  readonly unit?: Unit;
}

export interface TypedAmount extends Amount {
  readonly typed: string;
}

const [INCH, FOOT, VOLT, ARCMIN, ARCSEC] = ['in', 'ft', 'V', 'arcmin', 'arcsec'].map(simpleUnit);
const SIXTY = Rational.of(60);

/** %, ppm and ppb: on a value they scale it, and as a tolerance they are a share of the nominal. */
export const isShare = (unit: Unit | undefined): unit is Unit =>
  unit !== undefined &&
  isDimensionless(unit) &&
  unit.surds.length === 0 &&
  unit.factors.every(({ atom }) => !atom.role);

export const mixed = (a: Unit, b: Unit): Malformed =>
  new Malformed(`This mixes ${describeUnit(a)} and ${describeUnit(b)}.`, '#UNIT!');

export function inUnit({ value, unit: from }: Amount, to: Unit | undefined): Rational {
  if (!from || !to || from === to) return value;
  if (!sameDimension(from, to)) throw mixed(to, from);
  const { factor, surds, piPower, offset } = conversion(from, to);
  if (piPower !== 0 || surds.length > 0)
    throw new Malformed(`Write both numbers in ${to.symbol}: ${from.symbol} does not convert to it exactly.`, '#UNIT!');
  return value.mul(factor).add(offset);
}

export const unscaled = ({ value, unit }: Amount): Amount =>
  isShare(unit) ? { value: value.mul(unit.scale) } : { value, unit };

export function readUnit(reader: Reader): Unit | undefined {
  const { rest } = reader;
  if (rest === '' || '±+-,;]~.'.includes(rest[0])) return undefined;
  const [bracketed, inside] = /^\[([^\]]+)\]|^\(([^)]+)\)/.exec(rest)?.filter(Boolean) ?? [];
  const enclosed = inside && inside !== 'min' ? parseUnit(inside) : undefined;
  if (bracketed && enclosed) {
    reader.at += bracketed.length;
    return enclosed;
  }
  if (/^in\s*(\[|int\b)/.test(rest)) return undefined;
  const found = scanPrintedUnit(reader.text, reader.at);
  if (!found) return undefined;
  const [unit, other] = [found.value[0], found.value.at(1)];
  if (other) reader.object(twoReadings(`${unit.symbol} for the one unit`, `${other.symbol} for the other`));
  reader.at = found.end;
  return unit;
}

/** The minutes and seconds of `45° 30' 15"`, in degrees. */
function readMinutes(reader: Reader): Rational {
  let [sum, step] = [Rational.ZERO, Rational.ONE];
  for (const pattern of [/^ ?-?(\d\d?(?:\.\d+)?) ?'/, /^ ?(\d\d?(?:\.\d+)?) ?"/]) {
    step = step.div(SIXTY);
    const count = Rational.fromDecimal(reader.takeAdjacent(pattern)?.[1] ?? '0') ?? Rational.ZERO;
    if (count.compare(SIXTY) >= 0) reader.object('An angle has fewer than 60 minutes, and fewer than 60 seconds.');
    sum = sum.add(count.mul(step));
  }
  return sum;
}

/** What has a prime: `30'` beside an angle, and `5' 6"`. */
function readPrimed(reader: Reader, value: Rational, digits: string, beside: Unit | undefined): Amount {
  if (beside === DEGREE) return { value: value.add(readMinutes(reader).mul(SIXTY)), unit: ARCMIN };
  const start = reader.at;
  reader.take('-');
  reader.skipSpaces();
  const inches = readNumber(reader, 'usual');
  if (inches && reader.take('"')) return { value: inUnit({ value, unit: FOOT }, INCH).add(inches.value), unit: INCH };
  reader.at = start;
  reader.object(twoReadings(`${digits} ft for feet`, `${digits} arcmin for minutes of arc`));
  return { value, unit: FOOT };
}

function readMagnitude(reader: Reader, fractions: Fractions, beside: Unit | undefined): Amount | undefined {
  const volts = reader.takeAdjacent(/^(\d{1,2})V(\d{1,2})(?![\p{L}\d]|\.\d)/u);
  if (volts) return { value: Rational.of(Number(volts[1] + volts[2]), 10 ** volts[2].length), unit: VOLT };
  const start = reader.at;
  const number = readNumber(reader, fractions);
  if (!number) return undefined;
  const digits = reader.text.slice(start, reader.at);
  if (reader.take("'")) return readPrimed(reader, number.value, digits, beside);
  if (beside === DEGREE && reader.take('"')) return { ...number, unit: ARCSEC };
  const unit = reader.takeMatch(/^[°º](?=\d)/) ? DEGREE : readUnit(reader);
  return unit === DEGREE
    ? { value: number.value.add(readMinutes(reader)), unit }
    : { value: number.value, multiplier: number.multiplier, unit };
}

/** `beside` is the unit of an amount before it in the entry, which tells feet and inches from minutes and seconds. */
export function readAmount(reader: Reader, fractions: Fractions, beside?: Unit): TypedAmount | undefined {
  reader.skipSpaces();
  const start = reader.at;
  const isNegative = reader.take('-');
  if (!isNegative) reader.take('+');
  // At the start of an entry, a dash with a space after it is a bullet.
  if (start > 0) reader.skipSpaces();
  const amount = readMagnitude(reader, fractions, beside);
  if (!amount) reader.at = start;
  const typed = reader.text.slice(start, reader.at).trim();
  if (!amount) return undefined;
  const { value, multiplier, unit } = amount;
  return { value: isNegative ? value.neg() : value, multiplier, unit, typed };
}

export function needAmount(reader: Reader, complaint: string, beside?: Unit): TypedAmount {
  const amount = readAmount(reader, 'any', beside);
  if (!amount) throw new Malformed(complaint);
  return amount;
}
