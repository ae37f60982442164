import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawPlot } from '../../../engine/analysis/chart/draw';
import { layOut, pointNear } from '../../../engine/analysis/chart/layout';
import { scaleOf } from '../../../engine/analysis/chart/scale';
import { RUNS, SEED, sheet, solved } from '../../workbook/support';
import { chartOf, LOOK, table } from './support';

const XY = [{ x: 'A2:A9', y: 'B2:B9' }];
const over = (...ys) => table([['Load', 'Sag'], ...ys.map((y, i) => [i + 1, y])]);

test('a series has its cells’ ranges and nominals, and says where its band is proved', () => {
  const { plot, points, layout, svg } = chartOf(solved({ ...over('=A2*D1', '=A3*D1'), D1: '2 mm +0.5/-0.25' }), XY);
  expect(points.slice(0, 2)).toMatchObject([
    { x: 1, nominal: 2, range: [1.75, 2.5] },
    { x: 2, nominal: 4, range: [3.5, 5] },
  ]);
  expect([plot.x.title, plot.left.title]).toEqual(['Load', 'Sag (mm)']);
  expect(layout.notes.cautions).toEqual([]);
  expect(svg).toContain('proved at the points, not between them');
  const corners = [
    [1, 2.5],
    [2, 5],
    [2, 3.5],
    [1, 1.75],
  ].map(([x, y]) => [layout.xOf(x), layout.yOf('left', y)].map((at) => Math.round(10 * at) / 10).join(' '));
  expect(svg).toContain(`M${corners[0]}L${corners.slice(1).join(' ')}z`);
  expect(pointNear(plot, layout, layout.xOf(1.8), layout.yOf('left', 3))).toEqual({ series: 0, point: 1 });
});

test('units of one kind are converted, and take the prefix that suits them', () => {
  const { plot, points } = chartOf(solved(over('10 mm', '1 in ±0.5', '0.02 m')), XY);
  expect(plot.left.unit).toBe('mm');
  expect(points.slice(0, 3).map(({ range }) => range[1])).toEqual([10, 38.1, 20].map((x) => expect.closeTo(x, 9)));
  const rate = chartOf(solved(over('=1/(1 kΩ*100 nF)', '=1/(2 kΩ*100 nF)')), XY, { yAxis: { max: 0.02 } });
  expect([rate.plot.left.unit, rate.points[0].nominal, rate.plot.left.max]).toEqual(['rad/s', 10_000, 20_000]);
});

test.each([
  [['1', '=1/0', '3'], {}, '1 point is not drawn (B3: #DIV/0!).'],
  [['1', 'n/a', 'tbd', '3'], {}, '2 points are not drawn (first B3: not a number).'],
  [['1 mm', '2 V', '3 mm'], {}, '1 point is not drawn (B3: in V, on an axis in mm).'],
  [['1 deg', '2', '3 deg'], {}, '1 point is not drawn (B3: without a unit, on an axis in deg).'],
  [['20 °C', '=30 °C-25 °C'], {}, '1 point is not drawn (B3: in Δ°C, on an axis in °C).'],
  [['1', '2 MIN', '3'], {}, '1 point is unbounded (B3).'],
  [['1', '-2', '3'], { yAxis: { log: true } }, '1 point is zero or less, which a log axis cannot show (B3).'],
  [['1', '1 ±2', '3'], { yAxis: { log: true } }, '1 point reaches zero or less, off the log axis (B3).'],
  [['1', '2 ±9', '3'], { yAxis: { max: 5 } }, '1 point reaches beyond the axes (B3).'],
  [['1 ±2', '=SQRT(B2)'], {}, '1 point has a warning (B3).'],
  [['', ''], {}, 'Its cells hold no numbers.'],
])('%j is not drawn in silence', (ys, axes, caution) => {
  const { cautions, svg } = chartOf(solved(over(...ys)), XY, axes);
  expect(cautions).toEqual([caution]);
  expect(svg).toContain(caution.slice(0, 18));
});

test('no line bridges a point that has no value', () => {
  const lines = (...ys) =>
    /d="([^"]*)" fill="none" stroke="#1d5fb8" stroke-width="1.5"/
      .exec(chartOf(solved(over(...ys)), XY).svg)[1]
      .match(/M/g).length;
  expect([lines(1, 2, 3, 4, 5), lines(1, 2, '=1/0', 4, 5), lines(1, 2, '', 4, 5)]).toEqual([1, 2, 2]);
});

test('a range that is not tight yet is marked, and one wild bound does not flatten the rest', () => {
  const book = sheet({ ...over('1', '=2+1000*(D1^2-D1*SQRT(D1^2+1e-6))', '3'), D1: '10 ±1' });
  const { cautions, layout } = chartOf(book, XY);
  expect(cautions).toEqual(['1 point reaches beyond the axes (B3).', expect.stringContaining('1 point is not tight')]);
  expect(layout.scales.left.max).toBeLessThan(10);
});

test('each failing point of a long response has its ring', () => {
  const rows = Array.from({ length: 60 }, (_, i) => [i + 1, `=A${i + 2}*E1`, `=B${i + 2}<=55`]);
  const book = solved({ ...table([['f', 'Gain', 'Check'], ...rows]), E1: '1 ±0.1%' });
  const { svg, points } = chartOf(book, [{ x: 'A2:A61', y: 'B2:B61' }]);
  expect(points.filter(({ fails }) => fails)).toHaveLength(6);
  expect(svg.match(/a6 6 0 1 0 12 0/g)).toHaveLength(6);
});

test('a series that cannot be drawn says why, and the others stay', () => {
  const book = solved(
    table([
      ['1 mm', '1 V'],
      ['2 mm', '2 V'],
    ]),
  );
  const ys = ['A1:A2', 'B1:B2', '#REF!', 'A1:B2', 'Gone!A1:A2', 'nothing'];
  const { plot } = chartOf(
    book,
    ys.map((y, i) => ({ y, name: `S${i}` })),
  );
  expect(plot.series.map(({ name }) => name)).toEqual(['S0']);
  expect(plot.problems.toSorted()).toEqual([
    'S1 is not drawn: it is in V, on an axis in mm.',
    'S2 is not drawn: it refers to cells that were deleted.',
    'S3 is not drawn: it is neither one row nor one column.',
    'S4 is not drawn: it is on a sheet that does not exist.',
    'S5 is not drawn: it is not a name in this workbook.',
  ]);
});

test('a spilled array is followed as it grows', () => {
  const book = solved({ A1: '2', B1: '=SEQUENCE(A1)' });
  book.set('A1', '3');
  expect(chartOf(book, [{ y: 'B1#' }]).points.map(({ nominal }) => nominal)).toEqual([1, 2, 3]);
});

test('limits come from the checks on a cell, from cells, or as typed', () => {
  const book = solved({ ...over('4 V ±0.1', '5 V ±0.3'), C2: '=SPEC(B2, 3 V, 5.2 V)', C3: '=B3<5.2 V', D1: '2500 mV' });
  const { plot, points, cautions } = chartOf(book, [
    ...XY,
    { y: 'D1', role: 'limit' },
    { y: '6000 mV', role: 'limit' },
  ]);
  expect(points.slice(0, 2).map(({ limits, fails }) => [limits.lo, limits.hi, fails])).toEqual([
    [3, 5.2, undefined],
    [undefined, 5.2, true],
  ]);
  expect(cautions).toEqual(['1 point fails a check (B3).']);
  expect(plot.series.slice(1).map(({ mark, points }) => [mark, points[0].nominal])).toEqual([
    ['level', 2.5],
    ['level', 6],
  ]);
});

test.each([
  ['Max', 'C2:C4', ['2 points reach above Max (first B3).']],
  ['Lower limit', 'C2:C4', ['2 points reach below Lower limit (first B2).']],
  ['Mask', 'C2:C4', ['1 point reaches across Mask (B3).']],
  ['Max', '6.1', []],
  ['Max', '6', ['1 point reaches above Max (B4).']],
])('a band beyond a limit that is no check is noted: %s at %s', (name, y, notes) => {
  const book = solved({ ...over('4 ±0.1', '5 ±0.1', '6 ±0.1'), C2: '5', C3: '5', C4: '5' });
  expect(chartOf(book, [...XY, { name, y, role: 'limit' }]).cautions).toEqual(notes);
});

test('text along x makes categories, but one stray text among numbers is a fault of its point', () => {
  expect(chartOf(solved(table([[], ['cold', 1], ['hot', 2]])), [{ x: 'A2:A3', y: 'B2:B3' }]).plot.x.categories).toEqual(
    ['cold', 'hot'],
  );
  const { cautions } = chartOf(solved({ ...over(1, 2, 3), A3: 'two' }), XY);
  expect(cautions).toEqual(['1 point is not drawn (B3: its x is not a number).']);
});

test('users’ text stays text', () => {
  const attack = '</text><script>&"\u0001';
  const { svg } = chartOf(solved({ ...over(1, 2), A1: attack, B1: attack }), XY, { title: attack });
  expect(svg).not.toMatch(/<script|\p{Cc}/u);
  expect(svg.match(/&#60;script/g)).toHaveLength(3);
});

test('a log axis has decades, with suffixes for a frequency', () => {
  const axis = { title: '', unit: 'Hz', decades: 0, isLog: true };
  const labels = scaleOf(axis, { sure: [10, 1e5] }, 8, true).ticks.flatMap(({ label }) => label ?? []);
  expect(labels).toEqual(['10', '100', '1k', '10k', '100k']);
});

test('whatever the numbers and the size, a drawing is finite, and what is off its axes is noted', () => {
  const number = fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -3, max: 3 }));
  const finite = number.filter(Number.isFinite);
  const axis = fc.record({
    isLog: fc.boolean(),
    min: fc.option(finite, { nil: undefined, freq: 2 }),
    max: fc.option(finite, { nil: undefined, freq: 2 }),
  });
  const point = fc.tuple(finite, number, number, fc.boolean());
  const mark = fc.constantFrom('line', 'markers', 'steps', 'limit');
  const size = fc.integer({ min: 1, max: 900 });
  const property = fc.property(
    fc.array(point, { maxLength: 5 }),
    axis,
    axis,
    mark,
    size,
    size,
    (raw, x, y, mark, width, height) => {
      const points = raw.map(([x, a, b, isLoose]) => ({
        label: 'B2',
        x,
        range: [Math.min(a, b), Math.max(a, b)],
        nominal: Number.isFinite(a) ? a : undefined,
        isLoose,
      }));
      const blank = { title: 't', unit: '', decades: 0 };
      const plot = {
        x: { ...blank, ...x },
        left: { ...blank, ...y },
        series: [{ name: 's', side: 'left', mark, points }],
        problems: [],
      };
      const look = { ...LOOK, width, height };
      expect(drawPlot(plot, look)).not.toMatch(/NaN|Infinity|undefined/);
      const { frame, yOf, notes } = layOut(plot, look);
      const isOff = points.some(
        ({ range }) => yOf('left', range[1]) < frame.top - 0.5 || yOf('left', range[0]) > frame.bottom + 0.5,
      );
      if (isOff) expect(notes.cautions.join()).toMatch(/beyond|unbounded|zero or less/);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: RUNS || 400 });
});
