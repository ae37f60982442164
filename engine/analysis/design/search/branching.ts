/** Halves boxes of designs, depth first, until the refuter has ruled each out or it is handed on. */
import type { Work } from '../../../solver/work';
import { placeOf, type Knob, type Setting } from '../knobs';
import type { Box, Refuter } from './refuter';

const WORK_PER_STEP = 20_000;
const NARROWEST = 1e-7;
/** A knob that narrowing may solve for waits until it has this many times the values left of any other: alone, or as one of a pair. */
const PATIENCE = [16, 1000];
const MOST_GRADES = 20;
const MOST_UNTESTED = 8;

export class Branching {
  /** The half that lies towards this design is taken first. */
  guide: Setting;

  constructor(
    private readonly knobs: readonly Knob[],
    private readonly refuter: Refuter,
  ) {
    this.guide = knobs.map(({ start }) => start);
  }

  /** The design in the middle of a box. */
  middleOf(box: Box): Setting {
    return this.knobs.map((knob, i) => {
      const [lo, hi] = [box[2 * i], box[2 * i + 1]];
      return knob.values ? knob.values[(lo + hi) >>> 1] : knob.at((knob.shareAt(lo) + knob.shareAt(hi)) / 2);
    });
  }

  /** Hands on each choice of the discrete knobs that is not ruled out. */
  *overChoices(whole: Box, visit: (box: Box) => Work): Work {
    const { refuter } = this;
    const stack = [whole];
    for (let box = stack.pop(), paused = refuter.work; box; box = stack.pop()) {
      if (refuter.work++ - paused > WORK_PER_STEP) {
        paused = refuter.work;
        yield;
      }
      if (!this.isTriedOneByOne(box) && !refuter.narrowInHaste(box)) continue;
      const i = this.discreteToHalve(box);
      if (i >= 0) this.halve(box, i, stack);
      else if (refuter.narrow(box)) yield* visit(box);
    }
  }

  /** Whether it can rule out the whole box before the refuter's work reaches `until`. `visit` sees each box that is left. */
  *rulesOut(whole: Box, until: number, visit?: (box: Box) => Work): Work<boolean> {
    const { refuter } = this;
    const stack = [whole.slice()];
    for (let box = stack.pop(), paused = refuter.work; box; box = stack.pop()) {
      if (refuter.work++ - paused > WORK_PER_STEP) {
        paused = refuter.work;
        yield;
      }
      if (!refuter.narrow(box)) continue;
      if (visit) yield* visit(box);
      const discrete = this.discreteToHalve(box);
      const i = discrete < 0 ? this.continuousToHalve(box) : discrete;
      if (i < 0 || refuter.work > until) return false;
      this.halve(box, i, stack);
    }
    return true;
  }

  /** In a long series, a few choices that are left nearly always span some value of the knob that is solved for. */
  private isTriedOneByOne(box: Box): boolean {
    const { solvedFor } = this.refuter;
    if (solvedFor.length !== 1) return false;
    const [solved] = solvedFor;
    let choices = 1;
    for (let i = 0; i < this.knobs.length; i++)
      if (i !== solved && this.knobs[i].values) choices *= box[2 * i + 1] - box[2 * i] + 1;
    return choices > 1 && choices <= MOST_UNTESTED && (this.knobs[solved].values?.length ?? 0) > MOST_GRADES;
  }

  /** Grades come first: they are few, and settle much of the cost. */
  private discreteToHalve(box: Box): number {
    const { solvedFor } = this.refuter;
    let [chosen, most] = [-1, 0];
    for (let i = 0; i < this.knobs.length; i++) {
      const { values, role } = this.knobs[i];
      const others = values ? box[2 * i + 1] - box[2 * i] : 0;
      if (others > 0 && role === 'tolerance' && others < MOST_GRADES) return i;
      const merit = solvedFor.includes(i) ? others / PATIENCE[solvedFor.length - 1] : others;
      if (merit <= most) continue;
      chosen = i;
      most = merit;
    }
    return chosen;
  }

  private continuousToHalve(box: Box): number {
    const widths = this.knobs.map((knob, i) =>
      knob.values ? 0 : knob.shareAt(box[2 * i + 1]) - knob.shareAt(box[2 * i]),
    );
    const widest = Math.max(...widths);
    return widest > NARROWEST ? widths.indexOf(widest) : -1;
  }

  private halve(lower: Box, i: number, stack: Box[]): void {
    const [knob, upper] = [this.knobs[i], lower.slice()];
    const cut = knob.values ? (lower[2 * i] + lower[2 * i + 1]) >>> 1 : this.middleOf(lower)[i];
    lower[2 * i + 1] = cut;
    upper[2 * i] = knob.values ? cut + 1 : cut;
    const isGuideAbove = (knob.values ? placeOf(knob.values, this.guide[i]) : this.guide[i]) > cut;
    if (isGuideAbove) stack.push(lower, upper);
    else stack.push(upper, lower);
  }
}
