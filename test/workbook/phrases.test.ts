import { expect, test } from 'vitest';
import { expectRange, solved } from './support';

const CELLS = { A1: '[0, 1.5]', A2: '10 V ±2%', A3: '=ROUND(A1,0)&" uH"', B1: '1', B2: '2', C1: "'2 uH", C2: 'x' };
const resultOf = (formula) => solved({ ...CELLS, G9: formula }).at('G9');

test.each([
  ['=A3', '1 uH', ['0 uH', '1 uH', '2 uH']],
  ['=ROUND(A1/5,1)&"/"&(A1>1)', '0.2/FALSE', 8],
  ['="Supply: "&A2', 'Supply: 10 V', ['Supply: (9.8 … 10.2) V']],
  ['=IF(A1>1,"over by "&A1-1,"fine")', 'fine', ['over by (−1.0 … 0.5)', 'fine']],
  ['=ROUND(A2,0)&"!"', '10 V!', undefined],
  ['=1/3&" "&1e-7&" "&1e20&" "&1/3e6', '0.333333333333333 0.0000001 1E+20 3.33333333333333E-07', undefined],
])('%s', (formula, text, alternatives) => {
  const result = resultOf(formula);
  expect(result.text).toBe(text);
  expect(typeof alternatives === 'number' ? result.alternatives.length : result.alternatives).toEqual(alternatives);
});

test.each([
  ['=IF(A3="",1,2)', 2, 2],
  ['=IF(A3="2 UH",1,2)', 1, 2],
  ['=IF(A3="3 uH",1,2)', 2, 2],
  ['=IF(A3="2.0 uH",1,2)', 2, 2],
  ['=COUNTIF(A3:A4,"fail")', 0, 0],
  ['=COUNTIF(B1:B2,">"&A1)', 1, 2],
  ['=IFERROR(MATCH(A3,C1:C2,0),5)', 1, 5],
  ['=(A1&"")*2', 0, 3],
  ['=COUNTA(A3)+ISTEXT(A3)', 2, 2],
])('%s', (formula, lo, hi) => expectRange(resultOf(formula), lo, hi));

test.each([
  'A3<"5"',
  'A3=A3',
  'A3=1',
  'LEFT(A3)',
  'COUNTIF(A3:A4,"1*")',
  'COUNTIF(C1:C2,A3)',
  'A3*1',
  'MATCH(A3,C1:C2)',
])('nothing is proved from %s', (formula) => expect(resultOf(`=IFERROR(${formula},0)`).error).toBe('#VALUE!'));

test('an undefined number makes the text so', () => {
  expect(resultOf('=SQRT(A1-1)&"m"').warning).toContain('ndefined for some inputs');
  expect(resultOf('=SQRT(A1-2)&"m"').error).toBe('#NUM!');
});
