import { asTextEntry } from '../../language/entry';
import { Engine } from '../../workbook/engine';
import { cellsBehind, type Cell } from '../../workbook/graph/cell';
import { fromArrayFormula, fromDynamicFormula, plainFormulaReader } from '../excel-ways';
import { isSameValue, nominalValueOf } from '../import-summary';
import type { Skeleton } from './defined-names';
import type { NominalCell } from './nominal-cell';

/** After this many, all that still differ are frozen together. */
const MOST_ROUNDS = 8;

type Pair = readonly [Cell, NominalCell];

function valueEntry({ value, isError }: NominalCell): string {
  if (isError) return `=${value}`;
  return typeof value === 'string' ? asTextEntry(value) : String(value);
}

/** The cell whose formula gives this one its value. */
const sourceOf = (cell: Cell): Cell => cell.anchor ?? cell;

/** Works out the formulas that may mean something else as written, among the bare values that Excel will have. */
export class Rehearsal {
  private readonly copy: Engine;
  private readonly live: Set<Cell>;
  private readonly asPlain: (entry: string, sheet: number) => string;

  constructor(
    skeleton: Skeleton,
    private readonly cells: ReadonlyMap<Cell, NominalCell>,
    suspects: readonly Cell[],
  ) {
    this.asPlain = plainFormulaReader(skeleton);
    // A formula may refer to all that another spills.
    this.live = new Set([
      ...suspects,
      ...[...cells].flatMap(([cell, { formula }]) => (formula && cell.spill ? cell : [])),
    ]);
    const sheets = skeleton.sheets.map((sheet) => ({ ...sheet, cells: {} as Record<string, string> }));
    for (const [cell, nominal] of cells) {
      const entry = this.entryOf(cell, nominal);
      if (entry !== '') sheets[cell.sheet.index].cells[cell.address] = entry;
    }
    this.copy = new Engine({ ...skeleton, sheets });
  }

  /** Turns into a value each formula that is the first to go astray. */
  freezeDifferences(): void {
    let astray: readonly Pair[] = [...this.cells];
    for (let round = 1; astray.length > 0; round++) {
      this.update();
      astray = astray.filter(([cell, nominal]) => this.live.has(sourceOf(cell)) && !this.agrees(cell, nominal));
      const sources = new Set(astray.map(([cell]) => sourceOf(cell)));
      for (const cell of sources) {
        const nominal = this.cells.get(cell);
        const isFirst =
          round >= MOST_ROUNDS || !cellsBehind(cell.precedents).some((each) => sources.has(sourceOf(each)));
        if (!nominal || !isFirst) continue;
        this.live.delete(cell);
        nominal.formula = undefined;
        nominal.refusal = 'In Excel its formula would give another value.';
      }
    }
  }

  private entryOf(cell: Cell, nominal: NominalCell): string {
    if (!this.live.has(sourceOf(cell))) return valueEntry(nominal);
    if (!nominal.formula) return '';
    const { text, array } = nominal.formula;
    if (!array) return this.asPlain(`=${text}`, cell.sheet.index);
    return array.isFixed ? fromArrayFormula(`=${text}`, array.height, array.width) : fromDynamicFormula(`=${text}`);
  }

  /** The formulas that are still live have not changed. */
  private update(): void {
    const edits = [...this.cells]
      .filter(([cell]) => !this.live.has(sourceOf(cell)))
      .map(([cell, nominal]) => ({ ...cell.ref, entry: valueEntry(nominal) }))
      .filter((edit) => edit.entry !== this.copy.entryOf(edit));
    if (edits.length > 0) this.copy.edit(edits);
  }

  /** Where Leeway has found no nominal, there is nothing to differ from, and the cell takes the value found here. */
  private agrees(cell: Cell, nominal: NominalCell): boolean {
    const result = this.copy.result(cell.ref);
    if (nominal.isError && !nominal.result?.error && result && !result.error)
      Object.assign(nominal, { value: nominalValueOf(result), isError: false });
    const { value, isError } = nominal;
    if (isError || result?.error) return isError && result?.error !== undefined;
    return isSameValue(nominalValueOf(result), value);
  }
}
