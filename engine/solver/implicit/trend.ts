/**
 * An input that is in several gains, such as a temperature, moves them together, and their effects often cancel. Its
 * first-order effect is therefore solved for with its signs, and only what is left of it is bounded by size.
 */
import type { Interval } from '../../interval/interval';
import type { Centre } from './centre';
import type { Circuit } from './circuit';
import { centreOf, isThin, type Box } from './inputs';
import type { Spread } from './linear/response';
import { products, roundUp, scaled } from './linear/sparse';
import { farthest, farthestFrom, times, vectorOf } from './vectors';

const MOST_SHARED = 16;

export interface Trend {
  /** How far the linear prediction moves each unknown and each port. */
  readonly spread: Spread;
  /** Bounds on what it leaves unexplained in each row, and in each output while the ports stay at the centre. */
  readonly residual: Float64Array;
  readonly drive: Float64Array;
}

/** How far each output can be from its central value while the ports stay where they are. */
export const driveOf = (gains: readonly Interval[], centre: Centre): Float64Array =>
  roundUp(vectorOf(gains, (gain, k) => farthest(gain, centre.gains[k]) * centre.shapes.values[k].magnitude()));

/** Nothing if no shared input varies in the box. */
export function trendOf(circuit: Circuit, box: Box, centre: Centre): Trend | undefined {
  const { wiring, gains } = circuit;
  const axes = gains.shared.filter((axis) => !isThin(box[axis])).slice(0, MOST_SHARED);
  if (axes.length === 0) return undefined;
  const middle = centreOf(circuit.inputs, box);
  const unshared = gains.over(middle.map((side, axis) => (axes.includes(axis) ? side : box[axis])));
  if (!unshared) return undefined;

  const { factors, slopes } = centre.point;
  const [n, m] = [wiring.size, slopes.length];
  const spread = { unknowns: new Float64Array(n), ports: new Float64Array(m) };
  const [residual, drive] = [centre.residual.slice(), driveOf(unshared, centre)];
  for (const axis of axes) {
    const step = farthest(box[axis], middle[axis]);
    const rates = gains.along(axis, box).map((rate, k) => times(rate, centre.shapes.values[k]));
    const usual = vectorOf(rates, (rate) => rate.middle());
    const x = factors.solve(scaled(wiring.weights.addProduct(new Float64Array(n), usual), -1));
    const blur = new Float64Array(m);
    const ports = wiring.forms.addProduct(new Float64Array(m), x, blur);
    const error = wiring.blur.addSizes(new Float64Array(n), x);
    const left = wiring.constants.addProduct(new Float64Array(n), x, error);
    for (const outputs of [usual, products(ports, slopes)]) wiring.weights.addProduct(left, outputs, error);
    for (let i = 0; i < n; i++) {
      spread.unknowns[i] += step * Math.abs(x[i]);
      residual[i] += step * (Math.abs(left[i]) + error[i]);
    }
    for (let k = 0; k < m; k++) {
      spread.ports[k] += step * (Math.abs(ports[k]) + blur[k]);
      drive[k] += step * (farthestFrom(usual[k], rates[k]) + Math.abs(slopes[k]) * blur[k]);
    }
  }
  for (const sizes of [spread.unknowns, spread.ports, residual, drive]) roundUp(sizes);
  return { spread, residual, drive };
}
