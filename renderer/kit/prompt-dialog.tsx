import { createSignal, onMount, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { Dialog } from '../widgets/dialog';
import type { App } from './context';

interface Prompt {
  title: string;
  label: string;
  value: string;
  multiline?: boolean;
  /** Shown under the field while it has no problem. */
  hint?(value: string): string;
  problem?(value: string): string | undefined;
}

/** Asks for one piece of text. Resolves to undefined if the user cancels. */
export function promptForText(app: App, prompt: Prompt): Promise<string | undefined> {
  return app.openDialog<string>((close) => <PromptDialog prompt={prompt} close={close} />);
}

function PromptDialog(props: { prompt: Prompt; close(value?: string): void }): JSX.Element {
  const [value, setValue] = createSignal(props.prompt.value);
  const problem = (): string | undefined => props.prompt.problem?.(value());
  const submit = (): void => (problem() === undefined ? props.close(value()) : undefined);
  let field!: HTMLInputElement | HTMLTextAreaElement;
  onMount(() => (props.prompt.multiline ? undefined : field.select()));
  return (
    <Dialog
      title={props.prompt.title}
      onCancel={() => props.close()}
      onSubmit={submit}
      submit="OK"
      isUnready={problem() !== undefined}
    >
      <label class="field">
        {props.prompt.label}
        <Dynamic
          component={props.prompt.multiline ? 'textarea' : 'input'}
          ref={(element: typeof field) => (field = element)}
          rows={props.prompt.multiline ? 5 : undefined}
          value={props.prompt.value}
          spellcheck={props.prompt.multiline ?? false}
          aria-invalid={problem() !== undefined}
          onInput={() => setValue(field.value)}
          onKeyDown={(event: KeyboardEvent) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit()}
        />
      </label>
      <div aria-live="polite">
        <Show when={problem()} fallback={<span class="muted">{props.prompt.hint?.(value())}</span>}>
          <span class="problem">{problem()}</span>
        </Show>
      </div>
    </Dialog>
  );
}
