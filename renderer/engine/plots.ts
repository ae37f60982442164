import type { Plot } from '../../engine/analysis/chart/plot';
import { readPlot } from '../../engine/analysis/chart/read-plot';
import { chartedCells } from '../../engine/analysis/chart/sources';
import type { CellRef } from '../../engine/workbook/data';
import type { Engine } from '../../engine/workbook/engine';
import type { WatchedChart } from './protocol';
import { isSameData } from './same-data';

type Watched = WatchedChart & { sent?: Plot };

/** The charts on screen, and what the window has been told of them. */
export class Plots {
  private readonly watched = new Map<number, Watched>();

  get isEmpty(): boolean {
    return this.watched.size === 0;
  }

  watch(id: number, chart: WatchedChart | undefined): void {
    if (chart) this.watched.set(id, { ...chart });
    else this.watched.delete(id);
  }

  cells(engine: Engine): CellRef[] {
    return this.on(engine).flatMap(([, { sheet, chart }]) => chartedCells(engine, sheet, chart));
  }

  /** Each chart, with its plot if that has changed. */
  news(engine: Engine): [id: number, plot: Plot | undefined][] {
    return this.on(engine).map(([id, watched]) => {
      const plot = readPlot(engine, watched.sheet, watched.chart);
      return [id, isSameData(watched.sent, plot) ? undefined : (watched.sent = plot)];
    });
  }

  /** A sheet may be deleted before the window has let go of its charts. */
  private on(engine: Engine): [number, Watched][] {
    return [...this.watched].filter(([, { sheet }]) => sheet < engine.model.sheets.length);
  }
}
