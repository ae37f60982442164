/**
 * Complex arithmetic that keeps products and quotients in factors. Multiplied out, each part of a transfer function would
 * hold every component many times over. In factors, its gain and phase hold each about as often as the schematic does.
 */
import { NEGATE } from '../../../solver/operations/arithmetic';
import { Scalar } from '../../../solver/scalar';
import {
  failure,
  numberOf,
  wholeNumber,
  type Amount,
  type Complex,
  type Failure,
  type Pair,
  type Quantity,
} from '../../values/values';
import type { Builder } from '../builder';
import { align, applyKeepingUnit, divide, multiply, power, type Numeric } from '../quantities';
import {
  collected,
  factorsOf,
  isReal,
  mayBeZero,
  multipliedOut,
  powerIn,
  realFactor,
  toThe,
  traceOf,
  varies,
  type Product,
} from './factors';
import * as pairs from './pairs';
import { added, withSumsDividedThrough } from './sums';

export type ComplexOutcome = Complex | Failure;
type Suffix = Complex['suffix'];

/** A longer product is multiplied out, so that a column of running products costs no more than its length. */
const MOST_FACTORS = 40;
const ON_A_SCALE = failure('#UNIT!', 'A temperature in °C or °F, or a level, cannot be part of a complex number.');

export const productOf = ({ scale, factors }: Pick<Complex, 'scale' | 'factors'>): Product => [
  realFactor(scale.amount),
  ...factors,
];

/** `given` times the factors, with the constant ones made one. */
function assembled(builder: Builder, given: Numeric, listed: Product, suffix?: Suffix): ComplexOutcome {
  if (given.kind === 'error') return given;
  if (given.unit.offset ?? given.unit.level) return ON_A_SCALE;
  const all = productOf({ scale: given, factors: listed });
  const constant = multipliedOut(builder, all.filter(pairs.isConstant));
  const scale = { ...given, amount: isReal(constant) ? constant.re : Scalar.ONE };
  const factors = [...(isReal(constant) ? [] : [{ ...constant, power: 1 }]), ...all.filter(varies)];
  const parts = multipliedOut(builder, productOf({ scale, factors }));
  if (factors.length > MOST_FACTORS)
    return assembled(builder, { ...given, amount: Scalar.ONE }, factorsOf(parts), suffix);
  return { kind: 'complex', scale, factors, parts, suffix };
}

export const ofReal = (builder: Builder, value: Quantity): ComplexOutcome => assembled(builder, value, []);

export function ofParts(builder: Builder, real: Quantity, imaginary: Quantity, suffix?: Suffix): ComplexOutcome {
  const parts = align(builder, real, imaginary, 'make a complex number of');
  if ('kind' in parts) return parts;
  const [re, im] = parts;
  return assembled(builder, numberOf(Scalar.ONE, re.unit), factorsOf({ re: re.amount, im: im.amount }), suffix);
}

/** `size` times a number on the unit circle. */
export function ofPolar(
  builder: Builder,
  size: Numeric,
  turn: Pair & { angle: Amount },
  suffix: Suffix,
): ComplexOutcome {
  return assembled(builder, size, [{ ...turn, power: 1 }], suffix);
}

export function withScale(builder: Builder, z: Complex, scale: Numeric): ComplexOutcome {
  return scale === z.scale ? z : assembled(builder, scale, z.factors, z.suffix);
}

/** A factor that has cancelled must still have a value, and one that was divided by must still not be zero. */
function keepingTraces(builder: Builder, factors: Product, old: Product): Product {
  const lost = old.filter((factor) => {
    const now = powerIn(factors, factor);
    return varies(factor) && (now === 0 || (now > 0 && factor.power < 0 && mayBeZero(factor)));
  });
  return [...factors, ...lost.map((factor) => traceOf(builder, factor))];
}

export function product(builder: Builder, a: Complex, b: Complex, exponent: 1 | -1 = 1): ComplexOutcome {
  const listed = [...a.factors, ...toThe(b.factors, exponent)];
  const divisors = [...listed, ...(exponent > 0 ? [] : b.factors)].filter((factor) => factor.power < 0);
  const factors = withSumsDividedThrough(builder, keepingTraces(builder, collected(listed), divisors));
  return assembled(
    builder,
    (exponent > 0 ? multiply : divide)(builder, a.scale, b.scale),
    factors,
    a.suffix ?? b.suffix,
  );
}

export const quotient = (builder: Builder, a: Complex, b: Complex): ComplexOutcome => product(builder, a, b, -1);

export function wholePower(builder: Builder, z: Complex, n: number): ComplexOutcome {
  const factors = keepingTraces(builder, collected(toThe(z.factors, n)), z.factors);
  return assembled(builder, power(builder, z.scale, wholeNumber(n)), factors, z.suffix);
}

export function negative(builder: Builder, z: Complex): ComplexOutcome {
  return withScale(builder, z, applyKeepingUnit(builder, NEGATE, z.scale));
}

export function conjugate(builder: Builder, { scale, factors, suffix }: Complex): ComplexOutcome {
  const mirrored = factors.map(({ angle, ...factor }) => ({
    ...pairs.conjugateOf(builder, factor),
    power: factor.power,
    ...(angle !== undefined && { angle: pairs.minus(builder, Scalar.ZERO, angle) }),
  }));
  return assembled(builder, scale, mirrored, suffix);
}

export function sum(builder: Builder, a: Complex, b: Complex, sign: 1 | -1 = 1): ComplexOutcome {
  const scales = align(builder, a.scale, b.scale, sign > 0 ? 'add' : 'subtract');
  if ('kind' in scales) return scales;
  const [first, second] = [a, b].map(({ factors }, i) => productOf({ scale: scales[i], factors }));
  const total = added(builder, first, sign > 0 ? second : [realFactor(pairs.whole(-1)), ...second]);
  return assembled(builder, numberOf(Scalar.ONE, scales[0].unit), total, a.suffix ?? b.suffix);
}

export const difference = (builder: Builder, a: Complex, b: Complex): ComplexOutcome => sum(builder, a, b, -1);

/** The real or the imaginary part, which has a value only where the other has. */
export function partOf(builder: Builder, { parts, scale }: Complex, part: keyof Pair): Quantity {
  return numberOf(pairs.restingOn(builder, parts[part], parts[part === 're' ? 'im' : 're']), scale.unit);
}
