import { MAX_COLUMNS, parseAddress } from '../language/address';
import type { SheetData, WorkbookData } from '../workbook/data';

export const FORMAT = 'leeway';
export const VERSION = 2;

type Member = [key: string, json: string | undefined];

/** The text of a `.leeway` file. It depends on the workbook's content alone, not on the order of its keys. */
export function writeLeeway(data: WorkbookData): string {
  const sheets = data.sheets.map((sheet) => `    ${writeSheet(sheet)}`).join(',\n');
  const members: Member[] = [
    ['format', JSON.stringify(FORMAT)],
    ['version', String(VERSION)],
    ['sheets', `[\n${sheets}\n  ]`],
    ['names', table(data.names, inAlphabeticalOrder, 1) ?? '{}'],
    ['settings', unlessEmpty(data.settings)],
  ];
  return `${block(withUnknownKeys(members, data), 0)}\n`;
}

function writeSheet(sheet: SheetData): string {
  const members: Member[] = [
    ['name', JSON.stringify(sheet.name)],
    ['hidden', sheet.hidden ? 'true' : undefined],
    ['cells', table(sheet.cells, inReadingOrder, 3, (entry) => entry && JSON.stringify(entry)) ?? '{}'],
    ['names', table(sheet.names, inAlphabeticalOrder, 3)],
    ['styles', table(sheet.styles, inReadingOrder, 3, unlessEmpty)],
    ['notes', table(sheet.notes, inReadingOrder, 3, (note) => note && JSON.stringify(note))],
    ['locked', table(sheet.locked, inReadingOrder, 3)],
    ['accepted', table(sheet.accepted, inReadingOrder, 3, unlessEmpty)],
    ['widths', table(sheet.widths, inColumnOrder, 3)],
    ['frozen', unlessEmpty(sheet.frozen)],
    ['merges', sheet.merges?.length ? JSON.stringify(sheet.merges) : undefined],
  ];
  return block(withUnknownKeys(members, sheet), 2);
}

function withUnknownKeys(known: Member[], source: object): Member[] {
  const unknown = sortedMembers(source).filter(([key]) => !known.some(([knownKey]) => knownKey === key));
  return [...known, ...unknown.map(([key, value]): Member => [key, JSON.stringify(value)])];
}

/** One member a line. */
function block(members: Member[], depth: number): string {
  const indent = '  '.repeat(depth);
  const lines = members.filter(([, json]) => json).map(([key, json]) => `${indent}  ${JSON.stringify(key)}: ${json}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

function table<T>(
  record: Record<string, T> | undefined,
  order: (keys: string[]) => string[],
  depth: number,
  write: (value: T) => string | undefined = JSON.stringify,
): string | undefined {
  if (!record) return undefined;
  const members = order(Object.keys(record)).map((key): Member => [key, write(record[key])]);
  return members.some(([, json]) => json) ? block(members, depth) : undefined;
}

/** A small object on one line. */
function unlessEmpty(value: object | undefined): string | undefined {
  const members = sortedMembers(value ?? {}).map(
    ([key, member]) => `${JSON.stringify(key)}: ${JSON.stringify(member)}`,
  );
  return members.length > 0 ? `{ ${members.join(', ')} }` : undefined;
}

function sortedMembers(value: object): [string, unknown][] {
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function inAlphabeticalOrder(keys: string[]): string[] {
  return keys.sort();
}

function inColumnOrder(keys: string[]): string[] {
  return keys.sort().sort((a, b) => a.length - b.length);
}

function inReadingOrder(addresses: string[]): string[] {
  return addresses
    .map((address) => {
      const { row = 0, col = 0 } = parseAddress(address) ?? {};
      return { address, place: row * MAX_COLUMNS + col };
    })
    .sort((a, b) => a.place - b.place)
    .map(({ address }) => address);
}
