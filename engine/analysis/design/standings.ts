/** How the checks and the goal stand, as the engine has proved. */
import { formatNumber } from '../../language/display';
import { NO_UNIT, sameDimension, type Unit } from '../../language/units/unit';
import { Study } from '../../solver/symbolic/study';
import type { Work } from '../../solver/work';
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { numberNodeOf } from '../../workbook/refine/cell-work';
import type { CellResult } from '../../workbook/results';
import { inShownUnit } from '../../workbook/shown-unit';
import { standingOf, VERDICT_TITLES, type Standing } from '../../workbook/wording';
import { causeOf } from '../allocation/obstacle';
import { cellsUnder } from '../cells-under';
import { marginOf } from '../margin';
import { estimateRange } from '../search';

const SEARCH = { precision: 1e-4, steps: 500 };
const DIGITS = 4;

/** The worst that a value can be. */
export interface Figure {
  /** Proved: no part is worse. In the unit of its cell. */
  readonly value: number;
  /** Some part comes within this of it. Infinite if the range is not tight. */
  readonly slack: number;
  /** With its unit. */
  readonly text: string;
}

export interface CheckStanding {
  readonly cell: CellRef;
  /** Its verdict or its error, in a word or two. */
  readonly state: string;
  readonly standing: Standing;
  readonly isPassing: boolean;
  /** The least room to a limit. A check that is no inequality has none. */
  readonly margin?: Figure;
}

function figureOf(engine: Engine, cell: CellRef, result: CellResult, pick: (result: CellResult) => number): Figure {
  const { lo = 0, hi = 0, tight } = result;
  const [value, shown] = [pick(result), inShownUnit(engine, cell, result)];
  const slack = tight ? engine.precision * (hi - lo) + 1e-9 * Math.max(Math.abs(lo), Math.abs(hi)) : Infinity;
  return { value, slack, text: `${formatNumber(pick(shown), DIGITS)} ${shown.unit ?? ''}`.trim() };
}

/** `sign` is 1 for a goal that is made small. Nothing if it has no value. */
export function goalFigureOf(engine: Engine, cell: CellRef, sign: 1 | -1): Figure | undefined {
  const result = engine.result(cell);
  if (!result || result.error) return undefined;
  return figureOf(engine, cell, result, ({ lo = -Infinity, hi = Infinity }) => (sign === 1 ? hi : lo));
}

function* marginAt(engine: Engine, cell: CellRef, result: CellResult): Work<Figure | undefined> {
  const { model } = engine;
  const own = model.cellAt(cell);
  // The room to a limit that varies is least where both are taken together.
  const isFixed = [own?.notes?.check?.lo, own?.notes?.check?.hi].every((limit) => typeof limit?.amount !== 'number');
  const least = ({ margins }: CellResult): number => Math.min(margins?.lo ?? Infinity, margins?.hi ?? Infinity);
  if (result.margins && isFixed) return figureOf(engine, cell, result, least);
  const node = own && numberNodeOf(own);
  if (node === undefined || result.error) return undefined;
  const { graph } = model.network;
  const study = new Study(
    graph,
    model.survey.componentsUnder([node]).flatMap(({ assumptions }) => assumptions),
  );
  const margin = marginOf(graph, study, node);
  const estimate = margin && (yield* estimateRange(model, study, margin, SEARCH));
  const range = margin?.scalar?.range ?? estimate?.outer;
  if (!range || range.isEmpty()) return undefined;
  const room = { ...result, lo: range.lo, hi: range.hi, tight: estimate?.tight ?? true };
  return figureOf(engine, cell, room, ({ lo = 0 }) => (result.verdict === 'pass' ? Math.max(lo, 0) : lo));
}

export function* standingsOf(engine: Engine, checks: readonly CellRef[]): Work<CheckStanding[]> {
  const standings: CheckStanding[] = [];
  for (const cell of checks) {
    const result = engine.result(cell) ?? { kind: 'check' };
    const standing = standingOf(result);
    const state = result.error ?? VERDICT_TITLES[standing];
    standings.push({
      cell,
      state,
      standing,
      isPassing: !causeOf(result),
      margin: yield* marginAt(engine, cell, result),
    });
  }
  return standings;
}

/** Nothing if it cannot be told, as for a comparison of two values with units. */
function unitOfMargin({ model }: Engine, check: CellRef): Unit | undefined {
  const hasUnits = (): boolean =>
    cellsUnder(model, [check]).some(({ value }) => value.kind === 'number' && value.unit !== NO_UNIT);
  return model.cellAt(check)?.notes?.check?.subject?.unit ?? (hasUnits() ? undefined : NO_UNIT);
}

/** Half of a check's band, or else the size of what it compares. */
function sizeOf(engine: Engine, check: CellRef): number {
  const { network } = engine.model;
  const { limits: { lo, hi } = {} } = engine.result(check) ?? {};
  const cell = engine.model.cellAt(check);
  const sides = network.graph
    .argsOf((cell && numberNodeOf(cell)) ?? 0)
    .map((side) => Math.abs(network.nominalOf(side)) || 0);
  return (lo !== undefined && hi !== undefined ? (hi - lo) / 2 : Math.abs(lo ?? hi ?? 0)) || Math.max(0, ...sides) || 1;
}

/** What puts these checks' margins on one scale: the first one's unit or, where dimensions differ, shares of their limits. */
export function marginScaleOf(engine: Engine, checks: readonly CellRef[]): { weights: number[]; areShares: boolean } {
  const units = checks.map((check) => unitOfMargin(engine, check));
  const [first] = units;
  if (checks.length === 1) return { weights: [1], areShares: false };
  const weights = units.flatMap((unit) =>
    first && unit && sameDimension(first, unit)
      ? unit.scale.div(first.scale).toNumber() * Math.PI ** (unit.piPower - first.piPower)
      : [],
  );
  return weights.length === checks.length
    ? { weights, areShares: false }
    : { weights: checks.map((check) => 1 / sizeOf(engine, check)), areShares: true };
}
