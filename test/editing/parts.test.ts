import { expect, test } from 'vitest';
import { fillDown, fillTo } from '../../editing/fill';
import { deleteSheet, duplicateSheet, renameSheet } from '../../editing/sheets';
import { deleteLines, insertLines } from '../../editing/structure';
import { writeLeeway } from '../../engine/formats/leeway';
import type { SheetData } from '../../engine/workbook/data';
import { open, select } from './support';

const anchor = (cell: string) => ({ cell, x: 2, y: 3, width: 100, height: 50 });
const rule = (range: string, value: string) => ({
  range,
  test: 'formula' as const,
  values: [value],
  style: { bold: true },
});
const chart = (y: string) => ({ kind: 'line' as const, anchor: anchor('E5'), series: [{ y }] });

function model() {
  const sheet: Partial<SheetData> = {
    runs: { A3: [{ text: 'V' }, { text: 'out', script: 'sub' }] },
    heights: { 3: 40 },
    rowStyles: { 3: { italic: true } },
    columnStyles: { F: { wrap: true } },
    hiddenRows: ['7:8'],
    hiddenColumns: ['H:H'],
    dropDowns: [{ range: 'C3:C4', source: '$G$3:$G$6' }],
    conditionalFormats: [rule('B2:B6', 'B2>$A$9'), rule('D:D', 'D1>0')],
    charts: [chart('Model!B2:B6')],
    images: [{ anchor: anchor('C3'), media: 'dot' }],
    media: { dot: 'data:image/gif;base64,R0lGODlh' },
    print: { areas: ['A1:F9'], repeatRows: '2:2', breaks: ['6:6', 'D:D'] },
  };
  return open({ A3: 'Vout' }, { sheet, others: [{ name: 'Plots', cells: {}, charts: [chart('Model!$B$2:$B$6')] }] });
}

test('every part follows inserted rows, and undo puts it back', () => {
  const editing = select(model(), '1:2');
  const before = writeLeeway(editing.document.data);
  insertLines(editing, 'row');
  expect(editing.sheetData).toMatchObject({
    runs: { A5: [{ text: 'V' }, { text: 'out' }] },
    heights: { 5: 40 },
    rowStyles: { 5: { italic: true } },
    hiddenRows: ['9:10'],
    hiddenColumns: ['H:H'],
    dropDowns: [{ range: 'C5:C6', source: '$G$5:$G$8' }],
    conditionalFormats: [rule('B4:B8', 'B4>$A$11'), rule('D:D', 'D1>0')],
    charts: [{ anchor: anchor('E7'), series: [{ y: 'Model!B4:B8' }] }],
    images: [{ anchor: anchor('C5') }],
    print: { areas: ['A3:F11'], repeatRows: '4:4', breaks: ['8:8', 'D:D'] },
  });
  expect(editing.sheetData.heights).toEqual({ 5: 40 });
  expect(editing.document.data.sheets[1].charts).toEqual([chart('Model!$B$4:$B$8')]);
  editing.undo();
  expect(writeLeeway(editing.document.data)).toBe(before);
});

test('a rule whose first cell is deleted is rewritten for the next, and what has no cells left goes', () => {
  const editing = select(model(), '1:4');
  deleteLines(editing, 'row');
  const { conditionalFormats, dropDowns, images, print, heights } = editing.sheetData;
  expect(conditionalFormats).toEqual([rule('B1:B2', 'B1>$A$5'), rule('D:D', 'D1>0')]);
  expect([dropDowns, print?.repeatRows, heights]).toEqual([undefined, undefined, {}]);
  expect(images?.[0].anchor.cell).toBe('C1');
  deleteLines(select(editing, 'A:A'), 'col');
  expect(editing.sheetData).toMatchObject({ hiddenColumns: ['G:G'], columnStyles: { E: { wrap: true } } });
});

test("charts follow their sheet's name, and a duplicate's charts are its own", () => {
  const editing = model();
  const series = () => editing.document.data.sheets.map(({ charts }) => charts?.[0].series[0].y);
  renameSheet(editing, 0, 'Gain');
  duplicateSheet(editing, 0);
  expect(series()).toEqual(['Gain!B2:B6', "'Gain (2)'!B2:B6", 'Gain!$B$2:$B$6']);
  deleteSheet(editing, 0);
  expect(series()).toEqual(["'Gain (2)'!B2:B6", '#REF!']);
});

test('a copy brings its rules, lists, runs and the style of its row', () => {
  const editing = select(model(), 'A3:C3');
  editing.copy();
  select(editing, 'I11:K12').paste();
  expect(editing.sheetData.conditionalFormats?.at(-1)).toEqual(rule('J11:J12', 'J11>$A$9'));
  expect(editing.sheetData.dropDowns?.at(-1)).toEqual({ range: 'K11:K12', source: '$G$3:$G$6' });
  expect(editing.sheetData).toMatchObject({
    runs: { I12: [{}, { script: 'sub' }] },
    styles: { K12: { italic: true } },
  });
});

test('pasting or filling within a rule leaves it in one piece, and clearing cuts a hole', () => {
  const editing = select(model(), 'B2');
  const ranges = () => editing.sheetData.conditionalFormats?.map(({ range }) => range);
  editing.copy();
  select(editing, 'B4').paste();
  fillDown(select(editing, 'B6:B7'));
  fillTo(select(editing, 'B6:B7'), { row: 8, col: 1 });
  expect(editing.sheetData.conditionalFormats).toEqual([rule('B2:B9', 'B2>$A$9'), rule('D:D', 'D1>0')]);
  select(editing, 'B5').clear('formats');
  expect(ranges()).toEqual(['B2:B4', 'B6:B9', 'D:D']);
  expect(editing.sheetData.conditionalFormats?.[1]).toEqual(rule('B6:B9', 'B6>$A$9'));
});

test('a move takes rules, lists, pictures and series along, also to another sheet', () => {
  const editing = select(model(), 'B2:C6');
  editing.copy({ cut: true });
  select(editing, 'J12').paste();
  expect(editing.sheetData).toMatchObject({
    conditionalFormats: [rule('D:D', 'D1>0'), rule('J12:J16', 'J12>$A$9')],
    dropDowns: [{ range: 'K13:K14' }],
    images: [{ anchor: anchor('K13') }],
    charts: [chart('Model!J12:J16')],
  });
  editing.copy({ cut: true });
  select(editing, 'Plots!A1').paste();
  expect(editing.sheetData.conditionalFormats).toEqual([rule('A1:A5', 'A1>Model!$A$9')]);
  expect(editing.document.data.sheets[0].dropDowns).toBeUndefined();
});

test('whole rows are copied and moved with their heights', () => {
  const editing = select(model(), '3:3');
  editing.copy();
  select(editing, '11:12').paste();
  select(editing, '3:3').copy({ cut: true });
  select(editing, '20:20').paste();
  expect(editing.sheetData.heights).toEqual({ 11: 40, 12: 40, 20: 40 });
});
