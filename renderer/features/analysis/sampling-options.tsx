import { For, type JSX } from 'solid-js';
import type { StatsOptions } from '../../../engine/analysis/statistics/types';
import { setStatsOptions, statsOptions } from './options';

const SAMPLE_COUNTS = [10_000, 100_000, 1_000_000, 10_000_000];

function NumberOption(props: { name: 'seed' | 'meanShift'; label: string; max: number; step: number }): JSX.Element {
  const accept = (input: HTMLInputElement): void => {
    if (input.reportValidity()) setStatsOptions((old) => ({ ...old, [props.name]: input.valueAsNumber }));
  };
  return (
    <label>
      {props.label}
      <input
        type="number"
        required
        min="0"
        max={props.max}
        step={props.step}
        value={statsOptions()[props.name]}
        onChange={({ currentTarget }) => accept(currentTarget)}
      />
    </label>
  );
}

export function SamplingOptions(): JSX.Element {
  const change = (patch: Partial<StatsOptions>): void => void setStatsOptions((old) => ({ ...old, ...patch }));
  return (
    <div class="sampling-options">
      <label>
        Samples
        <select
          value={statsOptions().samples}
          onChange={({ currentTarget }) => change({ samples: Number(currentTarget.value) })}
        >
          <For each={SAMPLE_COUNTS}>{(count) => <option value={count}>{count.toLocaleString('en')}</option>}</For>
        </select>
      </label>
      <NumberOption name="seed" label="Seed" max={2 ** 32 - 1} step={1} />
      <NumberOption name="meanShift" label="Mean shift (σ)" max={6} step={0.1} />
      <label class="tick">
        <input
          type="checkbox"
          checked={statsOptions().truncate}
          onChange={({ currentTarget }) => change({ truncate: currentTarget.checked })}
        />
        Parts outside their limits are scrapped
      </label>
    </div>
  );
}
