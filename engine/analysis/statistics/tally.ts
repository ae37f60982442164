const BINS = 60;

/** What can become of a sample: it has a solution, a screen rules it out, or the laws leave it none that was found. */
export const [SOLVED, SCREENED, UNSOLVED] = [0, 1, 2];

/** The running summary of one result's samples. Plain data, so that workers can each send theirs. */
export interface Tally {
  drawn: number;
  screened: number;
  unsolved: number;
  /** The samples in which the result has a value. */
  count: number;
  /** Of the values less `frame.centre`, which keeps the sums from cancelling. */
  sum: number;
  sumOfSquares: number;
  min: number;
  max: number;
  bins: number[];
  /** Samples that no screen rules out, and those among them that have no solution or fail the check. */
  tried: number;
  failed: number;
}

/** What all tallies of one result share. The bins cover centre ± reach. */
export interface Frame {
  readonly centre: number;
  readonly reach: number;
}

export function emptyTally(hasBins: boolean): Tally {
  return {
    drawn: 0,
    screened: 0,
    unsolved: 0,
    count: 0,
    sum: 0,
    sumOfSquares: 0,
    min: Infinity,
    max: -Infinity,
    bins: new Array<number>(hasBins ? BINS : 0).fill(0),
    tried: 0,
    failed: 0,
  };
}

export function addFates(tallies: readonly Tally[], fates: Uint8Array, count: number): void {
  const counts = [0, 0, 0];
  for (let i = 0; i < count; i++) counts[fates[i]]++;
  for (const tally of tallies) {
    tally.drawn += count;
    tally.screened += counts[SCREENED];
    tally.unsolved += counts[UNSOLVED];
  }
}

export function addValues(
  tally: Tally,
  { centre, reach }: Frame,
  values: Float64Array,
  fates: Uint8Array,
  count: number,
): void {
  let { sum, sumOfSquares, min, max } = tally;
  const { bins } = tally;
  const perUnit = bins.length / (2 * reach);
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const value = values[i];
    if (fates[i] !== SOLVED || !Number.isFinite(value)) continue;
    const offset = value - centre;
    kept++;
    sum += offset;
    sumOfSquares += offset * offset;
    if (value < min) min = value;
    if (value > max) max = value;
    if (bins.length > 0 && Math.abs(offset) < reach)
      bins[Math.min(bins.length - 1, ((offset + reach) * perUnit) | 0)]++;
  }
  Object.assign(tally, { count: tally.count + kept, sum, sumOfSquares, min, max });
}

/** With room for the samples that are still to come. */
export function frameAround(values: Float64Array | undefined, fates: Uint8Array, count: number): Frame {
  const seen = emptyTally(false);
  if (values) addValues(seen, { centre: 0, reach: 1 }, values, fates, count);
  const centre = seen.count > 0 ? seen.min / 2 + seen.max / 2 : 0;
  return { centre, reach: seen.max > seen.min ? 0.75 * (seen.max - seen.min) : Math.abs(centre) / 1000 || 1 };
}

/** A check that is undefined has not passed, and nor has a part that cannot be assembled. */
export function addVerdicts(tally: Tally, truths: Float64Array, fates: Uint8Array, count: number): void {
  for (let i = 0; i < count; i++) {
    if (fates[i] === SCREENED) continue;
    tally.tried++;
    if (fates[i] === UNSOLVED || truths[i] !== 1) tally.failed++;
  }
}

export function merged(a: Tally, b: Tally): Tally {
  return {
    drawn: a.drawn + b.drawn,
    screened: a.screened + b.screened,
    unsolved: a.unsolved + b.unsolved,
    count: a.count + b.count,
    sum: a.sum + b.sum,
    sumOfSquares: a.sumOfSquares + b.sumOfSquares,
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    bins: a.bins.map((count, i) => count + b.bins[i]),
    tried: a.tried + b.tried,
    failed: a.failed + b.failed,
  };
}
