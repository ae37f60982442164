/**
 * Encloses a circuit's solution for every part in a box.
 *
 * Measured from an operating point, a solution obeys a linear system whose slopes are the elements' chords between the
 * two. So the solutions whose ports lie in some region are bounded by a `Response`. If that bound is strictly inside the
 * region, and all slopes there are regular, the solution cannot leave, fork or vanish as the part moves through the box.
 */
import { Interval } from '../../interval/interval';
import type { Work } from '../work';
import { centreAt, type Centre } from './centre';
import type { Circuit } from './circuit';
import type { Box } from './inputs';
import { Response, type Spread } from './linear/response';
import { roundUp, TINY } from './linear/sparse';
import { driveOf, trendOf, type Trend } from './trend';
import { around, farthest, farthestFrom, isInside, vectorOf, widened } from './vectors';

const MOST_ROUNDS = 12;
const MARGIN = 0.08;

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

/** What is known before any bound is sought. */
interface Setting {
  readonly circuit: Circuit;
  readonly centre: Centre;
  readonly gains: readonly Interval[];
  readonly drive: Float64Array;
  readonly trend?: Trend;
}

function* responseFor({ wiring }: Circuit, slopes: Interval[], known?: Response): Work<Response | undefined> {
  return known?.covers(slopes) ? known : yield* Response.over(wiring, slopes);
}

/** For slopes within these chords. */
function spreadOf({ centre, drive, trend }: Setting, response: Response, chords: Interval[]): Spread | undefined {
  const { point, residual } = centre;
  if (!trend) return response.spread(residual, drive, false, point.x);
  const left = vectorOf(
    chords,
    (chord, k) => trend.drive[k] + farthestFrom(point.slopes[k], chord) * trend.spread.ports[k],
  );
  const spread = response.spread(trend.residual, roundUp(left), false, point.x);
  if (!spread) return undefined;
  for (const field of ['unknowns', 'ports'] as const) {
    trend.spread[field].forEach((size, i) => (spread[field][i] += size));
    roundUp(spread[field]);
  }
  return spread;
}

function portsWithin({ circuit, centre, gains }: Setting, spread: Spread): Interval[] {
  const ports = centre.ports.map((port, k) => widened(port, spread.ports[k]));
  for (const element of circuit.elements) {
    const { result, row, firstPort } = element;
    const output = around(centre.point.x[result], spread.unknowns[result]);
    element.narrow(ports, output, centre.residual[row], gains[firstPort]);
  }
  return ports.map((port, k) => port.hull(centre.ports[k]));
}

function withMargin(port: Interval, centre: Interval): Interval {
  const least = 1e-13 * port.magnitude() + TINY;
  return Interval.of(
    port.lo - MARGIN * (centre.hi - port.lo) - least,
    port.hi + MARGIN * (port.hi - centre.lo) + least,
  );
}

type Bounds = Pick<Enclosure, 'response' | 'region' | 'ports' | 'spread'>;

/** Widens a region until it holds the bound that follows from it. A linear circuit's slopes are the same everywhere. */
function* boundsOf(setting: Setting, known?: Response): Work<Bounds | undefined> {
  const { circuit, centre, gains } = setting;
  let region = centre.ports;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const chords = circuit.chordsOver(gains, centre.ports, region);
    const response = chords && (yield* responseFor(circuit, chords, known));
    const spread = response && spreadOf(setting, response, chords);
    if (!spread) return undefined;
    const ports = portsWithin(setting, spread);
    if (circuit.isLinear) return { response, region, ports, spread };
    const wider = ports.map((port, k) => withMargin(port, centre.ports[k]));
    if (circuit.bentPorts.every((k) => isInside(ports[k], region[k]))) {
      region = region.map((side, k) => wider[k].intersect(side));
      const slopes = circuit.slopesOver(gains, region);
      const regular = slopes && (yield* responseFor(circuit, slopes, known));
      return regular && { response: regular, region, ports, spread };
    }
    region = region.map((side, k) => wider[k].hull(side));
  }
  return undefined;
}

export function* enclose(circuit: Circuit, box: Box, leads: Leads): Work<Enclosure | undefined> {
  const gains = circuit.gains.over(box);
  const centre = gains && (yield* centreAt(circuit, box, leads.guess));
  if (!centre) return undefined;
  const drive = driveOf(gains, centre);
  const bounds = yield* boundsOf(
    { circuit, centre, gains, drive, trend: trendOf(circuit, box, centre) },
    leads.response,
  );
  if (!bounds) return undefined;

  const { response, ports, spread } = bounds;
  const [shapes, slopes] = [circuit.shapesOver(ports)?.values, circuit.slopesOver(gains, ports)];
  const central = circuit.isLinear ? spread : response.spread(centre.residual, new Float64Array(gains.length), false);
  if (!shapes || !slopes || !central) return undefined;
  const { home } = leads;
  if (home && !circuit.bentPorts.every((k) => isInside(widened(centre.ports[k], central.ports[k]), home[k])))
    return undefined;
  const bend = (slope: Interval, k: number): number => farthestFrom(centre.point.slopes[k], slope);
  const drift = vectorOf(
    slopes,
    (slope, k) => drive[k] + bend(slope, k) * Math.min(spread.ports[k], farthest(ports[k], centre.ports[k])),
  );
  const centralDrift = vectorOf(
    slopes,
    (slope, k) => bend(k < circuit.links.length ? centre.gains[k] : slope, k) * central.ports[k],
  );
  return { ...bounds, centre, shapes, slopes, drift, centralDrift };
}
