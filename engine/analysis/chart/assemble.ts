/** Puts what a chart's cells hold on its axes. */
import { formatNumber } from '../../language/display';
import type { ChartContent, SeriesData } from '../../workbook/sheet/chart';
import type { Engine } from '../../workbook/engine';
import type { CellResult } from '../../workbook/results';
import { hasWidth, type Ends, type Plot, type PlotPoint, type PlotSeries, type Side } from './plot';
import { Ruler } from './ruler';
import type { Sample } from './sources';

export interface SampledSeries {
  readonly data: SeriesData;
  readonly name: string;
  readonly ys: readonly Sample[];
  /** With none, the points count from 1. */
  readonly xs?: readonly Sample[];
}

export interface Sampled {
  readonly series: readonly SampledSeries[];
  readonly xTitle?: string;
  readonly problems: readonly string[];
}

type Fields = Partial<PlotPoint>;

const MARKS = { line: 'line', scatter: 'markers', sweep: 'steps', loop: 'loop' } as const;

const sideOf = ({ data }: SampledSeries): Side => data.axis ?? 'left';
const isLimitSeries = ({ data }: SampledSeries): boolean => data.role === 'limit';
const isBlank = (result: CellResult | undefined): boolean => !result || (result.text === '' && !result.alternatives);

function warningOf({ conflict, warning, alternatives }: CellResult): string | undefined {
  if (conflict) return 'It is connected to a conflict, so its range leaves the assumptions out.';
  return warning ?? (alternatives && 'It is text for some inputs.');
}

function valueOf(result: CellResult | undefined, ruler: Ruler): Fields {
  if (!result || isBlank(result)) return {};
  const { lo, hi, nominal, attained, tight, error, message } = result;
  if (lo === undefined || hi === undefined) return { fault: error ?? message ?? 'not a number' };
  const convert = ruler.converterFor(result);
  if (!convert) return { fault: ruler.misfitOf(result) };
  const both = (ends: Ends): Ends => [convert(ends[0]), convert(ends[1])];
  return {
    range: both([lo, hi]),
    nominal: nominal === undefined ? undefined : convert(nominal),
    isLoose: tight === false || undefined,
    attained: attained && both(attained),
    warning: warningOf(result),
  };
}

/** Of several limits on one side, the strictest. */
function limitsOf(checks: readonly CellResult[], ruler: Ruler): Fields {
  if (checks.length === 0) return {};
  const strictest = (side: 'lo' | 'hi', pick: typeof Math.min): number | undefined => {
    const values = checks.flatMap((check) => {
      const limit = check.limits?.[side];
      return limit === undefined ? [] : (ruler.converterFor(check)?.(limit) ?? []);
    });
    return values.length > 0 ? pick(...values) : undefined;
  };
  return {
    limits: { lo: strictest('lo', Math.max), hi: strictest('hi', Math.min) },
    fails: checks.some(({ verdict }) => verdict === 'fail') || undefined,
  };
}

function placeOf(sample: Sample | undefined, ruler: Ruler): Fields {
  const { range, nominal, fault = 'blank', warning } = valueOf(sample?.result, ruler);
  if (!range) return { fault: `its x is ${fault}` };
  const x = nominal ?? range[0] / 2 + range[1] / 2;
  if (!Number.isFinite(x)) return { fault: 'its x is unbounded' };
  return { x, across: hasWidth(range) ? range : undefined, warning };
}

/** The labels along the x axis, if most of its cells are text. A stray text among numbers is a fault of its point. */
function categoriesOf(series: readonly SampledSeries[]): string[] | undefined {
  const xs = series.find((each) => each.xs)?.xs ?? [];
  const count = (test: (result: CellResult) => unknown): number =>
    xs.filter(({ result }) => result && test(result)).length;
  if (count(({ text }) => text) <= count(({ lo }) => lo !== undefined)) return undefined;
  return xs.map(({ result }) => result?.text ?? (result?.nominal === undefined ? '' : formatNumber(result.nominal)));
}

export function assemble(engine: Engine, chart: ChartContent, sampled: Sampled): Plot {
  const { series } = sampled;
  const problems = [...sampled.problems];
  const categories = categoriesOf(series);
  const across = new Ruler(engine, categories ? [] : series.flatMap(({ xs = [] }) => xs), chart.xAxis);
  const curvesOn = (side: Side): SampledSeries[] =>
    series.filter((each) => sideOf(each) === side && !isLimitSeries(each));
  const rulerOn = (side: Side): Ruler => {
    const limits = series.filter((each) => sideOf(each) === side && isLimitSeries(each));
    const samples = [...curvesOn(side), ...limits].flatMap(({ ys }) => ys);
    return new Ruler(engine, samples, side === 'left' ? chart.yAxis : chart.rightAxis);
  };
  const rulers = { left: rulerOn('left'), right: rulerOn('right') };

  const plotted = series.flatMap((each): PlotSeries | [] => {
    const { name, xs, ys } = each;
    const [side, ruler] = [sideOf(each), rulers[sideOf(each)]];
    const numbers = ys.flatMap(({ result }) => (result?.lo === undefined ? [] : result));
    if (numbers.length > 0 && !numbers.some((result) => ruler.converterFor(result))) {
      problems.push(`${name} is not drawn: it is ${ruler.misfitOf(numbers[0])}.`);
      return [];
    }
    const mark = isLimitSeries(each) ? (ys.length === 1 ? 'level' : 'limit') : MARKS[chart.kind];
    const points = ys.map(({ cell, label, result, checks = [] }, i): PlotPoint => {
      const value = valueOf(result, ruler);
      if (mark === 'level') return { cell, label, ...value };
      const place = categories ? { x: i } : xs ? placeOf(xs.at(i), across) : { x: i + 1 };
      if (place.fault) return { cell, label, fault: isBlank(result) ? undefined : place.fault };
      return { cell, label, ...place, ...value, ...limitsOf(checks, ruler), warning: value.warning ?? place.warning };
    });
    return { name, side, mark, points };
  });

  const axisOn = (side: Side): Plot['left'] =>
    rulers[side].axisCalled(curvesOn(side).length === 1 ? curvesOn(side)[0].name : '');
  const x = across.axisCalled(sampled.xTitle);
  return {
    kind: chart.kind,
    title: chart.title,
    x: categories ? { ...x, isLog: false, min: undefined, max: undefined, categories } : x,
    left: axisOn('left'),
    right: plotted.some(({ side }) => side === 'right') ? axisOn('right') : undefined,
    series: plotted,
    problems,
  };
}
