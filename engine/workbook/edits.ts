import { formatAddress } from '../language/address';
import type { CellEdit, WorkbookData } from './data';

/** In place, with no undo: for a copy that a command or a worker has to itself. */
export function writeEdits(data: WorkbookData, edits: readonly CellEdit[]): void {
  for (const { sheet, row, col, entry } of edits) {
    const { cells } = data.sheets[sheet];
    if (entry === '') delete cells[formatAddress(row, col)];
    else cells[formatAddress(row, col)] = entry;
  }
}
