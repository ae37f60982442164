/** Where a cell's content lies when that is not simply the cell. Lengths are before zoom. */
import { areaBetween, type Area, type Position } from '../../editing/area';
import { entryAt } from '../../editing/cells';
import type { CellStyle } from '../../engine/workbook/data';
import type { Frame } from './painter';

/** The cell of a merged block that draws it: its first, unless that is hidden or has been scrolled far away. */
export function hostOf({ geometry, firstDrawn }: Frame, block: Area): Position {
  const host = (axis: 'row' | 'col', first: number): number =>
    geometry[axis].beside((first < geometry.frozen[axis] ? first : Math.max(first, firstDrawn[axis])) - 1, 1);
  return { row: host('row', block.top), col: host('col', block.left) };
}

export function blockCss({ geometry }: Frame, block: Area, host: Position): string {
  const before = { ...block, bottom: host.row - 1, right: host.col - 1 };
  return (
    `left:${-geometry.lengthOf(before, 'col')}px;top:${-geometry.lengthOf(before, 'row')}px;` +
    `width:${geometry.lengthOf(block, 'col') - 1}px;height:${geometry.lengthOf(block, 'row') - 1}px`
  );
}

/** Lets text that is `excess` too wide run over empty neighbours, on the sides that its alignment leaves free. */
export function spillCss(frame: Frame, at: Position, style: CellStyle | undefined, excess: number): string {
  const { scene, geometry } = frame;
  let isPlain = true;
  const room = (sign: 1 | -1, wanted: number): number => {
    let found = 0;
    for (let col = geometry.col.beside(at.col, sign); found < wanted; col = geometry.col.beside(col, sign)) {
      const next = { row: at.row, col };
      if (col < 0 || col >= geometry.col.count || entryAt(scene.data, next) !== '' || scene.mergeAt(next)) break;
      if (scene.resultAt({ sheet: scene.sheet, ...next })) break;
      isPlain &&= scene.styleAt(at.row, col)?.fill === style?.fill;
      found += geometry.lengthOf(areaBetween(next), 'col');
    }
    return Math.min(found, wanted);
  };
  const leftward = style?.align === 'right' ? excess : style?.align === 'center' ? excess / 2 : 0;
  const [left, right] = [room(-1, leftward), room(1, excess - leftward)];
  // It hides the grid lines beneath it, but not a neighbour's fill.
  const paper = isPlain && left + right > 0 ? 'background:var(--paper,var(--surface))' : '';
  return `left:${-left}px;width:calc(100% + ${left + right - 1}px);text-indent:${left - leftward}px;${paper}`;
}
