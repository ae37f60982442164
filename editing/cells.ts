import { formatAddress, MAX_COLUMNS, MAX_ROWS } from '../engine/language/address';
import { shiftReferences } from '../engine/language/rewrite';
import { finish, gathered, type Work } from '../engine/solver/work';
import type { SheetData, WorkbookData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { EditError } from '../engine/workbook/document/edit-error';
import { keysOf } from '../engine/workbook/document/key-lists';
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

type Filled<T> = Position & { value: T };

/** The members of a table by address that lie in an area, in no set order. An empty expanse costs nothing. */
export function filledIn<T>(table: Record<string, T> | undefined, area: Area): Filled<T>[] {
  return finish(collecting(table, area, (row, col, value) => ({ row, col, value })));
}

function* collecting<T, R>(
  table: Record<string, T> | undefined,
  area: Area,
  make: (row: number, col: number, value: T) => R,
): Work<R[]> {
  if (!table) return [];
  if (cellCount(area) <= FEW_CELLS) {
    return yield* gathered([...positionsIn(area)], ({ row, col }) => {
      const value = table[formatAddress(row, col)];
      return value === undefined ? undefined : make(row, col, value);
    });
  }
  return yield* gathered(keysOf(table), (address) => {
    const at = positionOf(address);
    return contains(area, at) ? make(at.row, at.col, table[address]) : undefined;
  });
}

export function contentOf(data: WorkbookData, sheet: number, area: Area, layers = ALL_LAYERS): CellChange[] {
  return finish(collectingContent(data, sheet, area, layers));
}

export function* collectingContent(
  data: WorkbookData,
  sheet: number,
  area: Area,
  layers = ALL_LAYERS,
): Work<CellChange[]> {
  let content: CellChange[] = [];
  for (const kind of layers) content = content.concat(yield* collectingLayer(data.sheets[sheet], sheet, area, kind));
  return content;
}

function collectingLayer(data: SheetData, sheet: number, area: Area, kind: Layer): Work<CellChange[]> {
  switch (kind) {
    case 'entry':
      return collecting(data.cells, area, (row, col, entry) => ({ kind, sheet, row, col, entry }));
    case 'runs':
      return collecting(data.runs, area, (row, col, runs) => ({ kind, sheet, row, col, runs }));
    case 'style':
      return collecting(data.styles, area, (row, col, style) => ({ kind, sheet, row, col, style }));
    case 'note':
      return collecting(data.notes, area, (row, col, note) => ({ kind, sheet, row, col, note }));
    case 'lock':
      return collecting(data.locked, area, (row, col) => ({ kind, sheet, row, col, locked: true }));
    case 'accept':
      return collecting(data.accepted, area, (row, col, acceptance) => ({ kind, sheet, row, col, acceptance }));
  }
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

/** One number for each layer of each cell of the grid. */
export function slotOf({ kind, sheet, row, col }: CellChange): number {
  const layer = sheet * ALL_LAYERS.length + ALL_LAYERS.indexOf(kind);
  return (layer * MAX_COLUMNS + col) * MAX_ROWS + row;
}

/** Keeps only the last write to each place, so that the engine never sees a cell cleared just to be filled again. */
export function lastWrites<C extends Change>(changes: readonly C[]): C[] {
  const others: C[] = [];
  const writes = new Map<number, C>();
  for (const change of changes) {
    if ('row' in change && change.row < MAX_ROWS && change.col < MAX_COLUMNS) writes.set(slotOf(change), change);
    else others.push(change);
  }
  return [...writes.values(), ...others];
}

/** Refuses an outsize fill or paste before any memory is spent on it. */
export function checkCellCount(cells: number): void {
  const limit = brokenLimit({ cells });
  if (limit) throw new EditError(`The workbook would have ${limit}.`);
}
