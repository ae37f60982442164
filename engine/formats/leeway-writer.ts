import { MAX_COLUMNS, parseAddress } from '../language/address';
import type { SheetData, WorkbookData } from '../workbook/data';
import { isRecord } from '../workbook/document/records';
import { isUnsaid, SHEET_KEY_NAMES, SHEET_KEYS, type Index, type SheetKeyName } from '../workbook/sheet/sheet-keys';

export const FORMAT = 'leeway';
export const VERSION = 2;

type Member = [key: string, json: string | undefined];

const ORDERS: Record<Index, (keys: string[]) => string[]> = {
  address: inReadingOrder,
  column: inCountingOrder,
  row: inCountingOrder,
  name: inAlphabeticalOrder,
};

/** The text of a `.leeway` file. It depends on the workbook's content alone, not on the order of its keys. */
export function writeLeeway(data: WorkbookData): string {
  const sheets = data.sheets.map((sheet) => `    ${writeSheet(sheet)}`).join(',\n');
  const members: Member[] = [
    ['format', JSON.stringify(FORMAT)],
    ['version', String(VERSION)],
    ['about', unlessEmpty(data.about)],
    ['sheets', `[\n${sheets}\n  ]`],
    ['names', table(data.names, inAlphabeticalOrder, 1) ?? '{}'],
    ['settings', unlessEmpty(data.settings)],
  ];
  return `${block(withUnknownKeys(members, data), 0)}\n`;
}

function writeSheet(sheet: SheetData): string {
  const members = SHEET_KEY_NAMES.map((key): Member => [key, writeKey(key, sheet[key])]);
  return block(withUnknownKeys(members, sheet), 2);
}

/** Tables, and lists of objects, have a line for each member. */
function writeKey(key: SheetKeyName, value: unknown): string | undefined {
  const { index } = SHEET_KEYS[key];
  const write = (part: unknown): string | undefined => (isUnsaid(key, part) ? undefined : line(part));
  if (index) return table(value as object | undefined, ORDERS[index], 3, write) ?? (key === 'cells' ? '{}' : undefined);
  if (!Array.isArray(value) || !isRecord(value[0])) return write(value);
  return `[\n${value.map((item) => `        ${line(item)}`).join(',\n')}\n      ]`;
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

function table(
  record: object | undefined,
  order: (keys: string[]) => string[],
  depth: number,
  write: (value: unknown) => string | undefined = line,
): string | undefined {
  if (!record) return undefined;
  const members = order(Object.keys(record)).map((key): Member => [key, write(record[key as keyof object])]);
  return members.some(([, json]) => json) ? block(members, depth) : undefined;
}

function unlessEmpty(value: object | undefined): string | undefined {
  return sortedMembers(value ?? {}).length > 0 ? line(value) : undefined;
}

/** A value on one line. Only its own members are spaced out. */
function line(value: unknown): string {
  if (!isRecord(value)) return compact(value);
  const members = sortedMembers(value).map(([key, member]) => `${JSON.stringify(key)}: ${compact(member)}`);
  return `{ ${members.join(', ')} }`;
}

function compact(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(compact).join(',')}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const members = sortedMembers(value).map(([key, member]) => `${JSON.stringify(key)}:${compact(member)}`);
  return `{${members.join(',')}}`;
}

function sortedMembers(value: object): [string, unknown][] {
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function inAlphabeticalOrder(keys: string[]): string[] {
  return keys.sort();
}

function inCountingOrder(keys: string[]): string[] {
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
