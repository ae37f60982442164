import Redo from 'lucide-solid/icons/redo-2';
import Undo from 'lucide-solid/icons/undo-2';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';

export function historyFeature({ model, document, revision }: App): Contribution {
  const whenThereIs = (step: 'undoLabel' | 'redoLabel') => (): boolean => {
    revision();
    return document[step] !== undefined;
  };
  return {
    commands: inGroup({ menu: 'Edit', group: 'history', sheetOnly: true }, [
      {
        id: 'edit.undo',
        label: 'Undo',
        shortcut: 'CmdOrCtrl+Z',
        toolbar: { icon: Undo },
        enabled: whenThereIs('undoLabel'),
        run: () => model.undo(),
      },
      {
        id: 'edit.redo',
        label: 'Redo',
        shortcut: ['CmdOrCtrl+Y', 'CmdOrCtrl+Shift+Z'],
        toolbar: { icon: Redo },
        enabled: whenThereIs('redoLabel'),
        run: () => model.redo(),
      },
    ]),
  };
}
