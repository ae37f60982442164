import type { Interval } from '../../interval/interval';
import { NONE } from '../network/graph';
import { NEGATE } from '../operations/arithmetic';
import type { System } from '../symbolic/system';
import type { Term } from '../symbolic/terms';
import { limited, type Work } from '../work';
import { Descent, type Hints } from './descent';
import type { Obstacle } from './obstacle';
import { problemsOf } from './problem';
import { onTreads, smoothed, staircasesIn } from './staircases';
import { allowedGap, isNarrow, isOneNumber, isSlight, noiseAt } from './tightness';
import { valuesOf, type Solution } from './witness';

/** Easy models close to the last digit in this many steps, so the first ones do not settle for `precision`. */
export const EXACTING_STEPS = 8;
/** The share of the allowed gap that pruning may use up. */
const SLACK = 0.9;
const STEPS_FOR_SMOOTHED = 100;
const STEPS_PER_TREAD = 12;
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
): RangeEstimate & { allowed: number; open: Descent[] } {
  const [down, up] = ends;
  const outer = start.clone().clip(down.bound, -up.bound);
  const [least, greatest] = [down.best?.value.hi ?? Infinity, -(up.best?.value.hi ?? Infinity)];
  const gaps = [least - outer.lo, outer.hi - greatest];
  const width = greatest - least;
  // Where the range has no end, the other is closed relative to its own size.
  const size = outer.isBounded() ? Infinity : 1 + Math.min(Math.abs(least), Math.abs(greatest));
  const allowed = Math.min(allowedGap(least, greatest, precision), precision * size);
  const isWithin = (i: number, gap: number): boolean => gaps[i] <= Math.max(gap, noiseAt(ends[i].best));
  const isPoint = down.best !== undefined && isOneNumber(outer);
  const isThin = (): boolean => down.best !== undefined && isNarrow(outer, down.best);
  const isSharp = (): boolean => gaps.every((gap) => gap <= allowed || isSlight(gap, width)) || isThin();
  const isReached = down.best && up.best && (least <= greatest || isThin());
  return {
    outer,
    witnesses: [down.best, up.best],
    attained: isReached ? [Math.min(least, greatest), Math.max(least, greatest)] : undefined,
    tight: isPoint || (isWithin(0, allowed) && isWithin(1, allowed) && isSharp()),
    obstacle: () => (gaps[1] > gaps[0] ? up : down).obstacle(),
    allowed,
    open: ends.filter(
      (end, i) => !end.isFinished && !(isPoint && up.best) && !isWithin(i, end.steps < EXACTING_STEPS ? 0 : allowed),
    ),
  };
}

function* endsOf(system: System, term: Term, hints: Hints): Work<Ends> {
  // On a large model each of these takes long.
  yield;
  const down = new Descent(problemsOf(system, term), hints);
  yield;
  return [down, new Descent(problemsOf(system, system.pool.apply(NEGATE, term)), hints)];
}

function* closeIn(ends: Ends, { start, precision }: RangeQuestion, report: (estimate: RangeEstimate) => void): Work {
  for (;;) {
    const { allowed, open, ...estimate } = estimateOf(start, ends, precision);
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

/** Bounds a term with its staircases smoothed, and offers the ends real solutions on the treads nearest to those bounds. */
function* acrossStaircases(system: System, term: Term, question: RangeQuestion, ends: Ends): Work<Interval> {
  const staircases = staircasesIn(term);
  if (staircases.length === 0) return question.start;
  const { pool, tests } = system;
  const smooth = smoothed(system, term, staircases);
  const relaxed = yield* endsOf(smooth.system, smooth.term, (node) =>
    node === NONE ? undefined : question.hints(node),
  );
  yield* limited(
    closeIn(relaxed, question, () => undefined),
    STEPS_FOR_SMOOTHED,
  );
  const { outer, allowed } = estimateOf(question.start, relaxed, question.precision);
  for (const [i, { best: near, bound }] of relaxed.entries()) {
    const isReached = (): boolean => (ends[i].best?.value.hi ?? Infinity) - bound <= allowed / 2;
    for (const shift of [0, -1, 1]) {
      const tread = near && !isReached() && onTreads(pool, term, staircases, near, shift);
      if (!near || !tread) continue;
      const objective = i === 0 ? tread.term : pool.apply(NEGATE, tread.term);
      const descent = new Descent(
        problemsOf(system, objective, [...tests, ...tread.tests]),
        hintsNear(near, question.hints),
      );
      while (descent.steps < STEPS_PER_TREAD && !descent.isFinished && !isReached()) {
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
  const start = yield* acrossStaircases(system, term, question, ends);
  yield* closeIn(ends, { ...question, start }, report);
}
