/** Gathers what a workbook's statements ask of a design. One that cannot be honoured stops it. */
import type { CellRef, WorkbookData } from '../../workbook/data';
import { Goal, NominalFreedom, ToleranceFreedom } from '../../workbook/design/freedoms';
import type { Engine } from '../../workbook/engine';
import { byPosition, cellsBehind, coneOf, type Cell } from '../../workbook/graph/cell';
import type { Model } from '../../workbook/model';
import { statementsIn } from '../../workbook/stated';
import { captionOf } from '../../workbook/wording';
import { isLockedAt } from '../allocation/adjustable';
import type { Freedom, Part } from './parts/part';
import { partOf } from './parts/parts';
import { inZoneCell } from './parts/zone';

/** Also what is mistyped, which is then no statement but an error. */
const MEANT_AS_STATEMENT = /^=.*\b(?:VARY\w*|M(?:IN|AX)IMI[SZ]E)\s*\(/is;

export interface Varied {
  readonly cell: CellRef;
  readonly part: Part;
}

export interface Brief {
  /** By position. */
  readonly varied: readonly Varied[];
  /** `sign` times its value is to be made small. */
  readonly goal?: { readonly cell: CellRef; readonly sign: 1 | -1 };
}

/** By position, the faulty ones included. */
export function designStatementCells(model: Model): Cell[] {
  return model.filledCells(
    ({ text, notes, value }) =>
      MEANT_AS_STATEMENT.test(text) && (notes?.statement !== undefined || value.kind === 'error'),
  );
}

function faultIn(engine: Engine): string | undefined {
  for (const { ref, notes } of designStatementCells(engine.model)) {
    const { error, message } = engine.result(ref) ?? {};
    // A goal may have no value as things stand, and yet have one in some design.
    if (error && !(notes?.statement instanceof Goal))
      return `There is an error in ${captionOf(engine, ref)}: ${error} ${message ?? ''}`.trim();
  }
  return undefined;
}

function freedomsIn(engine: Engine, data: WorkbookData): Map<Cell, Freedom> | string {
  const { model } = engine;
  const freedoms = new Map<Cell, Freedom>();
  const stated = [...statementsIn(model, NominalFreedom), ...statementsIn(model, ToleranceFreedom)];
  const inputs = new Set(stated.map(({ statement }) => statement.input));
  for (const { cell, statement } of stated) {
    const { input, choice } = statement;
    const [where, what] = [captionOf(engine, cell.ref), captionOf(engine, input.ref)];
    const known = freedoms.get(input) ?? { isShare: false };
    const key = statement instanceof NominalFreedom ? 'nominal' : 'tolerance';
    if (known[key]) return `${where} is a second statement about the ${key} of ${what}. Keep one.`;
    if (key === 'tolerance' && isLockedAt(data, input.ref))
      return `${where} would change the tolerance of ${what}, which is locked. Unlock it, or take the statement out.`;
    const moving = coneOf(cellsBehind(cell.precedents).filter((each) => each !== input)).find(
      (each): each is Cell => each.kind === 'cell' && each !== input && inputs.has(each),
    );
    if (moving)
      return `The limits in ${where} rest on ${captionOf(engine, moving.ref)}, which the design changes too. Give fixed limits, and make the relation a check.`;
    freedoms.set(input, {
      ...known,
      [key]: choice,
      isShare: statement instanceof ToleranceFreedom && statement.isShare,
    });
  }
  return freedoms;
}

/** Or else, why there is none. */
export function briefOf(engine: Engine, data: WorkbookData): Brief | string {
  const freedoms = faultIn(engine) ?? freedomsIn(engine, data);
  if (typeof freedoms === 'string') return freedoms;
  if (freedoms.size === 0) return 'Nothing may change. Add a statement, such as =VARY(top, 10k, 100k, "E96").';
  const goals = statementsIn(engine.model, Goal);
  if (goals.length > 1)
    return `A design has one goal, but ${goals.map(({ cell }) => captionOf(engine, cell.ref)).join(' and ')} each state one. Add them up, or make all but one a check.`;
  const varied: Varied[] = [];
  const placed = [...freedoms].map(([cell, freedom]) => inZoneCell(engine.model, cell, freedom));
  const [twice] = placed.find(([cell, freedom]) => (freedoms.get(cell) ?? freedom) !== freedom) ?? [];
  if (twice)
    return `${captionOf(engine, twice.ref)} is varied twice: by itself, and as the zone of a tolerance. Keep one.`;
  for (const [cell, freedom] of placed.sort(([a], [b]) => byPosition(a, b))) {
    const part = partOf(engine, cell, freedom);
    if (typeof part === 'string') return `${captionOf(engine, cell.ref)} ${part}`;
    varied.push({ cell: cell.ref, part });
  }
  const goal = goals.at(0);
  return { varied, goal: goal && { cell: goal.cell.ref, sign: goal.statement.sense === 'minimize' ? 1 : -1 } };
}
