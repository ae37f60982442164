import type { Position } from '../../../editing/area';
import type { EditingModel } from '../../../editing/editing-model';
import { formatAddress, MAX_COLUMNS } from '../../../engine/language/address';
import type { ChartContent, ChartData } from '../../../engine/workbook/sheet/chart';

const NEW_CHART = { x: 16, y: 0, width: 520, height: 340 };
/** A chart that would hide another lies this much further on. */
const CASCADE = 24;

function write(model: EditingModel, label: string, charts: readonly ChartData[]): void {
  // A member that is undefined is not the same to the document as one that is left out.
  const value = JSON.parse(JSON.stringify(charts)) as ChartData[];
  model.perform({ label, changes: [{ kind: 'part', sheet: model.sheet, key: 'charts', value }] });
}

/** On the active sheet, just right of a cell. Returns its index. */
export function insertChart(model: EditingModel, content: ChartContent, beside: Position): number {
  const { charts = [] } = model.sheetData;
  const cell = formatAddress(beside.row, Math.min(beside.col + 1, MAX_COLUMNS - 1));
  const offset = CASCADE * charts.filter(({ anchor }) => anchor.cell === cell).length;
  const anchor = { ...NEW_CHART, cell, x: NEW_CHART.x + offset, y: NEW_CHART.y + offset };
  write(model, 'Insert chart', [...charts, { ...content, anchor }]);
  return charts.length;
}

export function replaceChart(model: EditingModel, index: number, chart: ChartData): void {
  write(model, 'Chart settings', (model.sheetData.charts ?? []).with(index, chart));
}
