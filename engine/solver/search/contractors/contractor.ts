import type { Box } from '../box';

/** A box in which a problem's least solution is sought. */
export interface Region {
  readonly box: Box;
  /** Solutions whose objective is above this are of no interest. */
  readonly ceiling: number;
  /** No solution in the box has a smaller objective. */
  bound: number;
  /** The most promising place for a witness, and roughly the objective there. */
  lead?: { readonly point: Float64Array; readonly promise: number };
  /** The objective's slopes along the constraints that hold it back. */
  slopesAlong?: Box;
}

/** `moved` says that the box has changed so much that it is worth measuring again at once. */
export type Outcome = 'emptied' | 'moved' | 'kept';

/** One way to narrow a region or raise its bound. The least solution under the ceiling, if there is one, stays in it. */
export type Contractor = (region: Region) => Outcome;

export const keptIf = (isLeft: boolean): Outcome => (isLeft ? 'kept' : 'emptied');

/** Another round is worth it if some side has shrunk to this share of what it was. */
const WORTHWHILE = 0.7;

export function inTurn(...contractors: Contractor[]): Contractor {
  return (region) => {
    for (const contract of contractors) {
      const outcome = contract(region);
      if (region.bound > region.ceiling) return 'emptied';
      if (outcome !== 'kept') return outcome;
    }
    return 'kept';
  };
}

/** Reports a move where a contractor has shrunk one of the axes by much. */
export function watched(axes: readonly number[], contract: Contractor): Contractor {
  const widths = new Float64Array(axes.length);
  return (region) => {
    for (let k = 0; k < axes.length; k++) widths[k] = region.box[axes[k]].width();
    const outcome = contract(region);
    if (outcome !== 'kept') return outcome;
    return axes.some((axis, k) => region.box[axis].width() < WORTHWHILE * widths[k]) ? 'moved' : 'kept';
  };
}

export function whileMoving(mostRounds: number, contract: Contractor): Contractor {
  return (region) => {
    let outcome: Outcome = 'moved';
    for (let round = 0; round < mostRounds && outcome === 'moved'; round++) outcome = contract(region);
    return keptIf(outcome !== 'emptied');
  };
}
