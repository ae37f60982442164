import FolderOpen from 'lucide-solid/icons/folder-open';
import Save from 'lucide-solid/icons/save';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';

export function fileFeature(app: App): Contribution {
  return { commands: () => fileCommands(app) };
}

function fileCommands({ files, host }: App): Command[] {
  const recent = files
    .recent()
    .map(({ id, name }): Command => ({ id: `file.recent.${id}`, label: name, run: () => files.openRecent(id) }));
  const newWindow = { id: 'file.new-window', label: 'Another window', run: () => host.openWindow({}) };
  return [
    ...inGroup({ menu: 'File', group: 'open' }, [
      { id: 'file.new', label: 'New', shortcut: 'CmdOrCtrl+N', run: files.create },
      // Where each workbook gets a window, New does this.
      ...(host.raiseWindowOf ? [] : [newWindow]),
      { id: 'file.open', label: 'Open…', shortcut: 'CmdOrCtrl+O', toolbar: { icon: FolderOpen }, run: files.open },
      ...inGroup({ submenu: 'Open recent' }, recent),
    ]),
    ...inGroup({ menu: 'File', group: 'save' }, [
      { id: 'file.save', label: 'Save', shortcut: 'CmdOrCtrl+S', toolbar: { icon: Save }, run: files.save },
      { id: 'file.save-as', label: 'Save as…', shortcut: 'CmdOrCtrl+Shift+S', run: files.saveAs },
    ]),
  ];
}
