import { SUBTRACT } from '../../solver/operations/arithmetic';
import { Scalar } from '../../solver/scalar';
import { findSolution, NO_HINTS } from '../../solver/search/questions';
import { assignmentOf } from '../../solver/search/solution';
import type { Test } from '../../solver/symbolic/conditions';
import type { Term } from '../../solver/symbolic/terms';
import { limited, type Work } from '../../solver/work';
import type { CellRef } from '../../workbook/data';
import type { Model } from '../../workbook/model';
import type { Experiment, Unknown } from './experiment';
import type { Sampler } from './sampler';
import { studyAt } from './start';
import { SOLVED } from './tally';

/** Roots that differ by less than this share of their size are one. */
const APART = 1e-4;
const MOST_UNKNOWNS = 8;
const STEPS_PER_SEARCH = 100;

/** One solved part: a value for each input and unknown, by slot. */
export type Point = Float64Array;

export interface SecondRoot {
  readonly cell: CellRef;
  readonly values: readonly [number, number];
}

/** The samples of a block in which the first unknown is lowest and highest. A second root may be within limits only there. */
export function outliersOf({ unknowns, tape }: Experiment, { batch, fates }: Sampler, count: number): Point[] {
  if (unknowns.length === 0) return [];
  const values = batch.columns[unknowns[0].slot];
  const solved = Array.from({ length: count }, (_, i) => i).filter((i) => fates[i] === SOLVED);
  solved.sort((a, b) => values[a] - values[b]);
  return [...solved.slice(0, 1), ...solved.slice(-1)].map((i) =>
    Float64Array.from(batch.columns.slice(0, tape.variableCount), (column) => column[i]),
  );
}

/**
 * Looks for a part that has two solutions, since Newton's method finds only one. It tries the mean part and the
 * outliers, so finding none proves nothing.
 */
export function* findSecondRoot(
  model: Model,
  experiment: Experiment,
  outliers: readonly Point[],
): Work<SecondRoot | undefined> {
  const { inputs, unknowns, tape } = experiment;
  if (experiment.isLinear) return undefined;
  const start = new Float64Array(tape.variableCount);
  for (const variable of [...inputs, ...unknowns]) start[variable.slot] = variable.start;
  const points = [start, ...outliers];
  const gapOf = ({ slot }: Unknown): number => APART * (Math.max(...points.map((point) => Math.abs(point[slot]))) || 1);

  for (const point of points) {
    const study = studyAt(model, experiment.assumptions, new Map(inputs.map(({ node, slot }) => [node, point[slot]])));
    const { pool } = study;
    const constant = (x: number): Term => pool.constant(Scalar.ofDecimal(x));
    for (const unknown of unknowns.slice(0, MOST_UNKNOWNS)) {
      const [term, first] = [study.termOf(unknown.node), point[unknown.slot]];
      const elsewhere: Test[] = [
        { term: pool.apply(SUBTRACT, term, constant(first - gapOf(unknown))), sense: '<=' },
        { term: pool.apply(SUBTRACT, constant(first + gapOf(unknown)), term), sense: '<=' },
      ];
      for (const test of elsewhere) {
        const found = yield* limited(findSolution(study, NO_HINTS, [...study.tests, test]), STEPS_PER_SEARCH);
        const second = typeof found?.result === 'object' && assignmentOf(found.result).get(unknown.node);
        if (second) return { cell: unknown.cell.ref, values: [first, second.nearest] };
      }
    }
  }
  return undefined;
}
