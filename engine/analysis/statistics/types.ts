import type { CellRef } from '../../workbook/data';
import type { Witness } from '../../workbook/results';

export interface StatsOptions {
  readonly samples: number;
  readonly seed: number;
  /** Parts outside their limits are scrapped, so no normal input lies there. */
  readonly truncate: boolean;
  /** Each normal part comes from a lot whose mean is this many σ off centre, as often to one side as to the other. */
  readonly meanShift: number;
}

export const DEFAULT_STATS_OPTIONS: StatsOptions = { samples: 100_000, seed: 1, truncate: false, meanShift: 0 };
export const MOST_SAMPLES = 100_000_000;

/** What one input does to a result, to first order at the inputs' means. */
export interface Contributor {
  readonly cell: CellRef;
  /** In the result's unit per unit of the input. */
  readonly sensitivity: number;
  /** Negative for an input that offsets those that it is correlated with. */
  readonly varianceShare: number;
  /** Of the linearised worst case. It misses what acts only away from the means, as a temperature coefficient does. */
  readonly worstCaseShare: number;
  readonly mean: number;
  readonly halfWidth: number;
}

export interface Histogram {
  readonly from: number;
  readonly to: number;
  /** Equal bins from `from` to `to`. Samples beyond are in `outside`. */
  readonly counts: readonly number[];
  readonly outside: number;
}

/** Estimates, never proofs. Of a check, they describe the value that it checks. */
export interface CellStats {
  readonly cell: CellRef;
  /** `lo` and `hi` are the mean ∓ 3σ. */
  rss?: { mean: number; sigma: number; lo: number; hi: number };
  mrss?: { lo: number; hi: number };
  /** The result is its inputs' weighted sum, plus a constant. */
  isLinear?: boolean;
  /** Largest share of the variance first. */
  contributors?: Contributor[];
  /** `unsolved` counts the samples in which it has no value, the `screened` ones among them. */
  mc?: { mean: number; sigma: number; min: number; max: number; samples: number; unsolved: number; screened: number };
  /** The conditions under it, at the values where they are held. */
  held?: Witness;
  histogram?: Histogram;
  cp?: number;
  cpk?: number;
  /** Of the samples that no screen rules out: the share that pass, the failures per million, and the 95% interval of those. */
  yield?: number;
  ppm?: number;
  ppmInterval?: [number, number];
  warning?: string;
}
