import type { KeyboardEvent, MenuItemConstructorOptions } from 'electron';
import { NATIVE_ROLES, type NativeMenuItem } from '../../host/host';

type Item = MenuItemConstructorOptions;

/** An ampersand would mark the next letter as a mnemonic. */
const literal = (label: string): string => label.replaceAll('&', '&&');

/**
 * Shortcuts are the page's. Windows and Linux only show them, but macOS offers the menu each key that the page has let
 * pass. Electron calls anything but a click an accelerator, so only Cmd tells such a key from Enter on an open menu.
 */
const isPassedKey = (event: KeyboardEvent): boolean => event.triggeredByAccelerator === true && event.metaKey === true;

function itemOf(item: NativeMenuItem, run: (id: string) => void, isMac: boolean): Item {
  if (item === 'separator') return { type: 'separator' };
  if ('submenu' in item)
    return { label: literal(item.label), submenu: item.submenu.map((each) => itemOf(each, run, isMac)) };
  const { id, label, enabled, checked } = item;
  // Delete in a text box would otherwise clear the selected cells.
  const accelerator = isMac && !item.accelerator?.startsWith('CmdOrCtrl') ? undefined : item.accelerator;
  const shown = { id, label: literal(label), accelerator, registerAccelerator: false, enabled };
  const role = NATIVE_ROLES.find((each) => each === item.role);
  if (role) return { ...shown, role };
  return {
    ...shown,
    ...(checked !== undefined && { type: 'checkbox', checked }),
    click(chosen, _window, event) {
      // Electron has flipped the tick. Whether it changes is for the page to say.
      if (checked !== undefined) chosen.checked = checked;
      if (!(isMac && isPassedKey(event))) run(id);
    },
  };
}

/** Alt and a letter opens each menu: the first letter of its name that no earlier one has taken. */
function withMnemonics(menus: readonly Item[]): Item[] {
  const taken = new Set<string>();
  return menus.map(({ label = '', ...menu }) => {
    const letter = label.split('').find((each) => !taken.has(each.toLowerCase())) ?? '';
    taken.add(letter.toLowerCase());
    return { ...menu, label: label.replace(letter, `&${letter}`) };
  });
}

/** Until the page has given its own, so that a window can be closed from the keyboard whatever its state. */
export const BARE_MENUS: NativeMenuItem[] = [{ label: 'File', submenu: [] }];

/** The page's menus, with what each system expects beside them. */
export function menuTemplate(menus: readonly NativeMenuItem[], run: (id: string) => void, isMac: boolean): Item[] {
  const [first, ...others] = menus.map((menu) => itemOf(menu, run, isMac));
  const leaving: Item[] = isMac ? [{ role: 'close' }] : [{ role: 'close' }, { role: 'quit' }];
  const items = Array.isArray(first.submenu) ? first.submenu : [];
  const file: Item = { ...first, submenu: [...items, { type: 'separator' }, ...leaving] };
  return isMac
    ? [{ role: 'appMenu' }, file, ...others.slice(0, -1), { role: 'windowMenu' }, ...others.slice(-1)]
    : withMnemonics([file, ...others]);
}
