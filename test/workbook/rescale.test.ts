import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../engine/interval/rational';
import { scaledEntry, shiftedEntry, toleranceIn, withCondition } from '../../engine/workbook/rescale';
import { RUNS, SEED } from './support';

const HALVED = [
  ['31.6k ±1%', '31.6k ±0.5%'],
  ['10k 1%', '10k 0.5%'],
  ['10k ±1% ±5 ~uniform', '10k ±0.5% ±2.5 ~uniform'],
  ['2 V ±(0.08% + 2 mV)', '2 V ±(0.04% + 1 mV)'],
  ['4X Ø6.6 ±0.1 THRU', '4X Ø6.6 ±0.05 THRU'],
  ['R5 ±0.1', 'R5 ±0.05'],
  ['±2 mV', '±1 mV'],
  ['(123 ± 3) g', '(123 ± 1.5) g'],
  ["30° ±30'", "30° ±15'"],
  ['1e+3 ±2e-3', '1e+3 ±0.001'],
  ['10 +0.2/-0.1 ±0.4', '10 +0.1/-0.05 ±0.2'],
  ['3/8 ±1/64', '0.375 ±0.0078125'],
  ['4 ±0.2 m^2', '4 m² ±0.1'],
  ['0.5 MAX', '0.25 MAX'],
  ['10.02/9.98', '[9.99, 10.01]'],
  ['Ø10.02/9.98 THRU', 'Ø9.99 to 10.01 THRU'],
  ['2.7V to 5.5V ~any', '[3.4, 4.8] V ~any'],
  ['1.225/1.25/1.28 V', '1.25 V +0.015/-0.0125'],
  ['Ø25k6', 'Ø25 mm +0.01175/+0.00525'],
  ['Ø25 H7 (+0.021/0)', 'Ø25 mm +0.0105/-0'],
  ['5% ±1%', '5% ±0.5%'],
  ['[1, 5] %', '[2, 4] %'],
  ['20 dBm ±1 dB', '20 dBm ±0.5 dB'],
];

test.each(HALVED)('half the tolerance of %s is %s', (entry, halved) => {
  expect(scaledEntry(entry, Rational.of(1, 2))).toBe(halved);
});

test.each([
  ['31.6k ±1% ±5', '400', '32k ±1% ±5'],
  ['4k7 ±1% ±2%', '300', '5000 ±1% ±2%'],
  ['4X Ø6.6 ±0.1 THRU', '0.2', '4X Ø6.8 ±0.1 THRU'],
  ['±2 mV', '1', '1 mV ±2'],
  ['-40 to 85 °C ~any', '5', '[-35, 90] °C ~any'],
])('%s moved by %s is %s', (entry, offset, moved) => {
  expect(shiftedEntry(entry, Rational.fromDecimal(offset))).toBe(moved);
});

test('any entry, scaled and rounded, has nearly the width asked for, and never more', () => {
  const widthOf = ({ lo, hi }) => hi.sub(lo).toNumber();
  fc.assert(
    fc.property(fc.constantFrom(...HALVED.map(([entry]) => entry)), fc.integer({ min: 0, max: 9999 }), (entry, n) => {
      const [old, scaled] = [entry, scaledEntry(entry, Rational.of(n, 1000), 3)].map(toleranceIn);
      const wanted = (widthOf(old) * n) / 1000;
      expect(widthOf(scaled)).toBeLessThanOrEqual(wanted * (1 + 1e-12));
      expect(widthOf(scaled)).toBeGreaterThanOrEqual(0.99 * wanted);
      expect([scaled.unit, scaled.terms?.length, scaled.condition]).toEqual([
        old.unit,
        old.terms?.length,
        old.condition,
      ]);
    }),
    { seed: SEED, numRuns: RUNS || 500 },
  );
});

test.each([
  ['[9, 16] V ~uniform', true, '[9, 16] V ~any'],
  ['-1~1 ~ANY', false, '-1~1'],
  ['12 V', true, '12 V'],
])('%s, as a condition or not (%s), is %s', (entry, isCondition, rewritten) => {
  expect(withCondition(entry, isCondition)).toBe(rewritten);
});
