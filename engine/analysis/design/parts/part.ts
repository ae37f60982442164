import type { Rational } from '../../../interval/rational';
import { MULTIPLY, NEGATE } from '../../../solver/operations/arithmetic';
import { ABS } from '../../../solver/operations/piecewise';
import type { Term, TermPool } from '../../../solver/symbolic/terms';
import type { Choice } from '../../../workbook/design/freedoms';
import type { Cell } from '../../../workbook/graph/cell';

/** Something about each of the two numbers of an input that a design may change. One that may not is missing. */
export interface Both<Each> {
  readonly nominal?: Each;
  readonly tolerance?: Each;
}

/** What the statements about one input allow. */
export interface Freedom extends Both<Choice> {
  /** The tolerance is a share of the nominal. */
  readonly isShare: boolean;
}

/** Where a free number of the workbook lies, in terms of what the design sets. With no `half` it is just its centre. */
export interface Band {
  readonly centre: Term;
  readonly half?: Term;
  readonly nominal: Term;
}

/** An input that a design may change. Each way to write one has its own kind. */
export interface Part {
  readonly choices: Both<Choice>;
  readonly now: Both<number>;
  /**
   * An entry for its cell with which all that may change compiles to nodes, and nothing of it is folded away. Its limits
   * take in every design, since a formula such as OFFSET is compiled only for the cases that limits allow.
   */
  readonly standIn: string;
  /** By node, for the cell as compiled from `standIn`. */
  bandsOf(cell: Cell, pool: TermPool, knobs: Both<Term>): Map<number, Band>;
  /** Nothing if there is no such part, as a fit may not exist at some size. */
  entryAt(numbers: Both<Rational>): string | undefined;
}

/** With no ABS where the sign is known, so that a nominal can cancel. */
export function sizeOf(pool: TermPool, term: Term): Term {
  return term.range.lo >= 0 ? term : pool.apply(term.range.hi <= 0 ? NEGATE : ABS, term);
}

export function times(pool: TermPool, factor: Rational, term: Term): Term {
  return factor.isZero() ? pool.rational(factor) : pool.apply(MULTIPLY, pool.rational(factor), term);
}
