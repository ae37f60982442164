import type { Expression, Reference } from '../../language/syntax';
import { NO_UNIT, type Unit } from '../../language/units/unit';
import type { Cell, Vertex } from '../../workbook/graph/cell';
import { rectangleOf, type References } from '../../workbook/graph/references';
import type { Sheet } from '../../workbook/graph/sheet';
import type { Rectangle } from '../../workbook/values/values';
import type { LookUp, Referent } from './formula/excel-formula';

export const unitOf = ({ value }: Cell): Unit => (value.kind === 'number' ? value.unit : NO_UNIT);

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
  private readonly units = new Map<Vertex, readonly Unit[]>();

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
    const found = this.cellsOf(reference, home);
    if (!found) {
      const scope = this.references.sheetOf(reference, home);
      const definition =
        scope && reference.kind === 'name' && this.references.nameTable.find(reference.name, scope.index);
      return definition ? { units: [], isMany: definition.meaning?.kind === 'array' } : undefined;
    }
    const { sheet, area } = found;
    const isMany = area.top < area.bottom || area.left < area.right;
    const vertices = isMany ? sheet.blocks.existing(area) : [sheet.cellAt(area.top, area.left) ?? []].flat();
    return { units: this.unitsIn(vertices ?? []), isMany };
  }

  private unitsIn(vertices: readonly Vertex[]): Unit[] {
    return [...new Set(vertices.flatMap((vertex) => this.unitsOf(vertex)))];
  }

  private unitsOf(vertex: Vertex): readonly Unit[] {
    if (vertex.kind === 'cell') return vertex.value.kind === 'number' ? [vertex.value.unit] : [];
    const units = this.units.get(vertex) ?? this.unitsIn(vertex.precedents);
    this.units.set(vertex, units);
    return units;
  }
}
