/** A nominal and its tolerances: `10 ±0.1`, `10 +0.2/-0.1`, `10k 1%`, `2 V ±(0.08% + 2 mV)`, `10k ±1% ±0.5%`. */
import { Rational } from '../../interval/rational';
import type { Input, Term } from '../syntax';
import { differenceUnit, simpleUnit, type Unit } from '../units/unit';
import { inUnit, isShare, mixed, needAmount, readAmount, readUnit, unscaled } from './amounts';
import type { Amount, TypedAmount } from './amounts';
import { readPowerOfTen } from './numbers';
import { DECIMAL_COMMA, Malformed, twoReadings, type Form, type Reader } from './reader';

/** One tolerance as it is typed. Each of its two deviations is a sum, mostly of one part. */
export type Tolerance = readonly [readonly Amount[], readonly Amount[]];

/** `10 -0.1` has a deviation, but `10-20` and `2024-01-05` have none. */
const DEVIATION_AFTER_SPACE = /^(?:-\.?\d|0[.0]*(?: *\/| +[+-]\.?\d))/;
const DEVIATION = /^(?:\+(?:\.?\d|\/|$)|[+-] ?\.?\d[^/]{0,30}\/ *(?:[+-]|0(?![.0]*[1-9])))/;
const BRACKETED = /^\( ?(?=±|[+-] ?\.?\d.*[ /][-+0]|0[.0]* ?[/ ] ?[+-])/;
const PLAINLY_TOLERANCED = /^(\d*\.?\d+) ?± ?(\d*\.?\d+)(%?)$/;
const PERCENT = simpleUnit('%');
const SHARE_OF_ZERO = 'A share of zero is no tolerance at all. For an error term, write 0% ±1% or 0 ppm ±100.';
const DRIFT = 'A drift needs what it is multiplied by. Write a formula, such as =10k ±1% ±100 ppm/K*rise.';

const isRate = (unit: Unit | undefined): boolean => /^(?:%|pp[mb])\//.test(unit?.symbol ?? '');

function plusMinus(parts: readonly Amount[]): Tolerance {
  if (parts.some(({ value }) => value.sign() < 0)) throw new Malformed('A tolerance after ± cannot be negative.');
  return [parts.map((part) => ({ ...part, value: part.value.neg() })), parts];
}

function readPlusMinus(reader: Reader, beside: Unit | undefined): Tolerance {
  const part = (): Amount => needAmount(reader, 'A tolerance must follow ±, as in 10 ±0.1.', beside);
  if (!reader.take('(')) return plusMinus([part()]);
  const parts: Amount[] = [];
  do {
    parts.push(part());
    reader.takeMatch(/^(?:of )?(?:reading|rdg|value|output|setting)\b\.?/i);
  } while (reader.take('+'));
  if (!reader.take(')')) throw new Malformed('Write a sum of tolerances as ±(0.08% + 2 mV), each part with its unit.');
  return plusMinus(parts);
}

function readDeviations(reader: Reader, beside: Unit | undefined): Tolerance {
  const complaint = 'Write an upper and a lower deviation, as in 10 +0.2/-0.1.';
  const first = needAmount(reader, complaint, beside);
  if (/^,\d/.test(reader.rest)) throw new Malformed(DECIMAL_COMMA);
  reader.takeMatch(/^[/,;]/);
  if (!/^([+-]|0(?![.0]*[1-9]))/.test(reader.rest)) throw new Malformed(complaint);
  const second = needAmount(reader, complaint, beside);
  if (first.unit && first.unit !== beside && !second.unit && !second.value.isZero())
    throw new Malformed('Give each deviation its unit, or put one unit after both.');
  return [[{ ...first, unit: first.unit ?? second.unit }], [{ ...second, unit: second.unit ?? first.unit }]];
}

/** The next tolerance, bare or in brackets, if one comes next. From there on the text must be a value. */
export function readTolerance(reader: Reader, beside: Unit | undefined): Tolerance | undefined {
  if (reader.rest === '') return undefined;
  reader.takeMatch(/^[,/] ?(?=±)/);
  const isBracketed = reader.takeMatch(BRACKETED) !== null;
  const { rest, isAfterSpace } = reader;
  const hasDeviations = isBracketed || DEVIATION.test(rest) || (isAfterSpace && DEVIATION_AFTER_SPACE.test(rest));
  if (!hasDeviations && !rest.startsWith('±')) return undefined;
  reader.isCommitted = true;
  const tolerance = reader.take('±') ? readPlusMinus(reader, beside) : readDeviations(reader, beside);
  if (isBracketed && !reader.take(')')) throw new Malformed('The closing ) is missing.');
  const unit = reader.text[reader.at - 1] === ')' ? readUnit(reader) : undefined;
  if (!unit) return tolerance;
  const [down, up] = tolerance.map((parts) => parts.map((part) => ({ ...part, unit: part.unit ?? unit })));
  return [down, up];
}

function readTolerances(reader: Reader, beside: Unit | undefined): Tolerance[] {
  const tolerances: Tolerance[] = [];
  for (let next = readTolerance(reader, beside); next; next = readTolerance(reader, beside)) tolerances.push(next);
  return tolerances;
}

/** On a value in % or ppm, a deviation in that unit counts points of it: 5% ±1% is 4% to 6%, but 50 ppm ±10% is ±5 ppm. */
function deviationOfShare(share: Rational, scale: Unit, { value, unit = scale }: Amount): Rational {
  if (!isShare(unit)) throw mixed(scale, unit);
  const order = unit.scale.compare(scale.scale);
  if (order < 0) throw new Malformed(`This could be read in two ways. Write both numbers in ${scale.symbol}.`);
  return value.mul(unit.scale).mul(order === 0 ? Rational.ONE : share.abs());
}

export function inputAround(centre: Amount, tolerances: readonly Tolerance[]): Input {
  const parts = tolerances.flat(2);
  const { value: nominal, unit = parts.findLast((part) => part.unit && !isShare(part.unit))?.unit } = unscaled(centre);
  const deviationOf = (part: Amount): Rational => {
    if (isShare(centre.unit)) return deviationOfShare(nominal, centre.unit, part);
    if (!isShare(part.unit))
      return inUnit({ ...part, unit: part.unit && differenceUnit(part.unit) }, unit && differenceUnit(unit));
    if (unit?.level) throw new Malformed(`A share of ${unit.symbol} has two readings. Write the tolerance in dB.`);
    return nominal.abs().mul(part.value).mul(part.unit.scale);
  };
  const terms = tolerances.map((sides): Term => {
    const [a, b] = sides.map((side) => side.map(deviationOf).reduce((sum, each) => sum.add(each)));
    return a.compare(b) <= 0 ? { lo: a, hi: b } : { lo: b, hi: a };
  });
  const lo = terms.reduce((sum, term) => sum.add(term.lo), nominal);
  const hi = terms.reduce((sum, term) => sum.add(term.hi), nominal);
  const input: Input = { kind: 'input', domain: { lo, hi, integer: false, unit }, nominal };
  if (terms.length > 1) input.terms = terms;
  if (nominal.isZero() && !isShare(centre.unit) && parts.some((part) => isShare(part.unit) && !part.value.isZero()))
    input.warning = SHARE_OF_ZERO;
  return input;
}

/** A letter multiplies its own number alone, which in `10p ±0.25` is hardly what was meant. */
function multiplierWarning(centre: TypedAmount, tolerance: Amount): string | undefined {
  const { multiplier, value, typed } = centre;
  if (!multiplier || tolerance.multiplier || tolerance.unit || tolerance.value.isZero()) return undefined;
  const size = tolerance.value.abs();
  const isLarge = multiplier.compare(Rational.ONE) > 0;
  const isOdd = isLarge ? size.compare(Rational.ONE) < 0 : size.compare(value.abs()) >= 0;
  if (!isOdd || multiplier.equals(Rational.ONE)) return undefined;
  const [digits, letter] = [size.toDecimal() ?? size.toString(), /\p{L}+/u.exec(typed)?.[0]];
  return `The tolerance is read as plain ${digits}. Write ±${digits}${letter} if it has the multiplier too, or ±${digits}% for a share.`;
}

/** `10k 1%`, as in a list of parts. */
function readBareShare(reader: Reader, centre: Amount): Tolerance[] {
  const [separator] = reader.takeMatch(/^(?:, |\/|\()/) ?? [];
  if (isShare(centre.unit) || !/^\.?\d/.test(reader.rest)) return [];
  if (separator === '/' ? !centre.unit && !centre.multiplier : !separator && !reader.isAfterSpace) return [];
  const share = readAmount(reader, 'none');
  const isClosed = separator !== '(' || reader.take(')');
  return share && isShare(share.unit) && isClosed ? [plusMinus([share]), ...readTolerances(reader, centre.unit)] : [];
}

function readToleranced(reader: Reader, centre: TypedAmount, tolerances: readonly Tolerance[]): Input {
  const parts = tolerances.flat(2);
  const isDrift = !isRate(centre.unit) && parts.some(({ unit }) => isRate(unit));
  if (isDrift && (centre.unit || parts.length > 2)) throw new Malformed(DRIFT, '#UNIT!');
  const power = /[xX×*·⋅] ?10[\^⁻⁰¹²³⁴⁵⁶⁷⁸⁹]\S*/;
  if (power.test(reader.text) && !power.test(centre.typed))
    reader.object(twoReadings('(1.2 ±0.1)×10³ if the power of ten is that of both numbers', '1.2 ±0.1e3 if not'));
  const input = inputAround(centre, tolerances);
  const warning = isDrift && centre.multiplier ? DRIFT : multiplierWarning(centre, parts[parts.length - 1]);
  return warning && !input.warning ? { ...input, warning } : input;
}

/** `10 ±0.1` and `10 ±1%`, as `toleranced` reads them. Large sheets are made of these, and this is several times as quick. */
export function plainlyToleranced(text: string): Input | undefined {
  const match = PLAINLY_TOLERANCED.exec(text);
  const [nominal, size] = match ? [Rational.fromDecimal(match[1]), Rational.fromDecimal(match[2])] : [];
  if (!match || !nominal || !size || (match[3] && nominal.isZero())) return undefined;
  const reach = match[3] ? nominal.mul(size).mul(PERCENT.scale) : size;
  return {
    kind: 'input',
    domain: { lo: nominal.sub(reach), hi: nominal.add(reach), integer: false, unit: undefined },
    nominal,
  };
}

export const toleranced: Form = (reader) => {
  const centre = readAmount(reader, 'any');
  if (!centre) return undefined;
  const signed = readTolerances(reader, centre.unit);
  const tolerances = signed.length > 0 ? signed : readBareShare(reader, centre);
  return tolerances.length > 0 ? readToleranced(reader, centre, tolerances) : undefined;
};

/** `±2 mV`: an error term about zero. With other words after it, as in `±3 sigma`, it is a label. */
export const aboutZero: Form = (reader) => {
  if (!reader.take('±')) return undefined;
  const first = readAmount(reader, 'any');
  if (!first || first.value.sign() < 0) return undefined;
  const tolerances = [plusMinus([first]), ...readTolerances(reader, first.unit)];
  reader.takeMatch(/^\(?max(?:imum)?\b\.?\)?/i);
  return inputAround({ value: Rational.ZERO, unit: first.unit }, tolerances);
};

/** `(123 ± 3) g` and `(1.2 ± 0.1)e-3`: what follows the bracket is that of both numbers. */
export const bracketed: Form = (reader) => {
  const centre = reader.take('(') ? readAmount(reader, 'any') : undefined;
  const tolerances = centre && reader.rest.includes(')') ? readTolerances(reader, centre.unit) : [];
  if (!centre || tolerances.length === 0 || !reader.take(')')) return undefined;
  const scale = readPowerOfTen(reader, true) ?? Rational.ONE;
  const hasOwnUnit = centre.unit ?? tolerances.flat(2).find(({ unit }) => unit && !isShare(unit));
  const unit = hasOwnUnit ? centre.unit : readUnit(reader);
  const scaled = (part: Amount): Amount =>
    isShare(part.unit) && !isShare(unit) ? part : { ...part, value: part.value.mul(scale) };
  return inputAround(
    { value: centre.value.mul(scale), unit },
    tolerances.map(([down, up]) => [down.map(scaled), up.map(scaled)]),
  );
};
