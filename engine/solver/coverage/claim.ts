import type { Limits } from '../leaf';
import type { Scalar } from '../scalar';
import { findSolution, NO_HINTS, type Existence } from '../search/questions';
import type { Test } from '../symbolic/conditions';
import { relimited, substituted, type System } from '../symbolic/system';
import { limited, type Work } from '../work';

/** For all inputs at which the premises hold, the unknowns have values at which the tests hold. */
export interface Claim extends System {
  readonly premises: readonly Test[];
}

/** A value for each input, by node. It may have values for unknowns too. */
export type Part = ReadonlyMap<number, number>;

const STEPS_PER_SEARCH = 400;

/** The claim with some variables, by node, given a value or other limits. */
export function restricted(claim: Claim, changes: ReadonlyMap<number, Scalar | Limits>): Claim {
  const { pool } = claim;
  const { variables, replacements } = relimited(claim, changes);
  const [premises, tests] = [claim.premises, claim.tests].map((each) => substituted(pool, each, replacements));
  return { pool, variables, premises, tests };
}

/** A search that runs long is better served by a smaller region. */
export function* briefly(search: Work<Existence>): Work<Existence> {
  return (yield* limited(search, STEPS_PER_SEARCH))?.result ?? 'undecided';
}

export function pointWhere(system: System, tests: readonly Test[]): Work<Existence> {
  return briefly(findSolution({ ...system, tests }, NO_HINTS));
}
