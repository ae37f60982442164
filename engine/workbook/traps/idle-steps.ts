/** A step of a stack that has a tolerance, but no formula in the column that is summed. It only warns. */
import { formatAddress } from '../../language/address';
import { cellsUsing, type Cell } from '../graph/cell';
import type { Rectangle } from '../values/values';
import type { Trap } from './trap';

const LONGEST_STACK = 200;

/** Of a stack whose steps are formulas of their rows: a toleranced value that nothing uses, in a row with no such formula. */
function idleStepOf(total: Cell, { top, bottom, left, right }: Rectangle): Cell | undefined {
  const { sheet } = total;
  if (left !== right || total.col !== left || total.row <= bottom || total.row - top > LONGEST_STACK) return undefined;
  const step = sheet.cellAt(top, left);
  const columns = (step?.precedents ?? []).flatMap((each) =>
    each.kind === 'cell' && each.sheet === sheet && each.row === top ? each.col : [],
  );
  for (let row = Math.max(top - 1, 0); columns.length > 0 && row < total.row; row++) {
    if (sheet.cellAt(row, left)?.isFilled) continue;
    const idle = columns
      .map((col) => sheet.cellAt(row, col))
      .find((cell) => cell?.entry.kind === 'input' && cellsUsing(cell).length === 0);
    if (idle) return idle;
  }
  return undefined;
}

export function idleStepsOf(total: Cell, bounds: Rectangle): Trap[] {
  const idle = idleStepOf(total, bounds);
  if (!idle) return [];
  const warning = `This leaves out ${idle.address}, since ${formatAddress(idle.row, total.col)} is blank.`;
  return [{ key: 'short range', warning, fixes: () => [], onlyWarns: true }];
}
