import { createEffect, createMemo, createSignal, onCleanup, type Accessor } from 'solid-js';
import type { NativeMenuItem, NativeRole } from '../../host/host';
import { isSameData } from '../engine/same-data';
import { layOutMenu } from '../kit/command-menus';
import { isEnabled, shortcutsOf } from '../kit/command-registry';
import { MENU_NAMES, type Command } from '../kit/commands';
import type { App } from '../kit/context';
import { IS_MAC } from '../widgets/shortcuts';

const CLIPBOARD_ROLES: Partial<Record<string, NativeRole>> = {
  'edit.cut': 'cut',
  'edit.copy': 'copy',
  'edit.paste': 'paste',
};
/** On macOS a plain text box gets these keys from the menu alone, and only while their items are enabled. */
const TEXT_ROLES: Partial<Record<string, NativeRole>> = {
  'edit.undo': 'undo',
  'edit.redo': 'redo',
  'edit.select-all': 'selectAll',
};
const PLAIN_TEXT_BOX = 'textarea, input:not([type=checkbox], [type=radio], [type=range])';

function itemOf(command: Command, isInTextBox: boolean): NativeMenuItem {
  const { id, label } = command;
  const role = CLIPBOARD_ROLES[id] ?? (isInTextBox ? TEXT_ROLES[id] : undefined);
  return {
    id,
    label,
    role,
    accelerator: IS_MAC && id === 'edit.redo' ? 'CmdOrCtrl+Shift+Z' : shortcutsOf(command).at(0),
    enabled: role !== undefined || (isEnabled(command) && !(isInTextBox && command.changesCells)),
    checked: command.checked?.(),
  };
}

function followTextFocus(): Accessor<boolean> {
  const [isInTextBox, setInTextBox] = createSignal(false);
  const look = (): void => void setInTextBox(document.activeElement?.matches(PLAIN_TEXT_BOX) === true);
  for (const type of ['focusin', 'focusout']) {
    addEventListener(type, look);
    onCleanup(() => removeEventListener(type, look));
  }
  return isInTextBox;
}

function menusOf(commands: readonly Command[], isInTextBox: boolean): NativeMenuItem[] {
  const item = (command: Command): NativeMenuItem => itemOf(command, isInTextBox);
  return MENU_NAMES.map((label) => ({
    label,
    submenu: layOutMenu(commands.filter(({ menu }) => menu === label)).map((entry): NativeMenuItem => {
      if (entry === 'separator') return entry;
      return 'commands' in entry ? { label: entry.label, submenu: entry.commands.map(item) } : item(entry);
    }),
  }));
}

/** Keeps the host's own menus in step with the commands. Returns whether it has any. */
export function followNativeMenus({ host: { nativeMenus }, commands }: App): boolean {
  if (!nativeMenus) return false;
  const isInTextBox = followTextFocus();
  const menus = createMemo(() => menusOf(commands.all(), isInTextBox()), undefined, {
    equals: isSameData,
  });
  createEffect(() => nativeMenus.show(menus()));
  nativeMenus.onCommand((id) => commands.run(id));
  return true;
}
