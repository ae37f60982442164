import type { Work } from '../work';
import type { Errand, ErrandReport } from './errand';

const MOST_CORES = 7;
const SLICE_MS = 50;
/** A spare core stops after this many slices unless it is urged on, so pausing a refinement pauses it too. */
const SLICES_AHEAD = 4;

/** An `ErrandRunner` on another thread. Its calls reject if that thread dies. */
export interface SpareCore {
  begin(errand: Errand): Promise<void>;
  advance(ms: number): Promise<ErrandReport>;
}

export interface Handover {
  /** The search as it runs on this thread. */
  readonly work: Work;
  pack(): Errand;
  onReport(report: ErrandReport): void;
}

interface Posting {
  readonly core: Promise<SpareCore>;
  readonly handover: Handover;
  /** The steps that the search had taken here. The core starts afresh, and has no news until it is past them. */
  readonly lead: number;
  slicesLeft: number;
  isRunning: boolean;
  hasBegun: boolean;
}

/** Hands long searches to spare cores. A search takes the same steps wherever it runs, so their number changes no result. */
export class Crew {
  /** Nothing can be done here until a core has answered. */
  isAwaited = false;
  private readonly idle: Promise<SpareCore>[] = [];
  private readonly postings = new Set<Posting>();
  private readonly returned: Work[] = [];
  private longSearches = new Set<symbol>();
  private unhired: number;

  /** A search that has run for less than `worthMs` is not worth starting again elsewhere. */
  constructor(
    private readonly hire: () => Promise<SpareCore>,
    spareCores: number,
    private readonly worthMs = 100,
  ) {
    this.unhired = Math.min(MOST_CORES, spareCores);
  }

  /** The searches that are out, or have come back unfinished. */
  get outstanding(): number {
    return this.postings.size + this.returned.length;
  }

  /** Runs a search here until it ends or is handed over. The last long one stays, so that this thread has work too. */
  *run(handover: Handover): Work {
    const { longSearches } = this;
    // A search may be dropped unfinished, and must not be kept alive from here.
    const token = Symbol();
    for (let steps = 1, spent = 0; ; steps++) {
      const start = performance.now();
      if (handover.work.next().done) break;
      spent += performance.now() - start;
      if (spent >= this.worthMs && longSearches.add(token).size > 1 && this.post(handover, steps)) break;
      yield;
    }
    longSearches.delete(token);
  }

  /** Runs some errands from the first on. Once that has taken a while, spare cores take them from the last back. */
  *share(handovers: readonly Handover[]): Work {
    const left = [...handovers];
    let spent = 0;
    for (let own = left.shift(); own; own = left.shift()) {
      for (let start = performance.now(); !own.work.next().done; start = performance.now()) {
        spent += performance.now() - start;
        while (spent >= this.worthMs && left.length > 0 && this.post(left[left.length - 1], 0)) left.pop();
        yield;
      }
    }
    const isOut = (): boolean => [...this.postings].some(({ handover }) => handovers.includes(handover));
    while ((this.isAwaited = isOut())) yield;
  }

  /** Keeps the cores going a little longer. Returns the searches of any that have died, to be finished here. */
  urge(): Work[] {
    for (const posting of this.postings) this.resume(posting);
    return this.returned.splice(0);
  }

  /** Drops all searches. */
  recall(): void {
    for (const { core } of this.postings) this.idle.push(core);
    this.postings.clear();
    this.returned.length = 0;
    this.isAwaited = false;
    this.longSearches = new Set();
  }

  private post(handover: Handover, lead: number): boolean {
    if (this.idle.length === 0 && this.unhired > 0) {
      this.unhired--;
      this.idle.push(this.hire());
    }
    const core = this.idle.pop();
    if (!core) return false;
    const posting = { core, handover, lead, slicesLeft: 0, isRunning: false, hasBegun: false };
    this.postings.add(posting);
    this.resume(posting);
    return true;
  }

  private resume(posting: Posting): void {
    posting.slicesLeft = SLICES_AHEAD;
    if (posting.isRunning) return;
    posting.isRunning = true;
    this.drive(posting).then(
      () => (posting.isRunning = false),
      () => this.postings.delete(posting) && this.returned.push(posting.handover.work),
    );
  }

  private async drive(posting: Posting): Promise<void> {
    const { handover } = posting;
    const core = await posting.core;
    if (!posting.hasBegun && this.postings.has(posting)) await core.begin(handover.pack());
    posting.hasBegun = true;
    while (this.postings.has(posting) && posting.slicesLeft-- > 0) {
      const report = await core.advance(SLICE_MS);
      if (!this.postings.has(posting)) return;
      if (report.steps > posting.lead || report.isFinished) handover.onReport(report);
      if (report.isFinished && this.postings.delete(posting)) this.idle.push(posting.core);
    }
  }
}
