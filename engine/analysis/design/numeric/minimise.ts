/** Sequential quadratic programming in a trust region, with an exact penalty and slopes by differences. It finds a local best. */
import type { Work } from '../../../solver/work';
import { dot, squareOf } from './cholesky';
import { solveQuadraticProgram, type Row } from './quadratic-program';
import { slopesOf } from './slopes';

/** With more variables, BFGS learns too slowly. The Hessian is then its diagonal alone, which takes a longer difference. */
const MOST_COUPLED = 16;
const DIFFERENCE = { coupled: 1e-7, diagonal: 1e-5 };
const LEAST_CURVATURE = 1e-4;
const SETTLED = 1e-9;
const PENALTY = { first: 10, most: 1e5 };
const RADIUS = { first: 0.2, least: 1e-9 };

/** The greatest of the goals is made small, with every limit at most zero. One that is not finite counts as broken. */
export interface Values {
  readonly goals: readonly number[];
  readonly limits: readonly number[];
}

export interface Minimum {
  readonly x: readonly number[];
  /** For each limit, what a unit of it is worth in the goal. */
  readonly multipliers: readonly number[];
}

interface Step {
  readonly move: readonly number[];
  /** The merit that the linear model expects, and the part of the limits that it leaves broken. */
  readonly merit: number;
  readonly breach: number;
  readonly multipliers: readonly number[];
}

const greatest = (values: readonly number[], floor: number): number =>
  values.reduce((most, value) => (Number.isFinite(value) ? Math.max(most, value) : most), floor);

const differenceFor = (x: readonly number[]): number =>
  x.length > MOST_COUPLED ? DIFFERENCE.diagonal : DIFFERENCE.coupled;

/** The goals and then the limits as one list. */
class Descent {
  multipliers: readonly number[] = [];
  private readonly hessian: Float64Array[];
  private penalty = PENALTY.first;
  private radius = RADIUS.first;

  constructor(
    private readonly valuesAt: (x: readonly number[]) => number[],
    private readonly goalCount: number,
    public x: readonly number[],
    private values: readonly number[],
    private slopes: readonly (readonly number[])[],
  ) {
    this.hessian = squareOf(x.length).map((row, i) => row.fill(1, i, i + 1));
  }

  /** Returns false when there is no more to gain. */
  *advance(): Work<boolean> {
    const step = yield* this.steered();
    this.multipliers = step.multipliers;
    const merit = this.meritOf(this.values);
    const expected = merit - step.merit;
    if (!(expected > SETTLED)) return false;
    let tried = this.tried(step.move);
    if (merit - tried.merit < 0.1 * expected) {
      // Along a curved limit, a good step seems bad until it is bent back on to it.
      const bent = tried.values.map((value, k) => value - dot(this.slopes[k], step.move));
      tried = this.tried((yield* this.stepFor(bent, this.penalty)).move);
    }
    const [ratio, length] = [(merit - tried.merit) / expected, Math.max(...step.move.map(Math.abs))];
    if (ratio > 0.7) this.radius = Math.min(1, Math.max(this.radius, 2.5 * length));
    else if (!(ratio > 0.1)) this.radius = length / 4;
    if (ratio > 0) yield* this.moveTo(tried.x, tried.values);
    return this.radius > RADIUS.least;
  }

  /** The penalty rises while that brings the step nearer to keeping the limits. */
  private *steered(): Work<Step> {
    let step = yield* this.stepFor(this.values, this.penalty);
    while (step.breach > SETTLED && this.penalty < PENALTY.most) {
      const firmer = yield* this.stepFor(this.values, 100 * this.penalty);
      if (firmer.breach > 0.9 * step.breach) break;
      this.penalty *= 10;
      step = yield* this.stepFor(this.values, this.penalty);
    }
    return step;
  }

  /** Its variables are the move, the change of the goal, and the breach. */
  private *stepFor(values: readonly number[], penalty: number): Work<Step> {
    const { x, radius, slopes, goalCount } = this;
    const n = x.length;
    const bounds = x.map((at) => [Math.max(-radius, -at), Math.min(radius, 1 - at)]);
    const [goal, breach] = [greatest(values.slice(0, goalCount), -Infinity), greatest(values.slice(goalCount), 0)];
    const reach = slopes.map((row) => radius * row.reduce((sum, slope) => sum + Math.abs(slope), 0));
    const baseOf = (k: number): number => (k < goalCount ? values[k] - goal : values[k]);
    const lowestGoal = -greatest(reach.slice(0, goalCount), 0);
    const live = values.flatMap((value, k) =>
      Number.isFinite(value) && baseOf(k) + reach[k] >= (k < goalCount ? lowestGoal : 0) ? k : [],
    );
    const rows: Row[] = live.map((k) => {
      const at = slopes[k].flatMap((slope, i) => (slope === 0 ? [] : i));
      return {
        at: [...at, k < goalCount ? n : n + 1],
        weights: [...at.map((i) => slopes[k][i]), -1],
        limit: -baseOf(k),
      };
    });
    rows.push({ at: [n], weights: [-1], limit: 1 - lowestGoal }, { at: [n + 1], weights: [-1], limit: 0 });
    bounds.forEach(([lo, hi], i) =>
      rows.push({ at: [i], weights: [1], limit: hi }, { at: [i], weights: [-1], limit: -lo }),
    );
    const above = 1 + greatest(reach, 0);
    const start = Float64Array.from([...bounds.map(([lo, hi]) => (lo + hi) / 2), above, breach + above]);
    const cost = Float64Array.from([...x.map(() => 0), 1, penalty]);
    const solution = yield* solveQuadraticProgram(cost, this.hessian, rows, start);
    const move = Array.from(solution.x.subarray(0, n));
    const linear = values.map((value, k) => value + dot(slopes[k], move));
    const bend =
      dot(
        move,
        this.hessian.map((row) => dot(row, move)),
      ) / 2;
    const multipliers = values.map(() => 0);
    live.forEach((k, row) => (multipliers[k] = solution.multipliers[row]));
    return { move, merit: this.meritOf(linear) + bend, breach: greatest(linear.slice(goalCount), 0), multipliers };
  }

  private meritOf(values: readonly number[]): number {
    const goal = greatest(values.slice(0, this.goalCount), -Infinity);
    const broken = values.filter((value) => !Number.isFinite(value)).length;
    return (
      (Number.isFinite(goal) ? goal : 0) + this.penalty * (greatest(values.slice(this.goalCount), 0) + 10 * broken)
    );
  }

  private tried(move: readonly number[]): { x: number[]; values: number[]; merit: number } {
    const x = this.x.map((at, i) => Math.min(Math.max(at + move[i], 0), 1));
    const values = this.valuesAt(x);
    return { x, values, merit: this.meritOf(values) };
  }

  private *moveTo(x: readonly number[], values: readonly number[]): Work {
    const { first, second } = yield* slopesOf(this.valuesAt, x, values, differenceFor(x));
    const weighed = (of: (k: number) => number): number =>
      this.multipliers.reduce((sum, weight, k) => sum + weight * of(k), 0);
    if (x.length > MOST_COUPLED)
      this.hessian.forEach(
        (row, i) =>
          (row[i] = Math.max(
            weighed((k) => second[k][i]),
            LEAST_CURVATURE,
          )),
      );
    else
      this.learn(
        x.map((at, i) => at - this.x[i]),
        x.map((_, i) => weighed((k) => first[k][i] - this.slopes[k][i])),
      );
    [this.x, this.values, this.slopes] = [x, values, first];
  }

  /** Powell's damped BFGS update, which keeps the Hessian positive. */
  private learn(moved: readonly number[], turned: readonly number[]): void {
    const pushed = this.hessian.map((row) => dot(row, moved));
    const [expected, seen] = [dot(moved, pushed), dot(moved, turned)];
    const trust = seen >= 0.2 * expected ? 1 : (0.8 * expected) / (expected - seen);
    const blend = turned.map((each, i) => trust * each + (1 - trust) * pushed[i]);
    const curvature = dot(moved, blend);
    if (curvature > 0 && Math.hypot(...moved) > 10 * DIFFERENCE.coupled)
      this.hessian.forEach((row, i) =>
        row.forEach((_, j) => (row[j] += (blend[i] * blend[j]) / curvature - (pushed[i] * pushed[j]) / expected)),
      );
  }
}

/** Each variable runs from 0 to 1. The functions are scaled by their slopes at the start. */
export function* minimise(
  evaluate: (x: readonly number[]) => Values,
  start: readonly number[],
  steps: number,
): Work<Minimum> {
  const listed = ({ goals, limits }: Values): number[] => [...goals, ...limits];
  const atStart = evaluate(start);
  const [values, goalCount] = [listed(atStart), atStart.goals.length];
  const { first } = yield* slopesOf((x) => listed(evaluate(x)), start, values, differenceFor(start));
  const norms = first.map((row) => Math.hypot(...row));
  const ofGoals = greatest(norms.slice(0, goalCount), 0) || 1;
  const scales = norms.map((norm, k) => (k < goalCount ? ofGoals : Math.max(norm, 1e-3 * Math.abs(values[k])) || 1));
  const scaled = (list: readonly number[]): number[] => list.map((value, k) => value / scales[k]);
  const slopes = first.map((row, k) => row.map((slope) => slope / scales[k]));
  const descent = new Descent((x) => scaled(listed(evaluate(x))), goalCount, start, scaled(values), slopes);
  for (let step = 0; step < steps && start.length > 0 && (yield* descent.advance()); step++) yield;
  return {
    x: descent.x,
    multipliers: descent.multipliers.map((each, k) => (each * ofGoals) / scales[k]).slice(goalCount),
  };
}
