/** The SVG of one series. */
import { html, type Content } from '../markup';
import type { Layout } from './layout';
import type { Palette } from './palette';
import { hasWidth, type Ends, type PlotPoint, type PlotSeries } from './plot';
import { sideOfScale } from './scale';

/** Shapes tell series apart in black and white. */
const SHAPES = [
  'm-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0',
  'm-2.4-2.4h4.8v4.8h-4.8z',
  'm0-3.4l3.2 5.6h-6.4z',
  'm0-3.4l3.4 3.4-3.4 3.4-3.4-3.4z',
  'm0 3.4l3.2-5.6h-6.4z',
];
const CROSS = 'm-3.5-3.5l7 7m0-7l-7 7';
const RING = 'm-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0';
const ARROWS = { up: 'l4 7h-8z', down: 'l4-7h-8z' };
const BAND_OPACITY = 0.22;
/** In pixels along the x axis. */
const LEAST_GAP = { bars: 3, markers: 9, sparseMarkers: 60, signs: 8 };

export interface Pen {
  readonly colour: string;
  readonly shape: number;
  readonly limitColour: string;
}

type Drawn = PlotPoint & { readonly x: number; readonly range: Ends };

export const pixels = (...values: number[]): string => values.map((x) => Math.round(10 * x) / 10).join(' ');

export function stroked(path: string, colour: string, width: number, dashes = 'none'): Content {
  return (
    path &&
    html`<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dashes}" stroke-linejoin="round"/>`
  );
}

export function filled(path: string, colour: string, opacity = 1): Content {
  return path && html`<path d="${path}" fill="${colour}" fill-opacity="${opacity}"/>`;
}

export const limitLine = (path: string, { limitColour }: Pen): Content => stroked(path, limitColour, 1.5, '6 3');
const markerAt = (x: number, y: number, { shape }: Pen): string => `M${pixels(x, y)}${SHAPES[shape % SHAPES.length]}`;

/** A sample for the legend. */
export function swatchOf({ mark }: PlotSeries, pen: Pen, x: number, y: number): Content {
  const joined = [
    filled(`M${pixels(x, y - 5)}h18v10h-18z`, pen.colour, BAND_OPACITY),
    stroked(`M${pixels(x, y)}h18`, pen.colour, 1.5),
  ];
  return [mark !== 'markers' && joined, filled(markerAt(x + 9, y, pen), pen.colour)];
}

/** The stretches of neighbours that `take` makes something of. Whatever it makes nothing of breaks a line. */
function runsOf<T>(points: readonly PlotPoint[], take: (point: PlotPoint) => T | undefined): T[][] {
  const runs: T[][] = [[]];
  for (const point of points) {
    const taken = take(point);
    if (taken === undefined) runs.push([]);
    else runs[runs.length - 1].push(taken);
  }
  return runs.filter((run) => run.length > 0);
}

export class SeriesMarks {
  private readonly drawn: Drawn[];

  constructor(
    private readonly series: PlotSeries,
    private readonly layout: Layout,
    private readonly pen: Pen,
  ) {
    this.drawn = series.points.filter((point) => this.isDrawn(point));
  }

  /** What lies behind all lines. The frame clips it. */
  band(): Content {
    const { mark, points } = this.series;
    const { colour } = this.pen;
    const varying = this.drawn.filter(({ range, across }) => hasWidth(range) || across);
    if (mark === 'level' || varying.length === 0) return undefined;
    const boxes = (isLoose: boolean): string =>
      varying.flatMap((point) => (Boolean(point.isLoose) === isLoose ? this.box(point) : [])).join('');
    if (mark === 'steps')
      return [filled(boxes(false), colour, 1.5 * BAND_OPACITY), filled(boxes(true), colour, 0.6 * BAND_OPACITY)];
    const joins = mark === 'markers' ? [] : runsOf(points, (point) => (this.isDrawn(point) ? point : undefined));
    const between = joins.flatMap((run) => run.slice(1).map((point, i) => this.join(run[i], point)));
    const wide = varying.flatMap((point) => (point.across ? this.box(point) : []));
    return [
      filled(between.join(''), colour, BAND_OPACITY),
      filled(wide.join(''), colour, BAND_OPACITY),
      this.bars(varying),
    ];
  }

  /** The frame clips these too. */
  lines(): Content {
    const { series, layout, pen } = this;
    if (series.mark === 'level') {
      const { left, right } = layout.frame;
      const { range } = series.points[0];
      const ends = range ? (hasWidth(range) ? range : [range[0]]) : [];
      return limitLine(ends.map((end) => `M${pixels(left, this.y(end))}H${pixels(right)}`).join(''), pen);
    }
    if (series.mark === 'limit')
      return limitLine(
        this.through(({ nominal }) => nominal, true),
        pen,
      );
    const limits = (['lo', 'hi'] as const).map((side) => this.through(({ limits }) => limits?.[side], true));
    const nominal =
      series.mark !== 'markers' &&
      stroked(
        this.through(({ nominal }) => nominal),
        pen.colour,
        1.5,
      );
    return [limitLine(limits.join(''), pen), nominal];
  }

  /** Markers, and the signs of what is not drawn or runs off the chart. They may overhang the frame. */
  signs({ limit }: Palette, isOneOfMany: boolean): Content {
    const { series, layout, pen } = this;
    if (series.mark === 'level') return undefined;
    const { top, bottom } = layout.frame;
    const scale = layout.scales[series.side];
    const inView = series.points.filter(({ x }) => x !== undefined && sideOfScale(layout.scales.x, x) === 0);
    const at = (points: readonly PlotPoint[], gap: number, path: (x: number, point: PlotPoint) => string): string =>
      this.thinned(points, gap)
        .map((point) => path(layout.xOf(point.x ?? NaN), point))
        .join('');
    const signed = (y: number, path: string, test: (point: PlotPoint) => unknown): string =>
      at(inView.filter(test), LEAST_GAP.signs, (x) => `M${pixels(x, y)}${path}`);

    const marked = inView.filter(({ nominal }) => nominal !== undefined && sideOfScale(scale, nominal) === 0);
    const isDense = series.mark === 'steps' || this.thinned(marked, LEAST_GAP.markers / 2).length < marked.length / 2;
    const gap = series.mark === 'markers' || !isDense ? 0 : LEAST_GAP.sparseMarkers;
    const hasMarkers = series.mark !== 'limit' && (gap === 0 || isOneOfMany);
    const arrows = [
      signed(top, ARROWS.up, ({ range }) => range && sideOfScale(scale, range[1]) > 0),
      signed(bottom, ARROWS.down, ({ range }) => range && sideOfScale(scale, range[0]) < 0),
    ];
    // A range may cross its limit by less than a pixel.
    const failed = series.mark === 'steps' ? [] : inView.filter(({ fails, range }) => fails && range);
    const rings = at(failed, LEAST_GAP.bars, (x, { range = [NaN, NaN], limits }) => {
      const worst = range[0] < (limits?.lo ?? -Infinity) ? range[0] : range[1];
      return `M${pixels(x, Math.max(top, Math.min(bottom, this.y(worst))))}${RING}`;
    });
    return [
      stroked(rings, limit, 1.5),
      hasMarkers &&
        filled(
          at(marked, gap, (x, { nominal = NaN }) => markerAt(x, this.y(nominal), pen)),
          pen.colour,
        ),
      filled(arrows.join(''), pen.colour),
      stroked(
        signed(bottom - 7, CROSS, ({ fault }) => fault),
        limit,
        1.5,
      ),
    ];
  }

  /** Where a check fails, the part of the range that is beyond its limit. */
  failures({ limit }: Palette): Content {
    const isSweep = this.series.mark === 'steps';
    const parts = this.drawn.flatMap((point) => {
      const { fails, range, limits: { lo = -Infinity, hi = Infinity } = {} } = point;
      const beyond: Ends[] = [
        [range[0], Math.min(lo, range[1])],
        [Math.max(hi, range[0]), range[1]],
      ];
      const isBeyond = [range[0] < lo, range[1] > hi];
      return fails
        ? beyond.flatMap((part, i) => (isBeyond[i] ? this.box({ ...point, range: part }, isSweep ? 1 : 3) : []))
        : [];
    });
    return filled(parts.join(''), limit, isSweep ? 0.45 : 0.85);
  }

  private y(value: number): number {
    return this.layout.yOf(this.series.side, value);
  }

  private isDrawn(point: PlotPoint): point is Drawn {
    return point.range !== undefined && point.x !== undefined && !(this.layout.scales.x.isLog && point.x <= 0);
  }

  private thinned<T extends PlotPoint>(points: readonly T[], gap: number): T[] {
    let last = -Infinity;
    return points.filter(({ x = NaN }) => {
      const isClear = Math.abs(this.layout.xOf(x) - last) >= gap;
      if (isClear) last = this.layout.xOf(x);
      return isClear;
    });
  }

  /** Never so thin that it vanishes. */
  private box({ x, across = [x, x], range }: Drawn, least = 1): string {
    const widened = (from: number, to: number): Ends =>
      to - from < least ? [(from + to - least) / 2, (from + to + least) / 2] : [from, to];
    const [left, right] = widened(this.layout.xOf(across[0]), this.layout.xOf(across[1]));
    const [top, bottom] = widened(this.y(range[1]), this.y(range[0]));
    return `M${pixels(left, top)}H${pixels(right)}V${pixels(bottom)}H${pixels(left)}z`;
  }

  /** All wind the same way, so that where a curve turns back they do not cancel. */
  private join(one: Drawn, other: Drawn): string {
    const [a, b] = one.x <= other.x ? [one, other] : [other, one];
    const corner = ({ x, range }: Drawn, end: number): string => pixels(this.layout.xOf(x), this.y(range[end]));
    return `M${corner(a, 1)}L${corner(b, 1)} ${corner(b, 0)} ${corner(a, 0)}z`;
  }

  /** Solid for what solutions are proved to reach, and dotted for the rest. */
  private bars(points: readonly Drawn[]): Content {
    const isScatter = this.series.mark === 'markers';
    const shown = isScatter ? points : this.thinned(points, LEAST_GAP.bars);
    const cap = isScatter || this.thinned(points, LEAST_GAP.markers).length === points.length ? 'm-2.5 0h5m-2.5 0' : '';
    const bar = (x: number, ends: Ends | undefined, end = ''): string =>
      ends ? `M${pixels(this.layout.xOf(x), this.y(ends[0]))}${end}V${pixels(this.y(ends[1]))}${end}` : '';
    const solid = shown.map(({ x, range, isLoose, attained }) => (isLoose ? bar(x, attained) : bar(x, range, cap)));
    const dotted = shown.map(({ x, range, isLoose }) => (isLoose ? bar(x, range) : ''));
    return [stroked(solid.join(''), this.pen.colour, 1), stroked(dotted.join(''), this.pen.colour, 1, '1 2')];
  }

  /** A line through one value of each point. For a limit, a point with no neighbour is a short dash. */
  private through(valueOf: (point: PlotPoint) => number | undefined, isLimit = false): string {
    const { scales, xOf } = this.layout;
    const runs = runsOf(this.series.points, (point) => {
      const value = valueOf(point);
      const isShown = value !== undefined && !(scales[this.series.side].isLog && value <= 0);
      return isShown && this.isDrawn(point) ? pixels(xOf(point.x), this.y(value)) : undefined;
    });
    const apart = isLimit && this.series.mark === 'markers' ? runs.flat().map((each) => [each]) : runs;
    return apart.map((run) => (run.length > 1 ? `M${run.join(' ')}` : isLimit ? `M${run[0]}m-7.5 0h15` : '')).join('');
  }
}
