import { middlesOf } from '../box';
import type { Measure } from '../measure';
import { narrowByEquations } from '../newton';
import { hasFiniteSlopes } from '../slopes';
import { keptIf, type Contractor } from './contractor';

/** Solves the equations for the widest axes, by a preconditioned interval Newton step. */
export function newtonStep(measure: Measure): Contractor {
  return ({ box }) => {
    const equations = measure.rows.filter((row) => row.constraint.isEquation && hasFiniteSlopes(row));
    if (equations.length === 0) return 'kept';
    measure.centreAt(middlesOf(box));
    return keptIf(narrowByEquations(equations, box, measure.centre, measure.atCentre));
  };
}
