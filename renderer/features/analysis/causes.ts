import { Deadline } from '../../../engine/analysis/deadline';
import { rangeSharesOf, type RangeShare } from '../../../engine/analysis/range-shares';
import type { CellEdit, CellRef, WorkbookData } from '../../../engine/workbook/data';
import { DEFAULT_SECONDS, Engine } from '../../../engine/workbook/engine';
import { captionOf } from '../../../engine/workbook/wording';

const SLICE_SECONDS = 0.05;
const MOST_LISTED = 50;

export type Cause = RangeShare & { readonly caption: string };

/** What the worker behind "What causes the range" does. It works in slices, so that an edit or another question ends it. */
export class Causes {
  private engine = new Engine({ sheets: [], names: {} });
  private turn = 0;

  load(data: WorkbookData): void {
    this.stop();
    this.engine = new Engine(data);
  }

  edit(edits: readonly CellEdit[]): void {
    this.stop();
    this.engine.edit(edits);
  }

  stop(): void {
    this.turn++;
  }

  /** Nothing if they cannot be found in time, or are no longer wanted. */
  async of(cell: CellRef): Promise<Cause[] | undefined> {
    const { engine } = this;
    const turn = ++this.turn;
    const work = (function* () {
      return { shares: yield* rangeSharesOf(engine.model, cell) };
    })();
    for (const deadline = Deadline.in(DEFAULT_SECONDS); turn === this.turn && !deadline.isPast;) {
      const found = Deadline.in(SLICE_SECONDS).finish(work);
      if (found)
        return found.shares?.slice(0, MOST_LISTED).map((each) => ({ ...each, caption: captionOf(engine, each.cell) }));
      await new Promise((resolve) => setTimeout(resolve));
    }
    return undefined;
  }
}
