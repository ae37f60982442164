import { Interval } from '../../interval/interval';
import { NEGATE } from '../operations/arithmetic';
import type { Operation } from '../operations/operation';
import { ABS, MAX, MIN } from '../operations/piecewise';
import type { Term, TermPool } from '../symbolic/terms';
import type { Circuit } from './circuit';
import type { Enclosure } from './enclosure';
import type { Box, Input } from './inputs';
import type { Assessment, Target } from './target';

/** The terms that one is the greatest or the least of. Nothing if it is neither. */
export function piecesOf(pool: TermPool, root: Term): Term[] | undefined {
  const { operation } = root;
  if (operation !== MAX && operation !== MIN) return undefined;
  const pieces: Term[] = [];
  const met = new Set([root]);
  for (const term of met) {
    if (term.operation === operation) for (const arg of term.args) met.add(arg);
    else if (term.operation === ABS && operation === MAX) met.add(term.args[0]).add(pool.apply(NEGATE, term.args[0]));
    else pieces.push(term);
  }
  return pieces;
}

/** MAX or MIN of some targets, such as the stress in the worst bar. Its slopes are those of the pieces that can lead. */
export class Envelope implements Target {
  readonly circuit: Circuit;
  readonly inputs: readonly Input[];
  readonly hasJumps: boolean;
  readonly isRatio = false;

  constructor(
    private readonly operation: Operation,
    private readonly pieces: readonly Target[],
  ) {
    ({ circuit: this.circuit, inputs: this.inputs } = pieces[0]);
    this.hasJumps = pieces.some(({ hasJumps }) => hasJumps);
  }

  valueAt(box: Box, enclosure: Enclosure): Interval | undefined {
    return joined(
      this.operation,
      this.pieces.map((piece) => piece.valueAt(box, enclosure)),
    );
  }

  assess(box: Box, enclosure: Enclosure, known: Interval): Assessment {
    const rough = this.pieces.map((piece) => piece.assess(box, enclosure, new Interval(), () => true));
    const central = joined(
      this.operation,
      rough.map((each) => each.central),
    );
    const size = Math.max(...rough.map((each) => each.size));
    const rangeOf = (all: readonly Assessment[]): Interval =>
      (
        joined(
          this.operation,
          all.map(({ range }) => range),
        ) ?? new Interval()
      ).intersect(known);
    const outer = rangeOf(rough);
    if (!rough.every(({ isDefined }) => isDefined)) return { range: outer, isDefined: false, central, size };
    const fine = rough.map((each, p) =>
      each.range.overlaps(outer) ? this.pieces[p].assess(box, enclosure, each.range) : each,
    );
    const range = rangeOf(fine);
    const leading = fine.filter((each) => each.range.overlaps(range));
    const hullAt = (i: number): Interval =>
      leading.reduce((hull, { slopes }) => hull.hull(slopes?.[i] ?? new Interval()), new Interval().setEmpty());
    const corners = leading.length === 1 ? { peaksAtEnds: leading[0].peaksAtEnds } : { isKinked: true };
    return { range, isDefined: true, central, size, slopes: box.map((_, i) => hullAt(i)), ...corners };
  }
}

/** MAX or MIN of some ranges. Nothing if one is missing. */
export function joined(operation: Operation, ranges: readonly (Interval | undefined)[]): Interval | undefined {
  const whole = ranges[0]?.clone();
  for (const range of ranges) {
    if (!whole || !range) return undefined;
    operation.range(whole, whole, range, range);
  }
  return whole;
}
