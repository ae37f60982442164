import type { Work } from '../../solver/work';
import type { CellEdit, CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { Deadline } from '../deadline';
import { entryAt, type Adjustable } from './adjustable';
import { causeOf, obstacleTo, type Obstacle } from './obstacle';

export const LARGEST_SCALE = 1024;
const SMALLEST_SCALE = 1e-6;
const CLOSE_ENOUGH = 1.002;
/** A scale that cannot be proved in this many steps counts as not passing, which errs on the safe side. */
const STEPS_PER_TRIAL = 40_000;
/** So that one scale that cannot be proved does not use up the time for those that can. */
const SHARE_PER_TRIAL = 0.5;

export interface Found {
  /** The largest scale that is proved, with its entries. */
  readonly best?: { readonly scale: number; readonly edits: readonly CellEdit[] };
  /** What stopped the nearest wider one. */
  readonly obstacle?: Obstacle;
}

const editsAt = (inputs: readonly Adjustable[], scale: number, isRounded = false): CellEdit[] =>
  inputs.map((input) => ({ ...input.cell, entry: entryAt(input, scale, isRounded) }));

/** Tries entries on an engine of its own. */
export class Trials {
  /** Whether the deadline has ended any proof or search. */
  isCutShort = false;

  constructor(
    private readonly engine: Engine,
    private readonly deadline: Deadline,
  ) {}

  /** Those of the checks that are proved with the tolerances as they are. */
  *passing(checks: readonly CellRef[]): Work<CellRef[]> {
    yield* this.prove(checks);
    return checks.filter((check) => !causeOf(this.engine.result(check)));
  }

  /** It leaves the inputs as they were. */
  *largestScale(inputs: readonly Adjustable[], checks: readonly CellRef[]): Work<Found> {
    const found = yield* this.search(inputs, checks);
    const rounded = found.best && editsAt(inputs, found.best.scale, true);
    const isRoundedProved = rounded && !this.isOutOfTime() && !(yield* this.attempt(rounded, checks));
    this.engine.edit(editsAt(inputs, 1));
    return found.best && isRoundedProved ? { ...found, best: { ...found.best, edits: rounded } } : found;
  }

  /** Doubling and then bisection. Wider tolerances only add parts, so what passes at one scale passes below it. */
  private *search(inputs: readonly Adjustable[], checks: readonly CellRef[]): Work<Found> {
    let [best, obstacle]: [Found['best'], Found['obstacle']] = [undefined, undefined];
    let [low, high, scale] = [0, Infinity, 1];
    while (high > low * CLOSE_ENOUGH && high > SMALLEST_SCALE && low < LARGEST_SCALE && !this.isOutOfTime()) {
      const edits = editsAt(inputs, scale);
      const met = yield* this.attempt(edits, checks);
      if (!met) best = { scale, edits };
      else obstacle = met.cause === 'conflict' ? (obstacle ?? met) : met;
      if (!met || met.cause === 'conflict') low = scale;
      else high = scale;
      // If the tolerances as they are do not pass, the nominal design says whether any can.
      if (scale === 1 && high === 1) scale = 0;
      else scale = high === Infinity ? 2 * low : Number((low / 2 + high / 2).toPrecision(4));
    }
    return { best, obstacle };
  }

  /** Nothing if all the checks pass with these entries, which it leaves in place. */
  *attempt(edits: readonly CellEdit[], checks: readonly CellRef[]): Work<Obstacle | undefined> {
    const { engine } = this;
    engine.edit(edits);
    const isLost = (check: CellRef): boolean =>
      ['error', 'fail', 'no solution'].includes(causeOf(engine.result(check)) ?? '');
    yield* this.prove(checks, () => checks.some(isLost));
    return obstacleTo(engine, checks);
  }

  *prove(cells: readonly CellRef[], isSettled = (): boolean => false): Work {
    const refinement = this.engine.refine({ only: cells });
    const until = this.deadline.share(SHARE_PER_TRIAL);
    for (let step = 0, nextLook = 8; step < STEPS_PER_TRIAL && !refinement.step(0); step++) {
      if (step === nextLook && isSettled()) return;
      if (step === nextLook) nextLook *= 2;
      if (until.isPast) {
        this.isCutShort = true;
        return;
      }
      yield;
    }
  }

  private isOutOfTime(): boolean {
    this.isCutShort ||= this.deadline.isPast;
    return this.deadline.isPast;
  }
}
