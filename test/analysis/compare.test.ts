import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renameSheet } from '../../editing/sheets';
import { insertLines } from '../../editing/structure';
import { compare } from '../../engine/analysis/compare/compare';
import { changeTables } from '../../engine/analysis/compare/wording';
import { open, select } from '../editing/support';
import { bookOf, RUNS, SEED } from '../workbook/support';
import { table } from './chart/support';

const book = (rows, { name = 'Stack', names = {}, more = [], ...rest } = {}) => ({
  sheets: [{ name, cells: table(rows) }, ...more],
  names,
  ...rest,
});

function changes(old, now) {
  const tables = changeTables(compare(bookOf(old).refine(), bookOf(now).refine()));
  const line = (row) => [row.place, row.label, `${row.old} > ${row.new}`, row.remark].filter(Boolean).join(' | ');
  return Object.fromEntries(tables.map(({ title, rows }) => [title, rows.map(line)]));
}

const [HOUSING, BEARING, SPACER] = [
  ['Housing', '30 ±0.1'],
  ['Bearing', '10 ±0.1'],
  ['Spacer', '19 ±0.1'],
];
const STACK = [HOUSING, BEARING, SPACER, ['Gap', '=B1-SUM(B2:B3)'], ['Clear', '=B4>0.6']];

test('a changed entry shows with the ranges and verdicts that follow from it, and nothing else does', () => {
  expect(changes(book(STACK), book(STACK))).toEqual({});
  expect(changes(book(STACK), book(STACK.with(1, ['Bearing', '10 ±0.3'])))).toEqual({
    Verdicts: ['Stack!B5 | Clear | Pass > Fail'],
    Entries: ['Stack!B2 | Bearing | 10 ±0.1 > 10 ±0.3'],
    Ranges: ['Stack!B4 | Gap | 0.7 … 1.3 > 0.5 … 1.5', 'Stack!B5 | Clear | 0.7 … 1.3 > 0.5 … 1.5'],
  });
});

test('inserted rows and columns and a renamed sheet change no formula that merely followed them', () => {
  const other = (sheet, cell) => [{ name: 'Sum', cells: { A1: `=2*${sheet}!${cell}` } }];
  const moved = [
    ['Title'],
    HOUSING,
    BEARING,
    ['Shim', '0.1 ±0'],
    SPACER,
    ['Gap', '=C2-SUM(C3:C5)'],
    ['Clear', '=C6>0.6'],
  ];
  const found = changes(
    book(STACK, { names: { gap: 'Stack!B4' }, more: other('Stack', 'B1') }),
    book(
      moved.map((row) => ['', ...row]),
      { name: 'End play', names: { gap: "'End play'!C6" }, more: other("'End play'", 'C2') },
    ),
  );
  expect(found.Entries).toEqual([
    'End play!B1 |  > Title | added',
    'End play!B4 |  > Shim | added',
    'End play!C4 | Shim |  > 0.1 ±0 | added',
  ]);
  expect(found.Ranges[0]).toBe('End play!C6 | gap | 0.7 … 1.3 > 0.6 … 1.2 | was Stack!B4');
  expect(found.Workbook).toEqual(['Sheet | End play | Stack > End play | renamed']);
});

test('a deleted row is removed, and a changed one beside it is still known', () => {
  const now = [HOUSING, ['Spacer', '29 ±0.1'], ['Gap', '=B1-SUM(B2:B2)'], ['Clear', '=B3>0.6']];
  expect(changes(book(STACK), book(now)).Entries).toEqual([
    'Stack!B2 | Spacer | 19 ±0.1 > 29 ±0.1 | was Stack!B3',
    'Stack!A2 | Bearing >  | removed',
    'Stack!B2 | Bearing | 10 ±0.1 >  | removed',
  ]);
});

test('sorted rows are no change, but a formula that did not follow its cell is one', () => {
  expect(changes(book(STACK), book([HOUSING, SPACER, BEARING, ...STACK.slice(3)]))).toEqual({});
  const picked = (first, second) => book([first, second, ['Twice', '=2*B1']]);
  expect(changes(picked(HOUSING, BEARING), picked(BEARING, HOUSING)).Entries).toEqual([
    'Stack!B3 | Twice | =2*B1 > =2*B1 | refers to other cells now',
  ]);
});

test.each(['=B1-SUM(B2:B2)', '=B1-SUM(B1:B3)', '=B2-SUM(B2:B3)', '=B1+SUM(B2:B3)', '=B1-SUM(C2:C3)', '=B9-SUM(B2:B3)'])(
  'an edit to %s is never taken for a move',
  (entry) => expect(changes(book(STACK), book(STACK.with(3, ['Gap', entry]))).Entries).toHaveLength(1),
);

test('a name is followed to another place, and its own change is listed', () => {
  const at = (cell, names = { k: `Stack!${cell}` }) => ({
    sheets: [{ name: 'Stack', cells: { A1: '=2*k', B1: '7', [cell]: '3 ±1' } }],
    names,
  });
  expect(changes(at('A2'), at('F9'))).toEqual({});
  expect(changes(at('A2'), at('A2', { k: 'Stack!B1' }))).toMatchObject({
    Ranges: [expect.stringContaining('4 … 8 > 14')],
    Workbook: ['Name | k | Stack!A2 > Stack!B1'],
  });
});

test('the same range in another unit is no change, and a small one gets the digits to show it', () => {
  const length = (entry) =>
    book([
      ['a', entry],
      ['b', '=2*B1'],
    ]);
  expect(Object.keys(changes(length('1 in ±0.5'), length('25.4 mm ±12.7')))).toEqual(['Entries']);
  expect(changes(length('[1.00011, 2]'), length('[1.00061, 2]')).Ranges).toEqual([
    'Stack!B2 | b | 2.00022 … 4.00000 > 2.00122 … 4.00000',
  ]);
});

test('a pass that now needs a screen, a check that is gone, and a new revision are all told', () => {
  const found = changes(
    book([...STACK, ['Small', '=B4<2']], { about: { revision: 'A' } }),
    book([...STACK, [], ['', '', '=GIVEN(B4>=0.8)']], { about: { revision: 'B' } }),
  );
  expect(found.Verdicts).toEqual([
    'Stack!B5 | Clear | Pass > Pass if screened',
    'Stack!B6 | Small | Pass >  | removed',
  ]);
  expect(found.Workbook).toEqual(['Report | revision | A > B']);
});

test('bounds that differ only by how far the searches got are no change', () => {
  const rows = [
    ['k', '3 ±1'],
    ['hump', '=B1*(6-B1)'],
  ];
  expect(compare(bookOf(book(rows)), bookOf(book(rows)).refine()).ranges).toEqual([]);
});

test('the cells of a spilled array have ranges to compare, but no entries', () => {
  const ramp = (count, gain) => book([[gain, `=A1*SEQUENCE(${count})`]]);
  const found = changes(ramp(2, '1 ±0.5'), ramp(3, '2 ±0.5'));
  expect(found.Entries.map((line) => line.split(' ')[0])).toEqual(['Stack!A1', 'Stack!B1']);
  expect(found.Ranges).toEqual(['Stack!B1 | 0.5 … 1.5 > 1.5 … 2.5', 'Stack!B2 | 1 … 3 > 3 … 5']);
});

test('after any inserts and a rename in the editor, the entries that changed are those that were typed', () => {
  const signed = (name, size, sign) => [name, size, sign, '=B#*C#'];
  const cells = table([
    ['Part', 'Size', 'Way', 'Signed'],
    signed('Housing', '30 ±0.1', 1),
    signed('Bearing', '10 ±0.1', -1),
    signed('Bearing', '10 ±0.1', -1),
    signed('Spacer', '9 ±0.1', -1),
    [],
    ['Gap', '=SUM(D2:D6)', '=COUNT(B:B)', '=SPEC(gap, 0, A6)'],
  ]);
  const place = fc.constantFrom('1:1', '2:3', '4:4', '5:5', '6:6', '7:7', 'A:A', 'B:C', 'D:D');
  const property = fc.property(
    fc.array(place, { maxLength: 4 }),
    fc.constantFrom('Housing', 'Spacer'),
    (places, part) => {
      const model = open({ ...cells }, { names: { gap: 'Model!B7' } });
      const old = structuredClone(model.document.data);
      select(model, part === 'Housing' ? 'B2' : 'B5').commit('1 ±1');
      for (const each of places) insertLines(select(model, each), /\d/.test(each) ? 'row' : 'col');
      renameSheet(model, 0, 'End play');
      const { entries, others } = compare(bookOf(old), bookOf(model.document.data));
      expect(entries.map((change) => [change.old?.key, change.new?.entry])).toEqual([
        [part === 'Housing' ? 'Model!B2' : 'Model!B5', '1 ±1'],
      ]);
      expect(others.map(({ kind }) => kind)).toEqual(['sheet']);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: RUNS || 60 });
});
