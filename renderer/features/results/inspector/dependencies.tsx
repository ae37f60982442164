import { createComputed, createMemo, createSignal, For, on, Show, type JSX } from 'solid-js';
import { cellKey } from '../../../engine/protocol';
import { CellList } from '../../../kit/cell-link';
import type { SectionProps } from '../../../kit/feature';
import { keepFocus } from '../../../widgets/roving-focus';

const LISTS = [
  ['precedents', 'Precedents'],
  ['dependents', 'Dependents'],
] as const;

/** Hundreds of lines, laid out at each move of the selection, would take longer than the sheet does. */
const LISTED_AT_FIRST = 12;

export function Dependencies(props: SectionProps): JSX.Element {
  const cell = createMemo(() => cellKey(props.inspection.cell));
  return (
    <For each={LISTS}>
      {([list, heading]) => {
        const [most, setMost] = createSignal(LISTED_AT_FIRST);
        createComputed(on(cell, () => setMost(LISTED_AT_FIRST)));
        return (
          <Show when={props.inspection[list].length > 0}>
            <section aria-label={heading}>
              <h3>{heading}</h3>
              <CellList cells={props.inspection[list].slice(0, most())} />
              <Show when={props.inspection[list].length > most()}>
                <button class="link" onMouseDown={keepFocus} onClick={() => setMost(Infinity)}>
                  Show more {list}
                </button>
              </Show>
            </section>
          </Show>
        );
      }}
    </For>
  );
}
