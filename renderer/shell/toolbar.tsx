import ChevronDown from 'lucide-solid/icons/chevron-down';
import { createMemo, createSignal, Index, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { commandItem, groupsOf } from '../kit/command-menus';
import { isEnabled, shortcutsOf } from '../kit/command-registry';
import type { Command } from '../kit/commands';
import { useApp } from '../kit/context';
import { Menu, type MenuEntry } from '../widgets/menu';
import { keepFocus, moveAlongRow } from '../widgets/roving-focus';
import { shortcutLabel } from '../widgets/shortcuts';

export function Toolbar(): JSX.Element {
  const { commands } = useApp();
  const groups = createMemo(() =>
    groupsOf(
      commands.all().filter((command) => command.toolbar),
      (command) => command.group ?? command.menu,
    ),
  );
  return (
    <div
      class="toolbar"
      data-region
      role="toolbar"
      aria-label="Tools"
      onKeyDown={(event) => moveAlongRow(event, 'button')}
    >
      <Index each={groups()}>
        {(group, groupIndex) => (
          <div class="toolbar-group">
            <Index each={group()}>
              {(command, index) => <ToolButton command={command()} isTabStop={groupIndex === 0 && index === 0} />}
            </Index>
          </div>
        )}
      </Index>
    </div>
  );
}

function ToolButton(props: { command: Command; isTabStop: boolean }): JSX.Element {
  const app = useApp();
  const [menu, setMenu] = createSignal<{ x: number; y: number; entries: MenuEntry[] }>();
  const label = (): string => props.command.submenu ?? props.command.label;
  const opensMenu = (): boolean => props.command.submenu !== undefined;

  function title(): string {
    const shortcut = shortcutsOf(props.command).at(0);
    return shortcut && !opensMenu() ? `${label()} (${shortcutLabel(shortcut)})` : label();
  }

  function press(button: HTMLElement): void {
    if (!opensMenu()) return app.commands.run(props.command.id);
    const { left, bottom } = button.getBoundingClientRect();
    const members = app.commands.all().filter((command) => command.submenu === props.command.submenu);
    app.focusSheet();
    const entries = members.map((command) => commandItem(app.commands, command));
    setMenu(menu() ? undefined : { x: left, y: bottom + 2, entries });
  }

  return (
    <>
      <button
        class="quiet"
        tabindex={props.isTabStop ? 0 : -1}
        title={title()}
        aria-label={props.command.toolbar?.text ? undefined : label()}
        aria-disabled={!opensMenu() && !isEnabled(props.command)}
        aria-pressed={opensMenu() ? undefined : props.command.checked?.()}
        aria-haspopup={opensMenu() ? 'menu' : undefined}
        aria-expanded={opensMenu() ? menu() !== undefined : undefined}
        onMouseDown={keepFocus}
        onClick={(event) => press(event.currentTarget)}
      >
        <Dynamic component={props.command.toolbar?.icon} size={16} />
        {props.command.toolbar?.text}
        <Show when={opensMenu()}>
          <ChevronDown size={11} class="toolbar-chevron" />
        </Show>
      </button>
      <Show when={menu()} keyed>
        {(shown) => <Menu label={label()} entries={shown.entries} at={shown} onClose={() => setMenu()} />}
      </Show>
    </>
  );
}
