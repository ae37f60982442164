/** A call-out among the numbers of a column, which a sum passes over. A section's heading has the same place, but not the look. */
import { MAX_ROWS } from '../../../language/address';
import type { Cell } from '../../graph/cell';
import type { Area, Value } from '../../values/values';
import { callOutIn } from '../call-outs';
import { Finder, TEXTS } from '../finder';
import { addressFrom, quote } from '../rewording';
import { LOOKUPS } from '../searches';
import type { Site, Suspicion, Trap } from '../trap';

const FARTHEST_NEIGHBOUR = 3;

const CALL_OUTS = new Finder((value) => value.kind === 'text' && callOutIn(value.text) !== undefined);

/** The nearest number of the range, up or down. */
function neighbourOf({ sheet, row, col }: Cell, { top, bottom }: Area, step: 1 | -1): Cell | undefined {
  for (let n = 1, at = row + step; n <= FARTHEST_NEIGHBOUR && at >= top && at <= bottom; n++, at += step)
    if (sheet.valueAt(at, col).kind === 'number') return sheet.cellAt(at, col);
  return undefined;
}

function trapOf({ cell, step }: Site, range: Area, source: Cell): Trap[] {
  const { value, sheet, row, col } = source;
  if (value.kind !== 'text') return [];
  const [above, below] = [neighbourOf(source, range, -1), neighbourOf(source, range, 1)];
  const look = callOutIn(value.text);
  // A heading has its row to itself. A sign or a count may stand between a label and its size.
  const isLabelled = [col - 1, col - 2].some((at) => at >= 0 && sheet.valueAt(row, at).kind === 'text');
  const isSure = look === 'sure' || (look === 'code' && isLabelled);
  const isAtEnd = isSure && range.bottom - range.top < MAX_ROWS - 1 && (above ?? (isLabelled && below));
  if (!(above && below) && !isAtEnd) return [];
  const isAloneInStack = (): boolean => {
    const [, second] = TEXTS.cellsIn(range);
    return !second && [above, below].some((each) => each?.entry.kind === 'input');
  };
  const trap = {
    key: `text ${value.text}`,
    warning: `${step} passes over ${quote(value.text)} in ${addressFrom(cell, source)}, which is text, though it stands among numbers.`,
  };
  if (isSure || isLabelled || isAloneInStack()) return [trap];
  return look === 'code' ? [] : [{ ...trap, onlyWarns: true }];
}

export function callOutsIn(range: Value, site: Site): Suspicion | undefined {
  if (range.kind !== 'area' || range.left !== range.right) return undefined;
  if (site.step === 'COUNT' || LOOKUPS.includes(site.step) || !CALL_OUTS.isIn(range)) return undefined;
  const sources = CALL_OUTS.cellsIn(range);
  return function* () {
    for (const source of sources) yield* trapOf(site, range, source);
  };
}
