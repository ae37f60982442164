/** Conditional formats look at nominal values, as they do in Excel. They prove nothing: that is what checks are for. */
import { formatAddress } from '../language/address';
import { shiftReferences } from '../language/rewrite';
import type { CellRef, CellStyle } from '../workbook/data';
import type { Engine } from '../workbook/engine';
import type { CellResult } from '../workbook/results';
import {
  TEST_FORMULAS,
  type ColourScale,
  type ConditionalFormat,
  type FormatRule,
  type ScalePoint,
} from '../workbook/sheet/conditional-format';
import { parseRange, type Bounds } from '../workbook/sheet/places';
import { filledWithin, nominalLiteral, nominalValues, shownNumber } from './nominal-values';

type Condition = (x: string, a: string, b: string) => string;

const comparing =
  (operator: string): Condition =>
  (x, a) =>
    `${x}${operator}${a}`;
const isBetween: Condition = (x, a, b) => `OR(AND(${x}>=${a},${x}<=${b}),AND(${x}>=${b},${x}<=${a}))`;

const CONDITIONS: Record<FormatRule['test'], Condition> = {
  '<': comparing('<'),
  '<=': comparing('<='),
  '=': comparing('='),
  '<>': comparing('<>'),
  '>=': comparing('>='),
  '>': comparing('>'),
  between: isBetween,
  notBetween: (x, a, b) => `NOT(${isBetween(x, a, b)})`,
  ...TEST_FORMULAS,
};

/** What the formats lay over the cells of some areas of a sheet, by address. */
export function conditionalStyles(
  engine: Engine,
  sheet: number,
  formats: readonly ConditionalFormat[],
  areas: readonly Bounds[],
): Record<string, CellStyle> {
  const trials = formats.flatMap((format): Trial[] => {
    const range = parseRange(format.range);
    const cells = range ? areas.flatMap((area) => cellsInBoth(sheet, range, area)) : [];
    if (!range || cells.length === 0) return [];
    if (!('scale' in format))
      return cells.map((cell) => ({ cell, ...format, formula: conditionAt(engine, format, range, cell) }));
    const fillOf = shading(engine, sheet, format, range);
    return cells.flatMap((cell) => {
      const x = shownNumber(engine, cell);
      return x === undefined ? [] : [{ cell, style: { fill: fillOf(x) } }];
    });
  });
  const values = nominalValues(
    engine,
    sheet,
    trials.flatMap(({ formula }) => formula ?? []),
  );
  const styles: Record<string, CellStyle> = {};
  const stopped = new Set<string>();
  for (const { cell, formula, style, stop } of trials) {
    const address = formatAddress(cell.row, cell.col);
    if (stopped.has(address) || (formula !== undefined && !holds(values.get(formula)))) continue;
    styles[address] = { ...style, ...styles[address] };
    if (stop) stopped.add(address);
  }
  return styles;
}

/** A style that a cell gets if a formula holds, or with no formula in any case. */
interface Trial extends Pick<FormatRule, 'style' | 'stop'> {
  cell: CellRef;
  formula?: string;
}

function holds(result: CellResult | undefined): boolean {
  return result !== undefined && !result.error && (result.holdsAtNominal ?? Boolean(result.nominal));
}

function cellsInBoth(sheet: number, a: Bounds, b: Bounds): CellRef[] {
  const cells: CellRef[] = [];
  for (let row = Math.max(a.top, b.top); row <= Math.min(a.bottom, b.bottom); row++) {
    for (let col = Math.max(a.left, b.left); col <= Math.min(a.right, b.right); col++) cells.push({ sheet, row, col });
  }
  return cells;
}

function conditionAt(engine: Engine, { test, values }: FormatRule, range: Bounds, cell: CellRef): string {
  const [a, b] = values.map((value) =>
    `(${shiftReferences(`=${value}`, cell.row - range.top, cell.col - range.left).slice(1)})`
      .replaceAll(/\bROW\(\s*\)/gi, String(cell.row + 1))
      .replaceAll(/\bCOLUMN\(\s*\)/gi, String(cell.col + 1)),
  );
  // A bare number is compared with the number that the cell shows.
  const isBare = values.every((value) => Number.isFinite(Number(value)));
  const literal = nominalLiteral(engine, cell, false);
  return CONDITIONS[test](isBare && literal ? `(${literal})` : formatAddress(cell.row, cell.col), a, b);
}

function shading(engine: Engine, sheet: number, { scale }: ColourScale, range: Bounds): (x: number) => string {
  const numbers = Float64Array.from(
    filledWithin(engine, sheet, range).flatMap((cell) => shownNumber(engine, cell) ?? []),
  ).sort();
  const places = scale.map((point) => placeOf(point, numbers));
  return (x) => {
    const next = places.findIndex((place) => x < place);
    if (next <= 0) return scale[next < 0 ? scale.length - 1 : 0].color;
    return mixed(scale[next - 1].color, scale[next].color, (x - places[next - 1]) / (places[next] - places[next - 1]));
  };
}

function placeOf({ at, value = 0 }: ScalePoint, sorted: Float64Array): number {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  if (at !== 'percentile')
    return { min: least, max: most, number: value, percent: least + (value / 100) * (most - least) }[at];
  const rank = Math.max(0, Math.min(value / 100, 1)) * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (rank % 1) * (above - below);
}

function mixed(from: string, to: string, share: number): string {
  const channel = (at: number): string => {
    const [a, b] = [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + (share || 0) * (b - a))
      .toString(16)
      .padStart(2, '0');
  };
  return `#${[1, 3, 5].map(channel).join('')}`;
}
