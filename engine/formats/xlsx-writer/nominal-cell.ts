import type { CellResult } from '../../workbook/results';
import type { WrittenFormula } from './formula/excel-formula';

/** One cell as Excel gets it. */
export interface NominalCell {
  value: number | string | boolean;
  /** The value is the code of an error, and not text that looks like one. */
  isError: boolean;
  readonly unit?: string;
  formula?: WrittenFormula;
  /** Why a formula or an unknown is not live. */
  refusal?: string;
  /** What Leeway knows of it. */
  result?: CellResult;
}

/** Whether its nominal is less than the whole truth. */
export function varies({ result }: NominalCell): boolean {
  return result !== undefined && (result.alternatives !== undefined || (result.lo !== undefined && !result.plain));
}
