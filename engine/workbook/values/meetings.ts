import type { Comparison, Expression } from '../../language/syntax';
import type { Unit } from '../../language/units/unit';
import type { Area, Definite, Matrix, Quantity, Single, Text } from './values';

/** A place where Leeway had to decide what two unlike things have to do with each other. Traps look these over. */
export type Meeting =
  Conversion | Rise | Mismatch | Narrowing | Bisection | DoubtfulShare | Term | Unfilled | Readings | RunOn;

/** To or from a unit with an angle in it, or a scale of temperature. */
export interface Conversion {
  readonly kind: 'conversion';
  readonly value: Quantity;
  readonly unit: Unit;
  /** What it is converted to be added to, or compared with. */
  readonly beside?: Quantity;
}

/** Something is added to a temperature in °C or °F, or taken from it. */
export interface Rise {
  readonly kind: 'rise';
  readonly temperature: Quantity;
  readonly rise: Quantity;
  readonly isTaken: boolean;
}

/** A tolerance after `±` that may be a share of its nominal or a size. */
export interface DoubtfulShare {
  readonly kind: 'share';
  readonly nominal: Quantity;
  /** The nominal, as written. */
  readonly written: Expression;
  readonly tolerance: Expression;
  /** How it is read. */
  readonly isShare: boolean;
}

/** One addend of a tolerance, or an angle that is the tolerance of a plain number. */
export interface Term {
  readonly kind: 'term';
  readonly role: 'addend' | 'angle';
  readonly value: Quantity;
  readonly part: Expression;
  /** The nominal, as written. */
  readonly written: Expression;
}

/** A blank stands for a nominal, a tolerance or a limit. */
export interface Unfilled {
  readonly kind: 'unfilled';
  readonly written: Expression;
}

/** The ends of a sample stand for limits. */
export interface Readings {
  readonly kind: 'readings';
  readonly count: number;
}

/** A number is joined straight on to the digits of another, in text that is read as a complex number. */
export interface RunOn {
  readonly kind: 'run-on';
  readonly second: Quantity;
}

/** Two of a number, a text and a truth value are compared. */
export interface Mismatch {
  readonly kind: 'mismatch';
  readonly operator: Comparison;
  readonly sides: readonly [Quantity | Text, Quantity | Text];
}

/** One value is taken of many. */
export interface Narrowing {
  readonly kind: 'narrowing';
  readonly from: Area | Matrix;
  /** The part of the cell's entry that gave them. */
  readonly written?: Expression;
}

/** A list is searched as if it were sorted. */
export interface Bisection {
  readonly kind: 'bisection';
  readonly key: Definite;
  /** Those of the key's type, in order. */
  readonly candidates: readonly { readonly item: Single }[];
  readonly isRising: boolean;
  /** The items at which the search may end. */
  readonly hits: readonly Single[];
}
