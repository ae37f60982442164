/** What is no value, but must not pass for text either, since a sum would skip it in silence. */
import { Rational } from '../../interval/rational';
import { readAmount, readUnit } from './amounts';
import { readPowerOfTen } from './numbers';
import { DECIMAL_COMMA, Malformed, twoReadings, type Form, type Reader } from './reader';

/** A few words that are no unit, and then a tolerance. */
const STRANDED_TOLERANCE =
  /^(?:\S{1,20} ){0,2}\S{0,20}(?:±|\+\.?\d\S{0,20} ?\/ ?[+-])|^~(?:uniform|triangular|normal|any\b)/i;

/** `±0.5% FS`, `±1 LSB`, `±(0.05% + 3 mV)` */
const SHARE_OF_WHAT =
  /^± ?(?:\( ?\.?\d|[\d./]+ ?(?:%|ppm)? ?(?:of )?(?:FSR?|LSBs?|full.scale|reading|rdg|digits?|counts?)$)/i;

/** `(25)`: for reference on a drawing, and negative in accounts. */
export const inBrackets: Form = (reader) => {
  const isOpen = reader.takeMatch(/^\( ?(?:Ø ?)?(?=\.?\d)/) !== null;
  const amount = isOpen ? readAmount(reader, 'usual') : undefined;
  if (!amount || !reader.take(')')) return undefined;
  reader.object(twoReadings(`${amount.typed} REF for a reference dimension`, `-${amount.typed} for a negative number`));
  return { kind: 'number', value: amount.value };
};

/** `1.234(5)`: the digits in brackets may be a limit or a standard deviation. */
export const concise: Form = (reader) => {
  const match = reader.takeMatch(/^(-?\d*\.(\d+)) ?\((\d+)\)|^(-?\d+)\((\d+)\)/);
  if (!match) return undefined;
  const [nominal, places, digits] = [match[1] || match[4], match.at(2)?.length ?? 0, match[3] || match[5]];
  const [once, thrice] = [1n, 3n].map((k) => Rational.of(k * BigInt(digits), 10n ** BigInt(places)).toDecimal());
  readPowerOfTen(reader, true);
  readUnit(reader);
  reader.object(twoReadings(`${nominal} ±${once} for limits`, `${nominal} ±${thrice} if (${digits}) is one σ`));
  return { kind: 'number', value: Rational.ZERO };
};

/** `2 MIN` is a least value and `2 min` a time, but `2 min.` may be either. */
export const minutesOrMinimum: Form = (reader) => {
  const digits = reader.at === 0 ? reader.takeMatch(/^([\d.]*\d) ?(?:Min\.?|min\.)$/)?.[1] : undefined;
  if (digits === undefined) return undefined;
  throw new Malformed(twoReadings(`${digits} MIN for a least value`, `${digits} min for minutes`));
};

/** `isValue` tells whether a text reads as a value. */
export function refuseNearMiss(reader: Reader, isValue: (text: string) => boolean): void {
  const { rest: whole } = reader;
  if (SHARE_OF_WHAT.test(whole))
    throw new Malformed('Leeway cannot tell what this is a part of. Write it as an amount, or after its nominal.');
  const hasAmount = readAmount(reader, 'none') !== undefined;
  const afterCommas = hasAmount ? /^,\d+(?:[,.]\d+)*(.*)/.exec(reader.rest)?.[1] : undefined;
  const withPoints = (afterCommas === undefined ? whole : `1.0${afterCommas}`).replace(/(?<=\d),(?=\d)/g, '.');
  if (withPoints !== whole && isValue(withPoints)) throw new Malformed(DECIMAL_COMMA);
  const closedUp = whole.replace(/^(-?[1-9]\d{0,2})((?: \d{3})+)(?!\d)/, (typed) => typed.replaceAll(' ', ''));
  if (closedUp !== whole && isValue(closedUp)) throw new Malformed(`Leave out the space: ${closedUp}.`);
  if (hasAmount && STRANDED_TOLERANCE.test(reader.rest)) reader.finish();
}
