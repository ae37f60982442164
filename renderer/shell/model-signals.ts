import { createMemo, createSignal, onCleanup, type Accessor } from 'solid-js';
import type { EditingModel } from '../../editing/editing-model';
import { isSameData } from '../engine/same-data';
import type { App } from '../kit/context';

/** The editing model, which knows nothing of Solid, as signals. */
export function followModel(model: EditingModel): Pick<App, 'revision' | 'selection' | 'activeCell' | 'selectedRange'> {
  // One signal feeds them all, so that nothing sees a new document with a selection on a sheet that has gone.
  const [current, announce] = createSignal(model, { equals: false });
  onCleanup(model.subscribe(() => announce(model)));
  return {
    revision: createMemo(() => current().document.version),
    selection: createMemo(() => current().selection),
    activeCell: memoByValue(() => current().activeCell),
    selectedRange: memoByValue(() => ({ sheet: current().sheet, ...current().selection.area })),
  };
}

function memoByValue<T>(compute: () => T): Accessor<T> {
  return createMemo(compute, undefined, { equals: isSameData });
}
