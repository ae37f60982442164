import { Rational } from '../../interval/rational';
import { constantLeaf, faultLeaf, freeLeaf, type Leaf } from '../leaf';
import { Graph, NONE } from '../network/graph';
import { OPERATIONS } from '../operations/by-name';
import { Scalar } from '../scalar';

/** Arguments come before their users. Leaves lose their methods on the way. */
export interface PackedNode {
  readonly node: number;
  readonly operation?: string;
  readonly args: readonly number[];
  readonly leaf?: Leaf;
}

/** What some nodes are computed from, as plain data. */
export function packCones(graph: Graph, roots: readonly number[]): PackedNode[] {
  const nodes = new Map<number, PackedNode>();
  const pack = (node: number): void => {
    const own = graph.leaves[node];
    // An error knows the cell that it came from, and through that the whole workbook.
    const leaf = own?.role === 'fault' ? faultLeaf({ code: own.fault.code, message: own.fault.message }) : own;
    nodes.set(node, { node, operation: graph.operations[node]?.name, args: graph.argsOf(node), leaf });
  };
  for (const root of roots) graph.walkCone(root, (node) => nodes.has(node), pack);
  return [...nodes.values()];
}

function revive(leaf: Leaf, scalars: Map<Scalar, Scalar>): Leaf {
  if (leaf.role === 'fault') return leaf;
  if (leaf.role !== 'constant') {
    const [min, max] = [leaf.min, leaf.max].map((limit) => limit && Rational.of(limit.n, limit.d));
    return freeLeaf(leaf.role, { min, max, integer: leaf.integer }, leaf.nominal);
  }
  // An irrational constant is known to equal only itself, so it must stay one object.
  const scalar = scalars.get(leaf.scalar) ?? Scalar.revive(leaf.scalar);
  scalars.set(leaf.scalar, scalar);
  return constantLeaf(scalar);
}

export function graphOf(nodes: readonly PackedNode[]): Graph {
  const graph = new Graph(() => undefined);
  const scalars = new Map<Scalar, Scalar>();
  graph.reserve(nodes.reduce((highest, { node }) => Math.max(highest, node), 0) + 1);
  for (const { node, operation = '', leaf, args } of nodes) {
    const [a = NONE, b = NONE, c = NONE] = args as readonly (number | undefined)[];
    graph.define(node, OPERATIONS.get(operation), leaf && revive(leaf, scalars), a, b, c);
  }
  return graph;
}
