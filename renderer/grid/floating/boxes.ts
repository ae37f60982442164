import type { Box } from '../../kit/over-sheet';

/** Named as the points of the compass. */
export const GRIPS = ['nw', 'n', 'ne', 'e', 'se', 's', 'sw', 'w'] as const;
export type Grip = (typeof GRIPS)[number];

const SMALLEST = 12;

/** A box after a drag of one of its grips or, with none, of itself. It never leaves the sheet. */
export function draggedBox(box: Box, grip: Grip | undefined, dx: number, dy: number, keepsShape = false): Box {
  if (!grip) return { ...box, left: Math.max(0, box.left + dx), top: Math.max(0, box.top + dy) };
  const [isWest, isNorth] = [grip.includes('w'), grip.includes('n')];
  const [widest, tallest] = [isWest ? box.left + box.width : Infinity, isNorth ? box.top + box.height : Infinity];
  let width = Math.min(widest, Math.max(SMALLEST, box.width + (isWest ? -dx : grip.includes('e') ? dx : 0)));
  let height = Math.min(tallest, Math.max(SMALLEST, box.height + (isNorth ? -dy : grip.includes('s') ? dy : 0)));
  if (keepsShape && grip.length === 2 && box.width * box.height > 0) {
    const [across, down] = [width / box.width, height / box.height];
    const scale = Math.min(
      Math.abs(dx) / box.width >= Math.abs(dy) / box.height ? across : down,
      widest / box.width,
      tallest / box.height,
    );
    [width, height] = [box.width * scale, box.height * scale];
  }
  return { left: isWest ? widest - width : box.left, top: isNorth ? tallest - height : box.top, width, height };
}
