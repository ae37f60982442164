import type { Cell, Vertex } from '../../graph/cell';
import { byPosition, cellsBehind } from '../../graph/cell';

export interface Tearing {
  readonly order: readonly Cell[];
  readonly torn: ReadonlySet<Cell>;
}

/**
 * An order in which to compile a cycle's cells, and the few that must stand in as unknowns to allow it. Text cannot be
 * an unknown, so the cells that `texts` read are torn in their place.
 */
export function planTearing(members: ReadonlySet<Vertex>, texts: ReadonlySet<Cell>): Tearing {
  // Sorting makes the choice depend on the workbook alone, and not on the order of edits.
  const within = (vertices: readonly Vertex[]): Cell[] => cellsBehind(vertices, members).sort(byPosition);
  const order: Cell[] = [];
  const torn = new Set([...texts].flatMap((text) => within(text.precedents)).filter((cell) => !texts.has(cell)));
  const finished = new Map<Cell, boolean>();
  const path: { cell: Cell; precedents: Cell[] }[] = [];
  const enter = (cell: Cell): void => {
    finished.set(cell, false);
    path.push({ cell, precedents: within(cell.precedents) });
  };
  for (const start of within([...members])) {
    if (!finished.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.precedents.pop();
      if (!next) {
        finished.set(top.cell, true);
        order.push(top.cell);
        path.pop();
      } else if (torn.has(next)) continue;
      else if (!finished.has(next)) enter(next);
      else if (!finished.get(next)) torn.add(next);
    }
  }
  return { order, torn };
}
