import { describe, expect, test } from 'vitest';
import { writeLeeway } from '../../../engine/formats/leeway';
import { formatAddress } from '../../../engine/language/address';
import { applyChange, type Change } from '../../../engine/workbook/document/change';
import { emptyWorkbook, WorkbookDocument } from '../../../engine/workbook/document/document';
import { EditError } from '../../../engine/workbook/document/edit-error';
import { weightOf } from '../../../engine/workbook/document/limits';

const A1 = { sheet: 0, row: 0, col: 0 };
const typed = (entry: string, row = 0): Change => ({ kind: 'entry', ...A1, row, entry });

const EVERY_KIND: Change[] = [
  typed('10 ±1'),
  { kind: 'style', ...A1, style: { bold: true } },
  { kind: 'note', ...A1, note: 'Ω\u0001"' },
  { kind: 'lock', ...A1, locked: true },
  { kind: 'width', sheet: 0, col: 2, width: 80 },
  { kind: 'frozen', sheet: 0, frozen: { rows: 1, columns: 0 } },
  { kind: 'merges', sheet: 0, merges: ['B1:C1'] },
  { kind: 'runs', ...A1, runs: [{ text: '10 ' }, { text: '±1', script: 'super' }] },
  { kind: 'part', sheet: 0, key: 'gridlines', value: false },
  { kind: 'part', sheet: 0, key: 'dropDowns', value: [{ range: 'B:B', items: ['a', 'b'] }] },
  { kind: 'member', sheet: 0, key: 'heights', member: '3', value: 40 },
  { kind: 'about', about: { revision: 'C' } },
  { kind: 'name', name: '__proto__', meaning: 'Sheet1!A1' },
  { kind: 'name', name: '__PROTO__', meaning: 'Sheet1!A2' },
  { kind: 'name', sheet: 0, name: 'constructor', meaning: '2' },
  { kind: 'settings', settings: { precision: 0.01 } },
  { kind: 'insertSheet', sheet: 0, data: { name: 'New', cells: { B2: '1' } } },
  { kind: 'renameSheet', sheet: 0, name: 'NEW' },
  { kind: 'moveSheet', sheet: 0, to: 1 },
  { kind: 'hideSheet', sheet: 1, hidden: true },
  { kind: 'removeSheet', sheet: 0 },
];

test('each kind of change alters the file, undoes, redoes, and keeps a mirror in step', () => {
  const document = new WorkbookDocument();
  const mirror = emptyWorkbook();
  document.subscribe((event) => {
    if ('changes' in event) for (const change of structuredClone(event.changes)) applyChange(mirror, change);
    expect(writeLeeway(mirror)).toBe(writeLeeway(document.data));
  });
  const files = [writeLeeway(document.data)];
  for (const change of EVERY_KIND) {
    document.transact(change.kind, [change]);
    files.push(writeLeeway(document.data));
  }
  expect(new Set(files).size).toBe(files.length);
  for (const file of files.toReversed()) {
    expect(writeLeeway(document.data)).toBe(file);
    document.undo();
  }
  for (const file of files) {
    expect(writeLeeway(document.data)).toBe(file);
    document.redo();
  }
});

test('a transaction is one step, and a new one forgets what was undone', () => {
  const document = new WorkbookDocument();
  document.transact('Paste', [typed('1'), typed('2'), typed('3', 1)]);
  document.undo();
  expect(document.data.sheets[0].cells).toEqual({});
  expect([document.undoLabel, document.redoLabel]).toEqual([undefined, 'Paste']);
  document.transact('Typing', [typed('4')]);
  expect(document.redo()).toBe(false);
});

test('changes that alter nothing make no step', () => {
  const document = new WorkbookDocument();
  document.transact('Nothing', [
    typed(''),
    { kind: 'style', ...A1, style: { bold: undefined } },
    { kind: 'merges', sheet: 0, merges: [] },
    { kind: 'frozen', sheet: 0, frozen: { rows: 0, columns: 0 } },
    { kind: 'part', sheet: 0, key: 'gridlines', value: true },
    { kind: 'part', sheet: 0, key: 'charts', value: [] },
    { kind: 'moveSheet', sheet: 0, to: 0 },
  ]);
  expect([document.undoLabel, document.isModified]).toEqual([undefined, false]);
});

test('runs lapse with their entry, and media with its last image, until that is undone', () => {
  const image = { anchor: { cell: 'B2', x: 0, y: 0, width: 1, height: 1 }, media: 'dot' };
  const runs = { A1: [{ text: 'V' }, { text: 'out', script: 'sub' as const }] };
  const media = { dot: 'data:image/gif;base64,R0lGODlh' };
  const sheet = { name: 'S', cells: { A1: 'Vout' }, runs, images: [image, image], media };
  const document = new WorkbookDocument({ sheets: [structuredClone(sheet)], names: {} });
  document.transact('Keep', [typed("'Vout"), { kind: 'part', sheet: 0, key: 'images', value: [image] }]);
  expect(document.data.sheets[0]).toMatchObject({ runs, media });
  document.transact('Lose', [typed('Vin'), { kind: 'part', sheet: 0, key: 'images' }]);
  expect(document.data.sheets[0]).toEqual({ name: 'S', cells: { A1: 'Vin' }, runs: {}, media: {} });
  document.undo();
  expect(document.data.sheets[0]).toMatchObject({ runs, media });
});

test('a drag is one step, and the next drag another', () => {
  const document = new WorkbookDocument();
  for (const entry of ['1', '2', '3']) document.transact('Slide', [typed(entry)], { mergeKey: 'first' });
  for (const entry of ['4', '5']) document.transact('Slide', [typed(entry)], { mergeKey: 'second' });
  const after = (action: 'undo' | 'redo') => document[action]() && document.entry(A1);
  expect([after('undo'), after('undo'), after('redo'), after('redo')]).toEqual(['3', '', '3', '5']);
});

describe('isModified', () => {
  test('is false exactly at the saved state', () => {
    const document = new WorkbookDocument();
    document.transact('Typing', [typed('1')]);
    document.markSaved();
    document.transact('Typing', [typed('2')]);
    const after = (action: 'undo' | 'redo') => document[action]() && document.isModified;
    expect([after('undo'), after('undo'), after('redo'), after('redo')]).toEqual([false, true, false, true]);
  });

  test('stays true for an edit made while a save is under way', () => {
    const document = new WorkbookDocument();
    document.transact('Typing', [typed('1')]);
    const { version } = document;
    document.transact('Typing', [typed('2')]);
    document.markSaved(version);
    expect(document.isModified).toBe(true);
    document.undo();
    expect(document.isModified).toBe(false);
  });

  test('is true after a drag that went on past a save', () => {
    const document = new WorkbookDocument();
    document.transact('Slide', [typed('1')], { mergeKey: 1 });
    document.markSaved();
    document.transact('Slide', [typed('2')], { mergeKey: 1 });
    expect(document.isModified).toBe(true);
  });

  test('follows a reset, whatever a late save of the old workbook says', () => {
    const document = new WorkbookDocument();
    const { version } = document;
    document.reset(emptyWorkbook(), { modified: true });
    document.markSaved(version);
    expect(document.isModified).toBe(true);
    document.reset(emptyWorkbook());
    document.markSaved(version);
    expect(document.isModified).toBe(false);
  });
});

test.each<[Change, RegExp]>([
  [typed('1', 1_048_576), /edge of the sheet/],
  [{ kind: 'entry', ...A1, sheet: 1, entry: '1' }, /no such sheet/],
  [{ kind: 'style', ...A1, style: { fill: 'red' } }, /colour/],
  [{ kind: 'width', sheet: 0, col: 0, width: NaN }, /width/],
  [{ kind: 'part', sheet: 0, key: 'hiddenRows', value: ['B:C'] }, /not a range such as 2:5/],
  [{ kind: 'member', sheet: 0, key: 'heights', member: '0', value: 9 }, /not a row/],
  [{ kind: 'name', name: 'R1', meaning: '1' }, /R_1/],
  [{ kind: 'settings', settings: { precision: Infinity } }, /precision/],
  [{ kind: 'insertSheet', sheet: 1, data: { name: 'SHEET1', cells: {} } }, /already a sheet/],
  [{ kind: 'insertSheet', sheet: 1, data: { name: 'New', cells: { A0: '1' } } }, /A0/],
  [{ kind: 'removeSheet', sheet: 0 }, /at least one sheet/],
])('what could not be reopened is refused, with no partial change: %j', (change, cause) => {
  const document = new WorkbookDocument();
  const attempt = () => document.transact('Try', [typed('first'), change]);
  expect(attempt).toThrow(EditError);
  expect(attempt).toThrow(cause);
  expect([document.entry(A1), document.isModified, document.undoLabel]).toEqual(['', false, undefined]);
});

test('a workbook cannot grow past 200 MB, and room that is freed can be used again', () => {
  const document = new WorkbookDocument();
  const half = 'x'.repeat(101 * 2 ** 20);
  document.transact('Typing', [typed(half)]);
  expect(() => document.transact('Typing', [typed(half, 1)])).toThrow(/200 MB/);
  document.transact('Move', [typed(half, 1), typed('')]);
  expect(Object.keys(document.data.sheets[0].cells)).toEqual(['A2']);
});

test('a workbook can reach 2 million cells and no more', () => {
  const cells: Record<string, string> = {};
  for (let row = 0; row < 1000; row++) cells[formatAddress(row, 1)] = '1';
  const sheets = Array.from({ length: 1999 }, (_, i) => ({ name: `S${i}`, cells }));
  const document = new WorkbookDocument({ sheets: [{ name: 'Main', cells: {} }, ...sheets], names: {} });
  document.transact(
    'Fill',
    Array.from({ length: 1000 }, (_, row) => typed('1', row)),
  );
  expect(() => document.transact('Typing', [typed('1', 1000)])).toThrow(/2 million/);
});

test('the size that the limit is checked against is never below that of the file', () => {
  const document = new WorkbookDocument();
  for (const change of [...EVERY_KIND.slice(0, -1), typed('±Ω😀\n"'.repeat(500))]) {
    document.transact('Edit', [change]);
    expect(weightOf(document.data).bytes).toBeGreaterThanOrEqual(Buffer.byteLength(writeLeeway(document.data)));
  }
});
