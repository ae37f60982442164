/** An array that was worked out element by element remembers what it was made of. */
import { isSingle } from '../compile/arrays';
import { isComparison } from '../compile/comparison';
import type { Area, Matrix, Value } from '../values/values';
import type { Site } from './trap';

export type Many = Area | Matrix;

const ORIGINS = new WeakMap<Matrix, { ranges: readonly Area[]; factors: readonly Many[] }>();

/** Their result is zero wherever their first operand is. */
const KEEP_ZERO = new Set(['/', '^', '%', 'ABS', 'SQRT', 'POWER']);
const OTHERS = new Set(['*', '+', '-', 'IF']);

export const isMany = (value: Value | undefined): value is Many => value !== undefined && !isSingle(value);

/** The ranges that it was made from. */
export const rangesBehind = (array: Many): readonly Area[] =>
  array.kind === 'area' ? [array] : (ORIGINS.get(array)?.ranges ?? []);

/** Each of its elements is zero wherever that of one of these is. */
export const factorsBehind = (array: Many): readonly Many[] =>
  (array.kind === 'matrix' ? ORIGINS.get(array)?.factors : undefined) ?? [array];

export function noteOrigins({ step, operands }: Site, result: Matrix): void {
  const keepsZero = KEEP_ZERO.has(step) || (step === '-' && operands.length === 1);
  if (ORIGINS.has(result) || !(keepsZero || OTHERS.has(step) || isComparison(step))) return;
  const factors = (step === '*' ? operands : keepsZero ? [operands[0]] : [result])
    .filter(isMany)
    .flatMap(factorsBehind);
  const ranges = operands.filter(isMany).flatMap(rangesBehind);
  ORIGINS.set(result, { ranges: [...new Set(ranges)], factors: [...new Set(factors)] });
}
