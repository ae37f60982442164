import { formatArea, isWholeColumns } from '../../../editing/area';
import type { EditingModel } from '../../../editing/editing-model';
import { EditError } from '../../../engine/workbook/document/edit-error';
import { columnLetters } from '../../../engine/language/address';
import type { PrintSetup } from '../../../engine/workbook/sheet/print-setup';

export function writeSetup(model: EditingModel, label: string, value: PrintSetup): void {
  model.perform({ label, changes: [{ kind: 'part', sheet: model.sheet, key: 'print', value }] });
}

export function setPrintArea(model: EditingModel, isSet: boolean): void {
  const areas = isSet ? model.selectedAreas.map(formatArea) : undefined;
  writeSetup(model, 'Print area', { ...model.sheetData.print, areas });
}

/** Before the selected column, or else above the active row. */
function breakAt({ selection }: EditingModel): string {
  const line = isWholeColumns(selection.area) ? columnLetters(selection.area.left) : selection.active.row + 1;
  return `${line}:${line}`;
}

export const hasBreak = (model: EditingModel): boolean =>
  model.sheetData.print?.breaks?.includes(breakAt(model)) === true;

export function toggleBreak(model: EditingModel): void {
  const [lines, { breaks = [], ...setup }] = [breakAt(model), model.sheetData.print ?? {}];
  if (lines === '1:1' || lines === 'A:A') throw new EditError('Select the row or column that is to start a new page.');
  const next = breaks.includes(lines) ? breaks.filter((other) => other !== lines) : [...breaks, lines];
  writeSetup(model, 'Page break', { ...setup, breaks: next.length > 0 ? next : undefined });
}
