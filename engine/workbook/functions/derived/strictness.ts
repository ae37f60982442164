/** As in Excel, an error in any argument is the result, though the formula may have had no use for that argument. */
import type { Graph } from '../../../solver/network/graph';
import { CHOOSE } from '../../../solver/operations/logic';
import type { Builder } from '../../compile/builder';
import { restingOn } from '../../compile/complex/pairs';
import { whereDefined } from '../../compile/definedness';
import { nodesIn } from '../../values/texts';
import { numberOf, type Single } from '../../values/values';

/** The arguments without which a node has no value. */
function neededBy(graph: Graph, node: number): number[] {
  const [operation, args] = [graph.operations[node], graph.argsOf(node)];
  if (operation !== CHOOSE) return operation?.lenient ? [] : args;
  const [condition, ...branches] = args;
  const live = new Set(branches.filter((branch) => graph.leaves[branch]?.role !== 'fault'));
  return live.size === 1 ? [condition, ...live] : [condition];
}

/** The result, with no value wherever one of the arguments has none. */
export function restingOnAll(builder: Builder, args: readonly Single[], result: Single): Single {
  const given = new Set(args.flatMap(nodesIn));
  if (given.size === 0 || result.kind === 'error') return result;
  const needed = new Set(nodesIn(result));
  for (const node of needed)
    if (!given.has(node)) for (const arg of neededBy(builder.network.graph, node)) needed.add(arg);
  const unused = [...given].filter((node) => !needed.has(node));
  if (result.kind !== 'number' || result.logical)
    return whereDefined(
      builder,
      unused.map((node) => numberOf(node)),
      result,
    );
  return { ...result, amount: unused.reduce((soFar, node) => restingOn(builder, soFar, node), result.amount) };
}
