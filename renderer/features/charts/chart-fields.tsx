import { For, Index, Show, type JSX } from 'solid-js';
import type { Plot } from '../../../engine/analysis/chart/plot';
import type { AxisData, ChartContent, SeriesData } from '../../../engine/workbook/sheet/chart';
import { AxisEnd } from './axis-end';

const AXES = [
  { key: 'xAxis', of: 'x', name: 'X axis' },
  { key: 'yAxis', of: 'left', name: 'Left axis' },
  { key: 'rightAxis', of: 'right', name: 'Right axis' },
] as const;

interface FieldsProps {
  chart: ChartContent;
  plot: Plot | undefined;
  change(patch: Partial<ChartContent>): void;
}

function Heads(props: { titles: readonly string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        <For each={props.titles}>{(title) => (title ? <th>{title}</th> : <td />)}</For>
      </tr>
    </thead>
  );
}

export function TextField(props: {
  label: string;
  value: string | undefined;
  placeholder?: string;
  onChange(text: string | undefined): void;
}): JSX.Element {
  return (
    <input
      aria-label={props.label}
      spellcheck={false}
      value={props.value ?? ''}
      placeholder={props.placeholder}
      onChange={({ currentTarget }) => props.onChange(currentTarget.value.trim() || undefined)}
    />
  );
}

function Tick(props: { label: string; isOn: boolean; onChange(isOn: boolean): void }): JSX.Element {
  return (
    <td class="ticked">
      <input
        type="checkbox"
        aria-label={props.label}
        checked={props.isOn}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />
    </td>
  );
}

const asReference = (text: string | undefined): string | undefined => text?.replace(/^=/, '');

export function SeriesFields(props: FieldsProps): JSX.Element {
  const isSweep = (): boolean => props.chart.kind === 'sweep';
  const list = (): SeriesData[] => props.chart.series;
  const set = (index: number, patch: Partial<SeriesData>): void =>
    props.change({ series: list().with(index, { ...list()[index], ...patch }) });
  /** A sweep has one input, whichever series names it. */
  const setX = (index: number, x: string | undefined): void =>
    isSweep() ? props.change({ series: list().map((each) => ({ ...each, x })) }) : set(index, { x });
  const add = (role?: 'limit'): void => props.change({ series: [...list(), { x: list().at(0)?.x, y: '', role }] });
  return (
    <>
      <table class="chart-fields" aria-label="Series">
        <Heads
          titles={[
            'Series',
            isSweep() ? 'Input' : 'X values',
            isSweep() ? 'Result' : 'Y values',
            'Right axis',
            'Limit',
            '',
          ]}
        />
        <tbody>
          <Index each={list()}>
            {(series, i) => (
              <tr>
                <td>
                  <TextField
                    label={`Name of series ${i + 1}`}
                    value={series().name}
                    placeholder={props.plot?.series.length === list().length ? props.plot.series[i].name : 'Automatic'}
                    onChange={(name) => set(i, { name })}
                  />
                </td>
                <td>
                  <TextField
                    label={`X of series ${i + 1}`}
                    value={series().x}
                    onChange={(x) => setX(i, asReference(x))}
                  />
                </td>
                <td>
                  <TextField
                    label={`Y of series ${i + 1}`}
                    value={series().y}
                    placeholder={
                      series().role
                        ? 'Cells, or a value such as -3 dB'
                        : isSweep()
                          ? 'A cell or a name'
                          : 'Such as B2:B20'
                    }
                    onChange={(y) => set(i, { y: asReference(y) ?? '' })}
                  />
                </td>
                <Tick
                  label={`Series ${i + 1} is on the right axis`}
                  isOn={series().axis === 'right'}
                  onChange={(isOn) => set(i, { axis: isOn ? 'right' : undefined })}
                />
                <Tick
                  label={`Series ${i + 1} is a limit`}
                  isOn={series().role === 'limit'}
                  onChange={(isOn) => set(i, { role: isOn ? 'limit' : undefined })}
                />
                <td class="ticked">
                  <button
                    type="button"
                    class="link"
                    aria-label={`Remove series ${i + 1}`}
                    onClick={() => props.change({ series: list().toSpliced(i, 1) })}
                  >
                    Remove
                  </button>
                </td>
              </tr>
            )}
          </Index>
        </tbody>
      </table>
      <div class="chart-adders">
        <button type="button" class="link" onClick={() => add()}>
          Add a series
        </button>
        <button type="button" class="link" onClick={() => add('limit')}>
          Add a limit
        </button>
      </div>
    </>
  );
}

export function AxisFields(props: FieldsProps): JSX.Element {
  return (
    <table class="chart-fields" aria-label="Axes">
      <Heads titles={['Axis title', 'From', 'To', 'Log', '', '']} />
      <tbody>
        <For each={AXES}>
          {({ key, of, name }) => {
            const own = (): AxisData => props.chart[key] ?? {};
            const set = (patch: AxisData): void => props.change({ [key]: { ...own(), ...patch } });
            return (
              <Show when={of !== 'right' || props.chart.series.some(({ axis }) => axis)}>
                <tr>
                  <td>
                    <TextField
                      label={`${name} title`}
                      value={own().title}
                      placeholder={props.plot?.[of]?.title}
                      onChange={(title) => set({ title })}
                    />
                  </td>
                  <td>
                    <AxisEnd
                      label={`${name} from`}
                      value={own().min}
                      axis={props.plot?.[of]}
                      onChange={(min) => set({ min })}
                    />
                  </td>
                  <td>
                    <AxisEnd
                      label={`${name} to`}
                      value={own().max}
                      axis={props.plot?.[of]}
                      onChange={(max) => set({ max })}
                    />
                  </td>
                  <Tick
                    label={`${name} is logarithmic`}
                    isOn={own().log === true}
                    onChange={(isOn) => set({ log: isOn || undefined })}
                  />
                  <td colspan="2" class="muted">
                    {name}
                  </td>
                </tr>
              </Show>
            );
          }}
        </For>
      </tbody>
    </table>
  );
}
