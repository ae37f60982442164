/** What can be asked of a study. */
import type { Interval } from '../../interval/interval';
import { NEGATE } from '../operations/arithmetic';
import { Scalar } from '../scalar';
import { casesOf, type Case } from '../symbolic/cases';
import { definednessOf, testsOf, violationsOf, type Test } from '../symbolic/conditions';
import { contradictLinearly } from '../symbolic/linear-refutation';
import type { System } from '../symbolic/system';
import { valueOfTerm, type Term } from '../symbolic/terms';
import type { Work } from '../work';
import { hullOfSolutions } from './cover';
import { Descent, type Hints } from './descent';
import { Problem } from './problem';
import { assignmentOf, type Solution } from './witness';

/** A proved solution, a proof that there is none, or neither. */
export type Existence = Solution | 'none' | 'undecided';

/** Easy models close to the last digit in this many steps, so the first ones do not settle for `precision`. */
const EXACTING_STEPS = 8;
/** Most questions are settled by then, and are spared the cost of exact elimination. */
const STEPS_BEFORE_ALGEBRA = 32;
const STEPS_FOR_WORST = 500;
/** The share of the allowed gap that pruning may use up. */
const SLACK = 0.9;
/** However fine the precision, rounding may take this share of a tight range. */
const ROUNDING = 1e-6;

function problemsOf(study: System, objective: Term, tests: readonly Test[]): Problem[] {
  return casesOf(study.pool, objective, tests).map((each) => new Problem(study.variables, each));
}

/** The objective only guides the search. One with a `ceiling` is of no interest above it. */
function* firstSolution(
  study: System,
  objective: Term,
  tests: readonly Test[],
  hints: Hints,
  ceiling?: number,
): Work<Existence> {
  const cases = casesOf(study.pool, objective, tests);
  const descentOf = (some: readonly Case[]): Descent =>
    new Descent(
      some.map((each) => new Problem(study.variables, each)),
      hints,
      ceiling,
    );
  let descent = descentOf(cases);
  for (let step = 1; !descent.best && !descent.isRefuted; step++) {
    if (step === STEPS_BEFORE_ALGEBRA || (step < STEPS_BEFORE_ALGEBRA && descent.isFinished)) {
      const left = cases.filter(({ bands }) => !contradictLinearly(bands));
      if (left.length < cases.length) descent = descentOf(left);
      step = STEPS_BEFORE_ALGEBRA;
    }
    if (descent.isFinished) break;
    descent.step();
    yield;
  }
  return descent.best ?? (descent.isRefuted ? 'none' : 'undecided');
}

export function findSolution(study: System, hints: Hints, tests = study.tests): Work<Existence> {
  return firstSolution(study, study.pool.constant(Scalar.ZERO), tests, hints);
}

/** The hull of each unknown over all solutions, where there are as many equations as variables. Else nothing. */
export function* encloseSystem(study: System, hints: Hints): Work<Map<number, Interval> | undefined> {
  if (study.tests.filter(({ sense }) => sense === '=').length < study.variables.length) return undefined;
  return yield* hullOfSolutions(problemsOf(study, study.pool.constant(Scalar.ZERO), study.tests), hints);
}

/** Looks for a solution in which a condition is false. Where it is undefined it is not false. One that `counts` refuses leaves the question open. */
export function* findCounterexample(
  study: System,
  condition: Term,
  hints: Hints,
  counts: (solution: Solution) => boolean = () => true,
): Work<Existence> {
  const { pool } = study;
  const violations = testsOf(pool, condition, true).flatMap((test) => violationsOf(pool, test));
  let searches = violations.map((violation) =>
    firstSolution(study, violation.term, [...study.tests, violation], hints, 0),
  );
  let outcome: Existence = 'none';
  // In turns, so that a limit that is hard to prove does not hide one that is plainly broken.
  while (searches.length > 0) {
    const unfinished: Work<Existence>[] = [];
    for (const search of searches) {
      const next = search.next();
      if (!next.done) unfinished.push(search);
      else if (typeof next.value !== 'string' && counts(next.value)) return next.value;
      else if (next.value !== 'none') outcome = 'undecided';
      yield;
    }
    searches = unfinished;
  }
  return outcome;
}

/** From one counterexample, works towards the one that breaks a limit of the condition by most. */
export function* worsen(
  study: System,
  condition: Term,
  hints: Hints,
  known: Solution,
  precision: number,
): Work<Solution> {
  const { pool } = study;
  const violations = testsOf(pool, condition, true).flatMap((test) => violationsOf(pool, test));
  const problems = violations.flatMap((violation) => problemsOf(study, violation.term, [...study.tests, violation]));
  const descent = new Descent(problems, hints, 0);
  for (let step = 0; step < STEPS_FOR_WORST && !descent.isFinished; step++) {
    const least = descent.best?.value.hi ?? Infinity;
    descent.slack = step < EXACTING_STEPS || least > 0 ? 0 : -precision * least;
    if (least - descent.bound <= descent.slack) break;
    descent.step();
    yield;
  }
  return descent.best && descent.best.value.hi < known.value.hi ? descent.best : known;
}

/** Looks for a solution in which a term is undefined. */
export function findUndefined(study: System, term: Term, hints: Hints): Work<Existence> {
  // The conditions suffice, but not all are necessary: (−2)^2 has a value.
  return findCounterexample(study, definednessOf(study.pool, term), hints, (solution) => {
    const assignment = assignmentOf(solution);
    return valueOfTerm(term, ({ node }) => assignment.get(node) ?? Scalar.UNDEFINED).range.isEmpty();
  });
}

/** The range of a term over the solutions in which it is defined. */
export interface RangeEstimate {
  /** Holds every value. Empty if there is none. */
  readonly outer: Interval;
  /** Solutions near each end, and the values that they are proved to reach. */
  readonly witnesses: readonly [lowest?: Solution, highest?: Solution];
  readonly attained?: readonly [number, number];
  readonly tight: boolean;
}

export interface RangeQuestion {
  /** Known to hold the range. */
  readonly start: Interval;
  readonly precision: number;
  readonly hints: Hints;
}

/** The gap that rounding alone explains at one end. */
function noiseAt({ best }: Descent): number {
  if (!best?.value.isBounded()) return 0;
  return 1e-14 * best.value.magnitude() + (best.problem.hasJumps ? 0 : 16 * best.value.width()) + 1e-290;
}

/** Whether a range is one number but for rounding. About zero, that is judged by the numbers that it is made from. */
function isOneNumber(outer: Interval, { problem, box }: Solution): boolean {
  const sizes = [...box, ...problem.tape.constants.map(({ range }) => range)].map((each) => each.magnitude());
  const unit = sizes.reduce((least, size) => (size > 1e-200 ? Math.min(least, size, 1 / size) : least), 1);
  return outer.isBounded() && outer.width() <= 1e-9 * (outer.contains(0) ? unit : outer.magnitude());
}

/** Closes in on both ends of a range until each is within `precision` of its width, reporting as it goes. */
export function* searchRange(
  study: System,
  term: Term,
  { start, precision, hints }: RangeQuestion,
  report: (estimate: RangeEstimate) => void,
  tests = study.tests,
): Work {
  const ends: Descent[] = [];
  for (const objective of [term, study.pool.apply(NEGATE, term)]) {
    // On a large model each of these takes long.
    yield;
    const problems = problemsOf(study, objective, tests);
    yield;
    ends.push(new Descent(problems, hints));
  }
  const [down, up] = ends;
  for (;;) {
    const outer = start.clone().clip(down.bound, -up.bound);
    const [least, greatest] = [down.best?.value.hi ?? Infinity, -(up.best?.value.hi ?? Infinity)];
    const gaps = [least - outer.lo, outer.hi - greatest];
    const allowed = greatest > least && greatest - least < Infinity ? precision * (greatest - least) : 0;
    const isWithin = (i: number, gap: number): boolean => gaps[i] <= Math.max(gap, noiseAt(ends[i]));
    // Overflow, cancellation or an undecided constant can make the noise as large as the range.
    const isBlurred = (): boolean =>
      gaps.some((gap) => gap > Math.max(allowed, ROUNDING * (greatest - least))) &&
      !(down.best && isOneNumber(outer, down.best));
    const isReached = down.best && up.best && (least <= greatest || isOneNumber(outer, down.best));
    report({
      outer,
      witnesses: [down.best, up.best],
      attained: isReached ? [Math.min(least, greatest), Math.max(least, greatest)] : undefined,
      tight: isWithin(0, allowed) && isWithin(1, allowed) && !isBlurred(),
    });
    const unfinished = ends.filter(
      (end, i) => !end.isFinished && !isWithin(i, end.steps < EXACTING_STEPS ? 0 : allowed),
    );
    if (unfinished.length === 0 || outer.isEmpty()) return;
    for (const end of unfinished) {
      end.slack = end.steps < EXACTING_STEPS ? 0 : SLACK * allowed;
      end.step();
    }
    yield;
  }
}

export const NO_HINTS: Hints = () => undefined;
