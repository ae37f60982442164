import { Interval } from '../../../interval/interval';
import { Evaluation } from '../../../solver/search/evaluation';
import { Tape } from '../../../solver/search/tape';
import type { Term } from '../../../solver/symbolic/terms';

const ZERO = Interval.of(0);
const PASSES_FOR_LAWS = 3;

/** A requirement at some parts. With laws or screens it is at one part, whose unknowns are its own. */
export interface Instance {
  readonly terms: readonly Term[];
  readonly laws: readonly Term[];
  readonly screens: readonly Term[];
  /** The variables that are no settings. */
  readonly own: readonly Term[];
}

/** An instance in interval arithmetic, over a box of designs. */
export class Enclosure {
  readonly size: number;
  private readonly evaluation: Evaluation;
  private readonly box: Interval[];
  private readonly own: readonly Term[];
  private readonly slots: readonly number[];
  private readonly laws: readonly number[];
  private readonly screens: readonly number[];
  private readonly limit = new Interval();

  /** It reads and narrows `ranges`, which are those of the `settings`. */
  constructor({ terms, laws, screens, own }: Instance, settings: readonly Term[], ranges: readonly Interval[]) {
    const tape = new Tape([...settings, ...own], [...terms, ...laws, ...screens]);
    [this.slots, this.laws, this.screens] = [terms, laws, screens].map((list) => list.map((term) => tape.slotOf(term)));
    this.evaluation = new Evaluation(tape);
    this.own = own;
    this.box = [...ranges, ...own.map(() => new Interval())];
    this.size = tape.size;
  }

  /** Of the terms, with the laws and screens left aside. */
  ranges(): Interval[] {
    const { values } = this.begin();
    return this.slots.map((slot) => values[slot]);
  }

  /** What the greatest of the terms is sure to reach. */
  floor(): number {
    const { values, doubtful } = this.begin();
    const isSure = this.laws.length === 0 && this.isLetThrough();
    return Math.max(...this.slots.map((slot) => (isSure && doubtful[slot] === 0 ? values[slot].lo : -Infinity)));
  }

  /** Keeps the designs in which the parts have a solution with each term at most `most`. Returns false if there are none. */
  narrow(most: number): boolean {
    const { box, laws, slots } = this;
    const evaluation = this.begin();
    if (!this.isLetThrough()) return true;
    let isSettled = laws.length === 0;
    for (const slot of slots) {
      const { lo, hi } = evaluation.values[slot];
      if (lo > most || lo > hi) return false;
      isSettled &&= hi <= most;
    }
    this.limit.set(-Infinity, most);
    for (let pass = 0; !isSettled && pass < (laws.length > 0 ? PASSES_FOR_LAWS : 1); pass++) {
      if (pass > 0) evaluation.forward(box);
      for (const slot of slots) evaluation.require(slot, this.limit);
      for (const law of laws) evaluation.require(law, ZERO);
      if (!evaluation.backward(box)) return false;
    }
    return true;
  }

  private begin(): Evaluation {
    const { box, own, evaluation } = this;
    for (let i = 0; i < own.length; i++) box[box.length - own.length + i].copy(own[i].range);
    evaluation.forward(box);
    return evaluation;
  }

  private isLetThrough(): boolean {
    const { values, doubtful } = this.evaluation;
    for (const slot of this.screens) if (doubtful[slot] !== 0 || !(values[slot].hi < 0)) return false;
    return true;
  }
}
