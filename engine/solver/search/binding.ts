import { Interval } from '../../interval/interval';
import { isZero } from './box';
import type { Corridor } from './corridor';
import { Evaluation, intervals } from './evaluation';
import { solveRelaxation } from './relaxation';
import { hasFiniteSlopes, Jacobian } from './slopes';
import { valuesOf, type Solution } from './solution';

/** A witness is only as close to the true extreme as the precision asks, so it may stop this short of a limit. */
const REACH = 0.02;
const NEGLIGIBLE = 1e-7;

/**
 * The inputs and assumptions that keep the objective from going lower than at this witness, as nodes: those with a
 * multiplier in the problem linearised there.
 */
function limitsBindingAt({ problem, box: point }: Solution): number[] {
  const at = new Evaluation(problem.tape);
  const slopes = intervals(point.length);
  at.forward(point);
  const isFlat =
    !at.gradient(slopes, [problem.objective], [1]) ||
    slopes.every(isZero) ||
    !slopes.every((slope) => slope.isBounded());
  const rows = new Jacobian(at).rowsOf(problem.constraints).filter(hasFiniteSlopes);
  const reaches = problem.axes.map(
    ({ domain }, i) => REACH * Math.min(domain.outer.width(), Math.max(1, point[i].magnitude())),
  );
  const around = problem.axes.map(({ domain }, i) =>
    Interval.of(point[i].lo - reaches[i], point[i].hi + reaches[i]).intersect(domain.outer),
  );
  const { multipliers } = solveRelaxation(slopes, rows, around, point, at);

  const nodes = new Set(problem.solved.flatMap(({ source }) => source ?? []));
  const sourceOf = ({ band }: Corridor, pull: number): number | undefined => (pull > 0 ? band.min : band.max)?.source;
  rows.forEach(({ constraint }, i) => {
    const source = multipliers[i] === 0 ? undefined : sourceOf(constraint, multipliers[i]);
    if (source !== undefined) nodes.add(source);
  });
  for (const j of problem.used) {
    const { domain, variable } = problem.axes[j];
    const pulls = [slopes[j].middle(), ...rows.map((row, i) => -multipliers[i] * row.slopes[j].middle())];
    const pull = pulls.reduce((sum, each) => sum + each);
    const matters = Math.abs(pull) > NEGLIGIBLE * Math.max(...pulls.map(Math.abs));
    const [atMin, atMax] = [around[j].lo === domain.outer.lo, around[j].hi === domain.outer.hi];
    // On a step or at a kink the slopes say nothing, and any limit that is reached may be the cause.
    if (isFlat ? atMin || atMax : matters && (pull > 0 ? atMin : atMax)) {
      nodes.add(sourceOf(domain, isFlat ? Number(atMin) : pull) ?? variable.node);
    }
  }
  return [...nodes];
}

/** One end of a range, as plain data: each input's and unknown's value there, and the limits that bind. */
export interface Extreme {
  readonly values: ReadonlyMap<number, number>;
  readonly binding: readonly number[];
}

export function extremeAt(solution: Solution): Extreme {
  return { values: valuesOf(solution), binding: limitsBindingAt(solution) };
}
