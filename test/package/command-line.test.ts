import { spawnSync } from 'node:child_process';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeLeeway } from '../../engine/formats/leeway';
import { workbookOf } from '../workbook/support';
import { BUILT_CLI, scratchFolder } from './support';

const STACK = { a: '10 ±0.1', b: '5 ±0.1', gap: '=a-b', ok: '=SPEC(gap, 4.9, 5.1)', free: '[0, inf]' };

function inFolder() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'stack.leeway'), writeLeeway(workbookOf(STACK)));
  const leeway = (...args) =>
    spawnSync(process.execPath, ['--max-old-space-size=1024', BUILT_CLI, ...args], { cwd, encoding: 'utf8' });
  return { leeway, json: (...args) => JSON.parse(leeway(...args, '--json').stdout), path: (name) => join(cwd, name) };
}

test('solve gives ranges, verdicts and timing', () => {
  const { cells, conflicts, timing } = inFolder().json('solve', 'stack.leeway', '--set', 'Model!B2=5 ±0.2');
  expect(cells['Model!B3']).toEqual({
    name: 'gap',
    lo: expect.closeTo(4.7),
    hi: expect.closeTo(5.3),
    nominal: 5,
    tight: true,
  });
  expect(cells['Model!B4']).toMatchObject({
    verdict: 'fail',
    witness: { 'Model!B1': 9.9, 'Model!B2': 5.2 },
    assumes: [],
  });
  expect([cells['Model!B5'].hi, conflicts]).toEqual(['Infinity', []]);
  const work = { ms: expect.any(Number), revisions: expect.any(Number) };
  expect(timing).toEqual({ load: work, edits: [work], totalMs: expect.any(Number) });
});

test('solve prints a table for people, and its status says whether all is well', () => {
  const { leeway } = inFolder();
  expect(leeway('solve', 'stack.leeway')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/gap +4\.8 … 5\.2 +5\n.*ok +fail.*fails at a = 9\.9, b = 5\.1/),
  });
  expect(leeway('solve', 'stack.leeway', '--cell', 'gap').status).toBe(0);
  expect(leeway('solve', 'stack.leeway', '--set', 'ok==GIVEN(gap >= 6)').stdout).toContain(
    'gap is at most 5.2, but B4 needs at least 6.',
  );
});

test('compare tells what an edit of the new revision changes, and exits as that revision does', () => {
  const { leeway, json } = inFolder();
  const call = ['compare', 'stack.leeway', 'stack.leeway'];
  expect(json(...call)).toEqual({ same: true, entries: [], ranges: [], verdicts: [], workbook: [] });
  expect(json(...call, '--set', 'b=5', '--timeout', '60')).toMatchObject({
    same: false,
    entries: [{ old: { cell: 'Model!B2', entry: '5 ±0.1' }, new: { cell: 'Model!B2', entry: '5' } }],
    ranges: [{ old: { name: 'gap', hi: expect.closeTo(5.2) }, new: { hi: expect.closeTo(5.1) } }, {}],
    verdicts: [{ old: { verdict: 'fail' }, new: { verdict: 'pass', covers: 'all' } }],
  });
  expect(leeway(...call, '--set', 'b=5')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/ok +Fail +Pass\n.*1 entry, 2 ranges and 1 verdict changed\./s),
  });
});

test.each([
  [[], 'Name a command'],
  [['compare', 'stack.leeway'], 'the old workbook and the new one'],
  [['melt'], 'no command'],
  [['solve'], 'one workbook file'],
  [['solve', 'nothing.leeway'], 'nothing.leeway: There is no such file'],
  [['solve', 'stack.leeway', '--fast'], '--fast'],
  [['solve', 'stack.leeway', '--precision', 'fine'], '--precision'],
  [['solve', 'stack.leeway', '--consistency', '4b'], '2b, 3b or range'],
  [['solve', 'stack.leeway', '--cell', 'nosuch'], 'nosuch'],
  [['solve', 'stack.leeway', '--set', 'a'], 'CELL=ENTRY'],
  [['stats', 'stack.leeway', '--samples', '0'], '--samples'],
  [['allocate', 'stack.leeway', '--cell', 'gap'], 'takes a check'],
  [['report', 'stack.leeway'], '--out'],
  [['report', 'stack.leeway', '--out', './stack.leeway'], 'the workbook itself'],
  [['convert', 'stack.leeway', 'stack.pdf'], '.xlsx or .csv'],
  [['convert', 'stack.leeway', 'no/such/folder.csv'], 'no such file or folder'],
  [['web', '--port', '-1'], '--port'],
])('leeway %j is refused with its cause', (args, cause) => {
  const { status, stderr } = inFolder().leeway(...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('an oversized file is refused unread', () => {
  const { leeway, path } = inFolder();
  truncateSync(path('stack.leeway'), 201 * 2 ** 20);
  expect(leeway('solve', 'stack.leeway')).toMatchObject({ status: 2, stderr: expect.stringContaining('200 MB') });
});

test('stats, with raw samples', () => {
  const { json, path } = inFolder();
  const { cells } = json('stats', 'stack.leeway', '--samples', '5000', '--raw', 'samples.csv');
  expect(cells['Model!B3']).toMatchObject({
    rss: { mean: expect.closeTo(5) },
    mc: { samples: 5000, unsolved: 0 },
    contributions: { 'Model!B1': expect.closeTo(0.5) },
  });
  expect(cells['Model!B4']).toMatchObject({
    cp: expect.closeTo(Math.SQRT1_2, 1),
    ppmInterval: [expect.any(Number), expect.any(Number)],
  });
  expect(readFileSync(path('samples.csv'), 'utf8').trim().split('\n')).toHaveLength(5001);
});

test('every command that reads a workbook takes --set and --timeout', () => {
  const { leeway, json, path } = inFolder();
  const flags = ['--set', 'b=5 ±0.3', '--timeout', '600'];
  expect(json('stats', 'stack.leeway', ...flags).cells['Model!B3'].rangeShares).toEqual({
    'Model!B1': expect.closeTo(0.25),
    'Model!B2': expect.closeTo(0.75),
  });
  expect(json('allocate', 'stack.leeway', '--cell', 'ok', ...flags).scale).toBe(0.25);
  leeway('report', 'stack.leeway', '--out', 'report.html', ...flags);
  expect(readFileSync(path('report.html'), 'utf8')).toContain('Changed</dt><dd><code>b=5 ±0.3');
  leeway('convert', 'stack.leeway', 'other.leeway', ...flags);
  expect(json('solve', 'other.leeway').cells['Model!B2'].hi).toBeCloseTo(5.3);
  expect(json('allocate', 'stack.leeway', '--timeout', '0').message).toContain('Time ran out');
});

test('an allocation, written out and solved afresh, passes', () => {
  const { leeway, json } = inFolder();
  expect(json('allocate', 'stack.leeway', '--out', 'tighter.leeway')).toMatchObject({
    scale: 0.5,
    entries: { 'Model!B1': '10 ±0.05' },
  });
  expect(leeway('solve', 'tighter.leeway').status).toBe(0);
});

test('a design, written out and solved afresh, passes, and with none it says what is in the way', () => {
  const { leeway, json } = inFolder();
  const freed = (most) => ['design', 'stack.leeway', '--set', `free==VARYTOL(a, {0.1, ${most}})`, '--set', 'b=5 ±0.05'];
  expect(json(...freed(0.02), '--out', 'designed.leeway')).toMatchObject({
    entries: { 'Model!B1': '10 ±0.02' },
    goal: expect.closeTo(0.03),
    optimal: true,
  });
  expect(leeway('solve', 'designed.leeway').status).toBe(0);
  expect(leeway(...freed(0.02)).stdout).toMatch(/a +10 ±0\.1 +10 ±0\.02\nok +Fail, margin −0\.05 +Pass, margin 0\.03/);
  expect(json(...freed(0.2))).toMatchObject({ entries: {}, goal: null, exhausted: true, obstacles: ['Model!B4'] });
  expect(leeway(...freed(0.2)).status).toBe(1);
});

test('report and convert write their files', () => {
  const { leeway, json, path } = inFolder();
  expect(leeway('report', 'stack.leeway', '--out', 'report.html').status).toBe(1);
  expect(readFileSync(path('report.html'), 'utf8')).toMatch(/✗ Fail.*SHA-256<\/dt><dd><code>[\da-f]{64}/s);
  for (const name of ['stack.csv', 'stack.xlsx']) expect(leeway('convert', 'stack.leeway', name).status).toBe(0);
  expect(json('solve', 'stack.csv').cells['Sheet1!B3'].hi).toBeCloseTo(5.2);
  expect(json('solve', 'stack.xlsx').cells['Model!B3']).toMatchObject({ name: 'gap', lo: 5, hi: 5 });
});
