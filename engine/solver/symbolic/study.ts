import { isFree, type FreeLeaf } from '../leaf';
import type { Graph } from '../network/graph';
import { Scalar } from '../scalar';
import { testsOf, type Test } from './conditions';
import type { System } from './system';
import { TermPool, type Term } from './terms';

/** A part of the network lifted out as terms, for one question. It keeps no tie to the network, which may move on. */
export class Study implements System {
  readonly pool = new TermPool();
  /** Every input and unknown met so far. */
  readonly variables: Term[] = [];
  /** What the assumptions require. */
  readonly tests: readonly Test[];
  private readonly terms = new Map<number, Term>();

  /** `fix` may give an input or unknown other limits, or a value, which makes it a constant. */
  constructor(
    private readonly graph: Graph,
    readonly assumptions: readonly number[],
    private readonly fix?: (node: number, leaf: FreeLeaf) => Scalar | FreeLeaf | undefined,
  ) {
    this.tests = assumptions.flatMap((node) => testsOf(this.pool, this.termOf(node), true, node));
  }

  /** Only before the network's next edit. */
  termOf(root: number): Term {
    this.graph.walkCone(
      root,
      (node) => this.terms.has(node),
      (node) => this.terms.set(node, this.lift(node)),
    );
    return this.known(root);
  }

  private known(node: number): Term {
    return this.terms.get(node) ?? this.pool.constant(Scalar.UNDEFINED);
  }

  private lift(node: number): Term {
    const { graph, pool } = this;
    const operation = graph.operations[node];
    if (operation) return pool.apply(operation, ...graph.argsOf(node).map((arg) => this.known(arg)));
    const leaf = graph.leaves[node];
    if (!isFree(leaf)) return pool.constant(leaf?.role === 'constant' ? leaf.scalar : Scalar.UNDEFINED);
    const fixed = this.fix?.(node, leaf);
    if (fixed instanceof Scalar) return pool.constant(fixed);
    const term = pool.variable({ node, leaf: fixed ?? leaf });
    this.variables.push(term);
    return term;
  }
}
