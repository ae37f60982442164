import { MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import type { SheetData } from '../data';
import { chartProblem, followChart } from './chart';
import { conditionalFormatProblem, followConditionalFormat } from './conditional-format';
import { dropDownProblem, followDropDown } from './drop-down';
import { followImage, imageProblem, mediaKeyProblem, mediaProblem } from './image';
import { namesProblem } from './names';
import { addressProblem, columnProblem, columnsProblem, cornersProblem, rowProblem, rowsProblem } from './places';
import type { Relocation } from './places';
import { followPrint, printProblem } from './print-setup';
import { countBelow, expecting, flag, listOf, shape, size, table, text, type Rule } from './rules';
import { defaultsProblem, runsProblem, styleProblem } from './style';

const INDEXES = { address: addressProblem, column: columnProblem, row: rowProblem, name: mediaKeyProblem };
export type Index = keyof typeof INDEXES;

export interface SheetKey<T = unknown> {
  problem: Rule;
  /** What a table is indexed by. Its members move with their cells or lines. */
  index?: Index;
  /** The value that is the same as having none. */
  unsaid?: T;
  /** For any other value that names places: itself after they have moved. */
  follow?(value: T, to: Relocation): T;
}

function tableBy<T>(index: Index, member: Rule): SheetKey<T> {
  return { problem: table(INDEXES[index], member), index };
}

function list<T>(item: Rule, follow: (item: T, to: Relocation) => T | undefined): SheetKey<T[]> {
  return { problem: listOf(item), follow: (items, to) => items.flatMap((each) => follow(each, to) ?? []) };
}

const ranges = (item: Rule): SheetKey<string[]> => list(item, (range, to) => to.range(range));

export type SheetKeyName = keyof SheetData;

/**
 * Every key of a sheet, in the order of the file. Validity, the writer, changes and their undoing, and following cells
 * that move all come from here, so a new key needs only its line and its type in `SheetData`.
 */
const KEYS: { [K in keyof SheetData]-?: SheetKey<NonNullable<SheetData[K]>> } = {
  name: { problem: expecting('text that is not empty', (value) => typeof value === 'string' && value !== '') },
  hidden: { problem: flag, unsaid: false },
  cells: tableBy('address', text),
  names: { problem: namesProblem, index: 'name' },
  styles: tableBy('address', styleProblem),
  runs: tableBy('address', runsProblem),
  notes: tableBy('address', text),
  locked: tableBy(
    'address',
    expecting('true', (value) => value === true),
  ),
  accepted: tableBy('address', shape({ entry: text, traps: listOf(text) })),
  defaults: { problem: defaultsProblem },
  widths: tableBy('column', size),
  heights: tableBy('row', size),
  columnStyles: tableBy('column', styleProblem),
  rowStyles: tableBy('row', styleProblem),
  hiddenColumns: ranges(columnsProblem),
  hiddenRows: ranges(rowsProblem),
  gridlines: { problem: flag, unsaid: true },
  frozen: { problem: shape({ rows: countBelow(MAX_ROWS), columns: countBelow(MAX_COLUMNS) }) },
  merges: { problem: listOf(cornersProblem) },
  dropDowns: list(dropDownProblem, followDropDown),
  conditionalFormats: list(conditionalFormatProblem, followConditionalFormat),
  charts: list(chartProblem, followChart),
  print: { problem: printProblem, follow: followPrint },
  images: list(imageProblem, followImage),
  media: tableBy('name', mediaProblem),
};

export const SHEET_KEYS = KEYS as Record<SheetKeyName, SheetKey>;
export const SHEET_KEY_NAMES = Object.keys(KEYS) as SheetKeyName[];

/** Whether a value of a key, or a member of its table, says nothing, and so is not kept. */
export function isUnsaid(key: SheetKeyName, value: unknown): boolean {
  if (typeof value === 'object' && value !== null) return Object.values(value).every((member) => member === undefined);
  return value === undefined || value === '' || value === SHEET_KEYS[key].unsaid;
}
