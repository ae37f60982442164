import { createSignal, For, onCleanup, onMount, Show, type JSX } from 'solid-js';
import './menu.css';

export interface MenuItem {
  label: string;
  /** As shown, such as `Ctrl+S`. */
  shortcut?: string;
  disabled?: boolean;
  checked?: boolean;
  /** A colour to show before the label. */
  swatch?: string;
  run?(): void;
  items?: MenuEntry[];
}

export type MenuEntry = MenuItem | 'separator';

interface MenuProps {
  label: string;
  entries: MenuEntry[];
  /** The top left corner in the window. The menu moves as far as it must to fit. */
  at: { x: number; y: number };
  onClose(): void;
  /** The left and right arrows, where they open no submenu. */
  onSideways?(step: -1 | 1): void;
}

/** A pop-up menu. It takes the keyboard, and gives it back to where it was before any item runs. */
export function Menu(props: MenuProps): JSX.Element {
  const opener = document.activeElement;
  let root!: HTMLDivElement;
  const close = (): void => {
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    props.onClose();
  };
  const closeIfOutside = (event: PointerEvent): void => {
    // A button that opens menus decides for itself, or it would close this one and open it again.
    const target = event.target as Element;
    if (!root.contains(target) && !target.closest('[aria-haspopup][aria-expanded="true"]')) close();
  };
  addEventListener('pointerdown', closeIfOutside, true);
  addEventListener('resize', close);
  onCleanup(() => {
    removeEventListener('pointerdown', closeIfOutside, true);
    removeEventListener('resize', close);
  });
  return (
    <div ref={(element) => (root = element)} onContextMenu={(event) => event.preventDefault()}>
      <MenuList {...props} takeFocus onClose={close} onBack={close} />
    </div>
  );
}

interface MenuListProps extends MenuProps {
  takeFocus: boolean;
  /** Of a submenu: where its right edge goes if there is no room on the right. */
  flipTo?: number;
  onBack(): void;
}

function MenuList(props: MenuListProps): JSX.Element {
  const [open, setOpen] = createSignal<{ item: MenuItem; row: HTMLElement; takeFocus: boolean }>();
  let list!: HTMLDivElement;
  const rows = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>(':scope > :not([aria-disabled], hr)')];

  onMount(() => {
    const { width, height } = list.getBoundingClientRect();
    const x = props.at.x + width <= innerWidth ? props.at.x : (props.flipTo ?? innerWidth - 4) - width;
    list.style.left = `${Math.max(0, x)}px`;
    list.style.top = `${Math.max(0, Math.min(props.at.y, innerHeight - height - 4))}px`;
    if (props.takeFocus) (rows()[0] ?? list).focus();
  });

  function choose(item: MenuItem, row: HTMLElement): void {
    if (item.disabled) return;
    if (item.items) return void setOpen({ item, row, takeFocus: true });
    props.onClose();
    item.run?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const all = rows();
    const row = event.target as HTMLElement;
    const index = all.indexOf(row);
    const { key } = event;
    if (key === 'ArrowDown') all[(index + 1) % all.length]?.focus();
    else if (key === 'ArrowUp') all.at(Math.max(index, 0) - 1)?.focus();
    else if (key === 'Home' || key === 'End') all.at(key === 'Home' ? 0 : -1)?.focus();
    else if (key === 'Enter' || key === ' ' || (key === 'ArrowRight' && row.ariaHasPopup)) row.click();
    else if (key === 'Escape' || (key === 'ArrowLeft' && props.flipTo !== undefined)) props.onBack();
    else if (key === 'ArrowLeft' || key === 'ArrowRight') props.onSideways?.(key === 'ArrowLeft' ? -1 : 1);
    else if (key === 'Tab') props.onClose();
    else if (key.length === 1) {
      const onward = [...all.slice(index + 1), ...all.slice(0, index + 1)];
      onward.find((other) => other.textContent.toLowerCase().startsWith(key.toLowerCase()))?.focus();
    }
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <div
        ref={(element) => (list = element)}
        class="menu"
        role="menu"
        aria-label={props.label}
        tabindex="-1"
        on:keydown={onKeyDown}
      >
        <For each={props.entries}>
          {(item) =>
            item === 'separator' ? (
              <hr />
            ) : (
              <div
                role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
                tabindex="-1"
                aria-checked={item.checked}
                aria-disabled={item.disabled || undefined}
                aria-haspopup={item.items && 'menu'}
                aria-expanded={item.items && open()?.item === item}
                onClick={(event) => choose(item, event.currentTarget)}
                onPointerMove={({ currentTarget: row }) => {
                  if (item.disabled || open()?.item === item) return;
                  row.focus();
                  setOpen(item.items && { item, row, takeFocus: false });
                }}
              >
                <Show when={item.swatch}>
                  <span class="menu-swatch" style={{ background: item.swatch }} />
                </Show>
                <span class="menu-label">{item.label}</span>
                <Show when={item.shortcut}>
                  <span class="menu-shortcut" aria-hidden="true">
                    {item.shortcut}
                  </span>
                </Show>
              </div>
            )
          }
        </For>
      </div>
      <Show when={open()} keyed>
        {({ item, row, takeFocus }) => {
          const box = row.getBoundingClientRect();
          return (
            <MenuList
              label={item.label}
              entries={item.items ?? []}
              at={{ x: box.right + 2, y: box.top - 5 }}
              flipTo={box.left - 2}
              takeFocus={takeFocus}
              onClose={() => props.onClose()}
              onSideways={(step) => props.onSideways?.(step)}
              onBack={() => {
                row.focus();
                setOpen();
              }}
            />
          );
        }}
      </Show>
    </>
  );
}
