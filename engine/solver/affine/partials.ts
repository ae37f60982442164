/**
 * Derivatives as formulas, so that they too are affine in the inputs, and the terms of a slope that cancel are seen to.
 */
import { ADD, DIVIDE, INTEGER_POWER, MULTIPLY, NEGATE, POWER, SUBTRACT } from '../operations/arithmetic';
import { ATAN, ATAN2, COS, EXP, LN, LOG10, SIN, SQRT, TAN } from '../operations/elementary';
import type { Operation } from '../operations/operation';

/** What a derivative is written with. Every number here is a register. */
export interface Algebra {
  readonly one: number;
  constant(x: number): number;
  apply(operation: Operation, a: number, b?: number): number;
}

/** Of z = f(a, b), along argument k. */
type Partial = (f: Algebra, k: number, z: number, a: number, b: number) => number;
type Table = ReadonlyMap<Operation, Partial>;

const square = (f: Algebra, x: number): number => f.apply(INTEGER_POWER, x, f.constant(2));
const inverse = (f: Algebra, x: number): number => f.apply(DIVIDE, f.one, x);
const log10OfE = (f: Algebra): number => f.apply(LOG10, f.apply(EXP, f.one));
const signOf = (f: Algebra, k: number): number => (k === 0 ? f.one : f.constant(-1));

/** x/(1 + x²), written so that it stays sharp for a large x too. */
const bump = (f: Algebra, x: number): number => inverse(f, f.apply(ADD, x, inverse(f, x)));

const ofPower =
  (power: Operation): Partial =>
  (f, k, z, a, b) =>
    k === 0
      ? f.apply(MULTIPLY, b, f.apply(power, a, f.apply(SUBTRACT, b, f.one)))
      : f.apply(MULTIPLY, z, f.apply(LN, a));

/** An argument's share of a sum, in which it occurs once. */
const shareOf =
  (sum: Operation): Partial =>
  (f, k, _z, a, b) =>
    inverse(f, f.apply(sum, f.one, k === 0 ? f.apply(DIVIDE, b, a) : f.apply(DIVIDE, a, b)));

/** ∂z/∂x. An operation that is not here has its interval `slope`, which is as sound but less sharp. */
export const PARTIALS: Table = new Map<Operation, Partial>([
  [ADD, (f) => f.one],
  [SUBTRACT, signOf],
  [MULTIPLY, (_f, k, _z, a, b) => (k === 0 ? b : a)],
  [DIVIDE, (f, k, z, _a, b) => f.apply(DIVIDE, k === 0 ? f.one : f.apply(NEGATE, z), b)],
  [INTEGER_POWER, ofPower(INTEGER_POWER)],
  [POWER, ofPower(POWER)],
  [SQRT, (f, _k, z) => f.apply(DIVIDE, f.constant(0.5), z)],
  [EXP, (_f, _k, z) => z],
  [LN, (f, _k, _z, a) => inverse(f, a)],
  [LOG10, (f, _k, _z, a) => f.apply(DIVIDE, log10OfE(f), a)],
  [SIN, (f, _k, _z, a) => f.apply(COS, a)],
  [COS, (f, _k, _z, a) => f.apply(NEGATE, f.apply(SIN, a))],
  [TAN, (f, _k, z) => f.apply(ADD, f.one, square(f, z))],
  [ATAN, (f, _k, _z, a) => inverse(f, f.apply(ADD, f.one, square(f, a)))],
  [
    ATAN2,
    (f, k, _z, x, y) => f.apply(DIVIDE, k === 0 ? f.apply(NEGATE, y) : x, f.apply(ADD, square(f, x), square(f, y))),
  ],
]);

/** x·∂z/∂x, where that has a simpler form. */
export const LOG_PARTIALS: Table = new Map<Operation, Partial>([
  [MULTIPLY, (_f, _k, z) => z],
  [DIVIDE, (f, k, z) => (k === 0 ? z : f.apply(NEGATE, z))],
  [LN, (f) => f.one],
  [LOG10, log10OfE],
  [ATAN, (f, _k, _z, a) => bump(f, a)],
  [ATAN2, (f, k, _z, x, y) => f.apply(MULTIPLY, signOf(f, 1 - k), bump(f, f.apply(DIVIDE, y, x)))],
]);

/** (x/z)·∂z/∂x: the per cent by which the result moves for one per cent of the argument. For a product it is constant. */
export const ELASTICITIES: Table = new Map<Operation, Partial>([
  [ADD, shareOf(ADD)],
  [SUBTRACT, shareOf(SUBTRACT)],
  [NEGATE, (f) => f.one],
  [MULTIPLY, (f) => f.one],
  [DIVIDE, signOf],
  [SQRT, (f) => f.constant(0.5)],
  [INTEGER_POWER, (_f, _k, _z, _a, b) => b],
  [POWER, (f, k, _z, a, b) => (k === 0 ? b : f.apply(MULTIPLY, b, f.apply(LN, a)))],
]);
