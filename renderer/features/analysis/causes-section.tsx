import { wrap, type Remote } from 'comlink';
import { createEffect, createMemo, createSignal, For, onCleanup, Show, type JSX } from 'solid-js';
import { RANGE_SHARES_MEANING, shareText } from '../../../engine/analysis/share-wording';
import type { CellRef } from '../../../engine/workbook/data';
import type { WorkbookDocument } from '../../../engine/workbook/document/document';
import { isSameCell } from '../../engine/protocol';
import { useApp } from '../../kit/context';
import type { SectionProps } from '../../kit/feature';
import { keepFocus } from '../../widgets/roving-focus';
import './analysis.css';
import type { Cause, Causes } from './causes';
import { WorkbookCopies } from './workbook-copies';

const PAUSE_MS = 150;
const FIRST_SHOWN = 6;

/** The worker starts when it is first asked, and lasts as long as the inspector. */
function causesWorker(document: WorkbookDocument): () => Remote<Causes> {
  let started: { worker: Worker; remote: Remote<Causes>; copies: WorkbookCopies } | undefined;
  onCleanup(() => {
    started?.copies.dispose();
    started?.worker.terminate();
  });
  return () => {
    if (!started) {
      const worker = new Worker(new URL('./causes-worker.ts', import.meta.url), { type: 'module', name: 'causes' });
      const remote = wrap<Causes>(worker);
      started = { worker, remote, copies: new WorkbookCopies(document, [remote]) };
    }
    started.copies.refresh();
    return started.remote;
  };
}

function CauseTable(props: { causes: readonly Cause[] }): JSX.Element {
  const app = useApp();
  const [isWhole, setWhole] = createSignal(false);
  function show(cell: CellRef): void {
    app.goTo(cell);
    app.focusSheet();
  }
  return (
    <Show when={props.causes.length > 0} fallback={<p class="muted">No input gives it a range.</p>}>
      <table>
        <tbody>
          <For each={isWhole() ? props.causes : props.causes.slice(0, FIRST_SHOWN)}>
            {({ cell, caption, share }) => (
              <tr>
                <th scope="row">
                  <button class="link" title={caption} onMouseDown={keepFocus} onClick={() => show(cell)}>
                    {caption}
                  </button>
                </th>
                <td>
                  <div class="share" style={{ width: `${100 * (share ?? 0)}%` }} />
                </td>
                <td>{shareText(share)}</td>
              </tr>
            )}
          </For>
        </tbody>
      </table>
      <p class="muted">
        {RANGE_SHARES_MEANING}{' '}
        <Show when={!isWhole() && props.causes.length > FIRST_SHOWN}>
          <button class="link" onMouseDown={keepFocus} onClick={() => setWhole(true)}>
            Show more
          </button>
        </Show>
      </p>
    </Show>
  );
}

function CausesView(props: { cell: CellRef; worker(): Remote<Causes> }): JSX.Element {
  const app = useApp();
  const [answer, setAnswer] = createSignal<{ causes?: Cause[] }>();
  createEffect(() => {
    app.revision();
    const { cell } = props;
    let asked: Remote<Causes> | undefined;
    let isCurrent = true;
    const show = (causes?: Cause[]): void => void (isCurrent && setAnswer({ causes }));
    setAnswer(undefined);
    const timer = setTimeout(() => void (asked = props.worker()).of(cell).then(show, () => show()), PAUSE_MS);
    onCleanup(() => {
      isCurrent = false;
      clearTimeout(timer);
      void asked?.stop();
    });
  });
  return (
    <Show when={answer()} keyed fallback={<progress aria-label="Holding each input in turn" />}>
      {({ causes }) =>
        causes ? <CauseTable causes={causes} /> : <p class="muted">Not found: its ranges could not be made tight.</p>
      }
    </Show>
  );
}

/** Each input's share of the range. It opens by itself on a failed check, where it says what to tighten. */
export function CausesSection(props: SectionProps): JSX.Element {
  const worker = causesWorker(useApp().document);
  const cell = createMemo(() => props.inspection.cell, undefined, { equals: isSameCell });
  const [opened, setOpened] = createSignal({ failure: true, other: false });
  const kind = (): 'failure' | 'other' => (props.inspection.result?.verdict === 'fail' ? 'failure' : 'other');
  const applies = (): boolean => {
    const { result } = props.inspection;
    if (!result || result.plain || result.error || result.conflict) return false;
    return result.kind === 'check' || (['formula', 'unknown'].includes(result.kind) && result.lo !== undefined);
  };
  return (
    <Show when={applies()}>
      <section aria-label="What causes the range">
        <details
          class="causes"
          open={opened()[kind()]}
          onToggle={({ currentTarget }) => setOpened((old) => ({ ...old, [kind()]: currentTarget.open }))}
        >
          <summary>
            <h3>What causes the range</h3>
          </summary>
          <Show when={opened()[kind()]}>
            <CausesView cell={cell()} worker={worker} />
          </Show>
        </details>
      </section>
    </Show>
  );
}
