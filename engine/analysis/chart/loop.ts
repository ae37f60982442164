/** A stack-up's loop diagram: an arrow for each step, head to tail and to scale, and a last one for what they come to. */
import { formatNumber, formatRange } from '../../language/display';
import { html, type Content } from '../markup';
import { clipped, PADDING } from './layout';
import { filled, pixels, stroked } from './marks';
import { paletteOf } from './palette';
import { hasWidth, type Look, type Plot, type PlotPoint, type PlotSeries } from './plot';
import { label, svgOf } from './svg';

const TITLE_HEIGHT = 34;
const HEAD = 7;
/** Of the width: the steps' names, and their ranges. */
const [NAMES, RANGES] = [0.3, 0.22];

/** One too short for its head gets a tail. A step with no nominal size points both ways. */
function arrow(from: number, to: number, y: number, way: number, colour: string): Content {
  const head = (x: number, side: number): string => `M${pixels(x, y)}l${-side * HEAD} -3.5v7z`;
  if (way === 0)
    return [stroked(`M${pixels(to - 5, y)}h10`, colour, 1.5), filled(head(to - 11, -1) + head(to + 11, 1), colour)];
  const tail = Math.abs(to - from) < 2 * HEAD ? to - 2 * way * HEAD : from;
  return [stroked(`M${pixels(tail, y)}H${pixels(to - way * HEAD)}`, colour, 1.5), filled(head(to, way), colour)];
}

function rangeText({ range, nominal = 0, fault = '' }: PlotPoint, unit: string): string {
  if (!range) return fault;
  const [lo, hi] = range;
  return `${hasWidth(range) ? formatRange({ lo, hi }, 'limits').text : formatNumber(nominal)} ${unit}`;
}

export function drawLoop(plot: Plot, { name, points }: PlotSeries, look: Look): string {
  const palette = paletteOf(look);
  const { unit } = plot.left;
  const steps = points.filter(({ range, fault }) => range ?? fault);
  const places = [0];
  for (const { nominal = 0 } of steps) places.push(places[places.length - 1] + nominal);
  const [least, greatest] = [Math.min(...places), Math.max(...places)];
  const [left, right] = [NAMES * look.width + 3 * HEAD, (1 - RANGES) * look.width - 3 * HEAD];
  const xs = places.map(
    (place) => left + (right - left) * (greatest > least ? (place - least) / (greatest - least) : 0.5),
  );
  const pitch = (look.height - TITLE_HEIGHT - PADDING) / (steps.length + 1);
  const yOf = (row: number): number => TITLE_HEIGHT + (row + 0.5) * pitch;
  const words = (row: number, title: string, value: string, colour: string): Content => [
    label(clipped(title, NAMES * look.width - PADDING), PADDING, yOf(row), colour),
    label(clipped(value, RANGES * look.width), look.width - PADDING, yOf(row), colour, 'end'),
  ];

  const last = steps.length;
  const rows = steps.map((step, i) => [
    stroked(`M${pixels(xs[i + 1], yOf(i) - 5)}V${pixels(yOf(i + 1) + 5)}`, palette.frame, 1),
    step.range && arrow(xs[i], xs[i + 1], yOf(i), Math.sign(step.nominal ?? 0), palette.series[0]),
    words(
      i,
      plot.x.categories?.[step.x ?? -1] || step.label,
      rangeText(step, unit),
      step.fault ? palette.limit : palette.text,
    ),
  ]);
  const total = Number(places[last].toPrecision(12));
  const closing = steps.every(({ nominal }) => nominal !== undefined) && [
    arrow(xs[0], xs[last], yOf(last), Math.sign(total), palette.series[1]),
    html`<g font-weight="600">${words(last, name, `nominal ${formatNumber(total)} ${unit}`, palette.text)}</g>`,
  ];
  return svgOf(
    [
      html`<g font-size="13" font-weight="600">${label(plot.title ?? 'Loop diagram', PADDING, PADDING + 7, palette.text)}</g>`,
      stroked(`M${pixels(xs[0], yOf(0) - 5)}V${pixels(yOf(last) + 5)}`, palette.frame, 1, '3 3'),
      rows,
      closing,
    ],
    look,
  );
}
