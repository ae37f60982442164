import {
  acceptCompletion,
  closeCompletion,
  moveCompletionSelection,
  selectedCompletionIndex,
} from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import { batch } from 'solid-js';
import type { EditingModel } from '../../editing/editing-model';
import type { Direction } from '../../editing/selection';
import type { EntryEditor } from './entry-editor';

export const ARROWS: ReadonlyMap<string, Direction> = new Map([
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
  ['ArrowLeft', 'left'],
  ['ArrowRight', 'right'],
]);

/** The keys that mean more in an open entry than in a plain text box. False for all others. */
export function handleEntryKey(
  event: KeyboardEvent,
  view: EditorView,
  editor: EntryEditor,
  model: EditingModel,
): boolean {
  if (event.isComposing) return false;
  if (handleCompletionKey(event, view)) return true;
  const { key, shiftKey: extend } = event;
  const jump = event.ctrlKey || event.metaKey;
  const direction = editor.edit()?.mode === 'enter' && !event.altKey ? ARROWS.get(key) : undefined;
  const leave = (move: () => void): void => void batch(() => editor.commit() && move());

  if (key === 'Enter' && event.altKey) editor.insert('\n');
  else if (key === 'Enter' && jump) editor.commit({ toSelection: true });
  else if (key === 'Enter') leave(() => model.enter(extend));
  else if (key === 'Tab') leave(() => model.tab(extend));
  else if (key === 'Escape') editor.cancel();
  else if (key === 'F2') editor.toggleMode();
  else if (key === 'F4') editor.cycleAnchors();
  else if (direction && editor.canPoint()) editor.pointTowards(direction, { extend, jump });
  else if (direction) leave(() => model.move(direction, { extend, jump }));
  else return false;
  return true;
}

/** Tab takes the marked completion. So does Enter once the mark has been moved; until then it ends the entry. */
function handleCompletionKey({ key, shiftKey }: KeyboardEvent, view: EditorView): boolean {
  const marked = selectedCompletionIndex(view.state);
  if (marked === null || shiftKey) return false;
  if (key === 'ArrowDown' || key === 'ArrowUp') return moveCompletionSelection(key === 'ArrowDown')(view);
  if (key === 'Tab' || (key === 'Enter' && marked > 0)) return acceptCompletion(view);
  return key === 'Escape' && closeCompletion(view);
}
