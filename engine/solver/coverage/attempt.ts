import type { Limits } from '../leaf';
import { Scalar } from '../scalar';
import { findUndefined, NO_HINTS } from '../search/questions';
import { assignmentOf, valuesOf, type Solution } from '../search/solution';
import { isOpenComparison, limitTests, withUnknownsSolved } from '../symbolic/cases';
import { testsOf, violationsOf, type Test } from '../symbolic/conditions';
import { dependingOn, isUnknown, substituted, variablesOf } from '../symbolic/system';
import { termsUnder } from '../symbolic/terms';
import type { Work } from '../work';
import { briefly, pointWhere, restricted, type Claim, type Part } from './claim';
import { fenceRoots } from './existence';
import { followersAt, type Follower } from './linearisation';

const MOST_NESTED_CHOICES = 5;

/** One attempt to prove a claim for all the parts within its inputs' limits at once. */
export class Attempt {
  /** Parts that stood in the way of the proof, the likeliest to have no solution last. */
  readonly suspects: Part[] = [];
  followers: readonly Follower[] = [];

  /** `centre` gives each input a value near the middle of its limits. */
  constructor(private readonly centre: ReadonlyMap<number, Scalar>) {}

  prove(claim: Claim): Work<boolean> {
    return this.proveEachBranch({ ...claim, ...withUnknownsSolved(claim) }, 0);
  }

  /** Where the inputs alone choose between equations, each set of them is proved for the parts that choose it. */
  private *proveEachBranch(claim: Claim, depth: number): Work<boolean> {
    const { pool } = claim;
    const equations = claim.tests.filter(({ sense }) => sense === '=').map(({ term }) => term);
    const moving = dependingOn(equations, isUnknown);
    const choice = termsUnder(equations).find((term) => isOpenComparison(term) && !moving.has(term));
    if (!choice || depth === MOST_NESTED_CHOICES) return yield* this.proveSmooth(claim);
    for (const holds of [true, false]) {
      const tests = substituted(
        pool,
        claim.tests,
        new Map([[choice, pool.constant(holds ? Scalar.ONE : Scalar.ZERO)]]),
      );
      const branch = { ...claim, tests, premises: [...claim.premises, ...testsOf(pool, choice, holds)] };
      if (!(yield* this.proveEachBranch({ ...branch, ...withUnknownsSolved(branch) }, depth + 1))) return false;
    }
    return true;
  }

  private *proveSmooth(claim: Claim): Work<boolean> {
    if (claim.premises.length > 0 && (yield* pointWhere(claim, claim.premises)) === 'none') return true;
    if (!claim.variables.some(isUnknown)) return yield* this.alwaysHold(claim, []);
    const anchor = yield* this.anchorOf(claim);
    if (!anchor) return false;
    const followers = (this.followers = followersAt(claim, valuesOf(anchor)));

    // Unknowns beyond those that the equations settle are ours to choose.
    const following = new Set(followers.map(({ variable }) => variable.node));
    const values = assignmentOf(anchor);
    const chosen = new Map<number, Scalar | Limits>();
    for (const { node } of variablesOf(claim.variables.filter(isUnknown)))
      if (!following.has(node)) chosen.set(node, values.get(node) ?? Scalar.UNDEFINED);
    const solved = followers.map(({ equation }) => equation);
    const equations = restricted({ ...claim, tests: solved }, chosen);
    const fences =
      followers.length > 0 ? yield* fenceRoots(equations, followers, anchor, (part) => this.suspects.push(part)) : [];
    if (!fences) return false;

    const limits = claim.variables.filter(isUnknown).flatMap((unknown) => limitTests(claim.pool, unknown, unknown));
    const others = [...claim.tests.filter((test) => !solved.includes(test)), ...limits];
    const fenced = restricted({ ...claim, tests: [...solved, ...others] }, new Map([...chosen, ...fences]));
    return yield* this.alwaysHold(
      { ...fenced, tests: fenced.tests.slice(solved.length) },
      fenced.tests.slice(0, solved.length),
    );
  }

  /** Some solution, if it can be had then that of the central part. */
  private *anchorOf(claim: Claim): Work<Solution | undefined> {
    const held = new Map<number, Limits>();
    for (const [node, { exact }] of this.centre) if (exact) held.set(node, { min: exact, max: exact, integer: false });
    for (const each of [restricted(claim, held), claim]) {
      const found = yield* pointWhere(each, [...each.premises, ...each.tests]);
      if (typeof found !== 'string') return found;
    }
    return undefined;
  }

  /** Whether the claim's tests hold at every point where its premises and some equations do. */
  private *alwaysHold(claim: Claim, equations: readonly Test[]): Work<boolean> {
    const given = [...claim.premises, ...equations];
    for (const test of claim.tests) {
      const searches = violationsOf(claim.pool, test).map((violation) => pointWhere(claim, [...given, violation]));
      if (test.term.doubtful) searches.push(briefly(findUndefined({ ...claim, tests: given }, test.term, NO_HINTS)));
      for (const search of searches) {
        const found = yield* search;
        if (typeof found !== 'string') this.suspects.push(valuesOf(found));
        if (found !== 'none') return false;
      }
    }
    return true;
  }
}
