import { Interval } from '../../interval/interval';
import { MULTIPLY } from '../../solver/operations/arithmetic';
import type { Model } from '../model';

const slope = new Interval();

/**
 * Finds the nodes whose ends give those of others: by copying, scaling, or joining parts that share no input. A core's
 * range serves every cell that is made from it, and has fewer inputs than theirs.
 */
export class Cores {
  readonly found: number[] = [];
  /** The parts of each node met so far, which come before it. A core has none. */
  private readonly parts = new Map<number, readonly number[]>();

  /** The way down stops above a node that is `done`, since that has nothing more to give. */
  constructor(
    private readonly model: Model,
    private readonly done: (node: number) => boolean,
  ) {}

  seekUnder(root: number): this {
    const path = [{ node: root, parts: this.partsOf(root) }];
    for (let top = path.at(-1); top && !this.parts.has(root); top = path.at(-1)) {
      const next = top.parts.find((part) => !this.parts.has(part));
      if (next !== undefined) path.push({ node: next, parts: this.partsOf(next) });
      else {
        this.parts.set(top.node, top.parts);
        if (top.parts.length === 0) this.found.push(top.node);
        path.pop();
      }
    }
    return this;
  }

  /** The nodes met so far whose cores all pass a test. */
  restingOn(test: (core: number) => boolean): Set<number> {
    const passed = new Set<number>();
    for (const [node, parts] of this.parts)
      if (parts.length === 0 ? test(node) : parts.every((part) => passed.has(part))) passed.add(node);
    return passed;
  }

  private partsOf(node: number): number[] {
    const { graph } = this.model.network;
    if (!this.model.survey.hasIndependentArgs(node) || !this.hasEndsAtCorners(node)) return [];
    return graph.argsOf(node).filter((arg) => graph.leaves[arg]?.role !== 'constant' && !this.done(arg));
  }

  private hasEndsAtCorners(node: number): boolean {
    const { network } = this.model;
    const [operation, args] = [network.graph.operations[node], network.graph.argsOf(node)];
    if (!operation || operation.jumps) return false;
    if (operation.oneToOne || operation === MULTIPLY) return true;
    const [a, b = a, c = a] = args.map((arg) => network.rangeOf(arg));
    return args.every((arg, k) => {
      if (network.graph.leaves[arg]?.role === 'constant') return true;
      operation.slope(slope, k, network.rangeOf(node), a, b, c);
      return slope.lo >= 0 || slope.hi <= 0;
    });
  }
}
