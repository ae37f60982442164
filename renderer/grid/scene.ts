import type { Area, Position } from '../../editing/area';
import type { CellRef, CellStyle, RangeDisplay, SheetData } from '../../engine/workbook/data';
import type { ShownResult } from '../engine/mirror';
import type { Mark } from './marks';

/** All that one painting of the sheet shows. */
export interface Scene {
  sheet: number;
  data: SheetData;
  display: RangeDisplay | undefined;
  zoom: number;
  selected: readonly Area[];
  marks: readonly Mark[];
  /** The hidden row and column that are shown for as long as the active cell is in them. */
  peeked: Partial<Position>;
  /** The cells of this sheet with an error, a warning, or a check that does not pass. */
  troubles(): readonly Position[];
  mergeAt(at: Position): Area | undefined;
  /** False if `styleAt` gives nothing anywhere. */
  hasStyles: boolean;
  /** With its conditional formats. */
  styleAt(row: number, col: number): CellStyle | undefined;
  resultAt(cell: CellRef): ShownResult | undefined;
}
