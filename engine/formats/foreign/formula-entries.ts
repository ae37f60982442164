import { formatAddress } from '../../language/address';
import type { SheetData, WorkbookData } from '../../workbook/data';
import { setOwn } from '../../workbook/document/records';
import { fromArrayFormula, fromDynamicFormula, plainFormulaReader } from '../excel-ways';
import type { StoredValue } from '../open';
import { formatBounds } from './geometry';
import type { SourceName } from './name-list';
import { PlainReferences, type Home } from './plain-references';
import type { SheetDraft, SourceCell, SourceFormula } from './sheet-draft';
import { excerptOf, obstacleIn, standIn, withMacrosMarked, type NameLookup, type Obstacle } from './stand-ins';
import type { WorkbookDraft } from './workbook-draft';

/** Without these, the formulas of a filled column are all one text. */
const ROW_NUMBERS = /(?<![\w.])(\$?[A-Z]{1,3}\$?)\d+(?![\w.(!])/g;

/** A what-if table is worked out from the row above it and the column to its left. */
function obstacleOfTable({ array }: SourceFormula): Obstacle | undefined {
  if (array?.kind !== 'table') return undefined;
  const { bottom, right } = array.bounds;
  const [top, left] = [Math.max(0, array.bounds.top - 1), Math.max(0, array.bounds.left - 1)];
  const edges = [
    { top, left, bottom: top, right },
    { top, left, bottom, right: left },
  ];
  return { cause: 'a what-if table', watched: edges.map(formatBounds) };
}

/** Writes a workbook's names and formulas as Leeway's, and notes what each had stored. */
export class FormulaEntries {
  readonly stored: StoredValue[] = [];
  private readonly references: PlainReferences;
  private readonly obstacles = new Map<SourceName, Obstacle | null>();
  /** The formulas, less their row numbers, that have been found to need no rewriting and no stand-in. */
  private readonly ordinary = new Set<string>();
  private readonly withIntersections: (entry: string, sheet: number) => string;

  constructor(
    private readonly book: WorkbookDraft,
    data: WorkbookData,
  ) {
    this.references = new PlainReferences(book);
    for (const name of book.names.all().filter((each) => !this.references.movingMeaningOf(each))) {
      const table = name.sheet ? (name.sheet.data.names ??= {}) : data.names;
      setOwn(table, name.name, this.bare(withMacrosMarked(name.meaning)));
    }
    this.withIntersections = plainFormulaReader(data);
  }

  /** For a formula that is no cell's entry. */
  bare(formula: string, home?: Home): string {
    return fromDynamicFormula(`=${this.references.rewrite(formula, home)}`).slice(1);
  }

  write({ data, formulas }: SheetDraft, sheet: number): void {
    const lookUp = this.lookUpFrom(data.name);
    this.ordinary.clear();
    for (const formula of formulas) {
      const { row, col, array } = formula;
      const shape = array ? undefined : formula.text.replace(ROW_NUMBERS, '$1 ');
      const isKnown = shape !== undefined && this.ordinary.has(shape);
      const text = isKnown ? formula.text : this.references.rewrite(formula.text, { sheet: data.name, row, col });
      const entry = this.entryOf(text, formula, sheet);
      const obstacle = isKnown ? undefined : (obstacleOfTable(formula) ?? obstacleIn(text, entry, lookUp));
      if (obstacle && this.writeStandIns(data, sheet, { ...formula, text }, obstacle)) continue;
      if (!isKnown && !obstacle && shape !== undefined && text === formula.text) this.ordinary.add(shape);
      data.cells[formatAddress(row, col)] = obstacle ? this.entryOf(withMacrosMarked(text), formula, sheet) : entry;
      this.note(sheet, formula);
      array?.cells.forEach((cell) => this.note(sheet, cell));
    }
  }

  private entryOf(text: string, { array }: SourceFormula, sheet: number): string {
    if (!array) return this.withIntersections(`=${text}`, sheet);
    const { top, left, bottom, right } = array.bounds;
    return array.kind === 'fixed'
      ? fromArrayFormula(`=${text}`, bottom - top + 1, right - left + 1)
      : fromDynamicFormula(`=${text}`);
  }

  /** The other cells of an array watch its first. */
  private writeStandIns(data: SheetData, sheet: number, formula: SourceFormula, { cause, watched }: Obstacle): boolean {
    const corner = formatAddress(formula.row, formula.col);
    const cells = watched.map((reference) => fromDynamicFormula(`=${reference}`).slice(1));
    const entry = standIn(formula.text, formula.value, cells);
    if (!entry) return false;
    data.cells[corner] = entry;
    this.note(sheet, formula, cause);
    for (const cell of formula.array?.cells ?? []) {
      const own = standIn(excerptOf(formula.text), cell.value, [corner]);
      data.cells[formatAddress(cell.row, cell.col)] = own ?? '=#NAME?';
      this.note(sheet, cell, cause);
    }
    return true;
  }

  private note(sheet: number, { row, col, value }: SourceCell, standsInFor?: string): void {
    const isError = typeof value === 'object';
    this.stored.push({ cell: { sheet, row, col }, value: isError ? value.error : value, isError, standsInFor });
  }

  private lookUpFrom(home: string | undefined): NameLookup {
    return (spelling, sheet) => {
      const name = this.book.names.find(spelling, sheet ?? home);
      if (name && !this.obstacles.has(name)) {
        this.obstacles.set(name, null);
        const meaning = this.references.rewrite(name.meaning);
        const lookUp = this.lookUpFrom(name.sheet?.data.name ?? home);
        this.obstacles.set(name, obstacleIn(meaning, fromDynamicFormula(`=${meaning}`), lookUp) ?? null);
      }
      return name && this.obstacles.get(name);
    };
  }
}
