import { expect, test } from 'vitest';
import { emptyWorkbook } from '../../engine/workbook/document/document';
import { active, cellsOf, open, select, selected } from './support';

const trail = (model: ReturnType<typeof open>, steps: number, action: () => void) =>
  Array.from({ length: steps }, () => (action(), active(model))).join(' ');

test('arrows stop at the edges, and Page keys go further', () => {
  const model = open();
  model.move('up');
  model.move('left');
  expect(active(model)).toBe('A1');
  model.move('down', { count: 30 });
  model.move('right');
  expect(active(model)).toBe('B31');
});

test('Enter after a run of Tabs returns to the column where it began', () => {
  const model = select(open(), 'B2');
  for (const entry of ['Shaft', '208']) {
    model.commit(entry);
    model.tab();
  }
  model.commit('0.036');
  model.enter();
  expect(cellsOf(model)).toEqual({ B2: 'Shaft', C2: '208', D2: '0.036' });
  expect(active(model)).toBe('B3');
  model.tab();
  model.move('right');
  model.enter();
  expect(active(model)).toBe('D4');
});

test('Tab and Enter cycle inside a selection', () => {
  const model = select(open(), 'B2:C3');
  expect(trail(model, 4, () => model.tab())).toBe('C2 B3 C3 B2');
  expect(trail(model, 4, () => model.enter())).toBe('B3 C2 C3 B2');
  expect(trail(model, 2, () => model.tab(true))).toBe('C3 B3');
  expect(selected(model)).toBe('B2:C3');
});

test('Enter visits every area of a Ctrl+click selection', () => {
  const model = select(open(), 'A1:A2');
  model.select({ row: 4, col: 2 }, { add: true });
  model.select({ row: 6, col: 3 }, { add: true });
  expect(trail(model, 4, () => model.enter())).toBe('A1 A2 C5 D7');
  expect(trail(model, 4, () => model.enter(true))).toBe('C5 A2 A1 D7');
});

test('Ctrl+arrow goes to the ends of runs, over any gap, then to the edge', () => {
  const model = open({ A1: '1', A2: '2', A3: '3', A6: '4', A500000: '5', A600000: '6', B400000: 'aside' });
  expect(trail(model, 5, () => model.move('down', { jump: true }))).toBe('A3 A6 A500000 A600000 A1048576');
  expect(trail(model, 5, () => model.move('up', { jump: true }))).toBe('A600000 A500000 A6 A3 A1');
  expect(trail(model, 1, () => model.move('right', { jump: true }))).toBe('XFD1');
});

test('Shift extends from the anchor and leaves the active cell', () => {
  const model = select(open({ B2: '1', B3: '2', B4: '3' }), 'B2');
  model.move('down', { extend: true, jump: true });
  model.move('left', { extend: true });
  expect([selected(model), active(model)]).toEqual(['A2:B4', 'B2']);
});

test('whole rows and columns stay whole as they are extended', () => {
  const model = open();
  model.selectColumns(1);
  model.move('right', { extend: true });
  expect(selected(model)).toBe('B:C');
  model.selectRows(4);
  model.selectRows(2, { extend: true });
  expect(selected(model)).toBe('3:5');
  select(model, 'C3:D4').selectWhole('columns');
  expect([selected(model), active(model)]).toEqual(['C:D', 'C3']);
  model.selectAll();
  expect(selected(model)).toBe('A:XFD');
});

test('Home skips frozen headers, and End follows the content', () => {
  const model = select(open({ E2: '1', B9: '2' }, { sheet: { frozen: { rows: 1, columns: 1 } } }), 'D5');
  expect(trail(model, 1, () => model.home())).toBe('B5');
  expect(trail(model, 1, () => model.home({ jump: true }))).toBe('B2');
  expect(trail(model, 1, () => model.end())).toBe('E9');
  select(model, 'G3').commit('3');
  select(model, 'B9').clear();
  expect(trail(model, 1, () => model.end())).toBe('G3');
});

test('a merged block is one cell', () => {
  const model = open({}, { sheet: { merges: ['B1:D2'] } });
  expect(trail(model, 2, () => model.move('right'))).toBe('B1 E1');
  model.move('left');
  expect([selected(model), active(model)]).toEqual(['B1:D2', 'B1']);
  model.move('right', { extend: true });
  expect(selected(model)).toBe('B1:E2');
  expect(trail(model, 3, () => model.tab())).toBe('E1 E2 B1');
});

test('each sheet remembers its selection, and hidden sheets are stepped over', () => {
  const others = [
    { name: 'Hidden', cells: {}, hidden: true },
    { name: 'Last', cells: {} },
  ];
  const model = select(open({}, { others }), 'B2:C3');
  model.stepSheet(1);
  expect([model.sheet, selected(model)]).toEqual([2, 'A1']);
  model.stepSheet(-1);
  expect([model.sheet, selected(model)]).toEqual([0, 'B2:C3']);
  select(model, 'Last!D4').document.reset(emptyWorkbook());
  expect([model.sheet, selected(model)]).toEqual([0, 'A1']);
});

test('undo and redo return to where the edit was made', () => {
  const model = select(open({}, { others: [{ name: 'Other', cells: {} }] }), 'B2:B3');
  model.commitToSelection('1');
  select(model, 'Other!F9').undo();
  expect([model.sheet, selected(model)]).toEqual([0, 'B2:B3']);
  select(model, 'Other!F9').redo();
  expect([model.sheet, selected(model)]).toEqual([0, 'B2:B3']);
});

test('a view hears of moves and of edits until it unsubscribes', () => {
  const model = open();
  const heard: string[] = [];
  const stop = model.subscribe(() => heard.push(`${active(model)} ${model.document.entry(model.activeCell)}`));
  model.move('down');
  model.commit('x');
  stop();
  model.move('down');
  expect(heard).toEqual(['A2 ', 'A2 x']);
});
