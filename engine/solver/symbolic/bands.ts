import { Rational } from '../../interval/rational';
import type { Test } from './conditions';
import { linearFormOf, normalisedSum } from './linear-form';
import { withSameSign } from './products';
import type { Term, TermPool } from './terms';

export interface Limit {
  readonly value: Rational;
  /** The value itself is outside. */
  readonly open: boolean;
  /** The assumption that sets it; none for an entered limit. */
  readonly source?: number;
}

/** The limits within which a term must lie. */
export interface Band {
  readonly term: Term;
  min?: Limit;
  max?: Limit;
}

/** `inward` is 1 for lower limits and −1 for upper ones. */
function stricter(old: Limit | undefined, limit: Limit, inward: number): Limit {
  const order = old ? inward * limit.value.compare(old.value) : 1;
  return !old || order > 0 || (order === 0 && limit.open && !old.open) ? limit : old;
}

function wholeLimit({ value, open, source }: Limit, inward: number): Limit {
  const rounded = inward > 0 ? value.ceil() : value.floor();
  return { value: open && value.isInteger() ? value.add(Rational.of(inward)) : rounded, open: false, source };
}

export function isEquation({ min, max }: Band): boolean {
  return min !== undefined && max !== undefined && min.value.equals(max.value);
}

function isEmpty({ min, max }: Band): boolean {
  if (!min || !max) return false;
  const order = min.value.compare(max.value);
  return order > 0 || (order === 0 && (min.open || max.open));
}

export function enteredBand(term: Term): Band {
  const { min, max } = term.variable?.leaf ?? {};
  return { term, min: min && { value: min, open: false }, max: max && { value: max, open: false } };
}

/**
 * Merges tests on the same expression, whatever its scale and offset, into one band. That decides their ties exactly:
 * `gap <= 0.3` and `2*gap > 0.6` leave nothing. Returns nothing if the tests contradict each other in this way.
 */
export function bandsOf(pool: TermPool, tests: readonly Test[]): Band[] | undefined {
  const bands = new Map<Term, Band>();
  for (const { term: tested, sense, source } of tests) {
    const { parts, constant } = linearFormOf(withSameSign(pool, tested));
    const lead = parts.find(([, weight]) => !weight.isZero())?.[1] ?? Rational.ONE;
    const term = normalisedSum(pool, parts, lead);
    const band = bands.get(term) ?? enteredBand(term);
    if (parts.length === 0) band.min = band.max = { value: Rational.ZERO, open: false };
    const exact: Limit = { value: constant.neg().div(lead), open: sense === '<', source };
    const limit = (inward: number): Limit => (term.variable?.leaf.integer ? wholeLimit(exact, inward) : exact);
    if (sense === '=' || lead.sign() > 0) band.max = stricter(band.max, limit(-1), -1);
    if (sense === '=' || lead.sign() < 0) band.min = stricter(band.min, limit(1), 1);
    if (isEmpty(band)) return undefined;
    if (parts.length > 0) bands.set(term, band);
  }
  return [...bands.values()];
}
