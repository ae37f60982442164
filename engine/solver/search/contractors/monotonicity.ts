import { Interval } from '../../../interval/interval';
import { isThin } from '../box';
import type { Measure } from '../measure';
import type { Contractor, Outcome } from './contractor';

const end = new Interval();

function mayMove({ rows, wide }: Measure, axis: number, direction: number): boolean {
  return rows.every(({ constraint, slopes }) => {
    const range = wide.values[constraint.slot];
    const [one, other] = [direction * slopes[axis].lo, direction * slopes[axis].hi];
    const [mayRise, mayFall] = [one > 0 || other > 0, one < 0 || other < 0];
    return (!mayRise || constraint.clearsMax(range)) && (!mayFall || constraint.clearsMin(range));
  });
}

/** Moves each axis along which the objective only falls to that end, unless a constraint could break on the way. */
export function monotonicity(measure: Measure): Contractor {
  const { used, axes } = measure.problem;
  return ({ box }) => {
    if (!measure.isSmooth || measure.rows.length < measure.open.length) return 'kept';
    let outcome: Outcome = 'kept';
    for (const i of used) {
      const [side, slope] = [box[i], measure.slopes[i]];
      if (isThin(side)) continue;
      const isLowBest = slope.lo >= 0 && side.lo > -Infinity && mayMove(measure, i, -1);
      if (!isLowBest && !(slope.hi <= 0 && side.hi < Infinity && mayMove(measure, i, 1))) continue;
      side.intersect(axes[i].domain.encloseMemberNear(end, isLowBest ? side.lo : side.hi));
      outcome = 'moved';
    }
    return outcome;
  };
}
