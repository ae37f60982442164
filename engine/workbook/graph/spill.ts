import type { Requirement } from '../values/statements';
import type { Failure, Single } from '../values/values';

/** What a formula gives to one cell. */
export interface Element {
  readonly value: Single;
  readonly check?: Partial<Requirement>;
  readonly isHelper?: true;
}

/** An array that a formula gives to its own cell, the anchor, and to those below and to the right of it. */
export interface Spill {
  readonly height: number;
  readonly width: number;
  readonly elements: readonly (readonly Element[])[];
  /** Why it fills no cells. It is then the anchor's value. */
  obstacle?: Failure;
}

export const isSameShape = (a: Spill | undefined, b: Spill | undefined): boolean =>
  a?.height === b?.height && a?.width === b?.width;

/** IFERROR cannot hide it, since the results that were not shown may be checks that fail. */
export const spillError = (message: string): Failure => ({ kind: 'error', code: '#SPILL!', message, fatal: true });
