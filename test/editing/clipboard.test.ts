import { describe, expect, test } from 'vitest';
import { limitsTable } from '../../editing/clipboard-text';
import { dragTarget, dropSelection, entriesUnder } from '../../editing/move';
import { Engine } from '../../engine/workbook/engine';
import { QUESTIONS } from '../../renderer/engine/questions';
import { cellsOf, open, select, selected } from './support';

function paste(model: ReturnType<typeof open>, from: string, to: string, cut = false) {
  const text = select(model, from).copy({ cut });
  select(model, to).paste(text);
  return cellsOf(model);
}

describe('copy', () => {
  test('adjusts relative references, and brings styles, notes and blanks', () => {
    const sheet = { styles: { B1: { bold: true } }, notes: { B1: 'why' } };
    const model = open({ B1: '=A1*$A$1+gap', C4: 'old' }, { sheet });
    expect(paste(model, 'B1:B2', 'C3')).toEqual({ B1: '=A1*$A$1+gap', C3: '=B3*$A$1+gap' });
    expect([model.sheetData.styles?.C3, model.sheetData.notes?.C3]).toEqual([{ bold: true }, 'why']);
    expect(selected(model)).toBe('C3:C4');
    expect(model.copied).toBeDefined();
  });

  test('tiles a selection that holds it a whole number of times', () => {
    expect(paste(open({ A1: 'x', A2: '=A1' }), 'A1:A2', 'B1:B4')).toMatchObject({ B3: 'x', B4: '=B3' });
    expect(paste(open({ A1: 'x', A2: '=A1' }), 'A1:A2', 'B1:B3').B3).toBeUndefined();
  });

  test('gives #REF! for a reference that falls off the sheet', () => {
    expect(paste(open({ B2: '=A1+1' }), 'B2', 'A1').A1).toBe('=#REF!+1');
  });

  test('of a whole column replaces a whole column', () => {
    expect(paste(open({ A2: '=A1', C900000: 'old' }), 'A:A', 'C:C')).toEqual({ A2: '=A1', C2: '=C1' });
  });

  test('past the edge of the sheet is refused whole', () => {
    const model = open({ A1: '1', A2: '2' });
    expect(() => paste(model, 'A1:A2', 'B1048576')).toThrow(/edge of the sheet/);
    expect(cellsOf(model)).toEqual({ A1: '1', A2: '2' });
  });

  test('can paste formats alone', () => {
    const model = open({ A1: '1', B1: '2' }, { sheet: { styles: { A1: { italic: true } } } });
    model.copy();
    select(model, 'B1').paste(undefined, 'formats');
    expect([cellsOf(model).B1, model.sheetData.styles?.B1]).toEqual(['2', { italic: true }]);
  });

  test('of one cell goes into a merged block once', () => {
    const model = open({ A1: 'Title' }, { sheet: { merges: ['A3:C3'] } });
    expect(paste(model, 'A1', 'A3')).toEqual({ A1: 'Title', A3: 'Title' });
    expect(model.sheetData.merges).toEqual(['A3:C3']);
  });
});

describe('cut', () => {
  test('takes references and names along, and leaves the moved formulas pointing where they did', () => {
    const model = open({ A1: '1', A2: '=A1+Z9', B1: '=$A$2+SUM(A1:A2)+SUM(A:A)' }, { names: { top: 'Model!A1' } });
    expect(paste(model, 'A1:A2', 'D5', true)).toEqual({ D5: '1', D6: '=D5+Z9', B1: '=$D$6+SUM(D5:D6)+SUM(A:A)' });
    expect(model.document.data.names).toEqual({ top: 'Model!D5' });
    expect(model.copied).toBeUndefined();
  });

  test('breaks references to the cells that it replaces', () => {
    expect(paste(open({ A1: '1', B1: '2', C1: '=A1+B1' }), 'A1', 'B1', true)).toEqual({ B1: '1', C1: '=B1+#REF!' });
  });

  test('may overlap its own source', () => {
    expect(paste(open({ A1: '1', A2: '=A1' }), 'A1:A2', 'A2', true)).toEqual({ A2: '1', A3: '=A2' });
  });

  test('stretches a range whose end it moves', () => {
    expect(paste(open({ A3: '3', C1: '=SUM(A1:A3)' }), 'A3', 'A6', true).C1).toBe('=SUM(A1:A6)');
  });

  test('to another sheet qualifies what must be qualified', () => {
    const model = open({ A1: '1', A2: '=A1+B1', B2: '=A2' }, { others: [{ name: 'Sheet two', cells: {} }] });
    expect(paste(model, 'A1:A2', "'Sheet two'!C1", true)).toEqual({ C1: '1', C2: '=C1+Model!B1' });
    expect(cellsOf(model, 0)).toEqual({ B2: "='Sheet two'!C2" });
  });

  test('to another sheet keeps the meaning of names that belong to a sheet', () => {
    const others = [{ name: 'Other', cells: {}, names: { k: '3' } }];
    const model = open({ A1: '=k*gap' }, { sheet: { names: { k: '2' } }, others, names: { gap: '1' } });
    expect(paste(model, 'A1', 'Other!A1', true)).toEqual({ A1: '=Model!k*gap' });
  });

  test('is called off by another edit, so that nothing is moved by surprise', () => {
    const model = open({ A1: '1' });
    const text = model.copy({ cut: true });
    model.commit('2');
    select(model, 'B1').paste(text);
    expect(cellsOf(model)).toEqual({ A1: '2', B1: '1' });
  });
});

const ask = (model, question, area) => QUESTIONS[question](new Engine(model.document.data), [{ sheet: 0, ...area }]);

describe('paste values', () => {
  function pasteValues(model, from, to) {
    select(model, from).copy();
    select(model, to).pasteValues(ask(model, 'values', model.copied.area));
  }

  test('keeps what was typed, makes inputs of results, and brings no formats', () => {
    const model = open(
      { A1: '10 ±1 ~uniform', A2: '=A1*2', A3: '=2+3', C4: 'old' },
      { sheet: { styles: { A2: { bold: true } } } },
    );
    pasteValues(model, 'A1:A4', 'C1');
    expect(cellsOf(model)).toEqual({
      A1: '10 ±1 ~uniform',
      A2: '=A1*2',
      A3: '=2+3',
      C1: '10 ±1 ~uniform',
      C2: '20 ±2',
      C3: '5',
    });
    expect(model.sheetData.styles).toEqual({ A2: { bold: true } });
    expect(model.copied).toBeDefined();
  });

  test('is refused whole for a result that no entry can stand for', () => {
    const model = open({ A1: '0 ±1', A2: '=1/A1' });
    expect(() => pasteValues(model, 'A1:A2', 'C1')).toThrow(/^Nothing was pasted. A2 has a warning/);
    expect(model.document.isModified).toBe(false);
  });
});

test('a drag moves or copies cells, stops at the edge, and leaves the clipboard alone', () => {
  const model = open({ B2: '1', B3: '=B2', B4: 'in the way', D1: '=B3' });
  const text = select(model, 'D1').copy();
  const { area } = select(model, 'B2:B3').selection;
  const down = dragTarget(area, { row: 2, col: 1 }, { row: 3, col: 1 });
  expect([entriesUnder(model, down, false), entriesUnder(model, down, true)]).toEqual([1, 2]);
  dropSelection(model, dragTarget(area, { row: 2, col: 1 }, { row: 0, col: 0 }), false);
  dropSelection(model, { top: 0, left: 5, bottom: 1, right: 5 }, true);
  expect(cellsOf(model)).toEqual({ A1: '1', A2: '=A1', B4: 'in the way', D1: '=A2', F1: '1', F2: '=F1' });
  expect(model.hasCopied(text)).toBe(true);
});

describe('other programs', () => {
  test('get results, quoted fields, and text that stays text', () => {
    const cells = { A1: 'a\tb', B1: '=1+1', C1: '-5', A2: "'=SUM(1)", B2: '@home', C2: '-5 +0.2/-0.1', A3: "'007" };
    const text = select(open(cells), 'A1:C3').copy({ shown: () => '2' });
    expect(text).toBe(`"a\tb"\t2\t-5\n'=SUM(1)\t'@home\t -5 +0.2/-0.1\n'007\t\t`);
  });

  test('get low, nominal and high in columns that line up', () => {
    const model = open({
      A1: "'=gap",
      B1: '10 ±0.5 mm',
      C1: 'x',
      A2: 'Load',
      B2: '2 MIN',
      C2: 'y',
      B3: '=1/0',
      C3: 'z',
    });
    const { area } = select(model, 'A1:C3').selection;
    expect(limitsTable(area, ask(model, 'limits', area)).split('\n')).toEqual([
      "'=gap\t9.5\t10\t10.5\tmm\tx",
      'Load\t2\tnone\tno limit\t\ty',
      '\t#DIV/0!\t\t\t\tz',
    ]);
  });

  test('get only the filled part of a whole column', () => {
    expect(select(open({ A1: '1', A3: '3', B9: '9' }), 'A:A').copy()).toBe('1\n\n3');
  });

  test('give rows of entries, in one undo step', () => {
    const model = select(open({ C3: 'old' }), 'B2');
    model.copy();
    model.paste('Bore\t10 ±0.1\r\n"two\nlines"\t\r\n');
    expect(cellsOf(model)).toEqual({ B2: 'Bore', C2: '10 ±0.1', B3: 'two\nlines' });
    model.undo();
    expect(cellsOf(model)).toEqual({ C3: 'old' });
  });
});
