/** What an enclosure says of probes: their values, and their slopes along the inputs by the implicit function theorem. */
import { add, scale } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import type { Circuit } from './circuit';
import type { Enclosure } from './enclosure';
import type { Box } from './inputs';
import { adjointOf, type Adjoint, type Probe } from './linear/adjoint';
import { roundUp, sizeOfProduct, TINY, UP } from './linear/sparse';
import { farthestFrom, times, vectorOf, widened } from './vectors';

export interface Reading {
  /** For every part of the box, and for the central one. */
  readonly range: Interval;
  readonly central: Interval;
  /** Of the numbers that it is the sum of. */
  readonly size: number;
  readonly adjoint: Adjoint;
}

const term = new Interval();

function addMultiple(sum: Interval, x: Interval, factor: number): void {
  if (factor === 0) return;
  scale(term, x, factor);
  add(sum, sum, term);
}

export function read({ wiring }: Circuit, enclosure: Enclosure, probe: Probe): Reading {
  const { centre, spread, drift, centralDrift } = enclosure;
  const { x, factors, slopes } = centre.point;
  const adjoint = adjointOf(wiring, factors, slopes, probe);
  const value = Interval.of(0);
  let size = sizeOfProduct(probe.unknowns, x);
  let error = sizeOfProduct(adjoint.rows, centre.residual) + sizeOfProduct(adjoint.residual, spread.unknowns);
  error += sizeOfProduct(probe.blur, x);
  for (let j = 0; j < x.length; j++) addMultiple(value, term.set(x[j], x[j]), probe.unknowns[j]);
  for (let k = 0; k < slopes.length; k++) {
    addMultiple(value, centre.outputs[k], probe.outputs[k]);
    error += adjoint.rounding[k] * (drift[k] + Math.abs(slopes[k]) * spread.ports[k]);
    if (probe.outputs[k] === 0) continue;
    for (const [j, a] of wiring.ports[k].form) size += Math.abs(probe.outputs[k] * slopes[k] * a * x[j]);
  }
  const within = (drifts: Float64Array): Interval => {
    const radius = (error + sizeOfProduct(adjoint.ports, drifts)) * UP + TINY;
    return radius < Infinity ? widened(value, radius) : new Interval();
  };
  return { range: within(drift), central: within(centralDrift), size, adjoint };
}

/** Encloses the slopes of Σ weights × probes along each of the circuit's inputs. */
export function slopesOf(
  circuit: Circuit,
  box: Box,
  enclosure: Enclosure,
  readings: readonly Reading[],
  weights: readonly Interval[],
): Interval[] | undefined {
  const { centre, response, slopes, shapes } = enclosure;
  const [residual, likely] = [0, 1].map(() => new Float64Array(circuit.wiring.size));
  const rounding = new Float64Array(slopes.length);
  const pulls = slopes.map(() => Interval.of(0));
  readings.forEach(({ adjoint }, p) => {
    const size = weights[p].magnitude();
    for (let j = 0; j < residual.length; j++) {
      residual[j] += size * adjoint.residual[j];
      likely[j] += size * Math.abs(adjoint.rows[j]);
    }
    for (let k = 0; k < pulls.length; k++) {
      rounding[k] += size * adjoint.rounding[k];
      addMultiple(pulls[k], weights[p], adjoint.ports[k]);
    }
  });
  roundUp(rounding);
  const drive = vectorOf(
    slopes,
    (slope, k) => farthestFrom(centre.point.slopes[k], slope) * pulls[k].magnitude() + slope.magnitude() * rounding[k],
  );
  const spread = response.spread(roundUp(residual), roundUp(drive), true, likely);
  if (!spread) return undefined;
  const alongGains = pulls.map((pull, k) => times(widened(pull, (spread.ports[k] + rounding[k]) * UP), shapes[k]));
  return circuit.gains.slopesOver(box, alongGains);
}
