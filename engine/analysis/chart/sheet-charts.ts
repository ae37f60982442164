import type { ChartContent } from '../../workbook/sheet/chart';
import type { WorkbookData } from '../../workbook/data';
import { DEFAULT_SECONDS, type Engine } from '../../workbook/engine';
import { Deadline } from '../deadline';
import type { Plot } from './plot';
import { readPlot } from './read-plot';
import { Sweep } from './sweep';

/** A workbook, and an engine that has refined it. */
export interface Solved {
  readonly data: WorkbookData;
  readonly engine: Engine;
}

/** Any chart of a sheet, for a page. A sweep is worked out here, and is coarser if the time runs out. */
export function plotOf({ data, engine }: Solved, sheet: number, chart: ChartContent, deadline = Deadline.NEVER): Plot {
  if (chart.kind !== 'sweep') return readPlot(engine, sheet, chart);
  const until = deadline.orIn(DEFAULT_SECONDS);
  const sweep = new Sweep(data, sheet, chart, until);
  until.run(() => sweep.advance(until));
  return sweep.plot();
}
