import type { ChartContent } from '../../workbook/sheet/chart';
import type { Engine } from '../../workbook/engine';
import { assemble, type SampledSeries } from './assemble';
import { loopStepsOf } from './loop-steps';
import type { Plot } from './plot';
import { cellsAt, checkedSampleAt, headerOf, nameOf, sampleAt, typedLimitOf } from './sources';

/** A line or scatter chart on this sheet, with its cells as they are known now. */
export function readPlot(engine: Engine, sheet: number, chart: ChartContent): Plot {
  const problems: string[] = [];
  const sharedX = chart.series.find(({ x }) => x)?.x;
  let xTitle: string | undefined;
  const series = chart.series.flatMap((data): SampledSeries | [] => {
    const typed = typedLimitOf(data, sheet);
    if (typed) return { data, name: data.name || `Limit ${data.y}`, ys: [typed] };
    const x = data.x || sharedX;
    const [ys, xs] = [cellsAt(engine, sheet, data.y), x ? cellsAt(engine, sheet, x) : undefined];
    const name = nameOf(engine, sheet, data, typeof ys === 'string' ? [] : ys);
    const leaveOut = (cause: string): [] => {
      problems.push(`${name} is not drawn: ${cause}.`);
      return [];
    };
    if (typeof ys === 'string') return leaveOut(`it ${ys}`);
    if (typeof xs === 'string') return leaveOut(`its x ${xs}`);
    const steps = chart.kind === 'loop' && xs && loopStepsOf(engine, xs, ys);
    if (steps) return { data, name, ...steps };
    xTitle ??= xs && headerOf(engine, xs);
    return {
      data,
      name,
      xs: xs?.map((cell) => sampleAt(engine, cell)),
      ys: ys.map((cell) => checkedSampleAt(engine, cell)),
    };
  });
  return assemble(engine, chart, { series, xTitle, problems });
}
