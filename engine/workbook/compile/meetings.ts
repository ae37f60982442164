import type { Comparison, Expression } from '../../language/syntax';
import type { Unit } from '../../language/units/unit';
import type { Quantity, Text } from './values';

/** A place where Leeway had to decide what two unlike things have to do with each other. Traps look these over. */
export type Meeting = Conversion | Rise | Mismatch | DoubtfulShare;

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

/** Two of a number, a text and a truth value are compared. */
export interface Mismatch {
  readonly kind: 'mismatch';
  readonly operator: Comparison;
  readonly sides: readonly [Quantity | Text, Quantity | Text];
}
