import type { Area } from '../../editing/area';

/** An outline round some cells, such as the selection or a reference in the formula being edited. */
export interface Mark {
  area: Area;
  className: string;
}

/**
 * The classes of each piece of a mark that lies on this cell. Cells draw their own pieces, so marks scroll, freeze and
 * resize with them and need no geometry of their own.
 */
export function markPieces(marks: readonly Mark[], row: number, col: number): string[] {
  const pieces: string[] = [];
  for (const { area, className } of marks) {
    if (row < area.top || row > area.bottom || col < area.left || col > area.right) continue;
    let piece = `mark ${className}`;
    if (row === area.top) piece += ' top';
    if (row === area.bottom) piece += ' bottom';
    if (col === area.left) piece += ' left';
    if (col === area.right) piece += ' right';
    pieces.push(piece);
  }
  return pieces;
}
