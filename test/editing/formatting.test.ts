import { expect, test } from 'vitest';
import {
  freeze,
  setLocked,
  setNote,
  setLineSize,
  linesResizedWith,
  toggleMerge,
  updateSettings,
} from '../../editing/formatting';
import { setStyle, toggleStyle } from '../../editing/styling';
import { cellsOf, open, select } from './support';

test('bold follows the active cell, keeps other styles, and leaves nothing behind', () => {
  const model = select(open({}, { sheet: { styles: { A2: { bold: true, format: '0.0' } } } }), 'A1:A2');
  toggleStyle(model, 'bold');
  expect(model.sheetData.styles).toEqual({ A1: { bold: true }, A2: { bold: true, format: '0.0' } });
  toggleStyle(model, 'bold');
  expect(model.sheetData.styles).toEqual({ A2: { format: '0.0' } });
});

test('formatting a whole column costs one style', () => {
  const model = select(open({ B1: '1', B1000000: '2' }), 'B:B');
  setStyle(model, { fill: '#ffeecc' });
  expect([model.sheetData.styles, model.sheetData.columnStyles]).toEqual([undefined, { B: { fill: '#ffeecc' } }]);
});

test('Delete clears entries and their locks, and leaves formats and notes', () => {
  const model = open({ A1: '10 ±1' });
  setStyle(model, { align: 'right' });
  setNote(model, 'Bought in');
  setLocked(select(model, 'A1:A9'), true);
  expect(model.sheetData.locked).toEqual({ A1: true });
  model.selectAll();
  model.clear();
  const { cells, locked, styles, notes } = model.sheetData;
  expect([cells, locked, styles, notes]).toEqual([{}, {}, { A1: { align: 'right' } }, { A1: 'Bought in' }]);
  model.clear('all');
  expect([styles, notes]).toEqual([{}, {}]);
});

test('a width goes to all selected columns only when one of them is dragged', () => {
  const model = select(open(), 'B:C');
  setLineSize(model, 'col', linesResizedWith(model, 'col', 2), 80.4);
  setLineSize(model, 'col', linesResizedWith(model, 'col', 4), 1);
  expect(model.sheetData.widths).toEqual({ B: 80, C: 80, E: 8 });
});

test('freezing and settings come and go', () => {
  const model = open();
  freeze(model, { rows: 2, columns: 0 });
  updateSettings(model, { display: 'percent' });
  updateSettings(model, { precision: 0.01 });
  expect(model.sheetData.frozen).toEqual({ rows: 2, columns: 0 });
  expect(model.document.data.settings).toEqual({ display: 'percent', precision: 0.01 });
  freeze(model, { rows: 0, columns: 0 });
  expect(model.sheetData.frozen).toBeUndefined();
});

test('merging never hides an entry, nor does filling a merged block', () => {
  const model = open({ A1: 'Title', C1: 'mine' });
  expect(() => toggleMerge(select(model, 'A1:C1'))).toThrow(/hide entries/);
  toggleMerge(select(model, 'A1:B1'));
  expect(model.sheetData.merges).toEqual(['A1:B1']);
  model.commitToSelection('New');
  expect(cellsOf(model)).toEqual({ A1: 'New', C1: 'mine' });
  select(model, 'A1:C1').paste('1\t2\t3');
  expect([model.sheetData.merges, cellsOf(model).B1]).toEqual([undefined, '2']);
  model.undo();
  toggleMerge(select(model, 'A1'));
  expect(model.sheetData.merges).toBeUndefined();
});
