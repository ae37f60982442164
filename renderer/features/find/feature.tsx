import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronUp from 'lucide-solid/icons/chevron-up';
import Search from 'lucide-solid/icons/search';
import X from 'lucide-solid/icons/x';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { createStore } from 'solid-js/store';
import { findAll, findNext, replaceAll, replaceNext, type Query } from '../../../editing/find';
import { countText } from '../../display/wording';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import './find.css';

const OPTIONS = [
  ['matchCase', 'Match case'],
  ['wholeEntry', 'Whole entry'],
  ['allSheets', 'All sheets'],
] as const;

/** A strip above the sheet, so that the cell found stays in sight and can be edited with the search still open. */
export function findFeature(app: App): Contribution {
  const { model } = app;
  const [mode, setMode] = createSignal<'find' | 'replace'>();
  const [query, setQuery] = createStore<Query>({ text: '' });
  const [replacement, setReplacement] = createSignal('');
  const [outcome, setOutcome] = createSignal('');
  let field: HTMLInputElement | undefined;

  function open(next: 'find' | 'replace'): void {
    setMode(next);
    setOutcome('');
    queueMicrotask(() => {
      field?.focus();
      field?.select();
    });
  }

  function close(): void {
    app.focusSheet();
    setMode(undefined);
  }

  function tellPlace(): void {
    const { sheet, row, col } = model.activeCell;
    const found = findAll(model, { ...query });
    const index = found.findIndex((cell) => cell.sheet === sheet && cell.row === row && cell.col === col);
    setOutcome(found.length > 0 ? `${index + 1} of ${found.length}` : 'No match');
  }

  function find(back: boolean): void {
    if (query.text === '') return open('find');
    findNext(model, { ...query }, back);
    tellPlace();
  }

  const replace = (): boolean =>
    app.attempt(() => replaceNext(model, { ...query }, replacement())) && (tellPlace(), true);
  const replaceEvery = (): boolean =>
    app.attempt(() => setOutcome(`Replaced in ${countText(replaceAll(model, { ...query }, replacement()), 'cell')}`));

  const onEnter = (act: (back: boolean) => unknown) => (event: KeyboardEvent) => {
    if (event.key === 'Enter' && !event.isComposing) act(event.shiftKey);
  };

  function FindBar(): JSX.Element {
    return (
      <Show when={mode()}>
        <div class="find-bar" role="search" onKeyDown={(event) => event.key === 'Escape' && close()}>
          <input
            ref={(input) => (field = input)}
            aria-label="Find"
            placeholder="Find in entries"
            spellcheck={false}
            value={query.text}
            onInput={(event) => {
              setQuery('text', event.currentTarget.value);
              setOutcome('');
            }}
            onKeyDown={onEnter(find)}
          />
          <Show when={mode() === 'replace'}>
            <input
              aria-label="Replace with"
              placeholder="Replace with"
              spellcheck={false}
              value={replacement()}
              onInput={(event) => setReplacement(event.currentTarget.value)}
              onKeyDown={onEnter(replace)}
            />
            <button onClick={replace}>Replace</button>
            <button onClick={replaceEvery}>Replace all</button>
          </Show>
          <button class="quiet" aria-label="Previous match" title="Previous match" onClick={() => find(true)}>
            <ChevronUp size={15} />
          </button>
          <button class="quiet" aria-label="Next match" title="Next match" onClick={() => find(false)}>
            <ChevronDown size={15} />
          </button>
          <For each={OPTIONS}>
            {([key, label]) => (
              <label>
                <input
                  type="checkbox"
                  checked={query[key]}
                  onChange={(event) => setQuery(key, event.currentTarget.checked)}
                />
                {label}
              </label>
            )}
          </For>
          <output class="muted">{outcome()}</output>
          <button class="quiet find-close" aria-label="Close find" onClick={close}>
            <X size={14} />
          </button>
        </div>
      </Show>
    );
  }

  return {
    banner: FindBar,
    commands: inGroup({ menu: 'Edit', group: 'find' }, [
      { id: 'edit.find', label: 'Find…', shortcut: 'CmdOrCtrl+F', toolbar: { icon: Search }, run: () => open('find') },
      { id: 'edit.find-next', label: 'Find next', shortcut: 'F3', run: () => find(false) },
      { id: 'edit.replace', label: 'Replace…', shortcut: 'Ctrl+H', run: () => open('replace') },
    ]),
  };
}
