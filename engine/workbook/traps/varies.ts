import { isFree } from '../../solver/leaf';
import type { Graph } from '../../solver/network/graph';

/** Whether a tolerance or an unknown reaches a node. An end of a range has a node, but neither. */
export function varies(graph: Graph, root: number): boolean {
  const seen = new Set<number>();
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (isFree(graph.leaves[node])) return true;
    if (!seen.has(node)) pending.push(...graph.argsOf(node));
    seen.add(node);
  }
  return false;
}
