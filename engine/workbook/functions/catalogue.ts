import type { SpreadsheetFunction } from '../compile/call';
import type { FunctionHelp } from '../results';
import { ADDRESS_FUNCTIONS } from './addresses';
import { AGGREGATE_FUNCTIONS } from './aggregates';
import { COMPLEX_FUNCTIONS } from './complex';
import { CRITERIA_FUNCTIONS } from './by-criteria';
import { CONSTRAINT_FUNCTIONS } from './constraints';
import { CONVERT } from './convert';
import { COUNTING_FUNCTIONS } from './counting';
import { DATE_FUNCTIONS } from './dates';
import { DERIVED_FUNCTIONS } from './derived/all';
import { PRIMITIVES } from './derived/primitives';
import { DESIGN_FUNCTIONS } from './design';
import { FORMATTING_FUNCTIONS } from './formatting';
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
import { RANDOM_FUNCTIONS } from './random';
import { RATE_FUNCTIONS } from './rates';
import { ROUNDING_FUNCTIONS } from './rounding';
import { SORTING_FUNCTIONS } from './sorting';
import { STATISTICAL_FUNCTIONS } from './statistical';
import { STORED } from './stored';
import { SUBTOTAL_FUNCTIONS } from './subtotals';
import { TEXT_FUNCTIONS } from './text';
import { PLUS_MINUS, VARIATION_FUNCTIONS } from './variation';
import { WHOLE_NUMBER_FUNCTIONS } from './whole-numbers';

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
  ...FORMATTING_FUNCTIONS,
  ...WHOLE_NUMBER_FUNCTIONS,
  ...CONVERT,
  ...DATE_FUNCTIONS,
  ...RATE_FUNCTIONS,
  ...RANDOM_FUNCTIONS,
  ...DERIVED_FUNCTIONS,
  STORED,
];

const BY_NAME = new Map(
  [...FUNCTIONS, ...PRIMITIVES, PLUS_MINUS, ONE_VALUE, ...REFERENCE_OPERATORS].map((definition) => [
    definition.name,
    definition,
  ]),
);

export function findFunction(name: string): SpreadsheetFunction | undefined {
  return BY_NAME.get(name);
}

export const FUNCTION_HELP: readonly FunctionHelp[] = FUNCTIONS.map(({ name, parameters, summary }) => ({
  name,
  parameters,
  summary,
})).sort((a, b) => (a.name < b.name ? -1 : 1));
