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
import type { Solution } from './witness';

/** Easy models close to the last digit in this many steps, so the first ones do not settle for `precision`. */
export const EXACTING_STEPS = 8;
/** The share of the allowed gap that pruning may use up. */
const SLACK = 0.9;
const STEPS_FOR_SMOOTHED = 60;
const STEPS_PER_TREAD = 12;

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

function* briefly(system: System, term: Term, question: RangeQuestion, steps: number): Work<RangeEstimate | undefined> {
  let latest: RangeEstimate | undefined;
  const ends = yield* endsOf(system, term, question.hints);
  yield* limited(
    closeIn(ends, question, (estimate) => (latest = estimate)),
    steps,
  );
  return latest;
}

/** Bounds a term with its staircases smoothed, and offers the ends real solutions on the treads nearest to those bounds. */
function* acrossStaircases(system: System, term: Term, question: RangeQuestion, ends: Ends): Work<Interval> {
  const staircases = staircasesIn(term);
  if (staircases.length === 0) return question.start;
  const smooth = smoothed(system, term, staircases);
  const hints: Hints = (node) => (node === NONE ? undefined : question.hints(node));
  const relaxed = yield* briefly(smooth.system, smooth.term, { ...question, hints }, STEPS_FOR_SMOOTHED);
  for (const [i, near] of relaxed?.witnesses.entries() ?? []) {
    for (const shift of [0, -1, 1]) {
      const tread = near && onTreads(system.pool, term, staircases, near, shift);
      if (!tread) continue;
      const onTread = { ...system, tests: [...system.tests, ...tread.tests] };
      const found = (yield* briefly(onTread, tread.term, question, STEPS_PER_TREAD))?.witnesses[i];
      if (found) ends[i].offer(found);
    }
  }
  return relaxed?.outer ?? question.start;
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
