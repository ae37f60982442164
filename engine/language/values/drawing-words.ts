/** What a drawing or a datasheet puts round a value: `4X Ø6.6 ±0.1 THRU`, `R0.5 MAX`, `25 BSC`. */
import { Rational } from '../../interval/rational';
import { toleranceOf, writeNumber, writeTolerance } from '../tolerance-text';
import { LENGTH } from '../units/atoms';
import { isDimensionless, isSameDimension } from '../units/unit';
import { inputWithin } from './domain';
import { twoReadings, type Reader, type Value } from './reader';

const COUNT = /^(?:\d{1,3}[xX×] |(?:\d{1,3} ?(?:[xX×-]|PL)|\(\d{1,3}[xX×]\)) ?(?=S?[ØφΦϕ□]|S?R ?\.?\d))/;
const COUNTED = /^(\d+)[xX×] |,? \(?(\d+) ?[xX×]\)?$/;
const DIAMETER = /^(?:S?Ø|□|DIA\.? ?) ?(?=\.?\d)/i;
/** A letter is a sign only before more than a whole number: `R5 ±0.1` is a radius, but `R5` and `R5 max` are labels. */
const SIZE_GOES_ON =
  /^[\d.][\d. /-]*?(?: ?(?:mm\b|"|±|\(?\+ ?\.?\d.*[/-]|\(±)| 0 ?\/ ?-| ?(?:MAX|MIN|TYP|REF|BSC|THRU)|\/\d+ ?in\b)/;
const DECIMAL_SIZE = /^\d*\.\d+(?:$| ?(?:in\b|(?:[/~-]|\.\.\.?|to) ?\d*\.\d|\(?(?:max|min|typ|ref|bsc)))/i;

const LIMIT_WORD = /^\(?(max|min)(?:imum)?\b\.?\)?/i;
/** These leave the value as it is. */
const REMARK =
  /^(?:, ?)?\(?(?:typ(?:ical)?|nom(?:inal)?|bsc|basic|ref(?:erence)?|thru(?: all)?|through|dia|sq|deep|Ⓔ|\d+ ?(?:x|×|pl|plcs?|places))(?![\p{L}\d])\.?\)?/iu;

/** Takes a count, and the sign of a diameter or a radius. */
export function readSigns(reader: Reader): void {
  const isCounted = reader.takeMatch(COUNT) !== null;
  reader.isDiameter = reader.takeMatch(DIAMETER) !== null;
  const [letters, phi] = /^(?:([φΦϕ])|[SC]?R|RAD\.?) ?(?=\.?\d)/.exec(reader.rest) ?? [];
  if (!letters || reader.isDiameter) return;
  const size = reader.rest.slice(letters.length);
  const isSign = phi ? !/^\d$/.test(size) : isCounted || SIZE_GOES_ON.test(size) || DECIMAL_SIZE.test(size);
  if (!isSign) return;
  reader.at += letters.length;
  reader.isDiameter = Boolean(phi);
  const digits = /^(\d+) ?±[\d. ]+%/.exec(size)?.[1];
  if (digits && letters === 'R') reader.object(twoReadings(`${size} for a radius`, `0R${size} for 0.${digits} Ω`));
}

/** The entry for so many alike items together. */
export function totalOf(one: Value, count: Rational): string | undefined {
  if (one.kind === 'number') return `${writeNumber(one.value.mul(count))} ${one.unit?.symbol ?? ''}`.trim();
  const tolerance = toleranceOf(one);
  if (!tolerance) return undefined;
  const [nominal, lo, hi] = [tolerance.nominal, tolerance.lo, tolerance.hi].map((each) => each.mul(count));
  return writeTolerance({ ...tolerance, nominal, lo, hi, terms: undefined });
}

/** A drawing counts sizes and angles. `4x 20 mA` is as likely the current of all four. */
export function checkCount(reader: Reader, value: Value): void {
  const unit = value.kind === 'number' ? value.unit : value.domain.unit;
  if (!unit || isDimensionless(unit) || isSameDimension(unit.dimension, LENGTH)) return;
  const [, before, after] = COUNTED.exec(reader.text) ?? [];
  const count = before || after;
  if (!count || count === '1') return;
  const total = totalOf(value, Rational.of(BigInt(count))) ?? 'the total';
  reader.object(twoReadings(`${reader.text.replace(COUNTED, '')} for one item`, `${total} for all ${count}`));
}

export const startsWithRemark = (text: string): boolean => REMARK.test(text);

function limited(reader: Reader, { value, unit }: Value & { kind: 'number' }, word: string): Value {
  const size = `${value.toDecimal() ?? value.toString()}${unit ? ` ${unit.symbol}` : ''}`;
  if (/^max/i.test(word)) {
    if (value.sign() < 0 || unit?.offset || unit?.level)
      reader.object(`MAX runs from 0, which may not be meant here. Write both limits, or [-inf, ${size}].`);
    return inputWithin({ lo: Rational.ZERO, hi: value.abs(), integer: false, unit });
  }
  return inputWithin({ lo: value, integer: false, unit });
}

/** `max. 0.5`. With only a whole number, as in `Max 1`, it is a label. */
export function readLeadingLimit(reader: Reader): string | undefined {
  return reader
    .takeMatch(/^(?:max|min)(?:\.? |\. ?|: ?)(?=\d*\.\d|\d+ ?[^\d ])/i)?.[0]
    .slice(0, 3)
    .toUpperCase();
}

/** Takes the words after a value. `MAX` and `MIN`, there or `before` it, make a range of a number. */
export function readWords(reader: Reader, value: Value, before: string | undefined): Value | undefined {
  if (before === undefined && reader.rest === '') return value;
  const word = before ?? (value.kind === 'number' ? reader.takeMatch(LIMIT_WORD)?.[0] : undefined);
  while (reader.takeMatch(REMARK));
  if (word === undefined) return value;
  return value.kind === 'number' ? limited(reader, value, word.replace(/[()]/g, '')) : undefined;
}
