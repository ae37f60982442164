/** Divisors, bits, and numbers in other bases. */
import { gcd } from '../../interval/rational';
import { TRUNCATE } from '../../solver/operations/piecewise';
import type { SpreadsheetFunction } from '../compile/call';
import { compareNumbers } from '../compile/comparison';
import { phraseOf } from '../compile/phrases';
import { exactOf, failure, text, wholeNumber, type Quantity, type Single } from '../values/values';
import { applyToPlain } from './math';
import { ofPlain, unlessError, type PlainArguments } from './plain';
import { when } from './steps';

const RADIXES = { BIN: 2, OCT: 8, HEX: 16 };
const NOUNS = { BIN: 'binary', OCT: 'octal', HEX: 'hexadecimal' };
const CODES = ['BIN', 'OCT', 'HEX'] as const;
/** A negative number is the complement of so many digits. */
const DIGITS = 10;
const LARGEST_WHOLE = 2 ** 53;
const OUT_OF_RANGE = failure('#NUM!', 'The number does not fit in that many digits.');

function naturalsOf(args: PlainArguments): bigint[] {
  const numbers = args.allNumbers();
  const wholes = numbers.map((number) => args.wholeOf(number));
  args.need(
    numbers.every((number, i) => args.scalarOf(number).nearest >= 0 && wholes[i] < LARGEST_WHOLE),
    'numbers from 0 to 2^53',
  );
  return wholes.map(BigInt);
}

const lcmOf = (a: bigint, b: bigint): bigint => (a === 0n || b === 0n ? 0n : (a / gcd(a, b)) * b);

function bitwise(combine: (a: bigint, b: bigint) => bigint) {
  return (args: PlainArguments): bigint => {
    const [a, b] = [0, 1].map((i) => {
      const whole = args.whole(i);
      args.need(whole >= 0 && whole < 2 ** 48 && args.scalar(i).nearest === whole, 'whole numbers from 0 to 2^48');
      return BigInt(whole);
    });
    return combine(a, b);
  };
}

/** The text of a whole number that must lie from `least` to just below `limit`. With a tolerance it is a phrase. */
function written(
  args: PlainArguments,
  given: Quantity,
  [least, limit]: number[],
  write: (x: number) => string,
): Single {
  const { builder } = args;
  const number = unlessError(applyToPlain(builder, TRUNCATE, given, 'A number in another base'));
  const exact = exactOf(number)?.toNumber();
  const digits = (): Single =>
    exact === undefined
      ? phraseOf(number, { write: (x) => write(Math.round(x)), isFaithful: false })
      : text(write(exact));
  const ifBelowLimit = (): Single =>
    when(builder, compareNumbers(builder, '<', number, wholeNumber(limit)), digits, () => OUT_OF_RANGE);
  return when(builder, compareNumbers(builder, '>=', number, wholeNumber(least)), ifBelowLimit, () => OUT_OF_RANGE);
}

const inBase = (x: number, radix: number, places: number): string =>
  x.toString(radix).toUpperCase().padStart(places, '0');

function encoded(args: PlainArguments, number: Quantity, radix: number): Single {
  const [places, span] = [args.whole(1, DIGITS), radix ** DIGITS];
  args.need(places >= 1 && places <= DIGITS, `from 1 to ${DIGITS} places`);
  const write = (x: number): string => inBase(x < 0 ? x + span : x, radix, args.has(1) ? places : 0);
  return written(args, number, [-span / 2, Math.min(span / 2, radix ** places)], write);
}

function valueOfDigits(args: PlainArguments, radix: number): number {
  const digits = Array.from(args.text(0), (digit) => Number.parseInt(digit, radix));
  args.need(!digits.some(Number.isNaN), `digits of base ${radix}`);
  return digits.reduce((value, digit) => value * radix + digit, 0);
}

function decoded(args: PlainArguments, radix: number): number {
  args.need(args.text(0).length <= DIGITS, `at most ${DIGITS} digits`);
  const [value, span] = [valueOfDigits(args, radix), radix ** DIGITS];
  return value >= span / 2 ? value - span : value;
}

function radixOf(args: PlainArguments): number {
  const radix = args.whole(1);
  args.need(radix >= 2 && radix <= 36, 'a base from 2 to 36');
  return radix;
}

export const WHOLE_NUMBER_FUNCTIONS: readonly SpreadsheetFunction[] = [
  ofPlain('GCD({number}, …)', 'The greatest common divisor.', (args) => naturalsOf(args).reduce(gcd, 0n)),
  ofPlain('LCM({number}, …)', 'The least common multiple.', (args) => naturalsOf(args).reduce(lcmOf, 1n)),
  ofPlain(
    'BITAND(number, other)',
    'The bits that both have.',
    bitwise((a, b) => a & b),
  ),
  ofPlain(
    'BITOR(number, other)',
    'The bits that either has.',
    bitwise((a, b) => a | b),
  ),
  ofPlain(
    'BITXOR(number, other)',
    'The bits that just one has.',
    bitwise((a, b) => a ^ b),
  ),
  ofPlain('BASE(number, base, [places])', 'A whole number, written in another base.', (args) => {
    const [radix, places] = [radixOf(args), args.whole(2)];
    args.need(places >= 0 && places <= 255, 'from 0 to 255 places');
    return written(args, args.quantity(0), [0, LARGEST_WHOLE], (x) => inBase(x, radix, places));
  }),
  ofPlain('DECIMAL(text, base)', 'The number that a text spells in another base.', (args) => {
    const value = valueOfDigits(args, radixOf(args));
    args.need(value < LARGEST_WHOLE, 'a number below 2^53');
    return value;
  }),
  ...CODES.flatMap((code) => [
    ofPlain(`DEC2${code}(number, [places])`, `A whole number in ${NOUNS[code]}.`, (args) =>
      encoded(args, args.quantity(0), RADIXES[code]),
    ),
    ofPlain(`${code}2DEC(digits)`, `The number that is written in ${NOUNS[code]}.`, (args) =>
      decoded(args, RADIXES[code]),
    ),
    ...CODES.filter((other) => other !== code).map((other) =>
      ofPlain(`${code}2${other}(digits, [places])`, `From ${NOUNS[code]} to ${NOUNS[other]}.`, (args) =>
        encoded(args, wholeNumber(decoded(args, RADIXES[code])), RADIXES[other]),
      ),
    ),
  ]),
].flat();
