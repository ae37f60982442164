import type { Interval } from '../../interval/interval';
import type { Box } from './box';
import type { Corridor } from './corridor';
import { Evaluation, intervals } from './evaluation';
import type { Problem } from './problem';
import { Jacobian, type Row } from './slopes';

/** A problem's ranges and slopes over the box last taken. They hold within any part of that box too. */
export class Measure {
  readonly wide: Evaluation;
  /** The constraints that may fail somewhere in the box, and the slopes of those that have them. */
  open: readonly Corridor[] = [];
  rows: readonly Row[] = [];
  /** The objective's slopes, if `isSmooth`. */
  readonly slopes: Box;
  isSmooth = false;
  /** The point or box about which mean-value forms are expanded, and the values there. */
  readonly centre: Box;
  readonly atCentre: Evaluation;
  private readonly jacobian: Jacobian;

  constructor(readonly problem: Problem) {
    [this.slopes, this.centre] = [intervals(problem.axes.length), intervals(problem.axes.length)];
    [this.wide, this.atCentre] = [new Evaluation(problem.tape), new Evaluation(problem.tape)];
    this.jacobian = new Jacobian(this.wide);
  }

  get objective(): Interval {
    return this.wide.values[this.problem.objective];
  }

  takeRanges(box: Box): void {
    const { values, doubtful } = this.wide;
    this.wide.forward(box);
    this.open = this.problem.constraints.filter((each) => doubtful[each.slot] !== 0 || !each.holds(values[each.slot]));
  }

  takeSlopes(): void {
    this.rows = this.jacobian.rowsOf(this.open);
    this.isSmooth = this.wide.gradient(this.slopes, [this.problem.objective], [1]);
  }

  centreAt(point: Float64Array): void {
    for (let i = 0; i < point.length; i++) this.centre[i].set(point[i], point[i]);
    this.atCentre.forward(this.centre);
  }
}
