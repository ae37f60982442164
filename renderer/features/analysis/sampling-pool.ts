import { wrap, type Remote } from 'comlink';
import type { Look } from '../../../engine/analysis/statistics-charts';
import type { Tally } from '../../../engine/analysis/statistics/tally';
import type { StatsOptions } from '../../../engine/analysis/statistics/types';
import type { CellRef } from '../../../engine/workbook/data';
import type { WorkbookDocument } from '../../../engine/workbook/document/document';
import type { Estimate, Sampling } from './sampling';
import { WorkbookCopies } from './workbook-copies';

const MOST_WORKERS = 4;

/** Shares the chunks of a simulation among the spare cores. The figures are the same however many there are. */
export class SamplingPool {
  private readonly workers: Worker[];
  private readonly members: Remote<Sampling>[];
  private readonly copies: WorkbookCopies;
  /** Each run, and each edit, ends the run before it. */
  private turn = 0;

  constructor(document: WorkbookDocument) {
    const count = Math.max(1, Math.min(MOST_WORKERS, navigator.hardwareConcurrency - 1));
    this.workers = Array.from(
      { length: count },
      () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'sampling' }),
    );
    this.members = this.workers.map((worker) => wrap<Sampling>(worker));
    this.copies = new WorkbookCopies(document, this.members, () => this.turn++);
  }

  /** Nothing if an edit or another run comes first. */
  async estimate(
    cell: CellRef,
    options: StatsOptions,
    look: Look,
    onProgress: (share: number) => void,
  ): Promise<Estimate | undefined> {
    const turn = ++this.turn;
    this.copies.refresh();
    const tallies: Tally[][] = [];
    let [next, done] = [0, 0];
    const work = async (member: Remote<Sampling>): Promise<void> => {
      const chunks = await member.begin(cell, options);
      for (let chunk = next++; chunk < chunks && turn === this.turn; chunk = next++) {
        tallies[chunk] = await member.tally(chunk);
        if (turn === this.turn) onProgress(++done / chunks);
      }
    };
    await Promise.all(this.members.map(work));
    const estimate = turn === this.turn ? await this.members[0].estimate(tallies, look) : undefined;
    return turn === this.turn ? estimate : undefined;
  }

  dispose(): void {
    this.copies.dispose();
    for (const worker of this.workers) worker.terminate();
  }
}
