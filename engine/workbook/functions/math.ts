import { DEGREE, NO_UNIT, RADIAN, type Unit } from '../../language/units/unit';
import { DIVIDE } from '../../solver/operations/arithmetic';
import * as elementary from '../../solver/operations/elementary';
import type { Operation } from '../../solver/operations/operation';
import { ABS, MOD, SIGN } from '../../solver/operations/piecewise';
import { Scalar } from '../../solver/scalar';
import type { Builder } from '../compile/builder';
import type { SpreadsheetFunction } from '../compile/call';
import { applyAligned, applyKeepingUnit, convert, plain, power, squareRoot, type Numeric } from '../compile/quantities';
import { exactOf, numberOf, quantity, wholeNumber, type Quantity } from '../values/values';

const TEN = wholeNumber(10);

/** A function of numbers. */
export function numeric(
  name: string,
  parameters: readonly string[],
  summary: string,
  rule: (builder: Builder, ...args: Quantity[]) => Numeric,
): SpreadsheetFunction {
  return { name, parameters, summary, compile: (call) => call.onNumbers((args) => rule(call.builder, ...args)) };
}

export function applyToPlain(builder: Builder, operation: Operation, value: Quantity, name: string): Numeric {
  const x = plain(builder, value, name);
  return x.kind === 'error' ? x : quantity(builder.apply(operation, x.amount));
}

/** A function of one number with no unit, or of an angle. */
function ofPlain(name: string, operation: Operation, summary: string, parameter = 'number'): SpreadsheetFunction {
  return numeric(name, [parameter], summary, (builder, x) => applyToPlain(builder, operation, x, name));
}

function logarithm(builder: Builder, value: Quantity, base = TEN): Numeric {
  const top = applyToPlain(builder, elementary.LOG10, value, 'LOG');
  if (top.kind === 'error' || base === TEN) return top;
  const bottom = applyToPlain(builder, elementary.LOG10, base, 'LOG');
  if (bottom.kind === 'error') return bottom;
  const ratio = builder.apply(DIVIDE, top.amount, bottom.amount);
  const whole = ratio instanceof Scalar ? Math.round(ratio.nearest) : NaN;
  // LOG(8, 2) is exactly 3, which matters to INT.
  const [x, b] = [exactOf(value), exactOf(base)];
  return x && b && Math.abs(whole) < 2000 && b.pow(whole).equals(x) ? wholeNumber(whole) : quantity(ratio);
}

/** A plain number is taken to be in `from` and stays plain, as in Excel. An angle with a unit is converted. */
function changeAngle(builder: Builder, value: Quantity, from: Unit, to: Unit): Numeric {
  if (value.unit !== NO_UNIT) {
    const radians = plain(builder, value, 'An angle');
    return radians.kind === 'error' ? radians : convert(builder, value, to);
  }
  const converted = convert(builder, numberOf(value.amount, from), to);
  return converted.kind === 'error' ? converted : { ...numberOf(converted.amount), countsDegrees: to === DEGREE };
}

function angleOfPoint(builder: Builder, x: Quantity, y: Quantity): Numeric {
  const angle = applyAligned(builder, elementary.ATAN2, x, y, 'take the angle of');
  return angle.kind === 'error' ? angle : numberOf(angle.amount);
}

export const MATH_FUNCTIONS: readonly SpreadsheetFunction[] = [
  numeric('PI', [], 'The number π.', () => numberOf(Scalar.PI)),
  numeric('SQRT', ['number'], 'The square root.', squareRoot),
  numeric('POWER', ['base', 'exponent'], 'A number raised to a power.', power),
  numeric('ABS', ['number'], 'The number without its sign.', (builder, x) => applyKeepingUnit(builder, ABS, x)),
  numeric('SIGN', ['number'], '−1, 0 or 1.', (builder, x) => quantity(builder.apply(SIGN, x.amount))),
  numeric('MOD', ['number', 'divisor'], 'The remainder, with the sign of the divisor.', (builder, x, y) =>
    applyAligned(builder, MOD, x, y, 'take the remainder of'),
  ),
  ofPlain('EXP', elementary.EXP, 'e raised to a power.'),
  ofPlain('LN', elementary.LN, 'The natural logarithm.'),
  ofPlain('LOG10', elementary.LOG10, 'The logarithm to base 10.'),
  numeric('LOG', ['number', '[base]'], 'The logarithm to a base, 10 by default.', logarithm),
  ofPlain('SIN', elementary.SIN, 'The sine. A plain number is in radians.', 'angle'),
  ofPlain('COS', elementary.COS, 'The cosine. A plain number is in radians.', 'angle'),
  ofPlain('TAN', elementary.TAN, 'The tangent. A plain number is in radians.', 'angle'),
  ofPlain('ASIN', elementary.ASIN, 'The arcsine, in radians.'),
  ofPlain('ACOS', elementary.ACOS, 'The arccosine, in radians.'),
  ofPlain('ATAN', elementary.ATAN, 'The arctangent, in radians.'),
  numeric('ATAN2', ['x', 'y'], 'The angle of the point (x, y), in radians from −π to π.', angleOfPoint),
  ofPlain('SINH', elementary.SINH, 'The hyperbolic sine.'),
  ofPlain('COSH', elementary.COSH, 'The hyperbolic cosine.'),
  ofPlain('TANH', elementary.TANH, 'The hyperbolic tangent.'),
  ofPlain('ASINH', elementary.ASINH, 'The inverse hyperbolic sine.'),
  ofPlain('ACOSH', elementary.ACOSH, 'The inverse hyperbolic cosine.'),
  ofPlain('ATANH', elementary.ATANH, 'The inverse hyperbolic tangent.'),
  numeric('RADIANS', ['degrees'], 'Degrees to radians.', (builder, x) => changeAngle(builder, x, DEGREE, RADIAN)),
  numeric('DEGREES', ['radians'], 'Radians to degrees.', (builder, x) => changeAngle(builder, x, RADIAN, DEGREE)),
];
