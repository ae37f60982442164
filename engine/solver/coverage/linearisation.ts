import { Interval } from '../../interval/interval';
import { middlesOf } from '../search/box';
import { eliminate } from '../search/elimination';
import { Evaluation, intervals } from '../search/evaluation';
import { Tape } from '../search/tape';
import type { Test } from '../symbolic/conditions';
import { variablesOf, type System } from '../symbolic/system';
import type { Variable } from '../symbolic/terms';
import type { Part } from './claim';

/** An unknown that follows the inputs, as far as slopes at one solution can tell. It only guides the proofs. */
export interface Follower {
  readonly variable: Variable;
  readonly equation: Test;
  /** The sign of that equation's slope along the unknown. */
  readonly direction: number;
  /** By node, how far each input can move it: negative where it falls as the input rises. */
  readonly pulls: ReadonlyMap<number, number>;
}

/** Pairs equations with unknowns. An equation that adds nothing to the others gets none. */
export function followersAt({ variables: terms, tests }: System, solution: Part): Follower[] {
  const variables = variablesOf(terms);
  const equations = tests.filter(({ sense }) => sense === '=');
  const tape = new Tape(
    terms,
    equations.map(({ term }) => term),
  );
  const point = variables.map(({ node }) => solution.get(node) ?? 0);
  const at = new Evaluation(tape);
  at.forward(point.map((x) => Interval.of(x)));
  const slopes = intervals(point.length);
  const matrix = equations.map(({ term }) =>
    at.gradient(slopes, [tape.slotOf(term)], [1]) ? middlesOf(slopes) : new Float64Array(point.length),
  );
  const isFree = Float64Array.from(variables, ({ leaf }) => Number(leaf.role === 'unknown' && !leaf.integer));
  const { combination, pivots } = eliminate(matrix, isFree);

  return pivots.flatMap((pivot, row) => {
    if (pivot < 0) return [];
    const pulls = new Map<number, number>();
    variables.forEach(({ node, leaf }, j) => {
      const slope = -combination[row].reduce((sum, weight, i) => sum + weight * matrix[i][j], 0);
      if (leaf.role === 'input' && slope !== 0)
        pulls.set(node, slope * Math.max(leaf.hi - point[j], point[j] - leaf.lo));
    });
    return { variable: variables[pivot], equation: equations[row], direction: Math.sign(matrix[row][pivot]), pulls };
  });
}
