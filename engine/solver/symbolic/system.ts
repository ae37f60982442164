import { freeLeaf, type Limits } from '../leaf';
import { Scalar } from '../scalar';
import type { Test } from './conditions';
import { termsUnder, type Term, type TermPool, type Variable } from './terms';

/** Inputs and unknowns, and the tests that make a point of them a solution. */
export interface System {
  readonly pool: TermPool;
  readonly variables: readonly Term[];
  readonly tests: readonly Test[];
}

export const isUnknown = ({ variable }: Term): boolean => variable?.leaf.role === 'unknown';

export const variablesOf = (terms: readonly Term[]): Variable[] => terms.flatMap(({ variable }) => variable ?? []);

/** The terms under some roots that depend on a chosen variable. */
export function dependingOn(roots: readonly Term[], isChosen: (variable: Term) => boolean): Set<Term> {
  const found = new Set<Term>();
  for (const term of termsUnder(roots))
    if (term.variable ? isChosen(term) : term.args.some((arg) => found.has(arg))) found.add(term);
  return found;
}

export function substituted(pool: TermPool, tests: readonly Test[], replacements: ReadonlyMap<Term, Term>): Test[] {
  const terms = pool.substitute(
    tests.map(({ term }) => term),
    replacements,
  );
  return tests.map((test, i) => ({ ...test, term: terms[i] }));
}

/** Gives some variables, by node, a value or other limits. Returns the variables that are left, and what replaces what. */
export function relimited(
  { pool, variables }: System,
  changes: ReadonlyMap<number, Scalar | Limits>,
): { variables: Term[]; replacements: Map<Term, Term> } {
  const replacements = new Map<Term, Term>();
  for (const term of variables) {
    const change = term.variable && changes.get(term.variable.node);
    if (!term.variable || !change) continue;
    const { node, leaf } = term.variable;
    replacements.set(
      term,
      change instanceof Scalar
        ? pool.constant(change)
        : pool.variable({ node, leaf: freeLeaf(leaf.role, change, leaf.nominal) }),
    );
  }
  const left = variables.map((term) => replacements.get(term) ?? term).filter(({ variable }) => variable);
  return { variables: left, replacements };
}
