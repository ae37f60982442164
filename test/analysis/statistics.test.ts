import { describe, expect, test } from 'vitest';
import { Deadline } from '../../engine/analysis/deadline';
import { rateInterval } from '../../engine/analysis/statistics/confidence';
import { Random } from '../../engine/analysis/statistics/random';
import { rawSamplesCsv } from '../../engine/analysis/statistics/raw-samples';
import { Simulation } from '../../engine/analysis/statistics/simulation';
import { DEFAULT_STATS_OPTIONS } from '../../engine/analysis/statistics/types';
import { normalCdf } from '../../engine/interval/normal';
import { sheet } from '../workbook/support';

function simulationOf(entries, options = {}, cells = ['f']) {
  const { engine } = sheet(entries);
  const refs = cells.map((cell) => engine.locate(cell));
  return { engine, simulation: new Simulation(engine, { ...DEFAULT_STATS_OPTIONS, ...options }, refs, true) };
}
const statsOf = (entries, options) => simulationOf(entries, options).simulation.run()[0];
const expectNear = (value, wanted, within) => expect(Math.abs(value - wanted)).toBeLessThan(within);

test('normal draws have the right shape, tails included', () => {
  const [random, count] = [new Random(), 2_000_000];
  const draws = new Float64Array(count);
  random.reset([7]);
  random.fillNormal(draws, count, 0, 1);
  for (const z of [-4, -3.7, -3, -1.5, -0.2, 0, 0.7, 2, 3.7]) {
    const p = normalCdf(z);
    expectNear(draws.filter((x) => x < z).length, p * count, 4 * Math.sqrt(count * p * (1 - p)));
  }
  random.reset([7]);
  expect(Array.from({ length: 2000 }, () => random.normal())).toEqual([...draws.subarray(0, 2000)]);
});

describe('RSS', () => {
  test('of a stack, with the modified factor and the shares', () => {
    const { rss, mrss, contributors, isLinear, warning } = statsOf({ a: '10 ±0.3', b: '5 +0.8/0', f: '=a-b' });
    expect(rss).toEqual({
      mean: expect.closeTo(4.6, 12),
      sigma: expect.closeTo(0.5 / 3, 12),
      lo: expect.closeTo(4.1, 12),
      hi: expect.closeTo(5.1, 12),
    });
    expect(mrss.hi - 4.6).toBeCloseTo(0.5 * (1 + (0.5 * 0.2) / (0.5 * (Math.SQRT2 - 1))), 12);
    expect(
      contributors.map((each) => [each.sensitivity, each.varianceShare, each.worstCaseShare].map((x) => +x.toFixed(9))),
    ).toEqual([
      [-1, 0.64, 0.571428571],
      [1, 0.36, 0.428571429],
    ]);
    expect([isLinear, warning]).toEqual([true, undefined]);
  });

  test('modified is never narrower than plain, even where 3σ lies beyond the worst case', () => {
    const { rss, mrss } = statsOf({ a: '0 ±1 ~uniform', b: '0 ±0.01 ~uniform', f: '=a+b' });
    expect(mrss).toEqual({ lo: rss.lo, hi: rss.hi });
  });

  test('warns where linearising misleads', () => {
    const { rss, mc, warning } = statsOf({ x: '0 ±3', f: '=x^2' });
    expect([rss.sigma, warning]).toEqual([0, expect.stringContaining('misleads')]);
    expectNear(mc.mean, 1, 0.02);
  });

  test('follows an unknown through its equation', () => {
    const { rss, mc } = statsOf({ a: '8 ±0.3', f: '? in [0, 10]', g: '=GIVEN(f^3 = a)' });
    expect(rss.sigma).toBeCloseTo(0.1 / 12, 12);
    expectNear(mc.sigma, 0.1 / 12, 1e-4);
    expect(mc.unsolved).toBe(0);
  });
});

describe('Monte Carlo', () => {
  test.each([
    ['0 ±1', {}, 1 / 3],
    ['0 ±1 ~normal(4)', {}, 0.25],
    ['0 ±1 ~uniform', {}, Math.sqrt(1 / 3)],
    ['0 ±1 ~triangular', {}, Math.sqrt(1 / 6)],
    ['int [-1, 1]', {}, Math.sqrt(2 / 3)],
    ['0 ±1 ~normal(1)', { truncate: true }, 0.539560093754897],
    ['0 ±1', { meanShift: 1.5 }, Math.sqrt(3.25) / 3],
  ])('%s with %o', (x, options, sigma) => {
    const { rss, mc } = statsOf({ x, f: '=x' }, options);
    expect(rss.sigma).toBeCloseTo(sigma, 9);
    expectNear(mc.sigma, sigma, 0.01 * sigma);
    expectNear(mc.mean, 0, 0.015 * sigma);
  });

  test('a shifted, truncated input stays within its limits, with the σ that RSS assumes', () => {
    const { rss, mc } = statsOf({ x: '0 ±1', f: '=x' }, { truncate: true, meanShift: 2 });
    expect(Math.max(-mc.min, mc.max)).toBeLessThanOrEqual(1);
    expectNear(mc.sigma, rss.sigma, 0.005);
  });

  test('an input used twice is sampled once', () => {
    expect(statsOf({ x: '1 ±0.5', y: '=2*x', f: '=y-x-x' }).mc.sigma).toBe(0);
  });

  test('a check that is proved still has its share of parts beyond 3σ', () => {
    const { cp, cpk, ppm, ppmInterval } = statsOf({ x: '10 ±3', f: '=SPEC(x, 7, 16)' }, { samples: 400_000 });
    expectNear(cp, 1.5, 0.01);
    expectNear(cpk, 1, 0.01);
    expect(ppmInterval[0] < 1350 && 1350 < ppmInterval[1] && ppmInterval[0] < ppm && ppm < ppmInterval[1]).toBe(true);
  });

  test.each(['=MAX(-10,MIN(10,100000*(v-f/11)))', '=10*TANH(100000*(v-f/11))'])(
    'the steep loop %s is solved in every sample',
    (f) => {
      const { mc } = statsOf({ v: '0.5 ±0.1', f }, { samples: 2000 });
      expect(mc.unsolved).toBe(0);
      expectNear(mc.sigma, 1.1 / 3, 0.02);
    },
  );

  test('samples with no solution are counted and shown', () => {
    const { mc, warning } = statsOf({ a: '1 ±3', f: '? in [0, 10]', g: '=GIVEN(f^2 = a)' }, { samples: 20_000 });
    expectNear(mc.unsolved / 20_000, normalCdf(-1), 0.01);
    expect(warning).toContain(`${mc.unsolved} of 20000`);
  });

  const ROOT = { x: '? in [0, 10]', g: '=GIVEN(x^2 = a)', f: '=SPEC(x, 0, 9)' };
  test.each([
    ['an equation with no root', { a: '1 ±3', ...ROOT }, normalCdf(1)],
    ['a limit of the unknown', { a: '3 ±3', ...ROOT, x: '? in [0, 2]' }, normalCdf(1) - normalCdf(-3)],
    ['a mean part with no solution', { a: '-1 ±3', ...ROOT }, normalCdf(-1)],
    ['a screen on an input', { a: '1 ±3', ...ROOT, s: '=GIVEN(a >= 0)' }, 1],
    ['a screen on the unknown', { a: '1 ±3', ...ROOT, s: '=GIVEN(x <= 1)' }, 1 - normalCdf(-1) / 0.5],
    ['`in` on a formula', { a: '1 ±3', y: '=2*a in [0, 99]', f: '=a>=0' }, 1],
  ])('a sample with no solution fails, and one that is screened out does not count: %s', (_, entries, share) => {
    expectNear(statsOf(entries, { samples: 8000 }).yield, share, 0.02);
  });

  test.each([
    [{ a: '4 ±0.4', f: '?', g: '=GIVEN(f^2 = a)' }, true],
    [{ a: '0.5 ±0.1', f: '? in [0, 3]', g: '=GIVEN(SIN(f) = a)' }, true],
    [{ a: '4 ±0.4', f: '? in [-1.97, 9]', g: '=GIVEN(f^2 = a)' }, true],
    [{ r: '5 ±0.1', y: '?', f: '?', g: '=GIVEN(f^2+y^2 = r^2, y = 3+0.01*f)' }, true],
    [{ a: '1 ±0.1', f: '=a+0.1*f^2' }, true],
    [{ a: '4 ±0.4', f: '?', g: '=GIVEN(f^2 = a, f >= 0)' }, false],
    [{ a: '4 ±0.4', f: '?', g: '=GIVEN(f^3 = a)' }, false],
    [{ a: '4 ±0.4', f: '=2*a', x: '?', g: '=GIVEN(x^2 = a)' }, false],
  ])('%o has a second root: %s', (entries, has) => {
    expect((statsOf(entries, { samples: 2000 }).warning ?? '').includes('second root')).toBe(has);
  });

  test('with no time, there are no figures, and it says why', () => {
    const { engine } = sheet({ x: '1 ±0.5', f: '=2*x' });
    const cell = engine.locate('f');
    expect(new Simulation(engine, DEFAULT_STATS_OPTIONS, [cell], false, Deadline.in(0)).run()).toEqual([
      { cell, warning: expect.stringContaining('Time ran out') },
    ]);
  });

  test('an undefined result fails its check', () => {
    expectNear(statsOf({ a: '0 ±3', f: '=SPEC(SQRT(a), 0, 9)' }).yield, 0.5, 0.01);
  });

  test.each([
    { x: '[0, inf]', f: '=x' },
    { x: '? in [0, 1]', f: '=x' },
    { x: '[0, 1]', f: '=x in [5, 6]' },
  ])('%o is refused with a reason', (entries) => {
    expect(statsOf(entries)).toEqual({ cell: expect.anything(), warning: expect.any(String) });
  });

  test('the figures depend on the seed, and not on how the work is shared out or what else is asked', () => {
    const entries = { x: '1 ±0.5', y: '2 ±1 ~uniform', f: '=x*y', other: '=y/2' };
    const options = { samples: 50_000 };
    const [first, second] = [0, 1].map(() => simulationOf(entries, options).simulation);
    const backwards = [3, 2, 1, 0].map((chunk) => (chunk % 2 ? first : second).tally(chunk));
    expect(first.summarise(backwards.toReversed())[0]).toEqual(statsOf(entries, options));
    expect(simulationOf(entries, options, ['other', 'f']).simulation.run()[0]).toEqual(statsOf(entries, options));
    expect(statsOf(entries, { ...options, seed: 2 }).mc.mean).not.toBe(statsOf(entries, options).mc.mean);
  });

  test('raw samples are the ones behind the figures', () => {
    const { engine, simulation } = simulationOf({ x: '1 ±0.5', f: '=x*2' }, { samples: 3000 });
    const [heading, ...rows] = [...rawSamplesCsv(engine, simulation)]
      .join('')
      .trim()
      .split('\r\n')
      .map((line) => line.split(','));
    expect([heading, rows.length]).toEqual([['"x"', '"f"'], 3000]);
    expect(rows.every(([x, f]) => 2 * Number(x) === Number(f))).toBe(true);
    expect(rows.reduce((sum, [, f]) => sum + Number(f), 0) / 3000).toBeCloseTo(simulation.run()[0].mc.mean, 12);
  });
});

test('Clopper–Pearson intervals', () => {
  expect(rateInterval(0, 100_000)).toEqual([0, expect.closeTo(1 - 0.025 ** 1e-5, 12)]);
  expect(rateInterval(5, 20)).toEqual([expect.closeTo(0.08657, 5), expect.closeTo(0.49105, 5)]);
});
