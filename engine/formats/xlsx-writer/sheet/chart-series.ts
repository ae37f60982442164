/** A chart's series as Excel will read them: from the same cells, and so at nominal. */
import { parseEntry } from '../../../language/entry';
import { NO_UNIT, type Unit } from '../../../language/units/unit';
import type { ChartData, SeriesData } from '../../../workbook/sheet/chart';
import { anchored } from '../defined-names';
import { addressOf } from '../formula/addresses';
import { numberIn } from '../formula/conversions';
import { varies, type NominalCell } from '../nominal-cell';
import { unitOf } from '../referents';
import { parsePart, type SheetContext } from './context';

/** Excel plots no more, and a whole column must not cost a million. */
const MOST_POINTS = 32_000;

export interface Points {
  /** Without one, the values are the chart's own. */
  readonly reference?: string;
  readonly values: readonly (NominalCell['value'] | undefined)[];
}

export interface Series extends Pick<SeriesData, 'axis' | 'role'> {
  readonly name?: Points;
  readonly x?: Points;
  readonly y: Points;
}

export interface Plot extends Omit<ChartData, 'series'> {
  readonly series: readonly Series[];
  /** Its points stand evenly under their labels, and not on a scale. */
  readonly hasCategories: boolean;
}

interface CellPoints extends Points {
  readonly unit: Unit;
  readonly hasBand: boolean;
}

function pointsOf(context: SheetContext, formula: string): CellPoints | undefined {
  const { model, sheet } = context;
  const part = parsePart(formula);
  const typed = parseEntry(formula);
  if (typed.kind === 'number') return { values: [typed.value.toNumber()], unit: typed.unit ?? NO_UNIT, hasBand: false };
  const found = part && model.referents.cellsOf(part, sheet);
  if (!found) return undefined;
  const { top, left, bottom, right } = found.area;
  const first = found.sheet.cellAt(top, left);
  const cells: (NominalCell | undefined)[] = [];
  const lastRow = Math.min(bottom, Math.max(top, found.sheet.lastRowIn(left, right)));
  for (let row = top; row <= lastRow && cells.length < MOST_POINTS; row++) {
    for (let col = left; col <= right; col++) {
      const cell = found.sheet.cellAt(row, col);
      cells.push(cell && model.cells.get(cell));
    }
  }
  return {
    reference: addressOf(anchored(found.reference, found.sheet.name), context.names),
    values: cells.map((cell) => (cell?.isError ? undefined : cell?.value)),
    unit: first ? unitOf(first) : NO_UNIT,
    hasBand: cells.some((cell) => cell && varies(cell)),
  };
}

/** Excel knows no units, so a series in another becomes numbers in that of its axis. */
function onAxis(points: CellPoints, unit: Unit): Points {
  if (points.unit === unit || numberIn(1, points.unit, unit) === undefined) return points;
  return {
    values: points.values.map((value) => (typeof value === 'number' ? numberIn(value, points.unit, unit) : undefined)),
  };
}

/** Excel would draw a limit of one cell as a point, so it gets that value at each x. */
function acrossChart(limit: Series, beside: Series | undefined): Series {
  if (limit.role !== 'limit' || limit.y.values.length > 1 || !beside) return limit;
  return { ...limit, x: beside.x, y: { values: beside.y.values.map(() => limit.y.values[0]) } };
}

/** Nothing for a chart that is left out. */
export function plotOf(context: SheetContext, chart: ChartData): Plot | undefined {
  const lose = (what: string): undefined => void context.lose(what, chart.anchor.cell);
  if (chart.kind !== 'line' && chart.kind !== 'scatter')
    return lose('A chart of a kind that Excel lacks was left out.');
  const all = chart.series.flatMap(({ x, y, name, nameCell, axis, role }) => {
    const [xs, ys] = [x === undefined ? undefined : pointsOf(context, x), pointsOf(context, y)];
    if (!ys || (x !== undefined && !xs))
      return lose('A chart’s series was left out, since it is not a range of cells.') ?? [];
    const title = nameCell === undefined ? undefined : pointsOf(context, nameCell);
    return { x: xs, y: ys, name: title ?? (name === undefined ? undefined : { values: [name] }), axis, role };
  });
  if (all.length === 0) return undefined;
  if (all.some(({ y }) => y.hasBand)) lose('A chart shows its nominal lines, without their bands.');
  const main = all.find(({ role }) => role !== 'limit');
  const unitOn = (side: SeriesData['axis']): Unit =>
    all.find(({ axis, role }) => axis === side && role !== 'limit')?.y.unit ?? NO_UNIT;
  const series = all.map((each) => {
    const y = onAxis(each.y, unitOn(each.axis));
    if (each.y.reference && !y.reference) lose('A series in another unit than its axis no longer follows its cells.');
    return acrossChart({ ...each, y }, main);
  });
  const labels = main?.x?.values.filter((value) => value !== undefined && value !== '') ?? [];
  const hasLabels = labels.length > 0 && !labels.some((value) => typeof value === 'number');
  return { ...chart, series, hasCategories: hasLabels };
}
