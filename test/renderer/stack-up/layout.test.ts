import { expect, test } from 'vitest';
import { EditingModel } from '../../../editing/editing-model';
import { insertLines } from '../../../editing/structure';
import { describePlot, drawPlot } from '../../../engine/analysis/chart/draw';
import { readPlot } from '../../../engine/analysis/chart/read-plot';
import { WorkbookDocument } from '../../../engine/workbook/document/document';
import { sizeEntry } from '../../../renderer/features/stack-up/entries';
import { insertStack } from '../../../renderer/features/stack-up/layout';
import { newStack, newStep } from '../../../renderer/features/stack-up/stack';
import { bookOf, expectTight, workbookOf } from '../../workbook/support';

const step = (direction, fields) => ({ ...newStep(direction), ...fields });
const STACK = {
  ...newStack(),
  least: '0.5',
  parts: [
    { id: 1, kind: 'hole', name: '6.6', size: 'Ø6.6 ±0.1' },
    { id: 2, kind: 'pin', name: '', size: '6 h9' },
  ],
  steps: [
    step(1, { name: '=Edge', value: '10 ±1%' }),
    step(-1, { kind: 'radius', part: 1 }),
    step(1, {}),
    step(1, { kind: 'position', value: '0.2', material: 'MMC', part: 1 }),
    step(1, { kind: 'shift', hole: 1, pin: 2 }),
    step(-1, { kind: 'profile', value: '0.4', outside: '0.1' }),
    step(-1, { value: '0.2 in' }),
  ],
};

function inserted(stack, cells = {}) {
  const model = new EditingModel(new WorkbookDocument(workbookOf(cells)));
  model.perform(insertStack(model, stack));
  return model;
}

test('lays out cells whose total is the true worst case, in one undo step', () => {
  const model = inserted(STACK);
  const book = bookOf(model.document.data).refine();
  // The largest hole has most radius, bonus and shift. The shift and bonus make up for its radius at the other end.
  const [nominal, reach] = [10 - 3.35 - 5.08, 0.1 + 0.2 + (6.7 - 5.97) / 2];
  expectTight(book.at('D12'), nominal - reach - 0.1, nominal + reach + 0.3);
  expect(book.engine.result(model.activeCell)).toMatchObject({ verdict: 'pass', covers: 'all' });
  expect(book.engine.findings(100).filter(({ result }) => result.error ?? result.warning)).toEqual([]);
  expect([book.at('A2').text, book.at('A6').text]).toEqual(['6.6', '=Edge']);
  expect(model.sheetData.charts).toMatchObject([{ kind: 'loop', series: [{ x: 'A6:A11', y: 'D6:D11' }] }]);
  model.undo();
  expect(model.sheetData.cells).toEqual({});
});

test('goes below what the sheet holds, where it would cover some', () => {
  const { sheetData } = inserted(STACK, { C9: 'Mine' });
  expect(sheetData.cells).toMatchObject({ C9: 'Mine', A11: 'Hole or pin' });
});

test.each([
  ['10', '10 mm'],
  ['10 +0.2/-0.1 ~uniform', '10 mm +0.2/-0.1 ~uniform'],
  ['[9.9, 10.1] ~uniform', '[9.9, 10.1] mm ~uniform'],
  ['10.02/9.98', '10.02/9.98 mm'],
  ['25 H7', '25 H7'],
  ['=B2', '=B2'],
])('%s is entered as %s', (typed, entry) => expect(sizeEntry(typed, 'mm', 'It')).toBe(entry));

test.each([
  [step(1, { name: 'Shim' }), 'Step 1’s dimension is missing.'],
  [step(1, { value: 'ten' }), '“ten” is no size'],
  [step(1, { kind: 'position', value: '±0.1' }), 'Step 1’s zone is one number'],
  [step(1, { kind: 'position', value: '0.1', material: 'MMC' }), 'choose its hole or pin'],
  [step(1, { kind: 'shift', hole: 1, pin: 3 }), 'choose its pin'],
  [step(1, {}), 'at least one step'],
])('refuses a step that it cannot read: %#', (only, cause) => {
  expect(() => inserted({ ...STACK, steps: [only] })).toThrow(cause);
});

test('the loop diagram follows the cells, and does not close over a step that is an error', () => {
  const { sheetData, document } = inserted(STACK);
  const book = bookOf(document.data);
  const drawn = () =>
    drawPlot(readPlot(book.engine, 0, sheetData.charts[0]), { width: 680, height: 260, isDark: false });
  expect(drawn()).toContain('>nominal 1.62 mm<');
  book.set('C6', '-1');
  expect(drawn()).toContain('>nominal −18.38 mm<');
  book.set('B6', '=1/0');
  expect(drawn()).toContain('>#DIV/0!<');
  expect(drawn()).not.toContain('>nominal');
});

test('the loop diagram draws what the total adds up, and marks a step that it leaves out', () => {
  const model = inserted({ ...newStack(), steps: [step(1, { value: '10 ±0.1' }), step(-1, { value: '4' })] });
  for (const row of [3, 1]) {
    model.select({ row, col: 0 });
    insertLines(model, 'row');
  }
  const book = bookOf(model.document.data);
  const plot = () => readPlot(book.engine, 0, model.sheetData.charts[0]);
  const steps = () => plot().series[0].points.map(({ nominal, fault }) => fault ?? nominal);
  for (const [address, entry] of Object.entries({ A2: 'Paint', D2: '-1 mm', A5: 'Shim', B5: '2 mm' }))
    book.set(address, entry);
  expect(steps()).toEqual(['not in the total', 10, -4, 'not in the total']);
  book.set('D6', '=SUM(D2:D5)');
  expect(steps()).toEqual([-1, 10, -4, 'not in the total']);
  book.set('D5', '=-B5');
  expect(steps()).toEqual([-1, 10, -4, -2]);
  expect(describePlot(plot())).toBe('Loop diagram: Gap');
});
