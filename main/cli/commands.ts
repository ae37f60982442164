import { FileError } from '../../engine/formats/file-error';
import { version } from '../../package.json';
import { UsageError } from './usage-error';

interface Command {
  run(args: string[]): Promise<number>;
}

/** Each is loaded only when called, so that `solve` does not wait for the report's charts. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['solve', () => import('./solve')],
  ['stats', () => import('./stats')],
  ['allocate', () => import('./allocate')],
  ['design', () => import('./design')],
  ['report', () => import('./report')],
  ['compare', () => import('./compare')],
  ['convert', () => import('./convert')],
  ['web', () => import('./web')],
]);

const USAGE = `Usage:
  leeway solve FILE [--json] [--consistency 2b|3b|range] [--precision P] [--cell CELL]...
  leeway stats FILE [--json] [--samples N] [--seed S] [--truncate] [--mean-shift SIGMAS]
                    [--cell CELL]... [--raw SAMPLES.csv]
  leeway allocate FILE [--json] [--cell CHECK]... [--out FILE]
  leeway design FILE [--json] [--cell CHECK]... [--out FILE]
  leeway report FILE --out REPORT.html [--samples N] [--seed S] [--truncate] [--mean-shift SIGMAS]
  leeway compare OLD NEW [--json]
  leeway convert IN OUT [--results]
  leeway web [FILE]... [--port N] [--no-open]

All but web also take [--set CELL=ENTRY]... [--timeout SECONDS].
FILE is a .leeway, .xlsx, .xlsm, .xls, .ods or .csv workbook. CELL is a name, B2 or Sheet!B2.
Exit status: 0 all well; 1 a cell error, a conflict or a check that did not pass; 2 a wrong call or an unreadable file.`;

async function dispatch([name, ...args]: (string | undefined)[]): Promise<number> {
  if (name === '--help' || name === '-h' || name === 'help' || args.includes('--help')) console.log(USAGE);
  else if (name === '--version') console.log(version);
  else {
    const load = COMMANDS.get(name ?? '');
    if (!load)
      throw new UsageError(`${name === undefined ? 'Name a command.' : `There is no command “${name}”.`}\n${USAGE}`);
    return (await load()).run(args.filter((arg) => arg !== undefined));
  }
  return 0;
}

/** Returns the exit status. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const isExpected = error instanceof UsageError || error instanceof FileError;
    console.error(`leeway: ${isExpected ? error.message : `internal error: ${String(error)}`}`);
    return 2;
  }
}
