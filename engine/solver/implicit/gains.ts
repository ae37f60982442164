import { add, mul } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { Evaluation, intervals } from '../search/evaluation';
import { Tape } from '../search/tape';
import type { Term } from '../symbolic/terms';
import type { Box } from './inputs';

const slope = new Interval();

/** Formulas of the inputs alone: the conductances, stiffnesses and sources of a system. */
export class Gains {
  private readonly at: Evaluation;
  private readonly slots: readonly number[];
  private readonly pulls: Interval[];
  private readonly soleUsers = new Map<number, number>();

  constructor(inputs: readonly Term[], terms: readonly Term[]) {
    const tape = new Tape(inputs, terms);
    this.at = new Evaluation(tape);
    this.slots = terms.map((term) => tape.slotOf(term));
    this.pulls = intervals(tape.size);
  }

  /** Nothing if one may be undefined. The box may have further sides. */
  over(box: Box): Interval[] | undefined {
    const { at, slots } = this;
    at.forward(box.slice(0, at.tape.variableCount));
    return slots.some((slot) => at.doubtful[slot] !== 0) ? undefined : slots.map((slot) => at.values[slot].clone());
  }

  /** Whether an input is in just one of the formulas, and that only rises or only falls along it. */
  isSimpleAlong(axis: number, box: Box): boolean {
    const { slots, soleUsers } = this;
    let user = soleUsers.get(axis);
    if (user === undefined) {
      const users = slots.flatMap((slot, k) => (this.at.tape.coneOf(slot).includes(axis) ? k : []));
      soleUsers.set(axis, (user = users.length === 1 ? users[0] : -1));
    }
    if (user < 0) return false;
    const { lo, hi } = this.slopesOver(box, slots.map((_, k) => Interval.of(Number(k === user))))[axis];
    return lo >= 0 || hi <= 0;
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
        if (arg >= variableCount && arg < firstStep) continue;
        operation.slope(slope, k, at.values[slot], at.values[a], at.values[b], at.values[c]);
        mul(slope, slope.isEmpty() || at.doubtful[slot] !== 0 ? slope.setEntire() : slope, pulls[slot]);
        add(pulls[arg], pulls[arg], slope);
      }
    }
    return pulls.slice(0, variableCount).map((pull) => pull.clone());
  }
}
