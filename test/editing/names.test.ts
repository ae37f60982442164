import { expect, test } from 'vitest';
import {
  defineName,
  deleteName,
  listNames,
  nameFromLabels,
  nameOfSelection,
  submitNameBox,
  updateName,
} from '../../editing/names';
import { cellsOf, open, select, selected } from './support';

test('the name box names the selection, shows the name, and goes back to it', () => {
  const model = select(open(), 'B2:B4');
  submitNameBox(model, 'gaps');
  expect(listNames(model.document.data)).toEqual([{ name: 'gaps', meaning: 'Model!B2:B4' }]);
  expect(nameOfSelection(model)).toBe('gaps');
  expect(nameOfSelection(select(model, 'B2'))).toBeUndefined();
  expect(selected(select(model, 'GAPS'))).toBe('B2:B4');
  expect(() => submitNameBox(model, 'Nowhere!A1')).toThrow(/no cell or range/);
});

test('bad names and meanings are refused', () => {
  const model = open({}, { names: { gap: '1' } });
  expect(() => defineName(model, 'R1')).toThrow(/R_1/);
  expect(() => defineName(model, 'GAP')).toThrow(/already a name “gap”/);
  expect(() => defineName(model, 'x', '1 in [0, 2]')).toThrow(/plain formula/);
});

test('a typed meaning is tied to the active sheet, and any valid name will do', () => {
  const model = open();
  defineName(model, '__proto__', '=2*$B$1');
  defineName(model, 'constructor');
  expect(Object.entries(model.document.data.names)).toEqual([
    ['__proto__', '2*Model!$B$1'],
    ['constructor', 'Model!A1'],
  ]);
  deleteName(model, { name: '__proto__', meaning: '' });
  expect(Object.keys(model.document.data.names)).toEqual(['constructor']);
});

test("formulas follow a rename, but not where a sheet's own name hides it", () => {
  const others = [{ name: 'Other', cells: { A1: '=k+Model!k' }, names: { k: '3' } }];
  const model = open({ A1: '=K+kk+Other!k&"k"', A2: 'k' }, { others, names: { k: '2', twice: '2*k' } });
  updateName(model, { name: 'k', meaning: '2' }, 'gain');
  expect(cellsOf(model)).toEqual({ A1: '=gain+kk+Other!k&"k"', A2: 'k' });
  expect(cellsOf(model, 1)).toEqual({ A1: '=k+Model!gain' });
  expect(model.document.data.names).toEqual({ gain: '2', twice: '2*gain' });
  expect(() => updateName(model, { name: 'gain', meaning: '2' }, 'k')).toThrow(/hide/);
});

test('a name cannot be respelt as a variable of LET that would hide it', () => {
  const model = open({ A1: '=LET(y,1,x+y)', A2: '=LET(z,1,z)+x' }, { names: { x: '5' } });
  expect(() => updateName(model, { name: 'x', meaning: '5' }, 'y')).toThrow(/variable of LET/);
  updateName(model, { name: 'x', meaning: '5' }, 'z');
  expect(cellsOf(model)).toEqual({ A1: '=LET(y,1,z+y)', A2: '=LET(z,1,z)+z' });
});

test('labels on the left become valid, distinct names', () => {
  const model = open({ A1: 'Bore dia.', A2: 'R1', A3: 'Bore dia', A4: '5', B1: '1', B2: '2', B3: '3' });
  expect(nameFromLabels(select(model, 'A1:B4'))).toEqual(['Bore_dia', 'R_1', 'Bore_dia_2']);
  expect(model.document.data.names.R_1).toBe('Model!B2');
  expect(nameFromLabels(select(model, 'B:B'))).toEqual([]);
  expect(() => nameFromLabels(select(model, 'B4'))).toThrow(/no label/);
});

test('a lone cell looks further left for its label', () => {
  expect(nameFromLabels(select(open({ A1: 'Gap', B1: '2' }), 'D1'))).toEqual(['Gap']);
});
