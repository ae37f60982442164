import { asTextEntry } from '../../language/entry';
import type { SheetData } from '../../workbook/data';
import { setOwn } from '../../workbook/document/records';
import { Engine } from '../../workbook/engine';
import { cellsBehind, type Cell } from '../../workbook/graph/cell';
import { isSameValue, nominalValueOf } from '../import-summary';
import type { DefinedName } from './defined-names';
import type { NominalCell } from './nominal-cell';

/** After this many, all that still differ are frozen together. */
const MOST_ROUNDS = 8;

function valueEntry({ value, isError }: NominalCell): string {
  if (isError) return `=${value}`;
  return typeof value === 'string' ? asTextEntry(value) : String(value);
}

/** Works out the formulas that may mean something else as written, among the bare values that Excel will have. */
export class Rehearsal {
  private readonly copy: Engine;
  private readonly live: Set<Cell>;

  constructor(
    sheetNames: readonly string[],
    definedNames: readonly DefinedName[],
    private readonly cells: ReadonlyMap<Cell, NominalCell>,
    suspects: readonly Cell[],
  ) {
    this.live = new Set(suspects);
    const sheets = sheetNames.map((name): SheetData & { names: Record<string, string> } => ({
      name,
      cells: {},
      names: {},
    }));
    const names = {};
    for (const { name, meaning, sheet } of definedNames)
      setOwn(sheet === undefined ? names : sheets[sheet].names, name, meaning);
    for (const [cell, nominal] of cells) sheets[cell.sheet.index].cells[cell.address] = this.entryOf(cell, nominal);
    this.copy = new Engine({ sheets, names });
  }

  /** Turns into a value each formula that is the first to go astray. */
  freezeDifferences(): void {
    this.update([...this.cells]);
    let astray = [...this.cells].filter(([cell]) => this.live.has(cell));
    for (let round = 1; astray.length > 0; round++) {
      astray = astray.filter(([cell, nominal]) => this.live.has(cell) && !this.agrees(cell, nominal));
      const cells = new Set(astray.map(([cell]) => cell));
      const first = astray.filter(
        ([cell]) => round >= MOST_ROUNDS || !cellsBehind(cell.precedents).some((each) => cells.has(each)),
      );
      for (const [cell, nominal] of first) {
        this.live.delete(cell);
        nominal.formula = undefined;
        nominal.refusal = 'In Excel its formula would give another value.';
      }
      this.update(first);
    }
  }

  private entryOf(cell: Cell, nominal: NominalCell): string {
    return nominal.formula && this.live.has(cell) ? `=${nominal.formula.text}` : valueEntry(nominal);
  }

  private update(cells: readonly (readonly [Cell, NominalCell])[]): void {
    const edits = cells.map(([cell, nominal]) => ({ ...cell.ref, entry: this.entryOf(cell, nominal) }));
    const changed = edits.filter((edit) => edit.entry !== this.copy.entryOf(edit));
    if (changed.length > 0) this.copy.edit(changed);
  }

  private agrees(cell: Cell, { value, isError }: NominalCell): boolean {
    const result = this.copy.result(cell.ref);
    return isError ? result?.error !== undefined : !result?.error && isSameValue(nominalValueOf(result), value);
  }
}
