import type { CellRef } from '../workbook/data';
import type { Engine } from '../workbook/engine';
import { byPosition, cellsBehind, type Cell, type Vertex } from '../workbook/graph/cell';

const MOST_NAMED = 4;

/** Plain numbers that are about to become inputs, and the cells that hold their tolerances today. */
export interface TolerancedCells {
  readonly inputs: readonly CellRef[];
  readonly deviations: readonly CellRef[];
  readonly limits: readonly CellRef[];
}

function downstreamOf(cells: readonly Cell[], barrier: ReadonlySet<Vertex> = new Set()): Set<Vertex> {
  const reached = new Set<Vertex>(cells);
  for (const vertex of reached) for (const user of vertex.dependents) if (!barrier.has(user)) reached.add(user);
  return reached;
}

/** The formulas in which the nominals first meet their tolerances. Once the nominals vary, these count both. */
function meetingsOf({ model }: Engine, table: TolerancedCells): Cell[] {
  const [inputs, deviations, limits] = [table.inputs, table.deviations, table.limits].map((refs) =>
    refs.flatMap((ref) => model.cellAt(ref) ?? []).filter((cell) => cell.isFilled),
  );
  // A deviation that is a share of its nominal, as =B2*1%, has not been added to it.
  const varying = downstreamOf(inputs, new Set(deviations));
  const both = new Set(
    [...downstreamOf([...deviations, ...limits])].filter(
      (vertex): vertex is Cell => vertex.kind === 'cell' && varying.has(vertex),
    ),
  );
  const first = [...both].filter((cell) => !cellsBehind(cell.precedents).some((each) => both.has(each)));
  return (first.length > 0 ? first : [...both]).sort(byPosition);
}

/** Nothing unless the sheet already works out its own worst case from these columns. */
export function countedTwiceWarning(engine: Engine, table: TolerancedCells): string | undefined {
  const cells = meetingsOf(engine, table);
  if (cells.length === 0) return undefined;
  const named = cells
    .slice(0, MOST_NAMED)
    .map(({ ref, text }) => `${engine.labelOf(ref)} (${text.length > 40 ? `${text.slice(0, 40)}…` : text})`);
  const rest = cells.length > MOST_NAMED ? ` and ${cells.length - MOST_NAMED} more` : '';
  return `The sheet already combines these tolerances with their nominals, in ${named.join(', ')}${rest}. Once the nominals vary, the tolerances count twice there. Go by formulas that use the nominals alone.`;
}
