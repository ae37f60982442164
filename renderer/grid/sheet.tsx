import { batch, createEffect, createSignal, on, onCleanup, onMount, Show, type JSX } from 'solid-js';
import type { Area, Position } from '../../editing/area';
import type { Selection } from '../../editing/selection';
import { formatAddress } from '../../engine/language/address';
import type { Change } from '../../engine/workbook/document/change';
import { isSameData } from '../engine/same-data';
import { contextEntries } from '../kit/command-menus';
import { useApp } from '../kit/context';
import { selectedFloating, selectFloating } from '../kit/over-sheet';
import { Menu, type MenuEntry } from '../widgets/menu';
import { ConditionalStyles } from './conditional-styles';
import { choicesOffered } from './drop-down';
import { CellEditor } from './entry/cell-editor';
import { FloatingLayer } from './floating/layer';
import type { Geometry } from './geometry';
import { handleSheetKey } from './sheet-keys';
import { SheetMouse } from './sheet-mouse';
import { sceneOf } from './sheet-scene';
import { Surface } from './surface';
import { zoomByWheel, zoomPercent } from './zoom';
import './grid.css';

const leavesLinesAlone = ({ kind }: Change): boolean => kind === 'entry' || kind === 'style';
const isFloating = ({ target }: Event): boolean => (target as Element).closest('.floating') !== null;

/** The grid, with what floats over it: the cell editor, a note and the context menu. */
export function Sheet(): JSX.Element {
  const app = useApp();
  const { model, engine, editor } = app;
  const [activeBox, setActiveBox] = createSignal<DOMRect | undefined>(undefined, { equals: isSameData });
  const [note, setNote] = createSignal<{ text: string; box: DOMRect }>();
  const [spoken, setSpoken] = createSignal('');
  const [menu, setMenu] = createSignal<{ label: string; x: number; y: number; entries: MenuEntry[] }>();
  const [geometry, setGeometry] = createSignal<Geometry>();
  const [scrolled, setScrolled] = createSignal({ row: false, col: false }, { equals: isSameData });
  const [isVeiled, setVeiled] = createSignal(false);
  const conditional = new ConditionalStyles(app, () => surface.invalidate());
  let root!: HTMLDivElement;
  let container!: HTMLDivElement;
  let surface: Surface;
  let mouse: SheetMouse | undefined;
  let hovered: Position | undefined;

  function onPainted(areas: Area[], painted: Geometry): void {
    const { sheet } = painted;
    void conditional.follow(sheet, areas);
    engine.setViewport(areas.map((area) => ({ ...area, sheet })));
    if (surface.isBusy) engine.standBack();
    // All is measured before anything moves, so the page is laid out once.
    batch(() => {
      const { scrollTop, scrollLeft } = surface.grid.viewport;
      setGeometry(painted);
      setActiveBox(sheet === model.sheet ? surface.boxOf(model.activeCell) : undefined);
      setScrolled({ row: scrollTop > 0, col: scrollLeft > 0 });
      setVeiled((was) => engine.isStale() || surface.backlog === 'outdated' || (was && surface.backlog === 'waiting'));
      showNote();
    });
    const address = formatAddress(model.activeCell.row, model.activeCell.col);
    const shown = container.querySelector<HTMLElement>(`[data-cell="${address}"] .result`);
    setSpoken(
      [address, shown?.title || shown?.textContent, model.sheetData.notes?.[address]].filter(Boolean).join(', '),
    );
  }

  /** That of the cell under the mouse, else that of the active cell. */
  function showNote(): void {
    const noteAt = (at?: Position): string | undefined => at && model.sheetData.notes?.[formatAddress(at.row, at.col)];
    const at = hovered && noteAt(hovered) ? hovered : model.activeCell;
    const text = editor.edit() ? undefined : noteAt(at);
    const box = text === undefined ? undefined : surface.boxOf(at);
    const frame = root.getBoundingClientRect();
    setNote(text && box && box.top > frame.top && box.bottom < frame.bottom ? { text, box } : undefined);
  }

  function hover(event: MouseEvent): void {
    if (!model.sheetData.notes) return;
    const at = event.type === 'mouseleave' ? undefined : surface.positionAt(event.clientX, event.clientY);
    hovered = at && at.row >= 0 && at.col >= 0 ? at : undefined;
    showNote();
  }

  function follow(selection: Selection, before: Selection | undefined): void {
    if (mouse?.isDragging) return;
    const { anchor, focus, active, spans } = selection;
    const isExtended = anchor === before?.anchor && focus !== before.focus;
    const { row, col } = isExtended ? focus : active;
    surface.reveal({ row: spans.includes('row') ? undefined : row, col: spans.includes('col') ? undefined : col });
  }

  function openMenu(event: MouseEvent): void {
    const byKey = root.querySelector('.cell-editor')?.contains(event.target as Node);
    if (byKey && editor.edit()) return;
    event.preventDefault();
    const at = byKey ? model.activeCell : surface.positionAt(event.clientX, event.clientY);
    if (!at || !mouse || !editor.commit()) return;
    editor.focus();
    const entries = contextEntries(app.commands, mouse.prepareContextMenu(at));
    const box = byKey ? activeBox() : undefined;
    setMenu({ label: 'Cells', x: box?.left ?? event.clientX, y: box?.bottom ?? event.clientY, entries });
  }

  async function offerChoices(): Promise<void> {
    const entries = await choicesOffered(app);
    const box = activeBox();
    if (entries && box) setMenu({ label: 'Choices', x: box.left, y: box.bottom, entries });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || editor.edit() || isFloating(event)) return;
    if (event.altKey && event.key === 'ArrowDown') {
      event.preventDefault();
      void offerChoices();
    }
    if (handleSheetKey(event, { model, editor, surface })) event.preventDefault();
  }

  onMount(() => {
    surface = new Surface(container, {
      scene: () => sceneOf(app, conditional, mouse?.filling),
      usedArea: () => model.usedAreaBound(),
      isDragging: () => mouse?.isDragging === true,
      onPainted,
    });
    mouse = new SheetMouse(app, surface);
    onCleanup(() => surface.destroy());
    onCleanup(engine.onResults(() => surface.invalidate()));
    onCleanup(model.subscribe(() => surface.invalidate()));
    const resizes = new ResizeObserver(() => surface.invalidate());
    resizes.observe(root);
    onCleanup(() => resizes.disconnect());

    onCleanup(
      app.document.subscribe((event) =>
        surface.invalidate('changes' in event && event.changes.every(leavesLinesAlone) ? 'entries' : 'lines'),
      ),
    );
    zoomByWheel(container);
    createEffect(on([editor.references, editor.shownSheet, zoomPercent, selectedFloating], () => surface.invalidate()));
    createEffect(
      on(engine.findings, () => (model.sheetData.hiddenRows ?? model.sheetData.hiddenColumns) && surface.invalidate()),
    );
    createEffect(on(engine.isStale, () => surface.invalidate()));
    createEffect(on(app.selection, follow));
    createEffect(on(editor.pointed, (pointed, before) => pointed && follow(pointed, before)));
    createEffect(
      on(
        () => editor.edit()?.cell,
        (cell) => (cell ? surface.reveal(cell) : surface.invalidate()),
      ),
    );
    editor.focus();
  });

  return (
    <>
      <div
        ref={(element) => (root = element)}
        class="sheet"
        classList={{ 'at-left': !scrolled().col, 'no-gridlines': geometry()?.hasGridlines === false }}
        data-region
        on:keydown={{ handleEvent: onKeyDown, capture: true }}
        onContextMenu={openMenu}
        onFocusIn={(event) => isFloating(event) || selectFloating()}
      >
        <CellEditor box={activeBox()} frame={() => root.getBoundingClientRect()} />
        <div
          ref={(element) => (container = element)}
          class="sheet-grid"
          aria-busy={isVeiled()}
          on:mousedown={{ handleEvent: (event) => mouse?.press(event), capture: true }}
          onFocusIn={(event) => isFloating(event) || editor.focus()}
          onClick={({ target }) => target.closest('.mark.chooser') && void offerChoices()}
          onMouseMove={hover}
          onMouseLeave={hover}
        />
        <Show when={geometry()}>
          {(shown) => (
            <FloatingLayer
              geometry={shown()}
              grid={surface.grid}
              scrolled={scrolled()}
              showMenu={(label, at, entries) => setMenu({ label, ...at, entries })}
            />
          )}
        </Show>
        <Show when={note()}>{(shown) => <Note {...shown()} />}</Show>
        <div class="visually-hidden" aria-live="polite">
          {spoken()}
        </div>
      </div>
      <Show when={menu()} keyed>
        {(shown) => <Menu label={shown.label} entries={shown.entries} at={shown} onClose={() => setMenu()} />}
      </Show>
    </>
  );
}

function Note(props: { text: string; box: DOMRect }): JSX.Element {
  const place = (): JSX.CSSProperties => {
    const { left, right, top, bottom } = props.box;
    return {
      ...(right + 290 < innerWidth ? { left: `${right + 6}px` } : { right: `${innerWidth - left + 6}px` }),
      ...(top < innerHeight * 0.6 ? { top: `${top}px` } : { bottom: `${innerHeight - bottom}px` }),
    };
  };
  return (
    <div class="cell-note" role="note" style={place()}>
      {props.text}
    </div>
  );
}
