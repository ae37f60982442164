import { Deadline } from '../analysis/deadline';
import type { WorkbookData } from '../workbook/data';
import { DEFAULT_SECONDS, Engine } from '../workbook/engine';
import { Losses } from './losses';

/** Writing cannot be stopped, so time is kept back for it: this many times what loading and preparing took. */
const WRITING_FACTOR = 1.25;

export type ExportFormat = 'xlsx' | 'sheet csv' | 'results csv';

/** Does all that needs no refinement, and returns the rest. */
async function prepare(
  data: WorkbookData,
  engine: Engine,
  format: ExportFormat,
  losses: Losses,
): Promise<() => Uint8Array | Promise<Uint8Array>> {
  if (format === 'xlsx') return (await import('./xlsx-writer/write-xlsx')).prepareXlsx(data, engine, losses);
  const { writeResultsCsv } = await import('./csv/write-csv');
  return () => writeResultsCsv(engine);
}

/** The workbook for another program. `sheet` is the one that a CSV of entries holds. What is not carried goes in `losses`. */
export async function exportWorkbook(
  data: WorkbookData,
  format: ExportFormat,
  sheet = 0,
  deadline = Deadline.NEVER,
  losses = new Losses(),
): Promise<Uint8Array> {
  const start = performance.now();
  const engine = new Engine(data);
  if (format === 'sheet csv') return (await import('./csv/write-csv')).writeSheetCsv(engine, sheet, losses);
  const write = await prepare(data, engine, format, losses);
  const secondsToWrite = (WRITING_FACTOR * (performance.now() - start)) / 1000;
  const until = Deadline.in(deadline.secondsLeft - secondsToWrite).orIn(DEFAULT_SECONDS);
  const refinement = engine.refine();
  until.run(() => refinement.step(0));
  return write();
}
