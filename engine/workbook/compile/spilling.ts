import type { Formula } from '../../language/syntax';
import type { Spill } from '../graph/spill';
import type { Matrix, Single } from '../values/values';
import { widthOf } from './arrays';
import type { Evaluator } from './evaluator';
import { assumeDomain, judged } from './formula';

/** Each element is what the formula would be in a cell of its own: a check if that is one, and within its `in` limits. */
export function spillOf(evaluator: Evaluator, formula: Formula, matrix: Matrix): Spill {
  const { builder, cell } = evaluator;
  const [height, width] = [matrix.height, widthOf(matrix)];
  const obstacle = cell.spill?.height === height && cell.spill.width === width ? cell.spill.obstacle : undefined;
  if (obstacle) return { height, width, elements: [], obstacle };
  const limited = (value: Single): Single => {
    if (!formula.domain || value.kind !== 'number') return value;
    const stated = assumeDomain(builder, value, formula.domain, formula);
    if ('kind' in stated) return stated;
    (evaluator.assumptions ??= []).push(...stated);
    return value;
  };
  // The first is the anchor's own value, whose limits are assumed as any cell's are.
  const elements = matrix.rows.map((items, row) =>
    items.map((item, col) => judged(evaluator, row + col === 0 ? item : limited(item))),
  );
  return { height, width, elements };
}
