import { asTextEntry, parseEntry } from '../../language/entry';
import type { Expression } from '../../language/syntax';
import { NO_UNIT, type Unit } from '../../language/units/unit';
import type { SheetData } from '../../workbook/data';
import { setOwn } from '../../workbook/document/records';
import { Engine } from '../../workbook/engine';
import { cellsBehind, type Cell } from '../../workbook/graph/cell';
import { rectangleOf } from '../../workbook/graph/references';
import type { Rectangle } from '../../workbook/values/values';
import { isSameValue, nominalValueOf } from '../import-summary';
import { ExcelFormula } from './excel-formula';
import type { ExcelNames } from './excel-names';

const MOST_ROUNDS = 50;

export interface NominalCell {
  readonly value?: number | string | boolean;
  formula?: string;
  readonly isArray?: boolean;
  readonly unit?: string;
}

export interface NominalName {
  readonly name: string;
  readonly meaning: string;
  readonly sheet?: number;
}

const unitOf = ({ value }: Cell): Unit => (value.kind === 'number' ? value.unit : NO_UNIT);

/** The workbook as Excel can hold it: every input at nominal, and each formula live if it gives the same number there. */
export class NominalModel {
  readonly cells = new Map<Cell, NominalCell>();
  readonly names: NominalName[];
  /** By sheet, the ranges and the empty cells that its formulas read. */
  readonly areasRead: Map<string, Rectangle>[];

  constructor(
    private readonly engine: Engine,
    private readonly excelNames: ExcelNames,
  ) {
    this.names = engine.model.references.nameTable.all().flatMap(({ spelling, meaning, sheet }) => {
      const text = meaning && new ExcelFormula(excelNames).write(anchored(meaning));
      return text ? { name: excelNames.name(spelling), meaning: text, sheet } : [];
    });
    this.areasRead = engine.model.sheets.map(() => new Map());
    for (const cell of engine.model.filledCells())
      this.cells.set(cell, { ...this.translate(cell), unit: unitOf(cell).symbol || undefined });
    this.freezeDifferences();
  }

  private translate(cell: Cell): NominalCell {
    const result = this.engine.result(cell.ref);
    // Afresh, since the cell may share the tree of one above it.
    const entry = parseEntry(cell.text);
    const value = result?.error || result?.kind === 'given' ? undefined : nominalValueOf(result);
    const isMisread = result?.error === '#UNIT!';
    if (entry.kind !== 'formula' || cell.inCycle || isMisread) return { value: value ?? cell.text };
    const writer = new ExcelFormula(this.excelNames, (reference) => this.unitsBehind(reference, cell));
    const formula = writer.write(entry.expression, unitOf(cell));
    return formula === undefined ? { value: value ?? cell.text } : { value, formula, isArray: writer.isArray };
  }

  /** One for each number behind a reference. A range of several cells gives at least two. */
  private unitsBehind(reference: Expression, user: Cell): Unit[] {
    const { references } = this.engine.model;
    const home = 'sheet' in reference ? references.sheetOf(reference, user.sheet) : user.sheet;
    const target =
      reference.kind === 'name' ? home && references.nameTable.find(reference.name, home.index)?.meaning : reference;
    const sheet = home && (target?.kind === 'cell' || target?.kind === 'range') && references.sheetOf(target, home);
    if (!sheet || (target?.kind !== 'cell' && target?.kind !== 'range')) return [];
    const area = rectangleOf(target);
    const isOneCell = area.top === area.bottom && area.left === area.right;
    if (!isOneCell || !sheet.cellAt(area.top, area.left)?.isFilled)
      this.areasRead[sheet.index].set(Object.values(area).join(), area);
    const cells = isOneCell
      ? [sheet.cellAt(area.top, area.left) ?? []].flat()
      : cellsBehind(sheet.blocks.existing(area) ?? []);
    const units = [...new Set(cells.map(unitOf))];
    return isOneCell ? units : [...units, NO_UNIT, NO_UNIT];
  }

  /** Works the model out as written, and turns into a value each formula that is the first to go astray. */
  private freezeDifferences(): void {
    const entryOf = ({ value, formula }: NominalCell): string =>
      formula === undefined ? (typeof value === 'string' ? asTextEntry(value) : String(value)) : `=${formula}`;
    const sheets = this.engine.model.sheets.map(({ name }): SheetData & { names: Record<string, string> } => ({
      name: this.excelNames.sheet(name),
      cells: {},
      names: {},
    }));
    const names = {};
    for (const { name, meaning, sheet } of this.names)
      setOwn(sheet === undefined ? names : sheets[sheet].names, name, meaning);
    for (const [cell, nominal] of this.cells) sheets[cell.sheet.index].cells[cell.address] = entryOf(nominal);
    const copy = new Engine({ sheets, names });

    let suspects = [...this.cells].filter(([, { formula, value }]) => formula !== undefined && value !== undefined);
    for (let round = 1; suspects.length > 0; round++) {
      suspects = suspects.filter(
        ([cell, { value, formula }]) =>
          formula !== undefined && !isSameValue(nominalValueOf(copy.result(cell.ref)), value),
      );
      const astray = new Set(suspects.map(([cell]) => cell));
      const first = suspects.filter(
        ([cell]) => round >= MOST_ROUNDS || !cellsBehind(cell.precedents).some((each) => astray.has(each)),
      );
      for (const [, nominal] of first) nominal.formula = undefined;
      copy.edit(first.map(([cell, nominal]) => ({ ...cell.ref, entry: entryOf(nominal) })));
    }
  }
}

/** In Excel a name's reference moves with the cell that uses it, unless it has dollar signs. */
function anchored(expression: Expression): Expression {
  const fixed = { rowFixed: true, colFixed: true };
  switch (expression.kind) {
    case 'cell':
      return { ...expression, at: { ...expression.at, ...fixed } };
    case 'range':
      return { ...expression, from: { ...expression.from, ...fixed }, to: { ...expression.to, ...fixed } };
    case 'unary':
      return { ...expression, operand: anchored(expression.operand) };
    case 'binary':
      return { ...expression, left: anchored(expression.left), right: anchored(expression.right) };
    case 'call':
      return { ...expression, args: expression.args.map(anchored) };
    default:
      return expression;
  }
}
