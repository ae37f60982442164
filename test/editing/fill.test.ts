import { expect, test } from 'vitest';
import { fillDown, fillRight, fillTo, fillToEnd } from '../../editing/fill';
import { cellsOf, open, select, selected } from './support';

test.each([
  ['5', '5, 5, 5'],
  ['1, 2', '3, 4, 5'],
  ['0.1, 0.2', '0.3, 0.4, 0.5'],
  ['10, 5', '0, -5, -10'],
  ['1, 2, 4', '5.33333333333333, 6.83333333333333'],
  ['5%, 10%', '15%, 20%'],
  ['10 mm ±0.1, 20 mm ±0.1', '30 mm ±0.1, 40 mm ±0.1'],
  ['1..5, 2..5', '1..5, 2..5'],
  ['Part 9', 'Part 10, Part 11'],
  ['Pin 01, Pin 03', 'Pin 05, Pin 07'],
  ['Nov', 'Dec, Jan, Feb'],
  ['SUNDAY, MONDAY', 'TUESDAY'],
  ['April, May', 'June, July'],
  ['x, 1, 2', 'x, 3, 4'],
  ['=B1*$B$1', '=B2*$B$1, =B3*$B$1'],
])('dragging %s down gives %s', (seedList, expectedList) => {
  const [seeds, expected] = [seedList.split(', '), expectedList.split(', ')];
  const model = open(Object.fromEntries(seeds.map((seed, i) => [`A${i + 1}`, seed])));
  fillTo(select(model, `A1:A${seeds.length}`), { row: seeds.length + expected.length - 1, col: 0 });
  expect(expected.map((_, i) => cellsOf(model)[`A${seeds.length + i + 1}`])).toEqual(expected);
});

test('dragging left counts backwards, row by row', () => {
  const model = select(open({ C1: '3', D1: '4', C2: 'a', A2: 'old', B2: 'old' }), 'C1:D2');
  fillTo(model, { row: 1, col: 0 });
  expect(cellsOf(model)).toEqual({ A1: '1', B1: '2', C1: '3', D1: '4', A2: 'a', C2: 'a' });
  expect(selected(model)).toBe('A1:D2');
});

test('dragging back into the selection clears', () => {
  const model = select(open({ A1: '1', A2: '2', A3: '3' }), 'A1:A3');
  fillTo(model, { row: 0, col: 0 });
  expect(cellsOf(model)).toEqual({ A1: '1' });
});

test('a double click fills as far as the column beside, and stops at an entry', () => {
  const model = select(open({ A1: '1', A2: '2', A3: '3', A4: '4', B1: '=A1', B4: 'mine' }), 'B1');
  fillToEnd(model);
  expect(cellsOf(model)).toMatchObject({ B2: '=A2', B3: '=A3', B4: 'mine' });
});

test('Ctrl+D and Ctrl+R copy without counting; one cell takes its neighbour', () => {
  const model = select(open({ A1: 'Part 1', B1: '=A1' }, { sheet: { styles: { A1: { bold: true } } } }), 'A1:B2');
  fillDown(model);
  fillRight(select(model, 'C2'));
  expect(cellsOf(model)).toEqual({ A1: 'Part 1', B1: '=A1', A2: 'Part 1', B2: '=A2', C2: '=B2' });
  expect(model.sheetData.styles?.A2).toEqual({ bold: true });
});

test('Ctrl+Enter fills the selection; a whole column, as far as the sheet is used', () => {
  const model = select(open({ A3: '1' }), 'B:B');
  model.commitToSelection('=A1');
  expect(cellsOf(model)).toEqual({ A3: '1', B1: '=A1', B2: '=A2', B3: '=A3' });
});

test('a selection run to the foot of the sheet is filled only as far as the sheet is used', () => {
  const model = select(open({ A4: '1', B2: '=A2' }), 'B2');
  model.move('down', { extend: true, jump: true });
  fillDown(model);
  expect(cellsOf(model)).toEqual({ A4: '1', B2: '=A2', B3: '=A3', B4: '=A4' });
});

test('a fill past the limit on cells is refused before it is built', () => {
  const model = select(open({ A1: '1' }), 'A1:XFC1000000');
  expect(() => model.commitToSelection('1')).toThrow(/2 million/);
  expect(() => model.paste('1')).toThrow(/2 million/);
});
