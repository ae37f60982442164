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

/** The same parts, with those of one cell's places as one part in the cell's own unit. */
export function byCell({ graph, inputs, unknowns }: Experiment, parts: readonly Part[]): Part[] {
  const places = new Map<Cell, Part[]>();
  for (const part of parts)
    if (part.cell.notes?.variations) places.set(part.cell, [...(places.get(part.cell) ?? []), part]);
  if (places.size === 0) return [...parts];
  const starts = new Map([...inputs, ...unknowns].map(({ node, start }) => [node, start]));
  const merged = [...places].map(([cell, own]): Part => {
    const moved = (place: number, by: number): number =>
      valueAt(graph, cell.output, (node) => (node === place ? (starts.get(node) ?? 0) + by : starts.get(node)));
    const gains = own.map(({ node }) => (moved(node, STEP) - moved(node, -STEP)) / (2 * STEP));
    // In a circular reference the cell is an unknown, which does not move by itself.
    const scales = gains.every((gain) => gain !== 0 && Number.isFinite(gain))
      ? gains
      : own.map(({ sensitivity }) => sensitivity);
    const sensitivity = own[0].sensitivity / scales[0];
    const scaled = (key: 'sigma' | 'halfWidth'): number[] =>
      own.map((part) => Math.abs((part.spread[key] * part.sensitivity) / sensitivity));
    const halfWidth = scaled('halfWidth').reduce((sum, each) => sum + each);
    return {
      ...own[0],
      sensitivity,
      spread: { mean: moved(own[0].node, 0), sigma: Math.hypot(...scaled('sigma')), halfWidth },
    };
  });
  return [...parts.filter(({ cell }) => !places.has(cell)), ...merged];
}
