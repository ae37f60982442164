/**
 * Complex arithmetic that keeps products and quotients in factors. Multiplied out, each part of a transfer function would
 * hold every component many times over. In factors, its gain and phase hold each about as often as the schematic does.
 */
import type { Unit } from '../../../language/units/unit';
import { DIVIDE, NEGATE } from '../../../solver/operations/arithmetic';
import { Scalar } from '../../../solver/scalar';
import {
  failure,
  numberOf,
  wholeNumber,
  type Amount,
  type Complex,
  type Factor,
  type Failure,
  type Pair,
  type Quantity,
} from '../../values/values';
import type { Builder } from '../builder';
import { align, applyKeepingUnit, divide, multiply, power, type Numeric } from '../quantities';
import * as pairs from './pairs';

export type ComplexOutcome = Complex | Failure;
type Suffix = Complex['suffix'];

const IMAGINARY_UNIT: Factor = { re: Scalar.ZERO, im: Scalar.ONE, power: 1 };
/** A longer product is multiplied out, so that a column of running products costs no more than its length. */
const MOST_FACTORS = 24;
/** Common denominators make polynomials, whose terms could leave the range of doubles if they grew without end. */
const HIGHEST_SHARED_DEGREE = 6;
const ON_A_SCALE = failure('#UNIT!', 'A temperature in °C or °F, or a level, cannot be part of a complex number.');

const isSameAmount = (a: Amount, b: Amount): boolean =>
  typeof a === 'number' || typeof b === 'number' ? a === b : a.equals(b);
const isSameBase = (a: Pair, b: Pair): boolean => isSameAmount(a.re, b.re) && isSameAmount(a.im, b.im);

function multipliedOut(builder: Builder, factors: readonly Factor[]): Pair {
  let [product, divisor]: [Pair, Amount] = [pairs.UNITY, Scalar.ONE];
  for (const factor of factors) {
    const times = Math.abs(factor.power);
    const base = factor.power > 0 ? factor : pairs.conjugateOf(builder, factor);
    product = pairs.productOf(builder, product, pairs.powerOf(builder, base, times));
    if (factor.power > 0 || factor.angle !== undefined) continue;
    divisor = pairs.strictTimes(builder, divisor, pairs.raised(builder, pairs.normOf(builder, factor), times));
  }
  return pairs.divided(builder, product, divisor);
}

/** `scale` times the factors, with the constant ones made one. */
function assembled(builder: Builder, scale: Numeric, listed: readonly Factor[], suffix: Suffix): ComplexOutcome {
  if (scale.kind === 'error') return scale;
  const constant = multipliedOut(builder, listed.filter(pairs.isConstant));
  const isReal = pairs.isZero(constant.im);
  const factors = [...(isReal ? [] : [{ ...constant, power: 1 }]), ...listed.filter((each) => !pairs.isConstant(each))];
  const amount = isReal ? pairs.strictTimes(builder, scale.amount, constant.re) : scale.amount;
  const parts = pairs.scaled(builder, multipliedOut(builder, factors), amount);
  if (factors.length > MOST_FACTORS) return ofPair(builder, parts, scale.unit, suffix);
  return { kind: 'complex', scale: { ...scale, amount }, factors, parts, suffix };
}

function ofPair(builder: Builder, { re, im }: Pair, unit: Unit, suffix: Suffix, shared: Factor[] = []): ComplexOutcome {
  if (pairs.isZero(im)) return assembled(builder, numberOf(re, unit), shared, suffix);
  if (pairs.isZero(re)) return assembled(builder, numberOf(im, unit), [IMAGINARY_UNIT, ...shared], suffix);
  return assembled(builder, numberOf(Scalar.ONE, unit), [{ re, im, power: 1 }, ...shared], suffix);
}

export function ofReal(scale: Quantity): ComplexOutcome {
  if (scale.unit.offset ?? scale.unit.level) return ON_A_SCALE;
  return { kind: 'complex', scale, factors: [], parts: { re: scale.amount, im: Scalar.ZERO } };
}

export function ofParts(builder: Builder, real: Quantity, imaginary: Quantity, suffix?: Suffix): ComplexOutcome {
  const parts = align(builder, real, imaginary, 'make a complex number of');
  if ('kind' in parts) return parts;
  const [{ amount: re, unit }, { amount: im }] = parts;
  return (unit.offset ?? unit.level) ? ON_A_SCALE : ofPair(builder, { re, im }, unit, suffix);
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

/** A factor that cancels, or is no longer a divisor, must still have a value, and one that was divided by must not be zero. */
function replacing(builder: Builder, scale: Numeric, old: readonly Factor[], factors: Factor[]): Numeric {
  if (scale.kind === 'error') return scale;
  const amount = old.reduce((soFar, factor) => {
    const now = factors.find((each) => isSameBase(each, factor))?.power ?? 0;
    if (pairs.isConstant(factor) || now < 0 || (now > 0 && factor.power > 0)) return soFar;
    const norm = pairs.normOf(builder, factor);
    return pairs.restingOn(builder, soFar, factor.power > 0 ? norm : pairs.applied(builder, DIVIDE, Scalar.ONE, norm));
  }, scale.amount);
  return { ...scale, amount };
}

function collected(listed: readonly Factor[]): Factor[] {
  const factors: Factor[] = [];
  for (const factor of listed) {
    const place = factors.findIndex((each) => isSameBase(each, factor));
    if (place < 0) factors.push(factor);
    else factors[place] = { ...factor, power: factors[place].power + factor.power };
  }
  return factors.filter((factor) => factor.power !== 0);
}

const toThe = (factors: readonly Factor[], n: number): Factor[] =>
  factors.map((factor) => ({ ...factor, power: n * factor.power }));

export function product(builder: Builder, a: Complex, b: Complex, exponent: 1 | -1 = 1): ComplexOutcome {
  const listed = [...a.factors, ...toThe(b.factors, exponent)];
  const factors = collected(listed);
  const scale = (exponent > 0 ? multiply : divide)(builder, a.scale, b.scale);
  const divisors = exponent > 0 ? [] : b.factors.filter((factor) => factor.power < 0);
  return assembled(
    builder,
    replacing(builder, scale, [...listed, ...divisors], factors),
    factors,
    a.suffix ?? b.suffix,
  );
}

export const quotient = (builder: Builder, a: Complex, b: Complex): ComplexOutcome => product(builder, a, b, -1);

export function wholePower(builder: Builder, z: Complex, n: number): ComplexOutcome {
  const factors = collected(toThe(z.factors, n));
  const scale = power(builder, z.scale, wholeNumber(n));
  return assembled(builder, replacing(builder, scale, z.factors, factors), factors, z.suffix);
}

export function negative(builder: Builder, z: Complex): ComplexOutcome {
  return withScale(builder, z, applyKeepingUnit(builder, NEGATE, z.scale));
}

export function conjugate(builder: Builder, { scale, factors, suffix }: Complex): ComplexOutcome {
  const mirrored = factors.map(({ angle, ...factor }) => ({
    ...factor,
    ...pairs.conjugateOf(builder, factor),
    ...(angle !== undefined && { angle: pairs.minus(builder, Scalar.ZERO, angle) }),
  }));
  return assembled(builder, scale, mirrored, suffix);
}

/** What two terms have in common, and their denominators, so that T/(1 + T) comes out as N/(D + N). */
function sharedBy(a: Complex, b: Complex): Factor[] {
  const powerIn = ({ factors }: Complex, base: Pair): number =>
    factors.find((each) => isSameBase(each, base))?.power ?? 0;
  const shared = [...a.factors, ...b.factors.filter((factor) => powerIn(a, factor) === 0)]
    .map((factor) => ({ ...factor, power: Math.min(powerIn(a, factor), powerIn(b, factor)) }))
    .filter((factor) => factor.power !== 0 && !pairs.isConstant(factor));
  return shared.reduce((degree, factor) => degree + Math.abs(factor.power), 0) > HIGHEST_SHARED_DEGREE ? [] : shared;
}

export function sum(builder: Builder, a: Complex, b: Complex, sign: 1 | -1 = 1): ComplexOutcome {
  const scales = align(builder, a.scale, b.scale, sign > 0 ? 'add' : 'subtract');
  if ('kind' in scales) return scales;
  const shared = sharedBy(a, b);
  const [x, y] = [a, b].map((z, i) => {
    if (shared.length === 0 && scales[i].amount === z.scale.amount) return z.parts;
    const rest = collected([...z.factors, ...toThe(shared, -1)]);
    return pairs.scaled(builder, multipliedOut(builder, rest), scales[i].amount);
  });
  const combine = sign > 0 ? pairs.plus : pairs.minus;
  const total = { re: combine(builder, x.re, y.re), im: combine(builder, x.im, y.im) };
  return ofPair(builder, total, scales[0].unit, a.suffix ?? b.suffix, shared);
}

export const difference = (builder: Builder, a: Complex, b: Complex): ComplexOutcome => sum(builder, a, b, -1);

/** The real or the imaginary part, which has a value only where the other has. */
export function partOf(builder: Builder, { parts, scale }: Complex, part: keyof Pair): Quantity {
  return numberOf(pairs.restingOn(builder, parts[part], parts[part === 're' ? 'im' : 're']), scale.unit);
}
