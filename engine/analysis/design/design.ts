/** Which values and tolerances pass every check, at the best goal? */
import { limited, type Work } from '../../solver/work';
import type { CellEdit, CellRef, WorkbookData } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { Model } from '../../workbook/model';
import { bystandersOf, checksOf, provingEngineOf } from '../allocation/allocate';
import { Trials } from '../allocation/trials';
import { Deadline } from '../deadline';
import { briefOf, type Brief } from './brief';
import { comparisonOf, type Compared, type State } from './comparison';
import {
  beyondMending,
  errorIn,
  errorsAfter,
  excusesGaps,
  remarksOn,
  reservationsOn,
  type Refusal,
} from './hindrances';
import { Judge, type Standings } from './judge';
import { Knobs } from './knobs';
import { knobsBesideGoal, problemOf, type Problem } from './model/problem';
import { GAP, Search, type Proved } from './search/search';
import { WorstCases } from './search/worst-cases';
import { standingsOf } from './standings';
import { foundText, nearestText, noneText, type Ending } from './wording';

/** How long a design is sought, unless another limit is set. */
const DESIGN_SECONDS = 20;
/** The rest is kept for saying why there is no design. */
const SHARE_FOR_SEARCH = 0.9;
const STEPS_FOR_TIE = 3000;

export interface Design extends Refusal {
  /** One for each varied input, proved as written. Empty if there is no design. */
  readonly entries: readonly CellEdit[];
  /** Missing if there is no design. */
  readonly after?: Standings;
  readonly comparison: readonly Compared[];
  /** It is proved that no design is better. */
  readonly isOptimal: boolean;
}

export interface DesignOptions {
  /** The checks to meet; by default all. Any other that passes stays passing. */
  readonly checks?: readonly CellRef[];
  /** From `provingEngineOf`, to save loading the workbook again. The varied cells are left with trial entries. */
  readonly engine?: Engine;
  readonly deadline?: Deadline;
  /** Hears of each design that is proved and is the best so far. */
  readonly onBest?: (design: Design) => void;
}

const NONE: Design = { entries: [], comparison: [], isOptimal: false, isExhausted: false, obstacles: [], message: '' };

/** One run, which keeps what it knows where a deadline can drop it. */
class Designer {
  private readonly trials: Trials;
  private readonly knobs: Knobs;
  private before?: State;
  private search?: Search;
  private best?: Proved;
  private remarks: readonly string[] = [];
  private oldErrors: ReadonlySet<string> = new Set();

  constructor(
    private readonly data: WorkbookData,
    private readonly engine: Engine,
    private readonly brief: Brief,
    private checks: readonly CellRef[],
    private readonly deadline: Deadline,
  ) {
    this.trials = new Trials(engine, deadline);
    this.knobs = new Knobs(brief.varied);
  }

  run(onBest: DesignOptions['onBest']): Design {
    const { deadline } = this;
    const ending = deadline.share(SHARE_FOR_SEARCH).finish(this.sought(onBest));
    if (typeof ending === 'object') return { ...NONE, ...ending };
    const { search, best } = this;
    const isExhausted = search?.isComplete === true;
    if (best) {
      const isProved = isExhausted && best.judgement.isTight;
      return this.found(best, isProved ? 'proved' : ending ? 'unproved' : 'out of time');
    }
    const { obstacles = [], nearest = '' } = (search && deadline.finish(this.explained(search))) ?? {};
    const message = [ending ? '' : 'Time ran out.', noneText(this.engine, obstacles, isExhausted), nearest]
      .join(' ')
      .trim();
    return { ...NONE, isExhausted, obstacles, message };
  }

  private *sought(onBest: DesignOptions['onBest']): Work<Refusal | 'ended'> {
    const { engine, trials, knobs, brief } = this;
    const inputs = brief.varied.map(({ cell }) => cell);
    const bystanders = bystandersOf(engine, this.checks, inputs);
    const passing = yield* trials.passing([...this.checks, ...bystanders]);
    // With no time to tell which of them pass, none may be put at risk.
    const checks = (this.checks = [
      ...this.checks,
      ...bystanders.filter((check) => trials.isCutShort || passing.includes(check)),
    ]);
    const model = this.modelWithStandIns();
    const refusal = beyondMending(engine, brief, checks) ?? errorIn(model, engine, brief, checks);
    if (refusal) return refusal;

    this.remarks = remarksOn(engine, brief, checks);
    this.oldErrors = new Set(errorsAfter(engine, inputs).map((cell) => engine.keyOf(cell)));
    const { problem, judge } = yield* this.posed(model, knobs, brief.goal);
    this.before = {
      ...(yield* judge.standings()),
      entries: inputs.map((cell) => ({ ...cell, entry: engine.entryOf(cell) })),
    };
    this.search = new Search(new WorstCases(problem, judge.weightOf), judge, (best) => {
      this.best = best;
      onBest?.(this.found(best, 'unproved'));
    });
    yield* this.search.run();
    yield* this.breakTie(model, knobsBesideGoal(problem), judge);
    return 'ended';
  }

  private *posed(model: Model, knobs: Knobs, goal: Brief['goal']): Work<{ problem: Problem; judge: Judge }> {
    const { data, engine, trials, checks } = this;
    const problem = yield* problemOf(model, engine, { knobs, checks, goal, excusesGaps: excusesGaps(data) });
    const steered = problem.requirements.flatMap(({ role, program, cell }) =>
      role === 'check' && program.isSteered ? cell : [],
    );
    return { problem, judge: new Judge(engine, trials, knobs, checks, goal, steered) };
  }

  /** A price by grade is the same for any values. Of those, it takes the ones with most margin. */
  private *breakTie(model: Model, free: readonly number[], judge: Judge): Work {
    const { best, knobs } = this;
    if (!best || !free.some((i) => knobs.all[i].values)) return;
    const forMargin = yield* this.posed(model, knobs.heldAt(best.setting, free), undefined);
    const search = new Search(new WorstCases(forMargin.problem, forMargin.judge.weightOf), forMargin.judge);
    yield* limited(search.run(), STEPS_FOR_TIE);
    const setting = search.best?.setting ?? best.setting;
    const judgement = yield* judge.of({ ...best, setting });
    if (!judgement.obstacle) this.best = { ...best, setting, judgement };
  }

  /** Another engine's, since an edit ends the acceptance of a cell's traps. */
  private modelWithStandIns(): Model {
    const other = provingEngineOf(this.data);
    other.edit(this.brief.varied.map(({ cell, part }) => ({ ...cell, entry: part.standIn })));
    return other.model;
  }

  private found({ judgement: { entries, standings: after, errors = [] } }: Proved, ending: Ending): Design {
    const { engine, before, brief } = this;
    const gap = this.knobs.all.some(({ values }) => !values) ? GAP : 0;
    const brought = errors.filter((cell) => !this.oldErrors.has(engine.keyOf(cell)));
    return {
      ...NONE,
      entries,
      after,
      comparison: before && after ? comparisonOf(engine, before, { ...after, entries }, brief.goal?.cell) : [],
      isOptimal: ending === 'proved',
      message: [foundText(ending, gap), ...reservationsOn(engine, after?.checks ?? [], brought), ...this.remarks].join(
        ' ',
      ),
    };
  }

  private *explained(search: Search): Work<{ obstacles: readonly CellRef[]; nearest: string }> {
    const { engine, checks, knobs } = this;
    const conflicting = search.isComplete ? yield* search.conflictingChecks() : undefined;
    const entries = knobs.editsAt(search.nearest?.setting ?? knobs.start) ?? [];
    engine.edit(entries);
    yield* this.trials.prove(checks);
    const missed = (yield* standingsOf(engine, checks)).filter(({ isPassing }) => !isPassing);
    return {
      obstacles: (conflicting ?? missed).map(({ cell }) => cell),
      nearest: nearestText(engine, entries, missed),
    };
  }
}

export function design(data: WorkbookData, options: DesignOptions = {}): Design {
  const deadline = (options.deadline ?? Deadline.NEVER).orIn(DESIGN_SECONDS);
  const engine = options.engine ?? provingEngineOf(data);
  const [brief, checks] = [briefOf(engine, data), options.checks ?? checksOf(engine)];
  if (typeof brief === 'string') return { ...NONE, message: brief };
  if (!brief.goal && checks.length === 0)
    return { ...NONE, message: 'There is no check to meet and no goal. Add one, such as =SPEC(gap, 0, 0.4).' };
  return new Designer(data, engine, brief, checks, deadline).run(options.onBest);
}
