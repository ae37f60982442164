/** Where each part of a chart goes. With no DOM to measure text, widths are estimates on the generous side. */
import { notesOf, type Notes, type Scales } from './notes';
import { isLimit, type Plot, type PlotPoint, type PlotSeries, type Side, type Size } from './plot';
import { scaleOf, shareAlong, type Scale, type Spread } from './scale';

export const FONT_SIZE = 11;
export const LINE_HEIGHT = 15;
export const PADDING = 10;
export const SWATCH = 24;
const TITLE_HEIGHT = 22;
const CHARACTER_WIDTH = 0.58 * FONT_SIZE;
const MOST_LEGEND_ROWS = 4;

export interface LegendItem {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** The index of its series. Nothing for the count of those that there is no room for. */
  readonly series?: number;
  /** It stands for the limits that checks set on that series. */
  readonly isChecked?: boolean;
}

export interface Layout {
  readonly scales: Scales;
  readonly frame: { readonly left: number; readonly top: number; readonly right: number; readonly bottom: number };
  readonly legend: readonly LegendItem[];
  readonly notes: Notes;
  readonly noteLines: readonly { readonly text: string; readonly isCaution: boolean; readonly y: number }[];
  xOf(value: number): number;
  yOf(side: Side, value: number): number;
}

const widthOf = (text: string): number => text.length * CHARACTER_WIDTH;

export function clipped(text: string, width: number): string {
  const most = Math.max(2, Math.floor(width / CHARACTER_WIDTH));
  return text.length > most ? `${text.slice(0, most - 1).trimEnd()}…` : text;
}

function wrapped(text: string, width: number, mostLines: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && (widthOf(longer) <= width || lines.length === mostLines)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => clipped(line, width));
}

export const hasLimits = ({ points }: PlotSeries): boolean =>
  points.some(({ limits }) => (limits?.lo ?? limits?.hi) !== undefined);

function spreadOf(points: readonly PlotPoint[]): Spread {
  return {
    sure: points.flatMap(({ range, isLoose, attained = [], nominal = NaN, limits }) =>
      range ? [...(isLoose ? attained : range), nominal, limits?.lo ?? NaN, limits?.hi ?? NaN] : [],
    ),
    loose: points.flatMap(({ range = [], isLoose }) => (isLoose ? range : [])),
  };
}

function scalesOf(plot: Plot, { width, height }: Size): Scales {
  const upright = (side: Side): Scale => {
    const points = plot.series.flatMap((series) => (series.side === side ? series.points : []));
    return scaleOf(plot[side] ?? plot.left, spreadOf(points), Math.max(3, (height - 110) / 30));
  };
  const xs = plot.series.flatMap(({ points }) => points.flatMap(({ x = NaN, across = [] }) => [x, ...across]));
  const isSnug = !plot.series.some(({ mark }) => mark === 'markers');
  const along = (labelWidth: number): Scale =>
    scaleOf(plot.x, { sure: xs.filter(Number.isFinite) }, Math.max(2, (width - 110) / labelWidth), isSnug);
  const longest = Math.max(0, ...along(56).ticks.map(({ label = '' }) => widthOf(label)));
  const labelWidth = plot.x.categories ? Math.min(60, longest + 6) : Math.min(110, Math.max(48, longest + 14));
  return { x: along(labelWidth), left: upright('left'), right: upright('right') };
}

function legendOf({ series, right }: Plot, width: number, top: number): LegendItem[] {
  const curves = series.filter((each) => !isLimit(each));
  const items = series.flatMap((each, index) => {
    const text = right && each.side === 'right' ? `${each.name} (right)` : each.name;
    const limits = { text: curves.length > 1 ? `Limits on ${each.name}` : 'Limits', series: index, isChecked: true };
    return [{ text, series: index }, ...(hasLimits(each) && !isLimit(each) ? [limits] : [])];
  });
  const placed: LegendItem[] = [];
  let [x, row] = [PADDING, 0];
  // One series is named by its axis.
  for (const [i, item] of items.length > 1 ? items.entries() : []) {
    const text = clipped(item.text, width - 2 * PADDING - SWATCH);
    if (x > PADDING && x + SWATCH + widthOf(text) > width - PADDING) [x, row] = [PADDING, row + 1];
    const y = top + (row + 0.5) * LINE_HEIGHT;
    if (row === MOST_LEGEND_ROWS) return [...placed, { text: `and ${items.length - i} more`, x, y }];
    placed.push({ ...item, text, x, y });
    x += SWATCH + widthOf(text) + 10;
  }
  return placed;
}

export function layOut(plot: Plot, size: Size): Layout {
  const { width, height } = size;
  const scales = scalesOf(plot, size);
  const notes = notesOf(plot, scales);
  const head = PADDING + (plot.title ? TITLE_HEIGHT : 0);
  const legend = legendOf(plot, width, head - 2);

  const room = 1.08 * (width - 2 * PADDING);
  const cautions = wrapped(notes.cautions.join(' '), room, Math.max(1, Math.floor(height / 4 / LINE_HEIGHT)));
  const lines = [...cautions, ...wrapped(notes.meaning ?? '', room, 2)];
  const foot = height - PADDING / 2 - lines.length * LINE_HEIGHT;
  const noteLines = lines.map((text, i) => ({
    text,
    isCaution: i < cautions.length,
    y: foot + (i + 0.5) * LINE_HEIGHT,
  }));

  const gutter = (side: Side): number =>
    Math.max(0, ...scales[side].ticks.map(({ label = '' }) => widthOf(label))) +
    6 +
    (plot[side]?.title ? LINE_HEIGHT + 2 : 0);
  const [left, top] = [PADDING + gutter('left'), (legend.at(-1)?.y ?? head - 8) + 16];
  const right = Math.max(left + 10, width - PADDING - (plot.right ? gutter('right') : 14));
  const bottom = Math.max(top + 10, foot - 6 - LINE_HEIGHT * (plot.x.title ? 2 : 1));
  // Far enough out that a line to a point off the chart keeps its slope, and still a number that SVG can draw.
  const held = (share: number): number => Math.max(-1000, Math.min(1000, share));
  return {
    scales,
    frame: { left, top, right, bottom },
    legend,
    notes,
    noteLines,
    xOf: (value) => left + (right - left) * held(shareAlong(scales.x, value)),
    yOf: (side, value) => bottom - (bottom - top) * held(shareAlong(scales[side], value)),
  };
}

export interface PointIndex {
  readonly series: number;
  readonly point: number;
}

/** The point nearest to a place in the frame. Being above or below it counts for little, and inside its band for nothing. */
export function pointNear(plot: Plot, layout: Layout, x: number, y: number): PointIndex | undefined {
  const { left, top, right, bottom } = layout.frame;
  const isInside = (at: number): boolean => at >= left - 4 && at <= right + 4;
  if (!isInside(x) || y < top || y > bottom) return undefined;
  let [nearest, least]: [PointIndex | undefined, number] = [undefined, Infinity];
  for (const [series, { points, side }] of plot.series.entries()) {
    for (const [point, { x: at, range, fault }] of points.entries()) {
      if (at === undefined || !(range ?? fault) || !isInside(layout.xOf(at))) continue;
      const [low, high] = range?.map((end) => layout.yOf(side, end)) ?? [bottom, bottom];
      const distance = Math.abs(layout.xOf(at) - x) + Math.min(bottom - top, Math.max(0, y - low, high - y)) / 4;
      if (distance < least) [nearest, least] = [{ series, point }, distance];
    }
  }
  return nearest;
}
