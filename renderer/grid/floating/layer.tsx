import { createEffect, createMemo, For, Index, on, onMount, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { useApp } from '../../kit/context';
import { selectedFloating, selectFloating, type FloatingItem, type FloatingKind } from '../../kit/over-sheet';
import { floatingKinds } from './edits';
import { FloatingFrame, type LayerProps } from './frame';
import './floating.css';

/** All that lies over the cells and scrolls with them. It moves itself into the grid, so that it never lags behind. */
export function FloatingLayer(props: LayerProps): JSX.Element {
  const app = useApp();
  const data = createMemo(() => props.geometry.data);
  const overlays = createMemo(() => app.contributions().flatMap(({ overlay }) => overlay ?? []));
  let layer!: HTMLDivElement;
  onMount(() => props.grid.canvas.append(layer));

  function itemsOf({ key }: Pick<FloatingKind, 'key'>): FloatingItem[] {
    app.revision();
    // The geometry follows a change of sheets only in the next frame.
    return app.document.data.sheets[props.geometry.sheet] === data() ? (data()[key] ?? []) : [];
  }

  createEffect(on(data, () => selectFloating(), { defer: true }));
  createEffect(() => {
    const selected = selectedFloating();
    if (selected && selected.index >= itemsOf(selected).length) app.focusSheet();
  });

  return (
    <div hidden>
      {/* Whatever is within a grid must be in a cell of a row. */}
      <div ref={(element) => (layer = element)} class="over-sheet" role="row">
        <div role="gridcell">
          <Show when={data()} keyed>
            {(_sheet) => (
              <For each={floatingKinds(app)}>
                {(kind) => (
                  <Index each={itemsOf(kind)}>
                    {(item, index) => <FloatingFrame {...props} kind={kind} item={item()} index={index} />}
                  </Index>
                )}
              </For>
            )}
          </Show>
          <div class="sheet-overlays">
            <For each={overlays()}>{(overlay) => <Dynamic component={overlay} geometry={props.geometry} />}</For>
          </div>
        </div>
      </div>
    </div>
  );
}
