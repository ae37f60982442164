import { faultLeaf, type Leaf } from '../../../solver/leaf';
import { NONE } from '../../../solver/network/graph';
import type { Network } from '../../../solver/network/network';

/** An equation that is an error constrains nothing. Its unknown must then be that error too, and not any number. */
export class BrokenCycles {
  /** The unknown of each circular reference's equation. */
  readonly unknowns = new Map<number, number>();
  private readonly replaced = new Map<number, Leaf>();

  constructor(private readonly network: Network) {}

  /** Any edit may mend one, so each is tried again. */
  reopen(): void {
    for (const [unknown, leaf] of this.replaced) this.network.defineLeaf(unknown, leaf);
    this.replaced.clear();
  }

  /** Returns whether the network has to settle again. */
  closeBroken(): boolean {
    const { network, replaced } = this;
    const before = replaced.size;
    for (const [equation, unknown] of this.unknowns) {
      const leaf = network.graph.leaves[unknown];
      if (!leaf || !network.isVoid(equation) || replaced.has(unknown)) continue;
      let cause = equation;
      for (let next = cause; next !== NONE; next = network.sourceOfDoubt(cause)) cause = next;
      replaced.set(unknown, leaf);
      network.defineLeaf(unknown, faultLeaf(network.faultOf(cause)));
    }
    return replaced.size > before;
  }
}
