import { createMemo, createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { Portal } from 'solid-js/web';
import { describePlot, drawPlot } from '../../../engine/analysis/chart/draw';
import { layOut, pointNear, type PointIndex } from '../../../engine/analysis/chart/layout';
import type { Plot, Size } from '../../../engine/analysis/chart/plot';
import { followDark } from '../../widgets/dark';
import './charts.css';
import type { LivePlot } from './live-plot';
import { PointTip } from './point-tip';

interface ViewProps extends Size {
  live: LivePlot;
  /** It takes the keyboard, and the arrow keys go from point to point. */
  isFocusable?: boolean;
}

/** The point that a key leads to: along a series, or to the same place in another. */
function pointAfter({ series }: Plot, from: PointIndex | undefined, key: string): PointIndex | undefined {
  const curves = series.flatMap(({ points }, index) => (points.some(({ x }) => x !== undefined) ? index : []));
  const turn = { ArrowUp: -1, ArrowDown: 1 }[key] ?? 0;
  const index = curves.at((Math.max(0, curves.indexOf(from?.series ?? 0)) + turn) % curves.length);
  if (index === undefined) return undefined;
  const stops = series[index].points.flatMap(({ x, range, fault }, i) =>
    x !== undefined && (range ?? fault) ? i : [],
  );
  const at = from?.point ?? -1;
  const point =
    {
      ArrowLeft: stops.findLast((i) => i < at) ?? stops.at(0),
      ArrowRight: stops.find((i) => i > at) ?? stops.at(-1),
      Home: stops.at(0),
      End: stops.at(-1),
    }[key] ?? (turn === 0 ? undefined : (stops.find((i) => i >= at) ?? stops.at(-1)));
  return point === undefined ? undefined : { series: index, point };
}

function Drawing(props: ViewProps & { plot: Plot }): JSX.Element {
  const isDark = followDark();
  const size = createMemo(() => ({ width: Math.round(props.width), height: Math.round(props.height) }), undefined, {
    equals: (a, b) => a.width === b.width && a.height === b.height,
  });
  const layout = createMemo(() => layOut(props.plot, size()));
  const [chosen, choose] = createSignal<PointIndex | undefined>(undefined, {
    equals: (a, b) => a?.series === b?.series && a?.point === b?.point,
  });
  let element!: HTMLDivElement;

  const pointed = createMemo(() => {
    const index = props.plot.kind === 'loop' ? undefined : chosen();
    const series = index && props.plot.series.at(index.series);
    const point = series?.points.at(index?.point ?? 0);
    if (!index || !series || point?.x === undefined || !props.live.isCurrent()) return undefined;
    const { frame, xOf, yOf } = layout();
    const [bottom, top] = (point.range?.map((end) => yOf(series.side, end)) ?? [frame.bottom, frame.bottom]).map((y) =>
      Math.max(frame.top, Math.min(frame.bottom, y)),
    );
    return {
      series,
      point,
      index: index.point,
      x: Math.max(frame.left, Math.min(frame.right, xOf(point.x))),
      top,
      bottom,
    };
  });

  /** The sheet may be zoomed. */
  function frameOnScreen(): { left: number; top: number; zoom: number } {
    const { left, top, width } = element.getBoundingClientRect();
    return { left, top, zoom: width / size().width };
  }

  function onScreen(x: number, y: number): { x: number; y: number } {
    const { left, top, zoom } = frameOnScreen();
    return { x: left + x * zoom, y: top + y * zoom };
  }

  function hover({ clientX, clientY, buttons }: MouseEvent): void {
    const { left, top, zoom } = frameOnScreen();
    choose(buttons ? undefined : pointNear(props.plot, layout(), (clientX - left) / zoom, (clientY - top) / zoom));
  }

  function step(event: KeyboardEvent): void {
    const next = pointAfter(props.plot, chosen(), event.key);
    if (!next) return;
    event.preventDefault();
    choose(next);
  }

  function description(): string {
    if (props.plot.kind === 'loop') return describePlot(props.plot);
    const { cautions, meaning = '' } = layout().notes;
    return [`${describePlot(props.plot)}.`, ...cautions, meaning].join(' ').trim();
  }

  return (
    <div
      ref={(div) => (element = div)}
      class="plot-drawing"
      role="img"
      aria-label={description()}
      tabindex={props.isFocusable ? 0 : undefined}
      onMouseMove={hover}
      onMouseLeave={() => choose()}
      onWheel={() => choose()}
      onBlur={() => choose()}
      onKeyDown={step}
    >
      {/* The drawing escapes all of the workbook's text. */}
      <div aria-hidden="true" innerHTML={drawPlot(props.plot, { ...size(), isDark: isDark() }, layout())} />
      <Show when={pointed()} keyed>
        {({ series, point, index, x, top, bottom }) => (
          <>
            <div class="plot-pointer" style={{ left: `${x}px`, top: `${top}px`, height: `${bottom - top}px` }} />
            <Portal mount={element.closest('dialog') ?? document.body}>
              <PointTip
                plot={props.plot}
                series={series}
                point={point}
                at={onScreen(x, (top + bottom) / 2)}
                worstCase={() => props.live.worstCase(point.cell, index)}
              />
            </Portal>
          </>
        )}
      </Show>
    </div>
  );
}

/** A chart, with the worst case of the point under the mouse. It fades while it dates from before the last edit. */
export function PlotView(props: ViewProps): JSX.Element {
  return (
    <div
      class="plot"
      classList={{ stale: !props.live.isCurrent() }}
      aria-busy={!props.live.isCurrent() || props.live.isSharpening?.() === true}
      style={{ width: `${props.width}px`, height: `${props.height}px` }}
    >
      <Show
        when={!props.live.failure?.() && props.live.plot()}
        fallback={<p class="muted">{props.live.failure?.() ?? 'Working…'}</p>}
      >
        {(plot) => <Drawing {...props} plot={plot()} />}
      </Show>
    </div>
  );
}

/** As wide as its dialog. */
export function PlotPreview(props: { live: LivePlot; height: number }): JSX.Element {
  const [width, setWidth] = createSignal(0);
  const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
  onCleanup(() => observer.disconnect());
  return (
    <div ref={(div) => observer.observe(div)} class="plot-preview">
      <PlotView live={props.live} width={width()} height={props.height} isFocusable />
    </div>
  );
}
