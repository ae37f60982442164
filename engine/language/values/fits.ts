/** A tolerance given by its class in a standard: `25 H7`, `50d9`, `Ø25k6`, `25 H7 (+0.021/0)`, `40 ISO2768-m`. */
import { Rational } from '../../interval/rational';
import { generalTolerance } from '../fits/iso-2768';
import { fitDeviations } from '../fits/iso-286';
import type { Input } from '../syntax';
import { simpleUnit } from '../units/unit';
import { readAmount, type Amount } from './amounts';
import { startsWithRemark } from './drawing-words';
import { limits } from './limits';
import { Malformed, twoReadings, type Form, type Reader } from './reader';
import { inputAround, readTolerance } from './tolerances';

const MILLIMETRE = simpleUnit('mm');
/** The H, K or L of ISO 2768-2 has no bearing on a size. */
const CLASS = /^(?:ISO ?2768(?:-1)?[- ]?([a-z])[HKL]?|([a-z]{1,2})(\d\d?))/i;
/** Other words after a class make a label of it, as in `4 M6 screws`. */
const AFTER_CLASS = /^(?:$| *(?:mm\b|[~±]|[+-]\.?\d|\/ ?[a-z]+\d))/i;
const PRINTED_DEVIATIONS = /^(?: ?\( ?[-+±.\d]| 0[.0]* ?[/ ] ?[-+])/;
/** With no space and no Ø, others are part numbers such as `2N7`, or numbers such as `25k6` and `25e8`. */
const USUAL_CLASS = /^(?:(?:[Hhgf]|js|JS)4|(?:[a-dfghjrsDFHJNPS]|js|JS|Js)(?:[5-9]|1[0-3])|[ABC]11)$/;
const SIZE_BEFORE_CLASS = /^(?:\d+(?:\.\d+)?|\.\d+)(?=(?![xX])[a-zA-Z]{1,2}\d\d?(?![\d.]))/;

/** In hundredths of a micrometre. */
function lookUp(size: Rational, [, general, letters, grade]: RegExpExecArray): number[] | undefined {
  // A size a hair over a step must not round down on to it.
  const rounded = size.toNumber();
  const mm = size.compare(Rational.fromNumber(Math.min(rounded, 1e9))) > 0 ? rounded * (1 + 1e-15) : rounded;
  // IT01 is a grade of its own, finer than IT1.
  if (!general) return grade.startsWith('0') ? undefined : fitDeviations(mm, letters, Number(grade));
  const plusMinus = generalTolerance(mm, general.toLowerCase());
  return plusMinus === undefined ? undefined : [-100 * plusMinus, 100 * plusMinus];
}

function readSize(reader: Reader): Amount | undefined {
  const [digits] = SIZE_BEFORE_CLASS.exec(reader.rest) ?? [];
  const label = digits && CLASS.exec(reader.rest.slice(digits.length))?.[0];
  const value = label && (reader.isDiameter || USUAL_CLASS.test(label)) ? Rational.fromDecimal(digits) : undefined;
  if (digits && value) {
    reader.at += digits.length;
    if (!reader.isDiameter && /^\d[NP]/.test(digits + label))
      reader.object(twoReadings(`${digits} ${label} for the fit`, `${digits}${label?.toLowerCase()} for the number`));
    return { value };
  }
  const size = readAmount(reader, 'none');
  return reader.isAfterSpace ? size : undefined;
}

/** Deviations or limits that are printed after a class must be those of the class. */
function checkPrinted(reader: Reader, size: Amount, { domain: { lo, hi } }: Input, label: string): void {
  const tolerance = readTolerance(reader, MILLIMETRE);
  const isBracketed = !tolerance && /^\( ?\d*\.?\d+ ?[-/]/.test(reader.rest) && reader.take('(');
  const printed = tolerance ? inputAround(size, [tolerance]) : isBracketed ? limits(reader) : undefined;
  if (isBracketed && !reader.take(')')) throw new Malformed('The closing ) is missing.');
  if (printed?.kind !== 'input' || !lo || !hi) return;
  if (printed.domain.lo?.equals(lo) && printed.domain.hi?.equals(hi)) return;
  const own = [hi, lo].map((limit) =>
    limit
      .sub(size.value)
      .toDecimal()
      ?.replace(/^(?=.*[1-9])(?!-)/, '+'),
  );
  throw new Malformed(`${label} is ${own.join('/')} mm at this size. Write the class or the other deviations alone.`);
}

export const fit: Form = (reader) => {
  if (!/[a-z] ?\d/i.test(reader.rest)) return undefined;
  const size = readSize(reader);
  const match = size && size.value.sign() > 0 ? reader.takeMatch(CLASS) : null;
  if (!size || !match) return undefined;
  const [label, general] = match;
  const after = reader.text.slice(reader.at);
  const mayHaveRemark = (reader.isDiameter || USUAL_CLASS.test(label)) && startsWithRemark(after.trim());
  const hasDepth = reader.isDiameter && /^ ?[x×↧] ?\d/i.test(after);
  if (!AFTER_CLASS.test(after) && !hasDepth && !PRINTED_DEVIATIONS.test(after) && !mayHaveRemark) return undefined;
  reader.isCommitted = true;
  if (size.unit && size.unit !== MILLIMETRE) throw new Malformed(`${label} needs a size in mm.`, '#UNIT!');
  if (reader.take('/')) throw new Malformed('Give the hole and the shaft a cell each, as in 25 H7 and 25 g6.');
  const isInMillimetres = reader.takeMatch(/^mm/i) !== null || size.unit !== undefined || reader.isDiameter;
  if (!isInMillimetres && /^m[23]$/.test(label))
    throw new Malformed(`Write m² or m³ for an area or a volume, or “mm ${label}” for the ISO 286 shaft.`);
  const deviations = lookUp(size.value, match);
  if (!deviations)
    throw new Malformed(
      `Leeway's tables of ISO ${general ? '2768-1' : '286'} have no ${label} at this size. Type its deviations, or start with ' for text.`,
    );
  const nominal = { value: size.value, unit: MILLIMETRE };
  const [down, up] = deviations.map((each) => [{ value: Rational.of(each, 100_000) }]);
  const input = inputAround(nominal, [[down, up]]);
  checkPrinted(reader, nominal, input, label);
  return input;
};
