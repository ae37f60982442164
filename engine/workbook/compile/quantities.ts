/** Arithmetic with units. A number stays in the unit that it was typed in until it meets another one. */
import { Rational } from '../../interval/rational';
import { coherentUnit, preferredUnit } from '../../language/units/preferred-unit';
import {
  conversion,
  DEGREE,
  describeUnit,
  differenceUnit,
  divideUnits,
  isDimensionless,
  isGain,
  KELVIN,
  multiplyUnits,
  NO_UNIT,
  powerOfUnit,
  sameDimension,
  type Unit,
} from '../../language/units/unit';
import { ADD, DIVIDE, INTEGER_POWER, MULTIPLY, POWER, SUBTRACT } from '../../solver/operations/arithmetic';
import { SQRT } from '../../solver/operations/elementary';
import type { Operation } from '../../solver/operations/operation';
import { Scalar } from '../../solver/scalar';
import { exactOf, failure, numberOf, quantity, type Failure, type Quantity } from '../values/values';
import { hasAngle, isAngle, isScaledAngle } from './angles';
import type { Builder, Outcome } from './builder';

export type Numeric = Quantity | Failure;

const HALF = Rational.of(1, 2);
const NEGATIVE_POWER_OF_ZERO = failure('#DIV/0!', 'Zero has no negative power.');

/** What DEGREES gives is a plain number, as in Excel, until it meets an angle. */
function besideUnit(value: Quantity, unit: Unit): Quantity {
  return value.countsDegrees && isAngle(unit) ? numberOf(value.amount, DEGREE) : value;
}

/** The same quantity in another unit of its dimension. */
export function convert(builder: Builder, given: Quantity, unit: Unit, beside?: Quantity): Numeric {
  const value = besideUnit(given, unit);
  if (value.unit === unit) return value;
  if (value.anyUnit) return numberOf(value.amount, unit);
  if (hasAngle(value.unit) || hasAngle(unit) || value.unit.offset || unit.offset)
    builder.meet({ kind: 'conversion', value, unit, beside });
  const target = value.unit.difference ? differenceUnit(unit) : unit;
  const { factor, surds, piPower, offset } = conversion(value.unit, target);
  let amount: Outcome = value.amount;
  if (!factor.equals(Rational.ONE)) amount = builder.apply(MULTIPLY, amount, Scalar.of(factor));
  for (const surd of surds)
    amount = builder.apply(MULTIPLY, amount, Scalar.apply(POWER, Scalar.of(surd.atom.scale), Scalar.of(surd.exponent)));
  if (piPower !== 0) {
    const exponent = Scalar.of(Rational.fromNumber(Math.abs(piPower)));
    const power = Math.abs(piPower) === 1 ? Scalar.PI : Scalar.apply(POWER, Scalar.PI, exponent);
    amount = builder.apply(piPower > 0 ? MULTIPLY : DIVIDE, amount, power);
  }
  if (!offset.isZero()) amount = builder.apply(ADD, amount, Scalar.of(offset));
  return quantity(amount, target);
}

/** For what takes no unit. An angle becomes radians, and a ratio such as mm/in a plain number. */
export function plain(builder: Builder, value: Quantity, taker: string): Numeric {
  if (value.unit === NO_UNIT) return value;
  if (value.anyUnit || isDimensionless(value.unit)) return convert(builder, value, NO_UNIT);
  return failure('#UNIT!', `${taker} needs a plain number, not ${describeUnit(value.unit)}.`);
}

/** A bare zero is zero in any unit. */
function goesWithAny(value: Quantity): boolean {
  return value.anyUnit === true || (value.unit === NO_UNIT && exactOf(value)?.isZero() === true);
}

function mismatch(verb: string, a: Unit, b: Unit): Failure {
  const hint = a === NO_UNIT || b === NO_UNIT ? ' Give the number its unit.' : '';
  return failure('#UNIT!', `Cannot ${verb} ${describeUnit(a)} and ${describeUnit(b)}.${hint}`);
}

/** Two quantities in one unit, that of the first, so that they can be compared or chosen between. */
export function align(
  builder: Builder,
  first: Quantity,
  second: Quantity,
  verb: string,
): [Quantity, Quantity] | Failure {
  const a = besideUnit(first, second.unit);
  const b = besideUnit(second, first.unit);
  if (a.unit === b.unit) return [a, b];
  const [loose, firm] = goesWithAny(a) ? [a, b] : [b, a];
  // 0 °C is not 0 °F, nor 0 dBm 0 dBW, so there a bare zero is as ambiguous as any number.
  if (goesWithAny(loose) && (loose.anyUnit || !(firm.unit.offset ?? firm.unit.level))) {
    return [numberOf(a.amount, firm.unit), numberOf(b.amount, firm.unit)];
  }
  if (!sameDimension(a.unit, b.unit)) return mismatch(verb, a.unit, b.unit);
  const [bare, other] = a.unit === NO_UNIT ? [a, b] : [b, a];
  // The 31 in SPEC(angle, , 31) is meant in degrees, and as radians would pass anything.
  if (verb === 'compare' && bare.unit === NO_UNIT && exactOf(bare) && isScaledAngle(other.unit))
    return mismatch(verb, a.unit, b.unit);
  if ((a.unit.offset && b.unit.difference) || (a.unit.difference && b.unit.offset)) {
    const advice = 'Write a difference of temperatures in K or Δ°C.';
    return failure('#UNIT!', `Cannot ${verb} a temperature and a difference of temperatures. ${advice}`);
  }
  const converted = convert(builder, b, a.unit, a);
  return converted.kind === 'error' ? converted : [a, converted];
}

function resultOf(outcome: Outcome, unit: Unit, anyUnit: boolean | undefined): Numeric {
  const result = quantity(outcome, unit);
  return anyUnit && result.kind === 'number' ? { ...result, anyUnit } : result;
}

/** For operations that give a result in the unit of both arguments, as MIN does. */
export function applyAligned(builder: Builder, operation: Operation, a: Quantity, b: Quantity, verb: string): Numeric {
  if (a.unit === b.unit) return resultOf(builder.apply(operation, a.amount, b.amount), a.unit, a.anyUnit && b.anyUnit);
  const pair = align(builder, a, b, verb);
  if ('kind' in pair) return pair;
  return resultOf(builder.apply(operation, pair[0].amount, pair[1].amount), pair[0].unit, a.anyUnit && b.anyUnit);
}

export function add(builder: Builder, a: Quantity, b: Quantity): Numeric {
  if (a.unit.level ?? b.unit.level) return a.unit.level ? addGain(builder, ADD, a, b) : addGain(builder, ADD, b, a);
  if (b.unit.offset && !a.unit.offset) return addToTemperature(builder, ADD, b, a);
  return a.unit.offset ? addToTemperature(builder, ADD, a, b) : applyAligned(builder, ADD, a, b, 'add');
}

export function subtract(builder: Builder, a: Quantity, b: Quantity): Numeric {
  if (a.unit.offset && !b.unit.offset) return addToTemperature(builder, SUBTRACT, a, b);
  if (a.unit.level && !b.unit.level) return addGain(builder, SUBTRACT, a, b);
  const difference = applyAligned(builder, SUBTRACT, a, b, 'subtract');
  return (b.unit.offset ?? b.unit.level) && difference.kind === 'number'
    ? numberOf(difference.amount, differenceUnit(difference.unit))
    : difference;
}

function addGain(builder: Builder, operation: Operation, level: Quantity, gain: Quantity): Numeric {
  if (gain.unit.level) return failure('#UNIT!', 'Two levels have no sum. Convert each with “to mW”, and add those.');
  if (!goesWithAny(gain) && !isGain(gain.unit))
    return mismatch(operation === ADD ? 'add' : 'subtract', level.unit, gain.unit);
  const step = goesWithAny(gain) ? gain : convert(builder, gain, differenceUnit(level.unit));
  return step.kind === 'error' ? step : quantity(builder.apply(operation, level.amount, step.amount), level.unit);
}

/** What is added to a temperature in °C or °F is a rise, whatever unit it is written in. */
function addToTemperature(builder: Builder, operation: Operation, temperature: Quantity, rise: Quantity): Numeric {
  if (!goesWithAny(rise) && !sameDimension(temperature.unit, rise.unit)) {
    return mismatch(operation === ADD ? 'add' : 'subtract', temperature.unit, rise.unit);
  }
  if (rise.unit.offset) {
    builder.warn(`Two temperatures are added, so the second is taken as a rise. Write a rise in K or Δ°C.`);
  }
  builder.meet({ kind: 'rise', temperature, rise, isTaken: operation === SUBTRACT });
  const step = differenceUnit(temperature.unit);
  const from = goesWithAny(rise) ? step : differenceUnit(rise.unit);
  const change = convert(builder, numberOf(rise.amount, from), step);
  if (change.kind === 'error') return change;
  return quantity(builder.apply(operation, temperature.amount, change.amount), temperature.unit);
}

/** In a product, a temperature counts from absolute zero, as in kT/q. */
function fromAbsoluteZero(builder: Builder, value: Quantity): Numeric {
  return value.unit.offset ? convert(builder, value, KELVIN) : value;
}

function product(builder: Builder, operation: Operation, first: Quantity, second: Quantity): Numeric {
  const a = fromAbsoluteZero(builder, first);
  const b = fromAbsoluteZero(builder, second);
  if (a.kind === 'error') return a;
  if (b.kind === 'error') return b;
  if (a.unit.level ?? b.unit.level)
    return failure('#UNIT!', 'A level has no product. Add a gain in dB, or convert it first with “to mW” or “to V”.');
  const unit = (operation === MULTIPLY ? multiplyUnits : divideUnits)(a.unit, b.unit);
  if (!unit) return failure('#UNIT!', 'The power of the unit is too high.');
  return resultOf(builder.apply(operation, a.amount, b.amount), unit, a.anyUnit || b.anyUnit);
}

export function multiply(builder: Builder, a: Quantity, b: Quantity): Numeric {
  return product(builder, MULTIPLY, a, b);
}

export function divide(builder: Builder, a: Quantity, b: Quantity): Numeric {
  return product(builder, DIVIDE, a, b);
}

/** A unit for the base that can be raised to this power, with whole powers, or else halves, if that can be had: √(mH·nF) is a time. */
function unitsOfPower(base: Unit, exponent: Rational): { from: Unit; to: Unit } | undefined {
  const choices = [base, preferredUnit(base), coherentUnit(base)].flatMap((from) => {
    const to = powerOfUnit(from, exponent);
    return to ? { from, to } : [];
  });
  const rational = choices.filter(({ to }) => to.surds.length === 0);
  const inSteps = (step: Rational): { from: Unit; to: Unit } | undefined =>
    rational.find(({ to }) => to.factors.every((factor) => factor.exponent.div(step).isInteger()));
  return inSteps(Rational.ONE) ?? inSteps(HALF) ?? rational.at(0);
}

export function power(builder: Builder, rawBase: Quantity, rawExponent: Quantity): Numeric {
  const exponent = plain(builder, rawExponent, 'An exponent');
  if (exponent.kind === 'error') return exponent;
  const exact = exactOf(exponent);
  let base = fromAbsoluteZero(builder, rawBase);
  if (base.kind === 'error') return base;
  let unit = NO_UNIT;
  if (base.unit !== NO_UNIT) {
    const raised = exact && !base.unit.level && unitsOfPower(base.unit, exact);
    base = raised ? convert(builder, base, raised.from) : plain(builder, base, 'This power');
    if (base.kind === 'error') return base;
    unit = raised ? raised.to : NO_UNIT;
  }
  const isWhole = exact?.isInteger() === true && Math.abs(exact.toNumber()) < 2 ** 31;
  if (!isWhole && exact && exact.toNumber() < 0 && exactOf(base)?.isZero()) return NEGATIVE_POWER_OF_ZERO;
  const outcome = exact?.equals(HALF)
    ? builder.apply(SQRT, base.amount)
    : builder.apply(isWhole ? INTEGER_POWER : POWER, base.amount, exponent.amount);
  return resultOf(outcome, unit, base.anyUnit);
}

export function squareRoot(builder: Builder, value: Quantity): Numeric {
  return power(builder, value, numberOf(Scalar.of(HALF)));
}

/** For operations that leave the unit as it is, as ABS does. */
export function applyKeepingUnit(builder: Builder, operation: Operation, value: Quantity): Numeric {
  return resultOf(builder.apply(operation, value.amount), value.unit, value.anyUnit);
}
