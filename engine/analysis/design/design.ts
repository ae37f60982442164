/** Which values and tolerances pass every check, at the best goal? */
import type { Work } from '../../solver/work';
import type { CellEdit, CellRef, WorkbookData } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { Cell } from '../../workbook/graph/cell';
import type { Model } from '../../workbook/model';
import { captionOf } from '../../workbook/wording';
import { cellsUnder } from '../allocation/adjustable';
import { bystandersOf, checksOf, provingEngineOf } from '../allocation/allocate';
import { causeOf, obstacleTo, refusalFor } from '../allocation/obstacle';
import { Trials } from '../allocation/trials';
import { Deadline } from '../deadline';
import { briefOf, type Brief } from './brief';
import { Judge, type Standings } from './judge';
import { Knobs } from './knobs';
import { problemOf } from './model/problem';
import { GAP, Search, type Proved } from './search/search';
import { WorstCases } from './search/worst-cases';
import { foundText, idleText, nearestText, noneText } from './wording';

/** How long a design is sought, unless another limit is set. */
export const DESIGN_SECONDS = 20;
/** The rest is kept for saying why there is no design. */
const SHARE_FOR_SEARCH = 0.9;

export interface Design {
  /** One for each varied input, proved as written. Empty if there is no design. */
  readonly entries: readonly CellEdit[];
  readonly before?: Standings;
  readonly after?: Standings;
  /** What their `goal` is. */
  readonly goalName?: string;
  /** It is proved that no design is better. */
  readonly isOptimal: boolean;
  /** It is proved that no design passes. */
  readonly isExhausted: boolean;
  /** Where there is no design, the checks that stand in the way. */
  readonly obstacles: readonly CellRef[];
  readonly message: string;
}

export interface DesignOptions {
  /** The checks to meet; by default all. Any other that passes stays passing. */
  readonly checks?: readonly CellRef[];
  /** From `provingEngineOf`, to save loading the workbook again. Its entries are left as they were. */
  readonly engine?: Engine;
  readonly deadline?: Deadline;
  /** Hears of each design that is proved and is the best so far. */
  readonly onBest?: (design: Design) => void;
}

const refused = (message: string, obstacles: readonly CellRef[] = [], isExhausted = false): Design => ({
  entries: [],
  isOptimal: false,
  isExhausted,
  obstacles,
  message,
});

/** One run, which keeps what it knows where a deadline can drop it. */
class Designer {
  private readonly trials: Trials;
  private readonly knobs: Knobs;
  private checks: readonly CellRef[];
  private before?: Standings;
  private judge?: Judge;
  private search?: Search;
  private remark = '';

  constructor(
    private readonly data: WorkbookData,
    private readonly engine: Engine,
    private readonly brief: Brief,
    private readonly options: DesignOptions,
    private readonly deadline: Deadline,
  ) {
    this.trials = new Trials(engine, deadline);
    this.knobs = new Knobs(brief.varied);
    this.checks = options.checks ?? checksOf(engine);
  }

  run(): Design {
    const { deadline } = this;
    const ending = deadline.share(SHARE_FOR_SEARCH).finish(this.sought());
    if (typeof ending === 'object') return ending;
    const { search } = this;
    if (search?.best)
      return this.found(
        search.best,
        ending === undefined
          ? 'out of time'
          : search.isComplete && search.best.judgement.isTight
            ? 'proved'
            : 'unproved',
      );
    const late = ending === undefined ? 'Time ran out. ' : '';
    const none =
      (search && deadline.finish(this.explained(search))) ??
      refused(noneText(this.engine, [], search?.isComplete === true), [], search?.isComplete);
    return { ...none, before: this.before, message: late + none.message };
  }

  private *sought(): Work<Design | 'ended'> {
    const { engine, trials, knobs, brief } = this;
    const inputs = brief.varied.map(({ cell }) => cell);
    const bystanders = bystandersOf(engine, this.checks, inputs);
    const passing = yield* trials.passing([...this.checks, ...bystanders]);
    // With no time to tell which of them pass, none may be put at risk.
    this.checks = [...this.checks, ...bystanders.filter((check) => trials.isCutShort || passing.includes(check))];
    const { checks } = this;
    const model = this.modelWithStandIns();
    const refusal = this.beyondMending() ?? this.unfitFor(model);
    if (refusal) return refusal;

    const used = new Set<Cell | undefined>(
      cellsUnder(engine.model, [...checks, ...(brief.goal ? [brief.goal.cell] : [])]),
    );
    this.remark = idleText(
      engine,
      inputs.filter((input) => !used.has(engine.model.cellAt(input))),
    );
    const problem = yield* problemOf(model, engine, knobs, checks, brief.goal);
    const steered = problem.requirements.filter(({ role, program }) => role === 'check' && program.isSteered);
    this.judge = new Judge(
      engine,
      trials,
      knobs,
      checks,
      brief.goal,
      steered.map(({ cell }) => cell),
    );
    this.before = yield* this.judge.standings();
    const report = (best: Proved): void => this.options.onBest?.(this.found(best, 'unproved'));
    this.search = new Search(new WorstCases(problem, this.judge.weightOf), this.judge, report);
    yield* this.search.run();
    return 'ended';
  }

  /** A trap, or a check that does not pass and that nothing varied bears on. */
  private beyondMending(): Design | undefined {
    const { engine, brief } = this;
    const { model } = engine;
    const varied = new Set(brief.varied.map(({ cell }) => model.cellAt(cell)));
    const trapped = this.checks.filter((check) => causeOf(engine.result(check)) === 'trap');
    const stuck = this.checks.filter(
      (check) => causeOf(engine.result(check)) && !cellsUnder(model, [check]).some((cell) => varied.has(cell)),
    );
    const obstacles = trapped.length > 0 ? trapped : stuck;
    const obstacle = obstacleTo(engine, obstacles);
    if (!obstacle) return undefined;
    if (obstacle.cause === 'trap' || obstacle.cause === 'error') return refused(refusalFor(obstacle), obstacles);
    const isExhausted = obstacle.cause !== 'unproved';
    return refused(
      `${noneText(engine, stuck, isExhausted)} Nothing that may change bears on that.`,
      stuck,
      isExhausted,
    );
  }

  /** Another engine's, since an edit ends the acceptance of a cell's traps. */
  private modelWithStandIns(): Model {
    const edits = this.brief.varied
      .map(({ cell, part }) => ({ ...cell, entry: part.standIn }))
      .filter((edit) => edit.entry !== this.engine.entryOf(edit));
    if (edits.length === 0) return this.engine.model;
    const other = provingEngineOf(this.data);
    other.edit(edits);
    return other.model;
  }

  /** Some formulas take only plain numbers, and some are errors whatever the design. */
  private unfitFor(model: Model): Design | undefined {
    const { engine, brief } = this;
    for (const ref of [
      ...brief.varied.map(({ cell }) => cell),
      ...this.checks,
      ...(brief.goal ? [brief.goal.cell] : []),
    ]) {
      const value = model.cellAt(ref)?.value;
      if (value?.kind !== 'error') continue;
      const where = captionOf(engine, ref);
      const lead = engine.result(ref)?.error
        ? `There is an error in ${where}`
        : `${where} cannot be worked out while those numbers vary`;
      return refused(`${lead}: ${value.code} ${value.message}`, this.checks.includes(ref) ? [ref] : []);
    }
    return undefined;
  }

  private found({ judgement }: Proved, ending: Parameters<typeof foundText>[0]): Design {
    const gap = this.knobs.all.some(({ values }) => !values) ? GAP : 0;
    return {
      entries: judgement.entries,
      before: this.before,
      after: judgement.standings,
      goalName: this.brief.goal ? captionOf(this.engine, this.brief.goal.cell) : 'Smallest margin',
      isOptimal: ending === 'proved',
      isExhausted: false,
      obstacles: [],
      message: `${foundText(ending, gap)} ${this.remark}`.trim(),
    };
  }

  private *explained(search: Search): Work<Design> {
    const { engine, judge, checks } = this;
    const conflicting = search.isComplete ? yield* search.conflictingChecks() : undefined;
    const entries = this.knobs.editsAt(search.nearest?.setting ?? this.knobs.start) ?? [];
    engine.edit(entries);
    yield* this.trials.passing(checks);
    const standings = judge ? (yield* judge.standings()).checks : [];
    const obstacles =
      conflicting?.map(({ cell }) => cell) ?? standings.flatMap(({ cell, isPassing }) => (isPassing ? [] : cell));
    const message = `${noneText(engine, obstacles, search.isComplete)} ${nearestText(engine, entries, standings)}`;
    return refused(message.trim(), obstacles, search.isComplete);
  }
}

export function design(data: WorkbookData, options: DesignOptions = {}): Design {
  const deadline = (options.deadline ?? Deadline.NEVER).orIn(DESIGN_SECONDS);
  const engine = options.engine ?? provingEngineOf(data);
  const brief = briefOf(engine, data);
  if (typeof brief === 'string') return refused(brief);
  if (!brief.goal && (options.checks ?? checksOf(engine)).length === 0)
    return refused('There is no check to meet and no goal. Add one, such as =SPEC(gap, 0, 0.4).');
  const asTheyAre = brief.varied.map(({ cell }) => ({ ...cell, entry: engine.entryOf(cell) }));
  const found = new Designer(data, engine, brief, options, deadline).run();
  options.engine?.edit(asTheyAre);
  return found;
}
