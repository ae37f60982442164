import { createEffect, createSignal, For, onCleanup, Show, type JSX } from 'solid-js';
import { hasWidth, type Ends, type Plot, type PlotPoint, type PlotSeries } from '../../../engine/analysis/chart/plot';
import type { WorstCase } from '../../../engine/analysis/chart/worst-case';
import { inUnit, numberIn } from '../../../engine/analysis/result-text';
import { formatRange } from '../../../engine/language/display';

/** The pointer must rest this long before a worst case is sought. */
const REST_MS = 60;

interface TipProps {
  plot: Plot;
  series: PlotSeries;
  point: PlotPoint;
  /** On the screen. */
  at: { x: number; y: number };
  worstCase(): Promise<WorstCase | undefined>;
}

const rangeIn = ([lo, hi]: Ends, axis: { unit: string }): string =>
  inUnit(formatRange({ lo, hi }, 'limits').text, axis);

function placeOf({ x: axis }: Plot, { x = 0, across }: PlotPoint): string {
  return axis.categories?.[x] ?? (across ? rangeIn(across, axis) : numberIn(x, axis));
}

/** What is known of one point, and the inputs behind its ends. */
export function PointTip(props: TipProps): JSX.Element {
  const [worst, setWorst] = createSignal<WorstCase>();
  createEffect(() => {
    const { range } = props.point;
    let isWanted = true;
    const seek = (): void => void props.worstCase().then((found) => isWanted && setWorst(found));
    const timer = range && hasWidth(range) ? setTimeout(seek, REST_MS) : undefined;
    setWorst();
    onCleanup(() => {
      isWanted = false;
      clearTimeout(timer);
    });
  });

  function rows(): [string, string | false | undefined][] {
    const { range, nominal, isLoose, limits, fails, fault, warning } = props.point;
    const axis = props.plot[props.series.side] ?? props.plot.left;
    const bounds = [
      limits?.lo !== undefined && `≥ ${numberIn(limits.lo, axis)}`,
      limits?.hi !== undefined && `≤ ${numberIn(limits.hi, axis)}`,
    ];
    const varies = range && hasWidth(range);
    return [
      ['Not drawn', fault],
      [varies ? 'Proved range' : 'Value', range && rangeIn(range, axis) + (isLoose ? ', not tight' : '')],
      ['Nominal', varies && numberIn(nominal, axis)],
      [fails ? 'Fails' : 'Limits', bounds.filter(Boolean).join(', ')],
      [isLoose ? 'Lowest found' : 'Lowest at', worst()?.lowest],
      [isLoose ? 'Highest found' : 'Highest at', worst()?.highest],
      ['Warning', warning],
    ];
  }

  /** It opens towards the middle of the window. */
  function position(): JSX.CSSProperties {
    const { x, y } = props.at;
    return {
      ...(x < innerWidth / 2 ? { left: `${x + 14}px` } : { right: `${innerWidth - x + 14}px` }),
      ...(y < innerHeight / 2 ? { top: `${y + 14}px` } : { bottom: `${innerHeight - y + 14}px` }),
    };
  }

  return (
    <div class="point-tip" role="tooltip" aria-live="polite" style={position()}>
      <strong>
        {props.series.name} at {placeOf(props.plot, props.point)}
      </strong>{' '}
      <Show when={props.series.mark !== 'steps'}>
        <span class="muted">{props.point.label}</span>
      </Show>
      <dl>
        <For each={rows().filter(([, value]) => value)}>
          {([term, value]) => (
            <>
              <dt classList={{ problem: term === 'Fails' }}>{term}</dt>
              <dd>
                <For each={String(value).split(/(?<=, )/)}>{(part) => <span>{part}</span>}</For>
              </dd>
            </>
          )}
        </For>
      </dl>
    </div>
  );
}
