import type { Cell, Vertex } from '../graph/cell';
import { byPosition, cellsBehind } from '../graph/cell';
import { isInterchangeable, UNSETTLED_CYCLE, type Compiler } from './compiler';

const MOST_PASSES = 6;

/** An order in which to compile a cycle's cells, and the few that must be unknowns to allow it. */
function planCycle(members: ReadonlySet<Vertex>): { order: Cell[]; torn: Set<Cell> } {
  // Sorting makes the choice depend on the workbook alone, and not on the order of edits.
  const within = (vertices: readonly Vertex[]): Cell[] => cellsBehind(vertices, members).sort(byPosition);
  const order: Cell[] = [];
  const torn = new Set<Cell>();
  const finished = new Map<Cell, boolean>();
  const path: { cell: Cell; precedents: Cell[] }[] = [];
  const enter = (cell: Cell): void => {
    finished.set(cell, false);
    path.push({ cell, precedents: within(cell.precedents) });
  };
  const first = within([...members]).at(0);
  if (first) enter(first);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const next = top.precedents.pop();
    if (!next) {
      finished.set(top.cell, true);
      order.push(top.cell);
      path.pop();
    } else if (!finished.has(next)) enter(next);
    else if (!finished.get(next)) torn.add(next);
  }
  return { order, torn };
}

/**
 * Compiles cells that refer to each other as simultaneous equations. The unit of a torn cell, and whether it is a number
 * at all, shows only once its formula is compiled, so the cycle is compiled again until that stays the same.
 */
export function compileCycle(compiler: Compiler, vertices: readonly Vertex[]): void {
  const { order, torn } = planCycle(new Set(vertices));
  const dropSummaries = (cell?: Cell): void => {
    const stale = new Set<Vertex>(cell ? cell.dependents : vertices);
    for (const block of stale) {
      if (block.kind !== 'block' || block.summaries.size === 0) continue;
      compiler.discard(block);
      for (const user of block.dependents) stale.add(user);
    }
  };
  const compileAll = (compileTorn: (cell: Cell) => void): boolean => {
    let settled = true;
    dropSummaries();
    for (const cell of order) {
      const assumed = cell.value;
      if (torn.has(cell)) compileTorn(cell);
      else compiler.compile(cell);
      if (isInterchangeable(assumed, cell.value)) continue;
      dropSummaries(cell);
      if (torn.has(cell)) settled = false;
    }
    return settled;
  };

  for (const cell of torn) compiler.tear(cell);
  for (let pass = 0; pass < MOST_PASSES; pass++) if (compileAll((cell) => compiler.close(cell))) return;
  for (const cell of torn) compiler.fail(cell, UNSETTLED_CYCLE);
  compileAll(() => undefined);
}
