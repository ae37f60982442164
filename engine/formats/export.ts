import { Deadline } from '../analysis/deadline';
import type { WorkbookData } from '../workbook/data';
import { DEFAULT_SECONDS, Engine } from '../workbook/engine';

/** Writing cannot be stopped, so time is kept back for it: about as long as loading the workbook this many times. */
const LOADS_PER_WRITE = 5;

export type ExportFormat = 'xlsx' | 'sheet csv' | 'results csv';

/** The workbook for another program. `sheet` is the one that a CSV of entries holds. */
export async function exportWorkbook(
  data: WorkbookData,
  format: ExportFormat,
  sheet = 0,
  deadline = Deadline.NEVER,
): Promise<Uint8Array> {
  const start = performance.now();
  const engine = new Engine(data);
  const secondsToWrite = (LOADS_PER_WRITE * (performance.now() - start)) / 1000;
  if (format === 'sheet csv') return (await import('./csv/write-csv')).writeSheetCsv(engine, sheet);
  const refinement = engine.refine();
  const until = Deadline.in(deadline.secondsLeft - secondsToWrite).orIn(DEFAULT_SECONDS);
  until.run(() => refinement.step(0));
  return format === 'xlsx'
    ? (await import('./xlsx-writer/write-xlsx')).writeXlsx(data, engine)
    : (await import('./csv/write-csv')).writeResultsCsv(engine);
}
