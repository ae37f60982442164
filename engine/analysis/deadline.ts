import type { Work } from '../solver/work';

/** The moment at which an analysis must stop and give what it has. */
export class Deadline {
  static readonly NEVER = new Deadline(Infinity);

  /** `at` is on the clock of `performance.now()`. */
  constructor(private readonly at: number) {}

  static in(seconds: number): Deadline {
    return new Deadline(performance.now() + 1000 * seconds);
  }

  get isPast(): boolean {
    return this.at !== Infinity && performance.now() >= this.at;
  }

  get secondsLeft(): number {
    return Math.max(0, this.at - performance.now()) / 1000;
  }

  /** An earlier one, for a stage that may take this share of the time that is left. */
  share(fraction: number): Deadline {
    return Deadline.in(fraction * this.secondsLeft);
  }

  /** For work that might never end: this one, unless it is no limit at all. */
  orIn(seconds: number): Deadline {
    return this.at === Infinity ? Deadline.in(seconds) : this;
  }

  /** Calls `step` until it returns true. A step cannot be stopped, so none begins that might, like the longest yet, end too late. */
  run(step: () => boolean): void {
    for (let [now, longest] = [performance.now(), 0]; now + longest < this.at && !step();) {
      const before = now;
      now = performance.now();
      longest = Math.max(longest, now - before);
    }
  }

  /** Nothing if the time runs out first. */
  finish<Result>(work: Work<Result>): Result | undefined {
    let next: IteratorResult<void, Result> | undefined;
    this.run(() => (next = work.next()).done === true);
    return next?.done ? next.value : undefined;
  }
}
