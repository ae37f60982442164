import { columnLetters, formatAddress } from '../../language/address';
import type { About, AcceptanceEdit, CellEdit, CellRef, SheetData, WorkbookData, WorkbookSettings } from '../data';
import { isUnsaid } from '../sheet/sheet-keys';
import type { CellStyle, TextRun } from '../sheet/style';
import { noteKey } from './key-lists';
import { findKey, setOwn } from './records';

/** The tables that are written a member at a time, and have no kind of change to themselves. */
export type TableKey = 'heights' | 'columnStyles' | 'rowStyles' | 'media';

/** The keys of a sheet that are written whole: all that no other kind of change writes. */
export type PartKey = Exclude<
  keyof SheetData,
  | TableKey
  | 'name'
  | 'hidden'
  | 'cells'
  | 'names'
  | 'styles'
  | 'runs'
  | 'notes'
  | 'locked'
  | 'accepted'
  | 'widths'
  | 'frozen'
  | 'merges'
>;

type PartChange = { [K in PartKey]: { kind: 'part'; sheet: number; key: K; value?: SheetData[K] } }[PartKey];

type MemberChange = {
  [K in TableKey]: { kind: 'member'; sheet: number; key: K; member: string; value?: NonNullable<SheetData[K]>[string] };
}[TableKey];

/**
 * One write to a workbook. A value left out removes what was there. No change rewrites formulas: whoever renames a
 * sheet also sends the entries that mention it.
 */
export type Change =
  | ({ kind: 'entry' } & CellEdit)
  | ({ kind: 'style'; style?: CellStyle } & CellRef)
  | ({ kind: 'runs'; runs?: TextRun[] } & CellRef)
  | ({ kind: 'note'; note?: string } & CellRef)
  | ({ kind: 'lock'; locked: boolean } & CellRef)
  | ({ kind: 'accept' } & AcceptanceEdit)
  | { kind: 'width'; sheet: number; col: number; width?: number }
  | { kind: 'frozen'; sheet: number; frozen?: SheetData['frozen'] }
  | { kind: 'merges'; sheet: number; merges?: string[] }
  | PartChange
  | MemberChange
  /** Without `sheet`, a name of the whole workbook. It replaces a name that differs only in letter case. */
  | { kind: 'name'; sheet?: number; name: string; meaning?: string }
  | { kind: 'settings'; settings?: WorkbookSettings }
  | { kind: 'about'; about?: About }
  | { kind: 'insertSheet'; sheet: number; data: SheetData }
  | { kind: 'removeSheet'; sheet: number }
  | { kind: 'renameSheet'; sheet: number; name: string }
  | { kind: 'moveSheet'; sheet: number; to: number }
  | { kind: 'hideSheet'; sheet: number; hidden: boolean };

/** The same change with its own copy of any object, and with every empty value written as undefined. */
export function normalise(change: Change): Change {
  switch (change.kind) {
    case 'style':
      return { ...change, style: copy(change.style) };
    case 'runs':
      return { ...change, runs: change.runs?.length ? structuredClone(change.runs) : undefined };
    case 'part':
    case 'member':
      return {
        ...change,
        value: isUnsaid(change.key, change.value) ? undefined : structuredClone(change.value),
      } as Change;
    case 'about':
      return { ...change, about: copy(change.about) };
    case 'note':
      return { ...change, note: change.note || undefined };
    case 'accept':
      return {
        ...change,
        acceptance: change.acceptance?.traps.length ? structuredClone(change.acceptance) : undefined,
      };
    case 'frozen':
      return { ...change, frozen: change.frozen?.rows || change.frozen?.columns ? { ...change.frozen } : undefined };
    case 'merges':
      return { ...change, merges: change.merges?.length ? [...change.merges] : undefined };
    case 'settings':
      return { ...change, settings: copy(change.settings) };
    default:
      return change;
  }
}

/** Applies a change that is known to be valid, and returns the change that undoes it. */
export function applyChange(data: WorkbookData, change: Change): Change {
  if (change.kind === 'settings') return { ...change, settings: swap(data, 'settings', change.settings) };
  if (change.kind === 'about') return { ...change, about: swap(data, 'about', change.about) };
  if (change.kind === 'name') return applyName(data, change);

  const sheet = data.sheets[change.sheet];
  switch (change.kind) {
    case 'entry':
      return { ...change, entry: swap(sheet.cells, addressOf(change), change.entry || undefined) ?? '' };
    case 'style':
      return { ...change, style: swap((sheet.styles ??= {}), addressOf(change), change.style) };
    case 'runs':
      return { ...change, runs: swap((sheet.runs ??= {}), addressOf(change), change.runs) };
    case 'note':
      return { ...change, note: swap((sheet.notes ??= {}), addressOf(change), change.note) };
    case 'lock':
      return { ...change, locked: !!swap((sheet.locked ??= {}), addressOf(change), change.locked || undefined) };
    case 'accept':
      return { ...change, acceptance: swap((sheet.accepted ??= {}), addressOf(change), change.acceptance) };
    case 'width':
      return { ...change, width: swap((sheet.widths ??= {}), columnLetters(change.col), change.width) };
    case 'frozen':
      return { ...change, frozen: swap(sheet, 'frozen', change.frozen) };
    case 'merges':
      return { ...change, merges: swap(sheet, 'merges', change.merges) };
    case 'part':
      return { ...change, value: swap(sheet, change.key, change.value) } as Change;
    case 'member': {
      const table: Record<string, unknown> = (sheet[change.key] ??= {});
      return { ...change, value: swap(table, change.member, change.value) } as Change;
    }
    case 'insertSheet':
      data.sheets.splice(change.sheet, 0, structuredClone(change.data));
      return { kind: 'removeSheet', sheet: change.sheet };
    case 'removeSheet':
      data.sheets.splice(change.sheet, 1);
      return { kind: 'insertSheet', sheet: change.sheet, data: sheet };
    case 'renameSheet':
      return { ...change, name: swap(sheet, 'name', change.name) };
    case 'moveSheet':
      data.sheets.splice(change.sheet, 1);
      data.sheets.splice(change.to, 0, sheet);
      return { ...change, sheet: change.to, to: change.sheet };
    case 'hideSheet':
      return { ...change, hidden: !!swap(sheet, 'hidden', change.hidden || undefined) };
  }
}

function applyName(data: WorkbookData, change: Change & { kind: 'name' }): Change {
  const names = change.sheet === undefined ? data.names : (data.sheets[change.sheet].names ??= {});
  const oldName = findKey(names, change.name);
  const oldMeaning = oldName === undefined ? undefined : swap(names, oldName, undefined);
  if (change.meaning !== undefined) setOwn(names, change.name, change.meaning);
  return { ...change, name: oldName ?? change.name, meaning: oldMeaning };
}

function addressOf({ row, col }: CellRef): string {
  return formatAddress(row, col);
}

/** Sets or removes a property, and returns what it held. */
function swap<T extends object, K extends keyof T & string>(target: T, key: K, value: T[K] | undefined): T[K] {
  const old = (Object.hasOwn(target, key) ? target[key] : undefined) as T[K];
  if (value === undefined) delete target[key];
  else target[key] = value;
  noteKey(target, key, value !== undefined);
  return old;
}

/** A copy without undefined members, or undefined if nothing is left. */
function copy<T extends object>(value: T | undefined): T | undefined {
  const members = Object.entries(value ?? {}).filter(([, member]) => member !== undefined);
  return members.length > 0 ? (Object.fromEntries(members) as T) : undefined;
}
