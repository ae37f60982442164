import type { Interval } from '../../interval/interval';
import { Rational } from '../../interval/rational';
import { Scalar } from '../scalar';
import { middlesOf, type Box } from './box';
import type { Corridor } from './corridor';
import { eliminate } from './elimination';
import { Evaluation, intervals } from './evaluation';
import { encloseSolution } from './newton';
import type { Problem } from './problem';
import { hasFiniteSlopes, Jacobian } from './slopes';
import type { Solution } from './solution';

const NEWTON_STEPS = 16;
/** How far inside a limit, relative to the numbers involved, a point is put so that rounding cannot cast doubt on it. */
const MARGIN = 1e-13;
const SHORT_DECIMAL_DIGITS = 10;
/** Every whole number up to 12 divides it. */
const COMMON_DENOMINATOR = 27_720;

/** Turns a rough guess into a proved solution nearby, where it can. */
export class WitnessFinder {
  private readonly at: Evaluation;
  private readonly jacobian: Jacobian;
  private readonly point: Box;
  private readonly equations: readonly Corridor[];

  constructor(private readonly problem: Problem) {
    this.at = new Evaluation(problem.tape);
    this.jacobian = new Jacobian(this.at);
    this.point = intervals(problem.axes.length);
    this.equations = problem.constraints.filter(({ isEquation }) => isEquation);
  }

  near(guess: Float64Array): Solution | undefined {
    const x = guess.map((value, i) => (this.problem.axes[i].integer ? Math.round(value) : value));
    if (!this.moveTo(x)) return undefined;
    const direct = this.proved(this.point);
    // At a jump, only exact arithmetic tells which side the point is on.
    if (direct && !(this.problem.hasJumps && isWide(direct.value))) return direct;
    const exact = this.mightHold()
      ? this.provedExactly((i) => this.problem.axes[i].domain.memberNear(x[i]))
      : undefined;
    if (exact ?? direct) return exact ?? direct;
    // Where the solutions are all on their limits, there is no inside to move to.
    const onLimits = this.nearlyHolds() ? x.slice() : undefined;
    if (!this.restore(x)) return onLimits && this.provedAtRound(onLimits, shortDecimalNear);
    return (
      (this.equations.length > 0 ? this.provedNearby(x) : this.proved(this.point)) ??
      this.provedAtRound(x, shortDecimalNear) ??
      this.provedAtRound(x, simpleFractionNear)
    );
  }

  /** Clamps `x` to the domains and evaluates there. */
  private moveTo(x: Float64Array): boolean {
    if (!x.every(Number.isFinite)) return false;
    this.problem.axes.forEach(({ domain }, i) => {
      x[i] = Math.min(Math.max(x[i], domain.outer.lo), domain.outer.hi);
      domain.encloseMemberNear(this.point[i], x[i]);
    });
    this.at.forward(this.point);
    return true;
  }

  private mightHold(): boolean {
    const { values } = this.at;
    return (
      !values[this.problem.objective].isEmpty() &&
      !this.problem.constraints.some((each) => each.excludes(values[each.slot]))
    );
  }

  private nearlyHolds(): boolean {
    return this.problem.constraints.every(({ slot, outer }) => {
      const value = this.at.values[slot];
      const slack = 10 ** -SHORT_DECIMAL_DIGITS * (1 + value.magnitude());
      return value.hi + slack >= outer.lo && value.lo - slack <= outer.hi;
    });
  }

  /** The solution in the box last evaluated, if intervals alone show it to be one. */
  private proved(box: Box, equationsHold = false): Solution | undefined {
    const { problem, at } = this;
    const holds = (constraint: Corridor): boolean =>
      (equationsHold && constraint.isEquation) ||
      (at.doubtful[constraint.slot] === 0 && constraint.holds(at.values[constraint.slot]));
    if (at.doubtful[problem.objective] !== 0 || !problem.constraints.every(holds)) return undefined;
    return { problem, box: box.map((side) => side.clone()), value: at.values[problem.objective].clone() };
  }

  private provedExactly(memberOf: (axis: number) => Scalar): Solution | undefined {
    const { problem } = this;
    const point = problem.axes.map((_, i) => memberOf(i));
    const valueOf = (slot: number): Scalar => problem.tape.valueAt(slot, (i) => point[i]);
    if (!problem.constraints.every((constraint) => constraint.admits(valueOf(constraint.slot)))) return undefined;
    const { doubtful, range } = valueOf(problem.objective);
    return doubtful ? undefined : { problem, box: point.map((member) => member.range), value: range, exactly: point };
  }

  /** Solutions that Newton cannot prove, on a limit or of redundant equations, are often round numbers. */
  private provedAtRound(x: Float64Array, round: (x: number) => Scalar): Solution | undefined {
    const largest = x.reduce((size, value) => Math.max(size, Math.abs(value)), 1);
    return this.provedExactly((i) => {
      const { domain, integer } = this.problem.axes[i];
      const short = Math.abs(x[i]) < MARGIN * largest ? Scalar.ZERO : round(x[i]);
      return !integer && domain.admits(short) ? short : domain.memberNear(x[i]);
    });
  }

  /** How freely each axis can move: those on a limit are the last to be solved for, and integers never. */
  private roomAround(x: Float64Array): Float64Array {
    return x.map((value, i) => {
      const { domain, integer, variable } = this.problem.axes[i];
      const { lo, hi } = domain.outer;
      if (integer || domain.isEquation) return 0;
      const reach = Math.min(hi - lo, Math.max(1, Math.abs(value)));
      return (Math.min(value - lo, hi - value, reach) + 1e-6 * reach) * (variable.leaf.role === 'unknown' ? 100 : 1);
    });
  }

  /** Newton's method on the equations and on the inequalities that are broken. Leaves `at` evaluated at `x`. */
  private restore(x: Float64Array): boolean {
    const { values } = this.at;
    const sides = new Map<Corridor, number>(this.equations.map((equation) => [equation, 0]));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      for (const each of this.problem.constraints) {
        if (!each.isEquation && !each.holds(values[each.slot]))
          sides.set(each, each.clearsMin(values[each.slot]) ? -1 : 1);
      }
      const rows = this.jacobian.rowsOf([...sides.keys()]).filter(hasFiniteSlopes);
      if (rows.length === 0) return false;
      const matrix = rows.map(({ slopes }) => middlesOf(slopes));
      const noises = matrix.map((row, i) => {
        const value = values[rows[i].constraint.slot];
        return (
          value.width() +
          Number.EPSILON * row.reduce((sum, slope, j) => sum + Math.abs(slope * x[j]), value.magnitude()) +
          1e-300
        );
      });
      const residuals = rows.map(({ constraint }, i) => {
        const inward = sides.get(constraint) ?? 0;
        const target =
          (inward < 0 ? constraint.outer.hi : constraint.outer.lo) + (inward * noises[i] * MARGIN) / Number.EPSILON;
        return values[constraint.slot].middle() - target;
      });
      const isMet = ({ constraint }: { constraint: Corridor }, i: number): boolean =>
        constraint.isEquation ? Math.abs(residuals[i]) <= 4 * noises[i] : constraint.holds(values[constraint.slot]);
      if (rows.every(isMet)) return true;

      const { combination, pivots } = eliminate(matrix, this.roomAround(x));
      const before = x.slice();
      pivots.forEach((j, row) => {
        if (j >= 0) x[j] -= combination[row].reduce((sum, weight, i) => sum + weight * residuals[i], 0);
      });
      if (!this.moveTo(x)) return false;
      if (x.every((value, j) => value === before[j])) return false;
    }
    return false;
  }

  private provedNearby(x: Float64Array): Solution | undefined {
    const { at, jacobian, equations, problem } = this;
    const rows = jacobian.rowsOf(equations);
    if (rows.length < equations.length) return undefined;
    const elimination = eliminate(
      rows.map(({ slopes }) => middlesOf(slopes)),
      this.roomAround(x),
    );
    const box = encloseSolution(rows, elimination, this.point, at, (around) => {
      at.forward(around);
      return jacobian.rowsOf(equations);
    });
    if (!box || !elimination.pivots.every((j) => problem.axes[j].domain.holds(box[j]))) return undefined;
    at.forward(box);
    return this.proved(box, true);
  }
}

const shortDecimalNear = (x: number): Scalar => Scalar.ofDecimal(Number(x.toPrecision(SHORT_DECIMAL_DIGITS)));

function simpleFractionNear(x: number): Scalar {
  const whole = Math.round(x * COMMON_DENOMINATOR);
  return Number.isFinite(whole) ? Scalar.of(Rational.of(whole, COMMON_DENOMINATOR)) : Scalar.UNDEFINED;
}

function isWide(value: Interval): boolean {
  return value.width() > 1e-9 * value.magnitude();
}
