import { summariseImport } from '../../engine/formats/import-summary';
import type { CellRef, Consistency } from '../../engine/workbook/data';
import { DEFAULT_SECONDS, Engine } from '../../engine/workbook/engine';
import type { Finding } from '../../engine/workbook/results';
import { locateCell, numberFlag, parseCommand } from './arguments';
import { exitStatusOf } from './exit-status';
import { readFromFile, reportImport } from './load';
import { refineOnAllCores } from './refine';
import { solveJson } from './solve-json';
import { solveTable } from './solve-table';
import { UsageError } from './usage-error';
import { editOf, secondsOf, WORKBOOK_FLAGS } from './workbook-flags';

const CONSISTENCIES: readonly Consistency[] = ['2b', '3b', 'range'];
/** By how much the whole command may outlast its timeout. */
const GRACE_SECONDS = 0.7;
/** A slow start must not leave the easy cells with no time at all. */
const LEAST_SECONDS = 1;

function consistencyFlag(text: string | undefined): Consistency | undefined {
  const consistency = CONSISTENCIES.find((each) => each === text?.toLowerCase());
  if (text !== undefined && !consistency) throw new UsageError(`--consistency takes 2b, 3b or range, not “${text}”.`);
  return consistency;
}

function resultsOf(engine: Engine, cells: readonly CellRef[]): Finding[] {
  return cells.flatMap((cell) => {
    const result = engine.result(cell);
    return result ? { cell, result } : [];
  });
}

/** A small workbook has all of its time. A large one leaves room to print its results, which takes about as long as loading. */
function secondsToRefine(timeout: number, printingMs: number): number {
  const left = timeout + GRACE_SECONDS - (performance.now() + printingMs) / 1000;
  return Math.min(timeout, Math.max(left, Math.min(timeout / 2, LEAST_SECONDS)));
}

export async function run(args: string[]): Promise<number> {
  const { file, flags } = parseCommand(args, {
    ...WORKBOOK_FLAGS,
    json: { type: 'boolean' },
    consistency: { type: 'string' },
    precision: { type: 'string' },
    cell: { type: 'string', multiple: true },
  });
  const consistency = consistencyFlag(flags.consistency);
  const precision = numberFlag('precision', flags.precision, 'a number from 0 up to 1', (x) => x >= 0 && x < 1);
  const timeout = secondsOf(flags);

  const { data, imported, parseMs } = await readFromFile(file);
  const start = performance.now() - parseMs;
  const settings = {
    consistency: consistency ?? data.settings?.consistency,
    precision: precision ?? data.settings?.precision,
  };
  const engine = new Engine({ ...data, settings });
  const load = { ...engine.loadTiming, ms: engine.loadTiming.ms + parseMs };
  if (imported) reportImport(summariseImport(engine, imported));
  const edits = (flags.set ?? []).map((setting) => engine.edit([editOf(engine, setting)]));
  const only = flags.cell?.map((text) => locateCell(engine, text));
  const seconds = timeout === undefined ? DEFAULT_SECONDS : secondsToRefine(timeout, only ? 0 : load.ms);
  const isFinished = await refineOnAllCores(engine, seconds, { only });
  const timing = { load, edits, totalMs: performance.now() - start };

  const results = resultsOf(engine, only ?? engine.filledCells());
  console.log(flags.json ? solveJson(engine, results, timing) : solveTable(engine, results));
  if (!isFinished)
    console.error(`leeway: stopped after ${timeout ?? seconds} s. The ranges are sound, but some are not tight.`);
  return exitStatusOf(engine, results);
}
