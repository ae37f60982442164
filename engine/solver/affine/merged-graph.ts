import { isFree, type Leaf } from '../leaf';
import { Graph, NONE } from '../network/graph';
import { COPY } from '../operations/arithmetic';
import type { Operation } from '../operations/operation';
import { Side, type Sides } from './sides';

/** Slopes are carried forward an input at a time, each as a form in all of them, so the cost grows with the square. */
const MOST_INPUTS = 64;
const NO_INPUTS: Sides = [];

function union(a: Sides, b: Sides): Sides {
  if (a === b || b.length === 0) return a;
  const merged: Side[] = [];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length;) {
    if (a[i] === b[j]) j++;
    merged.push(j === b.length || (i < a.length && a[i].node < b[j].node) ? a[i++] : b[j++]);
  }
  return merged.length === a.length ? a : merged.length === b.length ? b : merged;
}

/** Equal constants have one key. An irrational is known to equal only itself. */
function keyOf(leaf: Leaf): unknown {
  if (leaf.role !== 'constant' || !leaf.scalar.exact) return leaf;
  return leaf.lo === leaf.hi ? leaf.lo : leaf.scalar.exact.toString();
}

/** A copy of part of the network in which equal expressions are one node, as those of a filled column often are. */
export class MergedGraph {
  readonly graph = new Graph(() => undefined);
  /** Of each node here, the one in the network that it was first copied from, and the inputs that it depends on. */
  readonly origins: number[] = [NONE];
  readonly supports: Sides[] = [NO_INPUTS];
  /** NONE for what has too many inputs, or one with no limit. */
  private readonly copies = new Map<number, number>();
  private readonly constants = new Map<unknown, number>();
  private readonly applications = new Map<Operation, Map<number | string, number>>();
  private readonly counter = { count: 0 };

  constructor(private readonly source: Graph) {}

  /** Returns its copy, or NONE. */
  copy(root: number): number {
    const { copies } = this;
    this.source.walkCone(
      root,
      (node) => copies.has(node),
      (node) => copies.set(node, this.copyOne(node)),
    );
    return copies.get(root) ?? NONE;
  }

  private copyOne(node: number): number {
    const { source, constants, applications } = this;
    const [operation, leaf] = [source.operations[node], source.leaves[node]];
    if (isFree(leaf)) {
      if (!Number.isFinite(leaf.hi - leaf.lo)) return NONE;
      return this.add(node, [], [Side.whole(this.counter, this.graph.extent, leaf)]);
    }
    if (leaf) return this.shared(constants, keyOf(leaf), () => this.add(node, [], NO_INPUTS));
    const args = source.argsOf(node).map((arg) => this.copies.get(arg) ?? NONE);
    if (!operation || args.includes(NONE)) return NONE;
    if (operation === COPY) return args[0];
    let known = applications.get(operation);
    if (!known) applications.set(operation, (known = new Map()));
    return this.shared(known, args.length === 3 ? args.join() : args[0] * 2 ** 26 + (args.at(1) ?? NONE), () => {
      const sides = args.reduce((soFar, arg) => union(this.supports[arg], soFar), NO_INPUTS);
      return sides.length > MOST_INPUTS ? NONE : this.add(node, args, sides);
    });
  }

  private shared<Key>(known: Map<Key, number>, key: Key, make: () => number): number {
    let copy = known.get(key);
    if (copy === undefined) known.set(key, (copy = make()));
    return copy;
  }

  private add(origin: number, args: readonly (number | undefined)[], sides: Sides): number {
    const [a = NONE, b = NONE, c = NONE] = args;
    const node = this.graph.allocate();
    this.graph.define(node, this.source.operations[origin], this.source.leaves[origin], a, b, c);
    this.origins.push(origin);
    this.supports.push(sides);
    return node;
  }
}
