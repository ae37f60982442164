/** Finds, in plain doubles, what makes a circuit hard to enclose. It only guides. */
import { Interval } from '../../interval/interval';
import { EXP } from '../operations/elementary';
import type { Work } from '../work';
import { centreAt } from './centre';
import type { Circuit } from './circuit';
import type { Link } from './form/layout';
import { WIDE, type Box } from './inputs';
import type { OperatingPoint } from './operating-point';

/** How each port answers to the output of one. */
function echoOf({ wiring }: Circuit, { factors }: OperatingPoint, port: number): Float64Array {
  return wiring.forms.addProduct(new Float64Array(wiring.ports.length), factors.solve(wiring.weightsOf(port)));
}

/**
 * The links of wide tolerance that the rest of the circuit gives way to, as it does to an op-amp's gain. Turned round,
 * each is a small disturbance in place of a large one.
 */
export function linksToTurn(circuit: Circuit, point: OperatingPoint): Set<Link> {
  return new Set(
    circuit.links.filter(({ gain: { term } }, k) => {
      const { lo, hi } = term.range;
      return lo > 0 && hi > WIDE * lo && echoOf(circuit, point, k)[k] * point.slopes[k] > 0.5;
    }),
  );
}

/** For each input, the slope along it of the loop gains and the elements' slopes. Nothing if the centre has no solution. */
export function* strainsOver(circuit: Circuit, box: Box, guess: Float64Array): Work<Interval[] | undefined> {
  const gains = circuit.gains.over(box);
  const centre = gains && (yield* centreAt(circuit, box, guess));
  if (!centre) return undefined;
  const weights: Interval[] = [];
  for (const [k, gain] of gains.entries()) {
    const echo = echoOf(circuit, centre.point, k);
    const output = centre.shapes.values[k].magnitude();
    let strain = Math.abs(echo[k]) * centre.shapes.slopes[k].magnitude();
    for (const { ports, operation } of circuit.elements) {
      for (const { port } of ports) {
        const shift = Math.abs(echo[port]) * output;
        strain += shift / (operation === EXP ? 1 : centre.ports[port].magnitude() + shift * gain.width());
      }
    }
    weights.push(Interval.of(-strain, strain));
    if (k % 64 === 63) yield;
  }
  return circuit.gains.slopesOver(box, weights);
}
