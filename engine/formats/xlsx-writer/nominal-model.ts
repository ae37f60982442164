import { NO_UNIT } from '../../language/units/unit';
import type { Engine } from '../../workbook/engine';
import type { Cell, Vertex } from '../../workbook/graph/cell';
import type { CellResult } from '../../workbook/results';
import type { Rectangle } from '../../workbook/values/values';
import { nominalValueOf } from '../import-summary';
import type { Losses } from '../losses';
import { CellFormulas, isStatement, STATEMENT } from './cell-formulas';
import { definedNames, skeletonOf, type DefinedName } from './defined-names';
import type { ExcelNames } from './excel-names';
import { errorLiteral } from './formula/literals';
import { isUnexplained, type NominalCell } from './nominal-cell';
import { areasRead, Referents, unitOf } from './referents';
import { Rehearsal } from './rehearsal';

/** Whether Excel's cell holds something other than what Leeway's formulas read there, or may. */
function isAltered(cell: Cell): boolean {
  const { entry } = cell;
  const hasNoNominal = entry.kind === 'unknown' || (entry.kind === 'input' && !entry.nominal);
  return hasNoNominal || unitOf(cell) !== NO_UNIT || isStatement(cell);
}

function valueOf(cell: Cell, result: CellResult | undefined): Pick<NominalCell, 'value' | 'isError'> {
  if (isStatement(cell)) return { value: cell.text, isError: false };
  if (result?.error) return { value: errorLiteral(result.error), isError: true };
  const value = nominalValueOf(result);
  // Text would be passed over by a sum, which would then look right.
  if (value === undefined) return { value: '#N/A', isError: true };
  const withoutUnit = cell.value.kind === 'complex' ? /^\((.*?)\) /.exec(String(value))?.[1] : undefined;
  return { value: withoutUnit ?? value, isError: false };
}

/** The workbook as Excel can hold it: every input at nominal, and each formula live if it gives the same value there. */
export class NominalModel {
  readonly cells = new Map<Cell, NominalCell>();
  readonly names: DefinedName[];
  readonly referents: Referents;
  /** By sheet. */
  readonly areasRead: readonly Rectangle[][];
  private readonly alteredParts = new Map<Vertex, boolean>();
  private readonly rehearsal?: Rehearsal;

  /** The slow part, which needs no refinement. Call `settle` after that. */
  constructor(
    private readonly engine: Engine,
    excelNames: ExcelNames,
    private readonly losses: Losses,
  ) {
    const { references } = engine.model;
    this.referents = new Referents(references);
    this.names = definedNames(references, excelNames, this.referents, losses);
    const sheetNames = references.sheets.map(({ name }) => excelNames.sheet(name));
    const skeleton = skeletonOf(sheetNames, this.names);
    const formulas = new CellFormulas(excelNames, this.referents, skeleton);
    const suspects: Cell[] = [];
    for (const cell of engine.model.filledCells()) {
      const written = formulas.of(cell);
      const formula = written && 'text' in written ? written : undefined;
      const refusal = written && 'refusal' in written ? written.refusal : undefined;
      this.cells.set(cell, { unit: unitOf(cell).symbol || undefined, formula, refusal, value: '', isError: false });
      if (
        formula &&
        !formula.isRestored &&
        (formula.isReworded || cell.precedents.some((each) => this.readsAltered(each)))
      )
        suspects.push(cell);
    }
    this.areasRead = areasRead(this.cells.keys(), references.sheets);
    this.readValues();
    if (suspects.length > 0) this.rehearsal = new Rehearsal(skeleton, this.cells, suspects);
  }

  /** Takes the values as they now are, and lists what is not live. */
  settle(): void {
    this.readValues();
    this.rehearsal?.freezeDifferences();
    for (const [cell, nominal] of this.cells) {
      const { refusal, value } = nominal;
      const hasNote = isUnexplained(cell, nominal);
      if (!refusal && !hasNote) continue;
      const became = refusal === STATEMENT ? 'text' : hasNote ? `${value}, with its entry in a note` : 'its value';
      this.losses.add(`Written as ${became}. ${refusal ?? 'It has no nominal value.'}`, this.engine.keyOf(cell.ref));
    }
  }

  private readValues(): void {
    for (const [cell, nominal] of this.cells) {
      nominal.result = this.engine.result(cell.ref);
      Object.assign(nominal, valueOf(cell, nominal.result));
    }
  }

  /** A name counts unless it is plain cells, since its own formula may have been reworded or left out. */
  private readsAltered(vertex: Vertex): boolean {
    if (vertex.kind === 'cell') return isAltered(vertex);
    if (vertex.kind === 'name' && vertex.meaning?.kind !== 'cell' && vertex.meaning?.kind !== 'range') return true;
    const known = this.alteredParts.get(vertex) ?? vertex.precedents.some((each) => this.readsAltered(each));
    this.alteredParts.set(vertex, known);
    return known;
  }
}
