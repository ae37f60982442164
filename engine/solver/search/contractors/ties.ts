import type { Interval } from '../../../interval/interval';
import { Scalar } from '../../scalar';
import { isThin, isZero, type Box } from '../box';
import type { Measure } from '../measure';
import type { Axis, Problem } from '../problem';
import { keptIf, type Contractor } from './contractor';

/** Cancellation can leave a side many ulps wide, though it is nothing beside the domain. */
function isAtLimit(side: Interval, { domain: { outer } }: Axis): boolean {
  return (side.lo === outer.lo || side.hi === outer.hi) && outer.isBounded() && side.width() < 1e-7 * outer.width();
}

function isAtCorner({ used, axes }: Problem, box: Box, slopes: Box): boolean {
  return used.every((i) => isZero(slopes[i]) || isThin(box[i]) || isAtLimit(box[i], axes[i]));
}

/** Encloses the least value of a slot over the box, or with `sign` −1 the greatest. */
function extremeOf({ tape, axes }: Problem, box: Box, slot: number, slopes: Box, sign: number): Scalar {
  return tape.valueAt(slot, (i) => {
    const side = box[i];
    const [rises, falls] = [slopes[i].lo >= 0, slopes[i].hi <= 0];
    const [isLowBest, isHighBest] = sign > 0 ? [rises, falls] : [falls, rises];
    const end = isLowBest || side.isPoint() ? side.lo : isHighBest ? side.hi : NaN;
    return Number.isFinite(end) ? axes[i].domain.memberNear(end) : Scalar.within(side);
  });
}

/** Once a box has shrunk on to a corner, rounding is all that is left in doubt, and exact arithmetic removes that. */
export function ties(measure: Measure): Contractor {
  const { problem } = measure;
  return (region) => {
    const { box } = region;
    if (measure.isSmooth && isAtCorner(problem, box, measure.slopes))
      region.bound = Math.max(region.bound, extremeOf(problem, box, problem.objective, measure.slopes, 1).range.lo);
    const isBroken = measure.rows.some(
      ({ constraint, slopes }) =>
        !constraint.isEquation &&
        isAtCorner(problem, box, slopes) &&
        (constraint.isBeyond('max', extremeOf(problem, box, constraint.slot, slopes, 1)) ||
          constraint.isBeyond('min', extremeOf(problem, box, constraint.slot, slopes, -1))),
    );
    return keptIf(!isBroken);
  };
}
