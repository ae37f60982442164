import { formatAddress } from '../engine/language/address';
import type { CellRef } from '../engine/workbook/data';
import type { Fix } from '../engine/workbook/results';
import type { EditingModel } from './editing-model';

export function applyFix(model: EditingModel, { label, edits }: Fix): void {
  model.perform({ label, changes: edits.map((edit) => ({ kind: 'entry', ...edit })) });
}

/** Adds to what is accepted of the cell's present entry. */
export function acceptTraps(model: EditingModel, cell: CellRef, keys: readonly string[]): void {
  const { document } = model;
  const entry = document.entry(cell);
  const earlier = document.data.sheets[cell.sheet].accepted?.[formatAddress(cell.row, cell.col)];
  const traps = [...new Set([...(earlier?.entry === entry ? earlier.traps : []), ...keys])];
  model.perform({ label: 'Accept', changes: [{ kind: 'accept', ...cell, acceptance: { entry, traps } }] });
}

export function withdrawAcceptance(model: EditingModel, cell: CellRef): void {
  model.perform({ label: 'Withdraw acceptance', changes: [{ kind: 'accept', ...cell }] });
}
