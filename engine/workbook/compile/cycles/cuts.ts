import { loopsAmong } from '../../../solver/loops';
import type { Graph } from '../../../solver/network/graph';

/** The nodes of a cycle's formulas, as they would be if nothing were torn. */
export interface Wiring {
  readonly graph: Graph;
  readonly nodes: ReadonlySet<number>;
  /** Those that hold a cell's value, in the order in which they are preferred as unknowns. */
  readonly outputs: readonly number[];
  /** The formula behind each output that is torn for now. */
  readonly formulas: ReadonlyMap<number, number>;
}

/** The outputs that become unknowns. */
export interface Cuts {
  /** These depend on themselves whichever branches are taken, so they have a value in every solution. */
  readonly plain: readonly number[];
  /** These close a loop only through a branch of their own IF or IFERROR. */
  readonly guarded: readonly number[];
}

/**
 * Chooses where loops are cut. Which cells must have a value follows from the formulas alone, so where the cells stand
 * on the sheet cannot change the solutions. Of `preferred`, all that lie on a plain loop are cut.
 */
export function chooseCuts({ graph, nodes, outputs, formulas }: Wiring, preferred: readonly number[]): Cuts {
  const argsOf = (node: number): number[] => {
    const formula = formulas.get(node);
    return formula === undefined ? graph.argsOf(node) : [formula];
  };
  const isBranch = (node: number, k: number): boolean => {
    const operation = graph.operations[node];
    return operation?.lenient !== undefined && (k > 0 || operation.arity === 1);
  };
  const loopsWithout = (cut: ReadonlySet<number>): number[][] =>
    loopsAmong(nodes, (node) => (cut.has(node) ? [] : argsOf(node)));

  const looped = new Set(loopsAmong(nodes, (node) => argsOf(node).filter((_, k) => !isBranch(node, k))).flat());
  const isOutput = new Set(outputs);
  const cuttable = new Set(outputs.filter((output) => looped.has(output)));

  const guarded = loopsWithout(cuttable).flatMap((members) => {
    const loop = new Set(members);
    const hasOwnBranch = (output: number): boolean => {
      const own = new Set([output]);
      for (const node of own) {
        const args = argsOf(node);
        if (args.some((arg, k) => loop.has(arg) && isBranch(node, k))) return true;
        for (const arg of args) if (loop.has(arg) && !isOutput.has(arg)) own.add(arg);
      }
      return false;
    };
    return members.filter((node) => isOutput.has(node) && hasOwnBranch(node));
  });

  const plain = preferred.filter((output) => cuttable.has(output));
  for (;;) {
    const left = loopsWithout(new Set([...guarded, ...plain])).map((members) => new Set(members));
    if (left.length === 0) return { plain, guarded };
    for (const loop of left) plain.push(...[...cuttable].filter((output) => loop.has(output)).slice(0, 1));
  }
}
