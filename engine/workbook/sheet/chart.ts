import { anchorProblem, type Anchor, type Relocation } from './places';
import { flag, listOf, number, oneOf, shape, text } from './rules';

export interface ChartData {
  /** A line chart joins its points, and a scatter chart does not. A sweep has no cells behind its points. */
  kind: 'line' | 'scatter' | 'sweep' | 'loop';
  anchor: Anchor;
  title?: string;
  series: SeriesData[];
  xAxis?: AxisData;
  yAxis?: AxisData;
  rightAxis?: AxisData;
}

/** A reference here is written as in a formula, with no `=`. One without a sheet means the chart's own. */
export interface SeriesData {
  y: string;
  /** Numbers make a scale, and text categories. Without any, the points count from 1. */
  x?: string;
  /** Plain text. */
  name?: string;
  /** A reference to the cell that holds the name. */
  nameCell?: string;
  axis?: 'right';
  /** A limit's `y` may be one cell. */
  role?: 'limit';
}

export interface AxisData {
  title?: string;
  log?: boolean;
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
