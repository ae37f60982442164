/** A range that stops just short of a number, as when a row is added under a stack. It only warns. */
import { memoised } from '../../language/memo';
import { outlineOf } from '../../language/outline';
import { formatReference } from '../../language/rewrite';
import type { Expression } from '../../language/syntax';
import { sameDimension } from '../../language/units/unit';
import { cellsBehind, cellsUsing, type Cell } from '../graph/cell';
import { rectangleOf } from '../graph/references';
import { contains } from '../sheet/places';
import type { Rectangle } from '../values/values';
import { idleStepsOf } from './idle-steps';
import { allPartsOf } from './parts';
import { replacing, typed } from './rewording';
import { TOTALS } from './traces';
import type { Trap } from './trap';

type Range = Expression & { kind: 'range' };

const SUMMARIES = new Set([...TOTALS, 'PRODUCT']);
const LONGEST_GAP = 50;

/** Part of one row or column. One that grows as it is filled, as `A$1:A5` does, is meant to stop where it does. */
function isSteadyLine(part: Expression): part is Range {
  if (part.kind !== 'range' || part.sheet !== undefined) return false;
  const { from, to } = part;
  return (
    (from.row === to.row) !== (from.col === to.col) && from.rowFixed === to.rowFixed && from.colFixed === to.colFixed
  );
}

const totalledIn = memoised((root: Expression): Range[] =>
  allPartsOf(root)
    .flatMap((part) => (part.kind === 'call' && SUMMARIES.has(part.name) ? part.args : []))
    .filter(isSteadyLine),
);

function mentions({ entry, shift, precedents }: Cell, other: Cell): boolean {
  if (cellsBehind(precedents.filter(({ kind }) => kind === 'name')).includes(other)) return true;
  return (
    entry.kind === 'formula' &&
    outlineOf(entry.expression).references.some(
      (reference) =>
        reference.kind !== 'name' && reference.sheet === undefined && contains(rectangleOf(reference, shift), other),
    )
  );
}

/** As a housing is in `=housing-total`. */
const isUsedWith = (total: Cell, other: Cell): boolean =>
  cellsUsing(total).some((user) => user.sheet === other.sheet && mentions(user, other));

/** Such as `=B6*C6` in row 6: a line of a table, where a formula of other rows would be a result. */
const isOfItsRow = (cell: Cell | undefined): boolean =>
  cell?.precedents.some((each) => each.kind === 'cell' && each.sheet === cell.sheet && each.row === cell.row) === true;

/** The last of the numbers that run on from one end of a range, if they seem to belong in it. */
function leftOutOf(total: Cell, bounds: Rectangle, step: 1 | -1): Cell | undefined {
  const { sheet } = total;
  const isColumn = bounds.left === bounds.right;
  const [row, col] = step > 0 ? [bounds.bottom, bounds.right] : [bounds.top, bounds.left];
  const beyond = (n: number): Cell | undefined =>
    isColumn ? sheet.cellAt(row + step * n, col) : sheet.cellAt(row, col + step * n);
  const end = beyond(0);
  const model = (end?.isFilled ? end : beyond(-1))?.value;
  const belongs = (cell: Cell | undefined): cell is Cell =>
    cell !== undefined &&
    cell !== total &&
    cell.value.kind === 'number' &&
    !cell.value.logical &&
    (model?.kind !== 'number' || sameDimension(model.unit, cell.value.unit)) &&
    !cell.precedents.some(
      (each) => each.kind === 'block' || (each.kind === 'cell' && each.sheet === sheet && contains(bounds, each)),
    ) &&
    !mentions(total, cell);
  let count = 0;
  while (count < LONGEST_GAP && belongs(beyond(count + 1))) count++;
  if (count === 0) return undefined;
  const isBeforeTotal = beyond(count + 1) === total || (!beyond(count + 1)?.isFilled && beyond(count + 2) === total);
  // Along a row, the neighbours are other columns of a table, with other meanings.
  const isLikeItem = beyond(1)?.entry.kind !== 'formula' || (isOfItsRow(beyond(1)) && isOfItsRow(end));
  const isLoneValue = isColumn && count === 1 && isLikeItem && beyond(2)?.value.kind !== 'number';
  const last = (isBeforeTotal && (isColumn || count === 1)) || isLoneValue ? beyond(count) : undefined;
  return last && count === 1 && isUsedWith(total, last) ? undefined : last;
}

export function shortRangesOf(cell: Cell): Trap[] {
  if (cell.entry.kind !== 'formula' || !cell.precedents.some(({ kind }) => kind === 'block')) return [];
  const site = { cell, isInEntry: true };
  return totalledIn(cell.entry.expression).flatMap((range) => {
    const bounds = rectangleOf(range, cell.shift);
    const [before, after] = [leftOutOf(cell, bounds, -1), leftOutOf(cell, bounds, 1)];
    const omitted = after ?? before;
    if (!omitted) return idleStepsOf(cell, bounds);
    const from = { ...range.from, row: before?.row ?? bounds.top, col: before?.col ?? bounds.left };
    const to = { ...range.to, row: after?.row ?? bounds.bottom, col: after?.col ?? bounds.right };
    const longer = formatReference({ from, to });
    return {
      key: 'short range',
      warning: `The range ${typed(site, range)} stops just short of the number in ${omitted.address}.`,
      fixes: () => [replacing(site, range, longer, `Extend it to ${longer}`)],
      onlyWarns: true,
    };
  });
}
