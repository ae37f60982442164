import { Interval } from '../../interval/interval';
import { POWER } from '../operations/arithmetic';
import type { Term } from './terms';

function hasFiniteSlopes({ operation, args, range }: Term): boolean {
  const [a, b = a, c = a] = args;
  const slope = new Interval();
  return args.every((_, k) => {
    operation?.slope(slope, k, range, a.range, b.range, c.range);
    return slope.isBounded();
  });
}

/** A power has no steps, but for the one at 0⁰. */
const mayJump = ({ operation, args }: Term): boolean =>
  operation === POWER ? args.every(({ range }) => range.contains(0)) : operation?.jumps === true;

/** Whether a term may have a step of its own within the entered limits. That of an IF is its condition's. */
export const mayStep = (term: Term): boolean => mayJump(term) && !hasFiniteSlopes(term);
