import { expect, test } from 'vitest';
import { looksLikeCondition } from '../../editing/conditions';
import { allocate } from '../../engine/analysis/allocation/allocate';
import { writeReport } from '../../engine/analysis/report/report';
import { Simulation } from '../../engine/analysis/statistics/simulation';
import { DEFAULT_STATS_OPTIONS } from '../../engine/analysis/statistics/types';
import { normalCdf } from '../../engine/interval/normal';
import { finish } from '../../engine/solver/work';
import { sheet, solved, workbookOf } from '../workbook/support';

const OPTIONS = { ...DEFAULT_STATS_OPTIONS, samples: 20_000 };
const LOAD = { supply: '[9, 16] V ~any', R: '100 Ω ±5%', I: '=supply/R to mA', ok: '=SPEC(I, , 165 mA)' };

function statsOf(entries, ...cells) {
  const { engine, valuesOf } = sheet(entries);
  const all = new Simulation(
    engine,
    OPTIONS,
    cells.map((cell) => engine.locate(cell)),
  ).run();
  return all.map((stats) => ({ ...stats, held: stats.held && valuesOf(stats.held) }));
}

test('each check holds a condition where its own margin is least, and a plain result at the middle', () => {
  const [current, ok, enough, idle] = statsOf(
    { ...LOAD, enough: '=I>=80 mA', idle: '=R>0' },
    'I',
    'ok',
    'enough',
    'idle',
  );
  expect([current, ok, enough, idle].map(({ held }) => held?.supply)).toEqual([12.5, 16, 9, undefined]);
  expect(ok.yield).toBeCloseTo(normalCdf((100 - 16 / 0.165) / (5 / 3)), 2);
  expect(ok.contributors).toHaveLength(1);
  expect(ok.warning).toContain('held where this check has least margin: supply = 16 V.');
  expect(current.warning).toContain('held at their middle: supply = 12.5 V.');
});

test.each([
  ['a drift that is zero at the mean part', { t: '[-65, 60] ~any', k: '0 ±1', ok: '=SPEC(k*t, -50, 50)' }, -65],
  ['the nearer of two limits', { t: '[0, 10] ~any', k: '0 ±1', ok: '=SPEC(k+t, -2, 20)' }, 0],
  ['a peak inside the range', { t: '[0, 10] ~any', k: '0 ±1', ok: '=k+t*(6-t)<=10' }, 3],
  ['two varying sides', { t: '[0, 10] ~any', k: '12 ±1', ok: '=AND(k>t, k>0)' }, 10],
])('the least margin is found with %s', (_, entries, place) => {
  expect(statsOf(entries, 'ok')[0].held.t).toBeCloseTo(place, 0);
});

test('each ± term is drawn by itself', () => {
  const [{ rss, mc }] = statsOf({ R: '10k ±1% +0.6%/-0%', f: '=R' }, 'f');
  expect([rss.mean, rss.sigma]).toEqual([10_030, expect.closeTo(Math.hypot(100, 30) / 3, 9)]);
  expect([mc.mean / rss.mean, mc.sigma / rss.sigma]).toEqual([expect.closeTo(1, 3), expect.closeTo(1, 1)]);
});

test('allocation never scales a condition', () => {
  expect(finish(allocate(workbookOf(LOAD))).entries.map(({ entry }) => entry)).toEqual([
    expect.stringMatching(/^100 Ω ±3\.0[23]%$/),
  ]);
});

test('the report lists conditions apart from the inputs', () => {
  const page = writeReport(solved(LOAD), { fileName: 'load', hash: '', version: '', options: OPTIONS });
  const under = (title) => page.split(`<h2>${title}</h2>`)[1].split('<h2>')[0];
  expect(['Conditions', 'Inputs'].map((title) => under(title).includes('supply'))).toEqual([true, false]);
});

test('a temperature, a supply or a frequency typed as two limits looks like a condition', () => {
  const likely = ['[-40, 85] °C', '2.7V to 5.5V', '47-63 Hz', '233 K to 358 K'];
  const unlikely = [
    '[2.49, 2.51] V',
    '5 V ±10%',
    '1/1.2/1.5 V',
    '[9, 16] V ~any',
    '[9, 16] V ~uniform',
    '[1, 2] mm',
    '[1, 2]',
  ];
  expect([...likely, ...unlikely].filter(looksLikeCondition)).toEqual(likely);
});
