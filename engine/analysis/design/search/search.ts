/**
 * Finds designs in plain doubles, and has each one that promises to be the best yet proved as written. Then it tries
 * to rule out all better ones. It may be dropped between any two steps: `best` is always proved.
 */
import type { Work } from '../../../solver/work';
import type { Setting } from '../knobs';
import type { Requirement } from '../model/problem';
import type { Judge, Judgement } from '../judge';
import { Branching } from './branching';
import { LocalSearch, LOOSE, type Scored } from './local';
import { Refuter, type Box } from './refuter';
import { TIE, type WorstCases } from './worst-cases';

/** With continuous knobs, the best is proved to within this share of its goal. */
export const GAP = 0.005;
/** A design that cannot be proved is sought again, with these shares of each check's spread to spare. */
const CAUTIONS = [0, 1e-4, 1e-3, 1e-2, 0.05, 0.3];
const MOST_LESSONS = 12;
const MOST_DOUBTS = 500;
const MOST_LEADS = 12;
/** In the refuter's measure: for a look at one choice, for the proof that none is better, and for that there is none. */
const WORK = { glance: 2000, best: 1_000_000, none: 6_000_000, blame: 1_000_000 };
const FURTHER_STARTS = { few: 4, many: 1, fewKnobs: 12 };

export interface Proved extends Scored {
  readonly judgement: Judgement;
}

/** Points that spread evenly over any number of knobs: the additive recurrence of the generalised golden ratio. */
function spreadShares(count: number, knobs: number): number[][] {
  let ratio = 2;
  for (let step = 0; step < 30; step++) ratio = (1 + ratio) ** (1 / (knobs + 1));
  return Array.from({ length: count }, (_, n) =>
    Array.from({ length: knobs }, (__, i) => (0.5 + n / ratio ** (i + 1)) % 1),
  );
}

export class Search {
  best?: Proved;
  /** Of the designs that can be written down but do not pass, the one that comes nearest. */
  nearest?: Scored;
  /** Every design that is not `best`, or as good, is proved to fail or to be worse. */
  isComplete = false;
  readonly local: LocalSearch;
  private readonly refuter: Refuter;
  private readonly branching: Branching;
  /** The choices that were neither taken nor ruled out when they came up. Missing once there are too many. */
  private doubts?: Box[] = [];
  private readonly judged = new Map<string, Judgement>();

  constructor(
    private readonly cases: WorstCases,
    private readonly judge: Judge,
    private readonly onBest?: (best: Proved) => void,
  ) {
    this.local = new LocalSearch(cases);
    this.refuter = new Refuter(cases);
    this.branching = new Branching(cases.problem.knobs.all, this.refuter);
  }

  *run(): Work {
    const { knobs } = this.cases.problem;
    yield* this.offer(knobs.start);
    yield* this.improve(knobs.start);
    const further = knobs.all.length > FURTHER_STARTS.fewKnobs ? FURTHER_STARTS.many : FURTHER_STARTS.few;
    for (const shares of spreadShares(further, knobs.all.length))
      yield* this.improve(knobs.all.map((knob, i) => knob.at(shares[i])));
    yield* this.branching.overChoices(this.refuter.wholeBox(), (box) => this.consider(box));
    // The refuter takes a part with no value for a failure.
    this.isComplete = (yield* this.settleDoubts()) && !this.cases.problem.excusesGaps;
  }

  /** Some checks that no design meets together, though it may any fewer. Nothing if intervals cannot show that. */
  *conflictingChecks(): Work<Requirement[] | undefined> {
    const { refuter, branching } = this;
    const rulesOutAll = (): Work<boolean> => branching.rulesOut(refuter.wholeBox(), refuter.work + WORK.blame);
    const checks = this.cases.problem.requirements.filter(({ role }) => role === 'check');
    if (!(yield* rulesOutAll())) return undefined;
    for (const check of checks) {
      const before = refuter.waived;
      refuter.waived = new Set([...before, check]);
      if (!(yield* rulesOutAll())) refuter.waived = before;
    }
    return checks.filter((check) => !refuter.waived.has(check));
  }

  /** From any start, with the discrete knobs first taken as continuous. */
  private *improve(start: Setting): Work {
    const { local } = this;
    this.cases.forgetUnsolved();
    const relaxed = yield* local.optimised(start, [...local.discrete, ...local.continuous]);
    if (this.best && !this.isPromising(relaxed, LOOSE)) return;
    yield* this.finish(
      local.discrete.length > 0 ? yield* local.stepped(yield* local.onOffer(relaxed.setting)) : relaxed,
    );
  }

  /** Rounds a design whose discrete knobs are chosen, and has it proved. Each refusal brings a new worst case, or more caution. */
  private *finish(found: Scored): Work {
    const { local, cases } = this;
    if (local.continuous.length === 0) return void (yield* this.offer(found.setting));
    let current = found;
    for (let [level, lessons] = [0, 0]; level < CAUTIONS.length;) {
      if (current.breach > LOOSE) {
        const setting = cases.problem.knobs.all.map((knob, i) => knob.around(current.setting[i], 4)[0]);
        return this.noteMiss({ setting, ...cases.scoreOf(setting) });
      }
      if (!this.isPromising(current, LOOSE)) return;
      const setting = yield* local.rounded(current, CAUTIONS[level]);
      const outcome = yield* this.offer(setting);
      if (outcome === 'done') return;
      if (outcome === 'refused' || ++lessons > MOST_LESSONS) level++;
      current = yield* local.optimised(setting, local.continuous, CAUTIONS.at(level) ?? 0);
    }
  }

  /** `learnt` means that the design was not what the known worst cases had made it seem. */
  private *offer(setting: Setting): Work<'done' | 'learnt' | 'refused'> {
    const { cases } = this;
    const hasNews = yield* cases.search(setting);
    const scored = { setting, ...cases.scoreOf(setting) };
    if (scored.breach > TIE) {
      this.noteMiss(scored);
      return hasNews ? 'learnt' : 'refused';
    }
    if (!this.isPromising(scored, TIE)) return hasNews ? 'learnt' : 'done';
    const judgement = yield* this.judgementOf(scored);
    const hasLearnt = judgement.hintFor !== undefined && (yield* cases.search(setting, judgement.hintFor));
    if (!judgement.obstacle) return hasLearnt || hasNews ? 'learnt' : 'done';
    this.noteMiss({ setting, ...cases.scoreOf(setting) });
    return hasLearnt ? 'learnt' : 'refused';
  }

  /** One that passes becomes the best, if it is. */
  private *judgementOf(scored: Scored): Work<Judgement> {
    const key = scored.setting.join();
    const judgement = this.judged.get(key) ?? (yield* this.judge.of(scored));
    this.judged.set(key, judgement);
    const proved = { ...scored, breach: 0, goal: judgement.reached, judgement };
    if (judgement.obstacle || (this.best && !(proved.goal < this.best.goal))) return judgement;
    this.best = proved;
    this.branching.guide = proved.setting;
    this.refuter.ceiling = proved.goal - this.gapAt(proved);
    this.onBest?.(proved);
    return judgement;
  }

  /** By how much a design must beat this one, to count as better. */
  private gapAt(best: Scored): number {
    const { local, refuter } = this;
    const size = Math.abs(best.goal);
    if (local.continuous.length > 0) return Math.max(GAP * size, local.allowanceAt(best), Number.MIN_VALUE);
    return Math.max(TIE * size, 4 * refuter.blurAt(best.setting), Number.MIN_VALUE);
  }

  private isPromising({ breach, goal }: Scored, tie: number): boolean {
    const { best, local, refuter } = this;
    if (breach > tie || !best) return breach <= tie;
    if (local.continuous.length === 0) return goal < refuter.ceiling;
    // What rounding has cost the best is no reason to find it again.
    return goal < best.goal - (tie === LOOSE ? 1.01 * local.allowanceAt(best) : 0);
  }

  private noteMiss(scored: Scored): void {
    if (this.nearest && !(scored.breach < this.nearest.breach)) return;
    this.nearest = scored;
    if (!this.best) this.branching.guide = scored.setting;
  }

  /** One choice of the discrete knobs. */
  private *consider(box: Box): Work {
    const { local, refuter, branching } = this;
    const setting = branching.middleOf(box);
    if (local.continuous.length === 0) {
      if (this.isPromising({ setting, ...this.cases.scoreOf(setting) }, TIE)) yield* this.offer(setting);
    } else if (local.discrete.length > 0) {
      if (yield* branching.rulesOut(box, refuter.work + WORK.glance)) return;
      this.cases.forgetUnsolved();
      yield* this.finish(yield* local.optimised(setting, local.continuous));
    }
    yield;
    if (!this.doubts || !refuter.narrow(box)) return;
    if (this.doubts.push(box) <= MOST_DOUBTS) return;
    const left = this.doubts.filter((each) => refuter.narrow(each));
    this.doubts = left.length > MOST_DOUBTS / 2 ? undefined : left;
  }

  /** Returns whether all are ruled out. */
  private *settleDoubts(): Work<boolean> {
    const { refuter, branching, local } = this;
    const until = refuter.work + (this.best ? WORK.best : WORK.none);
    let [leads, isSettled] = [0, this.doubts !== undefined];
    const follow = (box: Box): Work => this.followLead(branching.middleOf(box), () => leads++ < MOST_LEADS);
    for (const box of this.doubts ?? []) {
      if (local.continuous.length > 0) isSettled = (yield* branching.rulesOut(box, until, follow)) && isSettled;
      else if (refuter.narrow(box)) {
        const setting = branching.middleOf(box);
        const { obstacle } = yield* this.judgementOf({ setting, ...this.cases.scoreOf(setting) });
        isSettled &&= obstacle?.cause !== 'unproved' && obstacle?.cause !== 'trap';
      }
    }
    return isSettled;
  }

  /** A box that cannot be ruled out may hold a better design, far from the others. */
  private *followLead(setting: Setting, mayFollow: () => boolean): Work {
    const { local, cases } = this;
    const { breach, goal } = cases.scoreOf(setting);
    if (breach > TIE || !(goal < this.refuter.ceiling) || !mayFollow()) return;
    cases.forgetUnsolved();
    yield* this.finish(yield* local.optimised(setting, local.continuous));
  }
}
