import { describe, expect, test } from 'vitest';
import { sheet } from './support';

const column = (letter, values) => Object.fromEntries(values.map((value, i) => [`${letter}${i + 1}`, `${value}`]));
const TEN = Array.from({ length: 10 }, (_, i) => i + 1);
const CELLS = {
  ...column('A', [3, 7, 4]),
  ...column(
    'B',
    TEN.map((n) => 10 * n),
  ),
};

function valueOf(formula, more = {}) {
  const { error, text, nominal } = sheet({ ...CELLS, ...more, H1: formula }).at('H1');
  return error ?? text ?? nominal;
}

describe('a range that runs past the last filled row keeps all its rows', () => {
  test.each([
    ['=MEDIAN(IF(A1:A10>0,A1:A10))', 4],
    ['=SMALL(IF(A1:A10>3,A1:A10),1)', 4],
    ['=MEDIAN(A1:A10*1)', 0],
    ['=INDEX(FREQUENCY(A1:A10*1,{1}),1)', 7],
    ['=IMREAL(IMSUM(A1:A10+1))', 24],
    ['=SUM(MMULT(TRANSPOSE(B1:B10),A1:A10+1))', 840],
    ['=CONCAT(IF(A1:A10>3,"x","-"))', '-xx-------'],
    ['=TEXTJOIN(",",TRUE,IF(A1:A10>3,A1:A10,""))', '7,4'],
    ['=TEXTJOIN(",",FALSE,A1:A6)', '3,7,4,,,'],
    ['=TEXTJOIN(A3:A6,TRUE,{"a","b","c","d","e","f"})', 'a4bcde4f'],
    ['=ROWS(TOCOL(IF({1,0},A1:A10,1),1))', 13],
    ['=ROWS(CHOOSEROWS(B1:B10,A1:A10+1))', 10],
    ['=XMATCH(TRUE,A1:A10="",0,-1)', 10],
    ['=XLOOKUP(0,A1:A10*1,B1:B10,,-1,-1)', 100],
    ['=XMATCH(TRUE,A1:A10>0,0,-1)', 3],
    ['=LOOKUP(2,1/(A1:A10<5),B1:B10)', 100],
    ['=MATCH(9,A1:A10*1)', 10],
    ['=ROWS(VSTACK((A1:A10,B1:B10)))', 20],
    ['=SUMXMY2((A1:A10,B1:B10),(B1:B10,A1:A10))', 2 * (7 ** 2 + 13 ** 2 + 26 ** 2)],
  ])('%s', (formula, expected) => {
    expect(valueOf(formula)).toBe(expected);
    // With a cell further down, every row of the range is stored.
    expect(valueOf(formula, { A20: '1' })).toBe(expected);
  });

  test('but a whole column is not written out', () => {
    expect(valueOf('=MEDIAN(A:A)')).toBe(4);
    expect(valueOf('=ROWS(TOCOL(A:A,1))')).toBe(3);
    expect(valueOf('=LOOKUP(2,1/(A:A<>""),A:A)')).toBe(4);
    expect(valueOf('=XMATCH(TRUE,A:A="",0,-1)')).toBe(2 ** 20);
    expect(valueOf('=SUM((A:A,B:B))')).toBe(564);
    expect(valueOf('=MATCH(9,A:A*1)')).toBe('#VALUE!');
    expect(sheet({ ...CELLS, H1: '=MEDIAN(A:A*1)' }).at('H1').message).toMatch('not a whole column');
  });
});
