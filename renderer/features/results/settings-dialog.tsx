import { createSignal, For, Show, type JSX } from 'solid-js';
import type { Consistency, RangeDisplay, WorkbookSettings } from '../../../engine/workbook/data';
import { rangeText } from '../../display/wording';
import { Dialog } from '../../widgets/dialog';

interface Choice {
  name: string;
  help: string;
}

export const CONSISTENCIES: Record<Consistency, Choice> = {
  range: { name: 'Tight ranges', help: 'Searches for the true worst case and proves it.' },
  '3b': { name: '3B consistency', help: 'Shaves off the ends of each range that cannot hold.' },
  '2b': { name: '2B consistency', help: 'Propagation alone. Quickest, but too wide where a value is used twice.' },
};

const SAMPLE = { lo: 9.9, hi: 10.2, nominal: 10 };
const DISPLAYS: Record<RangeDisplay, Choice> = {
  limits: { name: 'Limits', help: rangeText(SAMPLE, 'limits') },
  deviations: { name: 'Nominal and deviations', help: rangeText(SAMPLE, 'deviations') },
  percent: { name: 'Nominal ± percent', help: rangeText(SAMPLE, 'percent') },
};

function Choices<T extends string>(props: {
  legend: string;
  choices: Record<T, Choice>;
  value: T;
  onChange(value: T): void;
}): JSX.Element {
  return (
    <fieldset class="choices">
      <legend>{props.legend}</legend>
      <For each={Object.keys(props.choices) as T[]}>
        {(key) => (
          <label>
            <input
              type="radio"
              name={props.legend}
              checked={key === props.value}
              onChange={() => props.onChange(key)}
            />
            <span>
              {props.choices[key].name} <span class="muted">{props.choices[key].help}</span>
            </span>
          </label>
        )}
      </For>
    </fieldset>
  );
}

/** Gives back the new settings. What the user leaves alone stays unset, so that the file does not change. */
export function SettingsDialog(props: {
  settings: WorkbookSettings;
  close(settings?: WorkbookSettings): void;
}): JSX.Element {
  const [consistency, setConsistency] = createSignal(props.settings.consistency);
  const [display, setDisplay] = createSignal(props.settings.display);
  const [precisionText, setPrecisionText] = createSignal(String(props.settings.precision ?? ''));
  const precision = (): number | undefined => (precisionText().trim() === '' ? undefined : Number(precisionText()));
  const isValid = (): boolean => (precision() ?? 0) >= 0 && (precision() ?? 0) < 1;
  return (
    <Dialog
      title="Workbook settings"
      size="medium"
      onCancel={() => props.close()}
      onSubmit={() => {
        if (!isValid()) return;
        props.close({ ...props.settings, consistency: consistency(), display: display(), precision: precision() });
      }}
      submit="Apply"
    >
      <Choices legend="Show ranges as" choices={DISPLAYS} value={display() ?? 'limits'} onChange={setDisplay} />
      <Choices
        legend="Consistency"
        choices={CONSISTENCIES}
        value={consistency() ?? 'range'}
        onChange={setConsistency}
      />
      <label class="field precision">
        <strong>Precision</strong>
        <input
          value={precisionText()}
          placeholder="0.0001"
          aria-invalid={!isValid()}
          onInput={(event) => setPrecisionText(event.currentTarget.value)}
        />
        <span class="muted">How near a tight bound lies to the true one, as a share of the range’s width.</span>
      </label>
      <Show when={!isValid()}>
        <p class="problem" role="alert">
          Precision is a number from 0 to below 1, such as 0.001 or 1e-6.
        </p>
      </Show>
    </Dialog>
  );
}
