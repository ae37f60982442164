import { expect, test, vi } from 'vitest';
import { EditingModel } from '../../editing/editing-model';
import { Gradual } from '../../editing/gradual';
import { insertLines } from '../../editing/structure';
import { writeLeeway, writingLeeway } from '../../engine/formats/leeway-writer';
import { WorkbookDocument } from '../../engine/workbook/document/document';
import { Outbox } from '../../renderer/engine/outbox';
import { channels } from '../bench/large-sheets';
import { select } from './support';

const A3 = { sheet: 0, row: 2, col: 0 };
const large = () => new WorkbookDocument(channels(3000));

/** Every slice is then a single step, however fast the machine is. */
function hurryTheClock() {
  let now = 0;
  const clock = { now: () => (now += 100) };
  vi.stubGlobal('performance', clock);
  return () => vi.unstubAllGlobals();
}

test('a long insertion and its undo show nothing until their last step', () => {
  const document = large();
  const [before, sheet] = [writeLeeway(document.data), document.data.sheets[0]];
  let steps = 0;
  const model = new EditingModel(document, (work) => {
    const seen = JSON.stringify(document.data);
    for (; !work.next().done; steps++) expect(JSON.stringify(document.data) === seen).toBe(true);
  });
  insertLines(select(model, '3:3'), 'row');
  expect(document.data.sheets[0]).toBe(sheet);
  expect([sheet.cells.A3, sheet.cells.E302]).toEqual([undefined, '=$A$1*B302/(A302+B302)']);
  expect(model.usedArea().bottom).toBe(301);
  expect(writeLeeway(document.data)).toBe(writeLeeway(structuredClone(document.data)));
  model.undo();
  expect(writeLeeway(document.data)).toBe(before);
  expect(model.usedAreaBound().bottom).toBe(301);
  expect(model.usedArea().bottom).toBe(300);
  expect(steps).toBeGreaterThan(30);
});

test('an entry typed during an insertion goes into the new row', ({ onTestFinished }) => {
  onTestFinished(hurryTheClock());
  const document = large();
  const model = new EditingModel(document, (work) => void new Gradual(work, document));
  insertLines(select(model, '3:3'), 'row');
  expect(document.isModified).toBe(false);
  model.commit('typed');
  expect([document.entry(A3), document.entry({ ...A3, row: 3 })]).toEqual(['typed', '10003 ±1%']);
  model.undo();
  expect([document.entry(A3), document.undoLabel]).toEqual(['', 'Insert rows']);
});

test('a save holds the workbook as it was when it began', async ({ onTestFinished }) => {
  onTestFinished(hurryTheClock());
  const document = large();
  const before = writeLeeway(document.data);
  const undisturbed = new Gradual(writingLeeway(document.data), document);
  expect(await undisturbed.result).toBe(before);
  const overtaken = new Gradual(writingLeeway(document.data), document);
  document.transact('Typing', [{ kind: 'entry', ...A3, row: 300, entry: 'later' }]);
  expect(await overtaken.result).toBe(before);
});

test('a large edit reaches the worker whole, and before what follows it', ({ onTestFinished }) => {
  onTestFinished(hurryTheClock());
  const posted = [];
  const outbox = new Outbox((request) => posted.push(request));
  const cells = Array.from({ length: 1200 }, (_, row) => ({ ...A3, row, entry: '1' }));
  outbox.send({ type: 'edit', cells, names: [], version: 1 });
  outbox.send({ type: 'refine' });
  expect(posted).toHaveLength(1);
  outbox.send({ type: 'load', data: { sheets: [], names: {} }, mayRefine: true, version: 2 });
  expect(posted.map(({ type }) => type)).toEqual(['cells', 'cells', 'edit', 'refine', 'load']);
  expect(posted.flatMap((request) => request.cells ?? [])).toEqual(cells);
});

test('a busy window puts a large edit off, but not for ever', async ({ onTestFinished }) => {
  onTestFinished(hurryTheClock());
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const posted = [];
  const outbox = new Outbox(({ type }) => posted.push(type));
  const cells = Array.from({ length: 1200 }, (_, row) => ({ ...A3, row, entry: '1' }));
  const paintBusily = async (frames) => {
    for (let frame = 0; frame < frames && !posted.includes('edit'); frame++) {
      outbox.send({ type: 'hush' });
      vi.advanceTimersByTime(50);
      await new Promise((resolve) => setImmediate(resolve));
    }
  };
  outbox.send({ type: 'edit', cells, names: [], version: 1 });
  await paintBusily(20);
  expect(posted).toEqual(['cells']);
  await paintBusily(100);
  expect(posted).toEqual(['cells', 'cells', 'edit']);
});
