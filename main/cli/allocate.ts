import { allocate, provingEngineOf, type Allocation } from '../../engine/analysis/allocation/allocate';
import { writeLeeway } from '../../engine/formats/leeway';
import { formatNumber } from '../../engine/language/display';
import { finish } from '../../engine/solver/work';
import type { CellRef } from '../../engine/workbook/data';
import type { Engine } from '../../engine/workbook/engine';
import { locateCell, parseCommand } from './arguments';
import { loadWorkbook } from './load';
import { writeOutput } from './output';
import { toJson } from './solve-json';
import { formatTable, printable } from './table';
import { UsageError } from './usage-error';
import { applySettings, deadlineOf, WORKBOOK_FLAGS, writeEdits } from './workbook-flags';

function describe(engine: Engine, { scale, entries, widest, message }: Allocation, isChosen: boolean): string {
  if (scale === undefined) return printable(message ?? '');
  const rows = entries.map((edit, i) => [
    engine.labelOf(edit),
    engine.entryOf(edit),
    edit.entry,
    i < widest.length ? (widest[i].entry ?? 'none passes') : '',
  ]);
  const heading = `Every ${isChosen ? 'chosen ' : ''}check is proved with the unlocked tolerances × ${formatNumber(scale, 4)}. ${message ?? ''}`;
  return `${printable(heading).trim()}\n${formatTable([['Input', 'Now', 'All scaled', 'Widest alone'], ...rows])}`;
}

function locateCheck(engine: Engine, text: string): CellRef {
  const cell = locateCell(engine, text);
  const result = engine.result(cell);
  if (result?.kind !== 'check' && !result?.error)
    throw new UsageError(`--cell takes a check, such as =SPEC(gap, 0, 0.4), and “${text}” is not one.`);
  return cell;
}

export async function run(args: string[]): Promise<number> {
  const { file, flags } = parseCommand(args, {
    ...WORKBOOK_FLAGS,
    json: { type: 'boolean' },
    out: { type: 'string' },
    cell: { type: 'string', multiple: true },
  });
  if (flags.out !== undefined && !/\.leeway$/i.test(flags.out))
    throw new UsageError('--out takes the name of a .leeway file.');
  const deadline = deadlineOf(flags);
  const { data } = await loadWorkbook(file);
  applySettings(data, flags);
  const engine = provingEngineOf(data);
  const checks = flags.cell?.map((text) => locateCheck(engine, text));
  const allocation = finish(allocate(data, { checks, engine, deadline }));
  const { scale, entries, widest, message } = allocation;
  if (flags.out !== undefined && scale !== undefined) {
    writeEdits(data, entries);
    await writeOutput(flags.out, Buffer.from(writeLeeway(data)));
  }
  const json = (): string =>
    toJson({
      scale: scale ?? null,
      entries: Object.fromEntries(entries.map((edit) => [engine.keyOf(edit), edit.entry])),
      widest: Object.fromEntries(widest.map(({ cell, entry }) => [engine.keyOf(cell), entry ?? null])),
      message,
    });
  console.log(flags.json ? json() : describe(engine, allocation, checks !== undefined));
  return scale === undefined ? 1 : 0;
}
