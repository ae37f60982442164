import type { ErrorCode, Span } from '../language/syntax';
import type { Crew } from '../solver/parallel/crew';
import type { CellEdit, CellRef } from './data';

export type Verdict = 'pass' | 'fail' | 'unknown';

/**
 * The parts that a pass is about: `all` within tolerance, `some` that a screen lets through, or those that have a
 * solution while it is `unproved` that all have one.
 */
export type Coverage = 'all' | 'some' | 'unproved';

/** A change that the user can make with one click. */
export interface Fix {
  label: string;
  edits: CellEdit[];
}

/** One solution: a value for each input and unknown that matters, in that cell's own unit. */
export type Witness = { cell: CellRef; value: number }[];

/** What the user typed: `constant` is a plain number or truth value; `given` and `check` are formulas too. */
export type CellKind = 'text' | 'constant' | 'input' | 'unknown' | 'formula' | 'given' | 'check';

/** All that is known of a cell now. Plain data, so it crosses from a worker. Numbers are in `unit`. */
export interface CellResult {
  kind: CellKind;
  name?: string;
  /** The size of the array that spills from this cell. */
  spills?: { rows: number; columns: number };
  /** The cell whose array fills this one. */
  spilledFrom?: CellRef;

  /** The value, if it is text. Where tolerances leave several `alternatives` open, this is the nominal one. */
  text?: string;
  alternatives?: string[];

  /** The range: it holds the value in every solution. For a SPEC, or a comparison with a constant, the checked value. */
  lo?: number;
  hi?: number;
  nominal?: number;
  unit?: string;
  /** The range is of truth values: 0 is FALSE and 1 is TRUE. */
  logical?: boolean;
  /** No tolerance reaches this value: its range is a point but for rounding. */
  plain?: boolean;
  tight?: boolean;
  /** Of a range that is not tight, the part that solutions are proved to reach. */
  attained?: [number, number];
  /** Of a range that is not tight: where the search is stuck, and what would help. */
  doubt?: string;
  /** Of an input or unknown, the limits as entered. */
  entered?: [number, number];
  narrowed?: boolean;

  verdict?: Verdict;
  /** Of a pass. */
  covers?: Coverage;
  /** Inputs within tolerance that a screen rules out or, where the verdict is `unknown`, that have no solution. */
  excluded?: Witness;
  /** The first few cells that it rests on whose traps are not accepted. With any, there is no pass. */
  traps?: CellRef[];
  /** It is written like a check, but only tests settings that no tolerance reaches. It has no verdict. */
  helper?: boolean;
  /** The range of the check's own truth value. */
  truth?: [number, number];
  /** The check's own value with every input at nominal, as Excel would show it. */
  holdsAtNominal?: boolean;
  /** The worst solution found at which the check fails. */
  witness?: Witness;
  /** The GIVEN and `in` cells on which the verdict rests. */
  assumes?: CellRef[];
  /** A check's limits, and the proved room to each; negative where the range crosses it. */
  limits?: { lo?: number; hi?: number };
  margins?: { lo?: number; hi?: number };

  warning?: string;
  /** The likely answers to the warning. */
  fixes?: Fix[];
  /** The keys of what the user can accept in this cell: its traps, and a possible division by zero. */
  acceptable?: string[];
  /** The warnings that the user has accepted. */
  accepted?: string[];
  error?: ErrorCode;
  message?: string;
  /** Where in this cell's entry the error lies. */
  span?: Span;

  /** In a conflict, or connected to one. The range then leaves out the assumptions, and no check passes. */
  conflict?: 'member' | 'connected';
}

export interface AcceptedTraps {
  cell: CellRef;
  warnings: string[];
}

export interface Conflict {
  cells: CellRef[];
  /** Such as "total is at most 6, but B7 needs at least 7". */
  message: string;
  /** False if time ran out while cells were still being ruled out. */
  minimal: boolean;
}

export interface BoundDetail {
  witness?: Witness;
  /** The entries that set this bound. */
  setBy: CellRef[];
}

/** What the inspector shows. Lists of cells are cut at a few hundred. */
export interface CellDetail {
  lo?: BoundDetail;
  hi?: BoundDetail;
  precedents: CellRef[];
  dependents: CellRef[];
}

/** A cell that is a check, or has a warning or an error. */
export interface Finding {
  cell: CellRef;
  result: CellResult;
}

/** From an entry to settled 2B ranges: the time, and the agenda pairs revised. */
export interface Timing {
  ms: number;
  revisions: number;
}

export interface RefineOptions {
  /** The cells to refine; by default all. */
  only?: readonly CellRef[];
  /** Cells to take next after the checks, such as those in view. */
  first?: readonly CellRef[];
  /** Leaves alone what rests on more basic constraints than this, since setting up a search cannot be paused. */
  largestSearch?: number;
  /** Spare cores for long searches. Their answers arrive between steps, so the caller must let messages in. */
  crew?: Crew;
}

/** Tightening in slices of time. An edit ends it; what it proved of unaffected cells is kept for the next one. */
export interface Refinement {
  /** Works for about `ms`. Returns true when nothing is left to do. Results are sound between any two steps. */
  step(ms: number): boolean;
  cancel(): void;
  readonly done: number;
  readonly total: number;
  /** Something was beyond `largestSearch`. */
  readonly hasLeftOut: boolean;
  /** All that is left is with the crew. */
  readonly isWaiting: boolean;
}

export interface FunctionHelp {
  name: string;
  /** Optional ones are in brackets, and `…` repeats: `['number', '[base]']`. */
  parameters: readonly string[];
  summary: string;
}
