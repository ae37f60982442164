import type { Input } from '../../language/syntax';
import type { Assumption, Requirement, Statement } from '../values/statements';
import type { Suspicion } from '../values/suspicion';
import type { Quantity } from '../values/values';
import type { Cell } from './cell';

/** An input that a formula makes. */
export interface Variation {
  readonly node: number;
  /** The place, as if it had been typed. */
  input: Input;
  /** It is no tolerance that a drawing could change, but a fact: a shift, or what was measured. */
  readonly isFixed?: true;
}

export type Gauged = 'lowest' | 'highest' | 'nominal';

/** Reads one number off a whole range. */
export interface Gauge {
  readonly cell: Cell;
  readonly of: Gauged;
  readonly source: number;
  /** It reads the limits that the entries give, whatever assumptions rule out. */
  readonly isAsEntered?: true;
  /** Where the reading goes: to a node, or to the nominal of a place between limits. */
  readonly target: GaugeNodes | Variation;
}

export interface GaugeNodes {
  /** What formulas use: the constant itself, or else `guarded`. */
  readonly shown: number;
  readonly constant: number;
  /** The constant, but resting on the source: a check on it must answer for the parts that have no value or no solution. */
  readonly guarded: number;
}

/** What few cells have. */
export interface CellNotes {
  assumptions?: readonly Assumption[];
  check?: Partial<Requirement>;
  statement?: Statement;
  /** Of a value that may be text or a number, the number. */
  numericPart?: Quantity;
  /** Of such a value whose branches vary, a node that is undefined just where the chosen branch is. */
  sentinel?: number;
  warning?: string;
  variations?: readonly Variation[];
  gauges?: readonly Gauge[];
  suspicions?: readonly Suspicion[];
  /** A test of switches or text, which is no requirement. */
  isHelper?: true;
}
