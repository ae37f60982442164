/** Smooth questions whose answers bound a hard one, and point to its witnesses. A new one is a function in `DETOURS`. */
import { div, neg } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { abs } from '../../interval/piecewise';
import { DIVIDE } from '../operations/arithmetic';
import { ABS } from '../operations/piecewise';
import type { Test } from '../symbolic/conditions';
import { simplify } from '../symbolic/simplify';
import type { System } from '../symbolic/system';
import type { Term } from '../symbolic/terms';
import { onTreads, smoothed, staircasesIn } from './staircases';
import type { Solution } from './solution';

export interface Detour {
  readonly system: System;
  readonly term: Term;
  /** Bounds the hard term, given the range of the smooth one. */
  boundFrom(range: Interval): Interval;
  /** Forms of the hard term to try near one of its witnesses, each with the tests under which it holds. */
  formsNear(witness: Solution): { term: Term; tests: Test[] }[];
}

function overStaircases(system: System, term: Term): Detour | undefined {
  const staircases = staircasesIn(term);
  if (staircases.length === 0) return undefined;
  return {
    ...smoothed(system, term, staircases),
    boundFrom: (range) => range,
    formsNear: (witness) =>
      [0, -1, 1].flatMap((shift) => onTreads(system.pool, term, staircases, witness, shift) ?? []),
  };
}

/** A quotient with a pole has a reciprocal with none, if its numerator keeps from zero. */
function roundPole(system: System, term: Term): Detour | undefined {
  if (!term.doubtful) return undefined;
  const [{ operation, args }] = simplify(system.pool, [term]);
  if (operation !== DIVIDE || args[0].range.contains(0) || args.some(({ doubtful }) => doubtful)) return undefined;
  const [top, bottom] = args;
  // A size has a kink at the pole, so it is taken afterwards.
  const isSize = bottom.operation === ABS;
  const boundFrom = (range: Interval): Interval => {
    const reciprocal = range.clone();
    if (isSize) abs(reciprocal, range);
    if (isSize && top.range.hi < 0) neg(reciprocal, reciprocal);
    div(reciprocal, Interval.of(1), reciprocal);
    return reciprocal;
  };
  const smooth = system.pool.apply(DIVIDE, isSize ? bottom.args[0] : bottom, top);
  return { system, term: smooth, boundFrom, formsNear: () => [{ term, tests: [] }] };
}

const DETOURS = [overStaircases, roundPole];

export function detourFor(system: System, term: Term): Detour | undefined {
  return DETOURS.reduce<Detour | undefined>((found, detour) => found ?? detour(system, term), undefined);
}
