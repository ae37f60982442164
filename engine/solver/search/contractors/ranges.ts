import type { Measure } from '../measure';
import type { Contractor } from './contractor';

/** Measures the box for the contractors that follow, unless plain ranges already rule it out. */
export function ranges(measure: Measure): Contractor {
  return (region) => {
    measure.takeRanges(region.box);
    const { objective, open, wide } = measure;
    region.bound = Math.max(region.bound, objective.lo);
    region.lead = region.slopesAlong = undefined;
    if (objective.isEmpty() || region.bound > region.ceiling) return 'emptied';
    if (open.some((each) => each.excludes(wide.values[each.slot]))) return 'emptied';
    measure.takeSlopes();
    return 'kept';
  };
}
