/**
 * Encloses a circuit's solution for every part in a box.
 *
 * Measured from an operating point, a solution obeys a linear system whose slopes are those of the elements between the
 * two. So the solutions whose ports lie in some region are bounded by a `Response`. If that bound is strictly inside the
 * region, the solution cannot leave it or vanish as the part moves through the box: each part has just one there.
 */
import { Interval } from '../../interval/interval';
import type { Work } from '../work';
import type { Circuit, Shapes } from './circuit';
import { centreOf, type Box } from './inputs';
import { Response, type Spread } from './linear/response';
import { roundUp, scaled, TINY } from './linear/sparse';
import { operatingPointOf, type OperatingPoint } from './operating-point';
import { around, farthest, farthestFrom, isInside, times, vectorOf, widened } from './vectors';

const MOST_ROUNDS = 8;
const MARGIN = 0.15;

/** The circuit at its operating point, for the part at the centre of a box. */
interface Centre {
  readonly point: OperatingPoint;
  readonly gains: readonly Interval[];
  readonly ports: readonly Interval[];
  readonly shapes: Shapes;
  readonly outputs: readonly Interval[];
  /** Bounds how far each row is from holding. */
  readonly residual: Float64Array;
}

export interface Enclosure {
  readonly centre: Centre;
  readonly response: Response;
  /** Each part has only one solution with its elements' ports in here. */
  readonly region: readonly Interval[];
  /** These hold for every part: the ports, what they put out before their gains, and their slopes with them. */
  readonly ports: readonly Interval[];
  readonly shapes: readonly Interval[];
  readonly slopes: readonly Interval[];
  /** How far each unknown and each port can be from the operating point. */
  readonly spread: Spread;
  /** How far each output can be from the tangent there: for any part, and for the central one. */
  readonly drift: Float64Array;
  readonly centralDrift: Float64Array;
}

export interface Leads {
  readonly guess: Float64Array;
  /** Used as far as it covers the slopes. A fresh one is tighter, and dearer. */
  readonly response?: Response;
  /** The region of a larger box. The solution must be the same as the one in there. */
  readonly home?: readonly Interval[];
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

export function* enclose(circuit: Circuit, box: Box, leads: Leads): Work<Enclosure | undefined> {
  const gains = circuit.gains.over(box);
  const centre = gains && (yield* centreAt(circuit, box, leads.guess));
  if (!centre) return undefined;
  const { point, residual } = centre;
  const drive = roundUp(
    vectorOf(gains, (gain, k) => farthest(gain, centre.gains[k]) * centre.shapes.values[k].magnitude()),
  );
  const isBent = (k: number): boolean => k >= circuit.links.length;
  const slopesOf = ({ slopes }: Shapes): Interval[] =>
    gains.map((gain, k) => (isBent(k) ? times(gain, slopes[k]) : gain));

  let { response } = leads;
  let region = centre.ports;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const assumed = circuit.shapesOver(region);
    if (!assumed) return undefined;
    if (!response?.covers(slopesOf(assumed))) response = yield* Response.over(circuit.wiring, slopesOf(assumed));
    const spread = response?.spread(residual, drive, false, point.x);
    if (!response || !spread) return undefined;
    const ports = centre.ports.map((port, k) => widened(port, spread.ports[k]));
    for (const element of circuit.elements) {
      const { result, row, firstPort } = element;
      element.narrow(ports, around(point.x[result], spread.unknowns[result]), residual[row], gains[firstPort]);
    }
    ports.forEach((port, k) => port.hull(centre.ports[k]));
    if (!ports.every((port, k) => !isBent(k) || isInside(port, region[k]))) {
      region = ports.map((port, k) => withMargin(port, centre.ports[k]).hull(region[k]));
      continue;
    }

    const shapes = circuit.shapesOver(ports);
    const central = circuit.isLinear ? spread : response.spread(residual, new Float64Array(gains.length), false);
    if (!shapes || !central) return undefined;
    const { home = region } = leads;
    if (
      !home.every(
        (side, k) => !isBent(k) || side === region[k] || isInside(widened(centre.ports[k], central.ports[k]), side),
      )
    )
      return undefined;
    const slopes = slopesOf(shapes);
    const reach = vectorOf(ports, (port, k) => Math.min(spread.ports[k], farthest(port, centre.ports[k])));
    const drift = vectorOf(slopes, (slope, k) => drive[k] + farthestFrom(point.slopes[k], slope) * reach[k]);
    const centralDrift = vectorOf(
      slopes,
      (slope, k) => farthestFrom(point.slopes[k], isBent(k) ? slope : centre.gains[k]) * central.ports[k],
    );
    return { centre, response, region, ports, shapes: shapes.values, slopes, spread, drift, centralDrift };
  }
  return undefined;
}

function withMargin(port: Interval, centre: Interval): Interval {
  const least = 1e-13 * port.magnitude() + TINY;
  return Interval.of(
    port.lo - MARGIN * (centre.hi - port.lo) - least,
    port.hi + MARGIN * (port.hi - centre.lo) + least,
  );
}
