import { isFree } from '../../../solver/leaf';
import type { Graph } from '../../../solver/network/graph';
import { partsOf, quote, replacing, typed } from '../rewording';
import type { Rule, Trap } from '../trap';

/** An end of a range has a node, but no tolerance. */
function varies(graph: Graph, root: number): boolean {
  const seen = new Set<number>();
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (isFree(graph.leaves[node])) return true;
    if (!seen.has(node)) pending.push(...graph.argsOf(node));
    seen.add(node);
  }
  return false;
}

/** `SPEC(v, band)` has no upper limit at all. */
export const BAND_AS_LIMIT: Rule = {
  at: ['SPEC'],
  look(site) {
    const [parts, limit] = [partsOf(site), site.operands[1]];
    if (parts.length !== 2 || limit?.kind !== 'number' || typeof limit.amount !== 'number') return undefined;
    const node = limit.amount;
    const band = typed(site, parts[1]);
    const trap: Trap = {
      key: 'band',
      warning: `${site.isInEntry ? quote(band) : 'The limit'} has a tolerance, but it is read as the lower limit alone. There is no upper limit.`,
      fixes: () => [
        replacing(site, parts[1], `LOWEST(${band}), HIGHEST(${band})`, 'Check against both its ends'),
        replacing(site, parts[1], `${band}, `, 'Keep it as the lower limit'),
      ],
    };
    return () => (varies(site.network.graph, node) ? [trap] : []);
  },
};
