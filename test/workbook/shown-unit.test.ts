import { expect, it } from 'vitest';
import { formatRange } from '../../engine/language/display';
import { inShownUnit } from '../../engine/workbook/shown-unit';
import { solved } from './support';

function shown(entries, name) {
  const { engine, at } = solved(entries);
  return inShownUnit(engine, engine.locate(name), at(name));
}

const textOf = ({ lo, hi, unit = '' }) => `${formatRange({ lo, hi }, 'limits').text} ${unit}`.trim();

it.each([
  ['[0.000895, 0.001117] MHz', '=x', '895 … 1117 Hz'],
  ['[0.000895, 0.001117] MHz', '=x to MHz', '0.000895 … 0.001117 MHz'],
  ['[0.000895, 0.001117] MHz', '=x in [0, 1] MHz', '0.000895 … 0.001117 MHz'],
  ['[46000, 48000] Ω', '=x', '46 … 48 kΩ'],
  ['[-0.002, 0.003] V', '=x', '−2 … 3 mV'],
  ['[0.001, 0.002] A', '=x', '1 … 2 mA'],
  ['[0, 0.02] mA', '=x', '0 … 20 µA'],
  ['[0.002, inf] s', '=x', '2 … ∞ ms'],
  ['[0.00002, 0.00003] m', '=x', '20 … 30 µm'],
  ['[0.79, 0.81] V', '=x', '0.79 … 0.81 V'],
  ['[1200, 1300] MPa', '=x', '1200 … 1300 MPa'],
  ['[0.007, 0.041] mm', '=x', '0.007 … 0.041 mm'],
  ['[20000, 30000] s', '=x', '20000 … 30000 s'],
  ['[20000, 30000] kg', '=x', '20000 … 30000 kg'],
  ['[0.01, 0.02] min', '=x', '0.01 … 0.02 min'],
  ['[0.01, 0.02] m/s', '=x', '0.01 … 0.02 m/s'],
  ['[-inf, inf] kV', '=x', '−∞ … ∞ kV'],
  ['0 kV', '=x', '0 kV'],
])('with x %s, %s is shown as %s', (x, y, expected) => {
  expect(textOf(shown({ x, y }, 'y'))).toBe(expected);
});

it.each([
  ['0% ±0.5%', '−0.5 … 0.5 %'],
  ['[1, 5] %', '1 … 5 %'],
  ['50 ppm ±10%', '45 … 55 ppm'],
  ['10 ±1%', '9.9 … 10.1'],
  ['10 +1%/-2%', '9.8 … 10.1'],
  ['[1, 2] ppm/K', '1 … 2 ppm/K'],
  ['[0.001, 0.002] V', '0.001 … 0.002 V'],
])('the input %s keeps the unit that it was typed in', (x, expected) => {
  expect(textOf(shown({ x }, 'x'))).toBe(expected);
});

it('moves a check’s limits and margins with its range, and leaves its witness alone', () => {
  expect(shown({ f: '[0.000895, 0.001117] MHz', ok: '=SPEC(f, 900 Hz, 1.2 kHz)' }, 'ok')).toMatchObject({
    unit: 'Hz',
    ownUnit: 'MHz',
    nominal: expect.closeTo(1006),
    limits: { lo: 900, hi: 1200 },
    margins: { lo: expect.closeTo(-5), hi: expect.closeTo(83) },
    witness: [{ value: 0.000895 }],
  });
});
