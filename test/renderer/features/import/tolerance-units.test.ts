import { expect, test } from 'vitest';
import { readRow, withTolerance } from '../../../../renderer/features/import/tolerance-table';

const read = (roles, ...entries) =>
  readRow(
    entries.map((entry) => ({ entry })),
    { roles, lower: 'signed' },
  );

test('a tolerance is brought to the unit of its nominal', () => {
  expect(read(['nominal', 'plusMinus'], '25 mm', '5 µm').entry).toBe('25 mm ±0.005');
  expect(read(['min', 'max'], '900 mV', '1.1 V').entry).toBe('[900, 1100] mV');
});

test.each([
  [['nominal', 'plusMinus'], ['25', '100 µm'], 'nominal has none'],
  [['nominal', 'plusMinus'], ['25 mm', '1 V'], 'different units'],
  [['nominal', 'plusMinus'], ['25 m^(1/3)', '1 ft^(1/3)'], 'different units'],
  [['nominal', 'plusMinus', 'max'], ['25', '1', '25.5'], 'both a limit and a tolerance'],
])('%j of %j is left alone', (roles, entries, cause) => expect(read(roles, ...entries).problem).toContain(cause));

test('what may be a slip is pointed out', () => {
  expect(read(['nominal', 'min', 'max'], '10', '-0.1', '0.1').remark).toContain('outside');
  expect(read(['nominal', 'upper', 'lower'], '10', '0.1', '').remark).toContain('blank');
});

test('a new tolerance keeps the distribution', () => {
  expect(withTolerance('10 ±1 ~uniform', '2').entry).toBe('10 ±2 ~uniform');
});
