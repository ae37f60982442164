import { isRecord } from '../document/records';
import { rangeProblem, type Relocation } from './places';
import { colour, flag, listOf, number, oneOf, shape, text } from './rules';
import { styleProblem, type CellStyle } from './style';

/** Each test, and how many values it takes. `formula` holds where its one value is true. */
export const TESTS = {
  '<': 1,
  '<=': 1,
  '=': 1,
  '<>': 1,
  '>=': 1,
  '>': 1,
  between: 2,
  notBetween: 2,
  contains: 1,
  notContains: 1,
  beginsWith: 1,
  endsWith: 1,
  blank: 0,
  notBlank: 0,
  error: 0,
  notError: 0,
  formula: 1,
} as const;

/** The tests that are no comparisons, as formulas of the cell and the rule's value. They hold in Excel too. */
export const TEST_FORMULAS = {
  contains: (cell, value) => `ISNUMBER(SEARCH(${value},${cell}))`,
  notContains: (cell, value) => `ISERROR(SEARCH(${value},${cell}))`,
  beginsWith: (cell, value) => `LEFT(${cell},LEN(${value}))=(${value})&""`,
  endsWith: (cell, value) => `RIGHT(${cell},LEN(${value}))=(${value})&""`,
  blank: (cell) => `LEN(TRIM(${cell}))=0`,
  notBlank: (cell) => `LEN(TRIM(${cell}))>0`,
  error: (cell) => `ISERROR(${cell})`,
  notError: (cell) => `NOT(ISERROR(${cell}))`,
  formula: (_, value) => value,
} satisfies Record<string, (cell: string, value: string) => string>;

export interface FormatRule {
  range: string;
  test: keyof typeof TESTS;
  /** Formulas with no `=`, such as `5`, `"OK"` or `$B2`, written for the range's top left cell. */
  values: string[];
  /** Laid over the cell's own. */
  style: CellStyle;
  /** Where it holds, later rules are not tried. */
  stop?: boolean;
}

export interface ScalePoint {
  at: 'min' | 'max' | 'number' | 'percent' | 'percentile';
  /** For all but `min` and `max`. */
  value?: number;
  color: string;
}

export interface ColourScale {
  range: string;
  /** Two or three, rising. */
  scale: ScalePoint[];
}

export type ConditionalFormat = FormatRule | ColourScale;

const ruleShape = shape(
  { range: rangeProblem, test: oneOf(...Object.keys(TESTS)), values: listOf(text), style: styleProblem },
  { stop: flag },
);

const scaleShape = shape({
  range: rangeProblem,
  scale: listOf(
    shape({ at: oneOf('min', 'max', 'number', 'percent', 'percentile'), color: colour }, { value: number }),
  ),
});

export function conditionalFormatProblem(value: unknown): string | undefined {
  const problem = (isRecord(value) && 'scale' in value ? scaleShape : ruleShape)(value);
  if (problem) return problem;
  const format = value as ConditionalFormat;
  if ('scale' in format) return [2, 3].includes(format.scale.length) ? undefined : '"scale" must have 2 or 3 colours';
  const count = TESTS[format.test];
  return format.values.length === count ? undefined : `"values" must be a list of ${count} for this test`;
}

export function followConditionalFormat(format: ConditionalFormat, to: Relocation): ConditionalFormat | undefined {
  const range = to.range(format.range);
  if (range === undefined) return undefined;
  if ('scale' in format) return { ...format, range };
  return { ...format, range, values: format.values.map((value) => to.filledFormula(value, format.range)) };
}
