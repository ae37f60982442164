import type { EditingModel } from '../../editing/editing-model';
import type { EntryEditor } from '../editor/entry-editor';
import { ARROWS } from '../editor/entry-keys';
import type { Surface } from './surface';

interface Sheet {
  model: EditingModel;
  editor: EntryEditor;
  surface: Surface;
}

/** The keys that move about the sheet between edits. False for any other key, such as one that starts an entry. */
export function handleSheetKey(event: KeyboardEvent, { model, editor, surface }: Sheet): boolean {
  if (event.altKey || event.isComposing) return false;
  const { key, shiftKey: extend } = event;
  const jump = event.ctrlKey || event.metaKey;
  const direction = ARROWS.get(key);
  if (direction) model.move(direction, { extend, jump });
  else if (key === 'Tab' && !jump) model.tab(extend);
  else if (key === 'Enter') model.enter(extend);
  else if (key === 'Home') model.home({ extend, jump });
  else if (key === 'End') model.end({ extend, jump });
  else if (key === 'PageDown' || key === 'PageUp') {
    const sign = key === 'PageDown' ? 1 : -1;
    model.move(sign > 0 ? 'down' : 'up', { extend, count: surface.page(sign, model.activeCell.row) });
  } else if (key === ' ' && jump && extend) model.selectAll();
  else if (key === ' ' && (jump || extend)) model.selectWhole(jump ? 'columns' : 'rows');
  else if (key === 'Escape') model.cancelCopy();
  else if (key === 'F2') editor.open('edit');
  else if (key === 'Backspace' && jump) surface.reveal(model.activeCell);
  else if (key === 'Backspace') editor.open('enter', '');
  else return false;
  return true;
}
