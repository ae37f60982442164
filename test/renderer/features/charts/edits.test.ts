import { expect, test } from 'vitest';
import { EditingModel } from '../../../../editing/editing-model';
import { WorkbookDocument } from '../../../../engine/workbook/document/document';
import { insertChart } from '../../../../renderer/features/charts/edits';

test.each([
  [{}, 'C1'],
  [{ C3: '1', D9: '2' }, 'E1'],
  [{ E2: '1' }, 'F1'],
  [{ C40: '1', Z1: '2' }, 'C1'],
])('beside %j a new chart starts at %s, where it hides no entry', (cells, start) => {
  const model = new EditingModel(new WorkbookDocument({ sheets: [{ name: 'Model', cells }], names: {} }));
  insertChart(model, { kind: 'line', series: [{ y: 'B1:B9' }] }, { row: 0, col: 1 });
  expect(model.sheetData.charts[0].anchor.cell).toBe(start);
});
