import { Interval } from '../../interval/interval';
import type { Network } from '../../solver/network/network';

/** Finds the node of which another is a monotonic function. Its range serves every cell that copies or scales it. */
export class Cores {
  private readonly known = new Map<number, number>();

  /** The way down stops above a node that is `done`, since that has nothing more to give. */
  constructor(
    private readonly network: Network,
    private readonly done: (node: number) => boolean,
  ) {}

  of(start: number): number {
    const path = [start];
    for (let next = this.below(start); next !== undefined; next = this.below(next)) path.push(next);
    const last = path[path.length - 1];
    const core = this.known.get(last) ?? last;
    for (const node of path) this.known.set(node, core);
    return core;
  }

  private below(node: number): number | undefined {
    const { network } = this;
    const [operation, args] = [network.graph.operations[node], network.graph.argsOf(node)];
    const varying = args.filter((arg) => network.graph.leaves[arg]?.role !== 'constant');
    if (this.known.has(node) || !operation || operation.jumps || varying.length !== 1 || this.done(varying[0]))
      return undefined;
    const [a, b = a, c = a] = args.map((arg) => network.rangeOf(arg));
    const slope = new Interval();
    operation.slope(slope, args.indexOf(varying[0]), network.rangeOf(node), a, b, c);
    return operation.oneToOne || slope.lo >= 0 || slope.hi <= 0 ? varying[0] : undefined;
  }
}
