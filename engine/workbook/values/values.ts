/** What a formula compiles to. Plain numbers and text are worked out at once; what tolerances reach becomes nodes. */
import { Rational } from '../../interval/rational';
import type { Comparison, ErrorCode, Span } from '../../language/syntax';
import { NO_UNIT, type Unit } from '../../language/units/unit';
import { Scalar } from '../../solver/scalar';
import type { Bounds } from '../sheet/places';

/** A constant, or the node of the network that holds a varying number. */
export type Amount = Scalar | number;

export interface Quantity {
  readonly kind: 'number';
  readonly amount: Amount;
  readonly unit: Unit;
  /** A truth value: 0 or 1. */
  readonly logical: boolean;
  /** Its unit is not known yet, because it comes from a circular reference. It goes with any other. */
  readonly anyUnit?: boolean;
  /** A plain number that DEGREES gave. */
  readonly countsDegrees?: boolean;
  /** What was done to it by hand that bears on its unit: see `traps/traces.ts`. */
  readonly traces?: number;
  /** The comparison that gave this truth value. */
  readonly relation?: Relation;
}

/** Both sides are in one unit. */
export interface Relation {
  readonly operator: Comparison;
  readonly left: Quantity;
  readonly right: Quantity;
}

export interface Text {
  readonly kind: 'text';
  readonly text: string;
}

export interface Pair {
  readonly re: Amount;
  readonly im: Amount;
}

/** A complex or a real number, to a whole power. */
export interface Factor extends Pair {
  readonly power: number;
  /** Of one that is known to lie on the unit circle. */
  readonly angle?: Amount;
  /** Of a sum, the products that were added. */
  readonly terms?: readonly (readonly Factor[])[];
}

/** A real constant `scale`, which has the unit, times its factors. To Excel it is text. */
export interface Complex {
  readonly kind: 'complex';
  readonly scale: Quantity;
  readonly factors: readonly Factor[];
  /** The same, multiplied out. */
  readonly parts: Pair;
  readonly suffix?: 'i' | 'j';
}

/** How a number is written. It must keep the order of numbers that have one sign. */
export interface Format {
  readonly write: (x: number) => string;
  /** The digits are those of the number, with none lost. */
  readonly isFaithful: boolean;
}

export interface Figure {
  readonly kind: 'figure';
  readonly value: Quantity;
  readonly format?: Format;
}

/** Text with numbers in it that tolerances reach: `"Gain " & gain`. No two strings are neighbours, and none is empty. */
export interface Phrase {
  readonly kind: 'phrase';
  readonly pieces: readonly (string | Figure | Complex)[];
}

export interface Failure {
  readonly kind: 'error';
  readonly code: ErrorCode;
  readonly message: string;
  /** The fault is Leeway's or the entry's, not the model's: Excel might have a value here, so IFERROR must not hide it. */
  readonly fatal?: boolean;
  /** The cell in which it arose, and where in that cell's entry. */
  readonly origin?: { readonly sheet: Grid; readonly address: string };
  readonly span?: Span;
}

export interface Blank {
  readonly kind: 'blank';
}

/** A choice that tolerances leave open, between values that are not both numbers: `IF(gap > 0, "fits", "binds")`. */
export interface Either {
  readonly kind: 'either';
  readonly condition: Amount;
  readonly whenTrue: Single;
  readonly whenFalse: Single;
  /** The number of definite values in it. */
  readonly size: number;
}

export type Rectangle = Readonly<Bounds>;

/** A sheet, as far as values know of one. */
export interface Grid {
  readonly name: string;
  valueAt(row: number, col: number): Single;
  /** The last row that has been filled in any of these columns. */
  lastRowIn(left: number, right: number): number;
}

/** A reference to cells, not yet read. */
export interface Area extends Rectangle {
  readonly kind: 'area';
  readonly sheet: Grid;
}

/** An array. Its last stored row repeats down to `height`, so a whole column costs only its filled part. */
export interface Matrix {
  readonly kind: 'matrix';
  readonly rows: readonly (readonly Single[])[];
  readonly height: number;
}

export type Definite = Quantity | Text | Complex | Phrase | Blank | Failure;
/** What one cell can hold. */
export type Single = Definite | Either;
export type Value = Single | Area | Matrix;

export const BLANK: Blank = { kind: 'blank' };

export function failure(code: ErrorCode, message: string): Failure {
  return { kind: 'error', code, message, fatal: code === '#NAME?' || code === '#UNIT!' };
}

/** For what has a value, but one that Leeway cannot work out. */
export function uncomputable(message: string): Failure {
  return { kind: 'error', code: '#VALUE!', message, fatal: true };
}

export function isFailure(outcome: Amount | Failure): outcome is Failure {
  return typeof outcome !== 'number' && !(outcome instanceof Scalar);
}

/** The same node, or equal constants. */
export function isSameAmount(a: Amount, b: Amount): boolean {
  return typeof a === 'number' || typeof b === 'number' ? a === b : a.equals(b);
}

export function text(content: string): Text {
  return { kind: 'text', text: content };
}

export function numberOf(amount: Amount, unit: Unit = NO_UNIT): Quantity {
  return { kind: 'number', amount, unit, logical: false };
}

/** Spelt out, since a spread here doubles the time that a large sheet takes to load. */
export function withTraces(value: Quantity, traces: number | undefined, amount = value.amount): Quantity {
  const { unit, logical, anyUnit, countsDegrees } = value;
  return { kind: 'number', amount, unit, logical, anyUnit, countsDegrees, traces };
}

export function quantity(outcome: Amount | Failure, unit: Unit = NO_UNIT): Quantity | Failure {
  return isFailure(outcome) ? outcome : numberOf(outcome, unit);
}

export function truth(outcome: Amount | Failure): Quantity | Failure {
  return isFailure(outcome) ? outcome : { kind: 'number', amount: outcome, unit: NO_UNIT, logical: true };
}

export function wholeNumber(n: number): Quantity {
  return numberOf(Scalar.of(Rational.of(n)));
}

export const ZERO: Quantity = numberOf(Scalar.ZERO);
export const ONE: Quantity = wholeNumber(1);
export const TRUE: Quantity = { ...numberOf(Scalar.ONE), logical: true };
export const FALSE: Quantity = { ...ZERO, logical: true };

/** The value, if it is a rational constant. */
export function exactOf({ amount }: Quantity): Rational | undefined {
  return typeof amount === 'number' ? undefined : amount.exact;
}
