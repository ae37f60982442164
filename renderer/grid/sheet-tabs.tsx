import Plus from 'lucide-solid/icons/plus';
import { createEffect, createMemo, createSignal, Index, on, onMount, Show, type JSX } from 'solid-js';
import { moveSheet, renameSheet } from '../../editing/sheets';
import { contextEntries } from '../kit/command-menus';
import { useApp } from '../kit/context';
import { Menu, type MenuEntry } from '../widgets/menu';
import { keepFocus, moveAlongRow } from '../widgets/roving-focus';
import './sheet-tabs.css';

export function SheetTabs(): JSX.Element {
  const app = useApp();
  const { model, editor } = app;
  const [renaming, setRenaming] = createSignal<number>();
  const [dragged, setDragged] = createSignal<{ from: number; to: number }>();
  const [menu, setMenu] = createSignal<{ x: number; y: number; entries: MenuEntry[] }>();
  let list!: HTMLDivElement;
  // A hidden sheet has a tab while it is shown, as it is after following a link to one of its cells.
  const tabs = createMemo(() => {
    app.revision();
    const all = app.document.data.sheets.map(({ name, hidden }, sheet) => ({ name, hidden, sheet }));
    return all.filter(({ hidden, sheet }) => !hidden || sheet === editor.shownSheet());
  });
  createEffect(
    on(editor.shownSheet, () => list.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }), {
      defer: true,
    }),
  );

  function choose(sheet: number): void {
    if (editor.canPoint()) editor.turnTo(sheet);
    else if (editor.commit()) model.activateSheet(sheet);
  }

  function press(event: PointerEvent & { currentTarget: HTMLElement }, sheet: number): void {
    choose(sheet);
    app.focusSheet();
    if (event.button !== 0 || editor.edit()) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDragged({ from: sheet, to: sheet });
  }

  function drag(event: PointerEvent): void {
    const from = dragged()?.from;
    if (from === undefined) return;
    const passed = [...list.children].filter((tab) => tab.getBoundingClientRect().left <= event.clientX).length;
    setDragged({ from, to: tabs()[Math.max(0, passed - 1)].sheet });
  }

  function drop(): void {
    const move = dragged();
    setDragged(undefined);
    if (move && move.from !== move.to) moveSheet(model, move.from, move.to);
  }

  function openMenu(event: MouseEvent): void {
    event.preventDefault();
    if (editor.commit()) setMenu({ x: event.clientX, y: event.clientY, entries: contextEntries(app.commands, 'tab') });
  }

  function dropSide(sheet: number): string | undefined {
    const move = dragged();
    if (move?.to !== sheet || move.from === sheet) return undefined;
    return move.from < sheet ? 'after' : 'before';
  }

  return (
    <div class="sheet-tabs" data-region>
      <div
        ref={(element) => (list = element)}
        role="tablist"
        aria-label="Sheets"
        onKeyDown={(event) => moveAlongRow(event, '[role=tab]')?.click()}
      >
        <Index each={tabs()}>
          {(tab) => (
            <Show
              when={renaming() !== tab().sheet}
              fallback={<TabName {...tab()} onDone={() => setRenaming(undefined)} />}
            >
              <button
                role="tab"
                aria-selected={tab().sheet === editor.shownSheet()}
                tabindex={tab().sheet === editor.shownSheet() ? 0 : -1}
                data-drop={dropSide(tab().sheet)}
                onMouseDown={keepFocus}
                onPointerDown={(event) => press(event, tab().sheet)}
                onPointerMove={drag}
                onPointerUp={drop}
                onPointerCancel={() => setDragged(undefined)}
                onClick={(event) => event.detail === 0 && choose(tab().sheet)}
                onDblClick={() => !editor.edit() && setRenaming(tab().sheet)}
                onKeyDown={(event) => event.key === 'F2' && setRenaming(tab().sheet)}
                onContextMenu={openMenu}
              >
                {tab().name}
              </button>
            </Show>
          )}
        </Index>
      </div>
      <button
        class="quiet"
        aria-label="New sheet"
        title="New sheet"
        onMouseDown={keepFocus}
        onClick={() => app.commands.run('sheet.add')}
      >
        <Plus size={15} />
      </button>
      <Show when={menu()} keyed>
        {(shown) => <Menu label="Sheet" entries={shown.entries} at={shown} onClose={() => setMenu()} />}
      </Show>
    </div>
  );
}

function TabName(props: { sheet: number; name: string; onDone(): void }): JSX.Element {
  const app = useApp();
  let input!: HTMLInputElement;
  onMount(() => {
    input.focus();
    input.select();
  });
  const keep = (): boolean => app.attempt(() => renameSheet(app.model, props.sheet, input.value));
  return (
    <input
      ref={(element) => (input = element)}
      aria-label="Sheet name"
      value={props.name}
      onBlur={() => {
        keep();
        props.onDone();
      }}
      onKeyDown={(event) => {
        if (event.key === 'Escape') input.value = props.name;
        else if (event.key !== 'Enter' || event.isComposing) return;
        event.preventDefault();
        if (keep()) app.focusSheet();
      }}
    />
  );
}
