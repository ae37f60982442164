import { createSignal, For, Index, Show, type JSX } from 'solid-js';
import { formatArea } from '../../../editing/area';
import { partChanges } from '../../../editing/relocation';
import type { App } from '../../kit/context';
import { Dialog } from '../../widgets/dialog';
import {
  draftOf,
  draftProblem,
  formatOf,
  newDraft,
  SCALES,
  STYLES,
  TEST_LABELS,
  valueCount,
  type RuleDraft,
} from './rule-drafts';
import './format.css';

export async function editConditionalFormats(app: App): Promise<void> {
  const { model } = app;
  const range = formatArea(model.selection.area);
  const old = model.sheetData.conditionalFormats?.map(draftOf) ?? [newDraft(range)];
  const drafts = await app.openDialog<RuleDraft[]>((close) => <RulesDialog drafts={old} range={range} close={close} />);
  if (!drafts) return;
  const changes = partChanges(model.sheet, { conditionalFormats: drafts.map(formatOf) });
  model.perform({ label: 'Conditional formats', changes });
}

function RulesDialog(props: { drafts: RuleDraft[]; range: string; close(drafts?: RuleDraft[]): void }): JSX.Element {
  const [drafts, setDrafts] = createSignal(props.drafts);
  const problem = (): string | undefined => drafts().map(draftProblem).find(Boolean);
  return (
    <Dialog
      title="Conditional formats on this sheet"
      size="large"
      onCancel={() => props.close()}
      onSubmit={() => problem() ?? props.close(drafts())}
      submit="OK"
      isUnready={problem() !== undefined}
    >
      <Index each={drafts()}>
        {(draft, index) => (
          <RuleRow
            draft={draft()}
            number={index + 1}
            change={(patch) => setDrafts(drafts().with(index, { ...draft(), ...patch }))}
            remove={() => setDrafts(drafts().toSpliced(index, 1))}
          />
        )}
      </Index>
      <button type="button" onClick={() => setDrafts([...drafts(), newDraft(props.range)])}>
        Add a rule for {props.range}
      </button>
      <p class="muted" aria-live="polite">
        {problem() ??
          'Rules look at nominal values, and the first wins. To prove a limit over all tolerances, write a check.'}
      </p>
    </Dialog>
  );
}

interface RowProps {
  draft: RuleDraft;
  number: number;
  change(patch: Partial<RuleDraft>): void;
  remove(): void;
}

function RuleRow(props: RowProps): JSX.Element {
  return (
    <div class="format-rule" role="group" aria-label={`Rule ${props.number}`}>
      <input
        aria-label="Cells"
        value={props.draft.range}
        onInput={({ target }) => props.change({ range: target.value })}
      />
      <select aria-label="Test" onChange={({ target }) => props.change({ test: target.value as RuleDraft['test'] })}>
        <For each={Object.entries(TEST_LABELS)}>
          {([test, label]) => (
            <option value={test} selected={test === props.draft.test}>
              {label}
            </option>
          )}
        </For>
      </select>
      <span class="format-rule-values">
        <Index each={props.draft.values.slice(0, valueCount(props.draft))}>
          {(value, index) => (
            <input
              aria-label={index === 0 ? 'Value' : 'Second value'}
              value={value()}
              autofocus={value() === ''}
              spellcheck={false}
              onInput={({ target }) => props.change({ values: props.draft.values.with(index, target.value) })}
            />
          )}
        </Index>
      </span>
      <Show
        when={props.draft.test === 'scale'}
        fallback={<Look presets={STYLES} value={props.draft.style} choose={(style) => props.change({ style })} />}
      >
        <Look presets={SCALES} value={props.draft.scale} choose={(scale) => props.change({ scale })} />
      </Show>
      <button type="button" class="quiet" onClick={() => props.remove()}>
        Remove
      </button>
    </div>
  );
}

/** Equal for equal looks, whatever the order of their keys. */
const printOf = (look: object): string => JSON.stringify(look, ['at', 'value', 'color', 'fill', 'bold', 'italic']);

function Look<T extends object>(props: { presets: Record<string, T>; value: T; choose(value: T): void }): JSX.Element {
  const chosen = (): string | undefined =>
    Object.keys(props.presets).find((name) => printOf(props.presets[name]) === printOf(props.value));
  return (
    <select aria-label="Look" onChange={({ target }) => props.choose(props.presets[target.value])}>
      <Show when={!chosen()}>
        <option selected>Its own colours</option>
      </Show>
      <For each={Object.keys(props.presets)}>{(name) => <option selected={name === chosen()}>{name}</option>}</For>
    </select>
  );
}
