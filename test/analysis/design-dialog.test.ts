import { expect, test } from 'vitest';
import { design } from '../../engine/analysis/design/design';
import { designMenuOf } from '../../engine/analysis/design/dialog/menu';
import { statementsFor } from '../../engine/analysis/design/dialog/wishes';
import { writeEdits } from '../../engine/workbook/edits';
import { bookOf, workbookOf } from '../workbook/support';

const CELLS = {
  R: '4.7 kΩ ±5%',
  C: '100n ±10%',
  gap: '-2 mm ±0.1',
  T: '25 °C ±2',
  duty: '5% ±1%',
  n: '3',
  ambient: '[0, 50] ~any',
  ok: '=R/1 kΩ+C*1e7+gap/1 mm+T/300 K+duty+n+ambient/100<=8',
};
const MARGIN = { aim: 'margin', of: '' };
const ticked = (wish, key, fields = {}) => ({
  ...wish,
  [key]: wish[key] && { ...wish[key], isTicked: true, ...fields },
});
const formulasOf = (edits) => edits.map(({ entry }) => entry).filter((entry) => entry.startsWith('='));

test('every suggestion, ticked as it is, is a statement that can be honoured', () => {
  const data = workbookOf(CELLS);
  const wishes = designMenuOf(data).wishes.map((wish) => ticked(ticked(wish, 'value'), 'tolerance'));
  const edits = statementsFor(data, wishes, { aim: 'tolerances', of: '' }, []);
  expect(formulasOf(edits).slice(0, -1)).toEqual([
    '=VARY(R, 1.57 kΩ, 14.1 kΩ, "E24")',
    '=VARYTOL(R, {0.1%, 0.5%, 1%, 5%})',
    '=VARY(C, 3.33e-8, 3e-7, "E12")',
    '=VARYTOL(C, {1%, 5%, 10%, 20%})',
    '=VARY(gap, -3 mm, -1 mm)',
    '=VARYTOL(gap, 0.01 mm, 1 mm)',
    '=VARY(T, 5 °C, 45 °C)',
    '=VARYTOL(T, 0.2 °C, 20 °C)',
    '=VARY(duty, -5%, 15%)',
    '=VARYTOL(duty, 0.1%, 10%)',
    '=VARY(n, 2.25, 3.75)',
  ]);
  expect(edits[0]).toEqual({ sheet: 0, row: 9, col: 0, entry: 'Value of R' });
  writeEdits(data, edits);
  // Each of the five costs 1 as things stand.
  expect(design(data).comparison.at(-1).before.text).toBe('5');
});

test('a field goes into its statement whole, or is refused by name', () => {
  const data = workbookOf(CELLS);
  const [R] = designMenuOf(data).wishes;
  const written = (fields) => formulasOf(statementsFor(data, [ticked(R, 'value', fields)], MARGIN, []));
  expect(written({ low: '1', high: '20 kΩ', offer: 'list', detail: '2.2, 4700 Ω' })).toEqual([
    '=VARY(R, 1 kΩ, 20 kΩ, {2.2 kΩ, 4700 Ω})',
  ]);
  expect(written({ offer: 'list', detail: 'D2:D9' })[0]).toMatch(/, D2:D9\)$/);
  expect(() => written({ low: '1,5' })).toThrow(/limits of R.*with a point/);
  expect(() => written({ offer: 'step' })).toThrow('Fill in the step of R.');
});

test('new statements retire the old, but an old goal keeps its value', () => {
  const data = workbookOf({ ...CELLS, free: '=VARY(n, 1, 2)', goal: '=MINIMIZE(2*n)' });
  const { wishes, statements } = designMenuOf(data);
  const edits = statementsFor(data, [ticked(wishes[0], 'value')], MARGIN, statements);
  expect(edits.slice(0, 2).map(({ entry }) => entry)).toEqual(['', '=(2*n)']);
});

test.each([
  ['an array', { A2: '=SEQUENCE(8)' }, 'B11'],
  ['an array in other columns', { D2: '=SEQUENCE(8)' }, 'A11'],
  ['an array that is blocked', { D2: '=SEQUENCE(8)', D3: 'note' }, 'A11'],
  ['a sum of a whole column', { D1: '=COUNTA(B:B)' }, 'C4'],
  ['a sum of whole rows', { D1: '=COUNTA(3:6)' }, 'A8'],
  ['a blank cell that is read', { D1: '=ISBLANK(A4)' }, 'B4'],
  ['what OFFSET reads', { D1: '=COUNTA(OFFSET(A1,2,0,9,2))' }, 'C4'],
  ['merged cells', {}, 'A7', ['A3:C5']],
])('statements keep clear of %s', (_, cells, first, merges) => {
  const data = workbookOf({ x: '5 ±1', ok: '=x<=4', ...cells });
  data.sheets[0].merges = merges;
  const resultsOf = (book) => Object.keys(cells).map((cell) => book.at(cell));
  const before = resultsOf(bookOf(data));
  writeEdits(data, statementsFor(data, [ticked(designMenuOf(data).wishes[0], 'value')], MARGIN, []));
  expect(data.sheets[0].cells[first]).toBe('Value of x');
  expect(resultsOf(bookOf(data))).toEqual(before);
});

test('directions are not on offer, a zone is so once, and a fine resistor starts at E96', () => {
  const data = workbookOf({
    up: '1',
    down: '-1',
    zone: '0.2',
    gain: '1',
    axis: '=POSITION(zone)',
    R: '10k ±1%',
    ok: '=up*axis+down*gain*R<=0',
  });
  expect(designMenuOf(data).wishes.map(({ reference, value }) => [reference, value?.offer])).toEqual([
    ['gain', 'any'],
    ['axis', undefined],
    ['R', 'E96'],
  ]);
});
