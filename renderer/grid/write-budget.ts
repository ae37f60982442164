/** For writing and laying out. Painting takes as long again, and a busy engine can double both. */
const FRAME_MS = 15;
/** In results written anew. */
const ALLOWANCE = { least: 12, most: 120 };
const COSTS = {
  anew: 1,
  /** A result that takes the place of another keeps its elements. */
  again: 0.6,
  /** The answer to an edit is awaited, and the engine is idle while it is drawn. */
  moved: 0.2,
  /** A cell that comes into view costs something while still empty. */
  mount: 0.25,
};
/** A frame that has written less than this is quiet. It says little about the machine's pace. */
const QUIET = 8;

export type Write = keyof typeof COSTS;

/** How many results a frame may write, from how long the last busy one took. */
export class WriteBudget {
  private allowance = ALLOWANCE.least;
  private spent = 0;
  private writtenAnew = 0;
  private isClosed = false;
  /** Whether a write has been left for another frame. */
  hasRefused = false;
  hasRefusedAnew = false;

  take(write: Write): boolean {
    const isAllowed = write === 'mount' || (!this.isClosed && this.spent + COSTS[write] <= this.allowance);
    if (isAllowed) this.spent += COSTS[write];
    else this.hasRefused = true;
    if (write === 'anew' && isAllowed) this.writtenAnew++;
    else if (write === 'anew') this.hasRefusedAnew = true;
    return isAllowed;
  }

  /** What is still to be written can wait for a quiet frame. */
  closeIfBusy(): void {
    this.isClosed = this.spent > QUIET;
  }

  /**
   * Ends a frame with a painting that also lays the page out. Only what that writes anew tells the pace, since a result
   * that is written again may look as it did, and cost nothing.
   */
  paceBy(paint: () => void): void {
    const start = performance.now();
    this.writtenAnew = 0;
    paint();
    const pace = this.writtenAnew / (performance.now() - start);
    if (this.writtenAnew > QUIET) this.allowance = Math.max(ALLOWANCE.least, Math.min(ALLOWANCE.most, pace * FRAME_MS));
    this.spent = 0;
    this.isClosed = this.hasRefused = this.hasRefusedAnew = false;
  }
}
