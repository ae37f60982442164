import type { SpreadsheetFunction } from '../compile/call';
import type { FunctionHelp } from '../results';
import { ADDRESS_FUNCTIONS } from './addresses';
import { AGGREGATE_FUNCTIONS } from './aggregates';
import { COMPLEX_FUNCTIONS } from './complex';
import { CRITERIA_FUNCTIONS } from './by-criteria';
import { CONSTRAINT_FUNCTIONS } from './constraints';
import { COUNTING_FUNCTIONS } from './counting';
import { DERIVED_MATH } from './derived/math';
import { DERIVED_STATISTICS } from './derived/statistics';
import { DESIGN_FUNCTIONS } from './design';
import { GEOMETRIC_FUNCTIONS } from './geometric';
import { FRAMING_FUNCTIONS, ONE_VALUE } from './framing';
import { INDEXING_FUNCTIONS } from './indexing';
import { INFORMATION_FUNCTIONS } from './information';
import { LOGIC_FUNCTIONS } from './logic';
import { LOOKUP_FUNCTIONS } from './lookup';
import { MATH_FUNCTIONS } from './math';
import { CORRELATE, MEASURED } from './measurement';
import { MATRIX_FUNCTIONS } from './matrices/algebra';
import { REGRESSION_FUNCTIONS } from './matrices/regression';
import { PLACE_FUNCTIONS, REFERENCE_OPERATORS } from './places';
import { RESHAPING_FUNCTIONS } from './reshaping';
import { ROUNDING_FUNCTIONS } from './rounding';
import { SORTING_FUNCTIONS } from './sorting';
import { STATISTICAL_FUNCTIONS } from './statistical';
import { STORED } from './stored';
import { SUBTOTAL_FUNCTIONS } from './subtotals';
import { TEXT_FUNCTIONS } from './text';
import { PLUS_MINUS, VARIATION_FUNCTIONS } from './variation';

const FUNCTIONS: readonly SpreadsheetFunction[] = [
  ...CONSTRAINT_FUNCTIONS,
  ...VARIATION_FUNCTIONS,
  ...DESIGN_FUNCTIONS,
  ...GEOMETRIC_FUNCTIONS,
  CORRELATE,
  MEASURED,
  ...MATH_FUNCTIONS,
  ...AGGREGATE_FUNCTIONS,
  ...LOGIC_FUNCTIONS,
  ...ROUNDING_FUNCTIONS,
  ...LOOKUP_FUNCTIONS,
  ...INDEXING_FUNCTIONS,
  ...PLACE_FUNCTIONS,
  ...ADDRESS_FUNCTIONS,
  ...FRAMING_FUNCTIONS,
  ...RESHAPING_FUNCTIONS,
  ...SORTING_FUNCTIONS,
  ...MATRIX_FUNCTIONS,
  ...REGRESSION_FUNCTIONS,
  ...CRITERIA_FUNCTIONS,
  ...SUBTOTAL_FUNCTIONS,
  ...COUNTING_FUNCTIONS,
  ...STATISTICAL_FUNCTIONS,
  ...INFORMATION_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...COMPLEX_FUNCTIONS,
  ...DERIVED_MATH,
  ...DERIVED_STATISTICS,
  STORED,
];

const BY_NAME = new Map(
  [...FUNCTIONS, PLUS_MINUS, ONE_VALUE, ...REFERENCE_OPERATORS].map((definition) => [definition.name, definition]),
);

export function findFunction(name: string): SpreadsheetFunction | undefined {
  return BY_NAME.get(name);
}

export const FUNCTION_HELP: readonly FunctionHelp[] = FUNCTIONS.map(({ name, parameters, summary }) => ({
  name,
  parameters,
  summary,
})).sort((a, b) => (a.name < b.name ? -1 : 1));
