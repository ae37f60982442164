import type { Position } from '../../editing/area';
import type { Border, Side } from '../../engine/workbook/sheet/style';
import { borderCss, heavierBorder } from '../display/cell-css';
import type { Frame } from './painter';

/** A merged block has borders only round it. Its first cell's serve where the others give none. */
function borderAt({ scene }: Frame, at: Position, side: Side): Border | undefined {
  const own = scene.styleAt(at.row, at.col)?.borders?.[side];
  const block = scene.mergeAt(at);
  if (!block) return own;
  const isOuter = block[side] === (side === 'top' || side === 'bottom' ? at.row : at.col);
  return isOuter ? (own ?? scene.styleAt(block.top, block.left)?.borders?.[side]) : undefined;
}

/** The border on the line after a cell, which either it or its neighbour may give. */
function edgeAfter(frame: Frame, at: Position, side: 'right' | 'bottom'): Border | undefined {
  const { row: rows, col: columns } = frame.geometry;
  const next =
    side === 'right' ? { row: at.row, col: columns.beside(at.col, 1) } : { row: rows.beside(at.row, 1), col: at.col };
  return heavierBorder(borderAt(frame, at, side), borderAt(frame, next, side === 'right' ? 'left' : 'top'));
}

/** Each edge is drawn once: by the cell before it, if there is one. Empty if the cell draws none. */
export function edgesCss(frame: Frame, at: Position): string {
  const { row: rows, col: columns } = frame.geometry;
  const [right, bottom] = [edgeAfter(frame, at, 'right'), edgeAfter(frame, at, 'bottom')];
  const top = rows.rankOf(at.row) === 0 && borderAt(frame, at, 'top');
  const left = columns.rankOf(at.col) === 0 && borderAt(frame, at, 'left');
  return (
    (right ? `border-right:${borderCss(right)};` : '') +
    (bottom ? `border-bottom:${borderCss(bottom)};` : '') +
    (top ? `top:0;border-top:${borderCss(top)};` : '') +
    (left ? `left:0;border-left:${borderCss(left)};` : '')
  );
}
