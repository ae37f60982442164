import type { Graph } from '../solver/network/graph';
import { COPY, NEGATE, SUBTRACT } from '../solver/operations/arithmetic';
import { AND, AT_MOST, LESS, NOT, OR } from '../solver/operations/logic';
import { MAX, MIN } from '../solver/operations/piecewise';
import type { Study } from '../solver/symbolic/study';
import type { Term } from '../solver/symbolic/terms';

const DEEPEST = 64;

/** By how much a condition holds; negative where it fails. Nothing unless it is made of inequalities. */
export function marginOf(graph: Graph, study: Study, condition: number, depth = 0): Term | undefined {
  const { pool } = study;
  const [operation, args] = [graph.operations[condition], graph.argsOf(condition)];
  if (operation === AT_MOST || operation === LESS)
    return pool.apply(SUBTRACT, study.termOf(args[1]), study.termOf(args[0]));
  if (depth === DEEPEST || ![COPY, NOT, AND, OR].some((each) => each === operation)) return undefined;
  const margins = args.flatMap((arg) => marginOf(graph, study, arg, depth + 1) ?? []);
  if (margins.length < 2)
    return operation === NOT && margins.length > 0 ? pool.apply(NEGATE, margins[0]) : margins.at(0);
  return pool.apply(operation === AND ? MIN : MAX, margins[0], margins[1]);
}
