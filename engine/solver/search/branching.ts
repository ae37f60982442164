import { Interval } from '../../interval/interval';
import { chooseAxis, hasAllSlopes } from './axis-rules';
import { isThin, isZero } from './box';
import type { Region } from './contractors/contractor';
import type { Measure } from './measure';

/** Where a box is to be cut: one axis, and the two sides that replace its own. */
export interface Cut {
  readonly axis: number;
  readonly sides: readonly [Interval, Interval];
}

const LARGEST = 1e300;

function canSplit(side: Interval, integer: boolean): boolean {
  if (side.lo >= LARGEST || side.hi <= -LARGEST) return false;
  return integer && side.magnitude() < Number.MAX_SAFE_INTEGER ? !side.isPoint() : !isThin(side);
}

/** Halves by size where a side spans many orders of magnitude, so that an infinite one is explored in few steps. */
function cutPoint(side: Interval): number {
  const { lo, hi } = side;
  if (lo < 0 && hi > 0) return side.isBounded() ? side.middle() : 0;
  const [near, far, sign] = hi > 0 ? [lo, hi, 1] : [-hi, -lo, -1];
  if (far === Infinity) return sign * Math.min(LARGEST, Math.max(1, 16 * near, near * near));
  if (near > 0 && far > 1e4 * near) return sign * Math.sqrt(near) * Math.sqrt(far);
  return side.middle();
}

/** Nothing if the box is as small as doubles allow. `measure` has been taken over it. */
export function chooseCut(measure: Measure, { box, slopesAlong }: Region, depth: number): Cut | undefined {
  const { problem, slopes, rows, open, isSmooth } = measure;
  const matters = (i: number): boolean =>
    !hasAllSlopes(measure) || !isZero(slopes[i]) || rows.some((row) => !isZero(row.slopes[i]));
  const axes = problem.used.filter((i) => canSplit(box[i], problem.axes[i].integer) && matters(i));
  if (axes.length === 0) return undefined;

  const axis = chooseAxis({ measure, box, slopesAlong, axes, depth });
  const side = box[axis];
  const { domain, integer } = problem.axes[axis];
  if (open.length === 0 && isSmooth && side.isBounded() && problem.isLinearAlong(axis)) {
    const end = (x: number): Interval => domain.encloseMemberNear(new Interval(), x).intersect(side);
    return { axis, sides: [end(side.lo), end(side.hi)] };
  }
  const at = integer ? Math.min(Math.floor(cutPoint(side)), side.hi - 1) : cutPoint(side);
  return {
    axis,
    sides: [Interval.of(side.lo, at), Interval.of(integer && Number.isSafeInteger(at + 1) ? at + 1 : at, side.hi)],
  };
}
