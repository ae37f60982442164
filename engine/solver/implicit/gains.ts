import { add, mul } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { Evaluation, intervals } from '../search/evaluation';
import { Tape } from '../search/tape';
import { mayStep } from '../symbolic/steps';
import { termsUnder, type Term } from '../symbolic/terms';
import type { Box } from './inputs';

const slope = new Interval();

/** Formulas of the inputs alone: the conductances, stiffnesses and sources of a system. */
export class Gains {
  /** The inputs that are in several formulas, those in most first. */
  readonly shared: readonly number[];
  readonly hasJumps: boolean;
  private readonly at: Evaluation;
  private readonly slots: readonly number[];
  private readonly pulls: Interval[];
  /** How many of the formulas each input is in. */
  private readonly users: Int32Array;

  constructor(inputs: readonly Term[], terms: readonly Term[]) {
    const tape = new Tape(inputs, terms);
    this.hasJumps = termsUnder(terms).some(mayStep);
    this.at = new Evaluation(tape);
    this.slots = terms.map((term) => tape.slotOf(term));
    this.pulls = intervals(tape.size);
    const users = (this.users = new Int32Array(inputs.length));
    for (const root of this.slots) for (const slot of tape.coneOf(root)) if (slot < inputs.length) users[slot]++;
    this.shared = [...users.keys()].filter((axis) => users[axis] > 1).sort((a, b) => users[b] - users[a]);
  }

  /** Nothing if one may be undefined. The box may have further sides. */
  over(box: Box): Interval[] | undefined {
    const { at, slots } = this;
    at.forward(box.slice(0, at.tape.variableCount));
    return slots.some((slot) => at.doubtful[slot] !== 0) ? undefined : slots.map((slot) => at.values[slot].clone());
  }

  /** Whether an input is in just one of the formulas, and that only rises or only falls along it. */
  isSimpleAlong(axis: number, box: Box): boolean {
    return this.users[axis] === 1 && this.along(axis, box).every(({ lo, hi }) => lo >= 0 || hi <= 0);
  }

  /** Encloses the slope of each formula along one input. */
  along(axis: number, box: Box): Interval[] {
    const { pulls: rates, at } = this;
    const { steps, firstStep, variableCount } = at.tape;
    at.forward(box.slice(0, variableCount));
    for (const rate of rates) rate.set(0, 0);
    rates[axis].set(1, 1);
    for (let slot = firstStep; slot < rates.length; slot++) {
      const { operation, a, b, c } = steps[slot - firstStep];
      for (let k = 0; k < operation.arity; k++) {
        const rate = rates[k === 0 ? a : k === 1 ? b : c];
        if (rate.lo !== 0 || rate.hi !== 0) this.addChained(rates[slot], slot, k, rate);
      }
    }
    return this.slots.map((slot) => rates[slot].clone());
  }

  /** Encloses the slopes of Σ weights × gains along each input, for weights anywhere in their intervals. */
  slopesOver(box: Box, weights: readonly Interval[]): Interval[] {
    const { pulls, at } = this;
    const { steps, firstStep, variableCount } = at.tape;
    at.forward(box.slice(0, variableCount));
    for (const pull of pulls) pull.set(0, 0);
    this.slots.forEach((slot, k) => add(pulls[slot], pulls[slot], weights[k]));
    for (let slot = pulls.length - 1; slot >= firstStep; slot--) {
      const { operation, a, b, c } = steps[slot - firstStep];
      for (let k = 0; k < operation.arity; k++) {
        const arg = k === 0 ? a : k === 1 ? b : c;
        if (arg < variableCount || arg >= firstStep) this.addChained(pulls[arg], slot, k, pulls[slot]);
      }
    }
    return pulls.slice(0, variableCount).map((pull) => pull.clone());
  }

  /** Adds a multiple of the slope of one step along its argument `k`. */
  private addChained(sum: Interval, slot: number, k: number, factor: Interval): void {
    const { values, doubtful, tape } = this.at;
    const { operation, a, b, c } = tape.steps[slot - tape.firstStep];
    operation.slope(slope, k, values[slot], values[a], values[b], values[c]);
    mul(slope, slope.isEmpty() || doubtful[slot] !== 0 ? slope.setEntire() : slope, factor);
    add(sum, sum, slope);
  }
}
