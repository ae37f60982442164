import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { refineForReport, writeReport } from '../../engine/analysis/report/report';
import { Engine } from '../../engine/workbook/engine';
import { version } from '../../package.json';
import { parseCommand } from './arguments';
import { exitStatusOf } from './exit-status';
import { loadWorkbook } from './load';
import { writeOutput } from './output';
import { STATS_FLAGS, statsOptionsOf } from './stats-flags';
import { UsageError } from './usage-error';
import { applySettings, deadlineOf, WORKBOOK_FLAGS } from './workbook-flags';

export async function run(args: string[]): Promise<number> {
  const { file, flags } = parseCommand(args, { ...WORKBOOK_FLAGS, ...STATS_FLAGS, out: { type: 'string' } });
  const options = statsOptionsOf(flags);
  if (flags.out === undefined) throw new UsageError('Name the report with --out REPORT.html.');
  const deadline = deadlineOf(flags);
  const { data, bytes } = await loadWorkbook(file);
  applySettings(data, flags);
  const engine = new Engine(data);
  refineForReport(engine, deadline);
  const hash = createHash('sha256').update(bytes).digest('hex');
  await writeOutput(
    flags.out,
    Buffer.from(
      writeReport(
        { data, engine },
        { fileName: basename(file), hash, version, options, settings: flags.set },
        deadline,
      ),
    ),
    file,
  );
  return exitStatusOf(engine, engine.findings(Infinity));
}
