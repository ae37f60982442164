import { Interval } from '../../interval/interval';
import { middlesOf } from '../../solver/search/box';
import { eliminate, type Elimination } from '../../solver/search/elimination';
import { Evaluation, intervals } from '../../solver/search/evaluation';
import type { Correlations } from '../../workbook/variation/correlation';
import type { Experiment } from './experiment';
import { byCell, type Part } from './made-inputs';
import type { CellStats, Contributor } from './types';

/** Each part's covariance with the result. They add up to its variance, and one that offsets others is negative. */
function covariancesOf(parts: readonly Part[], correlations: Correlations): number[] {
  const effects = new Map(parts.map(({ cell, sensitivity, spread }) => [cell, sensitivity * spread.sigma]));
  return [...effects].map(([cell, effect]) => {
    const group = correlations.groupOf(cell);
    if (!group) return effect ** 2;
    const row = group.coefficients[group.cells.indexOf(cell)];
    return effect * group.cells.reduce((sum, other, j) => sum + row[j] * (effects.get(other) ?? 0), 0);
  });
}

/** An experiment to first order, at its start. The derivatives are exact but for rounding. */
export class Linearisation {
  /** Row i of it gives the Newton step of the unknown in slot `pivots[i]`. */
  readonly elimination: Elimination;
  /** Whether the equations fix every unknown. */
  readonly isDetermined: boolean;
  private readonly at: Evaluation;
  private readonly jacobian: Float64Array[];

  constructor(private readonly experiment: Experiment) {
    const { tape, inputs, unknowns, equations } = experiment;
    const point = intervals(tape.variableCount);
    const weights = new Float64Array(tape.variableCount);
    for (const { slot, start } of inputs) point[slot] = Interval.of(start);
    for (const { slot, start, integer } of unknowns) {
      point[slot] = Interval.of(start || 0);
      weights[slot] = integer || Number.isNaN(start) ? 0 : 1;
    }
    this.at = new Evaluation(tape);
    this.at.forward(point);
    this.jacobian = equations.map((slot) => this.gradientOf(slot) ?? new Float64Array(tape.variableCount));
    this.elimination = eliminate(this.jacobian, weights);
    this.isDetermined = unknowns.every(({ slot }) => this.elimination.pivots.includes(slot));
  }

  newtonStepOf(unknown: number): number {
    const { combination, pivots } = this.elimination;
    return combination[pivots.indexOf(unknown)].reduce(
      (sum, weight, k) => sum + weight * this.at.values[this.experiment.equations[k]].middle(),
      0,
    );
  }

  /** The RSS figures of one slot; nothing where it has no derivative. */
  estimate(slot: number): Pick<CellStats, 'rss' | 'mrss' | 'contributors'> {
    const slopes = this.totalSlopesOf(slot);
    if (!slopes) return {};
    const sampled = this.experiment.inputs.flatMap(({ node, slot: input, cell, spread }) =>
      spread && slopes[input] !== 0 && spread.halfWidth > 0 ? { node, cell, spread, sensitivity: slopes[input] } : [],
    );
    const parts = byCell(this.experiment, sampled);
    const covariances = covariancesOf(parts, this.experiment.correlations);
    const variance = Math.max(
      0,
      covariances.reduce((sum, each) => sum + each, 0),
    );
    const worstCase = parts.reduce((sum, { sensitivity, spread }) => sum + Math.abs(sensitivity * spread.halfWidth), 0);
    const contributors = parts.map(({ cell, sensitivity, spread: { halfWidth, mean } }, i): Contributor => ({
      cell: cell.ref,
      sensitivity,
      varianceShare: variance > 0 ? covariances[i] / variance : 0,
      worstCaseShare: Math.abs(sensitivity * halfWidth) / worstCase,
      mean,
      halfWidth,
    }));
    const [mean, sigma] = [this.at.values[slot].middle(), Math.sqrt(variance)];
    const tolerance = 3 * sigma;
    // The formula widens RSS towards the worst case. With flat distributions 3σ may lie beyond that already.
    const shortfall = Math.max(0, worstCase - tolerance);
    const modified = parts.length > 1 ? tolerance + (0.5 * shortfall) / (Math.sqrt(parts.length) - 1) : tolerance;
    return {
      rss: { mean, sigma, lo: mean - tolerance, hi: mean + tolerance },
      mrss: { lo: mean - modified, hi: mean + modified },
      contributors: contributors.sort((a, b) => b.varianceShare - a.varianceShare),
    };
  }

  private gradientOf(slot: number): Float64Array | undefined {
    const slopes = intervals(this.experiment.tape.variableCount);
    return this.at.gradient(slopes, [slot], [1]) && slopes.every((slope) => slope.isBounded())
      ? middlesOf(slopes)
      : undefined;
  }

  /** With the unknowns following the inputs, by the implicit function theorem. */
  private totalSlopesOf(slot: number): Float64Array | undefined {
    const direct = this.gradientOf(slot);
    if (!direct) return undefined;
    const total = direct.slice();
    const sizes = direct.map(Math.abs);
    this.elimination.pivots.forEach((unknown, row) => {
      if (unknown < 0) return;
      this.elimination.combination[row].forEach((weight, equation) => {
        this.jacobian[equation].forEach((slope, j) => {
          total[j] -= direct[unknown] * weight * slope;
          sizes[j] += Math.abs(direct[unknown] * weight * slope);
        });
      });
    });
    return total.map((slope, j) => (Math.abs(slope) > 1e-12 * sizes[j] ? slope : 0));
  }
}
