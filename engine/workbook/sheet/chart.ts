import { anchorProblem, type Anchor, type Relocation } from './places';
import { flag, listOf, number, oneOf, shape, text } from './rules';

export interface ChartData extends ChartContent {
  anchor: Anchor;
}

/** What a chart shows, wherever it is. */
export interface ChartContent {
  /** A line chart joins its points, and a scatter chart does not. A sweep has no cells behind its points. */
  kind: 'line' | 'scatter' | 'sweep' | 'loop';
  title?: string;
  series: SeriesData[];
  xAxis?: AxisData;
  yAxis?: AxisData;
  rightAxis?: AxisData;
}

/** A reference here is written as in a formula, with no `=`. One without a sheet means the chart's own. */
export interface SeriesData {
  y: string;
  /** Numbers make a scale, and text categories. Without any, the points count from 1. A sweep's is its input. */
  x?: string;
  /** Plain text. */
  name?: string;
  /** A reference to the cell that holds the name. */
  nameCell?: string;
  axis?: 'right';
  /** A limit's `y` may be one cell, or a number as it is typed in one, such as `-3 dB`. */
  role?: 'limit';
}

export interface AxisData {
  title?: string;
  log?: boolean;
  /** In the unit in which the axis's first cell is computed. On a sweep's x axis, they are the ends of the sweep. */
  min?: number;
  max?: number;
}

const axisProblem = shape({}, { title: text, log: flag, min: number, max: number });
const seriesProblem = shape(
  { y: text },
  { x: text, name: text, nameCell: text, axis: oneOf('right'), role: oneOf('limit') },
);

export const chartProblem = shape(
  { kind: oneOf('line', 'scatter', 'sweep', 'loop'), anchor: anchorProblem, series: listOf(seriesProblem) },
  { title: text, xAxis: axisProblem, yAxis: axisProblem, rightAxis: axisProblem },
);

export function followChart(chart: ChartData, to: Relocation): ChartData {
  return {
    ...chart,
    anchor: to.anchor(chart.anchor),
    series: chart.series.map((series) => ({
      ...series,
      y: to.formula(series.y),
      x: series.x && to.formula(series.x),
      nameCell: series.nameCell && to.formula(series.nameCell),
    })),
  };
}
