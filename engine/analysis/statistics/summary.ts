import type { CellResult } from '../../workbook/results';
import { rateInterval } from './confidence';
import type { Frame, Tally } from './tally';
import type { CellStats } from './types';

/** The share of σ by which RSS may differ from the samples, beyond their own scatter, before it is said to mislead. */
const LINEAR_ENOUGH = 0.05;

function misleads({ rss, mc }: CellStats, count: number): boolean {
  if (!mc || count < 2 || mc.sigma <= 1e-12 * Math.abs(mc.mean)) return false;
  const allowed = (LINEAR_ENOUGH + 4 / Math.sqrt(count)) * mc.sigma;
  return !rss || Math.abs(rss.sigma - mc.sigma) > allowed || Math.abs(rss.mean - mc.mean) > 2 * allowed;
}

function capability(
  { mean, sigma }: { mean: number; sigma: number },
  { lo, hi }: NonNullable<CellResult['limits']>,
): Partial<CellStats> {
  const room = Math.min(mean - (lo ?? -Infinity), (hi ?? Infinity) - mean);
  if (sigma === 0) return {};
  return { cp: lo === undefined || hi === undefined ? undefined : (hi - lo) / (6 * sigma), cpk: room / (3 * sigma) };
}

function lossesOf({ drawn, screened, unsolved, count, tried }: Tally): (string | false)[] {
  const valueless = count > 0 || tried === 0 ? drawn - screened - unsolved - count : 0;
  const effect =
    tried > 0
      ? 'They count as failures in the yield, and the other figures leave them out.'
      : 'The figures leave them out.';
  return [
    unsolved > 0 && `${unsolved} of ${drawn} samples have no solution that was found. ${effect}`,
    valueless > 0 && `It has no value in ${valueless} of ${drawn} samples. ${effect}`,
    screened > 0 && `A screen rules out ${screened} of ${drawn} samples. The figures describe the others.`,
  ];
}

/** Completes a cell's first-order figures with those of its samples. */
export function summarise(
  linear: CellStats,
  tally: Tally,
  { centre, reach }: Frame,
  wanted: number,
  limits: CellResult['limits'],
): CellStats {
  const stats = { ...linear };
  const { count, sum, sumOfSquares, min, max, bins, tried, failed, drawn, screened } = tally;
  if (count > 0) {
    const sigma = count > 1 ? Math.sqrt(Math.max(0, sumOfSquares - (sum * sum) / count) / (count - 1)) : 0;
    stats.mc = { mean: centre + sum / count, sigma, min, max, samples: drawn, unsolved: drawn - count, screened };
    const binned = bins.reduce((total, each) => total + each, 0);
    if (bins.length > 0)
      stats.histogram = { from: centre - reach, to: centre + reach, counts: bins, outside: count - binned };
    if (limits) Object.assign(stats, capability(stats.mc, limits));
  }
  if (tried > 0) {
    const [least, most] = rateInterval(failed, tried);
    Object.assign(stats, {
      yield: 1 - failed / tried,
      ppm: (1e6 * failed) / tried,
      ppmInterval: [1e6 * least, 1e6 * most],
    });
  }
  const warnings = [
    linear.warning,
    drawn < wanted && `Time ran out after ${drawn} of ${wanted} samples.`,
    ...lossesOf(tally),
    misleads(stats, count) &&
      (stats.rss
        ? 'RSS misleads here: it does not match the samples. Go by Monte Carlo.'
        : 'There is no RSS figure: the result has no value or no derivative at the mean inputs.'),
  ];
  stats.warning = warnings.filter(Boolean).join(' ') || undefined;
  return stats;
}
