import { createEffect, createSignal, For, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { useApp } from '../../kit/context';
import { selectedFloating, selectFloating, type Box, type FloatingItem, type FloatingKind } from '../../kit/over-sheet';
import type { MenuEntry } from '../../widgets/menu';
import { trackDrag } from '../drag';
import type { Geometry } from '../geometry';
import type { VirtualGrid } from '../virtual-grid';
import { draggedBox, GRIPS, type Grip } from './boxes';
import { floatingEdits } from './edits';

/** In pixels: how far an arrow key moves it, and how far a click may wander. */
const KEY_STEP = 8;
const SLIP = 3;
const ARROWS: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export interface LayerProps {
  geometry: Geometry;
  grid: VirtualGrid;
  /** Whether the sheet is scrolled along each axis. */
  scrolled: { row: boolean; col: boolean };
  showMenu(label: string, at: { x: number; y: number }, entries: MenuEntry[]): void;
}

interface FrameProps extends LayerProps {
  kind: FloatingKind;
  item: FloatingItem;
  index: number;
}

/** One floating object, with its grips. */
export function FloatingFrame(props: FrameProps): JSX.Element {
  const app = useApp();
  const edits = floatingEdits(app);
  const [dragged, setDragged] = createSignal<Box>();
  const resting = (): Box => props.geometry.boxOfAnchor(props.item.anchor);
  const box = (): Box => dragged() ?? resting();
  const isSelected = (): boolean =>
    selectedFloating()?.key === props.kind.key && selectedFloating()?.index === props.index;
  const select = (): void => void selectFloating({ key: props.kind.key, index: props.index });
  let element!: HTMLDivElement;

  createEffect(() => isSelected() && document.activeElement !== element && element.focus());

  function place(to: Box, grip: Grip | undefined): void {
    edits.place(props.kind, props.index, props.geometry.anchorOf(to), grip ? 'Resize' : 'Move');
  }

  function press(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    if (target.closest('button, input, select, a')) return;
    event.preventDefault();
    if (!app.editor.commit()) return;
    element.focus({ preventScroll: true });
    select();
    if (event.button !== 0) return;
    const grip = GRIPS.find((each) => each === target.dataset.grip);
    const { viewport } = props.grid;
    const [x, y] = [event.clientX + viewport.scrollLeft, event.clientY + viewport.scrollTop];
    trackDrag(event, {
      bounds: () => props.grid.scrollingBox(),
      scroller: viewport,
      axes: 'both',
      onMove(toX, toY) {
        const [dx, dy] = [toX + viewport.scrollLeft - x, toY + viewport.scrollTop - y];
        if (dragged() || Math.hypot(dx, dy) > SLIP)
          setDragged(draggedBox(resting(), grip, dx, dy, props.kind.keepsShape));
      },
      onEnd(release) {
        const to = dragged();
        if (to && release) place(to, grip);
        setDragged();
      },
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== element) return;
    const { kind, index } = props;
    const isCommand = event.ctrlKey || event.metaKey;
    const arrow = ARROWS[event.key];
    if (arrow) {
      const step = (isCommand ? 1 : KEY_STEP) * props.geometry.zoom;
      const grip = event.shiftKey ? 'se' : undefined;
      place(draggedBox(resting(), grip, arrow[0] * step, arrow[1] * step, kind.keepsShape), grip);
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else if (event.key === 'Delete' || event.key === 'Backspace') edits.remove(kind, index);
    else if (event.key === 'Enter' || event.key === 'F2') kind.open?.(index);
    else if (event.key === 'Tab') edits.selectNext(event.shiftKey ? -1 : 1);
    else if (isCommand && event.key === 'c') kind.copy?.(index);
    // Cut and paste would act on cells that are not shown as selected.
    else if (!isCommand || !['x', 'v'].includes(event.key)) return;
    event.preventDefault();
  }

  function openMenu(event: MouseEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const { kind, index } = props;
    const own = kind.menu?.(index) ?? [];
    props.showMenu(kind.label(props.item), { x: event.clientX, y: event.clientY }, [
      ...own,
      ...(own.length > 0 ? ['separator' as const] : []),
      { label: 'Duplicate', run: () => edits.duplicate(kind, index) },
      { label: 'Delete', shortcut: 'Del', run: () => edits.remove(kind, index) },
    ]);
  }

  /** Wholly within a frozen pane it stays there. Partly within, it lies over the pane until the sheet is scrolled. */
  function panes(): Record<string, boolean> {
    const { left, top, width, height } = resting();
    const [rows, columns] = [props.geometry.frozenLength('row'), props.geometry.frozenLength('col')];
    const [isInRows, isInColumns] = [top + height <= rows, left + width <= columns];
    return {
      'in-frozen-rows': isInRows,
      'in-frozen-columns': isInColumns,
      'over-frozen-rows': isInRows || (box().top < rows && !props.scrolled.row),
      'over-frozen-columns': isInColumns || (box().left < columns && !props.scrolled.col),
    };
  }

  return (
    <div class="floating-origin" classList={panes()}>
      <div
        ref={(frame) => (element = frame)}
        class="floating"
        classList={{ selected: isSelected() }}
        role="group"
        aria-label={props.kind.label(props.item)}
        tabindex="-1"
        style={{
          left: `${box().left}px`,
          top: `${box().top}px`,
          width: `${box().width}px`,
          height: `${box().height}px`,
        }}
        on:mousedown={press}
        on:keydown={onKeyDown}
        on:contextmenu={openMenu}
        onDblClick={() => props.kind.open?.(props.index)}
      >
        <div class="floating-content">
          <Dynamic
            component={props.kind.component}
            item={props.item}
            sheet={props.geometry.sheet}
            index={props.index}
            width={box().width / props.geometry.zoom}
            height={box().height / props.geometry.zoom}
          />
        </div>
        <Show when={isSelected()}>
          <For each={GRIPS}>{(grip) => <div class="floating-grip" data-grip={grip} />}</For>
        </Show>
      </div>
    </div>
  );
}
