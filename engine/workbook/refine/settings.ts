import type { Consistency } from '../data';
import type { Cell } from '../graph/cell';

/** How hard refinement works, and how it names cells. */
export interface Settings {
  readonly consistency: Consistency;
  readonly precision: number;
  labelOf(cell: Cell): string;
}
