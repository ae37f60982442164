import { createSignal, For, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import type { DesignMenu } from '../../../engine/analysis/design/dialog/menu';
import type { Change } from '../../../engine/workbook/document/change';
import { Dialog } from '../../widgets/dialog';
import './design.css';
import { createChoosing, createStated } from './designing';
import type { Chosen, Mode } from './mode';
import { createScaling } from './scaling';

const MODE_LABELS = {
  scale: 'Scale all tolerances alike',
  choose: 'Choose what may change',
  stated: 'Follow the statements in the sheet',
};
export type ModeName = keyof typeof MODE_LABELS;

export interface Proposed {
  readonly label: string;
  readonly changes: Change[];
}

/** A preview that follows what is chosen in it. It closes with the changes to apply, as one step. */
export function DesignDialog(props: {
  menu: DesignMenu;
  mode: ModeName;
  close(proposed?: Proposed): void;
}): JSX.Element {
  const { checks, statements } = props.menu;
  const [mode, setMode] = createSignal(props.mode);
  const [ticks, setTicks] = createSignal(checks.map(({ isChosen }) => isChosen));
  const chosenIn =
    (name: ModeName): Chosen =>
    () =>
      mode() === name && (ticks().includes(true) || checks.length === 0)
        ? checks.flatMap(({ cell }, i) => (ticks()[i] ? cell : []))
        : undefined;
  const apply = (changes: Change[] | undefined): void =>
    changes && props.close({ label: mode() === 'scale' ? 'Allocate tolerances' : 'Apply design', changes });
  const modes: Record<ModeName, Mode> = {
    scale: createScaling(chosenIn('scale'), apply),
    choose: createChoosing(chosenIn('choose'), props.menu, (place) => ticks()[place]),
    stated: createStated(chosenIn('stated')),
  };
  const offered: ModeName[] = statements.length > 0 ? ['scale', 'choose', 'stated'] : ['scale', 'choose'];

  return (
    <Dialog
      title={mode() === 'scale' ? 'Allocate tolerances' : 'Find a design'}
      size="large"
      onSubmit={() => apply(modes[mode()].changes())}
      onCancel={() => props.close()}
      submit={mode() === 'scale' ? 'Apply all' : 'Apply'}
      isUnready={!modes[mode()].changes()}
    >
      <Show when={checks.length > 0}>
        <fieldset class="design-choices">
          <legend>Checks to meet</legend>
          <For each={checks}>
            {(check, i) => (
              <label>
                <input
                  type="checkbox"
                  checked={ticks()[i()]}
                  onChange={() => setTicks((old) => old.with(i(), !old[i()]))}
                />
                {check.caption} <span class="muted">{check.state}</span>
              </label>
            )}
          </For>
        </fieldset>
      </Show>
      <fieldset class="design-choices">
        <legend>How</legend>
        <For each={offered}>
          {(name) => (
            <label>
              <input type="radio" name="design-mode" checked={mode() === name} onChange={() => setMode(name)} />
              {MODE_LABELS[name]}
            </label>
          )}
        </For>
      </fieldset>
      <Dynamic component={modes[mode()].View} />
    </Dialog>
  );
}
