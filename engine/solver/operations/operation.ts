import type { Interval } from '../../interval/interval';
import type { Rational } from '../../interval/rational';
import type { ErrorCode } from '../../language/syntax';

export interface Fault {
  readonly code: ErrorCode;
  readonly message: string;
}

/** A condition on one argument, under which an operation is defined. */
export interface Need {
  readonly arg: 0 | 1 | 2;
  readonly test: '>' | '>=' | '<' | '<=' | '<>';
  readonly limit: number;
}

/** A basic constraint z = f(a, b, c), with all that the solver asks of it. Arguments past `arity` hold rubbish. */
export interface Operation {
  readonly name: string;
  readonly arity: 1 | 2 | 3;
  /** Encloses f over the part of the arguments where it is defined. */
  range(z: Interval, a: Interval, b: Interval, c: Interval): void;
  /** Narrows argument `k`, in place, to the values that can give a result in `z`. */
  narrow(k: number, z: Interval, a: Interval, b: Interval, c: Interval): void;
  /** Encloses the slopes of f along argument `k`, given its range `z`. A jump is an infinite slope. */
  slope(out: Interval, k: number, z: Interval, a: Interval, b: Interval, c: Interval): void;
  /** In plain doubles, for nominals and samples; NaN where undefined. Proves nothing. */
  value(a: number, b: number, c: number): number;
  /** The result, where it is defined and rational. */
  exact?(a: Rational, b: Rational, c: Rational): Rational | undefined;
  /** Nothing if f is defined on all of the arguments. Else conditions that would make it so, if there are simple ones. */
  needs?(a: Interval, b: Interval, c: Interval): readonly Need[] | undefined;
  /** About how far a point of its `range` may be from every value of f, where that can be more than a few roundings. */
  slack?(a: Interval, b: Interval): number;
  /** The error where f is undefined. */
  readonly fault?: Fault;
  /** Set where f can be defined though an argument is not, as IF is. */
  readonly lenient?: Leniency;
  /** Strictly monotonic in its one argument, or in either when the other is a constant. */
  readonly oneToOne?: true;
  /** Leaves gaps in its range, so that not every value between two results is a result. */
  readonly jumps?: true;
}

interface Leniency {
  /** Replaces `range`. Bit k of `doubts` says that argument k may be undefined; returns whether the result may be. */
  evaluate(z: Interval, a: Interval, b: Interval, c: Interval, doubts: number): boolean;
  /** Whether argument `k` must be defined for the result to lie in `z`. */
  requires(k: number, z: Interval, a: Interval): boolean;
}

/** Sets `z` to the range of `operation`, and returns whether the result may be undefined. */
export function evaluate(
  operation: Operation,
  z: Interval,
  a: Interval,
  b: Interval,
  c: Interval,
  doubts: number,
): boolean {
  if (operation.lenient) return operation.lenient.evaluate(z, a, b, c, doubts);
  if (doubts !== 0 && (a.isEmpty() || (operation.arity > 1 && b.isEmpty()) || (operation.arity > 2 && c.isEmpty()))) {
    z.setEmpty();
    return true;
  }
  operation.range(z, a, b, c);
  return doubts !== 0 || operation.needs?.(a, b, c) !== undefined;
}

/** Decimal ties blur in doubles. Like Excel, point values treat the last few digits as noise. */
export function nearlyEqual(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < 1e-13 * Math.max(Math.abs(a), Math.abs(b));
}
