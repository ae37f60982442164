import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contains } from '../../editing/area';
import type { EditingModel } from '../../editing/editing-model';
import { fillDown, fillRight, fillTo, fillToEnd } from '../../editing/fill';
import { replaceAll } from '../../editing/find';
import * as formatting from '../../editing/formatting';
import { hideLines } from '../../editing/hiding';
import { toggleStyle } from '../../editing/styling';
import * as names from '../../editing/names';
import * as sheets from '../../editing/sheets';
import { deleteLines, insertLines } from '../../editing/structure';
import { readLeeway, writeLeeway } from '../../engine/formats/leeway';
import { EditError } from '../../engine/workbook/document/edit-error';
import { open } from './support';

const ENTRIES = ['', '1', '10 ±0.1', 'Part 1', '=A1+$B$2', '=SUM(A1:C3)*gap', '=Data!B2+SUM(B:B)', '=(broken A2'];
const NAMES = ['gap', 'GAP', 'k', '__proto__', 'Data', 'R1'];

const choices = fc.record({
  at: fc.record({ row: fc.nat(5), col: fc.nat(4) }),
  entry: fc.constantFrom(...ENTRIES),
  name: fc.constantFrom(...NAMES),
  axis: fc.constantFrom('row' as const, 'col' as const),
  flag: fc.boolean(),
  index: fc.nat(20),
});
type Choices = typeof choices extends fc.Arbitrary<infer T> ? T : never;

const someSheet = (model: EditingModel, index: number) => index % model.document.data.sheets.length;
const someName = (model: EditingModel, index: number) =>
  names.listNames(model.document.data).filter((_, i, all) => i === index % all.length);

const ACTIONS: Record<string, (model: EditingModel, choices: Choices) => unknown> = {
  click: (model, { at }) => model.select(at),
  drag: (model, { at }) => model.select(at, { extend: true }),
  addArea: (model, { at }) => model.select(at, { add: true }),
  header: (model, { at, flag }) => (flag ? model.selectRows(at.row) : model.selectColumns(at.col)),
  selectAll: (model) => model.selectAll(),
  // Backwards would wrap to the far end of a whole column, and later fills would rightly write a million cells.
  advance: (model, { axis }) => (axis === 'row' ? model.enter() : model.tab()),
  tab: (model, { index }) => model.activateSheet(someSheet(model, index)),
  type: (model, { entry }) => model.commit(entry),
  typeInAll: (model, { entry }) => model.commitToSelection(entry),
  clear: (model, { flag }) => model.clear(flag ? 'all' : 'entries'),
  copyTo: (model, { at, flag, index }) => {
    const text = model.copy({ cut: flag });
    model.goTo({ sheet: someSheet(model, index), ...at });
    model.paste(text);
  },
  pasteAgain: (model) => model.paste(),
  pasteText: (model, { entry }) => model.paste(`${entry}\tx\n\t2`),
  fill: (model, { at }) => fillTo(model, at),
  fillKeys: (model, { index }) => [fillDown, fillRight, fillToEnd][index % 3](model),
  insert: (model, { axis }) => insertLines(model, axis),
  remove: (model, { axis }) => deleteLines(model, axis),
  addSheet: (model, { flag }) => (flag ? sheets.addSheet(model) : sheets.duplicateSheet(model, model.sheet)),
  renameSheet: (model, { name }) => sheets.renameSheet(model, model.sheet, name),
  moveSheet: (model, { index }) => sheets.moveSheet(model, model.sheet, someSheet(model, index)),
  deleteSheet: (model, { index }) => sheets.deleteSheet(model, someSheet(model, index)),
  hideSheet: (model, { index, flag }) => sheets.setSheetHidden(model, someSheet(model, index), flag),
  name: (model, { name, flag }) => names.defineName(model, name, undefined, flag ? model.sheet : undefined),
  rename: (model, { name, index }) => someName(model, index).map((old) => names.updateName(model, old, name)),
  unname: (model, { index }) => someName(model, index).map((old) => names.deleteName(model, old)),
  labels: (model) => names.nameFromLabels(model),
  replace: (model, { entry }) => replaceAll(model, { text: '1', allSheets: true }, entry),
  bold: (model) => toggleStyle(model, 'bold'),
  hide: (model, { flag }) => hideLines(model, flag ? 'row' : 'col'),
  note: (model, { entry }) => formatting.setNote(model, entry),
  lock: (model, { flag }) => formatting.setLocked(model, flag),
  width: (model, { at, index }) =>
    formatting.setLineSize(model, 'col', [[at.col, at.col]], index ? index * 10 : undefined),
  freeze: (model, { at }) => formatting.freeze(model, { rows: at.row, columns: at.col }),
  merge: (model) => formatting.toggleMerge(model),
  settings: (model, { flag }) => formatting.updateSettings(model, { display: flag ? 'percent' : undefined }),
};

test('each action is at most one step, whose undo and redo restore the file byte for byte', () => {
  const actions = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), choices), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(actions, (script) => {
      const model = open(
        { A1: 'Gap', B1: '10 ±1', A2: 'Twice', B2: '=2*gap+Data!A1', C3: '=SUM(B1:B2)' },
        {
          sheet: { styles: { B1: { italic: true } }, notes: { B2: 'note' }, widths: { B: 90 }, merges: ['A5:B5'] },
          others: [{ name: 'Data', cells: { A1: '1', B2: '=Model!B1' } }],
          names: { gap: 'Model!B1' },
        },
      );
      const file = () => writeLeeway(model.document.data);
      const files = [file()];
      for (const [action, choice] of script) {
        const { version } = model.document;
        try {
          ACTIONS[action](model, choice);
        } catch (error) {
          if (!(error instanceof EditError)) throw error;
          expect(model.document.version).toBe(version);
        }
        if (model.document.version === version) expect(file()).toBe(files.at(-1));
        else files.push(file());
        // The copy has no kept keys, so it shows what the tables really hold.
        expect(file()).toBe(writeLeeway(structuredClone(model.document.data)));
        expect(contains(model.selection.area, model.activeCell)).toBe(true);
      }
      expect(writeLeeway(readLeeway(Buffer.from(file())))).toBe(file());

      for (const earlier of files.slice(0, -1).reverse()) expect(model.undo() && file()).toBe(earlier);
      expect([model.undo(), model.document.isModified]).toEqual([false, false]);
      for (const later of files.slice(1)) expect(model.redo() && file()).toBe(later);
    }),
    { seed: 4, numRuns: 300 },
  );
});
