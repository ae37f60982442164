/** What changes with the inputs, and so belongs in a `Suspicion` unless the value is a constant. */
import type { Interval } from '../../interval/interval';
import { decided } from '../compile/choice';
import type { Amount, Definite, Quantity, Single } from '../values/values';
import type { Site } from './trap';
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

type InNetwork = Pick<Site, 'network'>;

export const nominalOf = ({ network }: InNetwork, { amount }: Quantity): number =>
  typeof amount === 'number' ? network.nominalOf(amount) : amount.nearest;

export const rangeOf = ({ network }: InNetwork, { amount }: Quantity): Interval =>
  typeof amount === 'number' ? network.rangeOf(amount) : amount.range;

export function mayBe({ network }: InNetwork, truth: boolean, condition: Amount): boolean {
  if (typeof condition !== 'number') return decided(condition) !== !truth;
  return network.rangeOf(condition).contains(Number(truth));
}

/** The branches of a choice that the ranges of its conditions do not rule out. */
export function liveBranchesOf(site: InNetwork, value: Single): Definite[] {
  if (value.kind !== 'either') return [value];
  const branchesIf = (truth: boolean, branch: Single): Definite[] =>
    mayBe(site, truth, value.condition) ? liveBranchesOf(site, branch) : [];
  return [...branchesIf(true, value.whenTrue), ...branchesIf(false, value.whenFalse)];
}
