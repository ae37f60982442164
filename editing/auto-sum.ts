import { parseEntry } from '../engine/language/entry';
import type { SheetData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { EditError } from '../engine/workbook/document/edit-error';
import { across, areaBetween, extentOf, formatArea, lengthOf, union, withExtent } from './area';
import type { Area, Axis, Position } from './area';
import { entryAt, filledIn } from './cells';
import type { EditingModel } from './editing-model';

/** A malformed value counts, so that the sum shows its error and does not stop short of it. */
function mayBeNumber(entry: string): boolean {
  return !['blank', 'text', 'boolean'].includes(parseEntry(entry).kind);
}

const isSum = (entry: string): boolean => /^=\s*SUM\([^()]*:[^()]*\)\s*$/i.test(entry);

/** The numbers above a cell, or else those on its left, as far as a blank, a label or another sum. */
export function runToSum(sheet: SheetData, at: Position): Area | undefined {
  const runs = (['row', 'col'] as const).flatMap((axis) => {
    const entry = (index: number): string => (index < 0 ? '' : entryAt(sheet, { ...at, [axis]: index }));
    let last = at[axis] - 1;
    while (last >= 0 && entry(last) === '') last--;
    if (!mayBeNumber(entry(last))) return [];
    let first = last;
    while (mayBeNumber(entry(first - 1)) && isSum(entry(first - 1)) === isSum(entry(last))) first--;
    const area = withExtent(areaBetween(at), axis, [first, at[axis] - 1]);
    return { area, rank: Number(last < at[axis] - 1) + Number(isSum(entry(last))) };
  });
  // What is right beside the cell comes first, and plain numbers before sums.
  return runs.sort((a, b) => a.rank - b.rank).at(0)?.area;
}

/** Puts a sum under each selected column of numbers, or after a single row. A blank last line of the selection takes them. */
export function sumSelection(model: EditingModel): void {
  const { sheet, sheetData } = model;
  const area = model.bounded(model.selection.area);
  const filled = filledIn(sheetData.cells, area);
  const endsBlank = (axis: Axis): boolean => !filled.some((at) => at[axis] === extentOf(area, axis)[1]);
  const isAcross = lengthOf(area, 'row') === 1 || (endsBlank('col') && !endsBlank('row'));
  const axis: Axis = isAcross ? 'col' : 'row';
  const [first, last] = extentOf(area, axis);
  const end = endsBlank(axis) ? last : last + 1;

  const lines = new Set(filled.filter(({ value }) => mayBeNumber(value)).map((at) => at[across(axis)]));
  if (lines.size === 0) throw new EditError('There are no numbers in the selection to sum.');
  const changes = [...lines].map((line): Change & Position => {
    const at = axis === 'row' ? { row: end, col: line } : { row: line, col: end };
    if (entryAt(sheetData, at) !== '') throw new EditError(`The sum would replace ${formatArea(areaBetween(at))}.`);
    const entry = `=SUM(${formatArea(withExtent(areaBetween(at), axis, [first, end - 1]))})`;
    return { kind: 'entry', sheet, ...at, entry };
  });
  model.perform({ label: 'AutoSum', changes, area: changes.reduce((all, at) => union(all, areaBetween(at)), area) });
}
