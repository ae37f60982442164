import Trash from 'lucide-solid/icons/trash';
import { createMemo, createSignal, For, Index, Show, type JSX } from 'solid-js';
import { formatArea } from '../../../editing/area';
import { defineName, deleteName, listNames, updateName, type DefinedName } from '../../../editing/names';
import { quoteSheetName } from '../../../engine/language/address';
import { useApp } from '../../kit/context';
import { causeOf } from '../../widgets/cause';
import { Dialog } from '../../widgets/dialog';
import './name-manager.css';

const MOST_SHOWN = 200;

/** Names are edited in place, and each change is an undo step of its own. */
export function NameManager(props: { close(): void }): JSX.Element {
  const { document, model, revision } = useApp();
  const [filter, setFilter] = createSignal('');
  const [problem, setProblem] = createSignal('');
  const [name, setName] = createSignal('');
  const [meaning, setMeaning] = createSignal(
    `${quoteSheetName(model.sheetData.name)}!${formatArea(model.selection.area)}`,
  );
  const [scope, setScope] = createSignal<number>();
  const all = createMemo(() => {
    revision();
    return listNames(document.data);
  });
  const matching = createMemo(() =>
    all().filter((each) => `${each.name} ${each.meaning}`.toLowerCase().includes(filter().toLowerCase())),
  );

  function attempt(action: () => void): boolean {
    try {
      action();
      setProblem('');
    } catch (error) {
      setProblem(causeOf(error));
    }
    return problem() === '';
  }

  function Field(field: { defined: DefinedName; part: 'name' | 'meaning' }): JSX.Element {
    function keep(input: HTMLInputElement): void {
      if (input.value === field.defined[field.part]) return;
      const next = { ...field.defined, [field.part]: input.value };
      attempt(() => updateName(model, field.defined, next.name, next.meaning));
      input.value = field.defined[field.part];
    }
    return (
      <input
        aria-label={`${field.part === 'name' ? 'Spelling' : 'Meaning'} of ${field.defined.name}`}
        spellcheck={false}
        value={field.defined[field.part]}
        onChange={(event) => keep(event.currentTarget)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          keep(event.currentTarget);
        }}
      />
    );
  }

  return (
    <Dialog
      title="Names"
      size="medium"
      onCancel={() => props.close()}
      onSubmit={() => attempt(() => defineName(model, name(), meaning(), scope())) && setName('')}
      actions={
        <button type="button" onClick={() => props.close()}>
          Done
        </button>
      }
    >
      <div class="new-name">
        <label class="field">
          New name
          <input autofocus spellcheck={false} value={name()} onInput={(event) => setName(event.currentTarget.value)} />
        </label>
        <label class="field">
          Refers to
          <input spellcheck={false} value={meaning()} onInput={(event) => setMeaning(event.currentTarget.value)} />
        </label>
        <label class="field">
          Scope
          <select
            onChange={({ currentTarget: { selectedIndex } }) =>
              setScope(selectedIndex > 0 ? selectedIndex - 1 : undefined)
            }
          >
            <option>Workbook</option>
            <For each={document.data.sheets}>{(sheet) => <option>{sheet.name}</option>}</For>
          </select>
        </label>
        <button type="submit" class="primary">
          Add
        </button>
      </div>
      <p class="problem name-problem" role="alert">
        {problem()}
      </p>
      <Show
        when={all().length > 0}
        fallback={<p class="muted">No names yet. A name lets a formula read as =bore-shaft.</p>}
      >
        <input
          type="search"
          aria-label="Filter names"
          placeholder="Filter"
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        <table class="list names">
          <thead>
            <tr>
              <th>Name</th>
              <th>Refers to</th>
              <th>Scope</th>
              <td />
            </tr>
          </thead>
          <tbody>
            <Index each={matching().slice(0, MOST_SHOWN)}>
              {(defined) => (
                <tr>
                  <td>
                    <Field defined={defined()} part="name" />
                  </td>
                  <td>
                    <Field defined={defined()} part="meaning" />
                  </td>
                  <td class="muted">{document.data.sheets[defined().sheet ?? -1]?.name ?? 'Workbook'}</td>
                  <td class="numeric">
                    <button
                      type="button"
                      class="quiet"
                      aria-label={`Delete ${defined().name}`}
                      onClick={() => attempt(() => deleteName(model, defined()))}
                    >
                      <Trash size={14} />
                    </button>
                  </td>
                </tr>
              )}
            </Index>
          </tbody>
        </table>
        <Show when={matching().length > MOST_SHOWN}>
          <p class="muted">{matching().length - MOST_SHOWN} more. Use the filter to find them.</p>
        </Show>
      </Show>
    </Dialog>
  );
}
