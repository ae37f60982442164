import { Interval } from '../../interval/interval';
import { EXP } from '../operations/elementary';
import type { Work } from '../work';
import type { Circuit } from './circuit';
import type { Element } from './element';
import { Factors } from './linear/factors';
import { HUGE, scaled } from './linear/sparse';

const MOST_STEPS = 100;
const MOST_HALVINGS = 30;
const LONGEST_FALL = 4;
/** One more step is taken from here, which squares it. */
const CLOSE = 1e-9;

/** A solution in plain doubles, and the linear system that led to it. It only guides: what rests on it is checked. */
export interface OperatingPoint {
  readonly x: Float64Array;
  readonly slopes: Float64Array;
  readonly factors: Factors;
}

/** Where an element is taken to be a straight line. */
class Tangent {
  value = NaN;
  slopes: number[] = [];
  at: number[] = [];

  constructor(readonly element: Element) {}

  /** Stays where it is if the element has no value or no finite slope there. */
  moveTo(at: number[]): boolean {
    const ports: Interval[] = [];
    this.element.ports.forEach(({ port }, i) => (ports[port] = Interval.of(at[i])));
    const shape = at.every(Number.isFinite) ? this.element.over(ports) : undefined;
    if (!shape || ![shape.value, ...shape.slopes].every((each) => each.magnitude() < HUGE)) return false;
    this.value = shape.value.middle();
    // A flat tangent could cut the circuit in two.
    this.slopes = shape.slopes.map((slope, i) => slope.middle() || 1e-6 * (this.slopes.at(i) ?? 1));
    this.at = at;
    return true;
  }

  /** Moves towards a solution of the linear system. An exponential follows its output up, as in circuit simulators. */
  follow(x: Float64Array): void {
    const { ports, operation } = this.element;
    const steps = ports.map(({ unknown }, i) => x[unknown] - this.at[i]);
    if (operation === EXP)
      steps[0] = steps[0] > 0 ? Math.log1p(steps[0]) : -LONGEST_FALL * Math.log1p(-steps[0] / LONGEST_FALL);
    for (let halving = 0; halving < MOST_HALVINGS; halving++)
      if (this.moveTo(this.at.map((from, i) => from + steps[i] / 2 ** halving))) return;
  }

  /** How far the last linear solution is from the curve. */
  missAt(x: Float64Array, gain: number): number {
    const { ports, result } = this.element;
    const aside = ports.reduce((sum, { unknown }, i) => sum + Math.abs(this.slopes[i] * (x[unknown] - this.at[i])), 0);
    return Math.abs(x[result] - gain * this.value) + gain * aside;
  }
}

/** Newton's method, from a guess at the unknowns that the elements read. A linear circuit takes one step. */
export function* operatingPointOf(
  { wiring, elements }: Circuit,
  gains: Float64Array,
  guess: Float64Array,
): Work<OperatingPoint | undefined> {
  const tangents = elements.map((element) => new Tangent(element));
  if (!tangents.every((each) => each.moveTo(each.element.ports.map(({ unknown }) => guess[unknown])))) return undefined;
  for (let step = 0, isClose = elements.length === 0; step < MOST_STEPS; step++) {
    const slopes = gains.slice();
    const load = new Float64Array(wiring.size).fill(1, 0, 1);
    for (const { element, value, slopes: own, at } of tangents) {
      element.ports.forEach(({ port }, i) => (slopes[port] *= own[i]));
      load[element.row] = gains[element.firstPort] * own.reduce((rest, slope, i) => rest - slope * at[i], value);
    }
    const matrix = wiring.matrixAt(slopes);
    const factors = Factors.of(matrix, wiring.size);
    if (!factors) return undefined;
    const x = factors.solve(load.slice());
    const excess = factors.solve(matrix.addProduct(scaled(load, -1), x));
    for (let j = 0; j < x.length; j++) x[j] -= excess[j];
    if (!x.every((value) => Math.abs(value) < HUGE)) return undefined;
    if (isClose) return { x, slopes, factors };

    for (const tangent of tangents) tangent.follow(x);
    const floor = 1e-6 * Math.max(...elements.map(({ result }) => Math.abs(x[result])));
    isClose = tangents.every((tangent) => {
      const { result, firstPort } = tangent.element;
      return tangent.missAt(x, gains[firstPort]) <= CLOSE * (Math.abs(x[result]) + floor);
    });
    if (step % 8 === 7) yield;
  }
  return undefined;
}
