import { createSignal, For, Show, type JSX } from 'solid-js';
import { createStore, unwrap } from 'solid-js/store';
import { EditError } from '../../../engine/workbook/document/edit-error';
import { useApp } from '../../kit/context';
import { Dialog } from '../../widgets/dialog';
import { Choice, RemoveButton, TextField } from './fields';
import { insertStack } from './layout';
import { nameOfPart, newStep, type Part, type Stack } from './stack';
import { StepRow } from './step-row';
import './stack-up.css';

const UNITS = [
  ['mm', 'mm'],
  ['in', 'inches'],
  ['', 'No unit'],
] as const;

/** `draft` is changed in place, so what was typed outlives a dialog that is closed by mistake. */
export function StackDialog(props: { draft: Stack; explain(): void; close(isInserted?: boolean): void }): JSX.Element {
  const app = useApp();
  const [stack, set] = createStore(props.draft);
  const [problem, setProblem] = createSignal<string>();

  function addPart(kind: Part['kind']): void {
    const id =
      Math.max(
        0,
        ...stack.parts.map((part) => part.id),
        ...stack.steps.flatMap(({ part, hole, pin }) => [part ?? 0, hole ?? 0, pin ?? 0]),
      ) + 1;
    set('parts', stack.parts.length, { id, kind, name: '', size: '' });
  }

  function insert(): void {
    try {
      app.model.perform(insertStack(app.model, unwrap(stack)));
      props.close(true);
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      setProblem(error.message);
    }
  }

  return (
    <Dialog
      title="Insert a stack-up"
      size="large"
      onCancel={() => props.close()}
      onSubmit={insert}
      submit="Insert"
      actions={
        <p class="problem stack-problem" role="alert">
          {problem()}
        </p>
      }
    >
      <div class="stack-up">
        <div class="stack-requirement">
          <label class="field">
            What the loop gives
            <TextField label="What the loop gives" value={stack.name} set={(name) => set({ name })} />
          </label>
          <label class="field">
            Least allowed
            <TextField label="Least allowed" hint="No limit" value={stack.least} set={(least) => set({ least })} />
          </label>
          <label class="field">
            Most allowed
            <TextField label="Most allowed" hint="No limit" value={stack.most} set={(most) => set({ most })} />
          </label>
          <label class="field">
            Unit
            <Choice<string> label="Unit" options={UNITS} value={stack.unit} set={(unit) => set({ unit })} />
          </label>
        </div>
        <h3>Steps</h3>
        <p class="muted">Go from one side of the gap to the other, through the parts.</p>
        <ol class="stack-steps">
          <For each={stack.steps}>
            {(step, i) => (
              <StepRow
                title={`Step ${i() + 1}`}
                step={step}
                parts={stack.parts}
                change={(patch) => set('steps', i(), patch)}
                remove={() => set('steps', (steps) => steps.toSpliced(i(), 1))}
              />
            )}
          </For>
        </ol>
        <button type="button" onClick={() => set('steps', stack.steps.length, newStep(1))}>
          Add a step
        </button>
        <h3>Holes and pins</h3>
        <p class="muted">
          Enter each once, by its diameter or width, for the steps that take its radius, bonus or shift.{' '}
          <button type="button" class="link" onClick={() => props.explain()}>
            Bonus and shift, explained
          </button>
        </p>
        <Show when={stack.parts.length > 0}>
          <ol class="stack-parts">
            <For each={stack.parts}>
              {(part, i) => {
                const title = nameOfPart({ ...part, name: '' });
                return (
                  <li>
                    <span>{part.kind === 'hole' ? 'Hole or slot' : 'Pin or tab'}</span>
                    <TextField
                      label={`${title} name`}
                      hint={title}
                      value={part.name}
                      set={(name) => set('parts', i(), { name })}
                    />
                    <TextField
                      label={`${title} size`}
                      hint="Ø6.6 ±0.1"
                      value={part.size}
                      set={(size) => set('parts', i(), { size })}
                    />
                    <RemoveButton
                      label={`Remove ${title.toLowerCase()}`}
                      remove={() => set('parts', (parts) => parts.toSpliced(i(), 1))}
                    />
                  </li>
                );
              }}
            </For>
          </ol>
        </Show>
        <button type="button" onClick={() => addPart('hole')}>
          Add a hole
        </button>{' '}
        <button type="button" onClick={() => addPart('pin')}>
          Add a pin
        </button>
      </div>
    </Dialog>
  );
}
