/** Cells that a report gives one line between them. */
import { readingOrder } from '../../language/address';
import { shiftReferences } from '../../language/rewrite';
import type { Engine } from '../../workbook/engine';
import type { Finding } from '../../workbook/results';
import { converterBetween } from '../chart/ruler';

/** Fewer cells than this in a column are more likely single figures, each with a label of its own, than a table. */
export const SHORTEST_TABLE = 6;
const SHORTEST_FILL = 3;

export type Run = readonly Finding[];

const byPlace = ({ cell: a }: Finding, { cell: b }: Finding): number => readingOrder(a, b);

/** Unnamed cells that stand one under another and go together. A run that is not to be kept falls apart. */
function runsOf(
  findings: readonly Finding[],
  follows: (above: Finding, below: Finding) => boolean,
  keep: (run: Run) => boolean,
): Run[] {
  const runs: Finding[][] = [];
  for (const below of findings.toSorted(
    (a, b) => a.cell.sheet - b.cell.sheet || a.cell.col - b.cell.col || byPlace(a, b),
  )) {
    const above = runs.at(-1)?.at(-1);
    const isUnder =
      above?.cell.sheet === below.cell.sheet &&
      above.cell.col === below.cell.col &&
      above.cell.row + 1 === below.cell.row;
    if (isUnder && !above.result.name && !below.result.name && follows(above, below)) runs[runs.length - 1].push(below);
    else runs.push([below]);
  }
  return runs.flatMap((run) => (keep(run) ? [run] : run.map((each) => [each]))).sort((a, b) => byPlace(a[0], b[0]));
}

const isSign = ({ result: { unit, nominal = NaN } }: Finding): boolean => !unit && [-1, 0, 1].includes(nominal);

/** Direction signs, and the columns of a table. */
export function constantRuns(constants: readonly Finding[]): Run[] {
  return runsOf(
    constants,
    () => true,
    (run) => run.every(isSign) || (run.length >= SHORTEST_TABLE && isOneKind(run)),
  );
}

function isOneKind(run: Run): boolean {
  return run.every(({ result }) => converterBetween(result.unit, run[0].result.unit));
}

/** Formulas that were filled down, and the cells of one array. */
export function formulaRuns(engine: Engine, formulas: readonly Finding[]): Run[] {
  const anchorOf = ({ cell }: Finding): unknown => engine.model.cellAt(cell)?.anchor;
  return runsOf(
    formulas,
    (above, below) =>
      anchorOf(above) === anchorOf(below) &&
      shiftReferences(engine.entryOf(above.cell), 1, 0) === engine.entryOf(below.cell),
    (run) => run.length >= SHORTEST_FILL,
  );
}
