/** A number with no sign or unit: `12.5`, `4k7`, `1MEG`, `1.5×10⁻³`, `3/8`, `1-1/2`. */
import { Rational } from '../../interval/rational';
import { scanNumber } from '../quantity-text';
import { withCarets } from '../units/parse-unit';
import { Malformed, twoReadings, type Reader } from './reader';

/** Which slashes make a fraction: none, those of the `usual` halves to 128ths, or any. */
export type Fractions = 'none' | 'usual' | 'any';

export interface Printed {
  readonly value: Rational;
  /** What a letter or a power of ten after the digits multiplied them by. */
  readonly multiplier?: Rational;
}

/** A resistor of `100 1/4 W` is no mixed number. */
const MIXED = /^(\d{1,4})(?: ?- ?| )([1-9]\d{0,2})\/([1-9]\d{0,2})(?!\.?\d| ?[Ww])/;
const FRACTION = /^(\d+)\/([1-9]\d*)(?!\.?\d)/;
const POWER_OF_TEN = /^ ?[xX×*·⋅] ?10(\^\([-+]?\d+\)|\^[-+]?\d+|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)/;
const SPACED_MULTIPLIER = /^(?: ?(meg)| (k)| (M))(?![\p{L}\d]|[ -](?:ohm|Ω))/iu;
const HALVINGS = [2, 4, 8, 16, 32, 64, 128];
const TEN = Rational.of(10);

function fraction(reader: Reader, fractions: Fractions): Rational | undefined {
  if (fractions === 'none' || !reader.text.includes('/', reader.at)) return undefined;
  const { rest } = reader;
  const mixed = MIXED.exec(rest);
  const [typed, whole, top, bottom] = mixed ?? FRACTION.exec(rest)?.toSpliced(1, 0, '0') ?? [];
  if (!typed) return undefined;
  const isOfInches = /^ ?(?:"|in)/i.test(rest.slice(typed.length));
  const isProper = Number(top) < Number(bottom);
  const isUsual = isProper && HALVINGS.includes(Number(bottom)) && (Number(top) % 2 === 1 || isOfInches);
  if (!isUsual && (mixed ? !isProper || !isOfInches : fractions !== 'any')) return undefined;
  reader.at += typed.length;
  return Rational.of(BigInt(whole)).add(Rational.of(BigInt(top), BigInt(bottom)));
}

/** `×10⁻³`, or where `isAfterBracket`, `e-3` too. */
export function readPowerOfTen(reader: Reader, isAfterBracket = false): Rational | undefined {
  const typed = (reader.takeAdjacent(POWER_OF_TEN) ?? (isAfterBracket ? reader.takeMatch(/^e([-+]?\d+)/i) : null))?.[1];
  if (typed === undefined) return undefined;
  const exponent = Number(withCarets(typed).replace(/[\^()]/g, ''));
  if (Math.abs(exponent) > 5000) throw new Malformed('The exponent of this number is too large.', '#NUM!');
  return TEN.pow(exponent);
}

/** `1 MEG` and `10 k`. */
function readSpacedMultiplier(reader: Reader, digits: string): Rational | undefined {
  const [typed, meg, kilo, other] = SPACED_MULTIPLIER.exec(reader.text.slice(reader.at)) ?? [];
  if (!meg && kilo !== 'k' && other !== 'M') return undefined;
  if (other && /^[/·]/.test(reader.text.slice(reader.at + 2))) return undefined;
  reader.at += typed?.length ?? 0;
  if (other) reader.object(twoReadings(`${digits} m for metres`, `${digits}M for millions`));
  return TEN.pow(kilo ? 3 : 6);
}

export function readNumber(reader: Reader, fractions: Fractions): Printed | undefined {
  const exact = fraction(reader, fractions);
  if (exact) return { value: exact };
  const number = scanNumber(reader.text, reader.at);
  if (!number) return undefined;
  const { value, end } = number;
  if (!value) throw new Malformed('The exponent of this number is too large.', '#NUM!');
  const typed = reader.text.slice(reader.at, end);
  reader.at = end;
  const letter = /[^-+\d.eE]/.exec(typed)?.[0];
  if (letter) return { value, multiplier: scanNumber(`1${letter}0`, 0)?.value };
  const multiplier = readPowerOfTen(reader) ?? readSpacedMultiplier(reader, typed);
  return { value: multiplier ? value.mul(multiplier) : value, multiplier };
}
