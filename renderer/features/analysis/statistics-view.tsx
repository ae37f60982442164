import { createEffect, createSignal, For, onCleanup, Show, type JSX } from 'solid-js';
import { shareText } from '../../../engine/analysis/share-wording';
import { formatNumber } from '../../../engine/language/display';
import type { CellRef } from '../../../engine/workbook/data';
import { runJob } from '../../jobs/run-job';
import { useApp } from '../../kit/context';
import { followDark } from '../../widgets/dark';
import { causeOf } from '../../widgets/cause';
import { statsOptions } from './options';
import type { Estimate } from './sampling';
import { SamplingOptions } from './sampling-options';
import { SamplingPool } from './sampling-pool';

const CHART_WIDTH = 320;
const PAUSE_MS = 120;
const MOST_INPUTS = 50;

function Chart(props: { title: string; svg: string }): JSX.Element {
  return (
    <figure>
      <figcaption>{props.title}</figcaption>
      <img alt={props.title} src={`data:image/svg+xml,${encodeURIComponent(props.svg)}`} />
    </figure>
  );
}

function Inputs(props: { estimate: Estimate }): JSX.Element {
  return (
    <Show when={props.estimate.inputs.length > 0}>
      <table class="list">
        <thead>
          <tr>
            <th>Input</th>
            <th class="numeric">Sensitivity</th>
            <th class="numeric">Variance</th>
          </tr>
        </thead>
        <tbody>
          <For each={props.estimate.inputs.slice(0, MOST_INPUTS)}>
            {(input) => (
              <tr>
                <td>{input.caption}</td>
                <td class="numeric">{input.sensitivity !== undefined && formatNumber(input.sensitivity, 4)}</td>
                <td class="numeric">{input.varianceShare === undefined ? 'held' : shareText(input.varianceShare)}</td>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </Show>
  );
}

export default function StatisticsView(props: { cell: CellRef }): JSX.Element {
  const app = useApp();
  const pool = new SamplingPool(app.document);
  onCleanup(() => pool.dispose());
  const isDark = followDark();
  const [estimate, setEstimate] = createSignal<Estimate>();
  const [progress, setProgress] = createSignal(0);

  createEffect(() => {
    app.revision();
    const [cell, options, colours] = [props.cell, statsOptions(), { width: CHART_WIDTH, isDark: isDark() }];
    let isCurrent = true;
    const show = (found: Estimate | undefined): void => void (isCurrent && setEstimate(found));
    setEstimate(undefined);
    setProgress(0);
    const timer = setTimeout(() => {
      pool
        .estimate(cell, options, colours, setProgress)
        .then(show, (error: unknown) => show({ figures: [], pictures: [], inputs: [], warning: causeOf(error) }));
    }, PAUSE_MS);
    onCleanup(() => {
      isCurrent = false;
      clearTimeout(timer);
    });
  });

  async function exportSamples(): Promise<void> {
    const bytes = await runJob(app, 'Exporting samples', (jobs) =>
      jobs.rawSamples(app.document.data, props.cell, statsOptions()),
    );
    if (bytes) await app.files.exportAs(' samples.csv', bytes);
  }

  return (
    <div class="statistics">
      <Show when={estimate()} keyed fallback={<progress aria-label="Sampling" value={progress()} />}>
        {(found) => (
          <>
            <Show when={found.warning}>
              <p class="estimate-warning">{found.warning}</p>
            </Show>
            <dl>
              <For each={found.figures}>
                {({ label, value }) => (
                  <>
                    <dt>{label}</dt>
                    <dd>{value}</dd>
                  </>
                )}
              </For>
            </dl>
            <For each={found.pictures}>{(picture) => <Chart {...picture} />}</For>
            <Inputs estimate={found} />
          </>
        )}
      </Show>
      <SamplingOptions />
      <button onClick={() => void exportSamples().catch((error: unknown) => app.notify(causeOf(error), 'error'))}>
        Export samples…
      </button>
    </div>
  );
}
