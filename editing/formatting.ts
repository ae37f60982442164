import type { WorkbookSettings } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { EditError } from '../engine/workbook/document/edit-error';
import { cellCount, extentOf, isWholeColumns, isWholeRows, overlaps, type Axis, type Extent } from './area';
import { contentOf, FEW_CELLS, filledIn } from './cells';
import type { EditingModel } from './editing-model';
import { sizeChange } from './lines';
import { mergesChange, mergesOf } from './merges';

const SMALLEST = { row: 4, col: 8 };
const LARGEST = 2000;

/** On the active cell. An empty note is removed. */
export function setNote(model: EditingModel, note: string): void {
  model.perform({
    label: 'Note',
    changes: [{ kind: 'note', ...model.activeCell, note: note.trim() ? note : undefined }],
  });
}

/** Whether allocation must leave the tolerances of the selected entries alone. */
export function setLocked(model: EditingModel, locked: boolean): void {
  const { sheet, document } = model;
  const cells = model.selectedAreas.flatMap((area) =>
    contentOf(document.data, sheet, area, [locked ? 'entry' : 'lock']),
  );
  const changes = cells.map(({ row, col }): Change => ({ kind: 'lock', sheet, row, col, locked }));
  model.perform({ label: locked ? 'Lock' : 'Unlock', changes });
}

/** In pixels. With none, the lines grow to fit. */
export function setLineSize(
  model: EditingModel,
  axis: Axis,
  runs: readonly Extent[],
  pixels: number | undefined,
  mergeKey?: unknown,
): void {
  const size = pixels === undefined ? undefined : Math.round(Math.max(SMALLEST[axis], Math.min(pixels, LARGEST)));
  const changes = runs.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => sizeChange(model.sheet, axis, first + i, size)),
  );
  model.perform({ label: axis === 'row' ? 'Row height' : 'Column width', changes, mergeKey });
}

/** The lines that a drag of one line's edge resizes: where it is one of several selected whole, them all. */
export function linesResizedWith(model: EditingModel, axis: Axis, index: number): Extent[] {
  const selected = model.selectedAreas
    .filter(axis === 'col' ? isWholeColumns : isWholeRows)
    .map((area) => extentOf(model.bounded(area), axis));
  return selected.some(([first, last]) => first <= index && index <= last) ? selected : [[index, index]];
}

/** Keeps so many leading rows and columns in view. Zero of both unfreezes. */
export function freeze(model: EditingModel, counts: { rows: number; columns: number }): void {
  const frozen = { ...model.sheetData.frozen, ...counts };
  model.perform({ label: 'Freeze', changes: [{ kind: 'frozen', sheet: model.sheet, frozen }] });
}

/** Splits the merged blocks in the selection or, if there are none, merges it. */
export function toggleMerge(model: EditingModel): void {
  const { sheet, sheetData } = model;
  const { area } = model.selection;
  const merges = mergesOf(sheetData);
  const apart = merges.filter((merge) => !overlaps(merge, area));
  if (apart.length < merges.length) return model.perform({ label: 'Unmerge', changes: [mergesChange(sheet, apart)] });

  if (cellCount(area) === 1) return;
  if (isWholeRows(area) || cellCount(area) > FEW_CELLS) throw new EditError('The selection is too large to merge.');
  if (filledIn(sheetData.cells, area).some(({ row, col }) => row !== area.top || col !== area.left)) {
    throw new EditError('Merging would hide entries. Clear all but the top left cell first.');
  }
  model.perform({ label: 'Merge', changes: [mergesChange(sheet, [...merges, area])], area });
}

export function updateSettings(model: EditingModel, patch: WorkbookSettings): void {
  const settings = { ...model.document.data.settings, ...patch };
  model.perform({ label: 'Settings', changes: [{ kind: 'settings', settings }] });
}
