import { createMemo, Index, Show, type JSX } from 'solid-js';
import { describeEntry } from '../../../engine/language/values/describe';
import type { Place } from '../../editor/entry-editor';
import { callAt } from '../../editor/formula-context';
import { useApp } from '../../kit/context';

/** Under the box being typed in: how a value is read, what is wrong with a formula, and the arguments of the function at the caret. */
export function EntryHint(props: { place: Place }): JSX.Element {
  const { editor } = useApp();
  const call = createMemo(() => {
    const open = callAt(editor.text(), editor.caret());
    const help = open && editor.functions().find(({ name }) => name === open.name);
    if (!open || !help) return undefined;
    const last = help.parameters.length - 1;
    return { ...help, current: help.parameters.at(-1)?.includes('…') ? Math.min(open.argument, last) : open.argument };
  });
  const reading = createMemo(() => (editor.edit()?.place === props.place ? describeEntry(editor.text()) : undefined));
  return (
    <Show when={editor.edit()?.place === props.place && (editor.problem() ?? call() ?? reading())}>
      <div class="entry-hint" role="status">
        <Show when={editor.problem()}>{(problem) => <div class="problem">{problem().message}</div>}</Show>
        <Show when={!editor.problem() && reading()}>
          {(read) => (
            <>
              <div classList={{ problem: read().isRefused }}>{read().meaning}</div>
              <Show when={read().remark}>{(remark) => <div class="muted">{remark()}</div>}</Show>
            </>
          )}
        </Show>
        <Show when={call()}>
          {(help) => (
            <>
              <div>
                {help().name}(
                <Index each={help().parameters}>
                  {(parameter, index) => (
                    <>
                      {index > 0 && ', '}
                      <Show when={index === help().current} fallback={parameter()}>
                        <strong>{parameter()}</strong>
                      </Show>
                    </>
                  )}
                </Index>
                )
              </div>
              <div class="muted">{help().summary}</div>
            </>
          )}
        </Show>
      </div>
    </Show>
  );
}
