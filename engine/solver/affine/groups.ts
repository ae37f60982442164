import { NONE, type Graph } from '../network/graph';

/** A cone of more levels than this is dear to evaluate. */
export const DEEP = 50;
/** More would share more, but hold more memory and leave less to hand to other cores. */
const MOST_NODES = 2048;

/**
 * Divides nodes into sweeps, the cheap ones first. Shallow nodes keep their order. Deep ones go with those whose longest
 * path starts at the same leaf, as the steps of one recurrence do.
 */
export function groupsOf(graph: Graph, nodes: readonly number[]): number[][] {
  const { rank } = graph;
  const starts = new Map<number, number>();
  const startOf = (root: number): number => {
    const path: number[] = [];
    let node = root;
    for (
      ;
      !starts.has(node) && graph.operations[node];
      node = graph.argsOf(node).reduce((a, b) => (rank[b] > rank[a] ? b : a))
    )
      path.push(node);
    const start = starts.get(node) ?? node;
    for (const each of path) starts.set(each, start);
    return start;
  };
  const groups = new Map<number, number[][]>([[NONE, []]]);
  for (const node of nodes) {
    const key = rank[node] > DEEP ? startOf(node) : NONE;
    const slices = groups.get(key) ?? [];
    groups.set(key, slices);
    if ((slices.at(-1)?.length ?? MOST_NODES) < MOST_NODES) slices[slices.length - 1].push(node);
    else slices.push([node]);
  }
  return [...groups.values()].flat();
}
