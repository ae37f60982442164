import { describe, expect, test } from 'vitest';
import { sheet, solved } from './support';

const TABLE = Object.assign(
  { B1: '1', B2: '2', B3: '3', B4: '5', B5: '10' },
  { C1: '10', C2: '40', C3: '-7', C4: '25', C5: '3' },
  { D1: 'a', D2: "'7", D3: '=A1>1', D4: '=IF(A1>1,4,"")', D5: '=IF(A1>2,"5","x")' },
);
const PARTS = [0.5, 1, 1.5, 2, 2.5, 3];

describe('a choice that tolerances leave open gives just what its parts give', () => {
  test.each([
    '=SUM(IF(A1>1,B1:B5,20))',
    '=COUNT(IF(A1>1,B1:B5,20))+ROWS(IF(A1>2,B1:B5,C1:C2))',
    '=IFERROR(MAX(IF(A1>1,B1:B5,C1:C2)),-1)',
    '=SUM(IF(A1>1,B1:B2,B1:C1))',
    '=SUM(-IF(A1>1,B1:B5,20)*2)',
    '=SUM(ABS(IF(A1>1,C1:C5,-90)))',
    '=SUMPRODUCT(B1:B5*IF(A1>1,C1:C5,1))',
    '=SUM(SWITCH(A1>1,TRUE,B1:B5,20))',
    '=SUM(IFS(A1>2,B1:B5,A1>1,C1:C2,TRUE,20))',
    '=SUM(CHOOSE(A1+0.5,B1:B2,C1:C5,-4))',
    '=SUM(IFERROR(IF(A1>1,NA(),4),B1:B5))',
    '=SUM(IFERROR(OFFSET(B1,A1-2,0,3)*2,100))',
    '=INDEX(IF(A1>1,B1:B5,B1:C1),2)',
    '=LET(r,IF(A1>1,B1:B5,C1:C2),SUM(r)/ROWS(r))',
    '=MIN(IF(A1>1,B4,B9),10)',
    '=AVERAGE(CHOOSE(A1+0.5,B4,D2,B9),10)',
    '=SUM(IF(A1>1,D2,"3"))',
    '=SUM(IF(A1>1,D3,TRUE))',
    '=MIN(INDEX(B4:B9,A1+1),20)',
    '=IFERROR(SUM(INDEX(C1:C5,A1)),10)',
    '=IFERROR(ROW(INDEX(C1:C5,A1+1)),0)',
    '=IFERROR(SUM(OFFSET(IF(A1>1,B1,D1),1,0)),-5)',
    '=IFERROR(LOOKUP(2,1/(B1:B5<A1),C1:C5),-100)',
    '=MATCH(2,1/(B1:B5<A1+1))',
    '=COUNTIF(D1:D5,"")',
    '=COUNTIF(D1:D5,5)',
  ])('%s', (formula) => {
    const values = PARTS.map((part) => sheet({ ...TABLE, A1: `${part}`, F9: formula }).at('F9').nominal);
    const { lo, hi, error } = solved({ ...TABLE, A1: '[0.5, 3]', F9: formula }).at('F9');
    expect(error).toBeUndefined();
    expect(lo).toBeCloseTo(Math.min(...values), 1);
    expect(hi).toBeCloseTo(Math.max(...values), 1);
  });

  test('one value in place of a range is not counted once for each of its cells', () =>
    expect(solved({ ...TABLE, A1: '[0.5, 3]', F9: '=SUM(IF(A1>1,B1:B5,20))>=21' }).at('F9').verdict).toBe('fail'));

  test('arrays of one size spill, and those of two sizes do not', () => {
    const book = sheet({ ...TABLE, A1: '[0.5, 3]', F1: '=IF(A1>1,B1:B2,C1:C2)', G1: '=IF(A1>1,B1:B2,0)' });
    expect(book.range('F2')).toEqual([2, 40]);
    expect(book.at('G1').message).toMatch(/size of this range/);
  });

  test('a sorted lookup follows a tolerance that lets a key become an error', () => {
    const book = sheet({ ...TABLE, A1: '[4, 4.5]', F9: '=MATCH(9,SQRT(A1-B1:B3))' });
    expect(book.range('F9')).toEqual([3, 3]);
    book.set('A1', '[1.5, 4.5]');
    expect(book.refine().range('F9')).toEqual([1, 3]);
  });

  test('many conditions on cells do not multiply', () => {
    const conditions = Array.from({ length: 20 }, (_, i) => `IF(A1>1+${i}/20,D3,TRUE)`);
    expect(solved({ ...TABLE, A1: '[0.5, 3]', F9: `=AND(${conditions.join()})` }).at('F9').error).toBeUndefined();
  });

  test.each(['=GIVEN(OFFSET(B1,A1,0))', '=GIVEN(IF(A1<1,B1,B2))'])('%s assumes only the relation chosen', (formula) => {
    const book = solved({ A1: '[0, 1.5]', A2: '[0, 10]', B1: '=A2<=6', B2: '=A2>=4', C1: formula });
    expect(book.range('A2')).toEqual([0, 10]);
  });
});
