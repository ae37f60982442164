import { formatNumber, formatRange } from '../language/display';
import type { CellResult } from '../workbook/results';

export const inUnit = (text: string, { unit }: Pick<CellResult, 'unit'>): string => (unit ? `${text} ${unit}` : text);

export function numberIn(x: number | undefined, result: Pick<CellResult, 'unit'>): string {
  return x === undefined ? '' : inUnit(formatNumber(x, 6), result);
}

/** All that a cell may be: its range with its unit, its texts or its error. `digits` are those of the range's width. */
export function valueText(result: CellResult, digits = 4): string {
  const { lo, hi, error, text, alternatives, logical } = result;
  const texts = alternatives ?? (text === undefined ? [] : [text]);
  if (lo === undefined || hi === undefined) return error ?? texts.join(' or ');
  const truths = [...(lo < 1 ? ['FALSE'] : []), ...(hi > 0 ? ['TRUE'] : [])];
  const numbers = logical ? truths : [inUnit(formatRange({ lo, hi }, 'limits', { digits }).text, result)];
  return [...numbers, ...texts].join(' or ');
}
