/** A random number is an input like any other: a check must hold for every draw, and statistics sample it evenly. */
import { ADD, NEGATE } from '../../solver/operations/arithmetic';
import { AT_MOST } from '../../solver/operations/logic';
import { FLOOR, MIN } from '../../solver/operations/piecewise';
import { Scalar } from '../../solver/scalar';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { plain, type Numeric } from '../compile/quantities';
import { failure, isFailure, numberOf, quantity, truth, wholeNumber, ZERO, type Quantity } from '../values/values';
import { between } from '../variation/variation';
import { when } from './steps';
import { toNumber } from '../compile/coercion';
import { inputFunction } from './variation';

const EVENLY = { distribution: { shape: 'uniform' }, isFixed: true } as const;
const NONE_BETWEEN = failure('#NUM!', 'No whole number lies between the limits.');

function wholeBetween(call: Call, limits: readonly Quantity[]): Numeric {
  const { builder } = call;
  const [low, high] = limits.map((limit) => plain(builder, limit, 'RANDBETWEEN'));
  if (low.kind === 'error') return low;
  if (high.kind === 'error') return high;
  const first = builder.apply(NEGATE, builder.apply(FLOOR, builder.apply(NEGATE, low.amount)));
  const last = builder.apply(FLOOR, high.amount);
  const beyond = builder.apply(ADD, last, Scalar.ONE);
  if (isFailure(first)) return first;
  if (isFailure(beyond)) return beyond;
  const drawn = (): Numeric => {
    const real = between(call, numberOf(first), numberOf(beyond), EVENLY);
    return real.kind === 'error' ? real : quantity(builder.apply(MIN, builder.apply(FLOOR, real.amount), last));
  };
  return toNumber(
    builder,
    when(builder, truth(builder.apply(AT_MOST, first, last)), drawn, () => NONE_BETWEEN),
  );
}

export const RANDOM_FUNCTIONS: readonly SpreadsheetFunction[] = [
  inputFunction('RAND', [], 'A new input, anywhere from 0 to 1.', (call) =>
    between(call, ZERO, wholeNumber(1), EVENLY),
  ),
  inputFunction('RANDBETWEEN', ['low', 'high'], 'A new input: any whole number between two limits.', wholeBetween),
].map((definition) => ({ ...definition, isVolatile: true }));
