import Tag from 'lucide-solid/icons/tag';
import { nameFromLabels } from '../../../editing/names';
import { listed } from '../../../engine/formats/summary/listed';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { NameManager } from './name-manager';

const MOST_LISTED = 8;

export function namesFeature(app: App): Contribution {
  return { commands: nameCommands(app) };
}

function nameCommands(app: App): Command[] {
  function fromLabels(): void {
    const names = nameFromLabels(app.model);
    app.notify(names.length > 0 ? `Named ${listed(names, MOST_LISTED)}.` : 'These cells have those names already.');
  }
  return [
    ...inGroup({ menu: 'Insert', group: 'about' }, [
      {
        id: 'names.from-labels',
        label: 'Name from the label on the left',
        shortcut: 'CmdOrCtrl+Shift+F3',
        changesCells: true,
        context: ['cell', 'column'],
        toolbar: { icon: Tag },
        run: fromLabels,
      },
      {
        id: 'names.manage',
        label: 'Names…',
        shortcut: 'CmdOrCtrl+F3',
        run: () => app.openDialog((close) => <NameManager close={close} />),
      },
    ]),
    {
      id: 'edit.go-to',
      label: 'Go to…',
      menu: 'Edit',
      group: 'find',
      shortcut: ['CmdOrCtrl+G', 'F5'],
      run: () => document.querySelector<HTMLElement>('.name-box')?.focus(),
    },
  ];
}
