import { outlineOf } from '../../language/outline';
import type { Expression } from '../../language/syntax';
import type { WorkbookData } from '../../workbook/data';
import { setOwn } from '../../workbook/document/records';
import type { References } from '../../workbook/graph/references';
import type { Sheet } from '../../workbook/graph/sheet';
import { fromDynamicFormula } from '../excel-ways';
import type { Losses } from '../losses';
import type { ExcelNames } from './excel-names';
import { writeFormula } from './formula/excel-formula';
import type { Referents } from './referents';

export interface DefinedName {
  readonly name: string;
  readonly meaning: string;
  readonly sheet?: number;
}

/** The sheets and names of the file, with no cells. */
export type Skeleton = Pick<WorkbookData, 'names' | 'sheets'>;

export function skeletonOf(sheetNames: readonly string[], defined: readonly DefinedName[]): Skeleton {
  const sheets = sheetNames.map((name) => ({ name, cells: {}, names: {} }));
  const names = {};
  for (const { name, meaning, sheet } of defined)
    setOwn(sheet === undefined ? names : sheets[sheet].names, name, fromDynamicFormula(`=${meaning}`).slice(1));
  return { sheets, names };
}

/** In Excel a name's reference moves with the cell that uses it unless it has dollar signs, and it needs a sheet. */
export function anchored<Part extends Expression>(expression: Part, home: string): Part;
export function anchored(expression: Expression, home: string): Expression {
  const fixed = { rowFixed: true, colFixed: true };
  const inner = (part: Expression): Expression => anchored(part, home);
  switch (expression.kind) {
    case 'cell':
      return { ...expression, sheet: expression.sheet ?? home, at: { ...expression.at, ...fixed } };
    case 'range': {
      const { sheet = home, from, to } = expression;
      return { ...expression, sheet, from: { ...from, ...fixed }, to: { ...to, ...fixed } };
    }
    case 'unary':
      return { ...expression, operand: inner(expression.operand) };
    case 'binary':
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case 'call':
      return { ...expression, args: expression.args.map(inner) };
    default:
      return expression;
  }
}

const lacksSheet = (meaning: Expression): boolean =>
  outlineOf(meaning).references.some(({ kind, sheet }) => kind !== 'name' && sheet === undefined);

/** A name of the workbook whose references have no sheet becomes one name on each sheet. */
export function definedNames(
  { nameTable, sheets }: References,
  names: ExcelNames,
  referents: Referents,
  losses: Losses,
): DefinedName[] {
  return nameTable.all().flatMap((definition) => {
    const { spelling, meaning, sheet } = definition;
    const leaveOut = (why: string): [] => {
      losses.add(`A name was left out. ${why}`, spelling);
      return [];
    };
    if (!meaning) return leaveOut('Its meaning cannot be read.');
    const on = (home: Sheet, scope: number | undefined): DefinedName | [] => {
      const written = writeFormula(anchored(meaning, home.name), { names, lookUp: referents.from(home) });
      return 'refusal' in written
        ? leaveOut(written.refusal)
        : { name: names.name(spelling), meaning: written.text, sheet: scope };
    };
    if (sheet !== undefined || sheets.length === 1 || !lacksSheet(meaning)) return on(sheets[sheet ?? 0], sheet);
    return sheets
      .filter(({ index }) => nameTable.find(spelling, index) === definition)
      .flatMap((home) => on(home, home.index));
  });
}
