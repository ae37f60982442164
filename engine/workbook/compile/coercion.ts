/** Excel's conversions between numbers, text, truth values and blanks. */
import { Rational } from '../../interval/rational';
import { NO_UNIT } from '../../language/units/unit';
import { EQUAL, NOT } from '../../solver/operations/logic';
import { Scalar } from '../../solver/scalar';
import {
  failure,
  FALSE,
  numberOf,
  text,
  TRUE,
  truth,
  uncomputable,
  ZERO,
  type Definite,
  type Failure,
  type Single,
  type Text,
} from '../values/values';
import type { Builder } from './builder';
import { decided, mapEither } from './choice';
import type { Numeric } from './quantities';

const HUNDRED = Rational.of(100);

function quote(content: string): string {
  return `“${content.length > 40 ? `${content.slice(0, 40)}…` : content}”`;
}

export function numberInText(content: string): Rational | undefined {
  const trimmed = content.trim();
  if (!trimmed.endsWith('%')) return Rational.fromDecimal(trimmed);
  return Rational.fromDecimal(trimmed.slice(0, -1).trim())?.div(HUNDRED);
}

function definiteNumber(value: Definite): Numeric {
  if (value.kind === 'number') return value.logical ? numberOf(value.amount) : value;
  if (value.kind === 'blank') return ZERO;
  if (value.kind === 'error') return value;
  const parsed = numberInText(value.text);
  return parsed ? numberOf(Scalar.of(parsed)) : failure('#VALUE!', `${quote(value.text)} is text, not a number.`);
}

/** Choices between numbers of one kind always merge into one number. */
function mergedBy(builder: Builder, value: Single, rule: (value: Definite) => Numeric): Numeric {
  const merged = mapEither(builder, value, rule);
  return merged.kind === 'number' || merged.kind === 'error' ? merged : failure('#VALUE!', 'A number is needed here.');
}

export function toNumber(builder: Builder, value: Single): Numeric {
  return value.kind === 'either' ? mergedBy(builder, value, definiteNumber) : definiteNumber(value);
}

export function toTruth(builder: Builder, single: Single): Numeric {
  return mergedBy(builder, single, (value) => {
    if (value.kind === 'error' || (value.kind === 'number' && value.logical)) return value;
    if (value.kind === 'number') return truth(builder.apply(NOT, builder.apply(EQUAL, value.amount, Scalar.ZERO)));
    if (value.kind === 'blank' || value.text.toUpperCase() === 'FALSE') return FALSE;
    return value.text.toUpperCase() === 'TRUE'
      ? TRUE
      : failure('#VALUE!', `${quote(value.text)} is not TRUE or FALSE.`);
  });
}

export function toText(value: Definite): Text | Failure {
  if (value.kind === 'text' || value.kind === 'error') return value;
  if (value.kind === 'blank') return text('');
  const { amount, unit, logical } = value;
  if (typeof amount === 'number' || (logical && decided(amount) === undefined)) {
    return uncomputable('A number with a tolerance cannot become text. Show it in a cell of its own.');
  }
  if (logical) return text(decided(amount) ? 'TRUE' : 'FALSE');
  const digits = String(Number(amount.nearest.toPrecision(15))).toUpperCase();
  return text(unit === NO_UNIT ? digits : `${digits} ${unit.symbol}`);
}
