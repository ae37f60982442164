import { formatAddress, MAX_COLUMNS, MAX_ROWS } from '../engine/language/address';
import { shiftReferences } from '../engine/language/rewrite';
import type { SheetData, WorkbookData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { EditError } from '../engine/workbook/document/edit-error';
import { brokenLimit } from '../engine/workbook/document/limits';
import { cellCount, contains, positionOf, positionsIn, type Area, type Position } from './area';

/** The content of cells is handled as the changes that would write it, so moving it means changing their places. */
export type CellChange = Extract<Change, { row: number }>;
export type Layer = CellChange['kind'];

export const ALL_LAYERS: readonly Layer[] = ['entry', 'runs', 'style', 'note', 'lock', 'accept'];

/** Up to this many cells, looking each one up is quicker than listing a large sheet. */
export const FEW_CELLS = 20_000;

export function entryAt(sheet: SheetData, { row, col }: Position): string {
  return sheet.cells[formatAddress(row, col)] ?? '';
}

/** The members of a table by address that lie in an area, in no set order. An empty expanse costs nothing. */
export function filledIn<T>(table: Record<string, T> | undefined, area: Area): (Position & { value: T })[] {
  const filled: (Position & { value: T })[] = [];
  if (!table) return filled;
  if (cellCount(area) <= FEW_CELLS) {
    for (const { row, col } of positionsIn(area)) {
      const value = table[formatAddress(row, col)];
      if (value !== undefined) filled.push({ row, col, value });
    }
  } else {
    for (const address of Object.keys(table)) {
      const at = positionOf(address);
      if (contains(area, at)) filled.push({ row: at.row, col: at.col, value: table[address] });
    }
  }
  return filled;
}

export function contentOf(data: WorkbookData, sheet: number, area: Area, layers = ALL_LAYERS): CellChange[] {
  const { cells, runs, styles, notes, locked, accepted } = data.sheets[sheet];
  return layers.flatMap((kind): CellChange[] => {
    switch (kind) {
      case 'entry':
        return filledIn(cells, area).map(({ row, col, value }) => ({ kind, sheet, row, col, entry: value }));
      case 'runs':
        return filledIn(runs, area).map(({ row, col, value }) => ({ kind, sheet, row, col, runs: value }));
      case 'style':
        return filledIn(styles, area).map(({ row, col, value }) => ({ kind, sheet, row, col, style: value }));
      case 'note':
        return filledIn(notes, area).map(({ row, col, value }) => ({ kind, sheet, row, col, note: value }));
      case 'lock':
        return filledIn(locked, area).map(({ row, col }) => ({ kind, sheet, row, col, locked: true }));
      case 'accept':
        return filledIn(accepted, area).map(({ row, col, value }) => ({ kind, sheet, row, col, acceptance: value }));
    }
  });
}

export function erased({ kind, sheet, row, col }: CellChange): CellChange {
  if (kind === 'entry') return { kind, sheet, row, col, entry: '' };
  return kind === 'lock' ? { kind, sheet, row, col, locked: false } : { kind, sheet, row, col };
}

/** The same content elsewhere, with a formula unchanged. */
export function moved(content: CellChange, sheet: number, by: Position): CellChange {
  const [row, col] = [content.row + by.row, content.col + by.col];
  return content.kind === 'entry'
    ? { kind: 'entry', sheet, row, col, entry: content.entry }
    : { ...content, sheet, row, col };
}

/** The same content with its formula rewritten. What was accepted of a formula stays so when only its references move. */
export function rewritten(content: CellChange, rewrite: (entry: string) => string): CellChange {
  if (content.kind === 'entry') return { ...content, entry: rewrite(content.entry) };
  if (content.kind !== 'accept' || !content.acceptance) return content;
  return { ...content, acceptance: { ...content.acceptance, entry: rewrite(content.acceptance.entry) } };
}

/** The same content elsewhere, with a formula's relative references coming along. */
export function copied(content: CellChange, sheet: number, by: Position): CellChange {
  const copy = moved(content, sheet, by);
  // Nobody has looked at the copy.
  if (copy.kind === 'accept') return erased(copy);
  if (copy.kind === 'entry') copy.entry = shiftReferences(copy.entry, by.row, by.col);
  return copy;
}

/** Keeps only the last write to each place, so that the engine never sees a cell cleared just to be filled again. */
export function lastWrites(changes: readonly Change[]): Change[] {
  const others: Change[] = [];
  const writes = new Map<number, Change>();
  for (const change of changes) {
    if ('row' in change && change.row < MAX_ROWS && change.col < MAX_COLUMNS) {
      const layer = change.sheet * ALL_LAYERS.length + ALL_LAYERS.indexOf(change.kind);
      writes.set((layer * MAX_COLUMNS + change.col) * MAX_ROWS + change.row, change);
    } else {
      others.push(change);
    }
  }
  return [...writes.values(), ...others];
}

/** Refuses an outsize fill or paste before any memory is spent on it. */
export function checkCellCount(cells: number): void {
  const limit = brokenLimit({ cells });
  if (limit) throw new EditError(`The workbook would have ${limit}.`);
}
