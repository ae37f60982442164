/** Recasts a question into smooth ones with fewer unknowns, which the search settles much faster. */
import { Rational } from '../../interval/rational';
import { SUBTRACT } from '../operations/arithmetic';
import { AT_MOST, EQUAL, LESS } from '../operations/logic';
import { Scalar } from '../scalar';
import type { Work } from '../work';
import { bandsOf, type Band } from './bands';
import { testsOf, type Test } from './conditions';
import { linearFormOf, termOfForm } from './linear-form';
import { simplify } from './simplify';
import { isNeverNegative } from './squares';
import { isUnknown, type System } from './system';
import { termsUnder, type Term, type TermPool } from './terms';

const MOST_CASES = 64;
/** Each recasting rebuilds the terms. Together they may rebuild about this many. */
const MOST_REBUILT_TERMS = 200_000;
/** Work on more terms than this at once is a step of its own. */
export const TERMS_PER_STEP = 300;

/** An unknown that an equation gives outright. */
export interface Solved {
  readonly unknown: Term;
  readonly value: Term;
  readonly source?: number;
}

interface Draft {
  readonly objective: Term;
  readonly tests: readonly Test[];
  readonly solved: readonly Solved[];
}

/** A part of the solutions: those in which every band holds. */
export interface Case {
  readonly objective: Term;
  readonly bands: readonly Band[];
  readonly solved: readonly Solved[];
}

function rootsOf({ objective, tests, solved }: Draft): Term[] {
  return [objective, ...tests.map(({ term }) => term), ...solved.map(({ value }) => value)];
}

function withRoots({ tests, solved }: Draft, [objective, ...roots]: Term[]): Draft {
  return {
    objective,
    tests: tests.map((test, i) => ({ ...test, term: roots[i] })),
    solved: solved.map((each, i) => ({ ...each, value: roots[tests.length + i] })),
  };
}

function replaced(pool: TermPool, draft: Draft, old: Term, replacement: Term): Draft {
  return withRoots(draft, simplify(pool, pool.substitute(rootsOf(draft), new Map([[old, replacement]]))));
}

/** Only where the equation is linear in every unknown. Chaining nonlinear ones would compound the overestimate. */
function solve(pool: TermPool, { term, sense, source }: Test): Solved | undefined {
  if (sense !== '=' || term.doubtful) return undefined;
  const { parts, constant } = linearFormOf(term);
  const chosen = parts.find(([part]) => isUnknown(part) && !part.variable?.leaf.integer);
  const compound = parts.map(([part]) => part).filter((part) => part.operation);
  if (!chosen || termsUnder(compound).some(isUnknown)) return undefined;
  const factor = Rational.ONE.neg().div(chosen[1]);
  const others = parts.filter((part) => part !== chosen).map(([part, weight]) => [part, weight.mul(factor)] as const);
  return { unknown: chosen[0], value: termOfForm(pool, { parts: others, constant: constant.mul(factor) }), source };
}

/** The tests that keep a value within the entered limits of an unknown. */
export function limitTests(pool: TermPool, { variable }: Term, value: Term): Test[] {
  const { min, max } = variable?.leaf ?? {};
  return [min && [pool.rational(min), value], max && [value, pool.rational(max)]]
    .filter((pair) => pair !== undefined)
    .map(([small, large]) => ({ term: pool.apply(SUBTRACT, small, large), sense: '<=', source: variable?.node }));
}

function withOneSolved(pool: TermPool, draft: Draft): Draft | undefined {
  for (const test of draft.tests) {
    const found = solve(pool, test);
    if (!found) continue;
    const tests = [...draft.tests.filter((other) => other !== test), ...limitTests(pool, found.unknown, found.value)];
    return replaced(
      pool,
      { objective: draft.objective, tests, solved: [...draft.solved, found] },
      found.unknown,
      found.value,
    );
  }
  return undefined;
}

/** The same system without the unknowns that equations give outright. Their limits become tests. */
export function withUnknownsSolved({ pool, variables, tests }: System): System {
  let draft: Draft = { objective: pool.constant(Scalar.ZERO), tests, solved: [] };
  let next: Draft | undefined = withRoots(draft, simplify(pool, rootsOf(draft)));
  for (let allowance = MOST_REBUILT_TERMS; next; next = allowance > 0 ? withOneSolved(pool, draft) : undefined) {
    draft = next;
    allowance -= termsUnder(rootsOf(draft)).length;
  }
  const solved = new Set(draft.solved.map(({ unknown }) => unknown));
  return { pool, variables: variables.filter((term) => !solved.has(term)), tests: draft.tests };
}

export function isOpenComparison({ operation, doubtful }: Term): boolean {
  return (operation === LESS || operation === AT_MOST || operation === EQUAL) && !doubtful;
}

function assuming(pool: TermPool, draft: Draft, comparison: Term, holds: boolean): Draft {
  const decided = replaced(pool, draft, comparison, pool.constant(holds ? Scalar.ONE : Scalar.ZERO));
  const tests = testsOf(pool, comparison, holds).map((test) => ({ ...test, term: simplify(pool, [test.term])[0] }));
  return { ...decided, tests: [...decided.tests, ...tests] };
}

/** Cases that between them hold every solution: one for each way that the IFs can go, within reason. */
export function* casesOf(pool: TermPool, objective: Term, tests: readonly Test[]): Work<Case[]> {
  const whole: Draft = { objective, tests, solved: [] };
  const drafts = [withRoots(whole, simplify(pool, rootsOf(whole)))];
  const cases: Case[] = [];
  let allowance = MOST_REBUILT_TERMS;
  for (let draft = drafts.shift(); draft; draft = drafts.shift()) {
    const bands = bandsOf(pool, draft.tests);
    if (!bands || draft.tests.some(({ term, sense }) => sense === '<' && isNeverNegative(term))) continue;
    const terms = termsUnder(rootsOf(draft));
    allowance -= terms.length;
    if (terms.length > TERMS_PER_STEP) yield;
    const reduced = allowance > 0 ? withOneSolved(pool, draft) : undefined;
    const comparison =
      allowance > 0 && cases.length + drafts.length < MOST_CASES ? terms.find(isOpenComparison) : undefined;
    if (reduced) drafts.unshift(reduced);
    else if (comparison) drafts.push(assuming(pool, draft, comparison, true), assuming(pool, draft, comparison, false));
    else cases.push({ objective: draft.objective, bands, solved: draft.solved });
  }
  return cases;
}
