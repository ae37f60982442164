import { FileError } from '../../engine/formats/file-error';
import { describeImport, describeReach } from '../../engine/formats/describe-import';
import { summariseWorkbook, type ImportSummary } from '../../engine/formats/import-summary';
import { describeOffer } from '../../engine/formats/kept-entries';
import { readWorkbook, type ReadWorkbook } from '../../engine/formats/open';
import { causeOf } from '../file-problems';
import { readLimited } from '../read-limited';
import { printable } from './table';

const MOST_CAUSES = 30;

export interface Loaded extends ReadWorkbook {
  readonly bytes: Uint8Array;
  /** The time taken from the file's bytes to the workbook. */
  readonly parseMs: number;
}

/** With no summary of an import, for a caller that will make it with an engine of its own. */
export async function readFromFile(file: string): Promise<Loaded> {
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

export async function loadWorkbook(file: string): Promise<Loaded> {
  const loaded = await readFromFile(file);
  if (loaded.imported) reportImport(summariseWorkbook(loaded.data, loaded.imported));
  return loaded;
}

/** On standard error, so that it does not mix with the results. */
export function reportImport(summary: ImportSummary): void {
  const { program = 'Excel', causes } = summary;
  const lines = causes.slice(0, MOST_CAUSES).map((cause) => {
    const { place, excel, leeway } = cause.first;
    const example =
      cause.kind === 'stand-in' || cause.kind === 'changing'
        ? ''
        : `, and here ${leeway.replace(` ${cause.reason}`, '')}`;
    return `${describeReach(cause)}: ${cause.reason} ${place} is ${excel} in ${program}${example}`;
  });
  if (causes.length > MOST_CAUSES) lines.push(`There are ${causes.length - MOST_CAUSES} more causes.`);
  for (const line of [...describeImport(summary), ...lines]) console.error(`leeway: ${printable(line)}`);
}
