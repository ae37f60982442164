import type { Deadline } from '../../engine/analysis/deadline';
import { rangeSharesOfAll, type RangeShare } from '../../engine/analysis/range-shares';
import { RANGE_SHARES_MEANING, shareText } from '../../engine/analysis/share-wording';
import { rawSamplesCsv } from '../../engine/analysis/statistics/raw-samples';
import { Simulation } from '../../engine/analysis/statistics/simulation';
import type { CellStats, Contributor } from '../../engine/analysis/statistics/types';
import { figuresOf } from '../../engine/analysis/statistics/wording';
import { formatNumber } from '../../engine/language/display';
import type { CellRef } from '../../engine/workbook/data';
import { DEFAULT_SECONDS, Engine } from '../../engine/workbook/engine';
import { locateCell, parseCommand } from './arguments';
import { toJson } from './json';
import { loadWorkbook } from './load';
import { writeOutput } from './output';
import { STATS_FLAGS, statsOptionsOf } from './stats-flags';
import { formatTable, printable } from './table';
import { applySettings, deadlineOf, WORKBOOK_FLAGS } from './workbook-flags';

const MOST_CONTRIBUTORS_SHOWN = 10;
/** Of the time that is left, what each stage may take. */
const SHARES_OF_TIME = { sampling: 0.6, raw: 0.7, ranges: 0.9 };

interface Figures extends CellStats {
  readonly rangeShares?: readonly RangeShare[];
}

/** These fields are a promise to other programs, so each is listed on purpose. */
function fieldsOf(engine: Engine, stats: Figures): object {
  const { rss, mrss, mc, cp, cpk, ppm, ppmInterval, warning, contributors, rangeShares } = stats;
  const { name, unit, error, message } = engine.result(stats.cell) ?? {};
  const each = (field: keyof Omit<Contributor, 'cell'>): object | undefined =>
    contributors &&
    Object.fromEntries(contributors.map((contributor) => [engine.keyOf(contributor.cell), contributor[field]]));
  const shares = {
    contributions: each('varianceShare'),
    worstCaseShares: each('worstCaseShare'),
    sensitivities: each('sensitivity'),
    rangeShares: rangeShares && Object.fromEntries(rangeShares.map(({ cell, share }) => [engine.keyOf(cell), share])),
  };
  const sampled = mc && {
    mean: mc.mean,
    sigma: mc.sigma,
    samples: mc.samples,
    unsolved: mc.unsolved,
    screened: mc.screened,
  };
  return {
    name,
    unit,
    rss,
    mrss,
    mc: sampled,
    ...shares,
    held: stats.held && Object.fromEntries(stats.held.map(({ cell, value }) => [engine.keyOf(cell), value])),
    cp,
    cpk,
    yield: stats.yield,
    ppm,
    ppmInterval,
    warning,
    error,
    message,
  };
}

/** By share of the range where that is known, since an input with no slope at the means may cause much of it. */
function inputRows(engine: Engine, { contributors = [], rangeShares = [] }: Figures): string[][] {
  const parts = new Map<string, string[]>();
  for (const { cell, share } of rangeShares)
    parts.set(engine.labelOf(cell), [
      share === undefined ? 'share of range not found' : `${shareText(share)} of range`,
    ]);
  for (const { cell, varianceShare, sensitivity } of contributors) {
    const linear = [`${shareText(varianceShare)} of variance`, `sensitivity ${formatNumber(sensitivity, 4)}`];
    parts.set(engine.labelOf(cell), [...(parts.get(engine.labelOf(cell)) ?? []), ...linear]);
  }
  return [...parts].slice(0, MOST_CONTRIBUTORS_SHOWN).map(([label, words]) => ['', label, words.join(', ')]);
}

function describe(engine: Engine, stats: Figures): string {
  const { unit, message } = engine.result(stats.cell) ?? {};
  const rows = [
    ...figuresOf(stats, unit).map(({ label, value }) => ['', label, value]),
    ...inputRows(engine, stats),
    ...[message, stats.warning].flatMap((text) => (text ? [['', 'Warning', text]] : [])),
  ];
  return [printable(engine.labelOf(stats.cell)), ...(rows.length > 0 ? [formatTable(rows)] : [])].join('\n');
}

function withRangeShares(engine: Engine, estimates: readonly CellStats[], deadline: Deadline): Figures[] {
  const cells = estimates.map(({ cell }) => cell);
  const found = rangeSharesOfAll(engine.model, cells, deadline);
  const missing = cells.filter((cell) => !found.get(cell)?.every(({ share }) => share !== undefined));
  if (missing.length > 0) {
    const which = missing.length === 1 ? printable(engine.labelOf(missing[0])) : `${missing.length} cells`;
    const why = found.size < cells.length ? 'time ran out' : 'a range could not be made tight';
    console.error(`leeway: shares of the range are missing for ${which}: ${why}.`);
  }
  return estimates.map((stats) => ({ ...stats, rangeShares: found.get(stats.cell) }));
}

async function writeRaw(
  path: string,
  source: string,
  engine: Engine,
  simulation: Simulation,
  deadline: Deadline,
): Promise<void> {
  const lines = Array.from(rawSamplesCsv(engine, simulation, deadline), (line) => Buffer.from(line));
  if (lines.length <= simulation.options.samples && deadline.isPast)
    console.error(`leeway: time ran out after ${lines.length - 1} samples were written.`);
  await writeOutput(path, Buffer.concat(lines), source);
}

/** An input that a formula makes counts too, since its spread cannot be read off its entry. */
function isResult(engine: Engine, cell: CellRef): boolean {
  const kind = engine.result(cell)?.kind ?? '';
  return ['formula', 'unknown', 'check'].includes(kind) || (kind === 'input' && engine.entryOf(cell).startsWith('='));
}

export async function run(args: string[]): Promise<number> {
  const { file, flags } = parseCommand(args, {
    ...WORKBOOK_FLAGS,
    ...STATS_FLAGS,
    json: { type: 'boolean' },
    cell: { type: 'string', multiple: true },
    raw: { type: 'string' },
  });
  const options = statsOptionsOf(flags);
  const deadline = deadlineOf(flags);
  const { data, parseMs } = await loadWorkbook(file);
  applySettings(data, flags);
  const start = performance.now() - parseMs;
  const engine = new Engine(data);
  const asked = flags.cell?.map((text) => locateCell(engine, text));
  const cells = asked ?? engine.filledCells().filter((cell) => isResult(engine, cell));
  const hasError = (cell: CellRef): boolean => engine.result(cell)?.error !== undefined;
  const sound = cells.filter((cell) => !hasError(cell));
  const simulation = new Simulation(engine, options, sound, false, deadline.share(SHARES_OF_TIME.sampling));
  const estimates = simulation.run();
  const rawStart = performance.now();
  if (flags.raw !== undefined) await writeRaw(flags.raw, file, engine, simulation, deadline.share(SHARES_OF_TIME.raw));
  const rawMs = performance.now() - rawStart;
  const all: Figures[] = [
    ...withRangeShares(engine, estimates, deadline.share(SHARES_OF_TIME.ranges).orIn(DEFAULT_SECONDS)),
    ...cells.filter(hasError).map((cell) => ({ cell })),
  ];
  const timing = { totalMs: performance.now() - start - rawMs };

  if (flags.json)
    console.log(
      toJson({
        cells: Object.fromEntries(all.map((stats) => [engine.keyOf(stats.cell), fieldsOf(engine, stats)])),
        timing,
      }),
    );
  else
    console.log(
      [
        `Estimates from ${options.samples} samples, seed ${options.seed}. For proofs, use leeway solve.\nShare of range: ${RANGE_SHARES_MEANING}`,
        ...all.map((stats) => describe(engine, stats)),
      ].join('\n\n'),
    );
  return cells.some(hasError) || simulation.obstacle !== undefined || engine.conflicts().length > 0 ? 1 : 0;
}
