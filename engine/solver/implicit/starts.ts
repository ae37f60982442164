import { Interval } from '../../interval/interval';
import { MAX } from '../operations/piecewise';
import type { Term } from '../symbolic/terms';
import type { Work } from '../work';
import type { Patch } from './cover';
import { Envelope, joined, piecesOf } from './envelope';
import type { Equations } from './equations';
import type { Assessment, Target } from './target';

/** A patch with a side for each of a target's inputs, and what is known of the target there. */
export interface Start extends Patch {
  readonly target: Target;
  readonly assessment: Assessment;
}

/** A term, and where the searches for its lower and upper ends begin. */
export interface Outset {
  readonly whole: Target;
  readonly ends: readonly (readonly Start[])[];
  readonly isDefined: boolean;
}

function* startsOf(target: Target, patches: readonly Patch[]): Work<Start[]> {
  const starts: Start[] = [];
  for (const { box: own, enclosure } of patches) {
    const box = target.inputs.map(({ term }, i) => own.at(i) ?? term.range);
    starts.push({ box, enclosure, target, assessment: target.assess(box, enclosure, new Interval()) });
    yield;
  }
  return starts;
}

const areDefined = (starts: readonly Start[]): boolean => starts.every(({ assessment }) => assessment.isDefined);

const rangeOver = (starts: readonly Start[]): Interval =>
  starts.reduce((hull, { assessment }) => hull.hull(assessment.range), new Interval().setEmpty());

/** The top of a MAX is the top of one of its pieces, so each is searched alone. The same goes for the bottom of a MIN. */
export function* outsetOf(equations: Equations, term: Term, patches: readonly Patch[]): Work<Outset> {
  const inputs = equations.inputsFor(term);
  const { operation } = term;
  const pieces: Start[][] = [];
  for (const piece of (equations.probeOf(term) ? undefined : piecesOf(equations.pool, term)) ?? [])
    pieces.push(yield* startsOf(equations.objectiveOf(piece, inputs), patches));
  const range = operation && pieces.every(areDefined) ? joined(operation, pieces.map(rangeOver)) : undefined;
  if (!operation || !range) {
    const whole = equations.objectiveOf(term, inputs);
    const starts = yield* startsOf(whole, patches);
    return { whole, ends: [starts, starts], isDefined: areDefined(starts) };
  }
  const leading = pieces.filter((starts) => rangeOver(starts).overlaps(range));
  const whole = new Envelope(
    operation,
    leading.map(([{ target }]) => target),
  );
  const ends = [yield* startsOf(whole, patches), leading.flat()];
  return { whole, ends: operation === MAX ? ends : ends.reverse(), isDefined: true };
}
