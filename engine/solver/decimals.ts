import { Rational } from '../interval/rational';
import { nextDown, nextUp } from '../interval/rounding';
import type { FreeLeaf } from './leaf';

const MOST_DIGITS = 17;

/** Whether the decimal that prints this double is a value of the input. */
export function admits({ min, max, integer }: FreeLeaf, x: number): boolean {
  const decimal = Rational.fromDecimal(String(x));
  if (!decimal || (integer && !decimal.isInteger())) return false;
  return (!min || min.compare(decimal) <= 0) && (!max || decimal.compare(max) <= 0);
}

/** What a move of `x` is measured against. */
export const spanOf = ({ lo, hi }: FreeLeaf, x: number): number => (Number.isFinite(hi - lo) ? hi - lo : Math.abs(x));

/** The shortest decimal within a share of the span of `x` that is a value of the input: a limit, if one is that near. */
export function decimalNear(x: number, leaf: FreeLeaf, share: number): number {
  const reach = share * spanOf(leaf, x);
  const limits = [leaf.min, leaf.max].flatMap((limit) => limit?.toNumber() ?? []);
  const short = Array.from({ length: MOST_DIGITS }, (_, digits) => Number(x.toPrecision(digits + 1)));
  const near = [...limits, 0, ...short].filter((each) => Math.abs(each - x) <= reach);
  const neighbours = [nextUp(x), nextDown(x)];
  return [...near, ...neighbours].find((each) => admits(leaf, each)) ?? x;
}
