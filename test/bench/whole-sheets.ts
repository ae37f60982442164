import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readLeeway } from '../../engine/formats/leeway';
import { Engine, refineFor } from '../../engine/workbook/engine';
import { bodeTable } from './bode';
import { CASES, CLI, median, medianTime, row, timeOf } from './measure';

/** These end with a doubt, or wait for one. */
const SINGULAR = /doubt|easy-cells-first/;

/** From a cold command line, on all cores, with its default timeout of 10 s. */
function solveAll(file) {
  const { stdout } = spawnSync(process.execPath, [CLI, 'solve', file, '--json'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const { cells, timing } = JSON.parse(stdout);
  const results = Object.values(cells).filter(({ tight }) => tight !== undefined);
  return { count: results.length, loose: results.filter(({ tight }) => !tight).length, ms: timing.totalMs };
}

/** Forty rows by fifteen columns: the products, gains and phases from `top` on. */
const viewFrom = (top) =>
  Array.from({ length: 600 }, (_, i) => ({ sheet: 1, row: top + Math.floor(i / 15), col: 16 + (i % 15) }));

function timeToTighten(engine, view) {
  const refinement = engine.refine({ first: view });
  const isTight = () => view.every((ref) => engine.result(ref).tight);
  let ms = 0;
  while (ms < 10_000 && !isTight()) ms += timeOf(() => refinement.step(20));
  return ms;
}

function bode() {
  const data = bodeTable();
  const folder = mkdtempSync(join(tmpdir(), 'leeway-bench-'));
  const file = join(folder, 'bode.leeway');
  writeFileSync(file, JSON.stringify({ format: 'leeway', version: 2, ...data }));
  const { count, loose, ms } = solveAll(file);
  rmSync(folder, { recursive: true });
  console.log(
    `| A Bode table of ${count} results: those not tight after ${Math.round(ms)} ms | ${loose} | | | none | ${loose ? 'missed' : 'met'} |`,
  );

  for (const [where, view] of Object.entries({
    'its first screen': viewFrom(0),
    'a screen at its resonance': viewFrom(325),
  })) {
    const engines = Array.from({ length: 3 }, () => new Engine(data));
    row(`… ${where} is tight`, median(engines.map((engine) => timeToTighten(engine, view))), 'the reach', 200, 1);
    const again = engines.map((engine) => {
      engine.edit([{ ...engine.locate('C_out'), entry: '120u ±20%' }]);
      return timeToTighten(engine, view);
    });
    row('… and again after editing one part', median(again), 'the reach', 200, 1);
  }
}

function hardCases() {
  const names = readdirSync(join(CASES, 'hard')).filter((name) => name.endsWith('.leeway') && !SINGULAR.test(name));
  const times = names.map((name) => {
    const data = readLeeway(readFileSync(join(CASES, 'hard', name)));
    const [{ args }] = JSON.parse(readFileSync(join(CASES, 'hard', name.replace('.leeway', '.expect.json')), 'utf8'));
    const cells = args.filter((_, i) => args[i - 1] === '--cell');
    const solve = () => {
      const engine = new Engine(data);
      refineFor(engine, 10, { only: cells.length > 0 ? cells.map((cell) => engine.locate(cell)) : undefined });
    };
    return medianTime(solve, 3, 1);
  });
  const slowest = Math.max(...times);
  row(
    `The slowest of ${names.length} \`hard\` cases, warm (${names[times.indexOf(slowest)].replace('.leeway', '')})`,
    slowest,
    'the reach',
    1000,
    1,
  );
}

export function run() {
  bode();
  if (!existsSync(CASES)) return console.log(`| Real and hard workbooks | not run: ${CASES} is missing | | | | |`);
  const { count, loose } = solveAll(join(CASES, 'whole-sheet', 'oil-pipe-network.leeway'));
  row('`oil-pipe-network`: results not tight in 10 s', loose, 'all of them', count, 0.2, 'cells');
  hardCases();
}
