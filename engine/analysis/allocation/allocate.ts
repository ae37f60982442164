import type { Work } from '../../solver/work';
import type { CellEdit, CellRef, WorkbookData } from '../../workbook/data';
import { Engine } from '../../workbook/engine';
import { cellsUnder } from '../cells-under';
import { listOf } from '../../workbook/refine/conflict-words';
import { captionOf } from '../../workbook/wording';
import { Deadline } from '../deadline';
import { adjustablesUnder, type Adjustable } from './adjustable';
import { limitSetBy, obstacleTo, refusalFor } from './obstacle';
import { LARGEST_SCALE, Trials } from './trials';
import { takesToleranceFromCell } from './zone-cells';

const MOST_SINGLE_INPUTS = 200;

export interface Allocation {
  /** The largest common factor on the unlocked tolerances at which the checks are proved. Missing if there is none. */
  readonly scale?: number;
  /** The tolerances at that scale, rounded inward and proved as written. */
  readonly entries: readonly CellEdit[];
  /** For each input alone, the widest tolerance that passes with the others as they are, if any does. Inputs that there was no time for are left off the end. */
  readonly widest: readonly Widest[];
  readonly message?: string;
}

interface Widest {
  readonly cell: CellRef;
  readonly scale?: number;
  readonly entry?: string;
}

export interface AllocationOptions {
  /** The checks to meet; by default all. Only their inputs are scaled, and any other check that passes stays passing. */
  readonly checks?: readonly CellRef[];
  /** From `provingEngineOf`, to save loading the workbook again. Its entries are left as they were. */
  readonly engine?: Engine;
  readonly deadline?: Deadline;
  /** Hears the share of the work that is done. */
  readonly onProgress?: (share: number) => void;
}

export function provingEngineOf(data: WorkbookData): Engine {
  return new Engine({ ...data, settings: { ...data.settings, consistency: 'range' } });
}

export function checksOf({ model }: Engine): CellRef[] {
  return model.filledCells((cell) => cell.notes?.check !== undefined).map((cell) => cell.ref);
}

const refused = (message: string): Allocation => ({ entries: [], widest: [], message });

/** The checks, other than those chosen, on which these inputs bear. */
export function bystandersOf(engine: Engine, chosen: readonly CellRef[], inputs: readonly CellRef[]): CellRef[] {
  const { model } = engine;
  const own = new Set(chosen.map((check) => model.cellAt(check)));
  const scaled = new Set(inputs.map((input) => model.cellAt(input)));
  return checksOf(engine).filter(
    (check) => !own.has(model.cellAt(check)) && cellsUnder(model, [check]).some((cell) => scaled.has(cell)),
  );
}

function remarkOn(scale: number): string | undefined {
  if (scale >= LARGEST_SCALE)
    return `The checks pass at ${LARGEST_SCALE} times the tolerances, so they hardly limit them.`;
  return scale === 0 ? 'The nominal design is right at a limit, which leaves no tolerance at all.' : undefined;
}

/** `=B2 ±C2` becomes `=B2 ±0.5*C2`, and C2 is then no longer the tolerance. */
function remarkOnSources(engine: Engine, inputs: readonly Adjustable[], scale: number): string | undefined {
  const detached = scale === 1 ? [] : inputs.filter(({ entry }) => takesToleranceFromCell(entry));
  if (detached.length === 0) return undefined;
  const names = listOf(detached.map(({ cell }) => captionOf(engine, cell)));
  return `In ${names}, the new tolerance is written in the formula. The cell that gave it will show an old number.`;
}

/** Which tolerances would make the checks pass? */
export function* allocate(data: WorkbookData, options: AllocationOptions = {}): Work<Allocation> {
  const engine = options.engine ?? provingEngineOf(data);
  const { checks: chosen = checksOf(engine), deadline = Deadline.NEVER, onProgress } = options;
  if (chosen.length === 0) return refused('There is no check to meet. Add one, such as =SPEC(gap, 0, 0.4).');
  const asTheyAre = obstacleTo(engine, chosen);
  if (asTheyAre?.cause === 'error' || asTheyAre?.cause === 'trap') return refused(refusalFor(asTheyAre));
  const inputs = adjustablesUnder(data, engine.model, chosen).filter(({ isLocked }) => !isLocked);
  if (inputs.length === 0) return refused('No unlocked tolerance reaches a check.');

  const trials = new Trials(engine, deadline);
  const bystanders = bystandersOf(
    engine,
    chosen,
    inputs.map(({ cell }) => cell),
  );
  const passing = bystanders.length > 0 ? yield* trials.passing(bystanders) : [];
  // With no time to tell which of them pass, none may be put at risk.
  const checks = [...chosen, ...(trials.isCutShort ? bystanders : passing)];
  const { best, obstacle } = yield* trials.largestScale(inputs, checks);
  const isCertain = obstacle && (!trials.isCutShort || obstacle.cause !== 'unproved');
  if (!best || (best.scale === 0 && trials.isCutShort))
    return refused(!best && isCertain ? refusalFor(obstacle) : 'Time ran out before any tolerances were proved.');
  const remark = trials.isCutShort
    ? 'Time ran out. These tolerances are proved, but wider ones may pass too.'
    : ((obstacle && limitSetBy(obstacle)) ?? remarkOn(best.scale));

  const singles = inputs.length <= MOST_SINGLE_INPUTS && !trials.isCutShort ? inputs : [];
  const widest: Widest[] = [];
  for (const input of singles) {
    onProgress?.((widest.length + 1) / (singles.length + 1));
    const alone = (yield* trials.largestScale([input], checks)).best;
    if (trials.isCutShort) break;
    widest.push({ cell: input.cell, ...(alone && { scale: alone.scale, entry: alone.edits[0].entry }) });
  }
  const rest = widest.length < singles.length && 'Time ran out before each input was tried alone.';
  const message = [remark, remarkOnSources(engine, inputs, best.scale), rest].filter(Boolean).join(' ') || undefined;
  return { scale: best.scale, entries: best.edits, widest, message };
}
