import { lengthened } from './columns';
import { NONE } from './graph';
import { Heap } from '../heap';

const END_OF_RANK = -1;

/**
 * Constraints waiting to be revised, served by rank. First-in-first-out would be quadratic on a long chain.
 * Each rank is a list threaded through `next`, so only the ranks in use pass through the heap.
 */
export class Agenda {
  private readonly ranks: Heap<number>;
  private first = new Int32Array(0);
  /** Zero for a node that is not waiting. */
  private next = new Int32Array(0);

  constructor(order: 'ascending' | 'descending') {
    this.ranks = new Heap(order === 'ascending' ? (a, b) => a < b : (a, b) => a > b);
  }

  get isEmpty(): boolean {
    return this.ranks.size === 0;
  }

  /** That of the node that `take` would give, while there is one. */
  get nextRank(): number {
    return this.ranks.peek() ?? 0;
  }

  has(node: number): boolean {
    return this.next[node] !== NONE;
  }

  reserve(nodes: number): void {
    this.next = lengthened(this.next, nodes);
  }

  add(node: number, rank: number): void {
    if (this.next[node] !== NONE) return;
    if (rank >= this.first.length) this.first = lengthened(this.first, rank + 1);
    const head = this.first[rank];
    if (head === NONE) this.ranks.push(rank);
    this.next[node] = head === NONE ? END_OF_RANK : head;
    this.first[rank] = node;
  }

  /** The next node, or NONE. */
  take(): number {
    const rank = this.ranks.peek();
    if (rank === undefined) return NONE;
    const node = this.first[rank];
    const following = this.next[node];
    this.next[node] = NONE;
    this.first[rank] = following === END_OF_RANK ? NONE : following;
    if (following === END_OF_RANK) this.ranks.pop();
    return node;
  }

  clear(): void {
    while (this.take() !== NONE);
  }
}
