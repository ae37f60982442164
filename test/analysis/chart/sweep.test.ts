import { expect, test } from 'vitest';
import { plotOf } from '../../../engine/analysis/chart/sheet-charts';
import { Sweep } from '../../../engine/analysis/chart/sweep';
import { sweepChoices } from '../../../engine/analysis/chart/sweep-choices';
import { Deadline } from '../../../engine/analysis/deadline';
import { sheet, workbookOf } from '../../workbook/support';

const chart = (xAxis) => ({ kind: 'sweep', series: [{ x: 'x', y: 'y' }], xAxis });
const coarse = (entries, xAxis?, deadline?) => new Sweep(workbookOf(entries), 0, chart(xAxis), deadline).plot();
const stepAt = (plot, x) => plot.series[0].points.find(({ across }) => across[0] <= x && x <= across[1]);

test('the band holds a peak that is far narrower than a step, and the steps leave no gap', () => {
  const entries = { x: '1 kHz', f0: '1234 Hz ±1%', y: '=1/SQRT(1+(5000*(x/f0-1))^2)' };
  const plot = plotOf(sheet(entries), 0, chart({ min: 0.1, max: 10, log: true }));
  const { points } = plot.series[0];
  expect([points.length, points[0].across[0], points.at(-1).across[1]]).toEqual([256, 0.1, 10]);
  expect(points.slice(1).every(({ across }, i) => across[0] === points[i].across[1])).toBe(true);
  expect(stepAt(plot, 1.234).range[1]).toBeCloseTo(1, 2);
  for (let x = 0.1; x < 10; x *= 1.0173) {
    const [lo, hi] = stepAt(plot, x).range;
    for (const f0 of [1.22166, 1.234, 1.24634]) {
      const y = 1 / Math.hypot(1, 5000 * (x / f0 - 1));
      expect(lo <= y * (1 + 1e-12) && y <= hi * (1 + 1e-12)).toBe(true);
    }
  }
});

test('a condition is swept over its limits, with the limits of the checks and a worst case for each step', () => {
  const data = workbookOf({ x: '[0, 64] °C ~any', k: '2 ±0.5', y: '=k*(x-0 °C)/1 K', ok: '=y<100' });
  const sweep = new Sweep(data, 0, chart());
  const { points } = sweep.plot().series[0];
  expect(points[1]).toMatchObject({ across: [2, 4], range: [3, 10], nominal: 6, limits: { hi: 100 } });
  expect(points.findIndex(({ fails }) => fails)).toBe(19);
  expect(sweep.worstCase(points[1].cell, 1)).toEqual({ lowest: 'x = 2 °C, k = 1.5', highest: 'x = 4 °C, k = 2.5' });
});

test('what reads the limits or the nominal of the input keeps the value that it has in the sheet', () => {
  const plot = coarse({ x: '[0, 32]', y: '=x-LOWEST(x)+NOMINAL(x)' });
  expect(stepAt(plot, 30.5).range).toEqual([46, 47]);
  expect(coarse({ x: '5', z: '=x ±1', y: '=LOWEST(z)' }).problems[0]).toMatch(/x cannot be swept: y takes an end/);
});

test('a share stays a share', () => {
  expect(stepAt(coarse({ x: '1%', y: '=200 ±x' }, { min: 0, max: 0.32 }), 9.5).range).toEqual([
    expect.closeTo(180),
    expect.closeTo(220),
  ]);
});

test('an unknown is solved in each step, and a step with no solution says so', () => {
  const plot = coarse({ x: '[-16, 16]', y: '? in [0, 9]', law: '=GIVEN(y^2 = x)' });
  expect(stepAt(plot, 8.5).range).toEqual([expect.closeTo(Math.sqrt(8)), expect.closeTo(3)]);
  expect(stepAt(plot, -8.5).fault).toBe('no solution');
});

test('whole numbers are swept one by one', () => {
  const { points } = coarse({ x: 'int [1, 4]', y: '=x^2' }).series[0];
  expect(points.map(({ x, range }) => [x, ...range])).toEqual([1, 2, 3, 4].map((x) => [x, x * x, x * x]));
});

test('with no time, the band is still whole and sound', () => {
  const plot = coarse({ x: '[0, 32]', k: '1 ±0.5', y: '=k*(x-k)' }, undefined, Deadline.in(0));
  expect(plot.series[0].points).toHaveLength(32);
  expect(stepAt(plot, 0.5)).toMatchObject({ isLoose: true, range: [-2.25, 0.75] });
});

test.each([
  [{ x: 'text', y: '1' }, {}, /not an input/],
  [{ x: '1 ±2', y: '=x' }, { log: true }, /start above zero/],
  [{ x: '1 ±2', y: '=x' }, { min: 5 }, /from a lower value/],
  [{ y: '1' }, {}, /“x” is not a name/],
])('%j is refused with its cause', (entries, xAxis, cause) => {
  expect(coarse(entries, xAxis).problems.join()).toMatch(cause);
});

test('offers what a result rests on, conditions first, and from an input the last result that it reaches', () => {
  const { engine } = sheet({
    f: '1 kHz',
    k: '2 ±1',
    T: '[0, 70] ~any',
    idle: '5 ±1',
    u: '? in [0, 1e6]',
    law: '=GIVEN(u = k*T*f/1 Hz)',
    y: '=f*k',
    other: '=2*idle',
  });
  const offered = (name) => {
    const { results, inputs } = sweepChoices(engine, engine.locate(name));
    return [results[0].caption, ...inputs.map(({ caption, suitsLog }) => caption + (suitsLog ? ' log' : ''))];
  };
  expect(offered('u')).toEqual(['u', 'T', 'k', 'f log']);
  // The law may rule out some values of k at some values of T.
  expect(offered('f')).toEqual(['y', 'f log', 'T', 'k']);
});
