import type { Box } from './box';
import { Evaluation } from './evaluation';
import type { Problem } from './problem';

/** Where a search has got to without closing, as plain data. */
export interface Obstacle {
  /** The sides of the box that holds its bound back, by node. */
  readonly sides: ReadonlyMap<number, readonly [lo: number, hi: number]>;
  /** What makes that box hard, if it is more than its size. */
  readonly cause?: 'undefined' | 'overflow' | 'step';
  /** Why a formula may be undefined there. */
  readonly fault?: string;
}

export function obstacleIn({ tape, axes, used }: Problem, box: Box): Obstacle {
  const sides = new Map(used.map((i) => [axes[i].variable.node, [box[i].lo, box[i].hi] as const]));
  const evaluation = new Evaluation(tape);
  evaluation.forward(box);
  const { values, doubtful } = evaluation;
  const resultOf = (step: number): number => tape.firstStep + step;
  const partial = tape.steps.find(({ operation }, i) => operation.fault && doubtful[resultOf(i)] !== 0);
  if (partial) return { sides, cause: 'undefined', fault: partial.operation.fault?.message };
  if (values.some((value) => !value.isBounded())) return { sides, cause: 'overflow' };
  const hasStep = tape.steps.some(({ operation }, i) => operation.jumps && !values[resultOf(i)].isPoint());
  return hasStep ? { sides, cause: 'step' } : { sides };
}
