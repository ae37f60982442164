import { Match, Show, Switch, type JSX } from 'solid-js';
import { Choice, RemoveButton, TextField } from './fields';
import { nameOfPart, STEP_KINDS, type Part, type Step, type StepKind } from './stack';

const KINDS = Object.entries(STEP_KINDS) as [StepKind, string][];
const DIRECTIONS = [
  [1, '→ adds'],
  [-1, '← takes away'],
] as const;
const MATERIALS = [
  [undefined, 'No bonus'],
  ['MMC', 'MMC of'],
  ['LMC', 'LMC of'],
] as const;

interface StepProps {
  /** Such as `Step 2`. */
  title: string;
  step: Step;
  parts: readonly Part[];
  change(patch: Partial<Step>): void;
  remove(): void;
}

export function StepRow(props: StepProps): JSX.Element {
  const text = (key: 'name' | 'value' | 'outside', what: string, hint: string): JSX.Element => (
    <TextField
      label={`${props.title} ${what}`}
      hint={hint}
      value={props.step[key]}
      set={(typed) => props.change({ [key]: typed })}
    />
  );
  const part = (key: 'part' | 'hole' | 'pin'): JSX.Element => (
    <Choice<number | undefined>
      label={`${props.title} ${key}`}
      options={[
        [undefined, key === 'part' ? 'Which hole or pin?' : `Which ${key}?`],
        ...props.parts
          .filter(({ kind }) => key === 'part' || kind === key)
          .map((each) => [each.id, nameOfPart(each)] as const),
      ]}
      value={props.step[key]}
      set={(id) => props.change({ [key]: id })}
    />
  );
  return (
    <li>
      {text('name', 'name', props.title)}
      <Choice
        label={`${props.title} direction`}
        options={DIRECTIONS}
        value={props.step.direction}
        set={(direction) => props.change({ direction })}
      />
      <Choice
        label={`${props.title} kind`}
        options={KINDS}
        value={props.step.kind}
        set={(kind) => props.change({ kind })}
      />
      <div class="stack-values">
        <Switch>
          <Match when={props.step.kind === 'dimension'}>{text('value', 'dimension', '25 ±0.1')}</Match>
          <Match when={props.step.kind === 'radius'}>{part('part')}</Match>
          <Match when={props.step.kind === 'position'}>
            {text('value', 'zone', 'Zone')}
            <Choice<Step['material']>
              label={`${props.title} bonus`}
              options={MATERIALS}
              value={props.step.material}
              set={(material) => props.change({ material })}
            />
            <Show when={props.step.material}>{part('part')}</Show>
          </Match>
          <Match when={props.step.kind === 'profile'}>
            {text('value', 'zone', 'Zone')}
            {text('outside', 'outside', 'Outside, if not half')}
          </Match>
          <Match when={props.step.kind === 'shift'}>
            {part('hole')}
            {part('pin')}
          </Match>
        </Switch>
      </div>
      <RemoveButton label={`Remove ${props.title.toLowerCase()}`} remove={() => props.remove()} />
    </li>
  );
}
