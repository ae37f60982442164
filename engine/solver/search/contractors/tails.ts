import { Interval } from '../../../interval/interval';
import { middlesOf } from '../box';
import { narrowByMeanValue } from '../mean-value-form';
import type { Measure } from '../measure';
import { boundByEquations } from '../newton';
import { keptIf, type Contractor } from './contractor';

const value = new Interval();

/** Cuts off infinite sides: by equations that dominate them, or by a constraint that only rises or falls along them. */
export function tails(measure: Measure): Contractor {
  const { centre, atCentre } = measure;
  return ({ box }) => {
    const equations = measure.rows.filter(({ constraint }) => constraint.isEquation);
    if (equations.length > 0) boundByEquations(equations, box, atCentre);
    measure.centreAt(middlesOf(box));
    return keptIf(
      measure.rows.every(({ constraint: { slot, outer }, slopes }) =>
        narrowByMeanValue(value.copy(atCentre.values[slot]), slopes, centre, box, outer),
      ),
    );
  };
}
