import { Scalar } from '../../solver/scalar';
import { findSolution, NO_HINTS } from '../../solver/search/questions';
import { assignmentOf } from '../../solver/search/solution';
import { Study } from '../../solver/symbolic/study';
import { limited, type Work } from '../../solver/work';
import type { Model } from '../../workbook/model';
import type { Experiment } from './experiment';
import { Linearisation } from './linearisation';

const STEPS_TO_START = 20_000;

/** Moves an experiment's start to a solution, and returns whether the mean part has one. */
export function* findStart(model: Model, experiment: Experiment): Work<boolean> {
  const { inputs, unknowns, assumptions } = experiment;
  if (unknowns.length === 0 || (experiment.isLinear && solveLinear(experiment))) return true;
  const means = new Map(inputs.flatMap(({ node, spread }) => (spread ? [[node, spread.mean] as const] : [])));
  const atMeans = yield* solveAt(model, assumptions, means);
  // Other parts may have a solution where the mean one has none, and the yield is the share of them that pass.
  const found = atMeans ?? (yield* solveAt(model, assumptions, new Map()));
  for (const input of inputs) input.start = found?.get(input.node)?.nearest ?? input.start;
  for (const unknown of unknowns) unknown.start = found?.get(unknown.node)?.nearest ?? NaN;
  return atMeans !== undefined;
}

/** One step of Newton's method does it, where a search would set up a large network at great cost. */
function solveLinear(experiment: Experiment): boolean {
  const linearisation = new Linearisation(experiment);
  if (!linearisation.isDetermined) return false;
  for (const unknown of experiment.unknowns) unknown.start -= linearisation.newtonStepOf(unknown.slot);
  return experiment.unknowns.every(({ start, lo, hi }) => start >= lo && start <= hi);
}

/** With some inputs at given values, by node. The inequalities pick between branches; if they cannot hold, the equations alone must do. */
function* solveAt(
  model: Model,
  assumptions: readonly number[],
  values: ReadonlyMap<number, number>,
): Work<Map<number, Scalar> | undefined> {
  const study = studyAt(model, assumptions, values);
  for (const tests of [study.tests, study.tests.filter(({ sense }) => sense === '=')]) {
    const found = (yield* limited(findSolution(study, NO_HINTS, tests), STEPS_TO_START))?.result;
    if (typeof found === 'object') return assignmentOf(found);
  }
  return undefined;
}

export function studyAt(model: Model, assumptions: readonly number[], values: ReadonlyMap<number, number>): Study {
  return new Study(model.network.graph, assumptions, (node) => {
    const value = values.get(node);
    return value !== undefined && Number.isFinite(value) ? Scalar.ofDecimal(value) : undefined;
  });
}
