import { add, scale } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';

/** One interval for each axis of a problem. */
export type Box = readonly Interval[];

const term = new Interval();

export const isZero = (x: Interval): boolean => x.lo === 0 && x.hi === 0;

/** Too narrow to be worth halving. */
export function isThin(side: Interval): boolean {
  return side.isBounded() && side.width() <= 1e-14 * side.magnitude() + 1e-290;
}

export function middlesOf(row: Box): Float64Array {
  const middles = new Float64Array(row.length);
  for (let i = 0; i < row.length; i++) middles[i] = row[i].middle();
  return middles;
}

export function pack(box: Box): Float64Array {
  const bounds = new Float64Array(2 * box.length);
  for (let i = 0; i < box.length; i++) {
    bounds[2 * i] = box[i].lo;
    bounds[2 * i + 1] = box[i].hi;
  }
  return bounds;
}

export function unpack(box: Box, bounds: Float64Array): void {
  for (let i = 0; i < box.length; i++) box[i].set(bounds[2 * i], bounds[2 * i + 1]);
}

/** Sets `out` to Σ weights[i] × items[i]. */
export function mix(out: Interval, weights: ArrayLike<number>, item: (i: number) => Interval): Interval {
  out.set(0, 0);
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] === 0) continue;
    const value = item(i);
    if (isZero(value)) continue;
    scale(term, value, weights[i]);
    add(out, out, term);
  }
  return out;
}
