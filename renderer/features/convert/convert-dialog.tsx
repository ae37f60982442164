import { createSignal, For, Show, type JSX } from 'solid-js';
import type { KeptEntry } from '../../../engine/formats/kept-entries';
import { describeEntry } from '../../../engine/language/values/describe';
import { Dialog } from '../../widgets/dialog';
import './convert.css';

const MOST_LISTED = 500;

const readingOf = (entry: string): string =>
  describeEntry(entry)?.meaning ?? (entry.startsWith('=') ? 'A formula' : `Exactly ${entry.trim()}`);

/** Gives back the entries that the user leaves ticked. */
export function ConvertDialog(props: { kept: readonly KeptEntry[]; close(chosen?: KeptEntry[]): void }): JSX.Element {
  const listed = (): KeptEntry[] => props.kept.slice(0, MOST_LISTED);
  const [unticked, setUnticked] = createSignal<ReadonlySet<KeptEntry>>(new Set());
  const chosen = (): KeptEntry[] => props.kept.filter((each) => !unticked().has(each));
  const toggle = (entry: KeptEntry): void => {
    const next = new Set(unticked());
    if (!next.delete(entry)) next.add(entry);
    setUnticked(next);
  };
  return (
    <Dialog
      title="Convert text to values"
      size="large"
      onCancel={() => props.close()}
      onSubmit={() => props.close(chosen())}
      submit={`Convert ${chosen().length} ${chosen().length === 1 ? 'cell' : 'cells'}`}
      isUnready={chosen().length === 0}
      focusesSubmit
    >
      <p class="dialog-message">
        Sums will then count these cells, and a lookup by their text will no longer find them. Untick any label.
      </p>
      <div class="convert-rows" tabindex="0" role="group" aria-label="Cells that could be values">
        <table class="list">
          <thead>
            <tr>
              <th>
                <label>
                  <input
                    type="checkbox"
                    aria-label="All cells"
                    checked={unticked().size === 0}
                    onChange={({ target }) => setUnticked(new Set(target.checked ? [] : props.kept))}
                  />
                  Cell
                </label>
              </th>
              <th>Entry</th>
              <th>Would be</th>
            </tr>
          </thead>
          <tbody>
            <For each={listed()}>
              {(kept) => (
                <tr>
                  <td>
                    <label>
                      <input type="checkbox" checked={!unticked().has(kept)} onChange={() => toggle(kept)} />
                      {kept.place}
                    </label>
                  </td>
                  <td>{kept.entry}</td>
                  <td>{readingOf(kept.entry)}</td>
                </tr>
              )}
            </For>
          </tbody>
        </table>
      </div>
      <Show when={props.kept.length > MOST_LISTED}>
        <p class="dialog-message muted">
          {props.kept.length - MOST_LISTED} more are not listed. They follow the box at the top.
        </p>
      </Show>
    </Dialog>
  );
}
