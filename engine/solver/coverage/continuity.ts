import { SUBTRACT } from '../operations/arithmetic';
import { AT_MOST, CHOOSE, LESS } from '../operations/logic';
import { findUndefined, NO_HINTS } from '../search/questions';
import { violationsOf } from '../symbolic/conditions';
import { mayStep } from '../symbolic/steps';
import { dependingOn, type System } from '../symbolic/system';
import type { Term } from '../symbolic/terms';
import type { Work } from '../work';
import { briefly, pointWhere } from './claim';

/** Whether the two branches of an IF are equal wherever its comparison ties, as those of a piecewise-linear diode are. */
function* branchesMeet(system: System, { args: [condition, whenTrue, whenFalse] }: Term): Work<boolean> {
  const { pool } = system;
  if (condition.operation !== LESS && condition.operation !== AT_MOST) return false;
  if (whenTrue.doubtful || whenFalse.doubtful) return false;
  const tie = { term: pool.apply(SUBTRACT, ...condition.args), sense: '=' } as const;
  for (const gap of violationsOf(pool, { term: pool.apply(SUBTRACT, whenTrue, whenFalse), sense: '=' }))
    if ((yield* pointWhere(system, [...system.tests, tie, gap])) !== 'none') return false;
  return true;
}

/** Whether some terms are proved to be defined at every point of a system, and continuous along the chosen variables. */
export function* areContinuous(
  system: System,
  roots: readonly Term[],
  isChosen: (variable: Term) => boolean,
): Work<boolean> {
  const moving = dependingOn(roots, isChosen);
  const met = new Set(roots);
  for (const term of met) {
    if (!moving.has(term)) continue;
    let { args } = term;
    if (term.operation === CHOOSE && moving.has(args[0])) {
      if (!(yield* branchesMeet(system, term))) return false;
      args = [...args[0].args, ...args.slice(1)];
    } else if (term.operation !== CHOOSE && mayStep(term)) return false;
    for (const arg of args) met.add(arg);
  }
  for (const root of roots)
    if (root.doubtful && (yield* briefly(findUndefined(system, root, NO_HINTS))) !== 'none') return false;
  return true;
}
