import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx';
import { formatAddress, MAX_COLUMNS, parseColumn } from '../../language/address';
import type { CellRef, SheetData, WorkbookData } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { Cell } from '../../workbook/graph/cell';
import type { Rectangle } from '../../workbook/values/values';
import { FileError } from '../file-error';
import { resultsTable } from '../results-table';
import { ExcelNames } from './excel-names';
import { NominalModel, type NominalCell } from './nominal-model';
import { remarksOn, type Remark } from './remarks';

/** The library visits every address up to the far corner, filled or not. */
const LARGEST_AREA = 2e8;
const RESULT_WIDTHS = [16, 14, 36, 14, 14, 14, 8, 9, 60];
/** Without it, LibreOffice shows a formula's stored TRUE as 1. */
const TRUTH_FORMAT = '"TRUE";"TRUE";"FALSE"';
/** In characters, for a column that has not been set by hand. */
const WIDTH = { least: 10, ofNumber: 12, most: 40 };

/** A unit goes in the number format, where it shows and leaves the cell a number. */
function formatOf({ value, unit }: NominalCell, format: string | undefined): string | undefined {
  if (typeof value === 'boolean') return format ?? TRUTH_FORMAT;
  if (unit === undefined || typeof value !== 'number' || format?.includes(`${unit}"`)) return format;
  const sections = (format ?? 'General').match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [];
  return sections.map((section) => (section.includes('@') ? section : `${section}" ${unit}"`)).join(';');
}

function cellOf(nominal: NominalCell, address: string, format: string | undefined): CellObject {
  const { value, formula, isArray } = nominal;
  const type = typeof value === 'string' ? 's' : typeof value === 'boolean' ? 'b' : 'n';
  const F = formula !== undefined && isArray ? `${address}:${address}` : undefined;
  return { t: type, v: value, f: formula, F, z: formatOf(nominal, format) };
}

function areaOf(range: string): Rectangle {
  const { s, e } = utils.decode_range(range);
  return { top: s.r, left: s.c, bottom: e.r, right: e.c };
}

/** In characters, by column. Text with nothing on its right runs on, and needs no room. */
function fittedWidths(cells: ReadonlyMap<Cell, NominalCell>): Map<number, number> {
  const widths = new Map<number, number>();
  for (const [{ sheet, row, col }, { value, unit = '' }] of cells) {
    const isHemmedIn = sheet.cellAt(row, col + 1)?.isFilled;
    const wanted = typeof value === 'string' ? (isHemmedIn ? value.length : 0) : WIDTH.ofNumber + unit.length;
    widths.set(col, Math.min(WIDTH.most, Math.max(widths.get(col) ?? WIDTH.least, wanted + 1)));
  }
  return widths;
}

function worksheetOf(
  cells: ReadonlyMap<Cell, NominalCell>,
  remarks: readonly Remark[],
  { name, widths = {}, merges = [], styles = {}, notes = {} }: SheetData,
): WorkSheet {
  const rows: (CellObject[] | undefined)[] = [];
  const corner = { r: 0, c: 0 };
  const place = (address: string, cell: CellObject): CellObject => {
    const { r, c } = utils.decode_cell(address);
    [corner.r, corner.c] = [Math.max(corner.r, r), Math.max(corner.c, c)];
    return ((rows[r] ??= [])[c] ??= cell);
  };
  for (const [{ address }, nominal] of cells) place(address, cellOf(nominal, address, styles[address]?.format));
  const allNotes = new Map(Object.entries(notes));
  for (const { row, col, text, distant } of remarks) {
    if (col < MAX_COLUMNS) place(formatAddress(row, col), { t: 's', v: text });
    if (distant) allNotes.set(distant.address, [allNotes.get(distant.address), text].filter(Boolean).join('\n'));
  }
  for (const [address, note] of allNotes) {
    place(address, { t: 's', v: '' }).c = Object.assign([{ a: 'Leeway', t: note }], {
      hidden: true,
    });
  }
  if ((corner.r + 1) * (corner.c + 1) > LARGEST_AREA) {
    throw new FileError(
      `The sheet “${name}” reaches ${formatAddress(corner.r, corner.c)}, which is too far to export. Move its outlying cells closer to A1.`,
    );
  }
  const empty: CellObject[] = [];
  const sheet: WorkSheet = { '!data': Array.from(rows, (row) => row ?? empty) };
  sheet['!ref'] = `A1:${formatAddress(corner.r, corner.c)}`;
  sheet['!merges'] = merges.map((range) => utils.decode_range(range));
  for (const [col, wch] of fittedWidths(cells)) (sheet['!cols'] ??= [])[col] = { wch };
  for (const [letters, wpx] of Object.entries(widths)) (sheet['!cols'] ??= [])[parseColumn(letters) ?? 0] = { wpx };
  return sheet;
}

/** The model at nominal with each check's verdict beside it, and a sheet of all its ranges. Refine the engine first. */
export function writeXlsx(data: WorkbookData, engine: Engine): Uint8Array {
  const names = new ExcelNames(data);
  const model = new NominalModel(engine, names);
  const book = utils.book_new();
  const cells = data.sheets.map(() => new Map<Cell, NominalCell>());
  for (const [cell, nominal] of model.cells) cells[cell.sheet.index].set(cell, nominal);
  data.sheets.forEach((sheet, i) => {
    const reserved = [...model.areasRead[i].values(), ...(sheet.merges ?? []).map(areaOf)];
    const remarks = remarksOn(engine, [...cells[i].keys()], reserved, names.resultsSheet);
    utils.book_append_sheet(book, worksheetOf(cells[i], remarks, sheet), names.sheet(sheet.name));
  });

  const noteOn = (ref: CellRef): string | undefined => {
    const cell = engine.model.cellAt(ref);
    const isSolved = cell?.entry.kind === 'formula' || cell?.entry.kind === 'unknown';
    return cell && isSolved && model.cells.get(cell)?.formula === undefined
      ? 'Not live in Excel, which has no formula for it.'
      : undefined;
  };
  const results = utils.aoa_to_sheet(resultsTable(engine, noteOn));
  results['!cols'] = RESULT_WIDTHS.map((wch) => ({ wch }));
  utils.book_append_sheet(book, results, names.resultsSheet);
  book.Workbook = {
    Names: model.names.map(({ name, meaning, sheet }) => ({ Name: name, Ref: meaning, Sheet: sheet })),
    Sheets: [...data.sheets.map(({ hidden }) => ({ Hidden: hidden ? (1 as const) : (0 as const) })), { Hidden: 0 }],
  };
  return new Uint8Array(
    write(book, { type: 'array', bookType: 'xlsx', bookSST: true, compression: true }) as ArrayBuffer,
  );
}
