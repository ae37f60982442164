import type { Cell } from '../../workbook/graph/cell';
import type { CellResult } from '../../workbook/results';
import type { WrittenFormula } from './formula/excel-formula';

export interface CellFormula extends Pick<WrittenFormula, 'text' | 'isReworded'> {
  /** The cells that an array formula fills. One that is not fixed spills. */
  readonly array?: { readonly height: number; readonly width: number; readonly isFixed: boolean };
  /** It is Excel's own, and Leeway cannot work it out. */
  readonly isRestored?: boolean;
}

/** One cell as Excel gets it. */
export interface NominalCell {
  value: number | string | boolean;
  /** The value is the code of an error, and not text that looks like one. */
  isError: boolean;
  readonly unit?: string;
  formula?: CellFormula;
  /** Why a formula or an unknown is not live. */
  refusal?: string;
  /** What Leeway knows of it. */
  result?: CellResult;
}

/** Whether its nominal is less than the whole truth. */
export function varies({ result }: NominalCell): boolean {
  return result !== undefined && (result.alternatives !== undefined || (result.lo !== undefined && !result.plain));
}

/** An error that no formula in Excel accounts for. */
export function isUnexplained({ anchor }: Cell, { isError, formula }: NominalCell): boolean {
  return isError && !formula && !anchor;
}
