import { memoised } from '../../language/memo';
import type { Entry, Formula } from '../../language/syntax';
import { NO_UNIT } from '../../language/units/unit';
import { freeLeaf, type FreeLeaf } from '../../solver/leaf';
import { Scalar } from '../../solver/scalar';
import type { Cell } from '../graph/cell';
import { tracesOfTyped } from '../traps/markers';
import { BLANK, FALSE, numberOf, text, TRUE, withTraces, type Quantity, type Single } from '../values/values';

type FreeEntry = Entry & { kind: 'input' | 'unknown' };

interface Reading {
  readonly leaf: FreeLeaf;
  readonly traces: number;
}

const traced = (value: Quantity, traces: number): Quantity => (traces ? withTraces(value, traces) : value);

/** Cells that are typed alike share an entry. */
const readingOf = memoised((entry: FreeEntry, cell: Cell): Reading => {
  const { lo: min, hi: max, integer, unit = NO_UNIT } = entry.domain;
  const leaf = freeLeaf(entry.kind, { min, max, integer }, entry.kind === 'input' ? entry.nominal?.toNumber() : NaN);
  return { leaf, traces: tracesOfTyped({ unit }, cell) };
});

/** The values of cells that hold no formula. */
export class TypedValues {
  /** `define` makes a cell's output this leaf, and returns it. */
  constructor(private readonly define: (cell: Cell, leaf: FreeLeaf) => number) {}

  of(cell: Cell, entry: Exclude<Entry, Formula>): Single {
    switch (entry.kind) {
      case 'blank':
        return BLANK;
      case 'text':
        return text(entry.text);
      case 'boolean':
        return entry.value ? TRUE : FALSE;
      case 'number': {
        const value = numberOf(Scalar.of(entry.value), entry.unit);
        return traced(value, tracesOfTyped(value, cell));
      }
      case 'invalid':
        return { kind: 'error', code: entry.code, message: entry.message, span: entry.span, fatal: true };
      case 'input':
      case 'unknown': {
        const { leaf, traces } = readingOf(entry, cell);
        return traced(numberOf(this.define(cell, leaf), entry.domain.unit), traces);
      }
    }
  }
}
