/**
 * Proves that equations have a root within fences, for every part of a region.
 *
 * One equation has one if it is continuous and changes sign between the posts. Several have one if they are continuous,
 * no part has a root on a fence, and one part has a single, simple root inside: that root cannot leave or vanish as the
 * part changes, since the Brouwer degree stays ±1.
 */
import type { Limits } from '../leaf';
import { NEGATE } from '../operations/arithmetic';
import { Scalar } from '../scalar';
import type { Existence } from '../search/questions';
import { assignmentOf, valuesOf, type Solution } from '../search/solution';
import type { Test } from '../symbolic/conditions';
import { isUnknown, variablesOf } from '../symbolic/system';
import type { Work } from '../work';
import { pointWhere, restricted, type Claim, type Part } from './claim';
import { areContinuous } from './continuity';
import { Fence } from './fence';
import type { Follower } from './linearisation';
import { hasOneSimpleRoot } from './simple-root';

const MOST_WIDENINGS = 5;

const limitsOf = (fences: readonly Fence[]): Map<number, Limits> =>
  new Map(fences.map(({ follower, limits }) => [follower.variable.node, limits]));

/** A root is followed from one part to the next, so the parts must hang together: whole numbers and premises do not. */
function connected(claim: Claim): Claim {
  const whole = variablesOf(claim.variables).filter(({ leaf }) => leaf.integer);
  const relaxed = new Map(whole.map(({ node, leaf }) => [node, { ...leaf, integer: false }]));
  return { ...restricted(claim, relaxed), premises: [] };
}

/** Looks for a part whose root may get past a post. `atPost` has that post's unknown held there. */
function leakAt(atPost: Claim, rise: number): Work<Existence> {
  const { pool, premises, tests } = atPost;
  if (tests.length > 1) return pointWhere(atPost, tests);
  const [{ term }] = tests;
  const wrongSign: Test = { term: rise > 0 ? term : pool.apply(NEGATE, term), sense: '<' };
  return pointWhere(atPost, [...premises, wrongSign]);
}

function* hasOneRootAt(fenced: Claim, anchor: Solution): Work<boolean> {
  const values = assignmentOf(anchor);
  const part = new Map<number, Scalar>();
  for (const { node, leaf } of variablesOf(fenced.variables.filter((term) => !isUnknown(term)))) {
    const value = values.get(node);
    part.set(node, value?.exact ? value : Scalar.ofDouble(value?.nearest ?? leaf.lo));
  }
  return yield* hasOneSimpleRoot(restricted(fenced, part));
}

/**
 * `equations` has one test and one unknown for each follower, and `anchor` is a solution. Returns limits on the unknowns
 * within which every part has a root. `suspect` hears of parts that stood in the way.
 */
export function* fenceRoots(
  equations: Claim,
  followers: readonly Follower[],
  anchor: Solution,
  suspect: (part: Part) => void,
): Work<Map<number, Limits> | undefined> {
  const isAlone = followers.length === 1;
  const claim = isAlone ? equations : connected(equations);
  const roots = valuesOf(anchor);
  const fences = followers.map((follower) => new Fence(follower, roots.get(follower.variable.node) ?? 0));

  for (let round = 0; round <= MOST_WIDENINGS; round++) {
    const limits = limitsOf(fences);
    const fenced = restricted(claim, limits);
    const terms = fenced.tests.map(({ term }) => term);
    if (!(yield* areContinuous({ ...fenced, tests: fenced.premises }, terms, isAlone ? isUnknown : () => true))) break;
    let holds = true;
    for (const { follower, posts } of fences) {
      for (const post of posts) {
        const atPost = restricted(fenced, new Map([[follower.variable.node, Scalar.of(post.value)]]));
        const leak = yield* leakAt(atPost, follower.direction * post.outward);
        if (leak === 'none') continue;
        if (leak !== 'undecided') suspect(valuesOf(leak));
        else if (round > 0) return undefined;
        post.widen();
        holds = false;
      }
    }
    if (holds) return isAlone || (yield* hasOneRootAt(fenced, anchor)) ? limits : undefined;
  }
  return undefined;
}
