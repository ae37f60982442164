/** Excel's conversions between numbers, text, truth values and blanks. */
import { NO_UNIT } from '../../language/units/unit';
import { numberText } from '../../language/number-text';
import { EQUAL, NOT } from '../../solver/operations/logic';
import { Scalar } from '../../solver/scalar';
import { isOpenText, nearestOf, numberSpelledBy, textAt, withUnit } from '../values/texts';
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
  type Phrase,
  type Quantity,
  type Single,
  type Text,
} from '../values/values';
import type { Builder } from './builder';
import { decided, mapEither } from './choice';
import { realOf } from './complex/conversion';
import type { Numeric } from './quantities';
import { mayBeNumberToExcel, numberInText } from './text-number';

const OPEN_TEXT = uncomputable('Tolerances leave the digits of this text open. Work with the number itself.');

function quote(content: string): string {
  return `“${content.length > 40 ? `${content.slice(0, 40)}…` : content}”`;
}

function numberInPhrase({ pieces }: Phrase): Numeric {
  const number = pieces.length === 1 ? numberSpelledBy(pieces[0]) : undefined;
  return number?.unit === NO_UNIT ? number : OPEN_TEXT;
}

function definiteNumber(builder: Builder, value: Definite): Numeric {
  if (value.kind === 'number') return value.logical ? numberOf(value.amount) : value;
  if (value.kind === 'blank') return ZERO;
  if (value.kind === 'error') return value;
  if (value.kind === 'complex') return realOf(builder, value);
  if (value.kind === 'phrase') return numberInPhrase(value);
  const parsed = numberInText(value.text);
  if (parsed) return numberOf(Scalar.of(parsed));
  return mayBeNumberToExcel(value.text)
    ? uncomputable(
        `${quote(value.text)} is text, which Excel may read as a number or a date, by its region. Type the value.`,
      )
    : failure('#VALUE!', `${quote(value.text)} is text, not a number.`);
}

/** Choices between numbers of one kind always merge into one number. */
function mergedBy(builder: Builder, value: Single, rule: (value: Definite) => Numeric): Numeric {
  const merged = mapEither(builder, value, rule);
  return merged.kind === 'number' || merged.kind === 'error' ? merged : failure('#VALUE!', 'A number is needed here.');
}

export function toNumber(builder: Builder, value: Single): Numeric {
  if (value.kind !== 'either') return definiteNumber(builder, value);
  return mergedBy(builder, value, (each) => definiteNumber(builder, each));
}

export function toTruth(builder: Builder, single: Single): Numeric {
  return mergedBy(builder, single, (value) => {
    if (value.kind === 'error' || (value.kind === 'number' && value.logical)) return value;
    if (value.kind === 'number') return truth(builder.apply(NOT, builder.apply(EQUAL, value.amount, Scalar.ZERO)));
    if (value.kind === 'complex' || value.kind === 'phrase') return failure('#VALUE!', 'This is not TRUE or FALSE.');
    if (value.kind === 'blank' || value.text.toUpperCase() === 'FALSE') return FALSE;
    return value.text.toUpperCase() === 'TRUE'
      ? TRUE
      : failure('#VALUE!', `${quote(value.text)} is not TRUE or FALSE.`);
  });
}

/** False too of a constant that rounding has left in doubt, as it does `INT(SQRT(2)^2)`. */
export function hasFixedDigits({ amount }: Quantity): boolean {
  if (typeof amount === 'number') return false;
  return amount.exact !== undefined || amount.range.width() <= 1e-7 * Math.max(1e-3, amount.range.magnitude());
}

/** For what needs the very characters. `join` takes more. */
export function toText(value: Definite): Text | Failure {
  if (value.kind === 'text' || value.kind === 'error') return value;
  if (value.kind === 'blank') return text('');
  if (value.kind !== 'number') return isOpenText(value) ? OPEN_TEXT : text(textAt(value, nearestOf));
  if (!hasFixedDigits(value)) return OPEN_TEXT;
  if (value.logical) return text(decided(value.amount) ? 'TRUE' : 'FALSE');
  return text(withUnit(numberText(nearestOf(value.amount)), value.unit));
}
