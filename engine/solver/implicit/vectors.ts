import { add, mul, scale } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { addUp, subDown, subUp } from '../../interval/rounding';

export const around = (centre: number, radius: number): Interval =>
  Interval.of(subDown(centre, radius), addUp(centre, radius));

export const widened = ({ lo, hi }: Interval, by: number): Interval => Interval.of(subDown(lo, by), addUp(hi, by));

/** Bounds the distance between a member of one and a member of the other. */
export const farthest = (a: Interval, b: Interval): number => Math.max(subUp(a.hi, b.lo), subUp(b.hi, a.lo));

export const farthestFrom = (x: number, { lo, hi }: Interval): number => Math.max(subUp(hi, x), subUp(x, lo));

export const isInside = (inner: Interval, outer: Interval): boolean => inner.lo > outer.lo && inner.hi < outer.hi;

export function times(a: Interval, b: Interval): Interval {
  const product = new Interval();
  mul(product, a, b);
  return product;
}

/** Holds the points this share of the way from a member of one to a member of the other. 1 − share must be exact. */
export function partWay(from: Interval, to: Interval, share: number): Interval {
  const [near, far] = [new Interval(), new Interval()];
  scale(near, from, 1 - share);
  scale(far, to, share);
  add(near, near, far);
  return near;
}

export function vectorOf<Item>(items: readonly Item[], valueOf: (item: Item, i: number) => number): Float64Array {
  const vector = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) vector[i] = valueOf(items[i], i);
  return vector;
}
