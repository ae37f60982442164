/** Tolerances in formulas that could be read as less than the engineer meant. */
import { expect, test } from 'vitest';
import { expectRange, solved } from './support';

// In rows 1 and 2, so that B1:B2 is the two shares.
const CELLS = {
  initial: '1%',
  ageing: '2%',
  R: '10k',
  spread: '0.5% to 1%',
  total: '=SUM(B1:B2)',
  rss: '=SQRT(initial^2+ageing^2)',
  L: '0.5 mm',
  bare: '0.1',
  supply: '5 V',
  drop: '0.7 V',
  T: '[-55, 25] °C',
  tempco: '100e-6/K',
  rise: '60 K',
  angle: '30',
};
const bookWith = (formula) => solved({ ...CELLS, it: formula, ok: '=SPEC(it-it, 0, 0)' });

test.each([
  ['=R ±SUM(B1:B2)', 9700, 10300],
  ['=R ±total', 9700, 10300],
  ['=R ±MAX(initial, ageing)', 9800, 10200],
  ['=R ±IFS(R>1k, initial, TRUE, 2%)', 9900, 10100],
  ['=R ±IF(T>0 °C, initial, ageing)', 9800, 10200],
  ['=R ±IFS(T>0 °C, initial, TRUE, ageing)', 9800, 10200],
  ['=R ±HIGHEST(spread)', 9900, 10100],
  ['=R ±VLOOKUP(2%, B1:B2, 1, FALSE)', 9800, 10200],
  ['=L ±tempco*rise', 0.497, 0.503],
  ['=supply ±1% + 50 mV', 4.9, 5.1],
  ['=supply ±(1% + 100 ppm/K*ABS(T-25 °C))', 4.91, 5.09],
])('%s is read as meant, with no trap', (formula, lo, hi) => {
  const it = bookWith(formula).at('it');
  expectRange(it, lo, hi);
  expect(it.warning).toBeUndefined();
});

test.each([
  ['=R ±rss', 'share or size'],
  ['=R ±SQRT(SUMSQ(B1:B2))', 'share or size'],
  ['=R ±tempco*rise', 'share or size'],
  ['=R ±IF(T>0 °C, initial, ageing)*bare', 'share or size'],
  ['=L ±bare/2', 'share or size'],
  ['=L ±MAX(bare, 0.05)', 'share or size'],
  ['=supply ±5% - drop', 'term in a tolerance'],
  ['=supply ±0.1 V + drop ±0.1 V', 'term in a tolerance'],
  ['=supply ±(1% + 100 ppm/K*(T-25 °C))', 'signed term'],
  ['=supply ±(2 mV + 5 µV/K*(T-25 °C))', 'signed term'],
  ['=L ±Z99', 'blank in a tolerance'],
  ['=BETWEEN(Z99, bare)', 'blank in a tolerance'],
  ['=3.3 ±50 mV', 'unit of both'],
  ['=10p ±0.25', 'tolerance'],
  ['=angle ±0.5°', 'angle on a plain number'],
])('%s holds a check back', (formula, key) => {
  const book = bookWith(formula);
  expect(book.at('it').acceptable).toEqual([key]);
  expect(book.at('ok').verdict).toBe('unknown');
});

test('a band in SPEC is questioned as the same entry would be', () => {
  expect(solved({ v: '0.1 V', ok: '=SPEC(v, 3.3 ±200 mV)' }).at('ok').verdict).toBe('unknown');
});

test.each([
  ['=3.3 ±50 mV', 'Write 3.3 V ±50 mV', 3.25, 3.35],
  ['=angle ±0.5°', 'Take it in deg', 29.5, 30.5],
  ['=supply ±(1% + 100 ppm/K*(T-25 °C))', 'Add its size', 4.91, 5.09],
  ['=supply ±0.1 V + drop', 'Keep it in the tolerance', 4.2, 5.8],
])('%s is mended by “%s”', (formula, label, lo, hi) => {
  const book = bookWith(formula);
  book.engine.edit(book.at('it').fixes.find((fix) => fix.label === label).edits);
  expectRange(book.at('it'), lo, hi);
  expect(book.at('it').warning).toBeUndefined();
});

test.each([
  ['=size -+0.1', 'unknown'],
  ['=+size-+0.1', 'pass'],
  ['=size+(±20%)', 'unknown'],
  ['=size*(1+(±2%))', 'pass'],
  ['=size ±share%', 'unknown'],
  ['=size ±size%', 'pass'],
])('a check on %s is %s', (formula, verdict) => {
  expect(solved({ size: '10', share: '20%', part: formula, ok: '=part<=11' }).at('ok').verdict).toBe(verdict);
});
