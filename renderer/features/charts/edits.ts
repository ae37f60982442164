import type { Position } from '../../../editing/area';
import { filledIn } from '../../../editing/cells';
import type { EditingModel } from '../../../editing/editing-model';
import { formatAddress, MAX_COLUMNS, MAX_ROWS, parseAddress } from '../../../engine/language/address';
import type { SheetData } from '../../../engine/workbook/data';
import type { ChartContent, ChartData } from '../../../engine/workbook/sheet/chart';
import { columnWidth } from '../../grid/column-widths';
import { rowHeight } from '../../grid/row-heights';

const NEW_CHART = { x: 16, y: 0, width: 520, height: 340 };

function write(model: EditingModel, label: string, charts: readonly ChartData[]): void {
  // A member that is undefined is not the same to the document as one that is left out.
  const value = JSON.parse(JSON.stringify(charts)) as ChartData[];
  model.perform({ label, changes: [{ kind: 'part', sheet: model.sheet, key: 'charts', value }] });
}

/** The first row that lies wholly below so many pixels from the top of another. */
function rowBelow(sheet: SheetData, top: number, height: number): number {
  let row = top;
  for (let left = height; left >= 0 && row < MAX_ROWS - 1; row++) left -= rowHeight(sheet, row);
  return row;
}

/** Right of this place, the first column from which a new chart hides no entry. */
function freeColumn(sheet: SheetData, { row, col }: Position): number {
  const rows = { top: row, bottom: rowBelow(sheet, row, NEW_CHART.height) - 1, left: col + 1, right: MAX_COLUMNS - 1 };
  const filled = new Set(filledIn(sheet.cells, rows).map((cell) => cell.col));
  let first = col + 1;
  for (let next = first, width = 0; width < NEW_CHART.x + NEW_CHART.width && next < MAX_COLUMNS; next++) {
    if (filled.has(next)) [first, width] = [next + 1, 0];
    else width += columnWidth(sheet, next);
  }
  return Math.min(first, MAX_COLUMNS - 1);
}

/** From this place down, the first row at which a new chart hides none that starts in the same column. */
function freeRow(sheet: SheetData, { row, col }: Position): number {
  const taken = (sheet.charts ?? []).flatMap(({ anchor: { cell, y, height } }) => {
    const at = parseAddress(cell);
    return at?.col === col ? { top: at.row, end: rowBelow(sheet, at.row, y + height) } : [];
  });
  return taken
    .sort((a, b) => a.top - b.top)
    .reduce((free, { top, end }) => (top < rowBelow(sheet, free, NEW_CHART.height) ? Math.max(free, end) : free), row);
}

/** On the active sheet, right of a cell and the entries beside it, or below the charts that are there. Returns its index. */
export function insertChart(model: EditingModel, content: ChartContent, beside: Position): number {
  const { charts = [] } = model.sheetData;
  const col = freeColumn(model.sheetData, beside);
  const anchor = { ...NEW_CHART, cell: formatAddress(freeRow(model.sheetData, { row: beside.row, col }), col) };
  write(model, 'Insert chart', [...charts, { ...content, anchor }]);
  return charts.length;
}

export function replaceChart(model: EditingModel, index: number, chart: ChartData): void {
  write(model, 'Chart settings', (model.sheetData.charts ?? []).with(index, chart));
}
