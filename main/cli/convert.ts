import { extname } from 'node:path';
import { exportWorkbook } from '../../engine/formats/export';
import { writeLeeway } from '../../engine/formats/leeway';
import { Losses, placesText } from '../../engine/formats/losses';
import { parseFlags } from './arguments';
import { loadWorkbook } from './load';
import { writeOutput } from './output';
import { UsageError } from './usage-error';
import { applySettings, deadlineOf, WORKBOOK_FLAGS } from './workbook-flags';

export async function run(args: string[]): Promise<number> {
  const { files, flags } = parseFlags(args, { ...WORKBOOK_FLAGS, results: { type: 'boolean' } }, [
    'the file to read',
    'the file to write',
  ]);
  const [from, to] = files;
  const ending = extname(to).toLowerCase();
  if (!['.leeway', '.xlsx', '.csv'].includes(ending)) throw new UsageError(`${to} must end in .leeway, .xlsx or .csv.`);
  if (flags.results && ending !== '.csv') throw new UsageError('--results goes with a .csv file.');
  const deadline = deadlineOf(flags);
  const { data } = await loadWorkbook(from);
  applySettings(data, flags);

  const format = ending === '.xlsx' ? 'xlsx' : flags.results ? 'results csv' : 'sheet csv';
  const losses = new Losses();
  await writeOutput(
    to,
    ending === '.leeway' ? Buffer.from(writeLeeway(data)) : await exportWorkbook(data, format, 0, deadline, losses),
    from,
  );
  for (const loss of losses.all()) console.error(`leeway: ${placesText(loss)}: ${loss.what}`);
  if (ending === '.csv' && !flags.results && data.sheets.length > 1)
    console.error('leeway: a CSV file holds one sheet, so only the first was written.');
  return 0;
}
