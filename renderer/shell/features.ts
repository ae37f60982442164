import { analysisFeature } from '../features/analysis/feature';
import { autoSumFeature } from '../features/auto-sum/feature';
import { chartsFeature } from '../features/charts/feature';
import { clipboardFeature } from '../features/clipboard/feature';
import { compareFeature } from '../features/compare/feature';
import { convertFeature } from '../features/convert/feature';
import { designFeature } from '../features/design/feature';
import { editFeature } from '../features/edit/feature';
import { exportFeature } from '../features/export/feature';
import { fileFeature } from '../features/file/feature';
import { findFeature } from '../features/find/feature';
import { formatFeature } from '../features/format/feature';
import { helpFeature } from '../features/help/feature';
import { historyFeature } from '../features/history/feature';
import { importFeature } from '../features/import/feature';
import { namesFeature } from '../features/names/feature';
import { picturesFeature } from '../features/pictures/feature';
import { printFeature } from '../features/print/feature';
import { resultsFeature } from '../features/results/feature';
import { sheetsFeature } from '../features/sheets/feature';
import { stackUpFeature } from '../features/stack-up/feature';
import { sortFeature } from '../features/sort/feature';
import { themeFeature } from '../features/theme/feature';
import { traceFeature } from '../features/trace/feature';
import type { Feature } from '../kit/feature';

/** Everything that plugs into the window, in the order of its menu items and panel tabs. */
export const FEATURES: readonly Feature[] = [
  // One feature a line.
  fileFeature,
  historyFeature,
  clipboardFeature,
  editFeature,
  sheetsFeature,
  formatFeature,
  picturesFeature,
  namesFeature,
  findFeature,
  sortFeature,
  autoSumFeature,
  resultsFeature,
  traceFeature,
  exportFeature,
  printFeature,
  importFeature,
  convertFeature,
  analysisFeature,
  designFeature,
  chartsFeature,
  compareFeature,
  helpFeature,
  stackUpFeature,
  themeFeature,
];
