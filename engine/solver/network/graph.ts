import type { Leaf } from '../leaf';
import type { Operation } from '../operations/operation';
import { lengthened } from './columns';

/** No node and no edge: both count from 1, so that a fresh typed array is already empty. */
export const NONE = 0;

/** Argument k of node n is edge 3n + k. */
export const EDGES = 3;
export const userOf = (edge: number): number => (edge / EDGES) | 0;

/**
 * The shape of a constraint network. A node is a variable together with the basic constraint that defines it from
 * its arguments, or a leaf. Definitions form no cycle: equations are assumptions, which hold a condition true.
 */
export class Graph {
  readonly operations: (Operation | undefined)[] = [undefined];
  readonly leaves: (Leaf | undefined)[] = [undefined];
  /** One more than the highest node. */
  extent = 1;
  args = new Int32Array(0);
  /** The edges that use a node form a doubly linked list, so one comes off a shared supply in constant time. */
  firstUse = new Int32Array(0);
  nextUse = new Int32Array(0);
  private previousUse = new Int32Array(0);
  /** Higher than that of every argument, once `repairRanks` has run. */
  rank = new Int32Array(0);
  readonly assumptions = new Set<number>();
  /** A node is active if an assumption rests on it. This counts its active users, and itself if it is assumed. */
  support = new Int32Array(0);

  private foundIn = new Int32Array(0);
  private searches = 0;
  private readonly spare: number[] = [];
  private readonly raised: number[] = [];
  private readonly cascade: number[] = [];

  /** `onSupport` hears of each node that has just become active, or has lost an active user. */
  constructor(private readonly onSupport: (node: number, activityChanged: boolean) => void) {}

  get size(): number {
    return this.extent - 1 - this.spare.length;
  }

  allocate(): number {
    const recycled = this.spare.pop();
    if (recycled !== undefined) return recycled;
    const node = this.extent++;
    if (node >= this.rank.length) this.reserve(node + 1);
    return node;
  }

  reserve(nodes: number): void {
    this.rank = lengthened(this.rank, nodes);
    this.operations.length = this.leaves.length = this.rank.length;
    this.firstUse = lengthened(this.firstUse, nodes);
    this.support = lengthened(this.support, nodes);
    this.foundIn = lengthened(this.foundIn, nodes);
    this.args = lengthened(this.args, nodes, EDGES);
    this.nextUse = lengthened(this.nextUse, nodes, EDGES);
    this.previousUse = lengthened(this.previousUse, nodes, EDGES);
  }

  recycle(node: number): void {
    this.spare.push(node);
  }

  define(
    node: number,
    operation: Operation | undefined,
    leaf: Leaf | undefined,
    a: number,
    b: number,
    c: number,
  ): void {
    this.operations[node] = operation;
    this.leaves[node] = leaf;
    const edge = EDGES * node;
    const oldA = this.relink(edge, a);
    const oldB = this.relink(edge + 1, b);
    const oldC = this.relink(edge + 2, c);
    if (this.support[node] > 0) {
      // New support first, so that what both definitions use stays active throughout.
      for (const arg of [a, b, c]) this.addSupport(arg, 1);
      for (const arg of [oldA, oldB, oldC]) this.addSupport(arg, -1);
    }
    const rank = this.rankAboveArgs(node);
    if (rank > this.rank[node] && this.firstUse[node] !== NONE) this.raised.push(node);
    this.rank[node] = rank;
  }

  setAssumed(node: number, assumed: boolean): void {
    if (this.assumptions.has(node) === assumed) return;
    if (assumed) this.assumptions.add(node);
    else this.assumptions.delete(node);
    this.addSupport(node, assumed ? 1 : -1);
  }

  /** Ranks afresh everything below a node whose new definition lifted it. */
  repairRanks(): void {
    if (this.raised.length === 0) return;
    const waitingFor = new Map(this.raised.map((node) => [node, 0]));
    for (const node of waitingFor.keys()) {
      for (let edge = this.firstUse[node]; edge !== NONE; edge = this.nextUse[edge]) {
        waitingFor.set(userOf(edge), (waitingFor.get(userOf(edge)) ?? 0) + 1);
      }
    }
    const ready = [...new Set(this.raised.splice(0))].filter((node) => waitingFor.get(node) === 0);
    for (const node of ready) {
      this.rank[node] = this.rankAboveArgs(node);
      for (let edge = this.firstUse[node]; edge !== NONE; edge = this.nextUse[edge]) {
        const left = (waitingFor.get(userOf(edge)) ?? 0) - 1;
        waitingFor.set(userOf(edge), left);
        if (left === 0) ready.push(userOf(edge));
      }
    }
  }

  argsOf(node: number): number[] {
    const [{ args }, edge, arity] = [this, EDGES * node, this.operations[node]?.arity];
    if (!arity) return [];
    if (arity === 1) return [args[edge]];
    return arity === 2 ? [args[edge], args[edge + 1]] : [args[edge], args[edge + 1], args[edge + 2]];
  }

  /** The active nodes that constraints join to this active one. */
  componentOf(start: number): number[] {
    const { args, firstUse, nextUse, support, foundIn } = this;
    const search = ++this.searches;
    const found: number[] = [];
    const include = (node: number): void => {
      if (foundIn[node] === search || support[node] === 0) return;
      foundIn[node] = search;
      found.push(node);
    };
    include(start);
    for (const node of found) {
      for (let edge = EDGES * node; edge < EDGES * (node + 1); edge++) include(args[edge]);
      for (let edge = firstUse[node]; edge !== NONE; edge = nextUse[edge]) include(userOf(edge));
    }
    return found;
  }

  /** Whether these nodes are computed from more than `limit` nodes in all. It looks at no more than that. */
  coneExceeds(roots: readonly number[], limit: number): boolean {
    const search = ++this.searches;
    const waiting = [...roots];
    let count = 0;
    for (let node = waiting.pop(); node !== undefined && count <= limit; node = waiting.pop()) {
      if (node === NONE || this.foundIn[node] === search) continue;
      this.foundIn[node] = search;
      count++;
      for (let edge = EDGES * node; edge < EDGES * (node + 1); edge++) waiting.push(this.args[edge]);
    }
    return count > limit;
  }

  /** Visits what `root` is computed from, arguments first, leaving out nodes that are `done`. `visit` makes one done. */
  walkCone(root: number, done: (node: number) => boolean, visit: (node: number) => void): void {
    const stack = [root];
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      const height = stack.length;
      if (!done(node)) {
        for (let edge = EDGES * node + EDGES - 1; edge >= EDGES * node; edge--) {
          if (this.args[edge] !== NONE && !done(this.args[edge])) stack.push(this.args[edge]);
        }
        if (stack.length > height) continue;
        visit(node);
      }
      stack.pop();
    }
  }

  private rankAboveArgs(node: number): number {
    const { args, rank } = this;
    const edge = EDGES * node;
    return 1 + Math.max(rank[args[edge]], rank[args[edge + 1]], rank[args[edge + 2]]);
  }

  /** Points an edge at `arg`, and returns what it pointed at. */
  private relink(edge: number, arg: number): number {
    const { args, firstUse, nextUse, previousUse } = this;
    const old = args[edge];
    if (old === arg) return old;
    if (old !== NONE) {
      if (previousUse[edge] === NONE) firstUse[old] = nextUse[edge];
      else nextUse[previousUse[edge]] = nextUse[edge];
      previousUse[nextUse[edge]] = previousUse[edge];
    }
    args[edge] = arg;
    if (arg !== NONE) {
      nextUse[edge] = firstUse[arg];
      previousUse[firstUse[arg]] = edge;
      previousUse[edge] = NONE;
      firstUse[arg] = edge;
    }
    return old;
  }

  private addSupport(start: number, change: 1 | -1): void {
    const { cascade, support, args } = this;
    for (let node: number | undefined = start; node !== undefined; node = cascade.pop()) {
      if (node === NONE) continue;
      support[node] += change;
      const activityChanged = support[node] === (change > 0 ? 1 : 0);
      if (activityChanged || change < 0) this.onSupport(node, activityChanged);
      if (activityChanged) cascade.push(args[EDGES * node], args[EDGES * node + 1], args[EDGES * node + 2]);
    }
  }
}
