import type { Quantity, Relation } from './values';

/** Something that a cell holds true in every solution. */
export interface Assumption {
  readonly node: number;
  /** A circular reference is an equation too, but one that follows from the formulas: no check lists it. */
  readonly source: 'given' | 'domain' | 'cycle';
  /** What a circular reference's equation solves for. */
  readonly unknown?: number;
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
