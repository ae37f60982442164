import type { Quantity, Relation } from './values';

/** The equation *unknown = formula*, as nodes. */
export interface Feedback {
  readonly unknown: number;
  readonly formula: number;
}

/** Something that a cell holds true in every solution. */
export interface Assumption {
  readonly node: number;
  /** A circular reference is an equation too, but one that follows from the formulas: no check lists it. */
  readonly source: 'given' | 'domain' | 'cycle';
  /** Of a circular reference. */
  readonly feedback?: Feedback;
  readonly relation?: Relation;
  /** The relation and its two sides as typed, for explaining a conflict. */
  readonly words?: { whole: string; left: string; right: string };
}

/** The value that a check is about, and its limits, all in one unit. */
export interface Requirement {
  readonly subject: Quantity;
  readonly lo?: Quantity;
  readonly hi?: Quantity;
}

/** What a cell says about other cells, for an analysis to act on. Each kind is a class: see `functions/statement.ts`. */
export interface Statement {
  /**
   * Why it cannot be honoured, which makes its cell read as an error. It is asked at each reading, since a cell is not
   * compiled again when only the entry of one that it refers to changes.
   */
  objection(): string | undefined;
}
