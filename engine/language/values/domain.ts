/** Leeway's own way to write limits, as in `[9.9, 10.1]`, `1..5 mm` and `int [0, inf]`, and unknowns within them. */
import { Rational } from '../../interval/rational';
import type { Domain, Input } from '../syntax';
import { parseUnit } from '../units/parse-unit';
import type { Unit } from '../units/unit';
import { inUnit, isShare, mixed, needAmount, readAmount, readUnit, unscaled, type Amount } from './amounts';
import { DECIMAL_COMMA, Malformed, readWith, type Form, type Invalid, type Reader } from './reader';

const HALF = Rational.of(1, 2);
const OPENING = /^(?:int *)?\[ *(?:[-+]?(?:\.?\d|inf(?:inity)?\b|∞)|[,;])|^(?:-(?:inf|∞)|int +-?[\d.]*\d) *\.\./i;

export function domainOf(
  lower: Amount | undefined,
  upper: Amount | undefined,
  outer: Unit | undefined,
  integer: boolean,
): Domain {
  const [low, high] = [lower, upper].map(
    (amount) => amount && unscaled({ value: amount.value, unit: amount.unit ?? (isShare(outer) ? outer : undefined) }),
  );
  const unit = (isShare(outer) ? undefined : outer) ?? low?.unit ?? high?.unit;
  const share = [lower?.unit, upper?.unit, outer].find(isShare);
  if (share && unit) throw mixed(share, unit);
  const [lo, hi] = [low && inUnit(low, unit), high && inUnit(high, unit)];
  if (lo && hi && lo.compare(hi) > 0) throw new Malformed('The lower limit is above the upper one.');
  if (!integer) return { lo, hi, integer, unit };
  if (lo && hi && lo.ceil().compare(hi.floor()) > 0)
    throw new Malformed('There is no whole number between these limits.');
  return { lo: lo?.ceil(), hi: hi?.floor(), integer, unit };
}

function readLimit(reader: Reader, infinity: RegExp, side: string): Amount | undefined {
  return reader.takeMatch(infinity)
    ? undefined
    : needAmount(reader, `The ${side} limit is missing. Write limits as [9.9, 10.1].`);
}

function readDomain(reader: Reader): Domain {
  const integer = reader.takeMatch(/^int\b/i) !== null;
  if (integer && reader.rest === '') return { integer };
  const isBracketed = reader.take('[');
  const lower = readLimit(reader, /^-(infinity|inf|∞)/i, 'lower');
  if (!(isBracketed ? reader.take(',') || reader.take(';') : reader.take('..')))
    throw new Malformed('Write limits as [9.9, 10.1].');
  const upper = readLimit(reader, /^\+?(infinity|inf|∞)/i, 'upper');
  if (isBracketed && !reader.take(']'))
    throw new Malformed(/^[,;]/.test(reader.rest) ? DECIMAL_COMMA : 'The closing ] is missing.');
  // In 1..5%, as in 1..5 mm, the last unit is that of both.
  const shared = !isBracketed && !lower?.unit ? upper?.unit : undefined;
  return domainOf(lower, upper, readUnit(reader) ?? shared, integer);
}

/** Limits with nothing after them. */
function readWholeDomain(reader: Reader): Domain {
  const domain = readDomain(reader);
  reader.finish();
  return domain;
}

/** What follows `in` in a formula. */
export function parseDomain(text: string): Domain | Invalid {
  return readWith(readWholeDomain, text);
}

/** An input whose nominal is midway between its limits. */
export function inputWithin(domain: Domain): Input {
  const middle = domain.lo && domain.hi && domain.lo.add(domain.hi).mul(HALF);
  return { kind: 'input', domain, nominal: domain.integer ? middle?.round() : middle };
}

/** As in the heading of a column. */
const isBracketedUnit = (text: string): boolean =>
  text.startsWith('[1/') && text.endsWith(']') && parseUnit(text.slice(1, -1)) !== undefined;

/** `[9.9, 10.1]`, `9.9..10.1` */
export const interval: Form = (reader) => {
  const { at, rest } = reader;
  const isBracketed = OPENING.test(rest) && !isBracketedUnit(rest);
  if (!isBracketed && !(rest.includes('..') && readAmount(reader, 'any') && /^\.\.(?!\.)/.test(reader.rest)))
    return undefined;
  reader.at = at;
  reader.isCommitted = true;
  return inputWithin(readDomain(reader));
};

/** `?`, `? mm`, `? in [0, 2]` */
export const unknown: Form = (reader) => {
  if (reader.at > 0 || !reader.take('?')) return undefined;
  if (reader.takeMatch(/^(?:in(?= *[[(]| +(?:int\b|[-+.\d]))|(?=\[|int\b))/i))
    return { kind: 'unknown', domain: readWholeDomain(reader) };
  reader.takeMatch(/^in +(?=\S)/);
  const unit = readUnit(reader);
  return reader.rest === '' ? { kind: 'unknown', domain: { integer: false, unit } } : undefined;
};
