import { add, mul, mulInverse, scale, sub } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';

/** One interval for each axis of a problem. */
export type Box = readonly Interval[];

const term = new Interval();
const offset = new Interval();
const rest = new Interval();
const after: Interval[] = [];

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

/**
 * The mean-value form `value + Σ slopes[i] × (box[i] − centre[i])`. Sets `value` to its range, and narrows the box to
 * where it can lie in `target`. Returns false if it cannot.
 */
export function narrowByMeanValue(value: Interval, slopes: Box, centre: Box, box: Box, target: Interval): boolean {
  const count = box.length;
  while (after.length <= count) after.push(new Interval());
  after[count].set(0, 0);
  for (let i = count - 1; i >= 0; i--) {
    sub(offset, box[i], centre[i]);
    mul(term, slopes[i], offset);
    add(after[i], after[i + 1], term);
  }
  sub(rest, target, value);
  add(value, value, after[0]);
  if (!value.overlaps(target)) return false;
  if (value.lo >= target.lo && value.hi <= target.hi) return true;

  for (let i = 0; i < count; i++) {
    if (isZero(slopes[i])) continue;
    sub(offset, box[i], centre[i]);
    sub(term, rest, after[i + 1]);
    mulInverse(offset, term, slopes[i]);
    add(term, offset, centre[i]);
    if (box[i].intersect(term).isEmpty()) return false;
    mul(term, slopes[i], offset);
    sub(rest, rest, term);
  }
  return true;
}

/** Baumann's centre: the one that gives a mean-value form its highest lower bound. */
export function bestCentre(box: Box, slopes: Box): Float64Array {
  return middlesOf(box).map((middle, i) => {
    const [side, slope] = [box[i], slopes[i]];
    if (!side.isBounded() || isZero(slope)) return middle;
    if (slope.lo >= 0) return side.lo;
    if (slope.hi <= 0) return side.hi;
    const centre = side.lo - (slope.lo / slope.width()) * side.width();
    return side.contains(centre) ? centre : middle;
  });
}
