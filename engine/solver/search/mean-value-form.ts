import { add, mul, mulInverse, sub } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { isZero, middlesOf, type Box } from './box';

const term = new Interval();
const offset = new Interval();
const rest = new Interval();
const after: Interval[] = [];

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
