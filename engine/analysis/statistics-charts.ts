/** The pictures of statistics, as SVG text, for the window and the report alike. Proved things are solid; estimates are pale or dashed. */
import { BarChart, CustomChart, LineChart } from 'echarts/charts';
import { GridComponent, LegendComponent } from 'echarts/components';
import { init, use, type EChartsCoreOption } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { readingOrder } from '../language/address';
import { formatNumber } from '../language/display';
import type { CellResult } from '../workbook/results';
import { paletteOf, type Palette } from './chart/palette';
import type { CellStats, Contributor } from './statistics/types';

use([BarChart, CustomChart, LineChart, GridComponent, LegendComponent, SVGRenderer]);

const MOST_BARS = 14;
const ROW = 22;

export interface Look {
  readonly width: number;
  readonly isDark: boolean;
}

export type Named = Contributor & { readonly caption: string };

function coloursOf(look: Look): Palette & { proved: string; rss: string } {
  const palette = paletteOf(look);
  return { ...palette, proved: palette.series[0], rss: palette.series[1] };
}

function render(look: Look, height: number, option: EChartsCoreOption, grid: object = {}): string {
  const { text } = coloursOf(look);
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: look.width, height });
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: 'system-ui, sans-serif', color: text },
    legend: { top: 0, left: 0, itemWidth: 14, itemHeight: 8, itemGap: 18, textStyle: { color: text, fontSize: 11 } },
    grid: { left: 8, right: 22, top: 30, bottom: 24, outerBoundsMode: 'same', outerBoundsContain: 'all', ...grid },
    ...option,
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

function valueAxis(look: Look, name: string, extra: object = {}): object {
  const { faint, rule } = coloursOf(look);
  const axisLabel = { color: faint, fontSize: 11, hideOverlap: true, formatter: (x: number) => formatNumber(x, 7) };
  const frame = { axisLine: { onZero: false, lineStyle: { color: rule } }, splitLine: { lineStyle: { color: rule } } };
  return {
    type: 'value',
    scale: true,
    splitNumber: 4,
    name,
    nameLocation: 'middle',
    nameGap: 24,
    nameTextStyle: { color: faint },
    axisLabel,
    ...frame,
    ...extra,
  };
}

function rowAxis(look: Look, captions: readonly string[]): object {
  const axisLabel = {
    color: coloursOf(look).text,
    fontSize: 11,
    width: look.width / 3,
    overflow: 'truncate',
    interval: 0,
  };
  return {
    type: 'category',
    inverse: true,
    data: captions,
    axisLabel,
    axisLine: { show: false },
    axisTick: { show: false },
  };
}

function line(name: string, color: string, data: unknown[], lineStyle: object = {}): object {
  return {
    type: 'line',
    name,
    color,
    data,
    showSymbol: false,
    symbol: 'none',
    lineStyle: { width: 1.5, ...lineStyle },
  };
}

/** Rectangles in the units of the axes, each [left, right, bottom, top]. */
function rectangles(name: string, color: string, boxes: readonly (readonly number[])[], opacity = 1): object {
  const renderItem = (_: unknown, api: { value(i: number): number; coord(at: number[]): number[] }): object => {
    const [[x, y], [farX, farY]] = [api.coord([api.value(0), api.value(3)]), api.coord([api.value(1), api.value(2)])];
    return {
      type: 'rect',
      shape: { x, y, width: Math.max(1, farX - x), height: Math.max(1, farY - y) },
      style: { fill: color, opacity },
    };
  };
  return { type: 'custom', name, color, renderItem, data: boxes, encode: { x: [0, 1], y: [2, 3] }, clip: true };
}

const finite = (...values: (number | undefined)[]): number[] => values.filter((x): x is number => Number.isFinite(x));

/** The samples, the RSS band, the proved range and the limits, on one axis. */
export function histogramChart(
  { histogram, rss }: CellStats,
  { lo, hi, limits, unit }: CellResult,
  look: Look,
): string | undefined {
  if (!histogram) return undefined;
  const colours = coloursOf(look);
  const step = (histogram.to - histogram.from) / histogram.counts.length;
  const tallest = Math.max(...histogram.counts, 1);
  const bins = histogram.counts.flatMap((count, i) =>
    count > 0 ? [[histogram.from + i * step, histogram.from + (i + 0.9) * step, 0, count / tallest]] : [],
  );
  const bounds = finite(limits?.lo, limits?.hi);
  const proved = finite(lo, hi);
  const series = [
    rectangles('Samples (estimate)', colours.estimate, bins),
    rss &&
      line(
        'RSS ±3σ (estimate)',
        colours.rss,
        [
          [rss.lo, -0.08],
          [rss.hi, -0.08],
        ],
        { type: [4, 3], width: 3 },
      ),
    proved.length === 2 && rectangles('Proved range', colours.proved, [[...proved, -0.22, -0.15]]),
    bounds.length > 0 &&
      line(
        'Limits',
        colours.limit,
        bounds.flatMap((x) => [[x, -0.26], [x, 1.05], null]),
      ),
  ];
  const axes = { xAxis: valueAxis(look, unit ?? ''), yAxis: { type: 'value', show: false, min: -0.26, max: 1.05 } };
  return render(look, 220, { ...axes, series: series.filter(Boolean) }, { top: look.width < 480 ? 56 : 30, left: 22 });
}

export function contributorChart(contributors: readonly Named[], look: Look): string | undefined {
  const shown = contributors.slice(0, MOST_BARS);
  if (shown.length < 2) return undefined;
  const { rss, faint } = coloursOf(look);
  const label = {
    show: true,
    position: 'right',
    color: faint,
    fontSize: 10,
    formatter: ({ value }: { value: number }) => `${value.toFixed(1)}%`,
  };
  const series = [{ type: 'bar', color: rss, label, data: shown.map(({ varianceShare }) => 100 * varianceShare) }];
  const axes = {
    xAxis: { type: 'value', show: false },
    yAxis: rowAxis(
      look,
      shown.map(({ caption }) => caption),
    ),
  };
  return render(look, 8 + ROW * shown.length, { ...axes, series }, { right: 44, bottom: 4, top: 4 });
}

/** A linear stack-up as a loop of dimensions: each runs on from the last, and the result closes it. */
export function stackChart(
  contributors: readonly Named[],
  mean: number,
  { unit }: CellResult,
  look: Look,
): string | undefined {
  if (contributors.length < 2 || contributors.length > 2 * MOST_BARS) return undefined;
  const { proved, rss, text } = coloursOf(look);
  const inOrder = contributors.toSorted(({ cell: a }, { cell: b }) => readingOrder(a, b));
  const steps = inOrder.map(({ caption, sensitivity, mean: size }) => ({ caption, length: sensitivity * size }));
  const rest = steps.reduce((left, { length }) => left - length, mean);
  if (Math.abs(rest) > 1e-9 * Math.max(...steps.map(({ length }) => Math.abs(length))))
    steps.push({ caption: 'constants', length: rest });
  let reached = 0;
  const spans = [...steps.map(({ length }) => [reached, (reached += length)]), [0, mean]];
  const renderItem = ({ dataIndex: row }: { dataIndex: number }, api: { coord(at: number[]): number[] }): object => {
    const [[from, y], [to]] = spans[row].map((x) => api.coord([x, row]));
    const colour = row === steps.length ? text : spans[row][1] >= spans[row][0] ? proved : rss;
    const back = Math.sign(from - to) * Math.min(7, Math.abs(from - to));
    const children = [
      { type: 'line', shape: { x1: from, y1: y, x2: to + back, y2: y }, style: { stroke: colour, lineWidth: 2 } },
      {
        type: 'polygon',
        shape: {
          points: [
            [to, y],
            [to + back, y - 4],
            [to + back, y + 4],
          ],
        },
        style: { fill: colour },
      },
      {
        type: 'line',
        shape: { x1: to, y1: y - 5, x2: to, y2: y + (row < steps.length ? ROW : 5) },
        style: { stroke: colour, lineWidth: 1 },
      },
    ];
    return { type: 'group', children };
  };
  const captions = [
    ...steps.map(({ caption, length }) => `${caption}  ${length > 0 ? '+' : ''}${formatNumber(length, 6)}`),
    `result  ${formatNumber(mean, 6)}`,
  ];
  const series = [
    { type: 'custom', renderItem, data: spans.map((span, row) => [...span, row]), encode: { x: [0, 1], y: 2 } },
  ];
  return render(
    look,
    54 + ROW * spans.length,
    { legend: { show: false }, xAxis: valueAxis(look, unit ?? ''), yAxis: rowAxis(look, captions), series },
    { top: 6, bottom: 6 },
  );
}
