/** Lists of factors, each of which stands for their product. */
import { DIVIDE } from '../../../solver/operations/arithmetic';
import { Scalar } from '../../../solver/scalar';
import { isSameAmount, type Amount, type Factor, type Pair } from '../../values/values';
import type { Builder } from '../builder';
import * as pairs from './pairs';

export type Product = readonly Factor[];

const IMAGINARY_UNIT: Factor = { re: Scalar.ZERO, im: Scalar.ONE, power: 1 };

export const realFactor = (re: Amount): Factor => ({ re, im: Scalar.ZERO, power: 1 });
export const isReal = (factor: Pair): boolean => pairs.isZero(factor.im);
export const varies = (factor: Pair): boolean => !pairs.isConstant(factor);

const isSameBase = (a: Pair, b: Pair): boolean => isSameAmount(a.re, b.re) && isSameAmount(a.im, b.im);

export const powerIn = (factors: Product, base: Pair): number =>
  factors.find((each) => isSameBase(each, base))?.power ?? 0;

export const toThe = (factors: Product, n: number): Factor[] =>
  factors.map((factor) => ({ ...factor, power: n * factor.power }));

/** The same product, with each base once. What cancels is gone, though it may have had no value. */
export function collected(listed: Product): Factor[] {
  const factors: Factor[] = [];
  for (const factor of listed) {
    const place = factors.findIndex((each) => isSameBase(each, factor));
    if (place < 0) factors.push(factor);
    else factors[place] = { ...factor, power: factors[place].power + factor.power };
  }
  return factors.filter((factor) => factor.power !== 0);
}

/** A number on an axis is a real factor, which can cancel with its like. */
export function factorsOf(pair: Omit<Factor, 'power'>): Factor[] {
  return pairs.isZero(pair.re) && !isReal(pair) ? [IMAGINARY_UNIT, realFactor(pair.im)] : [{ ...pair, power: 1 }];
}

export function mayBeZero({ re, im, angle }: Factor): boolean {
  return angle === undefined && [re, im].every((part) => typeof part === 'number' || part.range.contains(0));
}

/** A factor that is 1 wherever this one has a value, and as a divisor is not zero. */
export function traceOf(builder: Builder, factor: Factor): Factor {
  const norm = pairs.normOf(builder, factor);
  const needed = factor.power < 0 ? pairs.applied(builder, DIVIDE, Scalar.ONE, norm) : norm;
  return realFactor(pairs.restingOn(builder, Scalar.ONE, needed));
}

/** The product of the real ones. */
export function realProductOf(builder: Builder, factors: Product): Amount {
  return factors.filter(isReal).reduce((soFar: Amount, { re, power }) => {
    const share = pairs.raised(builder, re, Math.abs(power));
    return power > 0 ? pairs.strictTimes(builder, soFar, share) : pairs.applied(builder, DIVIDE, soFar, share);
  }, Scalar.ONE);
}

export function multipliedOut(builder: Builder, factors: Product): Pair {
  let [product, divisor]: [Pair, Amount] = [pairs.UNITY, Scalar.ONE];
  for (const factor of factors.filter((each) => !isReal(each))) {
    const times = Math.abs(factor.power);
    const base = factor.power > 0 ? factor : pairs.conjugateOf(builder, factor);
    product = pairs.productOf(builder, product, pairs.powerOf(builder, base, times));
    if (factor.power > 0 || factor.angle !== undefined) continue;
    divisor = pairs.strictTimes(builder, divisor, pairs.raised(builder, pairs.normOf(builder, factor), times));
  }
  return pairs.scaled(builder, pairs.divided(builder, product, divisor), realProductOf(builder, factors));
}
