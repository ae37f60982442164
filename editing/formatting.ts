import { formatAddress } from '../engine/language/address';
import type { CellStyle, WorkbookSettings } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { EditError } from '../engine/workbook/document/edit-error';
import { cellCount, isWholeColumns, isWholeRows, overlaps, positionsIn, type Area, type Position } from './area';
import { contentOf, FEW_CELLS, filledIn, lastWrites } from './cells';
import type { EditingModel } from './editing-model';
import { mergesChange, mergesOf } from './merges';

const MIN_WIDTH = 16;
const MAX_WIDTH = 2000;

export function activeStyle(model: EditingModel): CellStyle {
  return styleAt(model, model.selection.active);
}

/** Sets some members of the selected cells' styles. An undefined or false member is removed. */
export function setStyle(model: EditingModel, patch: CellStyle): void {
  const members = Object.fromEntries(Object.entries(patch).map(([key, value]) => [key, value || undefined]));
  const cells = [model.selection.active, ...model.selectedAreas.flatMap((area) => styledCells(model, area))];
  const changes = cells.map(({ row, col }): Change => {
    return { kind: 'style', sheet: model.sheet, row, col, style: { ...styleAt(model, { row, col }), ...members } };
  });
  model.perform({ label: 'Format', changes: lastWrites(changes) });
}

/** The active cell decides which way the whole selection goes. */
export function toggleStyle(model: EditingModel, key: 'bold' | 'italic'): void {
  setStyle(model, { [key]: !activeStyle(model)[key] });
}

function styleAt({ sheetData }: EditingModel, { row, col }: Position): CellStyle {
  return sheetData.styles?.[formatAddress(row, col)] ?? {};
}

/** Styles are kept cell by cell, so in a vast area only cells that hold something take one. */
function styledCells(model: EditingModel, selected: Area): Position[] {
  const area = model.bounded(selected);
  const styled = filledIn(model.sheetData.styles, selected);
  return [...styled, ...(cellCount(area) <= FEW_CELLS ? positionsIn(area) : filledIn(model.sheetData.cells, area))];
}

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

/** In pixels; undefined is the default. Where the column is one of several selected whole, they all take it. */
export function setWidth(model: EditingModel, col: number, pixels: number | undefined, mergeKey?: unknown): void {
  const width = pixels === undefined ? undefined : Math.round(Math.max(MIN_WIDTH, Math.min(pixels, MAX_WIDTH)));
  const selected = model.selectedAreas
    .filter(isWholeColumns)
    .map((area) => model.bounded(area))
    .flatMap(({ left, right }) => Array.from({ length: right - left + 1 }, (_, i) => left + i));
  const columns = selected.includes(col) ? selected : [col];
  const changes = columns.map((each): Change => ({ kind: 'width', sheet: model.sheet, col: each, width }));
  model.perform({ label: 'Column width', changes, mergeKey });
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
