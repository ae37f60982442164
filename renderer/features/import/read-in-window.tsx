import { describeImport } from '../../../engine/formats/describe-import';
import type { ImportSummary } from '../../../engine/formats/import-summary';
import { readLeeway } from '../../../engine/formats/leeway';
import type { WorkbookData } from '../../../engine/workbook/data';
import type { OpenedFile } from '../../../host/host';
import { runJob } from '../../jobs/run-job';
import type { App } from '../../kit/context';
import { SummaryDialog, type Choice } from './summary-dialog';

export interface Import extends Choice {
  readonly name: string;
  readonly summary: ImportSummary;
}

/** What each imported workbook's summary said, for when that workbook is in the window. */
export const IMPORTS = new WeakMap<WorkbookData, Import>();

/** Reads any kind of workbook, and shows what an import found before it is opened. Nothing if the user cancels. */
export async function readInWindow(
  app: Pick<App, 'openDialog'>,
  { name, bytes }: OpenedFile,
): Promise<WorkbookData | undefined> {
  if (/\.leeway$/i.test(name)) return readLeeway(bytes);
  const { data, summary } =
    (await runJob(app, `Importing ${name}`, (jobs, progress) => jobs.read(name, bytes, progress))) ?? {};
  if (!data || !summary || describeImport(summary).length === 0) return data;
  const choice = await app.openDialog<Choice>((close) => <SummaryDialog name={name} summary={summary} close={close} />);
  if (choice) IMPORTS.set(data, { ...choice, name, summary });
  return choice && data;
}
