import ChartLine from 'lucide-solid/icons/chart-line';
import { createEffect, onCleanup, Show, type JSX } from 'solid-js';
import type { Position } from '../../../editing/area';
import type { ChartContent, ChartData } from '../../../engine/workbook/sheet/chart';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution, SectionProps } from '../../kit/feature';
import { selectFloating, type FloatingKind, type FloatingProps } from '../../kit/over-sheet';
import { ChartDialog } from './chart-dialog';
import { insertChart, replaceChart } from './edits';
import { createLivePlot, type LivePlot } from './live-plot';
import { copyPicture } from './picture';
import { PlotView } from './plot-view';
import { askChoices, SweepDialog } from './sweep-dialog';

const NOUNS: Record<ChartData['kind'], string> = {
  line: 'Line chart',
  scatter: 'Scatter chart',
  sweep: 'Sweep',
  loop: 'Loop diagram',
};

function floatingCharts(app: App): FloatingKind<'charts'> {
  const { model } = app;
  /** Those on screen, by index. */
  const shown = new Map<number, LivePlot>();

  function SheetChart(props: FloatingProps<'charts'>): JSX.Element {
    const live = createLivePlot(app, () => ({ sheet: props.sheet, chart: props.item }));
    createEffect(() => {
      const [index, own] = [props.index, live()];
      shown.set(index, own);
      onCleanup(() => shown.get(index) === own && shown.delete(index));
    });
    return <PlotView live={live()} width={props.width} height={props.height} />;
  }

  async function open(index: number): Promise<void> {
    const chart = model.sheetData.charts?.[index];
    if (!chart) return;
    const changed = await app.openDialog<ChartData>((close) => (
      <ChartDialog sheet={model.sheet} chart={chart} close={close} />
    ));
    if (changed) app.attempt(() => replaceChart(model, index, changed));
    selectFloating({ key: 'charts', index });
  }

  async function copy(index: number): Promise<void> {
    const anchor = model.sheetData.charts?.[index].anchor;
    if (anchor && (await copyPicture(app, shown.get(index), anchor))) app.notify('The chart was copied as a picture.');
  }

  return {
    key: 'charts',
    noun: 'chart',
    component: SheetChart,
    label: ({ title, kind }) => title || NOUNS[kind],
    open,
    copy,
    menu: (index) => [
      { label: 'Chart settings…', shortcut: 'Enter', run: () => void open(index) },
      { label: 'Copy as a picture', run: () => void copy(index) },
    ],
  };
}

export function chartsFeature(app: App): Contribution {
  const { model } = app;

  function place(chart: ChartContent, beside: Position): void {
    selectFloating({ key: 'charts', index: insertChart(model, chart, beside) });
    // It now has the keyboard, but may lie partly out of view.
    document.activeElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  async function insert(question: 'lineChart' | 'scatterChart'): Promise<void> {
    const { sheet } = model;
    const areas = model.selectedAreas
      .map((area) => ({ ...model.bounded(area), sheet }))
      .sort((a, b) => a.left - b.left || a.top - b.top);
    const guess = await app.engine.ask(question, areas);
    if (typeof guess === 'string') return app.notify(guess);
    if (!guess || model.sheet !== sheet) return;
    const { chart, source, leftOut } = guess;
    place(chart, { row: source.top, col: source.right });
    if (leftOut.length > 0)
      app.notify(`Not charted: ${leftOut.join(', ')}. To choose, select the columns that you want.`);
  }

  async function sweep(): Promise<void> {
    const choices = await askChoices(app, model.activeCell);
    if (!choices) return;
    if (choices.inputs.length === 0)
      return app.notify('To sweep, select a result that is worked out from other cells.');
    const chart = await app.openDialog<ChartContent>((close) => <SweepDialog choices={choices} close={close} />);
    const beside = { row: model.activeCell.row, col: model.usedArea().right };
    if (chart) place(chart, beside);
  }

  function SweepSection(props: SectionProps): JSX.Element {
    const isResult = (): boolean => {
      const { kind = 'text', lo, logical } = props.inspection.result ?? {};
      return ['formula', 'check', 'unknown'].includes(kind) && lo !== undefined && !logical;
    };
    return (
      <Show when={isResult()}>
        <section>
          <h3>Sweep</h3>
          <button class="link" onClick={() => app.commands.run('analysis.sweep')}>
            Chart it over an input or a condition…
          </button>
        </section>
      </Show>
    );
  }

  return {
    floating: floatingCharts(app),
    sections: [{ under: 'ends', component: SweepSection }],
    commands: [
      ...inGroup({ menu: 'Insert', group: 'chart' }, [
        {
          id: 'insert.line-chart',
          label: 'Line chart',
          shortcut: 'Alt+F1',
          toolbar: { icon: ChartLine },
          run: () => insert('lineChart'),
        },
        { id: 'insert.scatter-chart', label: 'Scatter chart', run: () => insert('scatterChart') },
      ]),
      { id: 'analysis.sweep', label: 'Sweep…', menu: 'Analysis', group: 'design', context: ['cell'], run: sweep },
    ],
  };
}
