import { Interval } from '../../interval/interval';
import { Rational } from '../../interval/rational';
import { decimalNear } from '../decimals';
import type { Limits } from '../leaf';
import { Scalar } from '../scalar';
import { isUnknown, variablesOf } from '../symbolic/system';
import type { Variable } from '../symbolic/terms';
import type { Work } from '../work';
import { Attempt } from './attempt';
import { pointWhere, restricted, type Claim, type Part } from './claim';
import type { Follower } from './linearisation';

/** A proof that every part has a solution, a part that is proved to have none, or neither. */
type Cover = 'every part' | Part | 'undecided';

const MOST_REGIONS = 256;
const MOST_SUSPECTS = 3;
const MOST_CORNERS = 8;

const inputsOf = ({ variables }: Claim): Variable[] => variablesOf(variables.filter((term) => !isUnknown(term)));

/** A short decimal near the middle, so that a part reads well. */
function middleOf({ leaf }: Variable): number {
  const middle = Interval.of(leaf.lo, leaf.hi).middle();
  return leaf.integer ? Math.floor(middle) : decimalNear(middle, leaf, 0.05);
}

const exactly = (part: Part): Map<number, Scalar> =>
  new Map(Array.from(part, ([node, value]) => [node, Scalar.ofDecimal(value)]));

/** The part near a suspect, as it will be printed, if that is proved to have no solution. */
function* convict(claim: Claim, suspect: Part): Work<Part | undefined> {
  let tried: string | undefined;
  for (const share of [1e-4, 0]) {
    const part = new Map(
      inputsOf(claim).map((input) => [
        input.node,
        decimalNear(suspect.get(input.node) ?? middleOf(input), input.leaf, share),
      ]),
    );
    const key = [...part.values()].join();
    if (key === tried) continue;
    tried = key;
    const fixed = restricted(claim, exactly(part));
    const isAdmitted = fixed.premises.length === 0 || typeof (yield* pointWhere(fixed, fixed.premises)) !== 'string';
    if (isAdmitted && (yield* pointWhere(fixed, fixed.tests)) === 'none') return part;
  }
  return undefined;
}

/** The corners that push each unknown hardest, either way. */
function cornersOf(region: Claim, followers: readonly Follower[]): Part[] {
  const corner = ({ pulls }: Follower, direction: number): Part =>
    new Map(
      inputsOf(region).flatMap(({ node, leaf }) => {
        const pull = direction * (pulls.get(node) ?? 0);
        const limit = pull > 0 ? leaf.max : leaf.min;
        return limit && pull !== 0 ? [[node, limit.toNumber()]] : [];
      }),
    );
  return followers.flatMap((follower) => [corner(follower, 1), corner(follower, -1)]).slice(0, MOST_CORNERS);
}

const spanOf = ({ leaf: { lo, hi } }: Variable): number => (hi - lo) / Math.max(-lo, hi);

/** Halves the input that moves the unknowns most. Slopes can miss a wide one, so every third turn goes by width. */
function halvesOf(region: Claim, followers: readonly Follower[], depth: number): Claim[] {
  const inputs = inputsOf(region)
    .filter(({ leaf }) => leaf.lo < leaf.hi && Number.isFinite(leaf.hi - leaf.lo))
    .sort((a, b) => spanOf(b) - spanOf(a));
  const totals = followers.map(({ pulls }) => [...pulls.values()].reduce((sum, pull) => sum + Math.abs(pull), 0));
  const influence = ({ node }: Variable): number =>
    followers.reduce((sum, { pulls }, i) => sum + Math.abs(pulls.get(node) ?? 0) / (totals[i] || 1), 0);
  const strongest = inputs
    .filter((input) => influence(input) > 0)
    .sort((a, b) => influence(b) - influence(a))
    .at(0);
  const turn = strongest ? Math.floor(depth / 3) : depth;
  const input = strongest && depth % 3 > 0 ? strongest : inputs.at(turn % inputs.length);
  if (!input) return [];
  const { min, max, integer } = input.leaf;
  const at = Scalar.ofDecimal(middleOf(input)).exact ?? Rational.ZERO;
  const halves: Limits[] = [
    { min, max: at, integer },
    { min: integer ? at.add(Rational.ONE) : at, max, integer },
  ];
  return halves.map((limits) => restricted(region, new Map([[input.node, limits]])));
}

/**
 * Decides a claim by halving the inputs' limits until it is proved for each region, or some part refutes it. Large
 * regions come first, so a gap in the interior is found too. `suspects` are parts that are worth trying at once.
 */
export function* coverEveryPart(claim: Claim, suspects: readonly Part[] = []): Work<Cover> {
  for (const suspect of suspects) {
    const part = yield* convict(claim, suspect);
    if (part) return part;
  }
  const regions = [{ region: claim, depth: 0 }];
  let outcome: Cover = 'every part';
  for (const { region, depth } of regions) {
    const centre = new Map(inputsOf(region).map((input) => [input.node, middleOf(input)]));
    const attempt = new Attempt(exactly(centre));
    if (yield* attempt.prove(region)) continue;
    const corners = depth < 2 ? cornersOf(region, attempt.followers) : [];
    for (const suspect of [centre, ...corners, ...attempt.suspects.slice(-MOST_SUSPECTS).reverse()]) {
      const part = yield* convict(claim, suspect);
      if (part) return part;
    }
    const halves = regions.length < MOST_REGIONS ? halvesOf(region, attempt.followers, depth) : [];
    if (halves.length === 0) outcome = 'undecided';
    for (const half of halves) regions.push({ region: half, depth: depth + 1 });
  }
  return outcome;
}
