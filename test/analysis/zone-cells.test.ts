import { expect, test } from 'vitest';
import { allocate } from '../../engine/analysis/allocation/allocate';
import { finish } from '../../engine/solver/work';
import { workbookOf } from '../workbook/support';
import { applied, designOf } from './design-support';

const written = ({ entries }) => entries.map(({ row, entry }) => [row + 1, entry]);

test('allocation scales a zone in its own cell, and one that is shared in the formula', () => {
  const entries = {
    zone: 'Ø0.4 mm',
    width: '0.4 mm',
    outside: '0.2 mm',
    shared: '0.4 mm',
    axis: '=POSITION(zone)',
    face: '=PROFILE(width, outside)',
    other: '=POSITION(shared)',
    elsewhere: '=POSITION(shared)',
    ok: '=SPEC(axis+face+other, -0.3 mm, 0.3 mm)',
  };
  expect(written(finish(allocate(workbookOf(entries))))).toEqual([
    [1, 'Ø0.2 mm'],
    [2, '0.2 mm'],
    [3, '0.1 mm'],
    [7, '=POSITION(0.5*shared)'],
  ]);
});

const HOLE = {
  size: '5.5 mm +0.2/-0',
  zone: 'Ø0.4 mm',
  axis: '=POSITION(zone, size, "MMC hole")',
  ok: '=SPEC(axis, -0.2 mm, 0.2 mm)',
  goal: '=MINIMIZE(0.3 mm/TOLERANCE(axis))',
};

test.each([
  ['0.02 mm, 1 mm', 'Ø0.2 mm'],
  ['{25 µm, 75 µm, 150 µm}', 'Ø0.15 mm'],
])('a design with tolerances of %s writes the zone into its cell', (offer, wanted) => {
  const { found } = applied({ ...HOLE, free: `=VARYTOL(axis, ${offer})` });
  expect(written(found)).toEqual([[2, wanted]]);
});

test('a zone is not varied twice', () => {
  const found = designOf({ ...HOLE, free: '=VARYTOL(axis, 0.02 mm, 1 mm)', again: '=VARY(zone, 0.1 mm, 1 mm)' });
  expect(found.message).toMatch(/^zone is varied twice/);
});

test('a design says so where it must write a tolerance over a reference', () => {
  const { found } = applied({ tol: '0.5', x: '=10 ±tol', ok: '=x<=10.2', free: '=VARYTOL(x, {0.1, 0.5})' });
  expect(found.message).toContain('In x, the new tolerance replaces a reference.');
});

test('allocation says where a cell that gave a tolerance will show an old number', () => {
  const messageFor = (size) =>
    finish(allocate(workbookOf({ nominal: '10', half: '0.2', size, ok: '=SPEC(size, 9.9, 10.1)' }))).message;
  expect(messageFor('=nominal ±half')).toMatch(/^In size.*will show an old number/);
  expect(messageFor('=nominal ±0.2')).toBeUndefined();
});
