/** A conditional format as its dialog shows it. */
import { parseEntry } from '../../../engine/language/entry';
import type { CellStyle } from '../../../engine/workbook/data';
import {
  TESTS,
  type ConditionalFormat,
  type FormatRule,
  type ScalePoint,
} from '../../../engine/workbook/sheet/conditional-format';
import { parseRange } from '../../../engine/workbook/sheet/places';

export const TEST_LABELS: Record<RuleDraft['test'], string> = {
  '>': 'is greater than',
  '>=': 'is at least',
  '<': 'is less than',
  '<=': 'is at most',
  '=': 'is equal to',
  '<>': 'is not equal to',
  between: 'is between',
  notBetween: 'is not between',
  contains: 'contains',
  notContains: 'does not contain',
  beginsWith: 'begins with',
  endsWith: 'ends with',
  blank: 'is blank',
  notBlank: 'is not blank',
  error: 'is an error',
  notError: 'is not an error',
  formula: 'where a formula holds',
  scale: 'on a colour scale',
};

export const STYLES: Record<string, CellStyle> = {
  Yellow: { fill: '#ffeb9c' },
  Red: { fill: '#ffc7ce', color: '#9c0006' },
  Green: { fill: '#c6efce', color: '#006100' },
  Blue: { fill: '#dae8fc' },
  'Bold text': { bold: true },
  'Red text': { color: '#c00000' },
  'Grey text': { color: '#8a909a' },
};

const scaleOf = (low: string, high: string, middle?: string): ScalePoint[] => [
  { at: 'min', color: low },
  ...(middle ? [{ at: 'percentile' as const, value: 50, color: middle }] : []),
  { at: 'max', color: high },
];

export const SCALES: Record<string, ScalePoint[]> = {
  'White to blue': scaleOf('#ffffff', '#7fb2f0'),
  'White to red': scaleOf('#ffffff', '#f8898b'),
  'Green to red': scaleOf('#63be7b', '#f8696b', '#ffeb84'),
  'Red to green': scaleOf('#f8696b', '#63be7b', '#ffeb84'),
};

export interface RuleDraft {
  range: string;
  test: FormatRule['test'] | 'scale';
  /** As typed: a number, a text, or a formula after `=`. */
  values: string[];
  style: CellStyle;
  scale: ScalePoint[];
  stop?: boolean;
}

export const valueCount = ({ test }: RuleDraft): number => (test === 'scale' ? 0 : TESTS[test]);

export function newDraft(range: string): RuleDraft {
  return { range, test: '>', values: ['', ''], style: STYLES.Yellow, scale: SCALES['White to blue'] };
}

/** A number, perhaps with its unit. */
const isNumber = (typed: string): boolean =>
  parseEntry(typed).kind === 'number' && parseEntry(`=${typed}`).kind === 'formula';

function formulaOf(typed: string, test: RuleDraft['test']): string {
  const text = typed.trim();
  if (text.startsWith('=') || test === 'formula') return text.replace(/^=/, '');
  return isNumber(text) || /^(true|false)$/i.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

export function draftOf(format: ConditionalFormat): RuleDraft {
  if ('scale' in format) return { ...newDraft(format.range), test: 'scale', scale: format.scale };
  const typed = format.values.map((formula) => {
    const bare = formula.replace(/^"(.*)"$/s, '$1');
    return format.test !== 'formula' && bare && formulaOf(bare, format.test) === formula ? bare : `=${formula}`;
  });
  return { ...newDraft(format.range), ...format, values: [...typed, '', ''].slice(0, 2) };
}

const rangeOf = (typed: string): string => typed.replaceAll(/[\s$]/g, '').toUpperCase();

export function formatOf(draft: RuleDraft): ConditionalFormat {
  const { test, style, scale, stop } = draft;
  const range = rangeOf(draft.range);
  if (test === 'scale') return { range, scale };
  return {
    range,
    test,
    values: draft.values.slice(0, TESTS[test]).map((typed) => formulaOf(typed, test)),
    style,
    stop,
  };
}

export function draftProblem(draft: RuleDraft): string | undefined {
  if (!parseRange(rangeOf(draft.range))) return `“${draft.range}” is not a range such as B2:B9.`;
  for (const typed of draft.values.slice(0, valueCount(draft))) {
    if (typed.trim() === '') return 'Type a number, a text, or a formula such as =$B$1.';
    const entry = parseEntry(`=${formulaOf(typed, draft.test)}`);
    if (entry.kind === 'invalid') return entry.message;
  }
  return undefined;
}
