/**
 * The circle criterion. Measured from a slope inside its sector, a port's extra output u and its value v obey
 * |u| ≤ ρ·|v − σ·u|, even if the sector has no end. The wiring makes v = −T·u. So only u = 0 will do if ρ·(T + σ)
 * shortens every vector, on some scale for each port.
 */
import { Interval } from '../../../interval/interval';
import { subUp } from '../../../interval/rounding';
import type { Work } from '../../work';
import { adjointOf } from '../linear/adjoint';
import { Factors } from '../linear/factors';
import { Response } from '../linear/response';
import { roundUp } from '../linear/sparse';
import type { Wiring } from '../linear/wiring';
import { vectorOf } from '../vectors';
import { isContraction } from './contraction';

const MOST_PORTS = 200;
/** Covers the rounding in σ, in ρ and in the products with them. */
const SLACK = 1e-12;

function circleOf({ lo, hi }: Interval, slope: number): { shift: number; radius: number } {
  const least = 1e-9 * Math.abs(slope) + 1e-100;
  const [below, above] = [subUp(slope, lo), subUp(hi, slope)].map((gap) => 1 / Math.max(gap * (1 + SLACK), least));
  return { shift: (above - below) / 2, radius: 2 / (above + below) };
}

/** Whether the wiring is regular for all slopes in the sectors. `usual` are the slopes to measure from. */
export function* hasSmallGain(wiring: Wiring, sectors: readonly Interval[], usual: readonly Interval[]): Work<boolean> {
  const [n, m] = [wiring.size, sectors.length];
  if (m > MOST_PORTS) return false;
  const slopes = vectorOf(usual, (slope) => slope.middle());
  const factors = Factors.of(wiring.matrixAt(slopes), n);
  const response = yield* Response.over(
    wiring,
    Array.from(slopes, (slope) => Interval.of(slope)),
  );
  if (!factors || !response) return false;

  const [matrix, errors]: Float64Array[][] = [[], []];
  for (const [k, { form }] of wiring.ports.entries()) {
    const probe = { unknowns: new Float64Array(n), outputs: new Float64Array(m), blur: new Float64Array(n) };
    for (const [j, coefficient] of form) probe.unknowns[j] = coefficient;
    const { ports, rounding, residual } = adjointOf(wiring, factors, slopes, probe);
    const spread = response.spread(residual, roundUp(rounding.map((size, j) => size * Math.abs(slopes[j]))), true);
    const { shift, radius } = circleOf(sectors[k], slopes[k]);
    if (!spread || !Number.isFinite(radius)) return false;
    const row = ports.map((pull, j) => radius * ((j === k ? shift : 0) - pull));
    matrix.push(row);
    errors.push(
      row.map((entry, j) => 2 * radius * (spread.ports[j] + rounding[j]) + SLACK * (Math.abs(entry) + Number(j === k))),
    );
    if (k % 16 === 15) yield;
  }
  return yield* isContraction(matrix, errors);
}
