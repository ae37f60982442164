import { formatAddress, letterValue, MAX_COLUMNS } from '../../language/address';
import { tokenize } from '../../language/tokens';
import type { SheetData, WorkbookData } from '../../workbook/data';
import type { StoredValue } from '../open';

/** These read cells that they do not name, though only on the sheets that they do. */
const REACHING = /^(OFFSET|SUMIF|AVERAGEIF|LOOKUP)$/;
/** A formula's row numbers, so that a filled column is read once. */
const ROWS = /("[^"]*"|'[^']*')|\b([A-Z]{1,3}\$?)\d+(?![\w.(!\P{ASCII}])/gu;

function columnOf(address: string): number {
  let col = 0;
  for (let at = 0; letterValue(address.charCodeAt(at)) > 0; at++) col = 26 * col + letterValue(address.charCodeAt(at));
  return col - 1;
}

/** Which columns of which sheets some formulas are in, or may read. */
class Usage {
  readonly columns: Uint8Array[];
  /** Some formula may read anything. */
  isUnbounded = false;
  /** Some formula may read all of a sheet that is in use. */
  reachesFar = false;
  private readonly numbers: ReadonlyMap<string, number>;

  constructor(sheets: readonly SheetData[]) {
    this.columns = sheets.map(() => new Uint8Array(MAX_COLUMNS));
    this.numbers = new Map(sheets.map(({ name }, index) => [name.toLowerCase(), index]));
  }

  /** A name's meaning has no sheet of its own. */
  read(entry: string, home?: number): void {
    for (const token of tokenize(entry)) {
      if (token.kind === 'function' && token.name === 'INDIRECT') this.isUnbounded = true;
      else if (token.kind === 'function') this.reachesFar ||= REACHING.test(token.name);
      else if (token.kind === 'symbol') this.reachesFar ||= token.symbol === ':';
      else if (token.kind === 'reference') {
        const { sheet, from, to = from } = token.reference;
        const index = sheet === undefined ? home : this.numbers.get(sheet.toLowerCase());
        if (index === undefined || entry[token.start - 1] === ':') this.isUnbounded = true;
        else this.columns[index].fill(1, Math.min(from.col, to.col), Math.max(from.col, to.col) + 1);
      }
    }
  }
}

/** The workbook without the columns that no formula is in or can read. Most of a large table often is. */
export function partInUse(data: WorkbookData, formulas: readonly StoredValue[]): WorkbookData {
  const { sheets, names } = data;
  const usage = new Usage(sheets);
  const seen = sheets.map(() => new Set<string>());
  for (const { cell } of formulas) {
    const entry = sheets[cell.sheet].cells[formatAddress(cell.row, cell.col)] ?? '';
    const shapes = seen[cell.sheet];
    if (shapes.size < shapes.add(entry.replace(ROWS, '$1$2')).size) usage.read(entry, cell.sheet);
    usage.columns[cell.sheet][cell.col] = 1;
  }
  for (const table of formulas.length > 0 ? [names, ...sheets.map((sheet) => sheet.names ?? {})] : [])
    for (const meaning of Object.values(table)) usage.read(`=${meaning}`);
  if (usage.isUnbounded) return data;

  function cellsInUse(all: SheetData['cells'], columns: Uint8Array): SheetData['cells'] {
    if (!columns.includes(1)) return {};
    if (usage.reachesFar) return all;
    const addresses = Object.keys(all);
    const used = addresses.filter((address) => columns[columnOf(address)]);
    // Copying a cell costs about a third of what loading it does.
    if (used.length > 0.7 * addresses.length) return all;
    return Object.fromEntries(used.map((address) => [address, all[address]]));
  }
  return {
    names,
    sheets: sheets.map(({ name, names: own, cells }, i) => ({
      name,
      names: own,
      cells: cellsInUse(cells, usage.columns[i]),
    })),
  };
}
