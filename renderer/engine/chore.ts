/** Work this short is not worth putting off. */
export const TRIFLE_MS = 4;
const LONGEST_LULL_MS = 400;

/** Work that cannot be cut into slices and may read the whole workbook. The more it costs, the longer it waits. */
export class Chore {
  cost = 0;
  dueAt = Infinity;

  constructor(
    private readonly work: () => void,
    private readonly now: () => number,
  ) {}

  /** Waits for a lull in the typing, so that the next edit does not find the worker busy. */
  postpone(): void {
    this.dueAt = this.now() + (this.cost < TRIFLE_MS ? 0 : Math.min(10 * this.cost, LONGEST_LULL_MS));
  }

  /** Asks for a run, in such time that refinement keeps most of the worker. */
  repeat(): void {
    this.dueAt = Math.min(this.dueAt, this.now() + 10 * this.cost);
  }

  run(): void {
    const start = this.now();
    this.dueAt = Infinity;
    this.work();
    this.cost = this.now() - start;
  }
}
