import { Interval } from '../../../interval/interval';
import type { Measure } from '../measure';
import { inTurn, keptIf, watched, whileMoving, type Contractor } from './contractor';
import { integers } from './integers';

const MOST_SWEEPS = 20;

const target = new Interval();

/** HC4: carries the limits of the constraints, and the ceiling, back to the axes. It spoils the measure. */
export function propagation({ problem, wide }: Measure): Contractor {
  const { constraints, objective } = problem;
  const limits = constraints.length > 0 ? new Array<Interval>(problem.tape.size) : undefined;
  for (const { slot, outer } of constraints) if (limits) limits[slot] = outer;
  const sweep: Contractor = (region) => {
    wide.forward(region.box, limits);
    region.bound = Math.max(region.bound, wide.values[objective].lo);
    wide.require(objective, target.set(-Infinity, region.ceiling));
    for (const { slot, outer } of constraints) wide.require(slot, outer);
    return keptIf(wide.backward(region.box));
  };
  const round = inTurn(sweep, integers(problem));
  return limits ? whileMoving(MOST_SWEEPS, watched(problem.used, round)) : round;
}
