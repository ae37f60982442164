import { DERIVED_DATES } from './dates';
import { DERIVED_DISTRIBUTIONS } from './distributions';
import { DERIVED_ENGINEERING } from './engineering';
import { DERIVED_FINANCE } from './finance';
import { DERIVED_MATH } from './math';
import { DERIVED_STATISTICS } from './statistics';

export const DERIVED_FUNCTIONS = [
  DERIVED_MATH,
  DERIVED_ENGINEERING,
  DERIVED_STATISTICS,
  DERIVED_DISTRIBUTIONS,
  DERIVED_FINANCE,
  DERIVED_DATES,
].flat();
