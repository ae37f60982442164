/**
 * Rules out whole boxes of designs, in interval arithmetic. Each worst case is a real part of every design, so a design
 * that passes, and beats the best so far, meets every requirement at each of them.
 */
import { Interval } from '../../../interval/interval';
import { Scalar } from '../../../solver/scalar';
import { simplify } from '../../../solver/symbolic/simplify';
import { termsUnder, type Term } from '../../../solver/symbolic/terms';
import { placeOf, type Setting } from '../knobs';
import type { Problem, Requirement } from '../model/problem';
import type { Coordinate, Point, Program } from '../model/program';
import { Enclosure, type Instance } from './enclosure';
import { Offer } from './offer';
import { Pairs } from './pairs';
import type { WorstCases } from './worst-cases';

const MOST_PASSES = 4;
/** Another pass is made where some knob has kept less than this share of its values. */
const SHRUNK = 0.6;
const IDLE_RUNS_PER_REST = 16;
const LONGEST_REST = 30;

/** For knob i, its least at 2i and its greatest at 2i + 1. Those of a discrete knob are places among its values. */
export type Box = Float64Array;

interface Cut {
  readonly requirement: Requirement;
  readonly enclosure: Enclosure;
  readonly weight?: number;
  idleRuns: number;
  rest: number;
}

function exactPlace({ term, lo, hi }: Coordinate, x: number): Scalar {
  const { min, max } = term.variable?.leaf ?? {};
  const limit = x <= lo ? min : x >= hi ? max : undefined;
  return limit ? Scalar.of(limit) : Scalar.ofDouble(x);
}

export class Refuter {
  /** Designs whose goal is above this are ruled out. */
  ceiling = Infinity;
  /** The checks that are left aside. */
  waived: ReadonlySet<Requirement> = new Set();
  /** In slots evaluated: a measure of time that is the same on every machine. */
  work = 0;
  /** The knobs that narrowing tends to solve for, once the others are chosen. */
  solvedFor: readonly number[] = [];
  private readonly problem: Problem;
  private readonly ranges: readonly Interval[];
  private readonly offers: readonly (Offer | undefined)[];
  private readonly pairs: Pairs;
  /** By program and part. */
  private readonly instances = new Map<Program, Map<string, Instance>>();
  private revision = -1;
  private cuts: Cut[] = [];
  private gauges: { anywhere: Enclosure; atCases: Enclosure[] }[] = [];

  constructor(private readonly cases: WorstCases) {
    const { pool, settings, knobs } = (this.problem = cases.problem);
    this.ranges = settings.map(() => new Interval());
    this.offers = knobs.all.map(Offer.of);
    this.pairs = new Pairs(pool, new Map(knobs.all.map((knob, i) => [settings[i], knob])));
  }

  wholeBox(): Box {
    const ends = this.problem.knobs.all.flatMap(({ values, range }) =>
      values ? [0, values.length - 1] : [range.lo, range.hi],
    );
    return Float64Array.from(ends);
  }

  /** Narrows the box in place, and returns whether any design is left in it. */
  narrow(box: Box): boolean {
    this.refresh();
    for (let pass = 1; ; pass++) {
      const kept = this.pass(box, false);
      if (kept === 0 || kept >= SHRUNK || pass === MOST_PASSES) return kept > 0;
    }
  }

  /** For a box that is about to be halved anyway: one pass, in which a cut that has long done nothing may rest. */
  narrowInHaste(box: Box): boolean {
    this.refresh();
    return this.pass(box, true) > 0;
  }

  /** How wide rounding alone makes the goal of one design. A difference within this cannot be told from a tie. */
  blurAt(setting: Setting): number {
    this.refresh();
    const { knobs, gauges } = this.problem;
    const places = knobs.all.map(({ values }, i) => (values ? placeOf(values, setting[i]) : setting[i]));
    this.load(Float64Array.from(places.flatMap((place) => [place, place])));
    const blurs = this.cuts.flatMap(({ requirement, enclosure, weight = 0 }) =>
      requirement.program.unknowns.length + gauges.length > 0
        ? []
        : enclosure.ranges().map((range) => weight * range.width()),
    );
    // A jump that rounding leaves undecided is no blur.
    return Math.max(0, ...blurs.filter((blur) => blur < 1e-9));
  }

  /** Returns the least share of its values that a cut has left to any knob. */
  private pass(box: Box, mayRest: boolean): number {
    const { cuts, waived, ceiling } = this;
    let least = 1;
    this.load(box);
    for (let k = 0; k < cuts.length && least > 0; k++) {
      const cut = cuts[k];
      const { requirement, enclosure, weight } = cut;
      const most = Math.min(
        requirement.role === 'check' ? 0 : Infinity,
        weight === undefined ? Infinity : ceiling / weight,
      );
      if (most === Infinity || (mayRest && cut.rest-- > 0) || (waived.size > 0 && waived.has(requirement))) continue;
      this.work += enclosure.size;
      const kept = enclosure.narrow(most) ? this.store(box) : 0;
      least = Math.min(least, kept);
      cut.idleRuns = kept < SHRUNK ? 0 : cut.idleRuns + 1;
      cut.rest = Math.min(Math.floor(cut.idleRuns / IDLE_RUNS_PER_REST), LONGEST_REST);
      // What has ruled out one box is the likeliest to rule out the next.
      if (kept === 0 && k > 0) [cuts[k - 1], cuts[k]] = [cut, cuts[k - 1]];
    }
    return least;
  }

  private load(box: Box): void {
    const { offers, ranges, gauges } = this;
    for (let i = 0; i < offers.length; i++) {
      const offer = offers[i];
      if (offer) offer.span(ranges[i], box[2 * i], box[2 * i + 1]);
      else ranges[i].set(box[2 * i], box[2 * i + 1]);
    }
    for (let i = 0; i < gauges.length; i++) {
      const { anywhere, atCases } = gauges[i];
      const [{ lo, hi }] = anywhere.ranges();
      const [least, range] = [
        Math.max(lo, ...atCases.map((enclosure) => enclosure.floor())),
        ranges[offers.length + i],
      ];
      if (!(least <= hi)) range.setEntire();
      else if (this.problem.gauges[i].sign === 1) range.set(least, hi);
      else range.set(-hi, -least);
      this.work += atCases.reduce((sum, { size }) => sum + size, anywhere.size);
    }
  }

  /** Takes the narrowed ranges back. Returns the least share that any knob has kept: zero if one has no value left. */
  private store(box: Box): number {
    const { offers, ranges } = this;
    let kept = 1;
    for (let i = 0; i < offers.length; i++) {
      const offer = offers[i];
      const range = ranges[i];
      const from = box[2 * i];
      const to = box[2 * i + 1];
      if (!offer) {
        if (to > from) kept = Math.min(kept, Math.max(range.width() / (to - from), Number.EPSILON));
        box[2 * i] = range.lo;
        box[2 * i + 1] = range.hi;
      } else if (range.lo > offer.highs[from] || range.hi < offer.lows[to]) {
        const first = (box[2 * i] = offer.firstFrom(range.lo));
        const last = (box[2 * i + 1] = offer.lastUpTo(range.hi));
        if (first > last) return 0;
        kept = Math.min(kept, (last - first + 1) / (to - from + 1));
        offer.span(range, first, last);
      }
    }
    return kept;
  }

  private refresh(): void {
    const { cases, problem } = this;
    if (this.revision === cases.revision) return;
    this.revision = cases.revision;
    // Only a check's pass proves that each part has a solution.
    const obeyed = new Set(
      problem.requirements.flatMap(({ role, program }) => (role === 'check' ? program.lifted.laws : [])),
    );
    this.cuts = problem.requirements
      .filter(
        ({ role, program }) =>
          role === 'check' || (role === 'goal' && program.lifted.laws.every((law) => obeyed.has(law))),
      )
      .reverse()
      .flatMap((requirement) =>
        this.enclosuresOf(requirement.program).map((enclosure) => ({
          requirement,
          enclosure,
          weight: cases.weightOf(requirement),
          idleRuns: 0,
          rest: 0,
        })),
      );
    this.gauges = problem.gauges.map(({ program }) => ({
      anywhere: this.enclosed(this.instanceOf(program)),
      atCases: this.enclosuresOf(program),
    }));
    this.solvedFor = this.pairs.solvedFor?.map((knob) => problem.settings.indexOf(knob)) ?? [this.easiestToSolveFor()];
  }

  /** Of the knobs with many values, the one that stands least often in the first cut. */
  private easiestToSolveFor(): number {
    const args = termsUnder(this.cuts.slice(0, 1).map(({ requirement }) => requirement.program.lifted.term)).flatMap(
      (term) => term.args,
    );
    const merits = this.offers.map(
      (offer, i) => (offer?.count ?? 0) / (args.filter((arg) => arg === this.problem.settings[i]).length || Infinity),
    );
    return merits.lastIndexOf(Math.max(...merits));
  }

  /** Parts that need nothing of their own share one, so that what one asks of a term holds for the others. */
  private enclosuresOf(program: Program): Enclosure[] {
    const [old, fresh] = [this.instances.get(program), new Map<string, Instance>()];
    for (const point of this.cases.pointsOf(program)) {
      const key = point.subarray(0, program.places.length).join();
      fresh.set(key, fresh.get(key) ?? old?.get(key) ?? this.instanceOf(program, point));
    }
    this.instances.set(program, fresh);
    const instances = [...fresh.values()];
    if (program.laws.length + program.screens.length > 0) return instances.map((instance) => this.enclosed(instance));
    const terms = this.pairs.listedIn(instances.flatMap((instance) => instance.terms));
    return [this.enclosed({ terms, laws: [], screens: [], own: [] })];
  }

  /** With no point, at every part. */
  private instanceOf({ lifted: { term, laws, screens }, places, unknowns }: Program, point?: Point): Instance {
    const { pool } = this.problem;
    const fixed = new Map<Term, Term>(
      point && places.map((place, i) => [place.term, pool.constant(exactPlace(place, point[i]))]),
    );
    const [first, ...rest] = simplify(pool, pool.substitute([term, ...laws, ...screens], fixed));
    const own = [...(point ? [] : places), ...unknowns].map((coordinate) => coordinate.term);
    return { terms: [first], laws: rest.slice(0, laws.length), screens: rest.slice(laws.length), own };
  }

  private enclosed(instance: Instance): Enclosure {
    return new Enclosure(instance, this.problem.settings, this.ranges);
  }
}
