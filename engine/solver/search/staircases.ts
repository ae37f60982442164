/** ROUND(x) is x plus an error of at most ½. Where x spans many steps, that bounds a range far sooner than visiting them. */
import { Interval } from '../../interval/interval';
import { Rational } from '../../interval/rational';
import { freeLeaf } from '../leaf';
import { NONE } from '../network/graph';
import { ADD, DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from '../operations/arithmetic';
import { AT_MOST, CHOOSE } from '../operations/logic';
import type { Operation } from '../operations/operation';
import { FLOOR, MAX, MIN, ROUND, ROUND_AWAY, TRUNCATE } from '../operations/piecewise';
import { Scalar } from '../scalar';
import type { Test } from '../symbolic/conditions';
import { dependingOn, type System } from '../symbolic/system';
import { termsUnder, valueOfTerm, type Term, type TermPool } from '../symbolic/terms';
import { assignmentOf, type Solution } from './solution';

const FEWEST_STEPS = 16;
const MOST_CHOICES = 3;
const MOST_ADDENDS = 64;

/** The least and greatest of f(x) − x. */
const ERRORS = new Map<Operation | undefined, (x: Interval) => readonly [number, number]>([
  [FLOOR, () => [-1, 0]],
  [ROUND, () => [-0.5, 0.5]],
  [TRUNCATE, (x) => [x.hi > 0 ? -1 : 0, x.lo < 0 ? 1 : 0]],
  [ROUND_AWAY, (x) => [x.lo < 0 ? -1 : 0, x.hi > 0 ? 1 : 0]],
]);

export function staircasesIn(root: Term): Term[] {
  return termsUnder([root]).filter(({ operation, range }) => ERRORS.has(operation) && range.width() >= FEWEST_STEPS);
}

/** Multiplies out the sums that hold an error, so that the x in (x + e)·step − x·step can cancel. */
function multipliedOut(pool: TermPool, root: Term, errors: ReadonlySet<Term>): Term {
  const moving = dependingOn([root], (variable) => errors.has(variable));
  const split = new Map<Term, Term[]>();
  const addendsOf = (term: Term): Term[] => split.get(term) ?? [term];
  for (const term of moving) {
    const { operation, args } = term;
    const [a, b] = args;
    let addends = [term];
    if (operation === ADD) addends = [...addendsOf(a), ...addendsOf(b)];
    else if (operation === NEGATE) addends = addendsOf(a).map((each) => pool.apply(NEGATE, each));
    else if (operation === SUBTRACT)
      addends = [...addendsOf(a), ...addendsOf(b).map((each) => pool.apply(NEGATE, each))];
    else if ((operation === MULTIPLY || operation === DIVIDE) && !moving.has(b))
      addends = addendsOf(a).map((each) => pool.apply(operation, each, b));
    else if (operation === MULTIPLY && !moving.has(a))
      addends = addendsOf(b).map((each) => pool.apply(operation, a, each));
    else if (operation)
      addends = [pool.apply(operation, ...args.map((arg) => addendsOf(arg).reduce((x, y) => pool.apply(ADD, x, y))))];
    if (addends.length <= MOST_ADDENDS) split.set(term, addends);
  }
  return addendsOf(root).reduce((x, y) => pool.apply(ADD, x, y));
}

/** Takes each clamp or IF that an error passes through to the outside, so that each of its branches can be multiplied out. */
function byBranches(pool: TermPool, root: Term, errors: ReadonlySet<Term>, choicesLeft = MOST_CHOICES): Term {
  const moving = [...dependingOn([root], (variable) => errors.has(variable))];
  const choice = moving.findLast(({ operation }) => operation === MIN || operation === MAX || operation === CHOOSE);
  if (!choice || moving.some(({ doubtful }) => doubtful) || choicesLeft === 0) return multipliedOut(pool, root, errors);
  const { operation, args } = choice;
  const [condition, ...branches] =
    operation === CHOOSE ? args : [pool.apply(AT_MOST, ...args), ...(operation === MIN ? args : args.toReversed())];
  const outcomes = branches.map((branch) => pool.substitute([root], new Map([[choice, branch]]))[0]);
  return pool.apply(CHOOSE, condition, ...outcomes.map((each) => byBranches(pool, each, errors, choicesLeft - 1)));
}

function inputWithin(pool: TermPool, limits: readonly number[], integer: boolean): Term {
  const [min, max] = limits.map((limit) => (Number.isFinite(limit) ? Rational.fromNumber(limit) : undefined));
  return pool.variable({ node: NONE, leaf: freeLeaf('input', { min, max, integer }) });
}

/**
 * A smooth term whose range holds the root's. Each staircase becomes its argument plus an error, which is a new input,
 * and a new equation says that this sum is a whole number. Only the open ends of the treads are added to the solutions.
 */
export function smoothed(system: System, root: Term, staircases: readonly Term[]): { system: System; term: Term } {
  const { pool } = system;
  const [errors, levels]: Term[][] = [[], []];
  let terms = [root];
  // From the outside in, so that each is still there to be replaced.
  for (const staircase of staircases.toReversed()) {
    const { operation, args, range } = staircase;
    const error = inputWithin(pool, ERRORS.get(operation)?.(args[0].range) ?? [], false);
    const sum = pool.apply(ADD, args[0], error);
    terms = pool.substitute(terms, new Map([[staircase, sum]]));
    errors.push(error);
    // One that may be undefined may also stand in a branch that is not taken.
    if (staircase.doubtful) continue;
    const level = inputWithin(pool, [range.lo, range.hi], true);
    levels.push(level);
    terms.push(pool.apply(SUBTRACT, sum, level));
  }
  const [term, ...equations] = terms;
  const tests = [...system.tests, ...equations.map((each): Test => ({ term: each, sense: '=' }))];
  const variables = [...system.variables, ...errors, ...levels];
  return { system: { pool, variables, tests }, term: byBranches(pool, term, new Set(errors)) };
}

/** The root on the treads that lie `shift` steps from those at a solution, where it is smooth, and the tests for being on them. */
export function onTreads(
  pool: TermPool,
  root: Term,
  staircases: readonly Term[],
  near: Solution,
  shift: number,
): { term: Term; tests: Test[] } | undefined {
  const values = assignmentOf(near);
  const levels = new Map<Term, Term>();
  const limits: Term[] = [];
  for (const staircase of staircases) {
    const { operation, args } = staircase;
    const level =
      Math.round(valueOfTerm(staircase, ({ node }) => values.get(node) ?? Scalar.UNDEFINED).nearest) + shift;
    const tread = new Interval();
    operation?.narrow(0, Interval.of(level), tread, tread, tread);
    if (!Number.isSafeInteger(level) || !tread.isBounded() || tread.isEmpty()) return undefined;
    const [from, to] = [tread.lo, tread.hi].map((x) => pool.constant(Scalar.ofDouble(x)));
    levels.set(staircase, pool.constant(Scalar.ofDouble(level)));
    limits.push(pool.apply(SUBTRACT, from, args[0]), pool.apply(SUBTRACT, args[0], to));
  }
  const [term, ...inside] = pool.substitute([root, ...limits], levels);
  return { term, tests: inside.map((each) => ({ term: each, sense: '<' })) };
}
