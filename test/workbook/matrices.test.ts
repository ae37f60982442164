import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatAddress } from '../../engine/language/address';
import { expectRange, expectTight, RUNS, SEED, sheet, solved } from './support';

const cellsOf = (rows) =>
  Object.fromEntries(rows.flatMap((items, row) => items.map((item, col) => [formatAddress(row, col), `${item}`])));
const POINTS = cellsOf([
  [1, 3, 2],
  [2, 5, 1],
  [3, 6, 4],
  [4, 9, 3],
  [5, 12, 7],
]);

describe('on plain values, as in Excel', () => {
  test.each([
    ['=MDETERM({2,1;1,3})', 5],
    ['=MDETERM({0,1,2;1,0,3;4,-3,8})', -2],
    ['=MDETERM({1,2;2,4})', 0],
    ['=INDEX(MMULT(MINVERSE({2,1;1,3}),{3;5}),2,1)', 1.4],
    ['=INDEX(MINVERSE({0,0.5;0.25,0}),1,2)', 4],
    ['=MMULT({1,2,3},{4;5;6})+1', 33],
    ['=INDEX(LINEST(B1:B5,A1:A5),1)', 2.2],
    ['=INDEX(LINEST(B1:B5),2)', 0.4],
    ['=INDEX(LINEST(B1:B5,A1:A5,FALSE),1)', 127 / 55],
    ['=INDEX(LINEST({2;5;17},{1;2;4}^{1,2}),1,1)', 1],
    ['=INDEX(LINEST({2,5,17},{1,2,4}^{1;2}),1,3)', 1],
    ['=INDEX(LINEST(B1:B5,A1:A5,TRUE,TRUE),2,1)', Math.sqrt(1.6 / 30)],
    ['=INDEX(LINEST(B1:B5,A1:A5,TRUE,TRUE),2,2)', Math.sqrt((1.6 / 3) * 1.1)],
    ['=INDEX(LINEST(B1:B5,A1:A5,TRUE,TRUE),3,1)', 0.968],
    ['=INDEX(LINEST(B1:B5,A1:A5,TRUE,TRUE),4,1)', 90.75],
    ['=INDEX(LINEST(B1:B5,A1:A5,TRUE,TRUE),5,1)', 48.4],
    ['=TREND(B1:B5,A1:A5,10)', 22.4],
    ['=TREND({2;5;17},{1;2;4}^{1,2},{3,9})', 10],
    ['=INDEX(LOGEST({6,18,54}),1)+INDEX(LOGEST({6,18,54}),2)', 5],
    ['=GROWTH({6,18,54},,4)', 162],
  ])('%s', (formula, value) => expectRange(sheet({ ...POINTS, G7: formula }).at('G7'), value, value));

  test.each([
    ['=MINVERSE({1,2;2,4})', '#NUM!'],
    ['=MINVERSE(A1:B3)', '#VALUE!'],
    ['=MMULT(A1:B2,A1:A3)', '#VALUE!'],
    ['=MDETERM(A5:B6)', '#VALUE!'],
    ['=LINEST(B1:B5,A1:A4)', '#REF!'],
    ['=IFERROR(LINEST(B1:B5,A1:A5*{1,2}),0)', '#VALUE!'],
  ])('%s is an error', (formula, error) => expect(sheet({ ...POINTS, G7: formula }).at('G7').error).toBe(error));
});

test('a fit to toleranced readings is exact with no search, and has its units', () => {
  const readings = cellsOf([
    ['20 °C', '1 V ±0.1'],
    ['30 °C', '2000 mV ±100'],
    ['40 °C', '3 V ±0.1'],
  ]);
  const book = sheet({ ...readings, D1: '=INDEX(LINEST(B1:B3,A1:A3),1) to mV/K', D2: '=TREND(B1:B3,A1:A3,323.15 K)' });
  expectTight(book.at('D1'), 90, 110);
  expectTight(book.at('D2'), 4 - 0.7 / 3, 4 + 0.7 / 3);
  expect(book.at('D2').unit).toBe('V');
});

test('a fit with a toleranced x is tight', () =>
  expectTight(
    solved({
      ...cellsOf([
        [0, 0],
        ['2 ±0.1', 4],
      ]),
      D1: '=INDEX(LINEST(B1:B2,A1:A2),1)',
    }).at('D1'),
    4 / 2.1,
    4 / 1.9,
  ));

test.each([2, 3, 6])('the end of a chain of %i springs moves by the sum of their stretches', (count) => {
  const springs = Array.from({ length: count }, (_, i) => i);
  const stiffness = (i, j) =>
    i === j
      ? i + 1 < count
        ? `=K${i + 1}+K${i + 2}`
        : `=K${count}`
      : Math.abs(i - j) === 1
        ? `=-K${Math.max(i, j) + 1}`
        : 0;
  const book = solved({
    ...cellsOf(springs.map((i) => springs.map((j) => stiffness(i, j)))),
    ...Object.fromEntries(
      springs.flatMap((i) => [
        [`K${i + 1}`, '100 N/mm ±5%'],
        [`L${i + 1}`, i + 1 < count ? '0' : '1 kN'],
      ]),
    ),
    M1: `=MMULT(MINVERSE(A1:${formatAddress(count - 1, count - 1)}),L1:L${count}) to mm`,
  });
  expectTight(book.at(`M${count}`), (count * 1000) / 105, (count * 1000) / 95);
});

test('a matrix that may be singular is no pass', () =>
  expect(
    solved({
      ...cellsOf([
        ['[0.5, 2]', 1],
        [1, 1],
      ]),
      D1: '=ABS(INDEX(MINVERSE(A1:B2),1,1))>0',
    }).at('D1').verdict,
  ).not.toBe('pass'));

test('a pivot is chosen afresh when a tolerance takes the old one to zero', () => {
  const book = sheet({
    ...cellsOf([
      ['5 ±0.1', 1, 0, 0],
      [1, 0, 0, 0],
      [0, 0, 1, 0],
      [0, 0, 0, 1],
    ]),
    F1: '=MINVERSE(A1:D4)',
  });
  book.set('A1', '0 ±0.1');
  expectRange(book.at('G2'), -0.1, 0.1);
  expect(book.at('G2').warning).toBeUndefined();
});

test('the inverse and determinant on tolerances hold those of each matrix within them', () => {
  const entry = fc.record({ middle: fc.integer({ min: -5, max: 5 }), place: fc.option(fc.constantFrom(-1, 0, 1)) });
  const matrices = fc
    .integer({ min: 1, max: 7 })
    .chain((n) => fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: n, maxLength: n }));
  fc.assert(
    fc.property(matrices, (matrix) => {
      const range = `A1:${formatAddress(matrix.length - 1, matrix.length - 1)}`;
      const [wide, point] = [({ middle }) => `${middle} ±0.001`, ({ middle, place }) => `=${middle}+${place}/1000`].map(
        (write) =>
          sheet({
            ...cellsOf(matrix.map((row) => row.map((item) => (item.place === null ? item.middle : write(item))))),
            J1: `=MDETERM(${range})`,
            J2: `=MINVERSE(${range})`,
            I1: `=SUMSQ(MMULT(J2#,${range})-MUNIT(${matrix.length}))`,
          }),
      );
      if (point.at('J1').nominal === 0) return;
      expect(point.range('I1')).toEqual([0, 0]);
      for (const ref of point.engine.filledCells().filter(({ col }) => col >= 9)) {
        const [outer, inner] = [wide, point].map(({ engine }) => engine.result(ref));
        expect(outer.lo <= inner.hi && inner.lo <= outer.hi).toBe(true);
      }
    }),
    { seed: SEED, numRuns: RUNS || 20 },
  );
});
