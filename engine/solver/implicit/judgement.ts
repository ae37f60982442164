import type { Test } from '../symbolic/conditions';
import type { Work } from '../work';
import type { Patch } from './cover';
import { EndSearch, type Witness } from './end-search';
import type { Equations } from './equations';
import { outsetOf } from './starts';

/** The test is defined and true in every patch; or it is broken, by about as much as it can be; or neither is proved. */
export type Judgement = 'holds' | Witness | 'undecided';

/** A witness need be only this close to the worst, as a share of its excess. */
const WORST = 1e-4;

export function* judge(
  equations: Equations,
  { term, sense }: Test,
  patches: readonly Patch[],
  steps: number,
): Work<Judgement> {
  if (sense === '=' || !equations.meet(term)) return 'undecided';
  const { whole, ends, isDefined } = yield* outsetOf(equations, term, patches);
  const end = new EndSearch(whole, -1, ends[1]);
  const holds = (): boolean => end.bound > 0 || (end.bound === 0 && sense === '<=');
  const isWorst = (): boolean => end.reached < 0 && end.reached - end.bound <= -WORST * end.reached;
  while (!holds() && !isWorst() && !end.isFinished && end.steps < steps) {
    yield* end.step();
    yield;
  }
  if (holds()) return isDefined ? 'holds' : 'undecided';
  return end.best && end.reached < 0 ? end.best : 'undecided';
}
