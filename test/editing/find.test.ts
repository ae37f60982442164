import { expect, test } from 'vitest';
import { findAll, findNext, replaceAll, replaceNext } from '../../editing/find';
import { active, cellsOf, open } from './support';

const workbook = () =>
  open({ B10: 'Gap', A2: '=gap*2', C1: 'air gap' }, { others: [{ name: 'Other', cells: { A1: 'gap' } }] });

test('find goes in reading order and wraps round', () => {
  const model = workbook();
  const next = (back = false) => findNext(model, { text: 'gap' }, back) && active(model);
  expect([next(), next(), next(), next(), next(true)]).toEqual(['C1', 'A2', 'B10', 'C1', 'B10']);
  expect(findNext(model, { text: 'absent' })).toBe(false);
});

test('options narrow and widen the search, and no character is special', () => {
  const count = (query: object) => findAll(workbook(), { text: 'gap', ...query }).length;
  expect([{ matchCase: true }, { wholeEntry: true }, { allSheets: true }].map(count)).toEqual([2, 1, 4]);
  expect([{ text: '*' }, { text: '(' }, { text: '' }].map(count)).toEqual([1, 0, 0]);
});

test('replace changes the match in hand and goes on', () => {
  const model = workbook();
  replaceNext(model, { text: 'gap' }, 'play');
  replaceNext(model, { text: 'gap' }, 'play');
  expect([cellsOf(model).C1, cellsOf(model).A2, active(model)]).toEqual(['air play', '=gap*2', 'A2']);
});

test('replace all is literal, and one undo step', () => {
  const model = workbook();
  expect(replaceAll(model, { text: 'gap', allSheets: true }, '$B$1$&')).toBe(4);
  expect(cellsOf(model).A2).toBe('=$B$1$&*2');
  model.undo();
  expect(model.document.data).toEqual(workbook().document.data);
});

test('+- finds ± too, and what was a tolerance stays one', () => {
  const model = open({ A1: '10 ±1%', A2: '5 +-1%', A3: '=B1 ±1%', A4: '=2+-1%' });
  expect(replaceAll(model, { text: '+-1%' }, '+-2%')).toBe(4);
  expect(cellsOf(model)).toEqual({ A1: '10 ±2%', A2: '5 +-2%', A3: '=B1 ±2%', A4: '=2+-2%' });
  expect(findAll(model, { text: '+/-2' })).toHaveLength(2);
});
