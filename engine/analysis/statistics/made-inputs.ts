/** A formula's `±` and `BETWEEN` are sampled as places between their limits, but reported as the one input that the cell is. */
import type { Graph } from '../../solver/network/graph';
import type { Cell } from '../../workbook/graph/cell';
import type { Experiment } from './experiment';
import type { Spread } from './spread';

const STEP = 1e-4;

/** One input's part in a result, to first order. */
export interface Part {
  readonly node: number;
  readonly cell: Cell;
  readonly spread: Pick<Spread, 'mean' | 'sigma' | 'halfWidth'>;
  readonly sensitivity: number;
}

function valueAt(graph: Graph, root: number, free: (node: number) => number | undefined): number {
  const values = new Map<number, number>();
  graph.walkCone(
    root,
    (node) => values.has(node),
    (node) => {
      const [a, b, c] = graph.argsOf(node).map((arg) => values.get(arg) ?? NaN);
      values.set(node, graph.operations[node]?.value(a, b, c) ?? free(node) ?? graph.leaves[node]?.nominal ?? NaN);
    },
  );
  return values.get(root) ?? NaN;
}

/**
 * How a cell's value moves with each of its own places, with other inputs at `starts` or at nominal. Nothing in a
 * circular reference, where the cell is an unknown that does not move by itself.
 */
export function gainsOf(
  graph: Graph,
  cell: Cell,
  places: readonly number[],
  starts: ReadonlyMap<number, number>,
): number[] | undefined {
  const moved = (place: number, by: number): number =>
    valueAt(graph, cell.output, (node) =>
      node === place ? (starts.get(node) ?? graph.leaves[node]?.nominal ?? 0) + by : starts.get(node),
    );
  const gains = places.map((node) => (moved(node, STEP) - moved(node, -STEP)) / (2 * STEP));
  return gains.some((gain) => gain !== 0) && gains.every(Number.isFinite) ? gains : undefined;
}

/** The same parts, with those of one cell's places as one part in the cell's own unit. */
export function byCell({ graph, inputs, unknowns }: Experiment, parts: readonly Part[]): Part[] {
  const places = new Map<Cell, Part[]>();
  for (const part of parts)
    if (part.cell.notes?.variations) places.set(part.cell, [...(places.get(part.cell) ?? []), part]);
  if (places.size === 0) return [...parts];
  const starts = new Map([...inputs, ...unknowns].map(({ node, start }) => [node, start]));
  const merged = [...places].map(([cell, own]): Part => {
    const gain = gainsOf(graph, cell, [own[0].node], starts)?.[0] ?? own[0].sensitivity;
    const sensitivity = own[0].sensitivity / gain;
    const scaled = (key: 'sigma' | 'halfWidth'): number[] =>
      own.map((part) => Math.abs((part.spread[key] * part.sensitivity) / sensitivity));
    const halfWidth = scaled('halfWidth').reduce((sum, each) => sum + each);
    return {
      ...own[0],
      sensitivity,
      spread: {
        mean: valueAt(graph, cell.output, (node) => starts.get(node)),
        sigma: Math.hypot(...scaled('sigma')),
        halfWidth,
      },
    };
  });
  return [...parts.filter(({ cell }) => !places.has(cell)), ...merged];
}
