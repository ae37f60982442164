import type { Deadline } from '../deadline';
import { Batch } from './batch';
import { CONVERGED, DampedNewton } from './damped-newton';
import type { Experiment } from './experiment';
import type { Linearisation } from './linearisation';
import { Random } from './random';
import { SCREENED, SOLVED, UNSOLVED } from './tally';

/** Samples come in blocks of this many, each drawn from streams keyed by the seed, the input's place and the block. */
export const BLOCK = 1024;
const CHORD_STEPS = 30;
const EQUATION_HOLDS = 1e-9;

/** Draws samples of an experiment's inputs, and solves each for its unknowns. */
export class Sampler {
  readonly batch: Batch;
  /** What became of each sample of the block. */
  readonly fates = new Uint8Array(BLOCK);
  private readonly random = new Random();
  private readonly newton: DampedNewton;
  private readonly scales: Float64Array;
  private readonly columnsByNode: ReadonlyMap<number, Float64Array>;

  constructor(
    private readonly experiment: Experiment,
    private readonly linearisation: Linearisation,
    private readonly seed: number,
  ) {
    const { tape } = experiment;
    this.batch = new Batch(tape, BLOCK);
    this.columnsByNode = new Map(experiment.inputs.map(({ node, slot }) => [node, this.batch.columns[slot]]));
    this.scales = new Float64Array(tape.variableCount);
    this.newton = new DampedNewton(experiment, this.scales);
  }

  /** Returns how many samples, from the first, were done in time. */
  draw(block: number, wanted: number, deadline: Deadline): number {
    const { batch, experiment, random, fates } = this;
    for (const { node, slot, cell, spread } of experiment.inputs) {
      const term = cell.notes?.variations?.findIndex((variation) => variation.node === node) ?? 0;
      random.reset([this.seed, cell.sheet.index, cell.row, cell.col, block, ...(term > 0 ? [term] : [])]);
      if (spread) spread.fill(batch.columns[slot], wanted, random);
      else batch.columns[slot].fill(NaN);
    }
    for (const cluster of experiment.clusters) cluster.fill(this.columnsByNode, wanted, random, this.seed, block);
    fates.fill(SOLVED);
    const count = experiment.unknowns.length > 0 ? this.solve(wanted, deadline) : wanted;
    batch.evaluate(count);
    for (const test of experiment.tests) this.applyTest(test, count);
    return count;
  }

  /** Only a screen on inputs alone can judge a sample with no solution. */
  private applyTest({ slot, sense, isLaw }: Experiment['tests'][number], count: number): void {
    const { tape, degrees } = this.experiment;
    const { fates } = this;
    const { columns } = this.batch;
    const values = columns[slot];
    const step = slot >= tape.firstStep ? tape.steps[slot - tape.firstStep] : undefined;
    const isSolvedFor =
      sense === '=' && (this.linearisation.elimination.pivots[this.experiment.equations.indexOf(slot)] ?? -1) >= 0;
    const hasUnknown = degrees[slot] > 0;
    const fate = isLaw ? UNSOLVED : SCREENED;
    for (let i = 0; i < count && !isSolvedFor; i++) {
      if (fates[i] === SCREENED || (hasUnknown && fates[i] === UNSOLVED)) continue;
      const allowed = step ? EQUATION_HOLDS * (Math.abs(columns[step.a][i]) + Math.abs(columns[step.b][i])) : 0;
      const holds = sense === '=' ? Math.abs(values[i]) <= allowed : sense === '<' ? values[i] < 0 : values[i] <= 0;
      if (!holds) fates[i] = fate;
    }
  }

  /** Newton's method with the slopes at the mean, for the whole block at once; then sample by sample for what is left. */
  private solve(count: number, deadline: Deadline): number {
    const { batch, fates, scales } = this;
    const { unknowns, equations } = this.experiment;
    const { combination, pivots } = this.linearisation.elimination;
    const moves = new Float64Array(count);
    for (const { slot, start } of unknowns) batch.columns[slot].fill(start);
    for (let step = 0; step < CHORD_STEPS; step++) {
      if (deadline.isPast) return 0;
      batch.evaluate(count);
      fates.fill(SOLVED);
      pivots.forEach((slot, row) => {
        if (slot < 0) return;
        moves.fill(0);
        equations.forEach((equation, k) => {
          const [weight, residuals] = [combination[row][k], batch.columns[equation]];
          if (weight !== 0) for (let i = 0; i < count; i++) moves[i] += weight * residuals[i];
        });
        const values = batch.columns[slot];
        // An unknown near zero is judged by how far it spreads, not by its own size.
        if (step === 0) scales[slot] = moves.reduce((sum, move) => sum + (Math.abs(move) || 0), 0) / count;
        for (let i = 0; i < count; i++) {
          values[i] -= moves[i];
          if (!(Math.abs(moves[i]) <= CONVERGED * (Math.abs(values[i]) + scales[slot]))) fates[i] = UNSOLVED;
        }
      });
      if (!fates.includes(UNSOLVED)) break;
    }
    for (let i = 0; i < count; i++) {
      if (
        fates[i] === SOLVED &&
        unknowns.every(({ slot, lo, hi }) => batch.columns[slot][i] >= lo && batch.columns[slot][i] <= hi)
      )
        continue;
      if (deadline.isPast) return i;
      const solution = this.newton.solve((slot) => batch.columns[slot][i]);
      solution?.forEach((value, j) => (batch.columns[unknowns[j].slot][i] = value));
      fates[i] = solution ? SOLVED : UNSOLVED;
    }
    return count;
  }
}
