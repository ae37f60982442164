import type { CellRef } from '../../../workbook/data';
import { Tape } from '../../../solver/search/tape';
import type { Term } from '../../../solver/symbolic/terms';
import { RootFinder } from '../numeric/root-finder';
import { variablesUnder, type Lifted } from './lifting';

/** A variable that is no knob: where a part lies within its tolerance, or an unknown. */
export interface Coordinate {
  readonly term: Term;
  /** Finite, for a place. */
  readonly lo: number;
  readonly hi: number;
  readonly start: number;
  readonly isInteger: boolean;
  readonly isCondition: boolean;
  /** The cell whose value it is or, if it `isShare`, between whose limits it runs from −1 to 1. */
  readonly cell?: CellRef;
  readonly isShare: boolean;
}

/** The places and then the unknowns of one program. */
export type Point = Float64Array;

/** One lifted term and its pieces, in plain doubles. It proves nothing. */
export class Program {
  readonly places: readonly Coordinate[];
  readonly unknowns: readonly Coordinate[];
  readonly pieces: readonly number[];
  readonly laws: readonly number[];
  readonly screens: readonly number[];
  /** By slot, after `run` or `solve`. */
  readonly values: Float64Array;
  /** Whether the design bears on it at all. */
  readonly isSteered: boolean;
  readonly roots?: RootFinder;
  private readonly tape: Tape;

  /** `settings` are the knobs and then the open gauges. */
  constructor(
    readonly lifted: Lifted,
    pieces: readonly Term[],
    private readonly settings: readonly Term[],
    private readonly excusesGaps: boolean,
    coordinateOf: (variable: Term) => Coordinate,
  ) {
    const terms = [...pieces, ...lifted.laws, ...lifted.screens];
    const used = variablesUnder([lifted.term, ...terms]);
    const own = used.filter((variable) => !settings.includes(variable));
    // With no equation, an unknown takes every value within its limits, as an input does.
    const isSolvedFor = ({ variable }: Term): boolean => variable?.leaf.role === 'unknown' && lifted.laws.length > 0;
    this.places = own.filter((variable) => !isSolvedFor(variable)).map(coordinateOf);
    this.unknowns = own.filter(isSolvedFor).map(coordinateOf);
    this.isSteered = own.length < used.length;
    const tape = (this.tape = new Tape([...settings, ...this.coordinates.map(({ term }) => term)], terms));
    [this.pieces, this.laws, this.screens] = [pieces, lifted.laws, lifted.screens].map((list) =>
      list.map((term) => tape.slotOf(term)),
    );
    this.values = new Float64Array(tape.size);
    this.values.set(
      tape.constants.map(({ nearest }) => nearest),
      tape.variableCount,
    );
    if (this.unknowns.length > 0) this.roots = new RootFinder(this.unknowns, (unknowns) => this.residualsAt(unknowns));
  }

  get coordinates(): Coordinate[] {
    return [...this.places, ...this.unknowns];
  }

  get start(): Point {
    return Float64Array.from(this.coordinates, ({ start }) => start);
  }

  /** By how much the screens rule out the last point; zero if they let it through. */
  get screening(): number {
    const isExcused = this.excusesGaps && this.pieces.some((slot) => Number.isNaN(this.values[slot]));
    return this.screens.reduce((most, slot) => Math.max(most, this.values[slot] || 0), Number(isExcused));
  }

  run(settings: ArrayLike<number>, point: Point): void {
    this.load(settings, point);
    this.execute();
  }

  /**
   * Moves the point's unknowns to a solution, and returns zero. If it finds none, it leaves them as they were, with
   * `values` at the nearest miss, and returns the size of that.
   */
  solve(settings: ArrayLike<number>, point: Point): number {
    if (!this.roots) {
      this.run(settings, point);
      return 0;
    }
    this.load(settings, point);
    const unknowns = point.slice(this.places.length);
    const miss = this.roots.solve(unknowns);
    if (miss === 0) point.set(unknowns, this.places.length);
    return miss;
  }

  /** The point of the last `run` or `solve`. */
  lastPoint(): Point {
    return this.values.slice(this.settings.length, this.tape.variableCount);
  }

  private load(settings: ArrayLike<number>, point: Point): void {
    this.values.set(settings);
    this.values.set(point, this.settings.length);
  }

  private residualsAt(unknowns: Float64Array): number[] {
    this.values.set(unknowns, this.settings.length + this.places.length);
    this.execute();
    return this.laws.map((slot) => this.values[slot]);
  }

  private execute(): void {
    const { values } = this;
    const { steps, firstStep } = this.tape;
    for (let i = 0; i < steps.length; i++) {
      const { operation, a, b, c } = steps[i];
      values[firstStep + i] = operation.value(values[a], values[b], values[c]);
    }
  }
}
