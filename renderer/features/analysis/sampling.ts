import type { Look } from '../../../engine/analysis/statistics-charts';
import type { Picture } from '../../../engine/analysis/pictures';
import { Simulation } from '../../../engine/analysis/statistics/simulation';
import type { Tally } from '../../../engine/analysis/statistics/tally';
import type { Contributor, StatsOptions } from '../../../engine/analysis/statistics/types';
import { figuresOf, type Figure } from '../../../engine/analysis/statistics/wording';
import type { CellEdit, CellRef, WorkbookData } from '../../../engine/workbook/data';
import { Engine, refineFor } from '../../../engine/workbook/engine';
import { captionOf } from '../../../engine/workbook/wording';

const SECONDS_FOR_RANGE = 1;

export interface Estimate {
  readonly figures: readonly Figure[];
  readonly pictures: readonly Picture[];
  /** The conditions come last. They have no figures. */
  readonly inputs: readonly (Partial<Contributor> & { cell: CellRef; caption: string })[];
  readonly warning?: string;
}

/** What a sampling worker does. It has an engine of its own, so the sheet's is never kept waiting. */
export class Sampling {
  private engine = new Engine({ sheets: [], names: {} });
  private simulation?: Simulation;

  load(data: WorkbookData): void {
    this.engine = new Engine(data);
  }

  edit(edits: readonly CellEdit[]): void {
    this.engine.edit(edits);
  }

  /** Returns the number of chunks. */
  begin(cell: CellRef, options: StatsOptions): number {
    this.simulation = new Simulation(this.engine, options, [cell], true);
    return this.simulation.chunks;
  }

  tally(chunk: number): Tally[] {
    return this.simulation?.tally(chunk) ?? [];
  }

  async estimate(tallies: readonly Tally[][], look: Look): Promise<Estimate | undefined> {
    const { engine } = this;
    const stats = this.simulation?.summarise(tallies).at(0);
    if (!stats) return undefined;
    refineFor(engine, SECONDS_FOR_RANGE, { only: [stats.cell] });
    const { picturesOf } = await import('../../../engine/analysis/pictures');
    return {
      figures: figuresOf(stats, engine.result(stats.cell)?.unit),
      pictures: picturesOf(engine, stats, look),
      inputs: [...(stats.contributors ?? []), ...(stats.held ?? [])].map((each) => ({
        ...each,
        caption: captionOf(engine, each.cell),
      })),
      warning: stats.warning,
    };
  }
}
