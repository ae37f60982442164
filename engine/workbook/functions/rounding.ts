import { preferredUnit } from '../../language/units/preferred-unit';
import { NO_UNIT } from '../../language/units/unit';
import { DIVIDE, MULTIPLY, NEGATE } from '../../solver/operations/arithmetic';
import type { Operation } from '../../solver/operations/operation';
import { FLOOR, ROUND, ROUND_AWAY, TRUNCATE } from '../../solver/operations/piecewise';
import type { Builder, Outcome } from '../compile/builder';
import type { SpreadsheetFunction } from '../compile/call';
import { whereDefined } from '../compile/definedness';
import { align, convert, power, type Numeric } from '../compile/quantities';
import { exactOf, failure, numberOf, quantity, wholeNumber, ZERO, type Quantity } from '../values/values';
import { applyToPlain, numeric } from './math';
import { whenSign } from './steps';

type Round = (builder: Builder, x: Outcome) => Outcome;
type Rule = (builder: Builder, value: Quantity, other?: Quantity) => Numeric;

const TEN = wholeNumber(10);
const MOST_DIGITS = 330;
const SIGNS_DIFFER = failure('#NUM!', 'The number and its multiple have different signs.');

const by =
  (operation: Operation): Round =>
  (builder, x) =>
    builder.apply(operation, x);
const ceiling: Round = (builder, x) => builder.apply(NEGATE, builder.apply(FLOOR, builder.apply(NEGATE, x)));

/** The digits count in the unit that the value would be shown in. */
function toDigits(operation: Operation): Rule {
  return (builder, value, digits = ZERO) => {
    const shown = value.unit === NO_UNIT ? value : convert(builder, value, preferredUnit(value.unit));
    if (shown.kind === 'error') return shown;
    const places = applyToPlain(builder, TRUNCATE, digits, 'A number of digits');
    if (places.kind === 'error') return places;
    const count = exactOf(places)?.toNumber();
    if (count === 0) return quantity(builder.apply(operation, shown.amount), shown.unit);
    const bounded = count === undefined ? places : wholeNumber(Math.max(-MOST_DIGITS, Math.min(MOST_DIGITS, count)));
    const scale = power(builder, TEN, bounded);
    if (scale.kind === 'error') return scale;
    const whole = builder.apply(operation, builder.apply(MULTIPLY, shown.amount, scale.amount));
    return quantity(builder.apply(DIVIDE, whole, scale.amount), shown.unit);
  };
}

/** Excel refuses a negative step for a positive number; MROUND refuses the reverse too. */
function toMultiple(round: Round, quirks: { zeroStepGivesZero: boolean; signsMustAgree: boolean }): Rule {
  return (builder, number, multiple = ZERO) => {
    const pair = align(builder, number, multiple, 'round between');
    if ('kind' in pair) return pair;
    const [x, step] = pair;
    const zero = (): Numeric => whereDefined(builder, [x], numberOf(ZERO.amount, x.unit));
    const stepped = (): Numeric =>
      quantity(
        builder.apply(MULTIPLY, round(builder, builder.apply(DIVIDE, x.amount, step.amount)), step.amount),
        x.unit,
      );
    const unless = (test: '<' | '>'): Numeric => whenSign(builder, x, test, () => SIGNS_DIFFER, stepped);
    const byZeroStep = (): Numeric => (quirks.zeroStepGivesZero ? zero() : whenSign(builder, x, '=', zero, stepped));
    const byPositiveStep = (): Numeric => (quirks.signsMustAgree ? unless('<') : stepped());
    return whenSign(builder, step, '>', byPositiveStep, () =>
      whenSign(builder, step, '<', () => unless('>'), byZeroStep),
    );
  };
}

export const rounded = toDigits(ROUND);

const DIGITS = ['number', '[digits]'];
const MULTIPLE = ['number', 'multiple'];

export const ROUNDING_FUNCTIONS: readonly SpreadsheetFunction[] = [
  numeric('INT', ['number'], 'Rounds down to a whole number.', toDigits(FLOOR)),
  numeric('TRUNC', DIGITS, 'Cuts off the digits beyond a place.', toDigits(TRUNCATE)),
  numeric('ROUND', DIGITS, 'Rounds to a number of digits, halves away from zero.', rounded),
  numeric('ROUNDUP', DIGITS, 'Rounds away from zero.', toDigits(ROUND_AWAY)),
  numeric('ROUNDDOWN', DIGITS, 'Rounds towards zero.', toDigits(TRUNCATE)),
  numeric(
    'CEILING',
    MULTIPLE,
    'Rounds up to a multiple.',
    toMultiple(ceiling, { zeroStepGivesZero: true, signsMustAgree: false }),
  ),
  numeric(
    'FLOOR',
    MULTIPLE,
    'Rounds down to a multiple.',
    toMultiple(by(FLOOR), { zeroStepGivesZero: false, signsMustAgree: false }),
  ),
  numeric(
    'MROUND',
    MULTIPLE,
    'Rounds to the nearest multiple.',
    toMultiple(by(ROUND), { zeroStepGivesZero: true, signsMustAgree: true }),
  ),
];
