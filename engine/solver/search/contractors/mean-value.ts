import { Interval } from '../../../interval/interval';
import { isThin } from '../box';
import { bestCentre, narrowByMeanValue } from '../mean-value-form';
import { intervals } from '../evaluation';
import type { Measure } from '../measure';
import { hasFiniteSlopes } from '../slopes';
import { keptIf, type Contractor, type Region } from './contractor';

const [value, target] = [new Interval(), new Interval()];

/** With the centre evaluated, bounds the objective by these slopes and cuts off what lies above the ceiling. */
function narrowFromCentre(
  { atCentre, centre, problem }: Measure,
  slopes: readonly Interval[],
  region: Region,
): boolean {
  value.copy(atCentre.values[problem.objective]);
  const isLeft = narrowByMeanValue(value, slopes, centre, region.box, target.set(-Infinity, region.ceiling));
  region.bound = Math.max(region.bound, value.lo);
  return isLeft;
}

const isUnconstrained = ({ isSmooth, rows }: Measure): boolean => isSmooth && !rows.some(hasFiniteSlopes);

/** The objective's own mean-value form, where no constraint has slopes to add to it. */
export function meanValue(measure: Measure): Contractor {
  return (region) => {
    if (!isUnconstrained(measure)) return 'kept';
    const point = bestCentre(region.box, measure.slopes);
    measure.centreAt(point);
    region.lead = { point, promise: measure.atCentre.values[measure.problem.objective].lo };
    return keptIf(narrowFromCentre(measure, measure.slopes, region));
  };
}

/** Plain evaluation is exact for a variable that occurs once, so here only the others are expanded about a centre. */
export function mixedForm(measure: Measure): Contractor {
  const { problem, centre } = measure;
  const slopes = intervals(problem.axes.length);
  const isOnce = (i: number): boolean => problem.occurrences[i] === 1;
  return (region) => {
    const { box } = region;
    if (!isUnconstrained(measure) || !problem.used.some((i) => isOnce(i) && !isThin(box[i]))) return 'kept';
    bestCentre(box, measure.slopes).forEach((x, i) => {
      if (isOnce(i)) centre[i].copy(box[i]);
      else centre[i].set(x, x);
      slopes[i].copy(isOnce(i) ? value.set(0, 0) : measure.slopes[i]);
    });
    measure.atCentre.forward(centre);
    return keptIf(narrowFromCentre(measure, slopes, region));
  };
}
