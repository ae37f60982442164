/** Decibels. A level, such as dBm, is a point on a scale, and a gain in dB is the step between two. */
import { sameDimension, simpleUnit, type Unit } from '../../language/units/unit';
import { DIVIDE, MULTIPLY, POWER } from '../../solver/operations/arithmetic';
import { LOG10 } from '../../solver/operations/elementary';
import { quantity, wholeNumber, type Quantity } from '../values/values';
import type { Builder } from './builder';
import { convert, type Numeric } from './quantities';

const TEN = wholeNumber(10).amount;

/** `to` between a level and its power or voltage. Nothing for any other pair of units. */
export function convertLevel(builder: Builder, value: Quantity, wanted: Unit): Numeric | undefined {
  const level = value.unit.level ?? wanted.level;
  if (!level) return undefined;
  const [reference, perDecade] = [simpleUnit(level.reference), wholeNumber(level.perDecade).amount];
  if (sameDimension(wanted, reference)) {
    const size = quantity(builder.apply(POWER, TEN, builder.apply(DIVIDE, value.amount, perDecade)), reference);
    return size.kind === 'error' ? size : convert(builder, size, wanted);
  }
  if (!sameDimension(value.unit, reference)) return undefined;
  const size = convert(builder, value, reference);
  if (size.kind === 'error') return size;
  return quantity(builder.apply(MULTIPLY, perDecade, builder.apply(LOG10, size.amount)), wanted);
}
