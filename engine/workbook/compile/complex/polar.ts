/** The modulus and the angle of a complex number, and what is built on those. */
import { DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from '../../../solver/operations/arithmetic';
import { ATAN2, COS, EXP, LN, SIN, SQRT } from '../../../solver/operations/elementary';
import { CHOOSE, EQUAL } from '../../../solver/operations/logic';
import { ABS, MOD } from '../../../solver/operations/piecewise';
import { Scalar } from '../../../solver/scalar';
import {
  exactOf,
  failure,
  isFailure,
  numberOf,
  quantity,
  type Amount,
  type Complex,
  type Factor,
  type Pair,
  type Quantity,
} from '../../values/values';
import type { Builder, Outcome } from '../builder';
import { plain, power, type Numeric } from '../quantities';
import { ofParts, ofPolar, partOf, product, productOf, wholePower, withScale, type ComplexOutcome } from './factored';
import { isReal, realFactor, realProductOf } from './factors';
import { applied, isConstant, isZero, normOf, plus, restingOn, strictTimes, whole } from './pairs';

const TURN = Scalar.apply(MULTIPLY, whole(2), Scalar.PI);
const RIGHT_ANGLE = Scalar.apply(DIVIDE, Scalar.PI, whole(2));
const LARGEST_MULTIPLIED_POWER = 64;
const NO_ANGLE = failure('#DIV/0!', 'Zero has no angle.');

/** A product of moduli. */
export function modulusOf(builder: Builder, z: Complex): Quantity {
  const sizes = z.factors
    .filter((factor) => !isReal(factor))
    .map((factor): Factor => {
      if (factor.angle !== undefined) return realFactor(restingOn(builder, Scalar.ONE, factor.angle));
      const size = isZero(factor.re)
        ? applied(builder, ABS, factor.im)
        : applied(builder, SQRT, normOf(builder, factor));
      return { ...realFactor(size), power: factor.power };
    });
  const real = realFactor(applied(builder, ABS, realProductOf(builder, productOf(z))));
  return numberOf(realProductOf(builder, [real, ...sizes]), z.scale.unit);
}

/** On an axis it is an exact multiple of π, so that the root of −4 is just 2i. */
function angleOfPair(builder: Builder, { re, im }: Pair): Outcome {
  const along = isZero(im) ? re : isZero(re) ? im : undefined;
  if (along !== undefined && isZero(along)) return NO_ANGLE;
  if (!(along instanceof Scalar) || along.range.contains(0)) return builder.apply(ATAN2, re, im);
  if (isZero(im)) return along.nearest > 0 ? Scalar.ZERO : Scalar.PI;
  return along.nearest > 0 ? RIGHT_ANGLE : Scalar.apply(NEGATE, RIGHT_ANGLE);
}

/** A sum of angles, brought within (−π, π]. */
export function angleOf(builder: Builder, z: Complex): Numeric {
  const [{ parts }, factors] = [z, z.factors.filter((factor) => !isReal(factor))];
  if (isConstant(parts) || factors.length === 0) return quantity(angleOfPair(builder, parts));
  const first = angleOfPair(builder, realFactor(realProductOf(builder, productOf(z))));
  if (isFailure(first)) return first;
  let total: Amount = first;
  for (const factor of factors) {
    const angle = factor.angle ?? angleOfPair(builder, factor);
    if (isFailure(angle)) return angle;
    const isAlone = factors.length === 1 && isZero(first) && factor.power === 1 && factor.angle === undefined;
    if (isAlone) return numberOf(angle);
    total = plus(builder, total, strictTimes(builder, whole(factor.power), angle));
  }
  return quantity(
    builder.apply(SUBTRACT, Scalar.PI, builder.apply(MOD, builder.apply(SUBTRACT, Scalar.PI, total), TURN)),
  );
}

function turned(builder: Builder, size: Numeric, angle: Outcome, { suffix }: Complex): ComplexOutcome {
  if (isFailure(angle)) return angle;
  return ofPolar(builder, size, { re: applied(builder, COS, angle), im: applied(builder, SIN, angle), angle }, suffix);
}

/** For what takes no unit. */
function plainComplex(builder: Builder, z: Complex, taker: string): ComplexOutcome {
  return withScale(builder, z, plain(builder, z.scale, taker));
}

export function exponential(builder: Builder, given: Complex): ComplexOutcome {
  const z = plainComplex(builder, given, 'An exponent');
  return z.kind === 'error' ? z : turned(builder, quantity(builder.apply(EXP, z.parts.re)), z.parts.im, z);
}

function logarithm(builder: Builder, given: Complex): ComplexOutcome {
  const z = plainComplex(builder, given, 'This power');
  if (z.kind === 'error') return z;
  const [size, angle] = [quantity(builder.apply(LN, modulusOf(builder, z).amount)), angleOf(builder, z)];
  return size.kind === 'error' ? size : angle.kind === 'error' ? angle : ofParts(builder, size, angle, z.suffix);
}

function realPower(builder: Builder, z: Complex, given: Quantity): ComplexOutcome {
  const exponent = plain(builder, given, 'An exponent');
  if (exponent.kind === 'error') return exponent;
  const exact = exactOf(exponent);
  if (exact?.isInteger() && Math.abs(exact.toNumber()) <= LARGEST_MULTIPLIED_POWER)
    return wholePower(builder, z, exact.toNumber());
  const [size, angle] = [modulusOf(builder, z), angleOf(builder, z)];
  // Zero has no angle, but it has powers.
  const turn = isZero(size.amount)
    ? Scalar.ZERO
    : builder.apply(
        CHOOSE,
        builder.apply(EQUAL, size.amount, Scalar.ZERO),
        Scalar.ZERO,
        angle.kind === 'error' ? angle : angle.amount,
      );
  return turned(builder, power(builder, size, exponent), builder.apply(MULTIPLY, turn, exponent.amount), z);
}

/** The principal value. */
export function complexPower(builder: Builder, z: Complex, exponent: Complex): ComplexOutcome {
  if (isReal(exponent.parts)) return realPower(builder, z, partOf(builder, exponent, 're'));
  const log = logarithm(builder, z);
  const scaledLog = log.kind === 'error' ? log : product(builder, log, exponent);
  return scaledLog.kind === 'error' ? scaledLog : exponential(builder, scaledLog);
}
