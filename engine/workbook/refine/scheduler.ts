import type { Crew } from '../../solver/parallel/crew';
import type { Work } from '../../solver/work';
import type { Refinement } from '../results';

/** The steps that a task has before it must wait: the first time, and each time that it is resumed. */
const FIRST_TURN = 48;
const TURN = 256;
/** A waiting task holds on to its search. Past this many it lets go, and begins again later with a longer turn. */
const MOST_HELD = 24;
const GROWTH = 4;

export interface Task {
  begin(): Work;
  /** It is known to end soon, and what follows builds on it, so it is not interrupted. */
  readonly isCheap?: boolean;
  /** Its share of the progress, once it has ended. By default 1. */
  weigh?(): number;
}

interface Turn {
  readonly task: Task;
  readonly steps: number;
  work?: Work;
}

/**
 * Runs tasks in slices of time. Each has a short turn, in order, before any has much more, so no easy cell waits behind
 * a hard one. Those that need more get a fifth of the steps meanwhile, so the first of them do not wait for all the rest.
 */
export class Scheduler implements Refinement {
  hasLeftOut = false;
  isWaiting = false;
  private ended = 0;
  private readonly waiting: Turn[] = [];
  private held = 0;
  private current?: Turn;
  private isFresh = false;
  private stepsLeft = 0;
  private freshSteps = 0;
  private isOver = false;

  constructor(
    private readonly fresh: Iterator<Task, void>,
    readonly total: number,
    private readonly crew?: Crew,
  ) {}

  get done(): number {
    return Math.max(0, this.ended - (this.crew?.outstanding ?? 0));
  }

  cancel(): void {
    if (!this.isOver) this.crew?.recall();
    this.isOver = true;
  }

  step(ms: number): boolean {
    const deadline = performance.now() + ms;
    if (this.crew && !this.isOver)
      for (const work of this.crew.urge()) this.waiting.push({ task: { begin: () => work }, steps: TURN });
    this.isWaiting = false;
    while (!this.isOver) {
      const turn = (this.current ??= this.next());
      if (!turn) {
        this.isWaiting = Boolean(this.crew?.outstanding);
        this.isOver = !this.isWaiting;
        this.ended = this.total;
        break;
      }
      if (this.isFresh && !turn.task.isCheap) this.freshSteps++;
      if ((turn.work ??= turn.task.begin()).next().done) {
        this.current = undefined;
        this.ended = Math.min(this.ended + (turn.task.weigh?.() ?? 1), this.total);
      } else if (!turn.task.isCheap && --this.stepsLeft === 0) this.interrupt(turn);
      this.isWaiting = this.crew?.isAwaited ?? false;
      if (this.isWaiting || performance.now() >= deadline) break;
    }
    return this.isOver;
  }

  private interrupt({ task, steps, work }: Turn): void {
    this.current = undefined;
    const isHeld = this.held < MOST_HELD;
    if (isHeld) this.held++;
    this.waiting.push(isHeld ? { task, steps: TURN, work } : { task, steps: GROWTH * steps });
  }

  private next(): Turn | undefined {
    const isBacklogsTurn = this.freshSteps >= GROWTH * TURN && this.waiting.length > 0;
    const task = isBacklogsTurn ? undefined : this.fresh.next().value;
    const turn = task ? { task, steps: FIRST_TURN } : this.waiting.shift();
    this.isFresh = task !== undefined;
    this.stepsLeft = turn?.steps ?? 0;
    if (!task) this.freshSteps = 0;
    if (turn && 'work' in turn) this.held--;
    return turn;
  }
}
