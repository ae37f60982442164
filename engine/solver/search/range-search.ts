import { Interval } from '../../interval/interval';
import { NONE } from '../network/graph';
import { NEGATE } from '../operations/arithmetic';
import { casesOf } from '../symbolic/cases';
import { simplify } from '../symbolic/simplify';
import type { System } from '../symbolic/system';
import type { Term } from '../symbolic/terms';
import { limited, type Work } from '../work';
import { Descent, type Hints } from './descent';
import { detourFor, type Detour } from './detours';
import type { Obstacle } from './obstacle';
import { compiled, problemsOf } from './problem';
import { allowedGap, isNarrow, isOneNumber, isSlight, noiseAt } from './tightness';
import { valuesOf, type Solution } from './solution';

/** Easy models close to the last digit in this many steps, so the first ones do not settle for `precision`. */
export const EXACTING_STEPS = 8;
/** The share of the allowed gap that pruning may use up. */
const SLACK = 0.9;
const STEPS_FOR_DETOUR = 100;
const STEPS_NEAR_WITNESS = 12;
const ENDLESS = 1e12;
const NEIGHBOURHOOD = 1e-6;

/** The range of a term over the solutions in which it is defined. */
export interface RangeEstimate {
  /** Holds every value. Empty if there is none. */
  readonly outer: Interval;
  /** Solutions near each end, and the values that they are proved to reach. */
  readonly witnesses: readonly [lowest?: Solution, highest?: Solution];
  readonly attained?: readonly [number, number];
  readonly tight: boolean;
  /** Where the search stands, at the end that is farther from closing. */
  readonly obstacle: () => Obstacle | undefined;
}

export interface RangeQuestion {
  /** Known to hold the range. */
  readonly start: Interval;
  readonly precision: number;
  readonly hints: Hints;
}

type Ends = readonly [down: Descent, up: Descent];

function estimateOf(
  start: Interval,
  ends: Ends,
  precision: number,
): { estimate: RangeEstimate; allowed: number; open: Descent[] } {
  const [down, up] = ends;
  const outer = start.clone().clip(down.bound, -up.bound);
  const [least, greatest] = [down.best?.value.hi ?? Infinity, -(up.best?.value.hi ?? Infinity)];
  const gaps = [least - outer.lo, outer.hi - greatest];
  const width = greatest - least;
  // Where the range has no end, the other is closed relative to its own size.
  const size = outer.isBounded() ? Infinity : 1 + Math.min(Math.abs(least), Math.abs(greatest));
  const allowed = Math.min(allowedGap(least, greatest, precision), precision * size);
  const isWithin = (i: number, gap: number): boolean => gaps[i] <= Math.max(gap, noiseAt(ends[i].best));
  // Solutions this far out show that the range has no end there, or as good as none.
  const isEndless = (i: number): boolean => gaps[i] === Infinity && width < Infinity && width > ENDLESS * size;
  const isPoint = down.best !== undefined && isOneNumber(outer);
  const isThin = (): boolean => down.best !== undefined && isNarrow(outer, down.best);
  const isSharp = (): boolean => gaps.every((gap) => gap <= allowed || isSlight(gap, width)) || isThin();
  const isReached = down.best && up.best && (least <= greatest || isThin());
  const estimate: RangeEstimate = {
    outer,
    witnesses: [down.best, up.best],
    attained: isReached ? [Math.min(least, greatest), Math.max(least, greatest)] : undefined,
    tight: isPoint || (isWithin(0, allowed) && isWithin(1, allowed) && isSharp()),
    obstacle: () => (gaps[1] > gaps[0] ? up : down).obstacle(),
  };
  return {
    estimate,
    allowed,
    open: ends.filter(
      (end, i) =>
        !end.isFinished &&
        !isEndless(i) &&
        !(isPoint && up.best) &&
        !isWithin(i, end.steps < EXACTING_STEPS ? 0 : allowed),
    ),
  };
}

function* endsOf(system: System, term: Term, hints: Hints): Work<Ends> {
  const { pool, variables, tests } = system;
  const cases = yield* casesOf(pool, term, tests);
  const negated = cases.map((each) => ({
    ...each,
    objective: simplify(pool, [pool.apply(NEGATE, each.objective)])[0],
  }));
  return [
    new Descent(yield* compiled(variables, cases), hints),
    new Descent(yield* compiled(variables, negated), hints),
  ];
}

function* closeIn(
  ends: Ends,
  { start, precision }: Omit<RangeQuestion, 'hints'>,
  report: (estimate: RangeEstimate) => void,
): Work {
  for (;;) {
    const { estimate, allowed, open } = estimateOf(start, ends, precision);
    report(estimate);
    if (open.length === 0 || estimate.outer.isEmpty()) return;
    for (const end of open) {
      end.slack = end.steps < EXACTING_STEPS ? 0 : SLACK * allowed;
      end.step();
    }
    yield;
  }
}

/** Keeps a search to the close neighbourhood of a solution. */
function hintsNear(solution: Solution, hints: Hints): Hints {
  const values = valuesOf(solution);
  return (node) => {
    const [x, known] = [values.get(node), hints(node)];
    if (x === undefined || !known) return known;
    const reach = NEIGHBOURHOOD * (Math.abs(x) + (known.isBounded() ? NEIGHBOURHOOD * known.width() : 0));
    return known.clone().clip(x - reach, x + reach);
  };
}

/** Returns the bounds that a detour gives, and offers the ends real solutions near its witnesses. */
function* take(detour: Detour, system: System, question: RangeQuestion, ends: Ends): Work<Interval> {
  const { pool, tests } = system;
  const own = { start: new Interval(), precision: question.precision / 4 };
  const smooth = yield* endsOf(detour.system, detour.term, (node) =>
    node === NONE ? undefined : question.hints(node),
  );
  yield* limited(
    closeIn(smooth, own, () => undefined),
    STEPS_FOR_DETOUR,
  );
  const outer = detour.boundFrom(estimateOf(own.start, smooth, own.precision).estimate.outer).intersect(question.start);
  const leads = smooth.flatMap(({ best: near }) =>
    near ? detour.formsNear(near).map((form) => ({ near, form })) : [],
  );
  for (const i of [0, 1]) {
    const bound = i === 0 ? outer.lo : -outer.hi;
    const allowed = (question.precision * Math.min(outer.width(), Math.abs(bound))) / 2;
    const isReached = (): boolean => (ends[i].best?.value.hi ?? Infinity) - bound <= allowed;
    for (const { near, form } of i === 0 ? leads : leads.toReversed()) {
      if (isReached() || !Number.isFinite(bound)) break;
      const objective = i === 0 ? form.term : pool.apply(NEGATE, form.term);
      const descent = new Descent(
        yield* problemsOf(system, objective, [...tests, ...form.tests]),
        hintsNear(near, question.hints),
      );
      while (descent.steps < STEPS_NEAR_WITNESS && !descent.isFinished && !isReached()) {
        descent.step();
        if (descent.best) ends[i].offer(descent.best);
        yield;
      }
    }
  }
  return outer;
}

/** Closes in on both ends of a range until each is within `precision` of its width, reporting as it goes. */
export function* searchRange(
  study: System,
  term: Term,
  question: RangeQuestion,
  report: (estimate: RangeEstimate) => void,
  tests = study.tests,
): Work {
  const system = { pool: study.pool, variables: study.variables, tests };
  const ends = yield* endsOf(system, term, question.hints);
  const detour = detourFor(system, term);
  const start = detour ? yield* take(detour, system, question, ends) : question.start;
  yield* closeIn(ends, { ...question, start }, report);
}
