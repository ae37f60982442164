import { parseStructRef, type ReferenceStruct } from '@borgar/fx';
import { quoteSheetName } from '../../language/address';
import { MAX_ENTRY_LENGTH } from '../../language/entry';
import { DEEPEST_NAMES } from '../../language/names';
import { formatReference } from '../../language/rewrite';
import { contains } from '../../workbook/sheet/places';
import { excelTokens, MovingFormula, type ExcelToken } from './excel-syntax';
import type { SourceName } from './name-list';
import type { SourceTable, WorkbookDraft } from './workbook-draft';

const REMARK = 'References to tables, and names that move with their user, became plain addresses.';

/** The cell that a formula is in. A name's meaning is in none. */
export interface Home {
  readonly sheet: string;
  readonly row: number;
  readonly col: number;
}

const isSame = (a: string | undefined, b: string | undefined): boolean => a?.toLowerCase() === b?.toLowerCase();

function tableRange(table: SourceTable, part: ReferenceStruct, home: Home | undefined): string | undefined {
  const { top, left, bottom, right } = table.bounds;
  const columns = (part.columns ?? []).map((name) => table.columns.findIndex((each) => isSame(each, name)));
  if (columns.includes(-1)) return undefined;
  const [first, last] = [top + table.headerRows, bottom - table.totalRows];
  const rowsOf: Record<string, number[]> = {
    all: [top, bottom],
    data: [first, last],
    headers: first > top ? [top] : [],
    totals: last < bottom ? [bottom] : [],
    'this row': home && home.row >= first && home.row <= last ? [home.row] : [],
  };
  const rows = (part.sections?.length ? part.sections : ['data']).flatMap((section) => rowsOf[section]);
  if (rows.length === 0) return '#REF!';
  const cols = columns.length > 0 ? columns.map((col) => left + col) : [left, right];
  const rowFixed = !part.sections?.includes('this row');
  const [from, to] = [Math.min, Math.max].map((end) => ({
    row: end(...rows),
    col: end(...cols),
    rowFixed,
    colFixed: true,
  }));
  const isOneCell = from.row === to.row && from.col === to.col;
  return formatReference({
    sheet: isSame(table.sheet, home?.sheet) ? undefined : table.sheet,
    from,
    to: isOneCell ? undefined : to,
  });
}

/** Puts a formula's tables, names and sheets as Leeway writes them. */
export class PlainReferences {
  private readonly moving = new Map<SourceName, MovingFormula | undefined>();

  constructor(private readonly book: WorkbookDraft) {}

  rewrite(formula: string, home?: Home, depth = 0): string {
    let plain = '';
    for (const token of excelTokens(formula))
      plain += plain.length > MAX_ENTRY_LENGTH ? token.written : this.plain(token, home, depth);
    return plain;
  }

  /** The meaning of a name that has a relative reference, itself or through another name. */
  movingMeaningOf(name: SourceName): MovingFormula | undefined {
    if (!this.moving.has(name)) {
      this.moving.set(name, undefined);
      const meaning = new MovingFormula(name.meaning);
      const moves = ({ kind, sheet, body }: ExcelToken): boolean => {
        const other = kind === 'name' ? this.book.names.find(body, sheet ?? name.sheet?.data.name) : undefined;
        return other ? this.movingMeaningOf(other) !== undefined : kind === 'table' && /#this row|\[@/i.test(body);
      };
      if (meaning.moves || excelTokens(name.meaning).some(moves)) this.moving.set(name, meaning);
    }
    return this.moving.get(name);
  }

  private plain(token: ExcelToken, home: Home | undefined, depth: number): string {
    const { kind, written, body } = token;
    // `[0]!` is this workbook, and a bare `!` this sheet.
    const sheet = token.sheet === '' || token.sheet === '[0]' ? undefined : token.sheet;
    if (sheet?.includes('[') || sheet?.includes(':')) return written;
    const qualifier = sheet === undefined ? '' : `${quoteSheetName(sheet)}!`;
    if (kind === 'function') return qualifier + body.replace(/^(_xlfn\.|_xlws\.)+(?!SINGLE$|ANCHORARRAY$)/i, '');
    if (kind === 'table') return this.tablePart(parseStructRef(body), home) ?? written;
    if (kind !== 'name') return qualifier + body;
    const spelling = this.book.names.spell(body);
    const name = this.book.names.find(spelling, sheet ?? home?.sheet);
    if (!name) return this.tablePart({ table: body }, home) ?? qualifier + spelling;
    const meaning = home && depth < DEEPEST_NAMES && this.movingMeaningOf(name)?.movedBy(home.row, home.col);
    if (!meaning) return qualifier + spelling;
    this.book.remarks.add(REMARK);
    const plain = this.rewrite(meaning, home, depth + 1);
    return excelTokens(plain).length > 1 ? `(${plain})` : plain;
  }

  private tablePart(part: ReferenceStruct | undefined, home: Home | undefined): string | undefined {
    const isAround = ({ sheet, bounds }: SourceTable): boolean => sheet === home?.sheet && contains(bounds, home);
    const table =
      part && this.book.tables.find((each) => (part.table ? isSame(each.name, part.table) : isAround(each)));
    if (table) this.book.remarks.add(REMARK);
    return table && tableRange(table, part, home);
  }
}
