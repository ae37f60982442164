import { fillDown, fillRight } from '../../../editing/fill';
import { inGroup, ON_CELLS } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';

export function editFeature({ model }: App): Contribution {
  return {
    commands: inGroup({ menu: 'Edit', group: 'content' }, [
      {
        id: 'edit.fill-down',
        label: 'Fill down',
        shortcut: 'CmdOrCtrl+D',
        changesCells: true,
        run: () => fillDown(model),
      },
      {
        id: 'edit.fill-right',
        label: 'Fill right',
        shortcut: 'CmdOrCtrl+R',
        changesCells: true,
        run: () => fillRight(model),
      },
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
  };
}
