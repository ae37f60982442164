import { sub } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { addUp } from '../../interval/rounding';
import { middlesOf, mix } from '../search/box';
import { eliminate } from '../search/elimination';
import { Evaluation, intervals } from '../search/evaluation';
import { encloseSystem, NO_HINTS } from '../search/questions';
import { Tape } from '../search/tape';
import { variablesOf, type System } from '../symbolic/system';
import { limited, type Work } from '../work';
import { pointWhere } from './claim';

const STEPS = 500;

/** Whether every matrix within these slopes has an inverse: ‖I − C·J‖ < 1. */
function isRegular(jacobian: readonly (readonly Interval[])[]): boolean {
  const { combination, pivots } = eliminate(jacobian.map(middlesOf), new Float64Array(jacobian.length).fill(1));
  const entry = new Interval();
  return pivots.every((pivot, row) => {
    let sum = 0;
    for (let j = 0; j < jacobian.length; j++) {
      mix(entry, combination[row], (i) => jacobian[i][j]);
      sub(entry, entry, Interval.of(Number(j === pivot)));
      sum = addUp(sum, entry.magnitude());
    }
    return pivot >= 0 && sum < 1;
  });
}

/** Whether as many equations as variables are proved to have one solution, and that a simple one. */
export function* hasOneSimpleRoot(system: System): Work<boolean> {
  const hull = (yield* limited(encloseSystem(system, NO_HINTS), STEPS))?.result;
  if (!hull || typeof (yield* pointWhere(system, system.tests)) === 'string') return false;
  const terms = system.tests.map(({ term }) => term);
  const tape = new Tape(system.variables, terms);
  const at = new Evaluation(tape);
  // A little wider, so that a kink at the root shows both of its slopes.
  at.forward(
    variablesOf(system.variables).map(({ node }) => {
      const side = hull.get(node) ?? new Interval();
      const margin = 1e-12 * side.magnitude() + 1e-290;
      return Interval.of(side.lo - margin, side.hi + margin);
    }),
  );
  const jacobian = terms.map(() => intervals(terms.length));
  return terms.every((term, i) => at.gradient(jacobian[i], [tape.slotOf(term)], [1])) && isRegular(jacobian);
}
