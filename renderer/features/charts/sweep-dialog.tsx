import { createMemo, createSignal, For, Show, type JSX } from 'solid-js';
import type { Choice, InputChoice, SweepChoices } from '../../../engine/analysis/chart/sweep-choices';
import type { CellRef } from '../../../engine/workbook/data';
import type { AxisData, ChartContent } from '../../../engine/workbook/sheet/chart';
import { useApp, type App } from '../../kit/context';
import { Dialog } from '../../widgets/dialog';
import { AxisEnd } from './axis-end';
import { createLivePlot } from './live-plot';
import { copyPicture } from './picture';
import { PlotPreview } from './plot-view';

const PICTURE = { width: 800, height: 480 };

export function askChoices({ engine }: App, { sheet, row, col }: CellRef): Promise<SweepChoices | undefined> {
  return engine.ask('sweepChoices', [{ sheet, top: row, left: col, bottom: row, right: col }]);
}

const usualAxis = (input: InputChoice): AxisData => (input.suitsLog ? { log: true } : {});
const option = ({ reference, caption }: Choice, chosen: Choice): JSX.Element => (
  <option value={reference} selected={reference === chosen.reference}>
    {caption}
  </option>
);

/** `choices` has a result and an input. It closes with the chart if that is to go on the sheet. */
export function SweepDialog(props: { choices: SweepChoices; close(chart?: ChartContent): void }): JSX.Element {
  const app = useApp();
  const { results } = props.choices;
  const [result, setResult] = createSignal(results[0]);
  const [inputs, setInputs] = createSignal(props.choices.inputs);
  const [input, setInput] = createSignal(inputs()[0]);
  const [xAxis, setXAxis] = createSignal(usualAxis(input()));
  const [isLogY, setLogY] = createSignal(false);
  const [isCopied, setCopied] = createSignal(false);

  const chart = createMemo((): ChartContent => {
    setCopied(false);
    return {
      kind: 'sweep',
      series: [{ x: input().reference, y: result().reference }],
      xAxis: xAxis(),
      ...(isLogY() && { yAxis: { log: true } }),
    };
  });
  const live = createLivePlot(app, () => ({ sheet: app.model.sheet, chart: chart() }));

  function chooseInput(reference: string): void {
    const chosen = inputs().find((each) => each.reference === reference) ?? inputs()[0];
    if (chosen.reference === input().reference) return;
    setInput(chosen);
    setXAxis(usualAxis(chosen));
  }

  async function chooseResult(chosen: Choice): Promise<void> {
    setResult(chosen);
    const found = await askChoices(app, chosen.cell);
    if (!found?.inputs.length || result() !== chosen) return;
    setInputs(found.inputs);
    chooseInput(input().reference);
  }

  function End(end: { label: string; side: 'min' | 'max' }): JSX.Element {
    const usual = (): number | undefined => {
      const point = live()
        .plot()
        ?.series.at(0)
        ?.points.at(end.side === 'min' ? 0 : -1);
      return point?.across?.[end.side === 'min' ? 0 : 1] ?? point?.x;
    };
    return (
      <label class="field">
        {end.label}
        <AxisEnd
          label={end.label}
          value={xAxis()[end.side]}
          axis={live().plot()?.x}
          usual={usual()}
          onChange={(value) => setXAxis((old) => ({ ...old, [end.side]: value }))}
        />
      </label>
    );
  }

  return (
    <Dialog
      title="Sweep"
      size="large"
      onCancel={() => props.close()}
      actions={
        <>
          <button type="button" class="primary" onClick={() => props.close(chart())}>
            Place on the sheet
          </button>
          <button type="button" onClick={() => void copyPicture(app, live(), PICTURE).then(setCopied)}>
            <Show when={isCopied()} fallback="Copy as a picture">
              Copied
            </Show>
          </button>
          <button type="button" onClick={() => props.close()}>
            Close
          </button>
        </>
      }
    >
      <div class="sweep-fields">
        <label class="field">
          Result
          <select onChange={({ currentTarget }) => void chooseResult(results[currentTarget.selectedIndex])}>
            <For each={results}>{(choice) => option(choice, result())}</For>
          </select>
        </label>
        <label class="field">
          Over
          <select onChange={({ currentTarget }) => chooseInput(currentTarget.value)}>
            <For each={[...new Set(inputs().map(({ group }) => group))]}>
              {(group) => (
                <optgroup label={group}>
                  <For each={inputs().filter((each) => each.group === group)}>
                    {(choice) => option(choice, input())}
                  </For>
                </optgroup>
              )}
            </For>
          </select>
        </label>
        <End label="From" side="min" />
        <End label="To" side="max" />
        <label class="tick">
          <input
            type="checkbox"
            checked={xAxis().log === true}
            onChange={({ currentTarget }) => setXAxis((old) => ({ ...old, log: currentTarget.checked || undefined }))}
          />
          Log x
        </label>
        <label class="tick">
          <input type="checkbox" onChange={({ currentTarget }) => setLogY(currentTarget.checked)} />
          Log y
        </label>
      </div>
      <PlotPreview live={live()} height={Math.max(240, Math.min(560, innerHeight - 270))} />
    </Dialog>
  );
}
