import { columnLetters, formatAddress } from '../../language/address';
import type { SheetData } from '../data';
import { runsSpell, type CellStyle, type TextRun } from './style';

/** A cell's own style, or else its row's, or else its column's. They do not mix. */
export function styleAt(sheet: SheetData, row: number, col: number): CellStyle | undefined {
  return sheet.styles?.[formatAddress(row, col)] ?? lineStyleAt(sheet, row, col);
}

/** What a cell would look like with no style of its own. */
export function lineStyleAt(sheet: SheetData, row: number, col: number): CellStyle | undefined {
  return sheet.rowStyles?.[row + 1] ?? sheet.columnStyles?.[columnLetters(col)];
}

export function runsAt(sheet: SheetData, address: string): TextRun[] | undefined {
  const runs = sheet.runs?.[address];
  return runs && runsSpell(runs, sheet.cells[address]) ? runs : undefined;
}
