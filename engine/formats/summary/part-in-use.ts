import { formatAddress } from '../../language/address';
import type { WorkbookData } from '../../workbook/data';
import type { StoredValue } from '../open';

/** The workbook without the cells of the sheets that no formula is on or can read. A large table is often such a sheet. */
export function partInUse({ sheets, names }: WorkbookData, formulas: readonly StoredValue[]): WorkbookData {
  const used = new Set(formulas.map(({ cell }) => cell.sheet));
  if (used.size === sheets.length) return { sheets, names };
  const entries = formulas.map(({ cell: { sheet, row, col } }) => sheets[sheet].cells[formatAddress(row, col)] ?? '');
  const meanings = [names, ...sheets.map((sheet) => sheet.names ?? {})].flatMap((table) => Object.values(table));
  const written = formulas.length > 0 ? entries.concat(meanings).join('\n').replaceAll("''", "'").toLowerCase() : '';
  const mayReadAny = written.includes('indirect(') || /:[^!:(),]*!/.test(written);
  const isInUse = (name: string, index: number): boolean =>
    mayReadAny || used.has(index) || ['!', "'!"].some((end) => written.includes(name.toLowerCase() + end));
  return {
    names,
    sheets: sheets.map((sheet, i) =>
      isInUse(sheet.name, i) ? sheet : { name: sheet.name, names: sheet.names, cells: {} },
    ),
  };
}
