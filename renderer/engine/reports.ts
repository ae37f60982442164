import type { CellRef } from '../../engine/workbook/data';
import type { Engine } from '../../engine/workbook/engine';
import { isCondition } from '../../engine/workbook/graph/condition';
import type { BoundDetail, CellResult, Conflict, Witness } from '../../engine/workbook/results';
import { inShownUnit } from '../../engine/workbook/shown-unit';
import { caseValueText, checkCaseText, headingText, standingOf } from '../../engine/workbook/wording';
import {
  isSameCell,
  type BoundReport,
  type BriefResult,
  type Case,
  type CaseValue,
  type ConflictReport,
  type Findings,
  type Inspection,
  type Mention,
} from './protocol';

const MOST_LISTED = 200;
const MOST_IN_A_LINE = 4;

export function brief(engine: Engine, cell: CellRef, full: CellResult): BriefResult {
  const { witness: _witness, excluded: _excluded, assumes, ...result } = inShownUnit(engine, cell, full);
  if (isCondition(engine.model.cellAt(cell))) return { ...result, condition: true };
  if (!result.verdict) return result;
  return {
    ...result,
    assumptions: assumes?.length || undefined,
    caseText: checkCaseText(engine, full, MOST_IN_A_LINE),
  };
}

function mention(engine: Engine, cell: CellRef): Mention {
  const result = engine.result(cell);
  const caption = headingText(engine, cell) || undefined;
  return { cell, label: engine.labelOf(cell), caption, result: result && brief(engine, cell, result) };
}

function mentions(engine: Engine, cells: readonly CellRef[]): Mention[] {
  return cells.slice(0, MOST_LISTED).map((cell) => mention(engine, cell));
}

function endOf(engine: Engine, { cell, value }: Witness[number]): CaseValue['end'] {
  const [lo, hi] = engine.result(cell)?.entered ?? [NaN, NaN];
  const isAt = (limit: number): boolean => hi - lo < Infinity && Math.abs(value - limit) < 1e-9 * (hi - lo);
  return isAt(lo) ? 'min' : isAt(hi) ? 'max' : undefined;
}

function caseOf(engine: Engine, witness: Witness | undefined): Case | undefined {
  if (!witness?.length) return undefined;
  const values = witness
    .slice(0, MOST_LISTED)
    .map((each) => ({ ...mention(engine, each.cell), text: caseValueText(engine, each), end: endOf(engine, each) }));
  return { witness, values };
}

/** An excluded part gives the inputs alone, so the sheet can be worked out at it only if they settle the check. */
function excludedOf(engine: Engine, cell: CellRef, result: CellResult | undefined): Case | undefined {
  const part = caseOf(engine, result?.excluded);
  const check = engine.model.cellAt(cell);
  if (!part || !check) return undefined;
  return { ...part, isUnsolved: result?.verdict !== 'pass' || engine.model.survey.hasUnknown(check.output) };
}

function conflictReport(engine: Engine, conflict: Conflict): ConflictReport {
  return { ...conflict, cells: mentions(engine, conflict.cells) };
}

export function inspectionOf(engine: Engine, cell: CellRef): Inspection {
  const result = engine.result(cell);
  const detail = engine.inspect(cell);
  const bound = (end: BoundDetail | undefined): BoundReport | undefined =>
    end && { case: caseOf(engine, end.witness), setBy: mentions(engine, end.setBy) };
  const conflicts = result?.conflict === 'member' ? engine.conflicts() : [];
  return {
    ...mention(engine, cell),
    failure: caseOf(engine, result?.witness),
    excluded: excludedOf(engine, cell, result),
    assumes: mentions(engine, result?.assumes ?? []),
    traps: mentions(engine, result?.traps ?? []),
    conflicts: conflicts
      .filter(({ cells }) => cells.some((member) => isSameCell(member, cell)))
      .map((conflict) => conflictReport(engine, conflict)),
    lo: bound(detail.lo),
    hi: bound(detail.hi),
    precedents: mentions(engine, detail.precedents),
    dependents: mentions(engine, detail.dependents),
  };
}

export function findingsOf(engine: Engine): Findings {
  const conflicts = engine.conflicts();
  const findings: Findings = {
    counts: {
      conflict: conflicts.length,
      error: 0,
      fail: 0,
      unknown: 0,
      unproved: 0,
      screened: 0,
      warning: 0,
      pass: 0,
    },
    conflicts: conflicts.slice(0, MOST_LISTED).map((conflict) => conflictReport(engine, conflict)),
    cells: { error: [], fail: [], unknown: [], unproved: [], screened: [], warning: [], pass: [] },
  };
  const file = (category: keyof Findings['cells'], cell: CellRef): void => {
    if (findings.counts[category]++ < MOST_LISTED) findings.cells[category].push(mention(engine, cell));
  };
  for (const { cell, result } of engine.findings(Infinity)) {
    if (result.error) file('error', cell);
    else {
      if (result.verdict) file(standingOf(result), cell);
      if (result.warning) file('warning', cell);
    }
  }
  return findings;
}
