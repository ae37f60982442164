import type { Expression, Reference } from '../../language/syntax';
import { NO_UNIT, type Unit } from '../../language/units/unit';
import { holdsComplex } from '../../workbook/compile/complex/conversion';
import type { Cell, Vertex } from '../../workbook/graph/cell';
import { rectangleOf, type References } from '../../workbook/graph/references';
import type { Sheet } from '../../workbook/graph/sheet';
import type { Rectangle } from '../../workbook/values/values';
import { Complexity } from './formula/complex';
import type { LookUp, Referent } from './formula/printer';

const NOTHING: Referent = { units: [], hasComplex: false };

function unitsOf({ value }: Cell): Unit[] {
  return value.kind === 'number' ? [value.unit] : value.kind === 'complex' ? [value.scale.unit] : [];
}

export const unitOf = (cell: Cell): Unit => unitsOf(cell).at(0) ?? NO_UNIT;

function together(referents: readonly Referent[]): Referent {
  if (referents.length === 1) return referents[0];
  const units = [...new Set(referents.flatMap((each) => each.units))];
  return { units, hasComplex: referents.some((each) => each.hasComplex) };
}

export interface FoundCells {
  readonly sheet: Sheet;
  readonly area: Rectangle;
  readonly reference: Reference;
}

/** By sheet, the ranges and the empty cells that these cells read, by whatever way. */
export function areasRead(cells: Iterable<Cell>, sheets: readonly Sheet[]): Rectangle[][] {
  const areas = sheets.map((): Rectangle[] => []);
  const read = new Set<Vertex>([...cells].flatMap((cell) => cell.precedents));
  for (const vertex of read) {
    if (vertex.kind === 'name') for (const further of vertex.precedents) read.add(further);
    else if (vertex.kind === 'block') areas[vertex.sheet.index].push(vertex.bounds);
    else if (!vertex.isFilled)
      areas[vertex.sheet.index].push({ top: vertex.row, left: vertex.col, bottom: vertex.row, right: vertex.col });
  }
  return areas;
}

/** Finds what references stand for. */
export class Referents {
  /** Ranges share their blocks, so a column of running totals is not walked once for each. */
  private readonly known = new Map<Vertex, Referent>();

  constructor(private readonly references: References) {}

  from(home: Sheet): LookUp {
    return (reference) => this.lookUp(reference, home);
  }

  /** Nothing unless it is a cell, a range, or the name of one. */
  cellsOf(reference: Expression, home: Sheet): FoundCells | undefined {
    if (reference.kind !== 'cell' && reference.kind !== 'range' && reference.kind !== 'name') return undefined;
    const sheet = this.references.sheetOf(reference, home);
    if (!sheet) return undefined;
    if (reference.kind !== 'name') return { sheet, area: rectangleOf(reference), reference };
    const meaning = this.references.nameTable.find(reference.name, sheet.index)?.meaning;
    return meaning && meaning.kind !== 'name' ? this.cellsOf(meaning, sheet) : undefined;
  }

  private lookUp(reference: Reference, home: Sheet): Referent | undefined {
    const { references } = this;
    const scope = references.sheetOf(reference, home);
    if (reference.kind !== 'name') {
      const sheets = scope ? [scope] : references.spanOf(reference);
      const area = rectangleOf(reference);
      return sheets.length > 0 ? together(sheets.map((sheet) => this.within(sheet, area))) : undefined;
    }
    const definition = scope && references.nameTable.find(reference.name, scope.index);
    if (!scope || !definition) return undefined;
    const { meaning } = definition;
    if (meaning?.kind === 'cell' || meaning?.kind === 'range') return this.lookUp(meaning, scope);
    const holdsComplexCells = (part: Reference): boolean =>
      part.kind !== 'name' && this.lookUp(part, scope)?.hasComplex === true;
    return meaning ? { units: [], hasComplex: new Complexity(holdsComplexCells).of(meaning) } : NOTHING;
  }

  private within(sheet: Sheet, area: Rectangle): Referent {
    const isOneCell = area.top === area.bottom && area.left === area.right;
    const cell = sheet.cellAt(area.top, area.left);
    // A range that only gives a place, as in OFFSET, has no blocks.
    const vertices = (!isOneCell && sheet.blocks.existing(area)) || (cell ? [cell] : []);
    return together(vertices.map((vertex) => this.behind(vertex)));
  }

  private behind(vertex: Vertex): Referent {
    if (vertex.kind === 'cell') return { units: unitsOf(vertex), hasComplex: holdsComplex(vertex.value) };
    const referent = this.known.get(vertex) ?? together(vertex.precedents.map((each) => this.behind(each)));
    this.known.set(vertex, referent);
    return referent;
  }
}
