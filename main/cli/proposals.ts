/** What `allocate` and `design` share: each proposes new entries that meet some checks. */
import { provingEngineOf } from '../../engine/analysis/allocation/allocate';
import type { Deadline } from '../../engine/analysis/deadline';
import { writeLeeway } from '../../engine/formats/leeway';
import type { CellEdit, CellRef, WorkbookData } from '../../engine/workbook/data';
import { writeEdits } from '../../engine/workbook/edits';
import type { Engine } from '../../engine/workbook/engine';
import { locateCell, parseCommand } from './arguments';
import { loadWorkbook } from './load';
import { writeOutput } from './output';
import { UsageError } from './usage-error';
import { applySettings, deadlineOf, WORKBOOK_FLAGS } from './workbook-flags';

export interface Request {
  readonly data: WorkbookData;
  readonly engine: Engine;
  /** Missing if none is named. */
  readonly checks?: CellRef[];
  readonly deadline: Deadline;
  readonly isJson: boolean;
  /** Saves the workbook with these entries, if `--out` asks for that. */
  save(entries: readonly CellEdit[]): Promise<void>;
}

function locateCheck(engine: Engine, text: string): CellRef {
  const cell = locateCell(engine, text);
  const result = engine.result(cell);
  if (result?.kind !== 'check' && !result?.error)
    throw new UsageError(`--cell takes a check, such as =SPEC(gap, 0, 0.4), and “${text}” is not one.`);
  return cell;
}

export async function requestOf(args: string[]): Promise<Request> {
  const { file, flags } = parseCommand(args, {
    ...WORKBOOK_FLAGS,
    json: { type: 'boolean' },
    out: { type: 'string' },
    cell: { type: 'string', multiple: true },
  });
  const { out } = flags;
  if (out !== undefined && !/\.leeway$/i.test(out)) throw new UsageError('--out takes the name of a .leeway file.');
  const deadline = deadlineOf(flags);
  const { data } = await loadWorkbook(file);
  applySettings(data, flags);
  const engine = provingEngineOf(data);
  const save = async (entries: readonly CellEdit[]): Promise<void> => {
    if (out === undefined) return;
    writeEdits(data, entries);
    await writeOutput(out, Buffer.from(writeLeeway(data)));
  };
  const checks = flags.cell?.map((text) => locateCheck(engine, text));
  return { data, engine, checks, deadline, isJson: flags.json === true, save };
}

export function entriesByKey(engine: Engine, entries: readonly CellEdit[]): Record<string, string> {
  return Object.fromEntries(entries.map((edit) => [engine.keyOf(edit), edit.entry]));
}
