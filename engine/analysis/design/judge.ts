/** Writes a design into the workbook and asks the engine. Nothing else decides that a design passes. */
import { formatNumber } from '../../language/display';
import type { Work } from '../../solver/work';
import type { CellEdit, CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { Witness } from '../../workbook/results';
import type { Obstacle } from '../allocation/obstacle';
import type { Trials } from '../allocation/trials';
import type { Brief } from './brief';
import { conflictOn, errorsAfter } from './hindrances';
import type { Knobs } from './knobs';
import type { Requirement } from './model/problem';
import type { Point, Program } from './model/program';
import type { Scored } from './search/local';
import { goalFigureOf, marginScaleOf, standingsOf, type CheckStanding, type Figure } from './standings';

const NO_SUCH_PART: Obstacle = { cause: 'error', checks: 'a fit', detail: 'Its standard has no such size.' };

export interface Standings {
  readonly checks: readonly CheckStanding[];
  /** With no goal stated, the smallest margin. */
  readonly goal?: Figure;
}

export interface Judgement {
  readonly entries: readonly CellEdit[];
  /** Missing if it passes. */
  readonly obstacle?: Obstacle;
  /** Of one that passes. */
  readonly standings?: Standings;
  /** Of one that passes, the cells that it bears on and leaves as errors. */
  readonly errors?: readonly CellRef[];
  /** The worst goal that some part is known to reach, in the sense in which it is made small. */
  readonly reached: number;
  /** No part is proved to be any worse than that, to the workbook's precision. */
  readonly isTight: boolean;
  /** Where the engine has found parts that the search had missed. */
  readonly hintFor?: (requirement: Requirement) => Point | undefined;
}

export class Judge {
  private readonly weights: ReadonlyMap<CellRef, number>;
  private readonly areShares: boolean;

  /** With no goal, the margins of the `steered` checks count. Those are some of `checks`, as the same objects. */
  constructor(
    private readonly engine: Engine,
    private readonly trials: Trials,
    private readonly knobs: Knobs,
    private readonly checks: readonly CellRef[],
    private readonly goal: Brief['goal'],
    steered: readonly CellRef[],
  ) {
    const { weights, areShares } = marginScaleOf(engine, goal ? [] : steered);
    this.weights = new Map(weights.map((weight, i) => [steered[i], weight]));
    this.areShares = areShares;
  }

  /** That of a requirement in what is made small. */
  readonly weightOf = ({ role, cell }: Requirement): number | undefined =>
    role === 'goal' ? 1 : role === 'check' ? this.weights.get(cell) : undefined;

  /** Of the workbook as it is now. Its checks must have been proved. */
  *standings(): Work<Standings> {
    const { engine, goal } = this;
    if (goal) yield* this.trials.prove([goal.cell]);
    const checks = yield* standingsOf(engine, this.checks);
    return { checks, goal: goal ? goalFigureOf(engine, goal.cell, goal.sign) : this.smallestMargin(checks) };
  }

  *of({ setting, goal: hoped }: Scored): Work<Judgement> {
    const { engine, goal, checks } = this;
    const entries = this.knobs.editsAt(setting);
    const refused = { entries: entries ?? [], reached: Infinity, isTight: false };
    const obstacle = entries
      ? ((yield* this.trials.attempt(entries, checks)) ?? conflictOn(engine, entries))
      : NO_SUCH_PART;
    if (!entries) return { ...refused, obstacle };
    if (obstacle) {
      const witnessOf = (cell: CellRef): Witness | undefined =>
        engine.result(cell)?.witness ?? engine.result(cell)?.excluded;
      return { ...refused, obstacle, hintFor: this.hints(checks.map((cell) => [cell, witnessOf(cell)])) };
    }
    const standings = yield* this.standings();
    if (goal && !standings.goal)
      return {
        ...refused,
        obstacle: {
          cause: 'error',
          checks: engine.labelOf(goal.cell),
          detail: engine.result(goal.cell)?.message ?? '',
        },
      };
    const { value, slack } = standings.goal ?? { value: -hoped, slack: 0 };
    const worst = (goal?.sign ?? -1) * value;
    // The smallest margin may be that of a check for which the engine gives none.
    const reached = Math.max(worst - slack, Number.isNaN(hoped) ? -Infinity : goal ? Math.min(hoped, worst) : hoped);
    const isTight = slack < Infinity || worst - reached <= engine.precision * Math.abs(worst);
    const hintFor = reached > hoped ? this.hints(this.extremes(standings)) : undefined;
    const errors = errorsAfter(engine, entries);
    return { entries, standings, errors, reached: Number.isFinite(reached) ? reached : worst, isTight, hintFor };
  }

  private smallestMargin(standings: readonly CheckStanding[]): Figure | undefined {
    const scaled = standings.flatMap(({ cell, margin }) => {
      const weight = this.weights.get(cell);
      return margin && weight ? { value: weight * margin.value, slack: weight * margin.slack, text: margin.text } : [];
    });
    const least = scaled.toSorted((a, b) => a.value - b.value).at(0);
    return least && this.areShares ? { ...least, text: `${formatNumber(100 * least.value, 3)}%` } : least;
  }

  private extremes({ checks }: Standings): [CellRef, Witness | undefined][] {
    const { engine, goal } = this;
    if (goal) return [[goal.cell, engine.inspect(goal.cell)[goal.sign === 1 ? 'hi' : 'lo']?.witness]];
    return checks.map(({ cell }) => {
      const { lo = Infinity, hi = Infinity } = engine.result(cell)?.margins ?? {};
      return [cell, engine.inspect(cell)[lo < hi ? 'lo' : 'hi']?.witness];
    });
  }

  /** A varied input's place is read off its limits in this design, so that must be done before the next. */
  private hints(witnesses: readonly (readonly [CellRef, Witness | undefined])[]): Judgement['hintFor'] {
    const { engine } = this;
    const readings = new Map(
      witnesses.map(([cell, witness]) => [
        cell,
        witness?.map(
          ({ cell: input, value }) => [engine.keyOf(input), { value, limits: engine.result(input)?.entered }] as const,
        ),
      ]),
    );
    const pointOf = (
      { coordinates }: Program,
      values: ReadonlyMap<string, { value: number; limits?: number[] }>,
    ): Point =>
      Float64Array.from(coordinates, ({ cell, start, lo, hi, isShare }) => {
        const { value = NaN, limits: [from, to] = [] } = (cell && values.get(engine.keyOf(cell))) ?? {};
        const x = isShare ? (2 * value - from - to) / (to - from) : value;
        return Number.isNaN(x) ? start : Math.min(Math.max(x, lo), hi);
      });
    return ({ cell, program }) => {
      const values = readings.get(cell);
      return values && pointOf(program, new Map(values));
    };
  }
}
