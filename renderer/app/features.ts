import { analysisFeature } from '../analysis/feature';
import { convertFeature } from '../convert/feature';
import { helpFeature } from '../help/feature';
import { importFeature } from '../import/feature';
import { resultsFeature } from '../results/feature';
import type { Feature } from './feature';

/** Everything that plugs into the window, in the order of its menu items and panel tabs. */
export const FEATURES: readonly Feature[] = [
  // One feature a line.
  resultsFeature,
  importFeature,
  convertFeature,
  analysisFeature,
  helpFeature,
];
