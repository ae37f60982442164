import { contains, GRID_SIZE, shifted, type Area, type Position } from './area';
import { ALL_LAYERS, filledIn } from './cells';
import { clipOf } from './clip';
import type { EditingModel } from './editing-model';
import { pasteCopy, pasteCut } from './paste';

/** Where an area lands when the cell that it is held by is dragged to another. It stops at the sheet's edges. */
export function dragTarget(area: Area, held: Position, to: Position): Area {
  const within = (by: number, first: number, last: number, size: number): number =>
    Math.max(-first, Math.min(by, size - 1 - last));
  return shifted(area, {
    row: within(to.row - held.row, area.top, area.bottom, GRID_SIZE.row),
    col: within(to.col - held.col, area.left, area.right, GRID_SIZE.col),
  });
}

/** How many entries would be lost if the selection were dropped here. */
export function entriesUnder({ sheetData, selection }: EditingModel, target: Area, isCopy: boolean): number {
  return filledIn(sheetData.cells, target).filter((at) => isCopy || !contains(selection.area, at)).length;
}

/** As cutting or copying and then pasting would, but it leaves the clipboard alone. */
export function dropSelection(model: EditingModel, target: Area, isCopy: boolean): void {
  const clip = clipOf(model, !isCopy);
  model.perform(isCopy ? pasteCopy(model, clip, ALL_LAYERS, target) : pasteCut(model, clip, target));
}
