import { describe, expect, test } from 'vitest';
import { addSheet, deleteSheet, duplicateSheet, moveSheet, renameSheet, setSheetHidden } from '../../editing/sheets';
import { deleteLines, insertLines } from '../../editing/structure';
import { cellsOf, open, select, selected } from './support';

describe('rows and columns', () => {
  test('inserted rows push cells down, and references, ranges and names follow', () => {
    const others = [{ name: 'Other', cells: { A1: '=model!A3+A3' } }];
    const model = open({ A1: '1', A3: '3', A4: '=SUM(A1:A3)+$A$3+SUM(A:A)' }, { others, names: { last: 'Model!A3' } });
    insertLines(select(model, '2:3'), 'row');
    expect(cellsOf(model)).toEqual({ A1: '1', A5: '3', A6: '=SUM(A1:A5)+$A$5+SUM(A:A)' });
    expect(cellsOf(model, 1)).toEqual({ A1: '=model!A5+A3' });
    expect(model.document.data.names).toEqual({ last: 'Model!A5' });
  });

  test('deleted rows shrink ranges, and break references that have nothing left', () => {
    const model = open(
      { A2: '2', B9: '=A2+SUM(A1:A3)+SUM(A2:A5)+SUM(A2:B3)+SUM(C7:C1048576)' },
      { names: { x: 'Model!A2' } },
    );
    deleteLines(select(model, '2:3'), 'row');
    expect(cellsOf(model)).toEqual({ B7: '=#REF!+SUM(A1:A1)+SUM(A2:A3)+SUM(#REF!)+SUM(C5:C1048576)' });
    expect(model.document.data.names).toEqual({ x: '#REF!' });
  });

  test('several areas are deleted at once', () => {
    const model = select(open({ A1: 'a', A2: 'b', A3: 'c', A4: 'd', A5: '=A3' }), '2:2');
    model.selectRows(3, { add: true });
    deleteLines(model, 'row');
    expect(cellsOf(model)).toEqual({ A1: 'a', A2: 'c', A3: '=A2' });
  });

  test('styles, notes, locks, widths, merges and the freeze follow columns', () => {
    const sheet = {
      styles: { A1: { bold: true }, B1: { italic: true } },
      notes: { B2: 'note' },
      locked: { B2: true as const },
      widths: { A: 50, B: 70 },
      merges: ['A5:B5', 'B6:C6'],
      frozen: { rows: 1, columns: 2 },
    };
    const model = select(open({ B2: '1' }, { sheet: structuredClone(sheet) }), 'B:B');
    insertLines(model, 'col');
    expect(model.sheetData).toEqual({
      name: 'Model',
      cells: { C2: '1' },
      styles: { A1: { bold: true }, B1: { bold: true }, C1: { italic: true } },
      notes: { C2: 'note' },
      locked: { C2: true },
      widths: { A: 50, B: 50, C: 70 },
      merges: ['A5:C5', 'C6:D6'],
      frozen: { rows: 1, columns: 3 },
    });
    deleteLines(model, 'col');
    expect(model.sheetData).toEqual({ name: 'Model', cells: { B2: '1' }, ...sheet });
  });

  test('nothing is pushed off the sheet', () => {
    expect(() => insertLines(open({ A1048576: 'last' }), 'row')).toThrow(/off the end/);
  });

  test('a selected column is not taken for all its rows', () => {
    expect(() => deleteLines(select(open({ B1: '1' }), 'A:A'), 'row')).toThrow(/All the sheet's rows/);
  });
});

describe('sheets', () => {
  const twoSheets = () =>
    open(
      { A1: '=Data!B2+Data!k&"Data!B2"' },
      { others: [{ name: 'Data', cells: { B2: '1' } }], names: { x: 'Data!B2' } },
    );
  const namesOf = (model: ReturnType<typeof open>) => model.document.data.sheets.map(({ name }) => name);

  test('a new sheet comes after the active one, and undo goes back', () => {
    const model = select(twoSheets(), 'C3');
    addSheet(model);
    expect([namesOf(model), model.sheet]).toEqual([['Model', 'Sheet3', 'Data'], 1]);
    model.undo();
    expect([model.sheet, selected(model)]).toEqual([0, 'C3']);
  });

  test('formulas and names follow a rename', () => {
    const model = twoSheets();
    renameSheet(model, 1, "Pat's data");
    expect(cellsOf(model).A1).toBe(`='Pat''s data'!B2+'Pat''s data'!k&"Data!B2"`);
    expect(model.document.data.names.x).toBe("'Pat''s data'!B2");
    expect(() => renameSheet(model, 1, 'MODEL')).toThrow(/already a sheet/);
    expect(() => renameSheet(model, 1, 'a/b')).toThrow(/cannot hold/);
  });

  test('the active sheet and its selection stay so when it moves', () => {
    const model = select(twoSheets(), 'C3');
    moveSheet(model, 0, 1);
    expect([namesOf(model), model.sheet, selected(model)]).toEqual([['Data', 'Model'], 1, 'C3']);
  });

  test('references to a deleted sheet break', () => {
    const model = select(twoSheets(), 'Data!A1');
    deleteSheet(model, 1);
    expect(cellsOf(model).A1).toBe('=#REF!+#REF!&"Data!B2"');
    expect(model.document.data.names.x).toBe('#REF!');
  });

  test('one sheet always stays visible', () => {
    const model = twoSheets();
    setSheetHidden(model, 0, true);
    expect(model.sheet).toBe(1);
    expect(() => deleteSheet(model, 1)).toThrow(/visible sheet/);
    expect(() => setSheetHidden(model, 1, true)).toThrow(/visible sheet/);
  });

  test('a duplicate computes from its own cells', () => {
    const model = open({ B1: '1', B2: '=Model!B1+twice' }, { names: { twice: '2*x', x: 'Model!B1', pi: '3' } });
    duplicateSheet(model, 0);
    expect(model.sheetData).toEqual({
      name: 'Model (2)',
      cells: { B1: '1', B2: "='Model (2)'!B1+twice" },
      names: { x: "'Model (2)'!B1", twice: '2*x' },
    });
  });
});
