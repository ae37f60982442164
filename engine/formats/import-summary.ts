import { isSameComplexText } from '../language/complex-text';
import { formatNumber } from '../language/display';
import type { CellRef, WorkbookData } from '../workbook/data';
import { Engine } from '../workbook/engine';
import type { CellResult } from '../workbook/results';
import type { ImportNotes, StoredValue } from './open';
import { traceCauses, type Reason } from './summary/causes';
import { partInUse } from './summary/part-in-use';

const SECONDS_FOR_CIRCLES = 5;

export interface Difference {
  readonly cell: CellRef;
  readonly place: string;
  readonly excel: string;
  readonly leeway: string;
  /** Leeway has an error, or no value, in its place. */
  readonly isUncomputed: boolean;
  readonly kind: Reason['kind'];
}

export interface Cause extends Reason {
  /** The cells in which it arises, and those that differ only because they use one. */
  readonly cells: number;
  readonly followers: number;
  readonly first: Difference;
}

export interface ImportSummary extends Omit<ImportNotes, 'stored'> {
  readonly agreeing: number;
  /** Formulas that Leeway computes, but for which the file has no value. */
  readonly uncompared: number;
  /** Formulas that rest on the clock or on chance, and so are not compared either. */
  readonly changing: number;
  readonly differences: readonly Difference[];
  /** The gravest kind first, and in each kind the one with most cells. */
  readonly causes: readonly Cause[];
}

/** A formula's value as Excel would hold it, with every input at nominal. */
export function nominalValueOf(result: CellResult | undefined): number | string | boolean | undefined {
  if (result?.error) return result.error;
  if (result?.verdict) return result.holdsAtNominal;
  return result?.text ?? (result?.logical && result.nominal !== undefined ? result.nominal > 0 : result?.nominal);
}

/** Excel rounds at each step and Leeway does not, so numbers may differ by that much. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b || isSameComplexText(a, b);
  if (typeof a !== 'number' || typeof b !== 'number') return a === b;
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b)) + (a === 0 || b === 0 ? 1e-12 : 0);
}

function shown(value: StoredValue['value']): string {
  return typeof value === 'number'
    ? formatNumber(value, 12)
    : typeof value === 'boolean'
      ? String(value).toUpperCase()
      : (value ?? 'no value');
}

/** Nothing if there is nothing to compare with. */
function agrees(engine: Engine, { cell, value, isError, standsInFor }: StoredValue): boolean | undefined {
  if (standsInFor) return false;
  const own = engine.model.cellAt(cell)?.value;
  const isFatal = own?.kind === 'error' && own.fatal === true;
  if (value === undefined) return isFatal ? false : undefined;
  // Most cells are plain numbers, and reading a whole result takes many times as long.
  if (own?.kind === 'number' && typeof own.amount !== 'number' && isSameValue(own.amount.nearest, value)) return true;
  const result = engine.result(cell);
  if (!isError) {
    // To LibreOffice a truth value is a number, and only its format says otherwise.
    const [a, b] = [nominalValueOf(result), value].map((each) => (typeof each === 'boolean' ? Number(each) : each));
    return !result?.error && isSameValue(a, b);
  }
  // An error that Leeway has no code for, such as Err:502, agrees with any that is the model's own.
  return (
    result?.error === value || (result?.error !== undefined && !isFatal && /^(Err:|#SPILL|#CALC|$)/.test(`${value}`))
  );
}

function differenceAt(engine: Engine, { cell, value, standsInFor }: StoredValue, { kind }: Reason): Difference {
  const result = engine.result(cell);
  const own = standsInFor && !result?.error ? undefined : nominalValueOf(result);
  return {
    cell,
    place: engine.keyOf(cell),
    excel: shown(value),
    leeway: `${shown(own)} ${result?.message ?? (own === undefined ? result?.warning : undefined) ?? ''}`.trim(),
    isUncomputed: own === undefined || result?.error !== undefined,
    kind,
  };
}

/** Propagation alone seldom gives a circular reference its value. Its own cells come first, in case time runs out. */
function solveCircles(engine: Engine, stored: readonly StoredValue[]): void {
  const cells = stored.map(({ cell }) => cell);
  const circling = cells.filter((cell) => engine.model.cellAt(cell)?.inCycle);
  if (circling.length > 0) engine.findNominals([...circling, ...cells], SECONDS_FOR_CIRCLES);
}

export function summariseImport(engine: Engine, { stored, ...notes }: ImportNotes): ImportSummary {
  solveCircles(engine, stored);
  const differing: StoredValue[] = [];
  let agreeing = 0;
  for (const each of stored) {
    const verdict = agrees(engine, each);
    if (verdict) agreeing++;
    else if (verdict === false) differing.push(each);
  }
  const groups = traceCauses(engine, differing, stored);
  const reasons = new Map(
    groups.flatMap((group) => [...group.roots, ...group.followers].map((each) => [each, group.reason])),
  );
  const differences = differing.flatMap((each) => {
    const reason = reasons.get(each);
    return reason && reason.kind !== 'changing' ? differenceAt(engine, each, reason) : [];
  });
  return {
    ...notes,
    agreeing,
    uncompared: stored.length - agreeing - differing.length,
    changing: differing.length - differences.length,
    differences,
    causes: groups.map(({ reason, roots, followers }) => ({
      ...reason,
      cells: roots.length,
      followers: followers.length,
      first: differenceAt(engine, roots[0] ?? followers[0], reason),
    })),
  };
}

/** For a caller that needs no engine of its own. */
export function summariseWorkbook(data: WorkbookData, notes: ImportNotes): ImportSummary {
  return summariseImport(new Engine(partInUse(data, notes.stored)), notes);
}
