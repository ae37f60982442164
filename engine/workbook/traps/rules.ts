import { ABSENT_WORD_RULES } from './rules/absent-words';
import { ANGULAR_RATE } from './rules/angular-rate';
import { APPARENT_POWER_RULES } from './rules/apparent-power';
import { ARC_LIMIT } from './rules/arc-limits';
import { BAND_AS_LIMIT } from './rules/band-as-limit';
import { BLANK_RULES } from './rules/blanks';
import { COMPARISON_RULES } from './rules/comparisons';
import { CONTRADICTIONS } from './rules/contradictions';
import { CRITERIA_RULES } from './rules/criteria';
import { DEGREE_RULES } from './rules/degrees';
import { DROPPED_TRUTHS } from './rules/dropped-parts';
import { FACTOR_RULES } from './rules/factors';
import { GAUGE_IN_GAS_LAW } from './rules/gauge-pressure';
import { HERTZ_AS_OMEGA } from './rules/hertz-as-omega';
import { HIDDEN_ROWS } from './rules/hidden-rows';
import { KELVIN_RULES } from './rules/kelvin';
import { LABELLED_UNITS } from './rules/labelled-units';
import { LIMITS_AS_ARITHMETIC } from './rules/limits-as-arithmetic';
import { MISREAD_LITERALS } from './rules/literals';
import { MADE_INPUT_RULES } from './rules/made-inputs';
import { MISSING_FACTORS } from './rules/missing-factors';
import { MISSING_INPUTS } from './rules/missing-inputs';
import { MISSPELT_OPERATORS } from './rules/misspelt-operators';
import { NEAR_KEYS } from './rules/near-keys';
import { ONE_OF_MANY } from './rules/one-of-many';
import { PERCENT_ERROR } from './rules/percent-error';
import { PLAIN_DEGREES } from './rules/plain-degrees';
import { RISE_RULES } from './rules/rise-in-degrees';
import { RMS_AGAINST_DC_RULES } from './rules/rms-against-dc';
import { ROLL_UP_RULES } from './rules/roll-ups';
import { ROUNDING_UNIT } from './rules/rounding-unit';
import { RUN_ON_DIGITS } from './rules/run-on-digits';
import { RUNAWAY } from './rules/runaway';
import { SHARE_OR_SIZE } from './rules/share-or-size';
import { SHARE_ADDED_RULES } from './rules/shares-added';
import { SIGN_RULES } from './rules/signs';
import { SKIPPED_COMPLEX } from './rules/skipped-complex';
import { SKIPPED_TEXT } from './rules/skipped-text';
import { STORED_VALUE } from './rules/stored-value';
import { MIXED_TAILS } from './rules/tails';
import { TOLERANCE_AS_ARITHMETIC } from './rules/tolerance-as-arithmetic';
import { TOLERANCE_TERM_RULES } from './rules/tolerance-terms';
import { TURN_RULES } from './rules/turns';
import { UNCOUNTED_ERRORS } from './rules/uncounted-errors';
import { UNSORTED } from './rules/unsorted';
import type { Rule } from './trap';

export const RULES: readonly Rule[] = [
  SKIPPED_TEXT,
  SKIPPED_COMPLEX,
  HIDDEN_ROWS,
  TOLERANCE_AS_ARITHMETIC,
  BAND_AS_LIMIT,
  SHARE_OR_SIZE,
  ...TOLERANCE_TERM_RULES,
  ...MADE_INPUT_RULES,
  ...COMPARISON_RULES,
  ...BLANK_RULES,
  MISSING_FACTORS,
  MISSING_INPUTS,
  ...CRITERIA_RULES,
  CONTRADICTIONS,
  MISSPELT_OPERATORS,
  ...SIGN_RULES,
  NEAR_KEYS,
  ...ROLL_UP_RULES,
  ...ABSENT_WORD_RULES,
  DROPPED_TRUTHS,
  UNCOUNTED_ERRORS,
  ONE_OF_MANY,
  UNSORTED,
  ...DEGREE_RULES,
  ...FACTOR_RULES,
  ...KELVIN_RULES,
  ...TURN_RULES,
  ...RISE_RULES,
  PERCENT_ERROR,
  PLAIN_DEGREES,
  ARC_LIMIT,
  ANGULAR_RATE,
  HERTZ_AS_OMEGA,
  MIXED_TAILS,
  GAUGE_IN_GAS_LAW,
  ...RMS_AGAINST_DC_RULES,
  ...APPARENT_POWER_RULES,
  LABELLED_UNITS,
  MISREAD_LITERALS,
  LIMITS_AS_ARITHMETIC,
  ...SHARE_ADDED_RULES,
  ROUNDING_UNIT,
  RUNAWAY,
  RUN_ON_DIGITS,
  STORED_VALUE,
];
