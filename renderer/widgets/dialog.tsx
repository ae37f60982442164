import { createSignal, createUniqueId, For, onCleanup, onMount, Show, type JSX } from 'solid-js';
import './dialog.css';

interface DialogProps {
  title: string;
  /** Esc, the corner button and Cancel. */
  onCancel(): void;
  /** Enter in a field, or a button of type `submit`. */
  onSubmit?(): void;
  /** The label of the button that submits, which then stands at the foot beside Cancel. */
  submit?: string;
  isUnready?: boolean;
  focusesSubmit?: boolean;
  /** What else is in the row at the foot. */
  actions?: JSX.Element;
  size?: 'small' | 'medium' | 'large';
  children: JSX.Element;
}

/** A modal dialog round a form. The element with `autofocus`, else the first control, takes the keyboard. */
export function Dialog(props: DialogProps): JSX.Element {
  const titleId = createUniqueId();
  let element!: HTMLDialogElement;
  onMount(() => element.showModal());
  onCleanup(() => element.close());
  return (
    <dialog
      ref={(dialog) => (element = dialog)}
      class={`dialog ${props.size ?? 'small'}`}
      aria-labelledby={titleId}
      onCancel={(event) => {
        if (event.target !== element) return;
        event.preventDefault();
        props.onCancel();
      }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          props.onSubmit?.();
        }}
      >
        <h2 id={titleId}>{props.title}</h2>
        <div class="dialog-body">{props.children}</div>
        <Show when={'actions' in props || 'submit' in props}>
          <div class="dialog-actions">
            {props.actions}
            <Show when={'submit' in props}>
              <button type="submit" class="primary" disabled={props.isUnready} autofocus={props.focusesSubmit}>
                {props.submit}
              </button>
              <button type="button" onClick={() => props.onCancel()}>
                Cancel
              </button>
            </Show>
          </div>
        </Show>
        <button type="button" class="quiet dialog-close" aria-label="Close dialog" onClick={() => props.onCancel()}>
          ×
        </button>
      </form>
    </dialog>
  );
}

export interface Question<T> {
  title: string;
  message: string;
  /** The first is the default. */
  choices: { label: string; value: T; danger?: boolean }[];
  /** The label of the button that gives no answer; `false` for none. */
  cancel?: string | false;
}

export function questionView<T>(question: Question<T>): RenderDialog<T> {
  return (close) => <QuestionDialog question={question} close={close} />;
}

function QuestionDialog<T>(props: { question: Question<T>; close(value?: T): void }): JSX.Element {
  return (
    <Dialog
      title={props.question.title}
      onCancel={() => props.close()}
      actions={
        <>
          <For each={props.question.choices}>
            {(choice, index) => (
              <button
                type="button"
                classList={{ primary: index() === 0 && !choice.danger, danger: choice.danger }}
                autofocus={index() === 0}
                onClick={() => props.close(choice.value)}
              >
                {choice.label}
              </button>
            )}
          </For>
          <Show when={props.question.cancel !== false}>
            <button type="button" onClick={() => props.close()}>
              {props.question.cancel || 'Cancel'}
            </button>
          </Show>
        </>
      }
    >
      <p class="dialog-message">{props.question.message}</p>
    </Dialog>
  );
}

type RenderDialog<T> = (close: (value?: T) => void) => JSX.Element;

export interface DialogStack {
  open<T>(render: RenderDialog<T>): Promise<T | undefined>;
  isOpen(): boolean;
  View(): JSX.Element;
}

/** Dialogs as promises. One may open another, which then lies on top of it. */
export function createDialogStack(): DialogStack {
  const [views, setViews] = createSignal<(() => JSX.Element)[]>([]);
  return {
    open: <T,>(render: RenderDialog<T>) =>
      new Promise<T | undefined>((resolve) => {
        const view = (): JSX.Element =>
          render((value) => {
            setViews((open) => open.filter((other) => other !== view));
            resolve(value);
          });
        setViews((open) => [...open, view]);
      }),
    isOpen: () => views().length > 0,
    View: () => <For each={views()}>{(View) => <View />}</For>,
  };
}
