import type { Cell } from './cell';

/** An input marked `~any`: a range that the product must work over, and no tolerance of a part. */
export function isCondition(cell: Cell | undefined): boolean {
  return (cell?.entry.kind === 'input' || cell?.entry.kind === 'formula') && cell.entry.condition === true;
}
