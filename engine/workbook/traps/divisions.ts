/** A divisor whose range holds zero. The user can accept that the parts for which it is exactly zero are left out. */
import { DIVIDE } from '../../solver/operations/arithmetic';
import { cellsBehind, type Cell } from '../graph/cell';
import type { Model } from '../model';
import type { Trap } from './trap';

export const DIVISION: Trap = {
  key: 'division by zero',
  warning: 'A divisor may be zero. The parts for which it is are left out.',
};

/** The cell's own divisions whose divisor may be zero. */
export function riskyDivisionsIn({ network }: Model, cell: Cell): number[] {
  if (cell.entry.kind !== 'formula' || !network.isDoubtful(cell.output)) return [];
  const { graph } = network;
  const others = new Set(cellsBehind(cell.precedents).map(({ output }) => output));
  const own = new Set([cell.output]);
  for (const node of own)
    for (const arg of graph.argsOf(node)) if (network.isDoubtful(arg) && !others.has(arg)) own.add(arg);
  return [...own].filter(
    (node) => graph.operations[node] === DIVIDE && network.rangeOf(graph.argsOf(node)[1]).contains(0),
  );
}

/** Tells which nodes can be undefined only through divisions that have been accepted. It is good until the next edit. */
export class Excuses {
  private readonly known = new Map<number, boolean>();

  constructor(
    private readonly model: Model,
    private readonly accepted: ReadonlySet<number>,
  ) {}

  covers(root: number): boolean {
    const { network } = this.model;
    if (this.accepted.size === 0 || !network.isDoubtful(root)) return false;
    network.graph.walkCone(
      root,
      (node) => !network.isDoubtful(node) || this.known.has(node),
      (node) => this.known.set(node, this.isExcused(node)),
    );
    return this.known.get(root) === true;
  }

  private isExcused(node: number): boolean {
    const { network } = this.model;
    const [operation, args] = [network.graph.operations[node], network.graph.argsOf(node)];
    if (!operation || args.some((arg) => this.known.get(arg) === false)) return false;
    const [a, b = a, c = a] = args.map((arg) => network.rangeOf(arg));
    return this.accepted.has(node) || operation.needs?.(a, b, c) === undefined;
  }
}
