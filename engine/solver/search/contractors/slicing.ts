import { isThin, pack, unpack } from '../box';
import { intervals } from '../evaluation';
import { keptIf, type Contractor } from './contractor';

const SLICES = 4;

/** Contracts with one side cut to each of a few slices in turn, and keeps the hull of what is left. */
export function slicing(axis: number, contract: Contractor): Contractor {
  return (region) => {
    const { box } = region;
    if (!box[axis].isBounded() || isThin(box[axis])) return 'kept';
    const whole = pack(box);
    const hull = intervals(box.length).map((side) => side.setEmpty());
    const { lo, hi } = box[axis];
    const at = (k: number): number => (k === SLICES ? hi : Math.min(hi, lo + k * (hi / SLICES - lo / SLICES)));
    for (let k = 0; k < SLICES; k++) {
      unpack(box, whole);
      box[axis].set(at(k), at(k + 1));
      // What is proved of one slice is no bound for the rest.
      if (contract({ ...region }) !== 'emptied') hull.forEach((side, i) => side.hull(box[i]));
    }
    box.forEach((side, i) => side.copy(hull[i]));
    return keptIf(!box[axis].isEmpty());
  };
}
