/** What in a workbook stops a design before any search, or should be said beside one. */
import { outlineOf } from '../../language/outline';
import type { CellRef, WorkbookData } from '../../workbook/data';
import { formulaPartsOf } from '../../workbook/design/freedoms';
import type { Engine } from '../../workbook/engine';
import { byPosition, reachedFrom, type Cell } from '../../workbook/graph/cell';
import type { Model } from '../../workbook/model';
import { numberNodeOf } from '../../workbook/refine/cell-work';
import { DIVISION } from '../../workbook/traps/divisions';
import { unheededFailuresOf } from '../../workbook/traps/unheeded';
import { captionOf } from '../../workbook/wording';
import { causeOf, obstacleTo, refusalFor, type Obstacle } from '../allocation/obstacle';
import { cellsUnder } from '../cells-under';
import type { Brief, Varied } from './brief';
import type { CheckStanding } from './standings';
import { namesOf, noneText } from './wording';

/** Why there is no design. */
export interface Refusal {
  readonly message: string;
  /** The checks that stand in the way. */
  readonly obstacles: readonly CellRef[];
  /** It is proved that no design passes. */
  readonly isExhausted: boolean;
}

const goalCellsOf = ({ goal }: Brief): CellRef[] => (goal ? [goal.cell] : []);

/** A trap, or a check that does not pass and that nothing varied bears on. The checks must have been proved. */
export function beyondMending(engine: Engine, brief: Brief, checks: readonly CellRef[]): Refusal | undefined {
  const { model } = engine;
  const varied = new Set(brief.varied.map(({ cell }) => model.cellAt(cell)));
  const trapped = checks.filter((check) => causeOf(engine.result(check)) === 'trap');
  const stuck = checks.filter(
    (check) => causeOf(engine.result(check)) && !cellsUnder(model, [check]).some((cell) => varied.has(cell)),
  );
  const obstacles = trapped.length > 0 ? trapped : stuck;
  const obstacle = obstacleTo(engine, obstacles);
  if (!obstacle) return undefined;
  if (obstacle.cause === 'trap' || obstacle.cause === 'error')
    return { message: refusalFor(obstacle), obstacles, isExhausted: false };
  const isExhausted = obstacle.cause !== 'unproved';
  return {
    message: `${noneText(engine, stuck, isExhausted)} Nothing that may change bears on that.`,
    obstacles,
    isExhausted,
  };
}

/** In the model with the stand-ins. Some formulas take only plain numbers, and some are errors whatever the design. */
export function errorIn(model: Model, engine: Engine, brief: Brief, checks: readonly CellRef[]): Refusal | undefined {
  for (const ref of [...brief.varied.map(({ cell }) => cell), ...checks, ...goalCellsOf(brief)]) {
    const value = model.cellAt(ref)?.value;
    if (value?.kind !== 'error') continue;
    const where = captionOf(engine, ref);
    const lead = engine.result(ref)?.error
      ? `There is an error in ${where}`
      : `${where} cannot be worked out while those numbers vary`;
    return {
      message: `${lead}: ${value.code} ${value.message}`,
      obstacles: checks.includes(ref) ? [ref] : [],
      isExhausted: false,
    };
  }
  return undefined;
}

/** The varied inputs that no check rests on. */
export function unchecked(model: Model, varied: readonly Varied[], checks: readonly CellRef[]): CellRef[] {
  const checked = new Set<Cell | undefined>(cellsUnder(model, checks));
  return varied.flatMap(({ cell }) => (checked.has(model.cellAt(cell)) ? [] : cell));
}

/** By position: these cells, and all that are computed from them. */
function cellsOver(model: Model, refs: readonly CellRef[]): Cell[] {
  const reached = reachedFrom(refs.flatMap((ref) => model.cellAt(ref) ?? []));
  return [...reached].filter((vertex) => vertex.kind === 'cell').sort(byPosition);
}

export function errorsAfter(engine: Engine, changed: readonly CellRef[]): CellRef[] {
  return cellsOver(engine.model, changed).flatMap(({ ref }) => (engine.result(ref)?.error ? ref : []));
}

/** An input that no check rests on must still leave its assumptions a solution. */
export function conflictOn(engine: Engine, changed: readonly CellRef[]): Obstacle | undefined {
  const stuck = changed.filter((cell) => engine.result(cell)?.conflict);
  return stuck.length > 0 ? { cause: 'conflict', checks: namesOf(engine, stuck), detail: '' } : undefined;
}

/** The equations and screens on these inputs. */
function assumingOn(model: Model, inputs: readonly CellRef[]): CellRef[] {
  const nodes = inputs.flatMap((ref) => model.cellAt(ref) ?? []).flatMap((cell) => numberNodeOf(cell) ?? []);
  const assumptions = model.survey.componentsUnder(nodes).flatMap((component) => component.assumptions);
  return [...new Set(assumptions.flatMap((node) => model.ownerOf(node) ?? []))].sort(byPosition).map(({ ref }) => ref);
}

/** What one design that passes does not do. `errors` are those that it brings. */
export function reservationsOn(engine: Engine, checks: readonly CheckStanding[], errors: readonly CellRef[]): string[] {
  const screened = checks.flatMap(({ cell, standing }) => (standing === 'screened' ? cell : []));
  return [
    screened.length > 0 && `Some parts must be screened out for ${namesOf(engine, screened)}.`,
    errors.length > 0 && `It brings an error in ${namesOf(engine, errors)}, on which no check rests.`,
  ].filter((remark) => remark !== false);
}

/** Whether a new tolerance takes the place of a reference, as in `=B2 ±C2`. */
function losesReference(model: Model, { cell, part }: Varied): boolean {
  const entry = part.choices.tolerance && model.cellAt(cell)?.entry;
  const { zone, tolerance = zone } = entry ? formulaPartsOf(entry) : {};
  return tolerance !== undefined && outlineOf(tolerance).references.length > 0;
}

/** What a design leaves out of account, though the user may think that it does not. */
export function remarksOn(engine: Engine, brief: Brief, checks: readonly CellRef[]): string[] {
  const { model } = engine;
  const used = new Set<Cell | undefined>(cellsUnder(model, [...checks, ...goalCellsOf(brief)]));
  const idle = brief.varied.flatMap(({ cell }) => (used.has(model.cellAt(cell)) ? [] : cell));
  const hasTrap = ({ ref }: Cell): boolean =>
    engine.result(ref)?.acceptable?.some((key) => key !== DIVISION.key) === true;
  const trapped = cellsUnder(model, goalCellsOf(brief))
    .filter(hasTrap)
    .map(({ ref }) => ref);
  const faulty = model.filledCells((cell) => cell.value.kind === 'error' && !used.has(cell)).map(({ ref }) => ref);
  const assuming = assumingOn(model, unchecked(model, brief.varied, checks));
  const worded = cellsOver(
    model,
    brief.varied.map(({ cell }) => cell),
  ).flatMap((cell) => (unheededFailuresOf(model.network, cell).length > 0 ? cell.ref : []));
  const detached = brief.varied.flatMap((each) => (losesReference(model, each) ? each.cell : []));
  return [
    detached.length > 0 &&
      `In ${namesOf(engine, detached)}, the new tolerance replaces a reference. The cell that gave it will show an old number.`,
    assuming.length > 0 &&
      `No check rests on ${namesOf(engine, assuming)}, so it is not proved that every part has a solution there.`,
    worded.length > 0 && `It takes no account of ${namesOf(engine, worded)}: an IF is no check.`,
    idle.length > 0 && `No check or goal depends on ${namesOf(engine, idle)}.`,
    trapped.length > 0 && `The goal rests on a trap in ${namesOf(engine, trapped)}, and may not be what was meant.`,
    faulty.length > 0 && `It takes no account of the error in ${namesOf(engine, faulty)}.`,
  ].filter((remark) => remark !== false);
}

/** Whether the user has accepted a division by zero anywhere, so that a check may pass though it has no value for some part. */
export function excusesGaps({ sheets }: WorkbookData): boolean {
  return sheets.some(({ accepted = {} }) => Object.values(accepted).some(({ traps }) => traps.includes(DIVISION.key)));
}
