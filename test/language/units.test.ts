import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../engine/interval/rational';
import { parseEntry } from '../../engine/language/entry';
import { toleranceOf, writeTolerance } from '../../engine/language/tolerance-text';
import { parseUnit } from '../../engine/language/units/parse-unit';
import { preferredUnit } from '../../engine/language/units/preferred-unit';
import {
  conversion,
  divideUnits,
  isDimensionless,
  multiplyUnits,
  NO_UNIT,
  sameDimension,
} from '../../engine/language/units/unit';
import { SEED, sheet } from '../workbook/support';

test.each([
  ['1', 'in', '25.4', 'mm'],
  ['1', 'thou', '25.4', 'um'],
  ['1', 'mi', '5280', 'ft'],
  ['1', 'lbf', '4.4482216152605', 'N'],
  ['1', 'ksi', '1000', 'lbf/in^2'],
  ['1', 'hp', '550', 'ft·lbf/s'],
  ['1', 'gal', '231', 'in³'],
  ['1', 'bar', '0.1', 'N/mm²'],
  ['1', 'kWh', '3.6', 'MJ'],
  ['36', 'km/h', '10', 'm/s'],
  ['1', 'rev', '360', '°'],
  ['3000', 'rpm', '50', 'Hz'],
  ['100', 'degC', '212', '°F'],
  ['0', 'K', '-459.67', '°F'],
  ['5', 'Δ°C', '9', 'Δ°F'],
  ['9', 'ppm/°C', '5', 'ppm/°F'],
  ['1', 'W/m·K', '1', 'W/(m·°C)'],
])('%s %s is exactly %s %s', (amount, from, expected, to) => {
  const { factor, piPower, offset } = conversion(parseUnit(from), parseUnit(to));
  expect(sameDimension(parseUnit(from), parseUnit(to))).toBe(true);
  expect([Rational.fromDecimal(amount).mul(factor).add(offset).toDecimal(), piPower]).toEqual([expected, 0]);
});

test.each([
  ['V/A', 'Ω'],
  ['V/kΩ', 'mA'],
  ['kΩ·nF', 'µs'],
  ['mm/in', ''],
  ['mm·in', 'mm²'],
  ['N·m', 'N·m'],
  ['N/mm²', 'MPa'],
  ['lbf/in²', 'psi'],
  ['mm·ppm', 'mm'],
  ['deg', 'deg'],
])('a result in %s is shown in “%s”', (unit, shown) => expect(preferredUnit(parseUnit(unit)).symbol).toBe(shown));

test.each(['', 'dBm/Hz', 'kin', 'm/', 'm^', 'm^99', 'deg^0.3', 'm^(1/0)', 'constructor', '(m'])(
  '“%s” is no unit',
  (text) => expect(parseUnit(text)).toBeUndefined(),
);

const simple = fc
  .constantFrom(...'mm in kg s min mA V kΩ nF N psi W K mK °C °F Δ°C deg rpm Hz ppm % √Hz'.split(' '))
  .map(parseUnit);
const compound = fc
  .array(fc.tuple(fc.constantFrom(multiplyUnits, divideUnits), simple), { minLength: 1, maxLength: 4 })
  .map((steps) => steps.reduce((unit, [combine, next]) => combine(unit, next), NO_UNIT));

test('every unit that can be shown reads back as itself, alone and in an entry', () => {
  const [lo, nominal, hi] = [1, 2, 4].map((each) => Rational.of(each));
  fc.assert(
    fc.property(compound, fc.boolean(), (product, isTidied) => {
      const unit = isTidied ? preferredUnit(product) : product;
      expect(sameDimension(unit, product)).toBe(true);
      fc.pre(!isDimensionless(unit));
      expect(parseUnit(unit.symbol)).toBe(unit);
      expect(toleranceOf(parseEntry(writeTolerance({ lo, nominal, hi, unit })))?.unit).toBe(unit);
    }),
    { seed: SEED, numRuns: 2000 },
  );
});

test.each([
  ['=2 °C/W*3 W', 6, 'Δ°C'],
  ['=2 °C/W*500 mW to °F', 1.8, 'Δ°F'],
  ['=2 mK/W*500 W to °C', 1, 'Δ°C'],
  ['=25 °C+2 °C/W*500 mW', 26, '°C'],
  ['=SQRT((23 °C-20 °C)^2+(24 °C-20 °C)^2) to K', 5, 'ΔK'],
  ['=SQRT((300 K)^2) to °C', 26.85, '°C'],
  ['=-10 °C to K', 263.15, 'K'],
])('%s is %d %s', (formula, value, unit) => {
  const result = sheet({ f: formula }).at('f');
  expect([result.nominal, result.unit]).toEqual([expect.closeTo(value, 9), unit]);
});

test.each(['3 W', '3000 mW'])('a rise from %s is never compared with a temperature', (power) => {
  expect(sheet({ f: `=20 °C/W*${power} < 40 °C` }).at('f').error).toBe('#UNIT!');
});
