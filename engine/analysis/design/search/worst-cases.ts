/** The worst parts found so far. A design is optimised against these, and each new design is searched for more. */
import type { Work } from '../../../solver/work';
import type { Setting } from '../knobs';
import type { Problem, Requirement } from '../model/problem';
import type { Point, Program } from '../model/program';
import type { Values } from '../numeric/minimise';
import { Ascent, SCREEN_HOLDS, type Case } from './ascent';

const MOST_CASES = 24;
/** As shares of a piece's spread: what a new case must add, and what rounding may. */
const NEWS = 1e-6;
export const TIE = 1e-9;

export interface Score {
  /** The worst miss of a check, as a share of its spread. Zero if all seem to pass. */
  readonly breach: number;
  /** To be made small. */
  readonly goal: number;
}

export function isBetter(a: Score, b: Score, tie = TIE): boolean {
  return a.breach > tie || b.breach > tie ? a.breach < b.breach : a.goal < b.goal;
}

/** One piece of a program. */
class Watch {
  cases: Case[] = [];
  /** How far the tolerances move it in the first design. */
  spread?: number;

  constructor(
    readonly program: Program,
    private readonly slot: number,
  ) {}

  /** Smooth in the design, but true only near the one in which the case was found. */
  localValue({ point, corrections, isUnsolved }: Case, settings: ArrayLike<number>): number {
    const { program } = this;
    if (isUnsolved) program.run(settings, point);
    else program.solve(settings, point);
    const own = isUnsolved ? 0 : program.values[this.slot];
    return corrections.reduce((sum, [slot, weight]) => sum + weight * program.values[slot], own);
  }

  /** The greatest over the known parts, in any design. NaN if one has no value. */
  greatest(settings: ArrayLike<number>): number {
    const { program } = this;
    let most = -Infinity;
    for (const { point, isUnsolved } of this.cases) {
      const miss = program.solve(settings, isUnsolved ? point.slice() : point);
      if (program.screening <= SCREEN_HOLDS) most = Math.max(most, miss > 0 ? NaN : program.values[this.slot]);
    }
    return most;
  }

  /** Returns whether it has found anything new. */
  *search(settings: ArrayLike<number>, hint?: Point): Work<boolean> {
    const { program, slot } = this;
    const solved = this.cases.filter(({ isUnsolved }) => !isUnsolved);
    const values = solved.map((each) => this.localValue(each, settings));
    const known = Math.max(...values);
    const worst = solved.at(Math.max(values.indexOf(known), 0));
    const middle = program.start;
    if (worst) middle.set(worst.point.subarray(program.places.length), program.places.length);
    const ascent = new Ascent(program, slot, settings);
    let best: { found: Case; height: number } | undefined;
    for (const start of [hint, worst?.point, middle]) {
      const reached = start && (yield* ascent.from(start));
      if (reached && (!best || reached.height > best.height)) best = reached;
    }
    if (!best) return false;
    const { found } = best;
    const value = this.localValue(found, settings);
    if (!found.isUnsolved && Number.isFinite(value)) this.spread ??= this.spreadAbout(value, settings);
    if (found.isUnsolved || !Number.isFinite(value)) return this.replace(found, (each) => this.isSamePart(each, found));
    const news = NEWS * (this.spread ?? 1);
    // A screen's edge moves with the design, so only the latest case on it is of use.
    if (program.screens.length > 0)
      return this.replace(found, ({ isUnsolved }) => !isUnsolved) && !(Math.abs(value - known) <= news);
    if (value <= known + news) return false;
    const mildest = solved.length >= MOST_CASES ? solved[values.indexOf(Math.min(...values))] : undefined;
    return this.replace(found, (each) => each === mildest || (!each.isUnsolved && this.isSamePart(each, found)));
  }

  private replace(found: Case, isOutdated: (old: Case) => boolean): true {
    this.cases = [...this.cases.filter((each) => !isOutdated(each)).slice(-2 * MOST_CASES), found];
    return true;
  }

  private isSamePart(a: Case, b: Case): boolean {
    return a.isUnsolved === b.isUnsolved && this.program.places.every((_, i) => a.point[i] === b.point[i]);
  }

  private spreadAbout(value: number, settings: ArrayLike<number>): number {
    this.program.solve(settings, this.program.start);
    return Math.abs(value - this.program.values[this.slot]) || Math.abs(value) || 1;
  }
}

const watchesOf = (program: Program): Watch[] => program.pieces.map((slot) => new Watch(program, slot));

export class WorstCases {
  /** Rises whenever a case is added. */
  revision = 0;
  private readonly watched: readonly { requirement: Requirement; watch: Watch; weight?: number }[];
  private readonly gauges: readonly Watch[];

  /** `weightOf` is that of a requirement in the goal, if it counts there. */
  constructor(
    readonly problem: Problem,
    readonly weightOf: (requirement: Requirement) => number | undefined,
  ) {
    this.watched = problem.requirements.flatMap((requirement) =>
      watchesOf(requirement.program).map((watch) => ({ requirement, watch, weight: weightOf(requirement) })),
    );
    this.gauges = problem.gauges.flatMap(({ program }) => watchesOf(program));
  }

  pointsOf(program: Program): Point[] {
    return [...this.watched.map(({ watch }) => watch), ...this.gauges]
      .filter((watch) => watch.program === program)
      .flatMap(({ cases }) => cases.map(({ point }) => point));
  }

  /** For the optimiser. `caution` is the share of its spread by which each check is to pass. */
  valuesAt(setting: Setting, caution: number): Values {
    const settings = this.withGauges(setting);
    const [goals, limits]: number[][] = [[], []];
    for (const {
      requirement: { role },
      watch,
      weight,
    } of this.watched)
      for (const each of watch.cases) {
        if (role === 'probe' && !each.isUnsolved) continue;
        const value = watch.localValue(each, settings);
        if (each.isUnsolved) limits.push(value + NEWS + caution / 100);
        else if (role !== 'goal') limits.push(value / (watch.spread ?? 1) + caution);
        if (weight !== undefined && !each.isUnsolved) goals.push(weight * value);
      }
    return { goals, limits };
  }

  /** Against the known parts. The truth is no better. */
  scoreOf(setting: Setting): Score {
    const settings = this.withGauges(setting);
    let [breach, goal] = [0, -Infinity];
    for (const {
      requirement: { role },
      watch,
      weight,
    } of this.watched) {
      if (role === 'guide') continue;
      const value = watch.greatest(settings);
      if (Number.isNaN(value)) breach = Infinity;
      else if (role === 'check') breach = Math.max(breach, value / (watch.spread ?? 1));
      if (weight !== undefined) goal = Math.max(goal, weight * value);
    }
    return { breach, goal: goal === -Infinity ? 0 : goal };
  }

  /** Looks for worse parts in this design, from the `hints` too, and returns whether it has found any. */
  *search(setting: Setting, hintFor?: (requirement: Requirement) => Point | undefined): Work<boolean> {
    const before = this.revision;
    for (const watch of this.gauges) if (yield* watch.search(this.withGauges(setting))) this.revision++;
    const settings = this.withGauges(setting);
    let hasNews = this.revision > before;
    for (const { requirement, watch } of this.watched) {
      const isNew = yield* watch.search(settings, hintFor?.(requirement));
      if (isNew) this.revision++;
      hasNews ||= isNew && (requirement.role !== 'probe' || watch.cases.at(-1)?.isUnsolved === true);
      yield;
    }
    return hasNews;
  }

  /** Call before a leap to another design: how far a part is from having a solution is known only nearby. */
  forgetUnsolved(): void {
    for (const { watch } of this.watched) watch.cases = watch.cases.filter(({ isUnsolved }) => !isUnsolved);
  }

  private withGauges(setting: Setting): ArrayLike<number> {
    if (this.gauges.length === 0) return setting;
    const settings = new Float64Array(this.problem.settings.length);
    settings.set(setting);
    this.gauges.forEach((watch, i) => {
      const solved = watch.cases.filter(({ isUnsolved }) => !isUnsolved);
      const most = Math.max(...solved.map((each) => watch.localValue(each, settings)));
      settings[setting.length + i] = this.problem.gauges[i].sign * most;
    });
    return settings;
  }
}
