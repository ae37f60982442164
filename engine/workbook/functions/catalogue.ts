import type { SpreadsheetFunction } from '../compile/call';
import type { FunctionHelp } from '../results';
import { AGGREGATE_FUNCTIONS } from './aggregates';
import { COMPLEX_FUNCTIONS } from './complex';
import { CONSTRAINT_FUNCTIONS } from './constraints';
import { COUNTING_FUNCTIONS } from './counting';
import { DERIVED_MATH } from './derived/math';
import { DERIVED_STATISTICS } from './derived/statistics';
import { DESIGN_FUNCTIONS } from './design';
import { GEOMETRIC_FUNCTIONS } from './geometric';
import { INFORMATION_FUNCTIONS } from './information';
import { LOGIC_FUNCTIONS } from './logic';
import { LOOKUP_FUNCTIONS } from './lookup';
import { MATH_FUNCTIONS } from './math';
import { CORRELATE, MEASURED } from './measurement';
import { ROUNDING_FUNCTIONS } from './rounding';
import { STATISTICAL_FUNCTIONS } from './statistical';
import { STORED } from './stored';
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
  ...COUNTING_FUNCTIONS,
  ...STATISTICAL_FUNCTIONS,
  ...INFORMATION_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...COMPLEX_FUNCTIONS,
  ...DERIVED_MATH,
  ...DERIVED_STATISTICS,
  STORED,
];

const BY_NAME = new Map([...FUNCTIONS, PLUS_MINUS].map((definition) => [definition.name, definition]));

export function findFunction(name: string): SpreadsheetFunction | undefined {
  return BY_NAME.get(name);
}

export const FUNCTION_HELP: readonly FunctionHelp[] = FUNCTIONS.map(({ name, parameters, summary }) => ({
  name,
  parameters,
  summary,
})).sort((a, b) => (a.name < b.name ? -1 : 1));
