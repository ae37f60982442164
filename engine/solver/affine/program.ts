import { isFree } from '../leaf';
import { lengthened } from '../network/columns';
import { EDGES, NONE, type Graph } from '../network/graph';

/** The nodes that some cells are computed from, numbered as slots with arguments first. It is filled and emptied many times. */
export class Program {
  readonly nodes: number[] = [];
  /** The slots of each slot's three arguments. An operation with fewer repeats its first. */
  readonly args: number[] = [];
  readonly uses: number[] = [];
  /** The slots of the inputs. */
  readonly inputs: number[] = [];
  /** One more than each node's slot. */
  private places = new Int32Array(0);

  constructor(readonly graph: Graph) {}

  clear(): void {
    for (const node of this.nodes) this.places[node] = 0;
    this.nodes.length = this.args.length = this.uses.length = this.inputs.length = 0;
  }

  /** Returns its slot. */
  add(root: number): number {
    this.places = lengthened(this.places, this.graph.extent);
    this.graph.walkCone(root, this.has, this.append);
    return this.slotOf(root);
  }

  slotOf(node: number): number {
    return this.places[node] - 1;
  }

  private readonly has = (node: number): boolean => this.places[node] > 0;

  private readonly append = (node: number): void => {
    const { graph, args, uses } = this;
    const slot = this.nodes.push(node) - 1;
    this.places[node] = slot + 1;
    uses.push(0);
    for (let k = 0; k < EDGES; k++) {
      const arg = graph.args[EDGES * node + k];
      if (arg !== NONE) uses[this.slotOf(arg)]++;
      args.push(arg !== NONE ? this.slotOf(arg) : k > 0 ? args[EDGES * slot] : slot);
    }
    if (isFree(graph.leaves[node])) this.inputs.push(slot);
  };
}
