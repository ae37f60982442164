import { describe, expect, test } from 'vitest';
import { expectTight, sheet, solved } from './support';

const LIST = { A1: '3', A2: '1', A3: '2 ±0.5', B1: 'c', B2: 'a', B3: 'C', C1: '1', C2: '2', C3: '1' };

/** The array that a formula gives, as rows of nominals, texts and errors. */
function arrayOf(formula) {
  const { engine } = sheet({ ...LIST, E1: formula });
  const { rows = 1, columns = 1 } = engine.result({ sheet: 0, row: 0, col: 4 }).spills ?? {};
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (__, col) => {
      const { error, text, nominal } = engine.result({ sheet: 0, row, col: 4 + col });
      return error ?? text ?? nominal;
    }).join(),
  ).join(';');
}

test.each([
  ['=A1:A4*2', '6;2;4;0'],
  ['=@A1:A3*2', '6'],
  ['=C1:C2*{1,10}', '1,10;2,20'],
  ['=TRANSPOSE(A1:B2)', '3,1;c,a'],
  ['=SEQUENCE(2,2,0,5)', '0,5;10,15'],
  ['=MUNIT(2)', '1,0;0,1'],
  ['=ARRAY({1,2},2,3)', '1,2,#N/A;1,2,#N/A'],
  ['=ARRAY(A1:A3,1,1)', '3'],
  ['=FILTER(A1:B3,C1:C3=1)', '3,c;2,C'],
  ['=FILTER(A:A,C:C=2)', '1'],
  ['=FILTER(A1:A3,C1:C3=5)', '#CALC!'],
  ['=FILTER(A1:A3,A1:A3>2)', '#VALUE!'],
  ['=SORT(A1:C3,{3,2},{-1,1})', '1,a,2;3,c,1;2,C,1'],
  ['=SORT({"b",2,TRUE,1},1,1,TRUE)', '1,2,b,1'],
  ['=SORT(A1:A3)', '#VALUE!'],
  ['=SORTBY(A1:A3,B1:B3)', '1;3;2'],
  ['=UNIQUE(B1:C3)', 'c,1;a,2'],
  ['=UNIQUE(C1:C3,,TRUE)', '2'],
  ['=FREQUENCY(A1:A3,{2.8;1;1})', '1;1;0;1'],
  ['=TAKE(A1:C3,-2,1)', '1;2'],
  ['=DROP(A1:C3,2,-1)', '2,C'],
  ['=VSTACK(A1:B1,7)', '3,c;7,#N/A'],
  ['=HSTACK(A1:A2,C1:C2)', '3,1;1,2'],
  ['=CHOOSECOLS(A1:C1,-1,1)', '1,3'],
  ['=CHOOSEROWS(B1:B3,{2,2})', 'a;a'],
  ['=TOROW(A1:B2,0,TRUE)', '3,1,c,a'],
  ['=TOCOL(C:C,1)', '1;2;1'],
  ['=XLOOKUP("a",B1:B3,A1:C3)', '1,a,2'],
  ['=A:A', '#SPILL!'],
  ['=C1:C2*(1 ±1%)', '#VALUE!'],
])('%s', (formula, array) => expect(arrayOf(formula)).toBe(array));

test('spilled cells are values like any others, with their units and tolerances', () => {
  const book = solved({
    A1: '1 in',
    A2: '2 in ±0.5',
    B1: '=A1:A2*2 to mm',
    C1: '=B2-2*A2',
    C2: '=SUM(B1#)',
    C3: '=MAX(B:B)',
  });
  expect(book.at('B2')).toMatchObject({ kind: 'formula', unit: 'mm', spilledFrom: { row: 0, col: 1 } });
  expectTight(book.at('C2'), 127, 177.8);
  expectTight(book.at('C3'), 76.2, 127);
  expect(book.at('C1').hi).toBeCloseTo(0, 9);
  expect(book.engine.filledCells()).toHaveLength(7);
});

describe('an array that has no room', () => {
  test('is #SPILL! until the cell in its way is cleared, and never overwrites it', () => {
    const book = sheet({ A1: '=SEQUENCE(3)', B1: '=IFERROR(SUM(A1#),0)', B2: '=A3' });
    book.set('A2', 'mine');
    expect([book.at('A1').message, book.at('A2').text, book.at('A3'), book.at('B1').error]).toEqual([
      'This array needs A1:A3, but A2 is not empty.',
      'mine',
      undefined,
      '#SPILL!',
    ]);
    book.set('A2', '');
    expect([book.at('B1').nominal, book.at('B2').nominal]).toEqual([6, 3]);
  });

  test('gives way to an earlier one, whichever was typed first', () => {
    const book = sheet({ A2: '={1,2}' });
    book.set('B1', '={3;4}');
    expect([book.at('A2').error, book.at('B2').nominal]).toEqual(['#SPILL!', 4]);
  });

  test('cannot feed itself', () => {
    const book = sheet({ A1: '={1;2}*B1', B1: '5' });
    book.set('B1', '=A2');
    expect(book.at('A1').error).toBe('#SPILL!');
    book.set('B1', '6');
    expect(book.at('A2').nominal).toBe(12);
  });
});

test('an array grows and shrinks with what it is made of', () => {
  const book = sheet({ A1: '2', B1: '=SEQUENCE(A1)', C1: '=B1#*10', D1: '=SUM(C:C)' });
  const totals = ['40', '1', '3'].map((count) => (book.set('A1', count), book.at('D1').nominal));
  expect([totals, book.at('C4')]).toEqual([[8200, 10, 60], undefined]);
});

test('# gives the one cell of what does not spill, and no blank', () => {
  const book = sheet({ A1: '2 ±1', B1: '=A1#' });
  expect(book.range('B1')).toEqual([1, 3]);
  book.set('A1', '');
  expect(book.at('B1').error).toBe('#REF!');
});

describe('a check that spills', () => {
  const PARTS = { A1: '1 ±0.1', A2: '5 ±0.1', A3: '2 ±0.1' };

  test.each(['=A1:A3<3', '=SPEC(A1:A3,,3)', '=LET(x,A1:A3,x<3)', '=ARRAY(A1:A3<3,3,1)'])(
    '%s is one in each cell',
    (check) => {
      const { engine } = solved({ ...PARTS, B1: check });
      const found = engine.findings(10).map(({ result }) => [result.verdict, result.nominal, result.limits]);
      expect(found).toEqual([
        ['pass', 1, { hi: 3 }],
        ['fail', 5, { hi: 3 }],
        ['pass', 2, { hi: 3 }],
      ]);
    },
  );

  test('is an error, and no pass, when it is blocked', () =>
    expect(solved({ ...PARTS, B1: '=A1:A3<3', B3: 'x' }).at('B1')).toMatchObject({ kind: 'check', error: '#SPILL!' }));

  test('has the traps that it would have if it were filled down', () => {
    expect(solved({ A1: '=1/0', A3: '1', B1: '=A1:A3<3' }).at('B2').verdict).toBe('unknown');
    expect(solved({ A1: '30 deg', A2: '40 deg', B1: '=A1:A2*PI()/180<3' }).at('B2').verdict).not.toBe('pass');
    expect(solved({ ...PARTS, B1: '=IF(A1:A3<3,"OK","FAIL")' }).at('B2').warning).toContain('no check');
  });

  test('is held back where @ takes one value of many, and can be made to check them all', () => {
    const book = solved({ ...PARTS, B1: '=@A1:A3<3' });
    expect(book.at('B1').verdict).toBe('unknown');
    expect(book.at('B1').fixes.map(({ edits }) => edits[0].entry)).toEqual(['=AND(A1:A3<3)', '=A1<3']);
  });
});

test('limits after a formula that spills hold for each of its cells', () => {
  const book = solved({ A1: '[0, 9]', A2: '[0, 9]', B1: '=A1:A2*2 in [2, 4]' });
  expect([book.range('A1'), book.range('A2')]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});
