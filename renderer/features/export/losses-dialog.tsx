import { For, Show, type JSX } from 'solid-js';
import { placesText, type Loss } from '../../../engine/formats/losses';
import { parseAddress } from '../../../engine/language/address';
import type { CellRef, WorkbookData } from '../../../engine/workbook/data';
import { useApp } from '../../kit/context';
import { Dialog } from '../../widgets/dialog';
import './export.css';

/** Of a range, the first cell. Nothing for a place that is a name or a whole sheet. */
function cellOf({ sheets }: WorkbookData, place: string): CellRef | undefined {
  const cut = place.lastIndexOf('!');
  const sheet = sheets.findIndex(({ name }) => name === place.slice(0, cut));
  const at = parseAddress(place.slice(cut + 1).split(':')[0]);
  return cut > 0 && sheet >= 0 && at ? { sheet, ...at } : undefined;
}

export function LossesDialog(props: { title: string; losses: readonly Loss[]; close(): void }): JSX.Element {
  const app = useApp();
  const show = (cell: CellRef): void => {
    props.close();
    app.goTo(cell);
  };
  return (
    <Dialog
      title={props.title}
      size="medium"
      onCancel={() => props.close()}
      onSubmit={() => props.close()}
      actions={
        <button type="submit" class="primary" autofocus>
          OK
        </button>
      }
    >
      <p class="dialog-message">The file was written, and this workbook is unchanged.</p>
      <ul class="losses">
        <For each={props.losses}>
          {(loss) => (
            <li>
              {loss.what}
              <Show
                when={cellOf(app.document.data, loss.places[0])}
                fallback={<span class="muted">{placesText(loss)}</span>}
              >
                {(cell) => (
                  <button type="button" class="link" title="Go to the first" onClick={() => show(cell())}>
                    {placesText(loss)}
                  </button>
                )}
              </Show>
            </li>
          )}
        </For>
      </ul>
    </Dialog>
  );
}
