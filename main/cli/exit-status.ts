import type { Engine } from '../../engine/workbook/engine';
import type { Finding } from '../../engine/workbook/results';

/** 1 for a conflict anywhere, or for an error or a check that does not pass among these results. */
export function exitStatusOf(engine: Engine, results: readonly Finding[]): number {
  const isTrouble = ({ result }: Finding): boolean =>
    result.error !== undefined || (result.verdict ?? 'pass') !== 'pass';
  return engine.conflicts().length > 0 || results.some(isTrouble) ? 1 : 0;
}
