/** What can be asked of a study. */
import type { Interval } from '../../interval/interval';
import { Scalar } from '../scalar';
import { casesOf } from '../symbolic/cases';
import { definednessOf, testsOf, violationsOf, type Test } from '../symbolic/conditions';
import { contradictLinearly } from '../symbolic/linear-refutation';
import type { System } from '../symbolic/system';
import { valueOfTerm, type Term } from '../symbolic/terms';
import type { Work } from '../work';
import { hullOfSolutions } from './cover';
import { Descent, type Hints } from './descent';
import { compiled, problemsOf, type Problem } from './problem';
import { EXACTING_STEPS } from './range-search';
import { assignmentOf, type Solution } from './solution';

/** A proved solution, a proof that there is none, or neither. */
export type Existence = Solution | 'none' | 'undecided';

/** Most questions are settled by then, and are spared the cost of exact elimination. */
const STEPS_BEFORE_ALGEBRA = 32;
const STEPS_FOR_WORST = 500;

/** The objective only guides the search. One with a `ceiling` is of no interest above it. */
function* firstSolution(
  study: System,
  objective: Term,
  tests: readonly Test[],
  hints: Hints,
  ceiling?: number,
): Work<Existence> {
  const cases = yield* casesOf(study.pool, objective, tests);
  let descent = new Descent(yield* compiled(study.variables, cases), hints, ceiling);
  for (let step = 1; !descent.best && !descent.isRefuted; step++) {
    if (step === STEPS_BEFORE_ALGEBRA || (step < STEPS_BEFORE_ALGEBRA && descent.isFinished)) {
      const left = cases.filter(({ bands }) => !contradictLinearly(bands));
      if (left.length < cases.length) descent = new Descent(yield* compiled(study.variables, left), hints, ceiling);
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
  return yield* hullOfSolutions(yield* problemsOf(study, study.pool.constant(Scalar.ZERO)), hints);
}

const waysToBreak = ({ pool }: System, condition: Term): Test[] =>
  testsOf(pool, condition, true).flatMap((test) => violationsOf(pool, test));

/** Looks for a solution in which a condition is false. Where it is undefined it is not false. One that `counts` refuses leaves the question open. */
export function* findCounterexample(
  study: System,
  condition: Term,
  hints: Hints,
  counts: (solution: Solution) => boolean = () => true,
): Work<Existence> {
  const violations = waysToBreak(study, condition);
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
  const violations = waysToBreak(study, condition);
  const problems: Problem[] = [];
  for (const violation of violations)
    problems.push(...(yield* problemsOf(study, violation.term, [...study.tests, violation])));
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

export const NO_HINTS: Hints = () => undefined;
