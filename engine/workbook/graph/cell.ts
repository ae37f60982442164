import { formatAddress } from '../../language/address';
import type { Entry } from '../../language/syntax';
import { NONE } from '../../solver/network/graph';
import type { CellRef } from '../data';
import { BLANK, type Single } from '../values/values';
import type { Block } from './block';
import type { Name } from './name';
import type { CellNotes } from './notes';
import type { Sheet } from './sheet';
import type { Spill } from './spill';
import { VertexBase } from './vertex';

export type Vertex = Cell | Block | Name;

const BLANK_ENTRY: Entry = { kind: 'blank' };

/** A filled cell, or a blank one that a formula refers to. */
export class Cell extends VertexBase {
  readonly kind = 'cell';
  text = '';
  entry = BLANK_ENTRY;
  /** A formula's tree may be that of a cell this many rows up, from which it was filled down. */
  shift = 0;
  /** The value as other formulas see it. */
  value: Single = BLANK;
  /** The node that holds its value, if that is a varying number. */
  output = NONE;
  notes: CellNotes | undefined = undefined;
  /** The array that its formula gives. */
  spill: Spill | undefined = undefined;
  /** The cell whose array has spilled into this one, which has no entry. */
  anchor: Cell | undefined = undefined;

  constructor(
    readonly sheet: Sheet,
    readonly row: number,
    readonly col: number,
  ) {
    super();
  }

  get ref(): CellRef {
    return { sheet: this.sheet.index, row: this.row, col: this.col };
  }

  get address(): string {
    return formatAddress(this.row, this.col);
  }

  get isFilled(): boolean {
    return this.entry.kind !== 'blank' || this.anchor !== undefined;
  }

  /** An error takes note of the first cell that it is in; the cells that it flows to point there. */
  setValue(value: Single): void {
    if (value.kind !== 'error' || value.origin) this.value = value;
    else this.value = { ...value, origin: this };
  }
}

/** SUBTOTAL passes over a cell with such an entry. */
export const isSubtotal = (entry: string): boolean => /^=.*\b(?:SUBTOTAL|AGGREGATE)\(/is.test(entry);

export function markStale(vertex: Vertex): void {
  vertex.stale = true;
}

export function byPosition(a: Cell, b: Cell): number {
  return a.sheet.index - b.sheet.index || a.row - b.row || a.col - b.col;
}

function cellsThrough(
  start: Iterable<Vertex>,
  next: (vertex: Vertex) => Iterable<Vertex>,
  within?: ReadonlySet<Vertex>,
): Cell[] {
  const cells: Cell[] = [];
  const seen = new Set(start);
  for (const vertex of seen) {
    if (within && !within.has(vertex)) continue;
    if (vertex.kind === 'cell') cells.push(vertex);
    else for (const further of next(vertex)) seen.add(further);
  }
  return cells;
}

/** The cells among these vertices, and those that the blocks and names among them stand for. */
export function cellsBehind(vertices: Iterable<Vertex>, within?: ReadonlySet<Vertex>): Cell[] {
  return cellsThrough(vertices, (vertex) => vertex.precedents, within);
}

export function cellsUsing(cell: Cell): Cell[] {
  return cellsThrough(cell.dependents, (vertex) => vertex.dependents);
}

/** These cells and all that is computed from them. */
export function reachedFrom(cells: readonly Cell[]): Set<Vertex> {
  const reached = new Set<Vertex>(cells);
  for (const vertex of reached) for (const user of vertex.dependents) reached.add(user);
  return reached;
}

/** These cells and all that they are computed from. */
export function coneOf(cells: readonly Cell[]): Vertex[] {
  const cone = new Set<Vertex>(cells);
  for (const vertex of cone) for (const precedent of vertex.precedents) cone.add(precedent);
  return [...cone];
}
