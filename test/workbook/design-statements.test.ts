import { expect, test } from 'vitest';
import { Rational } from '../../engine/interval/rational';
import { seriesWithin } from '../../engine/workbook/design/series';
import { sheet } from './support';

const CELLS = {
  R: '4.7 kΩ ±1%',
  x: '10 ±0.1',
  T: '25 °C ±2',
  duty: '5% ±1%',
  turn: '30° ±1°',
  ambient: '[-40, 85] °C ~any',
  y: '?',
  twice: '=2*x',
  made: '=x ±1%',
  count: 'int [1, 5]',
  D1: '4700 Ω',
  D2: '10 kΩ',
  D4: '2.2 kΩ',
  D5: '4.7 kΩ',
  E1: 'Stock',
  E2: '1 kΩ',
};
const resultOf = (formula) => sheet({ ...CELLS, G1: formula }).at('G1');
const decade = (name) => seriesWithin(name, Rational.of(100), Rational.of(999)).map((value) => value.toNumber());

test('the series are those that IEC 60063 prints', () => {
  expect(decade('E6')).toEqual([100, 150, 220, 330, 470, 680]);
  expect(decade('E12')).toEqual([100, 120, 150, 180, 220, 270, 330, 390, 470, 560, 680, 820]);
  expect(decade('E24').slice(10, 17)).toEqual([270, 300, 330, 360, 390, 430, 470]);
  expect(decade('E48').slice(-4)).toEqual([825, 866, 909, 953]);
  expect(decade('E96').slice(0, 6)).toEqual([100, 102, 105, 107, 110, 113]);
  expect(decade('E192').slice(-9)).toEqual([898, 909, 920, 931, 942, 953, 965, 976, 988]);
  expect(['E24', 'E48', 'E96', 'E192'].map((name) => decade(name).length)).toEqual([24, 48, 96, 192]);
});

test.each([
  ['=VARY(R, 1000 Ω, 10 kΩ, "e12")', 'Nominal 1 to 10 kΩ, 13 on offer'],
  ['=VARY(x, 9.05, 10, 0.1)', 'Nominal 9.05 to 9.95, 10 on offer'],
  ['=VARY(R, , , D:D)', 'Nominal 2.2 to 10 kΩ, 3 on offer'],
  ['=VARY(R, 3 kΩ, 20 kΩ, D1:D5)', 'Nominal 4.7 to 10 kΩ, 2 on offer'],
  ['=VARY(T, 32 °F, 40 °C, 9 °F)', 'Nominal 0 to 40 °C, 9 on offer'],
  ['=VARYTOL(R, {5%, 0.1%, 1%})', 'Tolerance ±0.1%, ±1%, ±5%'],
  ['=VARYTOL(R, {10 Ω, 0.1 kΩ})', 'Tolerance ±0.01 kΩ, ±0.1 kΩ'],
  ['=VARYTOL(R, 0, 500 ppm)', 'Tolerance ±0% to ±0.05%'],
  ['=VARYTOL(x, 0.01, 0.5)', 'Tolerance ±0.01 to ±0.5'],
  ['=VARYTOL(made, 1%, 2%)', 'Tolerance ±1% to ±2%'],
  ['=VARYTOL(duty, 1%, 2%)', 'Tolerance ±0.01 to ±0.02'],
])('%s says how it was read', (formula, text) => {
  expect(resultOf(formula)).toEqual({ kind: 'formula', text });
});

test.each([
  ['=VARY(R, 1000, 2000)', /Give the number its unit/],
  ['=VARY(turn, 20, 40)', /Give the number its unit/],
  ['=VARY(x, 2, 1)', /lower limit is above/],
  ['=VARY(x, 1, )', /needs a lower and an upper limit/],
  ['=VARY(x, 1, twice)', /plain number/],
  ['=VARY(x, 1, 2, "E13")', /no series “E13”/],
  ['=VARY(x, 1, 2, E96)', /goes in quotes/],
  ['=VARY(x, 0, 2, "E6")', /above zero/],
  ['=VARY(x, 1.1, 1.4, "E6")', /No E6 value/],
  ['=VARY(x, 1, 2, 1e-9)', /over 100,000/],
  ['=VARY(R, , , E1:E2)', /Each value on offer must be a number/],
  ['=VARY(ambient, 0 °C, 1 °C)', /is a condition/],
  ['=VARY(y, 0, 1)', /is an unknown/],
  ['=VARY(count, 0, 1)', /whole numbers/],
  ['=VARY(made, 0, 1)', /comes from a formula/],
  ['=VARY(x+1, 0, 1)', /one cell/],
  ['=VARY(H9, 0, 1)', /blank cell/],
  ['=VARYTOL(twice, 0, 1)', /comes from a formula/],
  ['=VARYTOL(R, 0.01, 0.05)', /in % or with its unit/],
  ['=VARYTOL(x, 0.01, 5%)', /all as shares/],
  ['=VARYTOL(T, 1%, 5%)', /as a size/],
  ['=VARYTOL(x, 1%)', /list the grades/],
  ['=VARYTOL(x, -1, 1)', /negative/],
  ['=MINIMIZE(x>1)', /one number/],
  ['=MAXIMIZE(D1:D2)', /one number/],
  ['=IFERROR(MINIMIZE(x), 0)', /whole formula/],
])('%s is an error', (formula, message) => {
  expect(resultOf(formula).message).toMatch(message);
});

test('a goal shows its range, and no statement changes one', () => {
  const book = sheet({ x: '10 ±1', free: '=VARY(x, 1, 2)', goal: '=MINIMIZE(2*x)' });
  expect([book.range('x'), book.range('goal')]).toEqual([
    [9, 11],
    [18, 22],
  ]);
});

test('a statement follows an input that becomes a condition, and back', () => {
  const book = sheet({ x: '[1, 2]', free: '=VARYTOL(x, 0, 1)' });
  book.set('x', '[1, 2] ~any');
  expect(book.at('free').error).toBe('#VALUE!');
  book.set('x', '[1, 2]');
  expect(book.at('free').error).toBeUndefined();
});
