import { convertBinary, type Workbook } from '@borgar/xlsx-convert';
import type { Cell, Style, Worksheet } from '@jsfkit/types';
import { toRGBA } from '@jsfkit/utils';
import { columnLetters, formatAddress, MAX_COLUMNS, parseAddress } from '../../language/address';
import { asTextEntry } from '../../language/entry';
import { nameProblem } from '../../language/names';
import type { CellStyle, SheetData, WorkbookData } from '../../workbook/data';
import { findKey, setOwn } from '../../workbook/document/records';
import { sheetProblem } from '../../workbook/document/validity';
import { FileError } from '../file-error';
import type { ReadWorkbook, StoredValue } from '../open';
import { checkArchive, DAMAGED } from './archive';
import { PlainReferences } from './plain-references';
import { standInFor } from './stand-ins';

const MACROS = /vbaProject|macrosheets/;
/** The converter gives widths in points. A range also needs more room than one number did. */
const PIXELS_PER_POINT = 1.5;
const WIDEST_SPAN = 200;

const LEFT_OUT: readonly (readonly [RegExp, string])[] = [
  [/^xl\/chart/, 'charts'],
  [/^xl\/media\//, 'images'],
  [MACROS, 'macros'],
  [/^xl\/externalLinks\//, 'links to other files'],
  [/^xl\/pivotTables\//, 'pivot tables (their last values are kept as plain numbers)'],
  [/^xl\/embeddings\//, 'embedded objects'],
];

function styleOf(style: Style, workbook: Workbook): CellStyle | undefined {
  const { bold, italic, fillColor, horizontalAlignment: align, numberFormat: format } = style;
  const channels = fillColor && toRGBA(fillColor, workbook.theme?.colorScheme).slice(0, 3);
  const fill = channels && `#${channels.map((each) => Math.round(each).toString(16).padStart(2, '0')).join('')}`;
  const kept: CellStyle = {
    ...(bold && { bold }),
    ...(italic && { italic }),
    ...(fill && fill !== '#ffffff' && /^#[\da-f]{6}$/.test(fill) && { fill }),
    ...((align === 'left' || align === 'center' || align === 'right') && { align }),
    ...(format && !/^(general|@)$/i.test(format) && { format }),
  };
  return Object.keys(kept).length > 0 ? kept : undefined;
}

/** Outside any function and outside an array formula, a range would give the cell in line with its user. */
function hasBareRange(formula: string): boolean {
  let outside = formula.replace(/"[^"]*"|'[^']*'/g, '');
  for (let before = ''; before !== outside;) {
    before = outside;
    outside = outside.replace(/([\w.]*)\(([^()]*)\)/g, (_, call: string, inside: string) =>
      call ? '0' : ` ${inside} `,
    );
  }
  return outside.includes(':');
}

/** Each cell of an array formula picks its own element. */
function formulaOf(address: string, cell: Cell, sheet: Worksheet, references: PlainReferences): string | undefined {
  if (cell.dt) return '=TABLE()';
  const [corner, far = corner] = cell.F?.split(':') ?? [address];
  const written = sheet.cells[corner]?.f ?? cell.f;
  const [origin, at] = [parseAddress(corner), parseAddress(address)];
  if (typeof written !== 'string' || written === '' || !origin || !at) return undefined;
  const formula = references.rewrite(written, sheet, origin);
  const isArray = corner !== far || (cell.F !== undefined && hasBareRange(formula));
  return isArray ? `=INDEX(${formula},${at.row - origin.row + 1},${at.col - origin.col + 1})` : `=${formula}`;
}

function entryOf({ v, t }: Cell): string | undefined {
  if (v === undefined || v === null) return undefined;
  if (typeof v === 'string') return t === 'e' ? `=${v}` : asTextEntry(v);
  return typeof v === 'boolean' ? String(v).toUpperCase() : String(v);
}

function layoutOf({
  columns = [],
  merges = [],
  views,
  hidden,
  notes = [],
  comments = [],
}: Worksheet): Partial<SheetData> {
  const widths: Record<string, number> = {};
  for (const { start, end, size } of columns) {
    // A width for all the remaining columns is a default, and a hidden column is shown, since its numbers count.
    if (!size || end - start > WIDEST_SPAN) continue;
    for (let col = start - 1; col < Math.min(end, MAX_COLUMNS); col++)
      widths[columnLetters(col)] = Math.round(size * PIXELS_PER_POINT);
  }
  const remarks: Record<string, string> = {};
  for (const { ref, text } of [...notes, ...comments])
    if (text && parseAddress(ref)) remarks[ref] = ref in remarks ? `${remarks[ref]}\n${text}` : text;
  const { rows = 0, columns: frozenColumns = 0 } = views?.[0]?.panes ?? {};
  return {
    widths,
    notes: remarks,
    merges: merges.filter((range) => range.includes(':')),
    ...(rows + frozenColumns > 0 && { frozen: { rows, columns: frozenColumns } }),
    ...(hidden && { hidden: true }),
  };
}

function sheetOf(
  sheet: Worksheet,
  index: number,
  styles: readonly (CellStyle | undefined)[],
  references: PlainReferences,
  stored: StoredValue[],
  hasMacros: boolean,
): SheetData {
  const data: SheetData & { styles: Record<string, CellStyle> } = {
    name: sheet.name,
    cells: {},
    styles: {},
    ...layoutOf(sheet),
  };
  for (const [key, cell] of Object.entries(sheet.cells)) {
    const at = parseAddress(key);
    if (!at) throw new FileError(`It has a cell at ${key}, which is outside the grid.`);
    const address = formatAddress(at.row, at.col);
    const formula = formulaOf(address, cell, sheet, references);
    const value = cell.t === 'e' ? undefined : (cell.v ?? undefined);
    const standIn = formula !== undefined && value !== undefined ? standInFor(formula, value, hasMacros) : undefined;
    const entry = standIn ?? formula ?? entryOf(cell);
    const style = styles[cell.s ?? 0];
    if (entry !== undefined) data.cells[address] = entry;
    if (style && (entry !== undefined || style.fill)) data.styles[address] = { ...style };
    if (formula) stored.push({ cell: { sheet: index, ...at }, value: cell.v ?? undefined, isError: cell.t === 'e' });
  }
  if (sheetProblem(data)) throw new FileError(DAMAGED);
  return data;
}

/** Returns the names that Leeway cannot have. Excel's own, for print areas and views, are passed over. */
function addNames(data: WorkbookData, { names = [] }: Workbook, references: PlainReferences): string[] {
  const refused: string[] = [];
  for (const { name, value, scope } of names.filter((each) => !/^_xl|\.wvu\./.test(each.name))) {
    const sheet = data.sheets.find((each) => each.name === scope);
    const table = sheet ? (sheet.names ??= {}) : data.names;
    if (nameProblem(name) || !value) refused.push(name);
    else if (!findKey(table, name)) setOwn(table, name, references.rewrite(value));
  }
  return refused;
}

export async function readXlsx(bytes: Uint8Array): Promise<ReadWorkbook> {
  const parts = checkArchive(bytes);
  const options = { cellFormulas: true, skipMerged: false, imageCallback: () => '' };
  const workbook = await convertBinary(new Uint8Array(bytes).buffer, 'workbook.xlsx', options).catch(() => undefined);
  if (!workbook?.sheets.length) throw new FileError(DAMAGED);
  try {
    return interpret(workbook, parts);
  } catch (error) {
    // The converter passes on much that it does not check, such as a colour that is none.
    throw error instanceof FileError ? error : new FileError(DAMAGED);
  }
}

function interpret(workbook: Workbook, parts: readonly string[]): ReadWorkbook {
  const styles = workbook.styles?.map((style) => styleOf(style, workbook)) ?? [];
  const references = new PlainReferences(workbook);
  const stored: StoredValue[] = [];
  const hasMacros = parts.some((part) => MACROS.test(part));
  const data: WorkbookData = {
    sheets: workbook.sheets.map((sheet, index) => sheetOf(sheet, index, styles, references, stored, hasMacros)),
    names: {},
  };
  if (data.sheets.every(({ hidden }) => hidden)) delete data.sheets[0].hidden;
  const remarks = addNames(data, workbook, references).map(
    (name) => `The name “${name}” is not valid in Leeway, and was left out.`,
  );
  if (references.isUsed) remarks.push('References to tables, spilled ranges or relative names became plain addresses.');
  const leftOut = LEFT_OUT.filter(([pattern]) => parts.some((part) => pattern.test(part))).map(([, what]) => what);
  return { data, imported: { stored, leftOut, remarks } };
}
