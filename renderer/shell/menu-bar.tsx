import { createSignal, For, Show, type JSX } from 'solid-js';
import { menuEntries } from '../kit/command-menus';
import { MENU_NAMES, type MenuName } from '../kit/commands';
import { useApp } from '../kit/context';
import { Menu } from '../widgets/menu';
import { keepFocus, moveAlongRow } from '../widgets/roving-focus';

export function MenuBar(): JSX.Element {
  const app = useApp();
  const names = (): MenuName[] => MENU_NAMES.filter((name) => app.commands.all().some(({ menu }) => menu === name));
  const buttons = new Map<MenuName, HTMLElement>();
  const [open, setOpen] = createSignal<MenuName>();

  function show(name: MenuName | undefined): void {
    // A menu hands the keyboard back to where it found it, which should be the sheet that its commands act on.
    app.focusSheet();
    setOpen(name);
  }

  return (
    <>
      <div
        class="menu-bar"
        data-region
        role="menubar"
        aria-label="Menus"
        onKeyDown={(event) => moveAlongRow(event, 'button')}
      >
        <For each={names()}>
          {(name, index) => (
            <button
              ref={(button) => buttons.set(name, button)}
              class="quiet"
              role="menuitem"
              tabindex={index() === 0 ? 0 : -1}
              aria-haspopup="menu"
              aria-expanded={open() === name}
              onMouseDown={keepFocus}
              onClick={() => show(open() === name ? undefined : name)}
              onKeyDown={(event) => event.key === 'ArrowDown' && show(name)}
              onPointerEnter={() => open() && open() !== name && show(name)}
            >
              {name}
            </button>
          )}
        </For>
      </div>
      <Show when={open()} keyed>
        {(name) => {
          const box = buttons.get(name)?.getBoundingClientRect() ?? new DOMRect();
          const entries = menuEntries(app.commands, name);
          return (
            <Menu
              label={name}
              entries={entries}
              at={{ x: box.left, y: box.bottom + 1 }}
              onClose={() => setOpen()}
              onSideways={(step) => show(names().at((names().indexOf(name) + step) % names().length))}
            />
          );
        }}
      </Show>
    </>
  );
}
