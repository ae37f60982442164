import { formatArea } from '../../editing/area';
import { EditingModel } from '../../editing/editing-model';
import { submitNameBox } from '../../editing/names';
import { formatAddress } from '../../engine/language/address';
import type { SheetData, WorkbookData } from '../../engine/workbook/data';
import { WorkbookDocument } from '../../engine/workbook/document/document';

/** A workbook whose first sheet, Model, has these cells. */
export function open(
  cells: Record<string, string> = {},
  {
    sheet = {},
    others = [],
    names = {},
  }: { sheet?: Partial<SheetData>; others?: SheetData[] } & Partial<WorkbookData> = {},
) {
  return new EditingModel(new WorkbookDocument({ sheets: [{ name: 'Model', cells, ...sheet }, ...others], names }));
}

export function select(model: EditingModel, range: string) {
  submitNameBox(model, range);
  return model;
}

export const cellsOf = (model: EditingModel, sheet = model.sheet) => model.document.data.sheets[sheet].cells;
export const active = ({ activeCell }: EditingModel) => formatAddress(activeCell.row, activeCell.col);
export const selected = (model: EditingModel) => model.selectedAreas.map(formatArea).join(',');
