/** Geometric tolerances, each as a new input: an offset along the direction of a stack. */
import { Rational } from '../../interval/rational';
import { AT_MOST } from '../../solver/operations/logic';
import { Scalar } from '../../solver/scalar';
import type { Builder } from '../compile/builder';
import type { Call } from '../compile/call';
import { choose } from '../compile/choice';
import { toNumber } from '../compile/coercion';
import { add, multiply, subtract, type Numeric } from '../compile/quantities';
import { failure, isFailure, numberOf, quantity, ZERO, type Failure, type Quantity } from '../values/values';
import { enteredLimit } from './gauges';
import { between, deviation, type PlaceOptions } from './variation';

/** The limit of size at which each modifier gives no bonus. A hole has most material when it is smallest. */
const LIMIT_OF_NO_BONUS = {
  'MMC hole': 'lowest',
  'MMC pin': 'highest',
  'LMC hole': 'highest',
  'LMC pin': 'lowest',
} as const;

export type Modifier = keyof typeof LIMIT_OF_NO_BONUS;
export const MODIFIERS = Object.keys(LIMIT_OF_NO_BONUS) as Modifier[];

const HALF = numberOf(Scalar.of(Rational.of(1, 2)));
const NEGATIVE_ZONE = failure('#NUM!', 'A zone cannot be negative. Give its whole width, as the frame prints it.');
const NO_ENTRY = failure('#NUM!', 'The pin is larger than the hole, and does not enter.');

function unlessNegative(builder: Builder, width: Quantity, fault: Failure, value: Numeric): Numeric {
  const isValid = builder.apply(AT_MOST, Scalar.ZERO, width.amount);
  return isFailure(isValid) ? isValid : toNumber(builder, choose(builder, isValid, value, fault));
}

/** Anywhere in a zone of this width, about zero. */
function offsetIn(call: Call, width: Numeric, options?: PlaceOptions): Numeric {
  const reach = width.kind === 'error' ? width : multiply(call.builder, width, HALF);
  return reach.kind === 'error' ? reach : quantity(deviation(call, reach.amount, options), reach.unit);
}

/** It is counted from the limits on the drawing, which a screen on the size does not move. */
function bonusOf(call: Call, size: Quantity, modifier: Modifier): Numeric {
  const end = LIMIT_OF_NO_BONUS[modifier];
  const limit = enteredLimit(call, end, size);
  return end === 'lowest' ? subtract(call.builder, size, limit) : subtract(call.builder, limit, size);
}

export function position(call: Call, zone: Quantity, feature?: { size: Quantity; modifier: Modifier }): Numeric {
  const { builder } = call;
  const bonus = feature ? bonusOf(call, feature.size, feature.modifier) : ZERO;
  const width = bonus.kind === 'error' ? bonus : add(builder, zone, bonus);
  return unlessNegative(builder, zone, NEGATIVE_ZONE, offsetIn(call, width));
}

export function profile(call: Call, zone: Quantity, outside?: Quantity): Numeric {
  if (!outside) return position(call, zone);
  const inside = subtract(call.builder, outside, zone);
  if (inside.kind === 'error') return inside;
  return unlessNegative(call.builder, zone, NEGATIVE_ZONE, between(call, inside, outside, { nominal: ZERO }));
}

export function float(call: Call, hole: Quantity, pin: Quantity): Numeric {
  const clearance = subtract(call.builder, hole, pin);
  if (clearance.kind === 'error') return clearance;
  const shift = offsetIn(call, clearance, { distribution: { shape: 'uniform' }, isFixed: true });
  return unlessNegative(call.builder, clearance, NO_ENTRY, shift);
}
