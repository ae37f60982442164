import { wrap } from 'comlink';
import { createEffect, createMemo, createSignal, onCleanup, type Accessor } from 'solid-js';
import type { Plot } from '../../../engine/analysis/chart/plot';
import type { WorstCase } from '../../../engine/analysis/chart/worst-case';
import type { CellRef } from '../../../engine/workbook/data';
import type { WatchedChart } from '../../engine/protocol';
import { isSameData } from '../../engine/same-data';
import type { App } from '../../kit/context';
import { causeOf } from '../../widgets/cause';
import type { Sweeping, SweepState } from './sweeping';

const PAUSE_MS = 150;

/** A chart's numbers, as the workbook changes. */
export interface LivePlot {
  /** The latest. It stays while the next one is worked out. */
  plot: Accessor<Plot | undefined>;
  isCurrent: Accessor<boolean>;
  /** It is current, and still being made finer. */
  isSharpening?: Accessor<boolean>;
  failure?: Accessor<string | undefined>;
  /** Of the point with this index in its series. */
  worstCase(cell: CellRef, index: number): Promise<WorstCase | undefined>;
}

function cellPlot({ engine }: App, watched: Accessor<WatchedChart>): LivePlot {
  const watch = createMemo(() => {
    const started = engine.watchChart(watched());
    onCleanup(started.stop);
    return started;
  });
  return {
    plot: createMemo<Plot | undefined>((last) => watch().plot()?.value ?? last),
    isCurrent: () => watch().plot()?.isCurrent === true,
    worstCase: ({ sheet, row, col }) =>
      engine.ask('worstCase', [{ sheet, top: row, left: col, bottom: row, right: col }]),
  };
}

/** A sweep confines its input, so it has an engine of its own, in a worker of its own. */
function sweptPlot(app: App, watched: Accessor<WatchedChart>): LivePlot {
  const worker = new Worker(new URL('./sweep-worker.ts', import.meta.url), { type: 'module', name: 'sweep' });
  onCleanup(() => worker.terminate());
  const sweeping = wrap<Sweeping>(worker);
  const [state, setState] = createSignal<SweepState>();
  const [isCurrent, setCurrent] = createSignal(false);
  const [failure, setFailure] = createSignal<string>();
  worker.addEventListener('error', () => setFailure('The sweep stopped unexpectedly.'));

  createEffect(() => {
    app.engine.version();
    const chart = watched();
    let isWanted = true;
    async function run(): Promise<void> {
      let next: SweepState | undefined = await sweeping.start(app.document.data, chart);
      while (next && isWanted) {
        setState(next);
        setCurrent(true);
        next = next.isDone ? undefined : await sweeping.advance();
      }
    }
    setCurrent(false);
    setFailure();
    const timer = setTimeout(
      () => void run().catch((error: unknown) => isWanted && setFailure(causeOf(error))),
      PAUSE_MS,
    );
    onCleanup(() => {
      isWanted = false;
      clearTimeout(timer);
    });
  });
  return {
    plot: createMemo(() => state()?.plot),
    isCurrent,
    isSharpening: () => state()?.isDone === false,
    failure,
    worstCase: (cell, index) => sweeping.worstCase(cell, index),
  };
}

export function createLivePlot(app: App, source: Accessor<WatchedChart>): Accessor<LivePlot> {
  // Moving a chart changes none of its numbers.
  const watched = createMemo(
    () => {
      const { sheet, chart } = source();
      return { sheet, chart: { ...chart, anchor: undefined } };
    },
    undefined,
    { equals: isSameData },
  );
  const isSweep = createMemo(() => watched().chart.kind === 'sweep');
  return createMemo(() => (isSweep() ? sweptPlot : cellPlot)(app, watched));
}
