import { For, type JSX } from 'solid-js';
import { describeEntry } from '../../../engine/language/values/describe';

/** Its tooltip says how what is typed will be read. */
export function TextField(props: {
  label: string;
  value: string;
  hint?: string;
  set(value: string): void;
}): JSX.Element {
  return (
    <input
      aria-label={props.label}
      placeholder={props.hint}
      title={describeEntry(props.value)?.meaning}
      spellcheck={false}
      value={props.value}
      onInput={({ currentTarget }) => props.set(currentTarget.value)}
    />
  );
}

interface ChoiceProps<T> {
  label: string;
  options: readonly (readonly [value: T, text: string])[];
  value: T;
  set(value: T): void;
}

export function Choice<T>(props: ChoiceProps<T>): JSX.Element {
  return (
    <select
      aria-label={props.label}
      onChange={({ currentTarget }) => props.set(props.options[currentTarget.selectedIndex][0])}
    >
      <For each={props.options}>{([value, text]) => <option selected={value === props.value}>{text}</option>}</For>
    </select>
  );
}

export function RemoveButton(props: { label: string; remove(): void }): JSX.Element {
  return (
    <button type="button" class="quiet" aria-label={props.label} title={props.label} onClick={() => props.remove()}>
      ×
    </button>
  );
}
