/** The chart that a selection most likely asks for. */
import type { ChartContent, SeriesData } from '../../workbook/sheet/chart';
import type { Engine } from '../../workbook/engine';
import type { Rectangle } from '../../workbook/values/values';
import { converterBetween } from './ruler';
import { checksOn, referenceTo } from './sources';
import { blockAround, linesOf, type Line } from './table';

const LIMIT_WORDS = /\b(limits?|min(imum)?|max(imum)?|upper|lower|spec|mask|[ul]sl)\b/i;
/** What a header says of numbers that have no unit. */
const KINDS = { angle: /phase|angle|\bdeg|°/i, gain: /\bdB/ };

export interface Guess {
  readonly chart: ChartContent;
  /** The rectangle that it is made from. */
  readonly source: Rectangle;
  /** The headers of the lines for which there was no axis. */
  readonly leftOut: readonly string[];
}

const isPlain = ({ numbers }: Line): boolean => numbers.every(({ plain }) => plain);

function valuesOf({ numbers }: Line): number[] {
  return numbers.map(({ nominal, lo = NaN, unit }) => converterBetween(unit, numbers[0].unit)?.(nominal ?? lo) ?? NaN);
}

function stepsOf(line: Line): number[] {
  const values = valuesOf(line);
  return values.slice(1).map((value, i) => value - values[i]);
}

const isInOrder = (line: Line): boolean => [1, -1].some((sign) => stepsOf(line).every((step) => step * sign > 0));
const isCounter = (line: Line): boolean => !line.numbers[0].unit && stepsOf(line).every((step) => step === 1);

/** Whether the values are spread more evenly by their logarithms, over at least this ratio. */
function suitsLog(values: readonly number[], ratio: number): boolean {
  const sorted = values.toSorted((a, b) => a - b);
  const [least, median, most] = [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  if (!(least > 0 && most >= ratio * least)) return false;
  const offCentre = (share: number): number => Math.abs(share - 0.5);
  return (
    offCentre(Math.log(median / least) / Math.log(most / least)) + 0.1 < offCentre((median - least) / (most - least))
  );
}

/** The first line, if it labels the others or rises steadily. A count of the rows gives way to what it generates. */
function xLineOf(lines: readonly Line[], kind: ChartContent['kind']): Line | undefined {
  const numeric = lines.filter(({ isText }) => !isText);
  const [first, second] = numeric;
  const isAxis = (line: Line): boolean => isInOrder(line) && (isPlain(line) || line.numbers[0].kind === 'input');
  if (numeric.length > 2 && isCounter(first) && isAxis(second) && !numeric.every(isPlain)) return second;
  if (numeric.length > 1 && (kind === 'scatter' || (isAxis(first) && (isPlain(first) || !lines[0].isText))))
    return first;
  return lines[0].isText ? lines[0] : undefined;
}

function kindOf({ numbers, header }: Line): string {
  const { unit } = numbers.find((each) => each.unit) ?? {};
  if (unit) return converterBetween(unit, 'deg') ? 'angle' : unit === 'dB' ? 'gain' : `in ${unit}`;
  return Object.entries(KINDS).find(([, words]) => words.test(header?.text ?? ''))?.[0] ?? 'plain';
}

function shareAxis(a: Line, b: Line): boolean {
  const [one, other] = [a, b].map(({ numbers }) => numbers.find(({ unit }) => unit)?.unit);
  return converterBetween(one, other) !== undefined && (one !== undefined || kindOf(a) === kindOf(b));
}

/** At most two kinds of line: gain and phase if they are there, and else the last, since results follow their workings. */
function axesFor(curves: readonly Line[]): Line[] {
  const kinds = curves.filter((line, i) => curves.findIndex((other) => shareAxis(line, other)) === i);
  const bode = ['gain', 'angle'].flatMap((kind) => kinds.findLast((line) => kindOf(line) === kind) ?? []);
  return bode.length === 2 || (kinds.length > 2 && bode.length === 1 && kindOf(bode[0]) === 'gain')
    ? bode
    : kinds.slice(-2);
}

/** One cell stands for the table round it. If there are not two numbers to draw, it says so. */
export function guessChart(
  engine: Engine,
  sheet: number,
  selected: readonly Rectangle[],
  kind: 'line' | 'scatter',
): Guess | string {
  const [{ top, left, bottom, right }] = selected;
  const isOneCell = selected.length === 1 && top === bottom && left === right;
  const areas = isOneCell ? [blockAround(engine, { sheet, row: top, col: left })] : selected;
  const lines = linesOf(engine, sheet, areas);
  const titleOf = (line: Line): string => line.header?.text ?? engine.labelOf(line.cells[0]);
  const broken = lines.find(({ error }) => error);
  if (broken) return `${titleOf(broken)} holds only errors (${broken.error}). Mend those, or select the other columns.`;
  if (!lines.some(({ numbers, isText }) => numbers.length > 1 && !isText))
    return 'Select a table with at least two numbers in a row or column, or any cell of it.';
  const x = xLineOf(lines, kind);
  const numeric = lines.slice(x && !x.isText ? lines.indexOf(x) + 1 : 0).filter(({ isText }) => !isText);

  // The limits of a check are drawn with the line that it checks.
  const checks = numeric.flatMap(({ cells }) =>
    cells.flatMap((cell) => checksOn(engine, cell).filter((check) => check !== cell)),
  );
  const checking = new Set(checks.map((cell) => engine.keyOf(cell)));
  const own = numeric.filter(({ cells }) => !cells.some((cell) => checking.has(engine.keyOf(cell))));
  const varies = !own.every(isPlain);
  const isLimit = (line: Line): boolean => varies && isPlain(line) && LIMIT_WORDS.test(line.header?.text ?? '');
  const axes = axesFor(own.filter((line) => !isLimit(line) && !(varies && isOneCell && isPlain(line))));
  const axisOf = (line: Line): number => {
    const index = axes.findIndex((axis) => shareAxis(line, axis));
    return index < 0 && isLimit(line) ? axes.findIndex((axis) => !axis.numbers[0].unit) : index;
  };

  const drawn = own.filter((line) => axisOf(line) >= 0);
  const series = drawn.map((line): SeriesData => ({
    ...(line.header && { nameCell: referenceTo(engine, [line.header.cell]) }),
    ...(x && { x: referenceTo(engine, x.cells) }),
    y: referenceTo(engine, line.cells),
    ...(axisOf(line) === 1 && { axis: 'right' }),
    ...(isLimit(line) && { role: 'limit' }),
  }));
  const isLogX = x && !x.isText && suitsLog(valuesOf(x), 20);
  const isLogY = (axis: number): boolean =>
    axis < axes.length && suitsLog(drawn.filter((line) => axisOf(line) === axis).flatMap(valuesOf), 1000);
  const isHeaderApart =
    x?.header && Math.abs(x.cells[0].row - x.header.cell.row + x.cells[0].col - x.header.cell.col) > 1;
  const xAxis = { ...(isHeaderApart && { title: x.header?.text }), ...(isLogX && { log: true }) };
  const chart: ChartContent = {
    kind,
    series,
    ...(Object.keys(xAxis).length > 0 && { xAxis }),
    ...(isLogY(0) && { yAxis: { log: true } }),
    ...(isLogY(1) && { rightAxis: { log: true } }),
  };
  const leftOut = own.filter((line) => axisOf(line) < 0).map(titleOf);
  const source = areas.reduce((a, b) => (b.right > a.right ? b : a));
  return { chart, source, leftOut };
}
