import type { Work } from '../../work';
import type { Patch } from '../cover';
import type { Bounds, Equations } from '../equations';
import { isPassive } from './passivity';
import { Reach } from './reach';
import { sectorsOf } from './sectors';
import { hasSmallGain } from './small-gain';

/** Of lifted unknowns. The proofs cost the cube of this. */
const LARGEST = 400;

/**
 * Whether no part has a solution besides the one in its patch. The difference between the two would solve a linear system
 * with no load, whose slopes are chords of the elements. So it is enough that all such systems are regular.
 */
export function* isOnlySolution(equations: Equations, patches: readonly Patch[], bounds: Bounds): Work<boolean> {
  const { circuit } = equations;
  const [near, slopes] = (['ports', 'slopes'] as const).map((field) =>
    patches[0].enclosure[field].map((first, k) =>
      patches.reduce((hull, { enclosure }) => hull.hull(enclosure[field][k]), first.clone()),
    ),
  );
  if (equations.layout.size > LARGEST) return false;
  const reach = new Reach(equations, near, bounds);
  if (isPassive(equations, reach.ports())) return true;
  for (let round = 0; ; round++) {
    const sectors = sectorsOf(circuit, near, reach.ports());
    if (sectors && (yield* hasSmallGain(circuit.wiring, sectors, slopes))) return true;
    if (round === 2 || !(yield* reach.shave())) return false;
  }
}
