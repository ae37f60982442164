import { describePlot, drawPlot } from '../../engine/analysis/chart/draw';
import { plotOf } from '../../engine/analysis/chart/sheet-charts';
import { chartedCells } from '../../engine/analysis/chart/sources';
import { Deadline } from '../../engine/analysis/deadline';
import type { WorkbookData } from '../../engine/workbook/data';
import { DEFAULT_SECONDS, Engine, refineFor } from '../../engine/workbook/engine';
import type { Anchor } from '../../engine/workbook/sheet/places';

export interface Picture {
  readonly anchor: Anchor;
  /** A `data:` address. */
  readonly source: string;
  readonly description: string;
}

/** A sheet's charts, drawn for white paper. */
export function chartPictures(data: WorkbookData, sheet: number): Picture[] {
  const { charts = [] } = data.sheets[sheet];
  const engine = new Engine(data);
  refineFor(engine, DEFAULT_SECONDS, { only: charts.flatMap((chart) => chartedCells(engine, sheet, chart)) });
  const forSweeps = Deadline.in(DEFAULT_SECONDS);
  return charts.map((chart, i) => {
    const { anchor } = chart;
    const sweepsLeft = charts.slice(i).filter(({ kind }) => kind === 'sweep').length;
    const plot = plotOf({ data, engine }, sheet, chart, forSweeps.share(1 / Math.max(1, sweepsLeft)));
    const svg = drawPlot(plot, { width: anchor.width, height: anchor.height, isDark: false });
    return { anchor, source: `data:image/svg+xml,${encodeURIComponent(svg)}`, description: describePlot(plot) };
  });
}
