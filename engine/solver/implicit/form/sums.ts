import { Scalar } from '../../scalar';
import { isExactly, keyOfCoefficient, product, quotient, total } from './coefficients';
import type { Monomial } from './monomials';

/** The unknown whose value is 1. With it, constants and sources need no case of their own. */
export const ONE = 0;

/** Coefficients by item. An item is an unknown, or if it is negative a curve that has yet to become one. */
export type Form = Map<number, Scalar>;

/** Σ monomial × form. No form is empty. */
export type Sum = Map<Monomial, Form>;

export function addItem(sum: Sum, gain: Monomial, item: number, coefficient: Scalar): Sum {
  const form = sum.get(gain) ?? new Map<number, Scalar>();
  const known = form.get(item);
  const value = known ? total(known, coefficient) : coefficient;
  if (isExactly(value, 0)) form.delete(item);
  else form.set(item, value);
  if (form.size > 0) sum.set(gain, form);
  else sum.delete(gain);
  return sum;
}

export const sumOf = (gain: Monomial, item: number, coefficient = Scalar.ONE): Sum =>
  addItem(new Map(), gain, item, coefficient);

export function entriesOf(sum: Sum): [gain: Monomial, item: number, coefficient: Scalar][] {
  const entries: [Monomial, number, Scalar][] = [];
  for (const [gain, form] of sum) for (const [item, coefficient] of form) entries.push([gain, item, coefficient]);
  return entries;
}

export function addSum(sum: Sum, other: Sum, factor = Scalar.ONE): Sum {
  for (const [gain, item, coefficient] of entriesOf(other)) addItem(sum, gain, item, product(factor, coefficient));
  return sum;
}

export const isSource = (form: Form): boolean => form.size === 1 && form.has(ONE);

const inOrder = (sum: Sum): ReturnType<typeof entriesOf> =>
  entriesOf(sum).sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]) || b[1] - a[1] || a[0].id - b[0].id);

export const keyOfSum = (sum: Sum): string =>
  inOrder(sum)
    .map(([gain, item, coefficient]) => `${gain.id} ${item} ${keyOfCoefficient(coefficient)}`)
    .join();

/** A sum as a factor times one that it shares with all its multiples, so that v − w and w − v are one thing. */
export function normalised(sum: Sum): [factor: Scalar, shape: Sum] {
  const lead = inOrder(sum).find(([, , { range }]) => !range.contains(0))?.[2] ?? Scalar.ONE;
  const shape: Sum = new Map();
  for (const [gain, item, coefficient] of entriesOf(sum)) addItem(shape, gain, item, quotient(coefficient, lead));
  return [lead, shape];
}
