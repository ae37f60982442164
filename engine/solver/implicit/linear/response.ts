import type { Interval } from '../../../interval/interval';
import type { Work } from '../../work';
import { farthestFrom } from '../vectors';
import { Factors } from './factors';
import { Influence, WORK_PER_STEP } from './influence';
import { HUGE, roundUp, scaled, type Sparse } from './sparse';
import type { Wiring } from './wiring';

/** A slope that is known this closely is a constant with some rounding, which is far cheaper than a loop. */
const THIN = 1e-14;
/** With more unknowns, finding the factors is a step of its own. */
const LARGE = 64;
const MOST_ATTEMPTS = 6;

/** Bounds on |x| and on |A·x|. */
export interface Spread {
  readonly unknowns: Float64Array;
  readonly ports: Float64Array;
}

/**
 * Bounds the solutions of (K + B·D·A)·x = r + B·u for all D within some slopes at once, after Neumaier and Pownuk,
 * "Linear systems with large uncertainties" (2007). With C the inverse at the middle and R the radii, the ports obey
 * |v| ≤ |A·C·r| + |A·C·B|·(|u| + R·|v|). Nothing is lost to a part's standing in several equations.
 */
export class Response {
  private readonly rowsToUnknowns: Influence;
  private readonly rowsToPorts: Influence;
  private readonly portsToUnknowns: Influence;
  private readonly portsToPorts: Influence;

  private constructor(
    private readonly wiring: Wiring,
    private readonly slopes: readonly Interval[],
    private readonly radii: Float64Array,
    private readonly factors: Factors,
    private readonly rounding: Sparse,
  ) {
    const [n, m] = [wiring.size, radii.length];
    this.rowsToUnknowns = new Influence(n, n);
    this.rowsToPorts = new Influence(n, m);
    this.portsToUnknowns = new Influence(m, n);
    this.portsToPorts = new Influence(m, m);
  }

  static *over(wiring: Wiring, slopes: readonly Interval[]): Work<Response | undefined> {
    if (!slopes.every((slope) => slope.isBounded())) return undefined;
    const middles = Float64Array.from(slopes, (slope) => slope.middle());
    const radii = middles.map((middle, k) => farthestFrom(middle, slopes[k]));
    const doubts = middles.map((middle) => wiring.rounding * Math.abs(middle));
    radii.forEach((radius, k) => {
      if (radius > THIN * Math.abs(middles[k])) return;
      doubts[k] += radius;
      radii[k] = 0;
    });
    const factors = Factors.of(wiring.matrixAt(middles), wiring.size);
    if (!factors) return undefined;
    if (wiring.size > LARGE) yield;
    const response = new Response(wiring, slopes, radii, factors, wiring.matrixAt(doubts, wiring.rounding));
    yield* response.measure();
    return (yield* response.portsToPorts.close(radii)) ? response : undefined;
  }

  covers(slopes: readonly Interval[]): boolean {
    return slopes.every(({ lo, hi }, k) => lo >= this.slopes[k].lo && hi <= this.slopes[k].hi);
  }

  /**
   * From bounds on |r| and |u|. Any answer proves that all the matrices are regular. `likely` guesses at the size of x.
   * Transposed, it bounds λ and Bᵀ·λ in (K + B·D·A)ᵀ·λ = r + Aᵀ·u.
   */
  spread(r: Float64Array, u: Float64Array, isTransposed: boolean, likely?: Float64Array): Spread | undefined {
    const { radii, rowsToUnknowns, rowsToPorts, portsToUnknowns, portsToPorts } = this;
    const [toPorts, toUnknowns] = isTransposed ? [portsToUnknowns, rowsToPorts] : [rowsToPorts, portsToUnknowns];
    const drive = new Float64Array(u.length);
    const driven = (ports: Float64Array): Float64Array => {
      for (let k = 0; k < u.length; k++) drive[k] = u[k] + radii[k] * ports[k];
      return roundUp(drive);
    };
    // Rounding acts as a further load on the rows, which grows with x. It is guessed, and the guess is then checked.
    let needed = this.withRounding(r, likely, isTransposed);
    for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
      const load = scaled(needed, 2 * attempt);
      const direct = roundUp(toPorts.add(new Float64Array(u.length), load, isTransposed));
      const ports = roundUp(portsToPorts.add(direct, driven(direct), isTransposed));
      const unknowns = rowsToUnknowns.add(new Float64Array(r.length), load, isTransposed);
      roundUp(toUnknowns.add(unknowns, driven(ports), isTransposed));
      needed = this.withRounding(r, unknowns, isTransposed);
      if (needed.every((size, i) => size < load[i] && unknowns[i] < HUGE)) return { unknowns, ports };
    }
    return undefined;
  }

  private withRounding(r: Float64Array, x: Float64Array | undefined, isTransposed: boolean): Float64Array {
    const load = r.slice();
    if (!x) return roundUp(load);
    for (const each of [this.rounding, this.wiring.blur]) (isTransposed ? each.transposed : each).addSizes(load, x);
    this.factors.addRounding(load, x, isTransposed);
    return roundUp(load);
  }

  private *measure(): Work {
    const { wiring, factors } = this;
    const [n, m] = [wiring.size, this.radii.length];
    const values = new Float64Array(m);
    const pause = Math.ceil(WORK_PER_STEP / (50 * (n + m)));
    for (let cause = 0; cause < n + m; cause++) {
      const isRow = cause < n;
      const x = factors.solve(isRow ? new Float64Array(n).fill(1, cause, cause + 1) : wiring.weightsOf(cause - n));
      const unknowns = isRow ? this.rowsToUnknowns.of(cause) : this.portsToUnknowns.of(cause - n);
      const ports = isRow ? this.rowsToPorts.of(cause) : this.portsToPorts.of(cause - n);
      wiring.forms.addProduct(values.fill(0), x, ports);
      for (let i = 0; i < n; i++) unknowns[i] = Math.abs(x[i]);
      for (let k = 0; k < m; k++) ports[k] += Math.abs(values[k]);
      roundUp(unknowns);
      roundUp(ports);
      if (cause % pause === pause - 1) yield;
    }
  }
}
