import { expect, test } from 'vitest';
import { describeEntry } from '../../engine/language/values/describe';

test.each([
  ['10.02/9.98', 'An input from 9.98 to 10.02, nominal 10'],
  ['-40 to 85 degC ~any', 'A condition from −40 to 85 °C'],
  ['2 mm MIN', 'An input from 2 mm upward'],
  ['10k ±1% ±0.5% ~rect', 'An input from 9850 to 10150, nominal 10000, 2 tolerances added, uniform'],
  ['31k6', 'Exactly 31600'],
  ["45°20'", 'About 45.333333 deg'],
  ['? in int [0, 5]', 'An unknown from 0 to 5, in whole numbers'],
  ['1/4-20 UNC', 'Text, which sums pass over'],
])('%s is told as “%s”', (text, meaning) => expect(describeEntry(text)).toEqual({ meaning }));

test.each(['', '12.5', 'Bearing width', 'R47', '=1+'])('“%s” needs no telling', (text) =>
  expect(describeEntry(text)).toBeUndefined(),
);

test.each([
  ['10K ±1%', 'K is read as kelvin. For a resistance, write 10k ±1%.'],
  ['100N', 'N is read as newtons. For a capacitance, write 100n.'],
  ['-40 C to 85 C', 'C is read as coulombs. For a temperature, write -40 °C to 85 °C.'],
  ['25k6', 'This is read as a number, as on a schematic. Write 25600 if that is meant, or 25 k6 for the ISO 286 fit.'],
  ['300 K', undefined],
  ['25 deg C', undefined],
])('%s has the remark “%s”', (text, remark) => expect(describeEntry(text).remark).toBe(remark));
