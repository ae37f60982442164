import { FileError } from '../../engine/formats/file-error';
import { describeImport } from '../../engine/formats/describe-import';
import { summariseImport } from '../../engine/formats/import-summary';
import { describeOffer } from '../../engine/formats/kept-entries';
import { readWorkbook, type ImportNotes, type ReadWorkbook } from '../../engine/formats/open';
import type { Engine } from '../../engine/workbook/engine';
import { causeOf } from '../file-problems';
import { readLimited } from '../read-limited';
import { printable } from './table';

const MOST_DIFFERENCES = 20;

export interface Loaded extends ReadWorkbook {
  readonly bytes: Uint8Array;
  /** The time taken from the file's bytes to the workbook. */
  readonly parseMs: number;
}

export async function loadWorkbook(file: string): Promise<Loaded> {
  try {
    const bytes = await readLimited(file);
    const start = performance.now();
    const loaded = { ...(await readWorkbook(file, bytes)), bytes, parseMs: performance.now() - start };
    const offer = describeOffer(loaded.data);
    if (offer) console.error(`leeway: ${printable(offer)} In the window, see Edit › Convert text to values.`);
    return loaded;
  } catch (error) {
    throw new FileError(`${file}: ${causeOf(error)}`);
  }
}

/** On standard error, so that it does not mix with the results. */
export function reportImport(engine: Engine, imported: ImportNotes): void {
  const summary = summariseImport(engine, imported);
  const differences = summary.differences
    .slice(0, MOST_DIFFERENCES)
    .map(({ place, excel, leeway }) => `${place} is ${excel} in Excel, and here ${leeway}`);
  for (const line of [...describeImport(summary), ...differences]) console.error(`leeway: ${printable(line)}`);
}
