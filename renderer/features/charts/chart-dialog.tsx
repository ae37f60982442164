import { createSignal, Show, type JSX } from 'solid-js';
import type { ChartData } from '../../../engine/workbook/sheet/chart';
import { useApp } from '../../kit/context';
import { Dialog } from '../../widgets/dialog';
import { AxisFields, SeriesFields, TextField } from './chart-fields';
import { createLivePlot } from './live-plot';
import { PlotPreview } from './plot-view';

/** A chart's settings, under the chart as they make it. */
export function ChartDialog(props: { sheet: number; chart: ChartData; close(chart?: ChartData): void }): JSX.Element {
  const [draft, setDraft] = createSignal(props.chart);
  const change = (patch: Partial<ChartData>): void => void setDraft((old) => ({ ...old, ...patch }));
  const chart = (): ChartData => ({ ...draft(), series: draft().series.filter(({ y }) => y !== '') });
  const live = createLivePlot(useApp(), () => ({ sheet: props.sheet, chart: chart() }));
  const hasCells = (): boolean => ['line', 'scatter'].includes(draft().kind);
  return (
    <Dialog
      title="Chart settings"
      size="large"
      onCancel={() => props.close()}
      onSubmit={() => props.close(chart())}
      submit="OK"
    >
      <div class="chart-head">
        <TextField label="Title" placeholder="Title" value={draft().title} onChange={(title) => change({ title })} />
        <Show when={hasCells()}>
          <label class="tick">
            <input
              type="checkbox"
              checked={draft().kind === 'line'}
              onChange={({ currentTarget }) => change({ kind: currentTarget.checked ? 'line' : 'scatter' })}
            />
            Join the points
          </label>
        </Show>
      </div>
      <PlotPreview live={live()} height={Math.max(220, Math.min(420, innerHeight - 480))} />
      <SeriesFields chart={draft()} plot={live().plot()} change={change} />
      <Show when={draft().kind !== 'loop'}>
        <AxisFields chart={draft()} plot={live().plot()} change={change} />
      </Show>
    </Dialog>
  );
}
