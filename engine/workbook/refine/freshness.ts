import { lengthened } from '../../solver/network/columns';
import { NONE, userOf } from '../../solver/network/graph';
import type { Network } from '../../solver/network/network';

/** Which nodes have something worked out from their arguments that still stands. An edit ends it for all. */
export class Freshness {
  private seenIn = new Int32Array(0);

  constructor(private readonly network: Network) {}

  has(node: number): boolean {
    return this.seenIn[node] === this.network.epoch;
  }

  add(node: number): void {
    this.seenIn = lengthened(this.seenIn, this.network.graph.extent);
    this.seenIn[node] = this.network.epoch;
  }

  /** With all that was worked out from it. */
  remove(start: number): void {
    const { firstUse, nextUse } = this.network.graph;
    const waiting = [start];
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      if (!this.has(node)) continue;
      this.seenIn[node] = 0;
      for (let edge = firstUse[node]; edge !== NONE; edge = nextUse[edge]) waiting.push(userOf(edge));
    }
  }
}
