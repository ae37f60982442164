import { expect, test } from 'vitest';
import { allocate } from '../../engine/analysis/allocation/allocate';
import { rawSamplesCsv } from '../../engine/analysis/statistics/raw-samples';
import { Simulation } from '../../engine/analysis/statistics/simulation';
import { Rational } from '../../engine/interval/rational';
import { scaledFormula } from '../../engine/language/scaled-formula';
import { finish } from '../../engine/solver/work';
import { sheet, solved, workbookOf } from '../workbook/support';

const OPTIONS = { samples: 20_000, seed: 1, truncate: false, meanShift: 0 };
const simulate = ({ engine }, cell) => new Simulation(engine, OPTIONS, [engine.locate(cell)]);

test('terms are drawn apart, and reported as one input in the cell’s own unit', () => {
  const book = sheet({ R: '=10 kΩ ±3% ±400 Ω', twice: '=2*R' });
  const [{ rss, mc, contributors }] = simulate(book, 'twice').run();
  expect(rss.sigma).toBeCloseTo((2 * 0.5) / 3, 9);
  expect(mc.sigma).toBeCloseTo(rss.sigma, 2);
  const near = (x) => expect.closeTo(x, 6);
  expect(contributors).toMatchObject([
    { cell: { row: 0 }, sensitivity: near(2), mean: near(10), halfWidth: near(0.7) },
  ]);
  const [heading, first] = rawSamplesCsv(book.engine, simulate(book, 'twice'));
  const [value, twice] = first.split(',').map(Number);
  expect([heading, twice]).toEqual(['"R","twice"\r\n', near(2 * value)]);
});

test('a distribution or a condition may follow the formula', () => {
  const book = sheet({ a: '=BETWEEN(0, 6, 1) ~uniform', T: '=25 ±60 ~any', ok: '=a+T<=90' });
  const [{ rss, held }] = simulate(book, 'ok').run();
  expect([rss.mean, rss.sigma]).toEqual([expect.closeTo(88, 6), expect.closeTo(Math.sqrt(3), 9)]);
  expect(book.valuesOf(held)).toEqual({ T: 85 });
});

test.each([
  ['=R ±1% ±100 ppm/K*rise ~uniform', '=R ±0.5% ±50 ppm/K*rise ~uniform'],
  ['=nom ±tol ±a+b', '=nom ±0.5*tol ±0.5*(a+b)'],
  ['=nom ±0.5*tol', '=nom ±0.25*tol'],
  ['=2 V ±(0.08% + 2 mV)', '=2 V ±(0.04% + 1 mV)'],
  ['=BETWEEN(25-ABS(C1), 25+B1, 25)', '=BETWEEN(25-0.5*ABS(C1), 25+0.5*B1, 25)'],
  ['=BETWEEN(A1, B1)', undefined],
])('half of %s', (formula, half) => expect(scaledFormula(formula, Rational.of(1, 2))).toBe(half));

test('allocation scales made inputs, and what it writes passes', () => {
  const entries = { tol: '0.2', a: '=10 ±tol', b: '=BETWEEN(4.8, 5.2)', T: '=0 ±0.1 ~any', ok: '=SPEC(a-b+T, 5 ±0.3)' };
  const allocation = finish(allocate(workbookOf(entries)));
  expect(allocation.scale).toBeCloseTo(0.5, 2);
  expect(allocation.entries.map(({ entry }) => entry)).toEqual(['=10 ±0.5*tol', '[4.9, 5.1]']);
  const book = solved(entries);
  book.engine.edit(allocation.entries);
  expect(book.refine().at('ok').verdict).toBe('pass');
});
