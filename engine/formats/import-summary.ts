import { formatNumber } from '../language/display';
import type { CellRef } from '../workbook/data';
import type { Engine } from '../workbook/engine';
import type { CellResult } from '../workbook/results';
import type { ImportNotes, StoredValue } from './open';
import { isStandIn } from './xlsx/stand-ins';

export interface Difference {
  readonly cell: CellRef;
  readonly place: string;
  readonly excel: string;
  readonly leeway: string;
  /** Leeway has an error, or no value, in its place. */
  readonly isUncomputed: boolean;
}

export interface ImportSummary extends Omit<ImportNotes, 'stored'> {
  readonly agreeing: number;
  /** Formulas that Leeway computes, but for which the file has no value. */
  readonly uncompared: number;
  readonly differences: readonly Difference[];
}

/** A formula's value as Excel would hold it, with every input at nominal. */
export function nominalValueOf(result: CellResult | undefined): number | string | boolean | undefined {
  if (result?.error) return result.error;
  if (result?.verdict) return result.holdsAtNominal;
  return result?.text ?? (result?.logical && result.nominal !== undefined ? result.nominal > 0 : result?.nominal);
}

/** Excel rounds at each step and Leeway does not, so numbers may differ by that much. */
export function isSameValue(a: unknown, b: unknown): boolean {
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

export function summariseImport(engine: Engine, { stored, leftOut, remarks }: ImportNotes): ImportSummary {
  const compared = stored.filter(({ cell, value }) => value !== undefined || engine.result(cell)?.error);
  const differences = compared.flatMap(({ cell, value, isError }): Difference | [] => {
    const result = engine.result(cell);
    const own = isStandIn(engine.entryOf(cell)) ? undefined : nominalValueOf(result);
    if (isSameValue(own, value) && isError === Boolean(result?.error)) return [];
    return {
      cell,
      place: engine.keyOf(cell),
      excel: shown(value),
      leeway: `${shown(own)} ${result?.message ?? (own === undefined ? result?.warning : undefined) ?? ''}`.trim(),
      isUncomputed: own === undefined || result?.error !== undefined,
    };
  });
  return {
    agreeing: compared.length - differences.length,
    uncompared: stored.length - compared.length,
    differences,
    leftOut,
    remarks,
  };
}
