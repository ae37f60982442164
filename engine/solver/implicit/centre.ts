import type { Interval } from '../../interval/interval';
import type { Work } from '../work';
import type { Circuit, Shapes } from './circuit';
import { centreOf, type Box } from './inputs';
import { roundUp, scaled, TINY } from './linear/sparse';
import { operatingPointOf, type OperatingPoint } from './operating-point';
import { around, farthestFrom, times, vectorOf } from './vectors';

/** The circuit at its operating point, for the part at the centre of a box. */
export interface Centre {
  readonly point: OperatingPoint;
  readonly gains: readonly Interval[];
  readonly ports: readonly Interval[];
  readonly shapes: Shapes;
  readonly outputs: readonly Interval[];
  /** Bounds how far each row is from holding. */
  readonly residual: Float64Array;
}

export function* centreAt(circuit: Circuit, box: Box, guess: Float64Array): Work<Centre | undefined> {
  const { wiring } = circuit;
  const gains = circuit.gains.over(centreOf(circuit.inputs, box));
  const point =
    gains &&
    (yield* operatingPointOf(
      circuit,
      vectorOf(gains, (gain) => gain.middle()),
      guess,
    ));
  if (!point) return undefined;
  const errors = new Float64Array(gains.length);
  const values = wiring.forms.addProduct(new Float64Array(gains.length), point.x, errors);
  const ports = gains.map((_, k) => around(values[k], errors[k] + TINY));
  const shapes = circuit.shapesOver(ports);
  if (!shapes) return undefined;
  const outputs = shapes.values.map((shape, k) => times(shape, gains[k]));
  const middles = vectorOf(outputs, (output) => output.middle());

  // The blur counts twice, since it may differ between the central part and another.
  const residual = scaled(wiring.blur.addSizes(new Float64Array(wiring.size), point.x), 2);
  const left = wiring.constants.addProduct(new Float64Array(wiring.size).fill(-1, 0, 1), point.x, residual);
  wiring.weights.addProduct(left, middles, residual);
  wiring.weights.addSizes(
    residual,
    vectorOf(outputs, (output, k) => farthestFrom(middles[k], output)),
  );
  for (let i = 0; i < left.length; i++) residual[i] += Math.abs(left[i]);
  return { point, gains, ports, shapes, outputs, residual: roundUp(residual) };
}
