import type { Plot } from '../../../engine/analysis/chart/plot';
import { Sweep } from '../../../engine/analysis/chart/sweep';
import type { WorstCase } from '../../../engine/analysis/chart/worst-case';
import { Deadline } from '../../../engine/analysis/deadline';
import type { CellRef, WorkbookData } from '../../../engine/workbook/data';
import type { WatchedChart } from '../../engine/protocol';

const SECONDS = { first: 3, turn: 0.2, whole: 30 };

export interface SweepState {
  readonly plot: Plot;
  readonly isDone: boolean;
}

/** What a sweep's worker does. It cuts the steps finer in short turns, so that the chart fills in as the user watches. */
export class Sweeping {
  private sweep?: Sweep;
  private deadline = Deadline.NEVER;

  start(data: WorkbookData, { sheet, chart }: WatchedChart): SweepState {
    this.deadline = Deadline.in(SECONDS.whole);
    this.sweep = new Sweep(data, sheet, chart, Deadline.in(SECONDS.first));
    return { plot: this.sweep.plot(), isDone: false };
  }

  advance(): SweepState | undefined {
    const { sweep, deadline } = this;
    if (!sweep) return undefined;
    const turn = Deadline.in(SECONDS.turn);
    let isDone: boolean;
    do isDone = sweep.advance(deadline) || deadline.isPast;
    while (!isDone && !turn.isPast);
    return { plot: sweep.plot(), isDone };
  }

  worstCase(cell: CellRef, step: number): WorstCase | undefined {
    return this.sweep?.worstCase(cell, step);
  }
}
