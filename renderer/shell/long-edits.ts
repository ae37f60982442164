import { onCleanup } from 'solid-js';
import { Gradual } from '../../editing/gradual';
import type { Work } from '../../engine/solver/work';
import type { WorkbookDocument } from '../../engine/workbook/document/document';

/** Well within the time for which the engine stands back. */
const REMINDER_MS = 100;

interface Listeners {
  /** Called at the start, and often until the end. */
  onBusy(this: void): void;
  onError(this: void, error: unknown): void;
}

interface LongEdits {
  start(this: void, work: Work<unknown>): void;
  /** To be called before acting on what the workbook holds, since that is about to change. */
  finish(this: void): void;
}

/** These keys read nothing from the workbook, so an entry can be typed into a row that is still being inserted. */
function isTyping({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (['Shift', 'Control', 'Alt', 'Meta'].includes(key)) return true;
  return key.length === 1 && !ctrlKey && !metaKey && !altKey;
}

/** Runs a long edit in slices while the user only looks, scrolls or types. Any other action sees it done. */
export function paceLongEdits(workbook: WorkbookDocument, { onBusy, onError }: Listeners): LongEdits {
  let underWay: Gradual<unknown> | undefined;
  const finish = (): void => underWay?.finish();

  const listeners = new AbortController();
  onCleanup(() => listeners.abort());
  const options = { capture: true, signal: listeners.signal };
  addEventListener('pointerdown', finish, options);
  addEventListener('keydown', (event) => isTyping(event) || finish(), options);

  function start(work: Work<unknown>): void {
    onBusy();
    const reminders = setInterval(onBusy, REMINDER_MS);
    const edit = (underWay = new Gradual(work, workbook));
    document.body.classList.add('working');
    void edit.result.catch(onError).then(() => {
      clearInterval(reminders);
      if (underWay === edit) document.body.classList.remove('working');
    });
  }
  return { start, finish };
}
