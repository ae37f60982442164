import type { Interval } from '../../interval/interval';
import { Scalar } from '../scalar';
import type { Box } from './box';
import type { Problem } from './problem';

/** A point at which every constraint is proved to hold and the objective to be defined. */
export interface Solution {
  readonly problem: Problem;
  /** Each axis's value lies in its side, which is a few ulps wide at most. */
  readonly box: Box;
  readonly value: Interval;
  /** The axes' values, where the proof was in exact arithmetic. */
  readonly exactly?: readonly Scalar[];
}

/** The value of every input and unknown in a solution, by node. */
export function assignmentOf({ problem, box, exactly }: Solution): Map<number, Scalar> {
  const point =
    exactly ??
    problem.axes.map(({ domain }, i) => {
      const limit = [domain.min, domain.max].find(
        (each) => each?.range.lo === box[i].lo && each.range.hi === box[i].hi,
      );
      return limit ?? (box[i].isPoint() ? Scalar.ofDouble(box[i].lo) : Scalar.within(box[i]));
    });
  const assignment = new Map(problem.axes.map(({ variable }, i) => [variable.node, point[i]]));
  for (const { variable, slot } of problem.solved)
    assignment.set(
      variable.node,
      problem.tape.valueAt(slot, (i) => point[i]),
    );
  return assignment;
}

export function valuesOf(solution: Solution): Map<number, number> {
  return new Map(Array.from(assignmentOf(solution), ([node, { nearest }]) => [node, nearest]));
}
