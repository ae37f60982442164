/** Moves one design to a better one nearby, and on to values that can be written down and bought. */
import type { Work } from '../../../solver/work';
import { placeOf, type Knob, type Setting } from '../knobs';
import { minimise } from '../numeric/minimise';
import { isBetter, TIE, type Score, type WorstCases } from './worst-cases';

const MOST_ROUNDS = 25;
const STEPS = { afresh: 60, nearby: 12 };
/** The breach that the optimiser may leave, while knobs are still free to mend it. */
export const LOOSE = 1e-5;
const DIGITS = [3, 4, 5, 6, 7, 8, 10];
/** What rounding may cost, as a share of the goal. */
const ROUNDING = 1e-3;
const MOST_SINGLY = 8;
const MOST_PAIRED = 40;

export interface Scored extends Score {
  readonly setting: Setting;
}

const tieFor = (free: readonly number[]): number => (free.length > 0 ? LOOSE : TIE);

/** Half of those that are left at a time, and the last few one by one. */
function* turnsOf(knobs: readonly number[]): Generator<{ group: readonly number[]; rest: readonly number[] }> {
  for (let rest = knobs; rest.length > 0;) {
    const group = rest.slice(0, rest.length > MOST_SINGLY ? rest.length >>> 1 : 1);
    rest = rest.slice(group.length);
    yield { group, rest };
  }
}

export class LocalSearch {
  readonly continuous: readonly number[];
  readonly discrete: readonly number[];
  private readonly knobs: readonly Knob[];

  constructor(private readonly cases: WorstCases) {
    const { knobs } = cases.problem;
    this.knobs = knobs.all;
    const continuous = (role: Knob['role']): number[] =>
      knobs.placesWhere((knob) => !knob.values && knob.role === role);
    // Tolerances are rounded last, since a narrower one can always make up for a nominal.
    this.continuous = [...continuous('nominal'), ...continuous('tolerance')];
    const countOf = (i: number): number => this.knobs[i].values?.length ?? 0;
    this.discrete = knobs
      .placesWhere(({ values }) => (values?.length ?? 0) > 1)
      .sort((a, b) => countOf(a) - countOf(b));
  }

  /** Optimises against the known worst cases and seeks new ones, in turn, until there are none. */
  *optimised(start: Setting, free: readonly number[], caution = 0): Work<Scored> {
    let setting = start;
    yield* this.cases.search(setting);
    for (let round = 0; round < MOST_ROUNDS && free.length > 0; round++) {
      ({ setting } = yield* this.descended(setting, free, caution, STEPS.afresh));
      // The second round starts with fresh scales, where the first began far away.
      if (!(yield* this.cases.search(setting)) && round > 0) break;
    }
    return { setting, ...this.cases.scoreOf(setting) };
  }

  /** Fixes the discrete knobs in turn, the coarsest first, while the others make up for each. */
  *onOffer(relaxed: Setting): Work<Setting> {
    let setting = relaxed;
    for (const { group, rest } of turnsOf(this.discrete))
      ({ setting } = yield* this.bestOf(this.roundings(setting, group), [...rest, ...this.continuous], 0));
    return setting;
  }

  /** Gives each continuous knob its old value, or else the fewest digits, that cost next to nothing. */
  *rounded(best: Scored, caution: number): Work<Setting> {
    const allowance = this.allowanceAt(best);
    let { setting } = best;
    for (const { group, rest } of turnsOf(this.continuous)) {
      const ceiling = best.goal + allowance * (1 - rest.length / this.continuous.length / 2);
      const isEnough = ({ breach, goal }: Score): boolean => breach <= tieFor(rest) && goal <= ceiling;
      const asItWas = setting.map((x, i) => (group.includes(i) ? this.knobs[i].start : x));
      const tries = [asItWas, ...DIGITS.flatMap((digits) => this.roundings(setting, group, digits))];
      ({ setting } = yield* this.bestOf(tries, rest, caution, isEnough));
    }
    return setting;
  }

  /** A change of the goal that is too small to matter: slight beside both the goal and what the knobs can do to it. */
  allowanceAt({ setting, goal }: Scored): number {
    const changes = this.continuous.flatMap((i) =>
      [this.knobs[i].low, this.knobs[i].high].map((end) =>
        Math.abs(this.localScore(setting.with(i, end), 0).goal - goal),
      ),
    );
    const reach = Math.max(0, ...changes.filter(Number.isFinite));
    return ROUNDING * Math.min(Math.max(Math.abs(goal), ROUNDING * reach), reach) + TIE * Math.abs(goal);
  }

  /** Steps one discrete knob at a time, or two, for as long as that helps. */
  *stepped(start: Setting): Work<Scored> {
    let best = yield* this.optimised(start, this.continuous);
    for (let before: Scored | undefined; before !== best;) {
      before = best;
      for (const next of this.neighboursOf(before.setting)) {
        const hoped =
          this.continuous.length > 0
            ? yield* this.descended(next, this.continuous, 0, STEPS.nearby)
            : this.cases.scoreOf(next);
        yield;
        if (!this.isClearlyBetter(hoped, best)) continue;
        const found = yield* this.optimised(next, this.continuous);
        if (this.isClearlyBetter(found, best)) best = found;
      }
    }
    return best;
  }

  private isClearlyBetter({ breach, goal }: Score, other: Score): boolean {
    const tie = tieFor(this.continuous);
    return isBetter({ breach: breach * (1 + tie), goal: goal + tie * Math.abs(goal) }, other, tie);
  }

  private *neighboursOf(setting: Setting): Generator<Setting> {
    const moves = this.discrete.flatMap((i) => {
      const values = this.knobs[i].values ?? [];
      const place = placeOf(values, setting[i]);
      return [place - 1, place + 1].flatMap((next) =>
        next >= 0 && next < values.length ? { i, value: values[next] } : [],
      );
    });
    for (const { i, value } of moves) yield setting.with(i, value);
    if (this.continuous.length > 0 || this.discrete.length > MOST_PAIRED) return;
    for (const one of moves)
      for (const other of moves) if (one.i < other.i) yield setting.with(one.i, one.value).with(other.i, other.value);
  }

  /** With these knobs each at the nearest value that it can take, all at the next below, and all at the next above. */
  private roundings(setting: Setting, group: readonly number[], digits?: number): Setting[] {
    return [(nearest: number) => nearest, Math.min, Math.max].map((pick: (...sides: number[]) => number) =>
      setting.map((x, i) => (group.includes(i) ? pick(...this.knobs[i].around(x, digits)) : x)),
    );
  }

  /** Optimises the free knobs in each setting until one is enough, and else takes the best. */
  private *bestOf(
    tries: readonly Setting[],
    free: readonly number[],
    caution: number,
    isEnough?: (score: Score) => boolean,
  ): Work<Scored> {
    const results: Scored[] = [];
    for (const setting of new Map(tries.map((each) => [each.join(), each])).values()) {
      const tried = yield* this.descended(setting, free, caution, STEPS.nearby);
      if (isEnough?.(tried)) return tried;
      results.push(tried);
    }
    return results.reduce((best, tried) => (isBetter(tried, best, tieFor(free)) ? tried : best));
  }

  private *descended(start: Setting, free: readonly number[], caution: number, steps: number): Work<Scored> {
    const settingAt = (shares: readonly number[]): Setting => {
      const setting = [...start];
      free.forEach((i, k) => (setting[i] = this.knobs[i].at(shares[k])));
      return setting;
    };
    const shares = free.map((i) => this.knobs[i].shareAt(start[i]));
    const setting = settingAt((yield* minimise((x) => this.cases.valuesAt(settingAt(x), caution), shares, steps)).x);
    return { setting, ...this.localScore(setting, caution) };
  }

  private localScore(setting: Setting, caution: number): Score {
    const { goals, limits } = this.cases.valuesAt(setting, caution);
    const [breach, goal] = [Math.max(0, ...limits), goals.length > 0 ? Math.max(...goals) : 0];
    return { breach: Number.isNaN(breach + goal) ? Infinity : breach, goal };
  }
}
