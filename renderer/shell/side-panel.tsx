import X from 'lucide-solid/icons/x';
import { ErrorBoundary, For, Show, Suspense, type JSX } from 'solid-js';
import type { Panel } from '../kit/feature';
import { createPreference } from '../widgets/preferences';
import { keepFocus, moveAlongRow } from '../widgets/roving-focus';

const MIN_WIDTH = 260;
const MAX_WIDTH = 640;

interface SidePanelProps {
  panels: readonly Panel[];
  current: Panel;
  onChoose(id: string): void;
  onClose(): void;
}

export function SidePanel(props: SidePanelProps): JSX.Element {
  const [storedWidth, storeWidth] = createPreference('panel-width', '330');
  const width = (): number => Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, Number(storedWidth()) || 0));
  const resize = (pixels: number): void => storeWidth(String(Math.round(pixels)));
  return (
    <aside class="side-panel" aria-label="Side panel" data-region style={{ width: `${width()}px` }}>
      <div class="side-panel-head">
        <div role="tablist" aria-label="Panels" onKeyDown={(event) => moveAlongRow(event, '[role=tab]')?.click()}>
          <For each={props.panels}>
            {(panel) => (
              <button
                role="tab"
                id={`panel-tab-${panel.id}`}
                aria-selected={panel === props.current}
                tabindex={panel === props.current ? 0 : -1}
                onMouseDown={keepFocus}
                onClick={() => props.onChoose(panel.id)}
              >
                {panel.title}
                <Show when={panel.badge?.()}>{(count) => <span class="tab-badge">{count()}</span>}</Show>
              </button>
            )}
          </For>
        </div>
        <button class="quiet" aria-label="Close side panel" title="Close side panel" onClick={() => props.onClose()}>
          <X size={14} />
        </button>
      </div>
      <div class="side-panel-body" role="tabpanel" tabindex="0" aria-labelledby={`panel-tab-${props.current.id}`}>
        <Show when={props.current} keyed>
          {(panel) => (
            <ErrorBoundary fallback={(error: unknown) => <p class="problem">This panel failed: {String(error)}</p>}>
              <Suspense>
                <panel.component />
              </Suspense>
            </ErrorBoundary>
          )}
        </Show>
      </div>
      <div
        class="side-panel-grip"
        role="separator"
        tabindex="0"
        aria-label="Side panel width"
        aria-orientation="vertical"
        aria-valuemin={MIN_WIDTH}
        aria-valuemax={MAX_WIDTH}
        aria-valuenow={width()}
        onMouseDown={keepFocus}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => {
          if (event.currentTarget.hasPointerCapture(event.pointerId)) resize(innerWidth - event.clientX);
        }}
        onKeyDown={({ key }) => {
          if (key === 'ArrowLeft' || key === 'ArrowRight') resize(width() + (key === 'ArrowLeft' ? 20 : -20));
        }}
      />
    </aside>
  );
}
