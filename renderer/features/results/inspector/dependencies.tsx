import { For, Show, type JSX } from 'solid-js';
import { CellList } from '../../../kit/cell-link';
import type { SectionProps } from '../../../kit/feature';

const LISTS = [
  ['precedents', 'Precedents'],
  ['dependents', 'Dependents'],
] as const;

export function Dependencies(props: SectionProps): JSX.Element {
  return (
    <For each={LISTS}>
      {([list, heading]) => (
        <Show when={props.inspection[list].length > 0}>
          <section aria-label={heading}>
            <h3>{heading}</h3>
            <CellList cells={props.inspection[list]} />
          </section>
        </Show>
      )}
    </For>
  );
}
