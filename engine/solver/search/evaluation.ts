import { add, mul, sub } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { ADD, SUBTRACT } from '../operations/arithmetic';
import { evaluate } from '../operations/operation';
import type { Tape } from './tape';

const slope = new Interval();
const previous = new Interval();

export function intervals(count: number): Interval[] {
  return Array.from({ length: count }, () => Interval.of(0));
}

/** The ranges of a tape's slots over one box of its variables, and what follows from them. Its intervals are made once. */
export class Evaluation {
  readonly values: Interval[];
  readonly doubtful: Uint8Array;
  private readonly pressed: Uint8Array;
  private adjoints: Interval[] = [];

  constructor(readonly tape: Tape) {
    this.values = intervals(tape.size);
    this.doubtful = new Uint8Array(tape.size);
    this.pressed = new Uint8Array(tape.size);
    tape.constants.forEach((constant, i) => {
      this.values[tape.variableCount + i].copy(constant.range);
      this.doubtful[tape.variableCount + i] = Number(constant.doubtful);
    });
  }

  /** `limits` gives, by slot, what constraints require. With them the ranges hold for solutions only, and have no slopes. */
  forward(box: readonly Interval[], limits?: readonly (Interval | undefined)[]): void {
    const { values, doubtful } = this;
    const { steps, firstStep } = this.tape;
    for (let i = 0; i < box.length; i++) values[i].copy(box[i]);
    for (let i = 0; i < steps.length; i++) {
      const { operation, a, b, c } = steps[i];
      const doubts = doubtful[a] | (doubtful[b] << 1) | (doubtful[c] << 2);
      doubtful[firstStep + i] = evaluate(operation, values[firstStep + i], values[a], values[b], values[c], doubts)
        ? 1
        : 0;
      const limit = limits?.[firstStep + i];
      if (limit) this.require(firstStep + i, limit);
    }
  }

  /** Demands, for the next `backward`, that a slot be defined and within `bounds`. */
  require(slot: number, bounds: Interval): void {
    const value = this.values[slot];
    if (this.doubtful[slot] === 0 && value.lo >= bounds.lo && value.hi <= bounds.hi) return;
    this.pressed[slot] = 1;
    if (!this.isConstant(slot)) value.intersect(bounds);
    else if (value.overlaps(bounds)) this.pressed[slot] = 0;
    if (value.isEmpty()) this.doubtful[slot] = 1;
  }

  /**
   * Carries the demands back to the variables (HC4) and narrows `box`. Returns false if nothing in it meets them.
   * It spoils the slots' ranges for anything else.
   */
  backward(box: readonly Interval[]): boolean {
    const { values, doubtful, pressed } = this;
    const { steps, firstStep, variableCount } = this.tape;
    let feasible = true;
    for (let i = steps.length - 1; i >= 0 && feasible; i--) {
      if (pressed[firstStep + i] === 0) continue;
      const { operation, a, b, c } = steps[i];
      const result = values[firstStep + i];
      feasible = !result.isEmpty();
      for (let k = 0; k < operation.arity && feasible; k++) {
        const slot = k === 0 ? a : k === 1 ? b : c;
        if (operation.lenient?.requires(k, result, values[a]) === false || this.isConstant(slot)) continue;
        const value = values[slot];
        previous.copy(value);
        operation.narrow(k, result, values[a], values[b], values[c]);
        feasible = !value.isEmpty();
        if (doubtful[slot] !== 0 || value.lo !== previous.lo || value.hi !== previous.hi) pressed[slot] = 1;
      }
    }
    for (let slot = variableCount; slot < firstStep; slot++) feasible &&= pressed[slot] === 0;
    for (let i = 0; i < variableCount; i++) feasible &&= !box[i].intersect(values[i]).isEmpty();
    pressed.fill(0);
    return feasible;
  }

  /**
   * Encloses the slopes of Σ weights[i] × slots[i] along each variable, in reverse mode. Returns false where the
   * mean-value theorem may fail because something is undefined in part of the box.
   */
  gradient(out: readonly Interval[], slots: readonly number[], weights: readonly number[]): boolean {
    const { values, tape } = this;
    const { steps, firstStep, variableCount } = tape;
    if (this.adjoints.length === 0) this.adjoints = intervals(tape.size);
    const { adjoints } = this;
    if (slots.some((slot) => this.doubtful[slot] !== 0)) return false;
    slots.forEach((slot, i) => add(adjoints[slot], adjoints[slot], slope.set(weights[i], weights[i])));
    let smooth = true;
    for (let slot = Math.max(...slots); slot >= firstStep; slot--) {
      const adjoint = adjoints[slot];
      if (adjoint.lo === 0 && adjoint.hi === 0) continue;
      if (this.doubtful[slot] !== 0) smooth = false;
      const { operation, a, b, c } = steps[slot - firstStep];
      if (operation === ADD || operation === SUBTRACT) {
        add(adjoints[a], adjoints[a], adjoint);
        (operation === ADD ? add : sub)(adjoints[b], adjoints[b], adjoint);
      } else {
        for (let k = 0; k < operation.arity && smooth; k++) {
          const arg = k === 0 ? a : k === 1 ? b : c;
          if (this.isConstant(arg)) continue;
          operation.slope(slope, k, values[slot], values[a], values[b], values[c]);
          mul(slope, slope.isEmpty() ? slope.setEntire() : slope, adjoint);
          add(adjoints[arg], adjoints[arg], slope);
        }
      }
      adjoint.set(0, 0);
    }
    for (let i = 0; i < variableCount; i++) out[i].copy(adjoints[i]);
    for (let slot = 0; slot < firstStep; slot++) adjoints[slot].set(0, 0);
    return smooth;
  }

  private isConstant(slot: number): boolean {
    return slot >= this.tape.variableCount && slot < this.tape.firstStep;
  }
}
