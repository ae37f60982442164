import { NONE } from '../../../solver/network/graph';
import { COPY } from '../../../solver/operations/arithmetic';
import { AND, CHOOSE, IS_DEFINED, NOT, OR } from '../../../solver/operations/logic';
import { Scalar } from '../../../solver/scalar';
import { byPosition, type Cell, type Vertex } from '../../graph/cell';
import { runawayOf } from '../../traps/rules/runaway';
import type { Builder, Outcome } from '../builder';
import type { Compiler } from '../compiler';
import { chooseCuts } from './cuts';

const isTruth = ({ value }: Cell): boolean => value.kind === 'number' && value.logical;

/** The node where it has a value, and zero elsewhere. */
function orZero(builder: Builder, value: Outcome): Outcome {
  return builder.apply(CHOOSE, builder.apply(IS_DEFINED, value), value, Scalar.ZERO);
}

/** The same constraint on a new node, with some arguments replaced. */
function rebuilt(builder: Builder, node: number, replacements?: ReadonlyMap<number, number>): number {
  const { graph } = builder.network;
  const [a, b, c] = graph.argsOf(node).map((arg) => replacements?.get(arg) ?? arg);
  return builder.nodeOf(builder.apply(graph.operations[node] ?? COPY, a, b, c));
}

/** For each of some nodes, given arguments first, the condition under which evaluating the roots reads it. */
function demandsOn(builder: Builder, nodes: readonly number[], roots: readonly number[]): Map<number, Outcome> {
  const { graph } = builder.network;
  const isWanted = new Set(nodes);
  const demands = new Map<number, Outcome>(roots.map((root) => [root, Scalar.ONE]));
  for (const node of nodes.toReversed()) {
    const args = graph.argsOf(node);
    for (const [k, arg] of args.entries()) {
      let demand = demands.get(node);
      if (demand === undefined || !isWanted.has(arg)) continue;
      if (k > 0 && graph.operations[node] === CHOOSE)
        demand = builder.apply(AND, demand, orZero(builder, k === 1 ? args[0] : builder.apply(NOT, args[0])));
      const other = demands.get(arg);
      demands.set(arg, other === undefined ? demand : builder.apply(OR, other, demand));
    }
  }
  return demands;
}

/** Copies what lies between the roots and the keys of `copies`, and adds each node to that map, arguments first. */
function copyBetween(
  builder: Builder,
  within: ReadonlySet<number>,
  roots: number[],
  copies: Map<number, number>,
): void {
  const { graph } = builder.network;
  const seen = new Set(copies.keys());
  const visit = (node: number): void => {
    seen.add(node);
    if (graph.argsOf(node).some((arg) => copies.has(arg))) copies.set(node, rebuilt(builder, node, copies));
  };
  for (const root of roots) graph.walkCone(root, (node) => seen.has(node) || !within.has(node), visit);
}

/**
 * A guarded cell needs a value only where a branch that is taken reads it. So the loop is copied to run on unknowns of
 * its own, and the cell is its unknown where its formula has a value, and an error elsewhere.
 */
function tieGuarded(compiler: Compiler, within: ReadonlySet<number>, formulas: ReadonlyMap<Cell, number>): void {
  const cells = [...formulas.keys()];
  const unknowns = cells.map((cell) => compiler.addUnknown(cell, isTruth(cell)));
  const copies = new Map(cells.map((cell, i) => [cell.output, unknowns[i]]));
  const sides = compiler.extend(cells[0], (builder) => {
    copyBetween(builder, within, [...formulas.values()], copies);
    const roots = Array.from(formulas.values(), (formula) => copies.get(formula) ?? formula);
    const demands = demandsOn(builder, [...copies.values()], roots);
    return roots.map((root, i) => {
      const isDefined = builder.nodeOf(builder.apply(IS_DEFINED, root));
      builder.network.define(cells[i].output, CHOOSE, isDefined, unknowns[i], root);
      const isRead = demands.get(unknowns[i]) ?? Scalar.ZERO;
      return builder.nodeOf(builder.apply(CHOOSE, isRead, root, orZero(builder, root)));
    });
  });
  cells.forEach((cell, i) => compiler.equate(cell, unknowns[i], sides[i]));
}

/**
 * Turns a compiled cycle into unknowns and equations. `torn` has the formula of each cell that stood in as an unknown
 * while the others were compiled. Only now is it known which cells read which, so the cuts are chosen afresh.
 */
export function tieEquations(compiler: Compiler, vertices: readonly Vertex[], torn: ReadonlyMap<Cell, number>): void {
  const { network } = compiler;
  const cells = vertices
    .filter((vertex): vertex is Cell => vertex.kind === 'cell' && vertex.output !== NONE)
    .sort((a, b) => Number(isTruth(a)) - Number(isTruth(b)) || byPosition(a, b));
  const outputs = cells.map(({ output }) => output);
  const nodes = new Set([...outputs, ...vertices.flatMap((vertex) => compiler.nodesOf(vertex))]);
  const { plain, guarded } = chooseCuts(
    { graph: network.graph, nodes, outputs, formulas: new Map(Array.from(torn, ([cell, f]) => [cell.output, f])) },
    [...torn.keys()].filter((cell) => !isTruth(cell)).map(({ output }) => output),
  );

  const cut = (chosen: ReadonlySet<number>): Map<Cell, number> => {
    const formulas = new Map<Cell, number>();
    for (const cell of cells.filter(({ output }) => chosen.has(output))) {
      const formula = torn.get(cell) ?? compiler.extend(cell, (builder) => rebuilt(builder, cell.output));
      compiler.makeUnknown(cell, isTruth(cell));
      nodes.add(formula);
      formulas.set(cell, formula);
    }
    return formulas;
  };
  const [plainFormulas, guardedFormulas] = [cut(new Set(plain)), cut(new Set(guarded))];
  for (const [cell, formula] of torn)
    if (!plainFormulas.has(cell) && !guardedFormulas.has(cell)) network.define(cell.output, COPY, formula);
  for (const [cell, formula] of plainFormulas) compiler.equate(cell, cell.output, formula);
  if (guardedFormulas.size > 0) tieGuarded(compiler, nodes, guardedFormulas);

  const solved = [...plainFormulas.keys(), ...guardedFormulas.keys()].filter((cell) => !isTruth(cell));
  const loops = solved.flatMap((cell) => cell.notes?.assumptions?.at(0)?.feedback ?? []);
  if (loops.length > 0) compiler.suspect(solved[0], runawayOf(network, loops));
}
