/** One drawing for the sheet, the clipboard, the report and the printer. */
import { html, type Content } from '../markup';
import { clipped, hasLimits, layOut, LINE_HEIGHT, PADDING, SWATCH, type Layout } from './layout';
import { drawLoop } from './loop';
import { limitLine, pixels, SeriesMarks, stroked, swatchOf, type Pen } from './marks';
import { paletteOf, type Palette } from './palette';
import { isLimit, type Look, type Plot, type Side } from './plot';
import type { Tick } from './scale';
import { label, svgOf } from './svg';

function pensOf({ series }: Plot, palette: Palette): Pen[] {
  const curves = series.filter((each) => !isLimit(each));
  return series.map((each) => {
    const shape = curves.indexOf(each);
    const colour = isLimit(each) ? palette.limit : palette.series[shape % palette.series.length];
    return { colour, shape, limitColour: curves.filter(hasLimits).length > 1 ? colour : palette.limit };
  });
}

function gridOf({ frame, scales, xOf, yOf }: Layout, palette: Palette): Content {
  const { left, top, right, bottom } = frame;
  const lines = (isMajor: boolean): string => {
    const chosen = (ticks: readonly Tick[]): Tick[] => ticks.filter((tick) => (tick.label !== undefined) === isMajor);
    return [
      ...chosen(scales.x.ticks).map(({ value }) => `M${pixels(xOf(value), top)}V${pixels(bottom)}`),
      ...chosen(scales.left.ticks).map(({ value }) => `M${pixels(left, yOf('left', value))}H${pixels(right)}`),
    ].join('');
  };
  return [
    stroked(lines(false), palette.rule, 0.4),
    stroked(lines(true), palette.rule, 1),
    stroked(`M${pixels(left, top)}H${pixels(right)}V${pixels(bottom)}H${pixels(left)}z`, palette.frame, 1),
  ];
}

function axesOf(plot: Plot, layout: Layout, pens: readonly Pen[], look: Look): Content {
  const { left, top, right, bottom } = layout.frame;
  const palette = paletteOf(look);
  const labelled = (scale: 'x' | Side): Required<Tick>[] =>
    layout.scales[scale].ticks.flatMap(({ value, label }) => (label === undefined ? [] : { value, label }));
  const upright = (side: Side): Content => {
    const own = pens.filter((_, i) => plot.series[i].side === side && !isLimit(plot.series[i]));
    const colour = plot.right && own.length === 1 ? own[0].colour : palette.faint;
    const [edge, outward, anchor] = side === 'left' ? [left, -1, 'end'] : [right, 1, 'start'];
    const middle = pixels(side === 'left' ? PADDING + 5 : look.width - PADDING - 5, (top + bottom) / 2);
    const title = label(clipped(plot[side]?.title ?? '', bottom - top + 40), 0, 0, colour, 'middle');
    const ticks = labelled(side).map(({ value, label }) => ({ text: label, y: layout.yOf(side, value) }));
    return [
      stroked(ticks.map(({ y }) => `M${pixels(edge, y)}h${3 * outward}`).join(''), palette.frame, 1),
      ticks.map(({ text, y }) => label(text, edge + 5 * outward, y, colour, anchor)),
      html`<g transform="translate(${middle}) rotate(${90 * outward})">${title}</g>`,
    ];
  };
  const room = plot.x.categories ? (right - left) / labelled('x').length - 4 : Infinity;
  return [
    labelled('x').map((tick) =>
      label(clipped(tick.label, room), layout.xOf(tick.value), bottom + 11, palette.faint, 'middle'),
    ),
    label(clipped(plot.x.title, right - left), (left + right) / 2, bottom + 11 + LINE_HEIGHT, palette.faint, 'middle'),
    upright('left'),
    plot.right && upright('right'),
  ];
}

function legendOf(plot: Plot, { legend }: Layout, pens: readonly Pen[], { text: colour }: Palette): Content {
  return legend.map(({ text, x, y, series, isChecked }) => {
    if (series === undefined) return label(text, x, y, colour);
    const isDashed = isChecked ?? isLimit(plot.series[series]);
    const swatch = isDashed
      ? limitLine(`M${pixels(x, y)}h18`, pens[series])
      : swatchOf(plot.series[series], pens[series], x, y);
    return [swatch, label(text, x + SWATCH, y, colour)];
  });
}

/** What to call a chart, in a list or for a reader who cannot see it. */
export function describePlot({ kind, title, series, x }: Plot): string {
  const names = series.flatMap((each) => (isLimit(each) ? [] : each.name)).join(', ');
  if (kind === 'loop') return `Loop diagram: ${title || names}`;
  return title || (names && x.title ? `${names} over ${x.title}` : names || 'Chart');
}

export function drawPlot(plot: Plot, look: Look, layout = layOut(plot, look)): string {
  const loop = plot.series.find(({ mark }) => mark === 'loop');
  if (loop) return drawLoop(plot, loop, look);
  const { width } = look;
  const palette = paletteOf(look);
  const pens = pensOf(plot, palette);
  const marks = plot.series.map((series, i) => new SeriesMarks(series, layout, pens[i]));
  const hasSeveral = plot.series.filter((series) => !isLimit(series)).length > 1;
  const { left, top, right, bottom } = layout.frame;
  const [x, y, across, down] = [left, top, right - left, bottom - top].map((each) => pixels(each));
  const inFrame = [
    marks.map((each) => each.band()),
    marks.map((each) => each.failures(palette)),
    marks.map((each) => each.lines()),
  ];
  const title = label(clipped(plot.title ?? '', 0.8 * (width - 2 * PADDING)), PADDING, PADDING + 7, palette.text);
  const body = [
    plot.title && html`<g font-size="13" font-weight="600">${title}</g>`,
    gridOf(layout, palette),
    html`<svg x="${x}" y="${y}" width="${across}" height="${down}" viewBox="${x} ${y} ${across} ${down}">${inFrame}</svg>`,
    marks.map((each) => each.signs(palette, hasSeveral)),
    axesOf(plot, layout, pens, look),
    legendOf(plot, layout, pens, palette),
    html`<g font-size="10">${layout.noteLines.map((line) => label(line.text, PADDING, line.y, line.isCaution ? palette.caution : palette.faint))}</g>`,
  ];
  return svgOf(body, look);
}
