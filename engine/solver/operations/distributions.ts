/** The tails and quantiles of a family. The first argument is x or a probability, and the others are its shapes. */
import {
  BETA_FAMILY,
  GAMMA_FAMILY,
  quantileBound,
  STUDENT_FAMILY,
  type Family,
  type Side,
  type Tails,
} from '../../interval/distributions';
import { over, times } from '../../interval/formulas';
import { Interval } from '../../interval/interval';
import type { Need, Operation } from './operation';

const FAULT = {
  code: '#NUM!',
  message: 'A distribution needs shapes above zero, and a probability between 0 and 1.',
} as const;
const PROBABILITIES: Record<Side, readonly Need[]> = {
  below: [
    { arg: 0, test: '>=', limit: 0 },
    { arg: 0, test: '<', limit: 1 },
  ],
  above: [
    { arg: 0, test: '>', limit: 0 },
    { arg: 0, test: '<=', limit: 1 },
  ],
};

const isShape = (x: number): boolean => x > 0 && x < Infinity;
const isProbability = (side: Side, p: number): boolean => (side === 'below' ? p >= 0 && p < 1 : p > 0 && p <= 1);
const signOf = (side: Side): number => (side === 'below' ? 1 : -1);

/** Nothing unless both shapes are proper ones. */
function tailsAt(family: Family, a: number, b: number): Tails | undefined {
  return isShape(a) && (family.directions.length === 1 || isShape(b)) ? family.tailsAt(a, b) : undefined;
}

/** The members of a family that lie lowest and highest. */
function extremesOf(family: Family, a: Interval, b: Interval): { lowest?: Tails; highest?: Tails } {
  const towards = (direction: number): Tails | undefined => {
    const [first, second] = [a, b].map((shape, i) => (family.directions[i] === direction ? shape.hi : shape.lo));
    return tailsAt(family, first, second);
  };
  return { lowest: towards(-1), highest: towards(1) };
}

const hasNoShape = (family: Family, a: Interval, b: Interval): boolean =>
  a.hi <= 0 || (family.directions.length === 2 && b.hi <= 0);

function needsOfShapes(family: Family, a: Interval, b: Interval): Need[] {
  const args = family.directions.length === 1 ? ([1] as const) : ([1, 2] as const);
  return args.filter((arg) => (arg === 1 ? a : b).lo <= 0).map((arg) => ({ arg, test: '>', limit: 0 }));
}

function densityOver(family: Family, x: Interval, a: Interval, b: Interval): Interval {
  const density = family.density(x.clone().clip(0, Infinity), a, b);
  if (density.isEmpty()) return x.hi < 0 ? Interval.of(0) : Interval.of(0, Infinity);
  return x.lo < 0 ? density.hull(Interval.of(0)) : density;
}

/** Only the sign of the slope along a shape is known. */
function setSign(out: Interval, sign: number): void {
  out.set(sign > 0 ? 0 : -Infinity, sign > 0 ? Infinity : 0);
}

function tail(name: string, family: Family, side: Side): Operation {
  return {
    name,
    arity: family.directions.length === 1 ? 2 : 3,
    fault: FAULT,
    range(z, x, a, b) {
      if (x.isEmpty() || hasNoShape(family, a, b)) return void z.setEmpty();
      const { lowest, highest } = extremesOf(family, a, b);
      const [mostBelow, mostAbove] = [lowest?.(x.hi)[side], highest?.(x.lo)[side]];
      if (side === 'below') z.set(mostAbove?.lo ?? 0, mostBelow?.hi ?? 1);
      else z.set(mostBelow?.lo ?? 0, mostAbove?.hi ?? 1);
    },
    narrow(k, z, x, a, b) {
      if (k > 0) return void (k === 1 ? a : b).clip(0, Infinity);
      const { lo, hi } = quantilesOver(family, side, z, a, b);
      x.clip(lo > 0 ? lo : -Infinity, hi);
    },
    slope(out, k, _z, x, a, b) {
      if (k === 0) out.copy(times(signOf(side), densityOver(family, x, a, b)));
      else setSign(out, -signOf(side) * family.directions[k - 1]);
    },
    value: (x, a, b) => (Number.isNaN(x) ? NaN : (tailsAt(family, a, b)?.(x)[side].middle() ?? NaN)),
    needs(_x, a, b) {
      const needs = needsOfShapes(family, a, b);
      return needs.length > 0 ? needs : undefined;
    },
  };
}

function quantilesOver(family: Family, side: Side, p: Interval, a: Interval, b: Interval): Interval {
  const { lowest, highest } = extremesOf(family, a, b);
  const [first, last] = side === 'below' ? [p.lo, p.hi] : [p.hi, p.lo];
  return Interval.of(
    lowest ? Math.min(quantileBound(lowest, side, first, 'lo'), Number.MAX_VALUE) : 0,
    highest ? quantileBound(highest, side, last, 'hi') : Infinity,
  );
}

function quantile(name: string, family: Family, side: Side, undone: Operation): Operation {
  return {
    name,
    arity: undone.arity,
    fault: FAULT,
    range(z, p, a, b) {
      const hasNone = side === 'below' ? p.lo >= 1 || p.hi < 0 : p.lo > 1 || p.hi <= 0;
      if (hasNone || hasNoShape(family, a, b)) z.setEmpty();
      else z.copy(quantilesOver(family, side, p, a, b));
    },
    narrow(k, z, p, a, b) {
      if (k > 0) return void (k === 1 ? a : b).clip(0, Infinity);
      const possible = new Interval();
      undone.range(possible, z, a, b);
      p.intersect(possible);
    },
    slope(out, k, z, _p, a, b) {
      if (k === 0) out.copy(over(signOf(side), densityOver(family, z, a, b)));
      else setSign(out, family.directions[k - 1]);
    },
    value(p, a, b) {
      const tails = isProbability(side, p) ? tailsAt(family, a, b) : undefined;
      const estimate: Tails | undefined =
        tails &&
        ((x) => {
          const { below, above } = tails(x);
          return { below: Interval.of(below.middle()), above: Interval.of(above.middle()) };
        });
      return estimate ? quantileBound(estimate, side, p, 'lo') : NaN;
    },
    needs(p, a, b) {
      const isInside = isProbability(side, p.lo) && isProbability(side, p.hi);
      const needs = [...(isInside ? [] : PROBABILITIES[side]), ...needsOfShapes(family, a, b)];
      return needs.length > 0 ? needs : undefined;
    },
  };
}

export const GAMMA_BELOW = tail('gamma below', GAMMA_FAMILY, 'below');
export const GAMMA_ABOVE = tail('gamma above', GAMMA_FAMILY, 'above');
export const BETA_BELOW = tail('beta below', BETA_FAMILY, 'below');
export const BETA_ABOVE = tail('beta above', BETA_FAMILY, 'above');
export const STUDENT_ABOVE = tail('student above', STUDENT_FAMILY, 'above');
export const GAMMA_FROM_BELOW = quantile('gamma from below', GAMMA_FAMILY, 'below', GAMMA_BELOW);
export const GAMMA_FROM_ABOVE = quantile('gamma from above', GAMMA_FAMILY, 'above', GAMMA_ABOVE);
export const BETA_FROM_BELOW = quantile('beta from below', BETA_FAMILY, 'below', BETA_BELOW);
export const BETA_FROM_ABOVE = quantile('beta from above', BETA_FAMILY, 'above', BETA_ABOVE);
export const STUDENT_FROM_ABOVE = quantile('student from above', STUDENT_FAMILY, 'above', STUDENT_ABOVE);
