import { MAX_COLUMNS } from '../../language/address';
import { contains } from '../sheet/places';
import type { Block } from './block';
import { coneOf, type Cell } from './cell';
import type { Sheet } from './sheet';

/** To test more cells than this against every range would cost more than it could save. */
const MOST_TESTED = 200;

const placeOf = ({ row, col }: Cell): number => row * MAX_COLUMNS + col;

const isIn = (cell: Cell, { sheet, bounds }: Block): boolean => cell.sheet === sheet && contains(bounds, cell);

/** The places that some cells have been computed from. It outlasts their links, and the blank cells that go with those. */
export class Footprint {
  private readonly places = new Map<Sheet, Set<number>>();
  private readonly ranges = new Set<Block>();
  private isEverywhere = false;

  /** Adds these cells, and all that they read as they are linked now. */
  add(cells: readonly Cell[]): void {
    if (this.isEverywhere) return;
    for (const vertex of coneOf(cells)) {
      if (vertex.kind === 'block') continue;
      for (const read of vertex.precedents) if (read.kind === 'block') this.ranges.add(read);
      if (vertex.kind === 'name') continue;
      this.places.set(vertex.sheet, (this.places.get(vertex.sheet) ?? new Set<number>()).add(placeOf(vertex)));
      // LOWEST and its kin follow assumptions, to which they have no link.
      if (vertex.notes?.gauges) this.addEverything();
    }
  }

  addEverything(): void {
    this.isEverywhere = true;
  }

  mayHoldAny(cells: readonly Cell[]): boolean {
    if (this.isEverywhere || cells.length > MOST_TESTED) return true;
    const ranges = [...this.ranges];
    return cells.some(
      (cell) => this.places.get(cell.sheet)?.has(placeOf(cell)) === true || ranges.some((range) => isIn(cell, range)),
    );
  }
}
