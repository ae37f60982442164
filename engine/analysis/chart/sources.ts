/** From the references in a chart to the cells that they mean, and what those hold. */
import { parseEntry } from '../../language/entry';
import { DEEPEST_NAMES } from '../../language/names';
import { formatReference } from '../../language/rewrite';
import type { Corner, Expression } from '../../language/syntax';
import type { ChartContent, SeriesData } from '../../workbook/sheet/chart';
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { cellsUsing } from '../../workbook/graph/cell';
import { rectangleOf } from '../../workbook/graph/references';
import type { Sheet } from '../../workbook/graph/sheet';
import type { CellResult } from '../../workbook/results';
import type { Rectangle } from '../../workbook/values/values';
import { captionOf } from '../../workbook/wording';

export const MOST_POINTS = 10_000;
/** Names may stand for names, and in a circle. */

/** One cell, as a chart sees it. */
export interface Sample {
  readonly cell: CellRef;
  readonly label: string;
  readonly result?: CellResult;
  /** The checks whose subject it is. */
  readonly checks?: readonly CellResult[];
}

function targetOf(engine: Engine, home: number, expression: Expression | undefined, depth = 0): CellRef[] | string {
  const { references, sheets } = engine.model;
  if (expression?.kind === 'error') return 'refers to cells that were deleted';
  if (expression?.kind === 'call' && expression.name === '#')
    return spillFrom(engine, targetOf(engine, home, expression.args[0], depth));
  if (expression?.kind !== 'cell' && expression?.kind !== 'range' && expression?.kind !== 'name')
    return 'is not a range such as B2:B20';
  const sheet = references.sheetOf(expression, sheets[home]);
  if (!sheet) return 'is on a sheet that does not exist';
  if (expression.kind === 'name') {
    const meaning = depth < DEEPEST_NAMES && references.nameTable.find(expression.name, sheet.index)?.meaning;
    return meaning ? targetOf(engine, sheet.index, meaning, depth + 1) : 'is not a name in this workbook';
  }
  return lineOf(sheet, rectangleOf(expression));
}

function spillFrom({ model }: Engine, target: CellRef[] | string): CellRef[] | string {
  if (typeof target === 'string') return target;
  const anchor = target.length === 1 ? model.cellAt(target[0]) : undefined;
  if (!anchor?.spill || anchor.spill.obstacle) return 'is not a cell from which an array spills';
  const { sheet, row, col, spill } = anchor;
  return lineOf(sheet, { top: row, left: col, bottom: row + spill.height - 1, right: col + spill.width - 1 });
}

function lineOf(sheet: Sheet, { top, left, bottom, right }: Rectangle): CellRef[] | string {
  if (top < bottom && left < right) return 'is neither one row nor one column';
  const last = bottom - top < MOST_POINTS ? bottom : Math.min(bottom, sheet.lastRowIn(left, right));
  const length = Math.max(last - top, right - left) + 1;
  if (length > MOST_POINTS) return `has more than ${MOST_POINTS.toLocaleString('en')} cells`;
  const [down, along] = top < bottom ? [1, 0] : [0, 1];
  return Array.from({ length }, (_, i) => ({ sheet: sheet.index, row: top + i * down, col: left + i * along }));
}

/** The cells of one row or column. Or else what is wrong with the reference, in words that follow it. */
export function cellsAt(engine: Engine, home: number, reference: string): CellRef[] | string {
  const entry = parseEntry(`=${reference}`);
  return targetOf(engine, home, entry.kind === 'formula' ? entry.expression : undefined);
}

/** To these cells, from the first to the last, as a chart holds it. */
export function referenceTo(engine: Engine, cells: readonly CellRef[]): string {
  const corner = ({ row, col }: CellRef): Corner => ({ row, col, rowFixed: true, colFixed: true });
  const to = cells.length > 1 ? corner(cells[cells.length - 1]) : undefined;
  return formatReference({ sheet: engine.model.sheets[cells[0].sheet].name, from: corner(cells[0]), to });
}

/** The checks that set limits on this very cell, the cell itself included. */
export function checksOn(engine: Engine, ref: CellRef): CellRef[] {
  const cell = engine.model.cellAt(ref);
  if (cell?.value.kind !== 'number') return [];
  if (cell.notes?.check) return [ref];
  const { amount } = cell.value;
  return cellsUsing(cell).flatMap((user) => (user.notes?.check?.subject?.amount === amount ? user.ref : []));
}

export function sampleAt(engine: Engine, cell: CellRef): Sample {
  return { cell, label: engine.labelOf(cell), result: engine.result(cell) };
}

export function checkedSampleAt(engine: Engine, cell: CellRef): Sample {
  return { ...sampleAt(engine, cell), checks: checksOn(engine, cell).flatMap((each) => engine.result(each) ?? []) };
}

/** A limit may be a number as it is typed in a cell, such as `-3 dB`. */
export function typedLimitOf({ role, y }: SeriesData, sheet: number): Sample | undefined {
  const entry = role === 'limit' ? parseEntry(y) : undefined;
  if (entry?.kind !== 'number') return undefined;
  const value = entry.value.toNumber();
  const result: CellResult = { kind: 'constant', lo: value, hi: value, nominal: value, unit: entry.unit?.symbol };
  return { cell: { sheet, row: -1, col: -1 }, label: y, result };
}

/** What a row or column of cells is called: the text just before it. One cell goes by its caption. */
export function headerOf(engine: Engine, cells: readonly CellRef[]): string | undefined {
  if (cells.length < 2) return cells.length === 1 ? captionOf(engine, cells[0]) : undefined;
  const [{ sheet, row, col }, next] = cells;
  const before = { sheet, row: 2 * row - next.row, col: 2 * col - next.col };
  return (before.row >= 0 && before.col >= 0 && engine.result(before)?.text?.trim()) || undefined;
}

export function nameOf(engine: Engine, sheet: number, series: SeriesData, cells: readonly CellRef[]): string {
  const source = series.nameCell === undefined ? [] : cellsAt(engine, sheet, series.nameCell);
  const result = typeof source === 'string' || source.length === 0 ? undefined : engine.result(source[0]);
  const written = result?.text ?? (result?.nominal === undefined ? '' : `${result.nominal} ${result.unit ?? ''}`);
  return series.name || written.trim() || headerOf(engine, cells) || series.y.replaceAll('$', '');
}

/** Every cell whose range a chart draws, to be refined first. A sweep works out its own. */
export function chartedCells(engine: Engine, sheet: number, chart: ChartContent): CellRef[] {
  const references = chart.kind === 'sweep' ? [] : chart.series.flatMap(({ x, y }) => (x ? [x, y] : y));
  return [...new Set(references)].flatMap((reference) => {
    const cells = cellsAt(engine, sheet, reference);
    return typeof cells === 'string' ? [] : cells;
  });
}
