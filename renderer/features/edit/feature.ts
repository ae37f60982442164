import Redo from 'lucide-solid/icons/redo-2';
import Undo from 'lucide-solid/icons/undo-2';
import { fillDown, fillRight } from '../../../editing/fill';
import { copyFromMenu, pasteFromMenu } from '../../grid/clipboard';
import { inGroup, type Command, type ContextTarget } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';

const ON_CELLS: ContextTarget[] = ['cell', 'row', 'column'];

export function editFeature(app: App): Contribution {
  return { commands: editCommands(app) };
}

function editCommands(app: App): Command[] {
  const { model, document } = app;
  const whenThereIs = (step: 'undoLabel' | 'redoLabel') => (): boolean => {
    app.revision();
    return document[step] !== undefined;
  };
  return [
    ...inGroup({ menu: 'Edit', group: 'history', sheetOnly: true }, [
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
    ...inGroup({ menu: 'Edit', group: 'clipboard', context: ON_CELLS, viaClipboard: true }, [
      { id: 'edit.cut', label: 'Cut', shortcut: 'CmdOrCtrl+X', run: () => copyFromMenu(app, true) },
      { id: 'edit.copy', label: 'Copy', shortcut: 'CmdOrCtrl+C', run: () => copyFromMenu(app, false) },
      { id: 'edit.paste', label: 'Paste', shortcut: 'CmdOrCtrl+V', run: () => pasteFromMenu(app) },
    ]),
    ...inGroup({ menu: 'Edit', group: 'clipboard', submenu: 'Paste special', context: ON_CELLS }, [
      { id: 'edit.paste-entries', label: 'Entries only', run: () => pasteFromMenu(app, 'entries') },
      { id: 'edit.paste-formats', label: 'Formats only', run: () => pasteFromMenu(app, 'formats') },
    ]),
    ...inGroup({ menu: 'Edit', group: 'content' }, [
      { id: 'edit.fill-down', label: 'Fill down', shortcut: 'CmdOrCtrl+D', run: () => fillDown(model) },
      { id: 'edit.fill-right', label: 'Fill right', shortcut: 'CmdOrCtrl+R', run: () => fillRight(model) },
      {
        id: 'edit.clear',
        label: 'Clear entries',
        shortcut: 'Delete',
        sheetOnly: true,
        context: ON_CELLS,
        run: () => model.clear(),
      },
      { id: 'edit.clear-formats', label: 'Clear formats', run: () => model.clear('formats') },
      { id: 'edit.clear-all', label: 'Clear all', run: () => model.clear('all') },
      {
        id: 'edit.select-all',
        label: 'Select all',
        shortcut: 'CmdOrCtrl+A',
        sheetOnly: true,
        run: () => model.selectAll(),
      },
    ]),
  ];
}
