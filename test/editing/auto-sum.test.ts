import { expect, test } from 'vitest';
import { formatArea, positionOf } from '../../editing/area';
import { runToSum, sumSelection } from '../../editing/auto-sum';
import { cellsOf, open, select } from './support';

function run(cells, address) {
  const area = runToSum({ name: 'Model', cells }, positionOf(address));
  return area && formatArea(area);
}

function added(cells, range) {
  const model = select(open({ ...cells }), range);
  sumSelection(model);
  return Object.fromEntries(Object.entries(cellsOf(model)).filter(([address]) => !cells[address]));
}

test('AutoSum offers the values above, as far as a label or another sum', () => {
  expect(run({ B1: 'Size', B2: '10 ±0.1', B3: '10 ±', B4: '=B2' }, 'B5')).toBe('B2:B4');
  expect(run({ B1: '1', B2: '2' }, 'B4')).toBe('B1:B3');
  expect(run({ B1: '1', B2: '=SUM(B1:B1)', B3: '2', B4: '3' }, 'B5')).toBe('B3:B4');
  expect(run({ B1: 'Size' }, 'B2')).toBeUndefined();
});

test('AutoSum turns left where the row is the better guess', () => {
  expect(run({ A2: '1', B2: '2' }, 'C2')).toBe('A2:B2');
  expect(run({ C1: '=SUM(A1:B1)', A2: '1', B2: '2' }, 'C2')).toBe('A2:B2');
});

test('AutoSum totals a selection, and overwrites nothing', () => {
  const cells = { A1: 'a', B1: '1', C1: '2', A2: 'b', B2: '3', C2: '4' };
  expect(added(cells, 'A1:C2')).toEqual({ B3: '=SUM(B1:B2)', C3: '=SUM(C1:C2)' });
  expect(added(cells, 'B1:B4')).toEqual({ B4: '=SUM(B1:B3)' });
  expect(added(cells, 'B1:D2')).toEqual({ D1: '=SUM(B1:C1)', D2: '=SUM(B2:C2)' });
  expect(() => added({ ...cells, C3: 'note' }, 'A1:C2')).toThrow('The sum would replace C3.');
  expect(() => added(cells, 'A1:A2')).toThrow(/no numbers/);
});
