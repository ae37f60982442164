import { parseEntry } from '../../../language/entry';
import type { Expression } from '../../../language/syntax';
import type { Unit } from '../../../language/units/unit';
import type { SheetData } from '../../../workbook/data';
import type { Cell } from '../../../workbook/graph/cell';
import type { Sheet } from '../../../workbook/graph/sheet';
import type { ExcelNames } from '../excel-names';
import { writeFormula } from '../formula/excel-formula';
import type { NominalCell } from '../nominal-cell';
import type { NominalModel } from '../nominal-model';
import type { Styles } from './styles';

/** What each part of one sheet is written from. */
export interface SheetContext {
  readonly data: SheetData;
  readonly sheet: Sheet;
  /** By row and column. */
  readonly cells: readonly (readonly [Cell, NominalCell])[];
  readonly model: NominalModel;
  readonly names: ExcelNames;
  readonly styles: Styles;
  /** Lists something as not carried. The place is an address or a range, or else it is the whole sheet. */
  lose(what: string, place?: string): void;
}

/** For a formula with no `=`, as rules, lists and charts have them. */
export function parsePart(formula: string): Expression | undefined {
  const entry = parseEntry(`=${formula}`);
  return entry.kind === 'formula' ? entry.expression : undefined;
}

/** Nothing where Excel has no such formula. */
export function writePart(
  { names, model, sheet }: SheetContext,
  part: Expression | undefined,
  unit?: Unit,
): string | undefined {
  const written = part && writeFormula(part, { names, lookUp: model.referents.from(sheet) }, unit);
  return written && 'text' in written ? written.text : undefined;
}
