import { MAX_COLUMNS, parseAddress, parseColumn } from '../language/address';
import { chunksOf, finish, gathered, type Work } from '../solver/work';
import type { SheetData, WorkbookData } from '../workbook/data';
import { keysOf } from '../workbook/document/key-lists';
import { isRecord } from '../workbook/document/records';
import { isUnsaid, SHEET_KEY_NAMES, SHEET_KEYS, type Index, type SheetKeyName } from '../workbook/sheet/sheet-keys';

export const FORMAT = 'leeway';
export const VERSION = 2;

type Member = [key: string, json: string | undefined];

/** Where each key of a table belongs. */
type Order = (key: string) => number | string;

const ORDERS: Record<Index, Order> = {
  address(key) {
    const { row = 0, col = 0 } = parseAddress(key) ?? {};
    return row * MAX_COLUMNS + col;
  },
  column: (letters) => parseColumn(letters) ?? 0,
  row: Number,
  name: (name) => name,
};

/** The text of a `.leeway` file. It depends on the workbook's content alone, not on the order of its keys. */
export function writeLeeway(data: WorkbookData): string {
  return finish(writingLeeway(data));
}

export function* writingLeeway(data: WorkbookData): Work<string> {
  const sheets: string[] = [];
  for (const sheet of data.sheets) sheets.push(`    ${yield* writeSheet(sheet)}`);
  const members: Member[] = [
    ['format', JSON.stringify(FORMAT)],
    ['version', String(VERSION)],
    ['about', unlessEmpty(data.about)],
    ['sheets', `[\n${sheets.join(',\n')}\n  ]`],
    ['names', (yield* table(data.names, ORDERS.name, 1)) ?? '{}'],
    ['settings', unlessEmpty(data.settings)],
  ];
  return `${block(withUnknownKeys(members, data), 0)}\n`;
}

function* writeSheet(sheet: SheetData): Work<string> {
  const members: Member[] = [];
  for (const key of SHEET_KEY_NAMES) members.push([key, yield* writeKey(key, sheet[key])]);
  return block(withUnknownKeys(members, sheet), 2);
}

/** Tables, and lists of objects, have a line for each member. */
function* writeKey(key: SheetKeyName, value: unknown): Work<string | undefined> {
  const { index } = SHEET_KEYS[key];
  // Many cells share one style.
  const written = new Map<unknown, string | undefined>();
  const write = (part: unknown): string | undefined => {
    if (typeof part === 'string') return isUnsaid(key, part) ? undefined : quote(part);
    if (!written.has(part)) written.set(part, isUnsaid(key, part) ? undefined : line(part));
    return written.get(part);
  };
  if (index)
    return (yield* table(value as object | undefined, ORDERS[index], 3, write)) ?? (key === 'cells' ? '{}' : undefined);
  if (!Array.isArray(value) || !isRecord(value[0])) return write(value);
  return `[\n${value.map((item) => `        ${line(item)}`).join(',\n')}\n      ]`;
}

function withUnknownKeys(known: Member[], source: object): Member[] {
  const unknown = sortedMembers(source).filter(([key]) => !known.some(([knownKey]) => knownKey === key));
  return [...known, ...unknown.map(([key, value]): Member => [key, JSON.stringify(value)])];
}

function block(members: Member[], depth: number): string {
  return braced(
    members.flatMap((member) => memberLine(member, depth) ?? []),
    depth,
  );
}

function memberLine([key, json]: Member, depth: number): string | undefined {
  return json ? `${'  '.repeat(depth + 1)}${JSON.stringify(key)}: ${json}` : undefined;
}

function braced(lines: readonly string[], depth: number): string {
  return `{\n${lines.join(',\n')}\n${'  '.repeat(depth)}}`;
}

/** They mostly are already. */
function* inOrder(keys: string[], order: Order): Work<string[]> {
  const places = yield* gathered(keys, order);
  if (places.every((place, i) => i === 0 || places[i - 1] < place)) return keys;
  return Array.from(keys.keys())
    .sort((a, b) => (places[a] < places[b] ? -1 : 1))
    .map((i) => keys[i]);
}

/** Addresses and numbers are most of a file, and have nothing to escape. */
const quote = (text: string): string => (/^[\w.-]*$/.test(text) ? `"${text}"` : JSON.stringify(text));

function* table(
  record: object | undefined,
  order: Order,
  depth: number,
  write: (value: unknown) => string | undefined = line,
): Work<string | undefined> {
  if (!record) return undefined;
  const keys = yield* inOrder(keysOf(record), order);
  // Joined in runs first, since one long join would be a long step.
  const runs: string[] = [];
  const indent = '  '.repeat(depth + 1);
  for (const chunk of chunksOf(keys)) {
    const lines: string[] = [];
    for (const key of chunk) {
      const json = write(record[key as keyof object]);
      if (json) lines.push(`${indent}${quote(key)}: ${json}`);
    }
    if (lines.length > 0) runs.push(lines.join(',\n'));
    yield;
  }
  return runs.length > 0 ? braced(runs, depth) : undefined;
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
