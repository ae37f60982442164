import { parseEntry } from '../../language/entry';
import { NO_UNIT } from '../../language/units/unit';
import type { Engine } from '../../workbook/engine';
import { findFunction } from '../../workbook/functions/catalogue';
import type { Cell, Vertex } from '../../workbook/graph/cell';
import type { CellResult } from '../../workbook/results';
import type { Rectangle } from '../../workbook/values/values';
import { nominalValueOf } from '../import-summary';
import type { Losses } from '../losses';
import { definedNames, type DefinedName } from './defined-names';
import type { ExcelNames } from './excel-names';
import { writeFormula, type Refusal, type WrittenFormula } from './formula/excel-formula';
import { errorLiteral } from './formula/literals';
import { OWN_FUNCTIONS } from './formula/own-functions';
import type { NominalCell } from './nominal-cell';
import { areasRead, Referents, unitOf } from './referents';
import { Rehearsal } from './rehearsal';

const STATEMENT = 'Excel has no such statement.';
const SOLVED = 'Excel cannot solve for it.';

/** Such as GIVEN and VARY. A goal is not one of these, since it has the value of what it names. */
function isStatement({ entry }: Cell): boolean {
  const name = entry.kind === 'formula' && entry.expression.kind === 'call' ? entry.expression.name : '';
  return name === 'GIVEN' || (findFunction(name)?.isStatement === true && !OWN_FUNCTIONS.has(name));
}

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
  return value === undefined ? { value: '#N/A', isError: true } : { value, isError: false };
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
    private readonly excelNames: ExcelNames,
    private readonly losses: Losses,
  ) {
    const { references } = engine.model;
    this.referents = new Referents(references);
    this.names = definedNames(references, excelNames, this.referents, losses);
    const suspects: Cell[] = [];
    for (const cell of engine.model.filledCells()) {
      const written = this.translate(cell);
      const formula = written && 'text' in written ? written : undefined;
      const refusal = written && 'refusal' in written ? written.refusal : undefined;
      this.cells.set(cell, { unit: unitOf(cell).symbol || undefined, formula, refusal, value: '', isError: false });
      if (formula && (formula.isReworded || cell.precedents.some((each) => this.readsAltered(each))))
        suspects.push(cell);
    }
    this.areasRead = areasRead(this.cells.keys(), references.sheets);
    if (suspects.length === 0) return;
    this.readValues();
    const sheetNames = references.sheets.map(({ name }) => excelNames.sheet(name));
    this.rehearsal = new Rehearsal(sheetNames, this.names, this.cells, suspects);
  }

  /** Takes the values as they now are, and lists what is not live. */
  settle(): void {
    this.readValues();
    this.rehearsal?.freezeDifferences();
    for (const [cell, { refusal, formula, isError, value }] of this.cells) {
      if (formula || (!refusal && !isError)) continue;
      const became = refusal === STATEMENT ? 'text' : isError ? `${value}, with its entry in a note` : 'its value';
      this.losses.add(`Written as ${became}. ${refusal ?? 'It has no nominal value.'}`, this.engine.keyOf(cell.ref));
    }
  }

  private readValues(): void {
    for (const [cell, nominal] of this.cells) {
      nominal.result = this.engine.result(cell.ref);
      Object.assign(nominal, valueOf(cell, nominal.result));
    }
  }

  /** Nothing for a cell that is a value already. */
  private translate(cell: Cell): WrittenFormula | Refusal | undefined {
    if (cell.entry.kind === 'unknown') return { refusal: SOLVED };
    if (cell.entry.kind === 'invalid') return { refusal: 'It cannot be read.' };
    if (cell.entry.kind !== 'formula') return undefined;
    if (isStatement(cell)) return { refusal: STATEMENT };
    if (cell.inCycle) return { refusal: 'It is part of a circular reference.' };
    if (cell.value.kind === 'error' && cell.value.code === '#UNIT!') return { refusal: 'Its units do not agree.' };
    // The cell may share the tree of one above it.
    const entry = cell.shift === 0 ? cell.entry : parseEntry(cell.text);
    return entry.kind === 'formula'
      ? writeFormula(entry.expression, this.excelNames, this.referents.from(cell.sheet), unitOf(cell))
      : undefined;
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
