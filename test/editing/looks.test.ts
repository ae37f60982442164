import { expect, test } from 'vitest';
import { dropDownAt, setDropDown, sourcePlace } from '../../editing/drop-downs';
import { hideLines, unhideLines } from '../../editing/hiding';
import { markedUp, setScripts } from '../../editing/scripts';
import { activeStyle, setBorders, setStyle, toggleStyle } from '../../editing/styling';
import { SIDES } from '../../engine/workbook/sheet/style';
import { active, cellsOf, open, select } from './support';

test('a cell looks as the last command left it, whether its row, its column or itself holds the style', () => {
  const model = open();
  const styleOf = (address: string) => activeStyle(select(model, address));
  setStyle(select(model, '2:2'), { fill: '#ffeecc' });
  toggleStyle(select(model, 'B:B'), 'bold');
  expect(['B2', 'B900', 'Z2'].map(styleOf)).toEqual([
    { bold: true, fill: '#ffeecc' },
    { bold: true },
    { fill: '#ffeecc' },
  ]);
  toggleStyle(select(model, 'B5'), 'bold');
  select(model, 'C2').clear('formats');
  expect([styleOf('B5').bold, styleOf('C2').fill]).toEqual([false, undefined]);
  select(model, 'B:B').clear('formats');
  expect(styleOf('B900')).toEqual({});
});

test("an outside border goes round the edge, and erasing one erases the neighbour's too", () => {
  const model = select(open(), 'B2:C2');
  const thin = { line: 'thin' } as const;
  setBorders(model, SIDES, thin);
  expect(model.sheetData.styles).toEqual({
    B2: { borders: { top: thin, bottom: thin, left: thin } },
    C2: { borders: { top: thin, bottom: thin, right: thin } },
  });
  setBorders(select(model, 'C2:C3'), [...SIDES, 'inside']);
  setBorders(select(model, 'A2'), ['right']);
  expect(model.sheetData.styles).toEqual({ B2: { borders: { top: thin, bottom: thin } } });
});

test('the keys pass over hidden lines', () => {
  const model = open({ A1: '1', A2: '2', A3: '3', A6: '6' });
  hideLines(select(model, '2:4'), 'row');
  expect([model.sheetData.hiddenRows, active(model)]).toEqual([['2:4'], 'A5']);
  model.move('up');
  expect(active(model)).toBe('A1');
  model.move('down', { jump: true });
  expect(active(model)).toBe('A6');
  select(model, 'A1:A5').enter();
  expect(active(model)).toBe('A5');

  hideLines(select(model, 'A:A'), 'col');
  model.move('left');
  model.home();
  expect(active(model)).toBe('B1');
  unhideLines(model, 'col');
  unhideLines(select(model, 'A3'), 'row');
  expect([model.sheetData.hiddenColumns, model.sheetData.hiddenRows]).toEqual([undefined, ['2:2', '4:4']]);
  expect(() => hideLines(select(model, 'A:A'), 'row')).toThrow(/must stay in view/);
});

test('subscripts are set in a text, which keeps its other fonts and stays text', () => {
  const model = open({ A1: 'Vout' }, { sheet: { runs: { A1: [{ text: 'Vo', bold: true }, { text: 'ut' }] } } });
  setScripts(model, 'V_{out}');
  expect(model.sheetData.runs?.A1).toEqual([
    { text: 'V', bold: true },
    { text: 'o', bold: true, script: 'sub' },
    { text: 'ut', script: 'sub' },
  ]);
  setScripts(model, '10^{3}');
  expect([cellsOf(model).A1, markedUp(model.sheetData.runs?.A1 ?? [])]).toEqual(["'103", '10^{3}']);
});

test('a list takes the place of another, and its source is found for each cell', () => {
  const model = open({ A3: 'Steels' }, { names: { steels: 'Model!F1:F4' } });
  setDropDown(select(model, 'B1:B9'), { items: ['a', 'b'] });
  setDropDown(select(model, 'B2:B3'), { source: 'INDIRECT(A2)' });
  expect(dropDownAt(model.sheetData, { row: 3, col: 1 })?.items).toEqual(['a', 'b']);
  const source = dropDownAt(model.sheetData, { row: 2, col: 1 })!.source!;
  expect(sourcePlace(model.document.data, 0, source)?.area).toEqual({ top: 0, bottom: 3, left: 5, right: 5 });
  setDropDown(select(model, 'B:B'), undefined);
  expect(model.sheetData.dropDowns).toBeUndefined();
});
