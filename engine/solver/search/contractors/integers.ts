import { keepIntegers } from '../../../interval/piecewise';
import type { Problem } from '../problem';
import { keptIf, type Contractor } from './contractor';

/** Rounds the sides of whole-number axes inward. */
export function integers({ used, axes }: Problem): Contractor {
  const whole = used.filter((i) => axes[i].integer);
  return ({ box }) => {
    for (const i of whole) keepIntegers(box[i]);
    return keptIf(whole.every((i) => !box[i].isEmpty()));
  };
}
