import { dot, factorise, squareOf, substitute, type Symmetric } from './cholesky';

const EXACT = 1e-15;
const SOLVED = 1e-10;
const DIFFERENCE = 1e-7;
const MOST_STEPS = 80;
const DAMPING = { least: 1e-14, first: 1e-4, most: 1e8 };

interface Bounded {
  readonly lo: number;
  readonly hi: number;
  readonly start: number;
}

/**
 * Levenberg–Marquardt within the unknowns' limits. Where there is no root it ends at the nearest miss, which tells how
 * far an assembly is from closing. Successive calls are about nearby parts, so it keeps its slopes while they serve.
 */
export class RootFinder {
  /** What each equation's residual is measured against. They are set by the first slopes. */
  scales?: readonly number[];
  private columns: Float64Array[] = [];
  private factor?: Symmetric;

  constructor(
    private readonly unknowns: readonly Bounded[],
    private readonly residualsAt: (x: Float64Array) => number[],
  ) {}

  /** Moves `x`, at which it evaluates last. Returns zero at a root, and else the size of the miss, which may be infinite. */
  solve(x: Float64Array): number {
    if (!this.scales) this.linearise(x, DAMPING.least);
    let residuals = this.scaledAt(x);
    let [miss, damping, isFresh] = [sizeOf(residuals), DAMPING.least, false];
    for (let step = 0; step < MOST_STEPS && miss > EXACT && miss < Infinity && damping < DAMPING.most; step++) {
      const tried = this.stepFrom(x, residuals);
      const next = this.scaledAt(tried);
      const gain = miss / sizeOf(next);
      if (gain > 1) {
        x.set(tried);
        [residuals, miss] = [next, sizeOf(next)];
      }
      if (gain > 10) isFresh = false;
      else if (miss < SOLVED || (isFresh && gain > 1 && gain < 1 + 1e-7)) break;
      else {
        if (isFresh) damping = gain > 1 ? Math.max(damping / 10, DAMPING.least) : Math.max(10 * damping, DAMPING.first);
        this.linearise(x, damping);
        isFresh = true;
      }
    }
    this.residualsAt(x);
    return miss < SOLVED ? 0 : miss;
  }

  private scaledAt(x: Float64Array): number[] {
    return this.residualsAt(x).map((residual, k) => residual / (this.scales?.[k] ?? 1));
  }

  private stepFrom(x: Float64Array, residuals: readonly number[]): Float64Array {
    const moves = Float64Array.from(this.columns, (column) => dot(column, residuals));
    if (this.factor) substitute(this.factor, moves);
    return x.map((value, j) => Math.min(Math.max(value - moves[j], this.unknowns[j].lo), this.unknowns[j].hi));
  }

  private linearise(x: Float64Array, damping: number): void {
    const here = this.residualsAt(x);
    const sizes = this.unknowns.map(({ start, lo, hi }, j) => Math.abs(x[j]) + Math.abs(start) || Math.min(hi - lo, 1));
    const slopes = this.unknowns.map(({ hi }, j) => {
      const nudge = DIFFERENCE * sizes[j] * (x[j] + DIFFERENCE * sizes[j] > hi ? -1 : 1);
      return this.residualsAt(x.with(j, x[j] + nudge)).map((there, k) => (there - here[k]) / nudge || 0);
    });
    const scales = here.map((residual, k) =>
      slopes.reduce((sum, column, j) => sum + Math.abs(column[k]) * sizes[j], Math.abs(residual)),
    );
    if (!this.scales && !scales.every(Number.isFinite)) return;
    const fixed = (this.scales ??= scales.map((scale) => scale || 1));
    const residuals = here.map((residual, k) => residual / fixed[k]);
    this.columns = slopes.map((raw, j) => {
      const column = Float64Array.from(raw, (slope, k) => slope / fixed[k]);
      const push = dot(column, residuals);
      const isHeld = push > 0 ? x[j] <= this.unknowns[j].lo : x[j] >= this.unknowns[j].hi;
      return isHeld ? column.fill(0) : column;
    });
    const normal = squareOf(x.length);
    this.columns.forEach((column, i) => {
      for (let j = 0; j <= i; j++) normal[i][j] = dot(column, this.columns[j]);
      normal[i][i] += damping / sizes[i] ** 2;
    });
    this.factor = factorise(normal);
  }
}

function sizeOf(residuals: readonly number[]): number {
  const size = Math.sqrt(dot(residuals, residuals));
  return Number.isNaN(size) ? Infinity : size;
}
