import type { MenuEntry, MenuItem } from '../widgets/menu';
import { shortcutLabel } from '../widgets/shortcuts';
import { isEnabled, shortcutsOf } from './command-registry';
import type { Command, CommandRegistry, ContextTarget, MenuName } from './commands';

/** Splits by `key`, keeping the order in which keys first appear. */
export function groupsOf<T>(items: readonly T[], key: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) groups.set(key(item), [...(groups.get(key(item)) ?? []), item]);
  return [...groups.values()];
}

export interface Submenu {
  label: string;
  commands: Command[];
}

/** Commands in the order of a menu: by group, with lines between, and those of a submenu gathered. */
export function layOutMenu(commands: readonly Command[]): (Command | Submenu | 'separator')[] {
  return groupsOf(commands, (command) => command.group).flatMap((group, index) => [
    ...(index > 0 ? ['separator' as const] : []),
    ...groupsOf(group, (command) => command.submenu ?? command).map((members) =>
      members[0].submenu === undefined ? members[0] : { label: members[0].submenu, commands: members },
    ),
  ]);
}

export function commandItem(registry: CommandRegistry, command: Command): MenuItem {
  const shortcut = shortcutsOf(command).at(0);
  return {
    label: command.label,
    shortcut: shortcut && shortcutLabel(shortcut),
    swatch: command.swatch,
    disabled: !isEnabled(command),
    checked: command.checked?.(),
    run: () => registry.run(command.id),
  };
}

function entriesOf(registry: CommandRegistry, commands: readonly Command[]): MenuEntry[] {
  return layOutMenu(commands).map((entry) => {
    if (entry === 'separator') return entry;
    if (!('commands' in entry)) return commandItem(registry, entry);
    const items = entry.commands.map((command) => commandItem(registry, command));
    return { label: entry.label, items, disabled: items.every((item) => item.disabled) };
  });
}

export function menuEntries(registry: CommandRegistry, menu: MenuName): MenuEntry[] {
  return entriesOf(
    registry,
    registry.all().filter((command) => command.menu === menu),
  );
}

export function contextEntries(registry: CommandRegistry, target: ContextTarget): MenuEntry[] {
  const commands = registry.all().filter((command) => command.context?.includes(target));
  // A tab's menu is about its sheet already, so it needs no submenu to say so.
  return entriesOf(
    registry,
    target === 'tab' ? commands.map((command) => ({ ...command, submenu: undefined })) : commands,
  );
}
