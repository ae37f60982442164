import type { Work } from '../../solver/work';
import type { Refinement } from '../results';
import type { GaugeBoard } from './gauge-board';

const STEPS_BEFORE_THE_REST = 3000;
const STEPS_AFTER_THE_REST = 100_000;

/**
 * Refinement of a workbook whose gauges are still open. Narrowing one is an edit of the network, which no other search
 * may straddle, so they take turns: the gauges briefly, all else, the gauges at length, and all else again.
 */
export class GaugedRefinement implements Refinement {
  private current?: Refinement;
  private isOver = false;
  private readonly stages: Generator<Refinement | undefined, void>;

  constructor(board: GaugeBoard, startRest: () => Refinement, largestSearch?: number) {
    const paced = function* (work: Work<boolean>): Generator<undefined, boolean> {
      for (let next = work.next(); ; next = work.next()) {
        if (next.done) return next.value;
        yield;
      }
    };
    this.stages = (function* (): Generator<Refinement | undefined, void> {
      yield* paced(board.sharpen(STEPS_BEFORE_THE_REST, largestSearch));
      yield startRest();
      if (yield* paced(board.sharpen(STEPS_AFTER_THE_REST, largestSearch))) yield startRest();
    })();
  }

  get done(): number {
    return this.current?.done ?? 0;
  }

  get total(): number {
    return this.current?.total ?? 1;
  }

  get hasLeftOut(): boolean {
    return this.current?.hasLeftOut ?? false;
  }

  get isWaiting(): boolean {
    return this.current?.isWaiting ?? false;
  }

  cancel(): void {
    this.current?.cancel();
    this.isOver = true;
  }

  step(ms: number): boolean {
    const deadline = performance.now() + ms;
    while (!this.isOver) {
      if (this.current?.step(Math.max(0, deadline - performance.now())) === false) break;
      const { done, value } = this.stages.next();
      this.isOver = done === true;
      this.current = value ?? this.current;
      if (performance.now() >= deadline) break;
    }
    return this.isOver;
  }
}
