import { expect, test } from 'vitest';
import { guessMapping, readRow, withTolerance } from '../../../../renderer/features/import/tolerance-table';

const tableOf = (...lines) => lines.map((line) => line.split('|').map((entry) => ({ entry })));

function read(...lines) {
  const table = tableOf(...lines);
  const { heading, mapping } = guessMapping(table);
  return table.slice(heading + 1).map((fields) => {
    const { entry, sign, problem } = readRow(fields, mapping);
    return problem ?? (entry && `${sign < 0 ? 'less ' : ''}${entry}`);
  });
}

test.each([
  [
    ['Part|Nominal|±', 'a|10|0.1', 'b|5 mm|±0.2', 'c|200|1%', '||'],
    ['10 ±0.1', '5 mm ±0.2', '200 ±1%', undefined],
  ],
  [
    ['Dimension|Nominal|+tol|-tol|Direction', 'A|1.22|0.007|0.004|-1', 'B|2|0.01|0|Positive'],
    ['less 1.22 +0.007/-0.004', '2 +0.01/-0'],
  ],
  [
    ['Size|Upper|Lower', '25|0.021|0', '25|-0.007|-0.02'],
    ['25 +0.021/-0', '25 -0.007/-0.02'],
  ],
  [
    ['Min goal|0|', 'Item|Min|Max', '1|-31|-29', '2|97|93', '3||'],
    ['[-31, -29]', '[93, 97]', undefined],
  ],
  [
    ['Min|Typ|Max', '1|1.2|1.5', '|3|4', '1||2', '||5'],
    ['1.2 +0.3/-0.2', '3 +1/-0', '[1, 2]', 'It has only one limit.'],
  ],
  [
    ['Value|Tolerance (%)', '4700|1', '330|0.1%'],
    ['4700 ±1%', '330 ±0.1%'],
  ],
])('%j', (lines, entries) => expect(read(...lines)).toEqual(entries));

test('a lower deviation with no sign, under a heading that does not say, is asked about', () => {
  const table = tableOf('Size|Upper|Lower', '5|0.028|0.02');
  const { mapping } = guessMapping(table);
  expect(
    [undefined, 'signed', 'unsigned'].map(
      (lower) => readRow(table[1], { ...mapping, lower: lower ?? mapping.lower }).entry,
    ),
  ).toEqual([undefined, '5 +0.028/+0.02', '5 +0.028/-0.02']);
});

test('a cell formatted as a percentage holds a fraction', () => {
  expect(
    readRow([{ entry: '100' }, { entry: '0.05', isPercentage: true }], { roles: ['nominal', 'percent'] }).entry,
  ).toBe('100 ±5%');
});

test('what cannot be read is left alone, with the reason', () => {
  expect(read('Nominal|Tol|Dir', '=A9|1|1', '3|wide|1', '3|1|sideways', '3 mm|1 V|1')).toEqual(
    ['formula', 'not a plain number', 'direction', 'different units'].map((cause) => expect.stringContaining(cause)),
  );
});

test.each([
  ['10', '0.1', '10 ±0.1'],
  ['4k7', '+-1%', '4k7 ±1%'],
  ['25', 'H7', '25 H7'],
  ['30', '0/-0.013', '30 0/-0.013'],
  ['10 mm ±1', '+0.2/-0.1', '10 mm +0.2/-0.1'],
  ['=A1', '0.1', undefined],
  ['10', 'some', undefined],
])('%s with %s', (entry, tolerance, result) => expect(withTolerance(entry, tolerance).entry).toBe(result));
