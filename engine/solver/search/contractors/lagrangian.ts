import { add, scale, sub } from '../../../interval/arithmetic';
import { Interval } from '../../../interval/interval';
import { isThin, middlesOf } from '../box';
import { bestCentre, narrowByMeanValue } from '../mean-value-form';
import { intervals } from '../evaluation';
import type { Measure } from '../measure';
import { solveRelaxation } from '../relaxation';
import { hasFiniteSlopes } from '../slopes';
import { keptIf, type Contractor } from './contractor';

const [value, part, target] = [new Interval(), new Interval(), new Interval()];

/**
 * In every solution, objective ≥ L = objective − Σ multiplier × (constraint − its limit). With multipliers from a linear
 * relaxation L is flat along the constraints, so its mean-value form errs only to second order. Where the relaxation has
 * no solution, the objective is left out, and L ≤ 0 may prove that the box has none either.
 */
export function lagrangian(measure: Measure): Contractor {
  const { problem, centre, atCentre, wide } = measure;
  const [slopes, flat] = [intervals(problem.axes.length), intervals(problem.axes.length)];
  return (region) => {
    const { box } = region;
    const rows = measure.rows.filter(hasFiniteSlopes);
    const isDetermined =
      rows.every(({ constraint }) => constraint.isEquation) &&
      rows.length >= problem.used.filter((i) => !isThin(box[i])).length;
    if (rows.length === 0 || isDetermined) return 'kept';
    measure.centreAt(middlesOf(box));
    const { feasible, point, multipliers } = solveRelaxation(
      measure.isSmooth ? measure.slopes : flat,
      rows,
      box,
      centre,
      atCentre,
    );
    if (feasible) region.lead = { point, promise: -Infinity };

    const hasObjective = feasible && measure.isSmooth;
    const slots = [...rows.map(({ constraint }) => constraint.slot), ...(hasObjective ? [problem.objective] : [])];
    if (!wide.gradient(slopes, slots, [...multipliers.map((multiplier) => -multiplier), 1])) return 'kept';
    measure.centreAt(bestCentre(box, slopes));
    if (hasObjective) value.copy(atCentre.values[problem.objective]);
    else value.set(0, 0);
    rows.forEach(({ constraint: { slot, outer } }, i) => {
      if (multipliers[i] === 0) return;
      const limit = multipliers[i] > 0 ? outer.lo : outer.hi;
      sub(part, atCentre.values[slot], part.set(limit, limit));
      scale(part, part, -multipliers[i]);
      add(value, value, part);
    });
    if (hasObjective) [region.lead, region.slopesAlong] = [{ point, promise: value.lo }, slopes];
    const isLeft = narrowByMeanValue(
      value,
      slopes,
      centre,
      box,
      target.set(-Infinity, hasObjective ? region.ceiling : 0),
    );
    if (hasObjective) region.bound = Math.max(region.bound, value.lo);
    return keptIf(isLeft);
  };
}
