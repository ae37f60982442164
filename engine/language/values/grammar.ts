/**
 * Numbers, inputs and unknowns: every entry that is not a formula or text.
 *
 *     value = [count] [Ø or R] form [words] [~spread]
 *
 * To teach Leeway a notation, write a `Form` and list it below.
 */
import { Rational } from '../../interval/rational';
import type { Entry } from '../syntax';
import { readAmount, unscaled } from './amounts';
import { interval, unknown } from './domain';
import { checkCount, readLeadingLimit, readSigns, readWords } from './drawing-words';
import { fit } from './fits';
import { limits, limitsInFractions, namedLimits } from './limits';
import { concise, inBrackets, minutesOrMinimum, refuseNearMiss } from './near-misses';
import { readWith, type Form, type Reader, type Value } from './reader';
import { readSpread } from './spread';
import { aboutZero, bracketed, plainlyToleranced, toleranced } from './tolerances';

/** `12.5`, `4k7`, `1-1/2"`, `45° 30'` */
const number: Form = (reader) => {
  const amount = readAmount(reader, 'usual');
  return amount && { kind: 'number', ...unscaled(amount) };
};

/** `1/3 hp`, `1/10 W`. With no unit it may be a date. */
const unitFraction: Form = (reader) => {
  const amount = /^1\/\d+ ?\D/.test(reader.rest) ? readAmount(reader, 'any') : undefined;
  return amount?.unit && { kind: 'number', ...unscaled(amount) };
};

/** The first that reads the whole text is taken. */
const FORMS: readonly Form[] = [
  unknown,
  interval,
  fit,
  toleranced,
  minutesOrMinimum,
  number,
  unitFraction,
  limits,
  limitsInFractions,
  namedLimits,
  aboutZero,
  bracketed,
  inBrackets,
  concise,
];

/** What a form would otherwise read: the fine thread `10-32 NF`, a date, and the resistors `R1,2`. */
const LABEL = /\d[-/]\d+ ?NF$|^(?:19|20)\d\d[-/.]\d\d?[-/.]\d|^R[1-9]\d*,\d+$/;
/** All that a form may start with. Most labels get no further. */
const START = /^(?:[-+±([?.\d]|int\b)/i;
const PLAIN_NUMBER = /^-?\d*\.?\d+$/;

function readAs(form: Form, reader: Reader, limitWord: string | undefined): Value | undefined {
  const bare = form(reader);
  const worded = bare && readWords(reader, bare, limitWord);
  const value = worded?.kind === 'input' ? readSpread(reader, worded) : worded;
  if (!value || (reader.rest !== '' && !reader.isCommitted)) return undefined;
  checkCount(reader, value);
  reader.finish();
  return value;
}

function readWhole(reader: Reader): Value | undefined {
  const limitWord = readLeadingLimit(reader);
  readSigns(reader);
  if (LABEL.test(reader.text)) return undefined;
  for (const form of START.test(reader.rest) ? FORMS : []) {
    const value = readAs(form, reader.branch(), limitWord);
    if (value) return value;
  }
  refuseNearMiss(reader, (respelt) => readValue(respelt) !== undefined);
  return undefined;
}

/** Nothing if the text is a label. */
export function readValue(text: string): Entry | undefined {
  const value = PLAIN_NUMBER.test(text) ? Rational.fromDecimal(text) : undefined;
  if (value) return { kind: 'number', value };
  const input = plainlyToleranced(text);
  if (input) return input;
  return /[\p{N}?？∞[]|inf/iu.test(text) ? readWith(readWhole, text) : undefined;
}
