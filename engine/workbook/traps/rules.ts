import { BAND_AS_LIMIT } from './rules/band-as-limit';
import { COMPARISON_RULES } from './rules/comparisons';
import { DEGREE_RULES } from './rules/degrees';
import { FACTOR_RULES } from './rules/factors';
import { KELVIN_RULES } from './rules/kelvin';
import { SHARE_OR_SIZE } from './rules/share-or-size';
import { SKIPPED_TEXT } from './rules/skipped-text';
import { STORED_VALUE } from './rules/stored-value';
import { TOLERANCE_AS_ARITHMETIC } from './rules/tolerance-as-arithmetic';
import { TURN_RULES } from './rules/turns';
import type { Rule } from './trap';

export const RULES: readonly Rule[] = [
  SKIPPED_TEXT,
  TOLERANCE_AS_ARITHMETIC,
  BAND_AS_LIMIT,
  SHARE_OR_SIZE,
  ...COMPARISON_RULES,
  ...DEGREE_RULES,
  ...FACTOR_RULES,
  ...KELVIN_RULES,
  ...TURN_RULES,
  STORED_VALUE,
];
