/** The contractors that the searches use, in order. A new method of narrowing is a file beside this one, and a name here. */
import type { Measure } from '../measure';
import { inTurn, watched, whileMoving, type Contractor } from './contractor';
import { integers } from './integers';
import { lagrangian } from './lagrangian';
import { meanValue, mixedForm } from './mean-value';
import { monotonicity } from './monotonicity';
import { newtonStep } from './newton-step';
import { propagation } from './propagation';
import { ranges } from './ranges';
import { tails } from './tails';
import { ties } from './ties';

const MOST_ROUNDS = 12;

function bySlopes(measure: Measure): Contractor {
  const { problem } = measure;
  const bounded = inTurn(newtonStep(measure), lagrangian(measure), meanValue(measure), mixedForm(measure));
  const unbounded = tails(measure);
  const either: Contractor = (region) =>
    (problem.used.every((i) => region.box[i].isBounded()) ? bounded : unbounded)(region);
  return watched(problem.used, inTurn(either, integers(problem)));
}

function rounds(measure: Measure, ...extra: Contractor[]): Contractor {
  return whileMoving(
    MOST_ROUNDS,
    inTurn(propagation(measure), ranges(measure), ties(measure), ...extra, bySlopes(measure)),
  );
}

export const keepingEverySolution = (measure: Measure): Contractor => rounds(measure);

export const keepingTheLeast = (measure: Measure): Contractor => rounds(measure, monotonicity(measure));
