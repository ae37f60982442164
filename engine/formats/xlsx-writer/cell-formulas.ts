import { parseEntry } from '../../language/entry';
import { outlineOf } from '../../language/outline';
import type { Expression } from '../../language/syntax';
import { findFunction } from '../../workbook/functions/catalogue';
import { STORED } from '../../workbook/functions/stored';
import type { Cell } from '../../workbook/graph/cell';
import { plainFormulaReader } from '../excel-ways';
import type { Skeleton } from './defined-names';
import type { ExcelNames } from './excel-names';
import { addressOf } from './formula/addresses';
import { writeFormula, type Refusal, type Setting } from './formula/excel-formula';
import { OWN_FUNCTIONS } from './formula/own-functions';
import { callOf, type CallExpression } from './formula/trees';
import type { CellFormula } from './nominal-cell';
import { unitOf, type Referents } from './referents';

export const STATEMENT = 'Excel has no such statement.';
const STANDS_IN = 'It stands in for a macro, a link, or a formula whose cells have changed.';

/** Such as GIVEN and VARY. A goal is not one of these, since it has the value of what it names. */
export function isStatement({ entry }: Cell): boolean {
  const name = entry.kind === 'formula' && entry.expression.kind === 'call' ? entry.expression.name : '';
  return name === 'GIVEN' || (findFunction(name)?.isStatement === true && !OWN_FUNCTIONS.has(name));
}

function refusalOf(cell: Cell): string | undefined {
  const { entry, value, inCycle } = cell;
  if (entry.kind === 'unknown') return 'Excel cannot solve for it.';
  if (entry.kind === 'invalid') return 'It cannot be read.';
  if (entry.kind !== 'formula') return undefined;
  if (isStatement(cell)) return STATEMENT;
  if (inCycle) return 'It is part of a circular reference.';
  return value.kind === 'error' && value.code === '#UNIT!' ? 'Its units do not agree.' : undefined;
}

/** Writes the formula of each cell: plain, spilling, or over a fixed range. */
export class CellFormulas {
  private readonly asPlain: (entry: string, sheet: number) => string;

  constructor(
    private readonly names: ExcelNames,
    private readonly referents: Referents,
    skeleton: Skeleton,
  ) {
    this.asPlain = plainFormulaReader(skeleton);
  }

  /** Nothing for a cell that is a value already. */
  of(cell: Cell): CellFormula | Refusal | undefined {
    const refusal = refusalOf(cell);
    if (refusal) return { refusal };
    // The cell may share the tree of one above it.
    const entry = cell.shift === 0 ? cell.entry : parseEntry(cell.text);
    if (entry.kind !== 'formula') return undefined;
    const { expression } = entry;
    const call = expression.kind === 'call' ? expression : undefined;
    if (call?.name === STORED.name) return this.restored(cell, call);
    const isFixed = call?.name === 'ARRAY' && call.args.length === 3;
    const spill = cell.spill?.obstacle ? undefined : cell.spill;
    const written = writeFormula(
      isFixed ? call.args[0] : expression,
      this.settingOf(cell, !isFixed && !cell.spill),
      unitOf(cell),
    );
    if ('refusal' in written) return written;
    const { height = 1, width = 1 } = spill ?? {};
    return { ...written, array: isFixed || cell.spill || written.isArray ? { height, width, isFixed } : undefined };
  }

  private settingOf({ sheet }: Cell, mayBePlain: boolean): Setting {
    const asPlain = (entry: string): string => this.asPlain(entry, sheet.index);
    return { names: this.names, lookUp: this.referents.from(sheet), asPlain: mayBePlain ? asPlain : undefined };
  }

  /** The formula that import could not work out, if Excel can, and if it still names the cells that it should. */
  private restored(cell: Cell, { args: [, original, ...watched] }: CallExpression): CellFormula | Refusal {
    const entry =
      original?.kind === 'text' ? parseEntry(this.asPlain(`=${original.value}`, cell.sheet.index)) : undefined;
    const named = (part: Expression): string =>
      [...new Set(outlineOf(part).references.map((reference) => addressOf(reference, this.names)))].sort().join();
    if (entry?.kind !== 'formula' || named(entry.expression) !== named(callOf('', ...watched)))
      return { refusal: STANDS_IN };
    const written = writeFormula(entry.expression, this.settingOf(cell, true));
    return 'refusal' in written || written.isReworded ? { refusal: STANDS_IN } : { ...written, isRestored: true };
  }
}
