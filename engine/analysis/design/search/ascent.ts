/** The search for the part that is worst for one piece of a program, in one design. It is local: the prover has the last word. */
import type { Work } from '../../../solver/work';
import type { Coordinate, Point, Program } from '../model/program';
import { minimise } from '../numeric/minimise';

const MOST_SWEEPS = 6;
const SAMPLES = { part: 4, condition: 24 };
const NARROWINGS = 16;
const MOST_SCREENED_PLACES = 40;
const STEPS_ALONG_SCREENS = 30;
/** Heights beyond this rank the parts that have no value, and below its negative those that are screened out. */
const BEYOND = 1e30;
export const SCREEN_HOLDS = 1e-9;

/** A part that a design is tried against. */
export interface Case {
  readonly point: Point;
  /** With the part's piece, these slots are added in, so that the sum follows the worst case as the design moves. */
  readonly corrections: readonly (readonly [slot: number, weight: number])[];
  /** It has no solution. Then the unknowns stay at the nearest miss, and the corrections alone say how far that is. */
  readonly isUnsolved: boolean;
}

export class Ascent {
  constructor(
    private readonly program: Program,
    private readonly slot: number,
    private readonly settings: ArrayLike<number>,
  ) {}

  /** Nothing if the screens let no part through that it can find. */
  *from(start: Point): Work<{ found: Case; height: number } | undefined> {
    const { program } = this;
    const point = start.slice();
    let height = this.heightAt(point);
    if (height > BEYOND) height = this.restarted(point);
    for (let sweep = 0, before = NaN; sweep < MOST_SWEEPS && !(height - before <= 1e-9 * Math.abs(height)); sweep++) {
      before = height;
      for (const [i, place] of program.places.entries()) {
        height = this.along(point, i, place, height);
        if (i % 16 === 15) yield;
      }
    }
    const corrections = program.screens.length > 0 && height < BEYOND ? yield* this.alongScreens(point) : [];
    const miss = program.solve(this.settings, point);
    if (miss > 0 && miss < Infinity) return { found: this.unsolved(miss), height };
    if (program.screening > SCREEN_HOLDS) return undefined;
    return { found: { point, corrections, isUnsolved: false }, height: this.heightAt(point) };
  }

  private heightAt(point: Point): number {
    const { program } = this;
    const miss = program.solve(this.settings, point);
    const [screening, value] = [program.screening, program.values[this.slot]];
    if (screening > SCREEN_HOLDS) return -BEYOND * (1 + screening);
    if (miss > 0) return BEYOND * (2 + Math.min(miss, 1e6));
    return Number.isFinite(value) ? value : 2 * BEYOND;
  }

  /** A miss may only be that of a poor start. */
  private restarted(point: Point): number {
    const { places, unknowns } = this.program;
    const guesses = [0.5, 0.1, 0.9].map((share) => unknowns.map(({ lo, hi }) => lo + share * (hi - lo)));
    for (const guess of unknowns.length > 0 ? [unknowns.map(({ start }) => start), ...guesses] : []) {
      const tried = point.slice();
      tried.set(guess, places.length);
      if (this.program.solve(this.settings, tried) > 0) continue;
      point.set(tried);
      break;
    }
    return this.heightAt(point);
  }

  /** Moves one place to the highest of some samples, and closes in on a peak beside that. A tie goes to an end. */
  private along(point: Point, i: number, { lo, hi, isInteger, isCondition }: Coordinate, start: number): number {
    let height = start;
    const tryAt = (wanted: number, takesTie = false): boolean => {
      const x = Math.min(Math.max(isInteger ? Math.round(wanted) : wanted, lo), hi);
      if (x === point[i]) return false;
      const tried = point.with(i, x);
      const there = this.heightAt(tried);
      if (there < height || (there === height && !takesTie)) return false;
      point.set(tried);
      height = there;
      return true;
    };
    const isAtEnd = (): boolean => point[i] === lo || point[i] === hi;
    for (const end of [lo, hi]) tryAt(end, !isAtEnd());
    const count = isCondition ? SAMPLES.condition : SAMPLES.part;
    const isByRatio = isCondition && lo > 0 && hi > 10 * lo;
    const at = (share: number): number => (isByRatio ? lo * (hi / lo) ** share : lo + share * (hi - lo));
    const fallsInward = (): boolean => isAtEnd() && !tryAt(at(point[i] === lo ? 1e-4 : 1 - 1e-4));
    if (!isCondition && fallsInward()) return height;
    for (let k = 1; k < count; k++) tryAt(at(k / count));
    if (fallsInward()) return height;
    let reach = isByRatio ? point[i] * ((hi / lo) ** (1 / count) - 1) : (hi - lo) / count;
    for (let k = 0; k < NARROWINGS; k++) {
      reach /= 2;
      if (!tryAt(point[i] + reach)) tryAt(point[i] - reach);
    }
    return height;
  }

  /** One place at a time cannot follow a screen that runs aslant. Returns the screens' multipliers. */
  private *alongScreens(point: Point): Work<Case['corrections']> {
    const { program, settings, slot } = this;
    const free = program.places.flatMap(({ isInteger, lo, hi }, i) => (isInteger || lo === hi ? [] : { i, lo, hi }));
    if (free.length > MOST_SCREENED_PLACES) return [];
    const tried = point.slice();
    const evaluate = (shares: readonly number[]): { goals: number[]; limits: number[] } => {
      free.forEach(({ i, lo, hi }, k) => (tried[i] = lo + shares[k] * (hi - lo)));
      program.solve(settings, tried);
      return { goals: [-program.values[slot]], limits: program.screens.map((screen) => program.values[screen]) };
    };
    const start = free.map(({ i, lo, hi }) => (point[i] - lo) / (hi - lo));
    const { x, multipliers } = yield* minimise(evaluate, start, STEPS_ALONG_SCREENS);
    const { limits } = evaluate(x);
    if (this.heightAt(tried) >= this.heightAt(point)) point.set(tried);
    const largest = Math.max(...multipliers, 0);
    return program.screens.flatMap((screen, k) =>
      multipliers[k] > 1e-6 * largest && Math.abs(multipliers[k] * limits[k]) < 1e-6 * (1 + largest)
        ? [[screen, -multipliers[k]] as const]
        : [],
    );
  }

  private unsolved(miss: number): Case {
    const { laws, values, roots } = this.program;
    const corrections = laws.map((law, k) => [law, values[law] / (roots?.scales?.[k] ?? 1) ** 2 / miss] as const);
    return { point: this.program.lastPoint(), corrections, isUnsolved: true };
  }
}
