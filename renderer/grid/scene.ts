import type { Area } from '../../editing/area';
import type { CellRef, RangeDisplay, SheetData } from '../../engine/workbook/data';
import type { ShownResult } from '../engine/mirror';
import type { Mark } from './marks';

/** All that one painting of the sheet shows. */
export interface Scene {
  sheet: number;
  data: SheetData;
  display: RangeDisplay | undefined;
  merges: readonly Area[];
  selected: readonly Area[];
  marks: readonly Mark[];
  resultAt(cell: CellRef): ShownResult | undefined;
}
