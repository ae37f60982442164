/** A loop diagram draws what its total adds up, though steps have been added at either end since it was made. */
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { byPosition, cellsUsing, type Cell } from '../../workbook/graph/cell';
import { rectangleOf } from '../../workbook/graph/references';
import type { Rectangle } from '../../workbook/values/values';
import { MOST_POINTS, sampleAt, type Sample } from './sources';

const LEFT_OUT: Sample['result'] = { kind: 'text', message: 'not in the total' };

/** Of a cell that is just the SUM of some cells above it. */
function summedBy({ entry, shift, row, col }: Cell): Rectangle | undefined {
  const root = entry.kind === 'formula' ? entry.expression : undefined;
  const range = root?.kind === 'call' && root.name === 'SUM' && root.args.length === 1 ? root.args[0] : undefined;
  const area = range?.kind === 'range' && range.sheet === undefined ? rectangleOf(range, shift) : undefined;
  return area?.left === col && area.right === col && area.bottom < row ? area : undefined;
}

/** Nothing unless the steps are rows, from their names to their contributions, with a total below. */
export function loopStepsOf(
  engine: Engine,
  names: readonly CellRef[],
  steps: readonly CellRef[],
): { xs: Sample[]; ys: Sample[] } | undefined {
  const [name, first, last] = [names.at(0), steps.at(0), steps.at(-1)];
  if (!first || !last || name?.sheet !== first.sheet || name.row !== first.row || name.col >= first.col)
    return undefined;
  const { sheet, col } = first;
  const total = [...new Set(steps.flatMap((step) => engine.model.cellAt(step) ?? []).flatMap(cellsUsing))]
    .filter((cell) => cell.sheet.index === sheet && cell.col === last.col && cell.row > last.row && summedBy(cell))
    .sort(byPosition)
    .at(0);
  const summed = total && summedBy(total);
  if (!summed || last.col !== col || total.row - summed.top > MOST_POINTS) return undefined;

  const columns = Array.from({ length: col - name.col }, (_, i) => col - i);
  const isStep = (row: number): boolean =>
    row >= 0 && columns.some((each) => engine.result({ sheet, row, col: each })?.lo !== undefined);
  let [top, bottom] = [Math.min(summed.top, first.row), Math.max(summed.bottom, last.row)];
  while (isStep(top - 1)) top--;
  while (bottom + 1 < total.row && isStep(bottom + 1)) bottom++;
  const rows = Array.from({ length: bottom - top + 1 }, (_, i) => top + i);
  return {
    xs: rows.map((row) => sampleAt(engine, { ...name, row })),
    ys: rows.map((row) => {
      const sample = sampleAt(engine, { sheet, row, col });
      const isCounted = row >= summed.top && row <= summed.bottom && sample.result !== undefined;
      return isCounted ? sample : { ...sample, result: isStep(row) ? LEFT_OUT : undefined };
    }),
  };
}
