/** Where on the sheet a table of tolerances lies, and the changes that apply it. No UI. */
import { cellCount, topLeft, type Area } from '../../../editing/area';
import { entryAt, filledIn } from '../../../editing/cells';
import { regionAround } from '../../../editing/sort/table';
import type { TolerancedCells } from '../../../engine/analysis/counted-twice';
import { columnLetters, formatAddress } from '../../../engine/language/address';
import type { CellRef, SheetData } from '../../../engine/workbook/data';
import type { Change } from '../../../engine/workbook/document/change';
import type { Role, RowReading } from './tolerance-table';

const WIDE_ENOUGH = 150;

/** The filled part of a selection. For one cell, the block of filled cells around it, as Excel finds a table. */
export function tableAround(sheet: SheetData, selected: Area): Area {
  if (cellCount(selected) === 1) return regionAround(sheet, topLeft(selected));
  const filled = filledIn(sheet.cells, selected);
  const far = (axis: 'row' | 'col', least: number): number =>
    filled.reduce((most, at) => Math.max(most, at[axis]), least);
  return { ...selected, bottom: far('row', selected.top), right: far('col', selected.left) };
}

/** The first column to the right that is empty beside the table, for inputs that have no nominal column. */
export function spareColumn(sheet: SheetData, area: Area): number {
  let col = area.right + 1;
  while (filledIn(sheet.cells, { ...area, left: col, right: col }).length > 0) col++;
  return col;
}

export interface Placed extends RowReading {
  readonly row: number;
  readonly col: number;
}

/** The cells that become inputs, and those that their tolerances are read from. */
export function tolerancedCells(
  sheet: number,
  { left }: Area,
  roles: readonly Role[],
  readings: readonly Placed[],
): TolerancedCells {
  const inputs = readings.flatMap(({ row, col, entry }) => (entry === undefined ? [] : { sheet, row, col }));
  const beside = (...wanted: Role[]): CellRef[] =>
    roles.flatMap((role, i) => (wanted.includes(role) ? inputs.map((input) => ({ ...input, col: left + i })) : []));
  return { inputs, deviations: beside('plusMinus', 'percent', 'upper', 'lower'), limits: beside('min', 'max') };
}

/** The inputs and, if wanted, their sum with its signs in the first empty cell below them. */
export function toleranceChanges(
  data: SheetData,
  sheet: number,
  readings: readonly Placed[],
  hasTotal: boolean,
): { changes: Change[]; total?: Area } {
  const inputs = readings.filter(({ entry }) => entry !== undefined);
  const changes = inputs.map(({ row, col, entry = '' }): Change => ({ kind: 'entry', sheet, row, col, entry }));
  for (const col of new Set(inputs.map((input) => input.col))) {
    const width = data.widths?.[columnLetters(col)];
    if (width !== undefined && width < WIDE_ENOUGH) changes.push({ kind: 'width', sheet, col, width: WIDE_ENOUGH });
  }
  const last = inputs.at(-1);
  if (!hasTotal || !last) return { changes };
  const { col } = last;
  let row = last.row + 1;
  while (entryAt(data, { row, col }) !== '') row++;
  const terms = inputs.map((input) => (input.sign === -1 ? '-' : '+') + formatAddress(input.row, input.col));
  changes.push({ kind: 'entry', sheet, row, col, entry: `=${terms.join('').replace(/^\+/, '')}` });
  changes.push({ kind: 'style', sheet, row, col, style: { bold: true, display: 'deviations' } });
  if (col > 0 && entryAt(data, { row, col: col - 1 }) === '')
    changes.push({ kind: 'entry', sheet, row, col: col - 1, entry: 'Total' });
  return { changes, total: { top: row, bottom: row, left: col, right: col } };
}
