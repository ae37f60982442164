import { NEGATE, SUBTRACT } from '../operations/arithmetic';
import { AND, AT_MOST, CHOOSE, EQUAL, IS_DEFINED, LESS, NOT, OR } from '../operations/logic';
import type { Need } from '../operations/operation';
import { ABS } from '../operations/piecewise';
import { Scalar } from '../scalar';
import { termsUnder, type Term, type TermPool } from './terms';

/** A term compared with zero. It holds only where the term is defined. */
export interface Test {
  readonly term: Term;
  readonly sense: '=' | '<=' | '<';
  /** The assumption that it comes from. */
  readonly source?: number;
}

const isZero = (term: Term): boolean => term.scalar?.exact?.isZero() === true;

function testOf(pool: TermPool, condition: Term, holds: boolean): Omit<Test, 'source'> {
  const { operation, args } = condition;
  if (operation === AT_MOST || operation === LESS) {
    const [small, large] = holds ? args : args.toReversed();
    return { term: pool.apply(SUBTRACT, small, large), sense: (operation === LESS) === holds ? '<' : '<=' };
  }
  if (operation !== EQUAL) return { term: holds ? pool.apply(NOT, condition) : condition, sense: '<=' };
  const difference = pool.apply(SUBTRACT, args[0], args[1]);
  return holds
    ? { term: difference, sense: '=' }
    : { term: pool.apply(NEGATE, pool.apply(ABS, difference)), sense: '<' };
}

/** Tests that all hold just where a condition is true, or just where it is false. */
export function testsOf(pool: TermPool, condition: Term, holds: boolean, source?: number): Test[] {
  const tests: Test[] = [];
  const seen = new Set<number>();
  const pending = [{ term: condition, truth: holds }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { term, truth } = next;
    const { operation, args } = term;
    const key = 2 * term.id + Number(truth);
    if (seen.has(key) || (term.scalar?.exact && isZero(term) !== truth)) continue;
    seen.add(key);
    const isConjunction = operation === (truth ? AND : OR) || (truth && operation === CHOOSE && isZero(args[2]));
    if (operation === NOT) pending.push({ term: args[0], truth: !truth });
    else if (isConjunction) pending.push({ term: args[1], truth }, { term: args[0], truth });
    else tests.push({ ...testOf(pool, term, truth), source });
  }
  return tests;
}

/** The ways in which a test can come out false. */
export function violationsOf(pool: TermPool, { term, sense }: Test): Test[] {
  const isInequation = sense === '<' && term.operation === NEGATE && term.args[0].operation === ABS;
  if (isInequation) return [{ term: term.args[0].args[0], sense: '=' }];
  const above: Test = { term: pool.apply(NEGATE, term), sense: sense === '<' ? '<=' : '<' };
  return sense === '=' ? [above, { term, sense: '<' }] : [above];
}

function conditionOf(pool: TermPool, args: readonly Term[], { arg, test, limit }: Need): Term {
  const [value, bound] = [args[arg], pool.constant(Scalar.ofDouble(limit))];
  if (test === '<>') return pool.apply(NOT, pool.apply(EQUAL, value, bound));
  const operation = test === '<' || test === '>' ? LESS : AT_MOST;
  return test.startsWith('<') ? pool.apply(operation, value, bound) : pool.apply(operation, bound, value);
}

/** A condition that is defined everywhere, and is true only where the term is defined. */
export function definednessOf(pool: TermPool, root: Term): Term {
  const [never, always] = [pool.constant(Scalar.ZERO), pool.constant(Scalar.ONE)];
  const conditions = new Map<Term, Term>();
  const defined = (term: Term): Term => conditions.get(term) ?? always;
  // Unlike AND, this does not look at the second where the first is false.
  const andThen = (first: Term, second: Term): Term =>
    second === always || second === first ? first : pool.apply(CHOOSE, first, second, never);

  for (const term of termsUnder([root]).filter(({ doubtful }) => doubtful)) {
    const { operation, args } = term;
    if (operation === CHOOSE) {
      const isGuarded = args[0].operation === IS_DEFINED && args[0].args[0] === args[1];
      const branches = pool.apply(CHOOSE, args[0], isGuarded ? always : defined(args[1]), defined(args[2]));
      conditions.set(term, andThen(defined(args[0]), branches));
    } else if (!operation || term.range.isEmpty()) conditions.set(term, pool.apply(IS_DEFINED, term));
    else {
      const [a, b = a, c = a] = args;
      const needs = operation.needs?.(a.range, b.range, c.range);
      const own =
        needs?.length === 0 ? [pool.apply(IS_DEFINED, term)] : needs?.map((need) => conditionOf(pool, args, need));
      conditions.set(term, [...args.map(defined), ...(own ?? [])].reduce(andThen));
    }
  }
  return defined(root);
}
