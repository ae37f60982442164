/**
 * Draws correlated inputs together. Each keeps its own distribution: correlated normal scores go through its curve, and
 * their correlations are set so that those of the values come out as stated.
 */
import type { Cell } from '../../workbook/graph/cell';
import type { Model } from '../../workbook/model';
import { choleskyOf, type Correlated } from '../../workbook/variation/correlation';
import { inputAt } from '../../workbook/variation/variation';
import { hermiteSeriesOf, type Curve } from './curves';
import { gainsOf } from './made-inputs';
import type { Random } from './random';
import { spreadOf } from './spread';
import type { StatsOptions } from './types';

const HALVINGS = 40;
/** Keys of random streams, apart from those of a cell's terms. */
const [SCORES, RESIDUALS] = [-1, -2];

/** One independent term of an input. */
interface Strand {
  readonly node: number;
  readonly curve: Curve;
  /** How its own score is correlated with the whole input's. The squares add up to 1. */
  readonly weight: number;
}

interface Member {
  readonly cell: Cell;
  readonly means: ReadonlyMap<number, number>;
  readonly strands: readonly Strand[];
  /** Of the input's value, in units of its σ. */
  readonly series: readonly number[];
}

function memberOf(model: Model, cell: Cell, options: StatsOptions): Member {
  const { graph } = model.network;
  const nodes = cell.notes?.variations?.map(({ node }) => node) ?? [cell.output];
  const gains = gainsOf(graph, cell, nodes, new Map());
  const means = new Map<number, number>();
  const terms = nodes.flatMap((node, i) => {
    const [leaf, input] = [graph.leaves[node], inputAt(cell, node)];
    const spread = leaf?.role === 'input' && input && spreadOf(leaf, input, options);
    if (!spread) return [];
    means.set(node, spread.mean);
    return spread.terms.map(({ sigma, curve }) => ({ node, curve, sigma, gain: gains?.[i] ?? 1 }));
  });
  const whole = Math.hypot(...terms.map(({ gain, sigma }) => gain * sigma)) || 1;
  const strands = terms.map(({ node, curve, gain, sigma }) => ({ node, curve, weight: (gain * sigma) / whole }));
  const series: number[] = [];
  strands.forEach(({ curve, weight }, i) =>
    hermiteSeriesOf(curve).forEach(
      (a, k) => (series[k] = (series[k] ?? 0) + (terms[i].gain * a * weight ** (k + 1)) / whole),
    ),
  );
  return { cell, means, strands, series };
}

/** The correlation of two members' scores that gives their values `wanted`, or as near to it as their shapes allow. */
function scoreCorrelation(a: Member, b: Member, wanted: number): number {
  if (wanted === 0 || Math.abs(wanted) === 1) return wanted;
  let [lo, hi] = [-1, 1];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (lo + hi) / 2;
    if (a.series.reduceRight((sum, each, k) => (sum + each * (b.series[k] ?? 0)) * middle, 0) < wanted) lo = middle;
    else hi = middle;
  }
  return lo;
}

export class Cluster {
  private readonly members: readonly Member[];
  private readonly mixing: readonly (readonly number[])[];

  constructor(model: Model, { cells, coefficients }: Correlated, options: StatsOptions) {
    const members = (this.members = cells.map((cell) => memberOf(model, cell, options)));
    const ofScores = coefficients.map((row, i) => row.map((r, j) => scoreCorrelation(members[i], members[j], r)));
    // Adjusting may have taken the matrix a little past what can hold together. Each score must stay a unit normal.
    this.mixing = choleskyOf(ofScores).rows.map((row) => row.map((each) => each / Math.hypot(...row)));
  }

  /** Fills the columns that there are, by node. An input's samples are the same whichever others are wanted. */
  fill(columns: ReadonlyMap<number, Float64Array>, count: number, random: Random, seed: number, block: number): void {
    const normalsOf = ({ cell }: Member, ...key: number[]): Float64Array => {
      const out = new Float64Array(count);
      random.reset([seed, cell.sheet.index, cell.row, cell.col, block, ...key]);
      random.fillNormal(out, count, 0, 1);
      return out;
    };
    const independent = this.members.map((member) => normalsOf(member, SCORES));
    this.members.forEach((member, m) => {
      const { means, strands } = member;
      if (!strands.some(({ node }) => columns.has(node))) return;
      for (const [node, mean] of means) columns.get(node)?.fill(mean, 0, count);
      // Each term gets its share of the input's score, and what is left of a normal of its own, so the terms stay independent.
      const own = strands.map((_, s) => normalsOf(member, RESIDUALS, s));
      const scores = combined(independent, this.mixing[m], count);
      const along = combined(
        own,
        strands.map(({ weight }) => weight),
        count,
      );
      strands.forEach(({ node, curve, weight }, s) => {
        const column = columns.get(node);
        for (let i = 0; column && i < count; i++) column[i] += curve(own[s][i] + weight * (scores[i] - along[i]));
      });
    });
  }
}

function combined(columns: readonly Float64Array[], weights: readonly number[], count: number): Float64Array {
  const sum = new Float64Array(count);
  weights.forEach((weight, k) => {
    for (let i = 0; weight !== 0 && i < count; i++) sum[i] += weight * columns[k][i];
  });
  return sum;
}
