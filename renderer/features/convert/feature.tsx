import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { describeOffer, keptEntries, type KeptEntry } from '../../../engine/formats/kept-entries';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { keepFocus } from '../../widgets/roving-focus';
import { answerOffer } from './conversion';

/** The offer to make values of text that an older file or an import has kept as it was. */
export function convertFeature(app: App): Contribution {
  const { document } = app;
  // The cells are gone through when a workbook opens, and not at each edit.
  const [opened, setOpened] = createSignal(0);
  document.subscribe((event) => 'reset' in event && setOpened((count) => count + 1));
  const origin = createMemo(() => app.revision() >= 0 && document.data.settings?.offerValues);
  const offer = createMemo(() => opened() >= 0 && origin() && describeOffer(document.data));

  function answer(label: string, chosen: readonly KeptEntry[]): void {
    app.attempt(() => app.model.perform({ label, changes: answerOffer(document.data, chosen) }));
    app.focusSheet();
  }

  async function review(): Promise<void> {
    const kept = keptEntries(document.data);
    if (kept.length === 0) return app.notify('No text in this workbook could be a value.');
    const { ConvertDialog } = await import('./convert-dialog');
    const chosen = await app.openDialog<KeptEntry[]>((close) => <ConvertDialog kept={kept} close={close} />);
    if (chosen) answer('Convert text to values', chosen);
  }

  const banner = (): JSX.Element => (
    <Show when={offer()}>
      <div class="results-banner" role="status">
        <p>{offer()}</p>
        <button onMouseDown={keepFocus} onClick={() => app.commands.run('edit.convertText')}>
          Review…
        </button>
        <button onMouseDown={keepFocus} onClick={() => answer('Keep as they are', [])}>
          Keep as they are
        </button>
      </div>
    </Show>
  );
  return {
    commands: [
      { id: 'edit.convertText', label: 'Convert text to values…', menu: 'Edit', group: 'convert', run: review },
    ],
    banner,
  };
}
