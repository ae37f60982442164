import { expect, test } from 'vitest';
import { sheet, solved } from './support';

const TABLE = { A1: '1', A2: '2', A3: '3', B1: '10', B2: '20', B3: '30', C1: '40', D1: '50' };
const resultOf = (formula, more = {}) => solved({ ...TABLE, ...more, F9: formula }).at('F9');

test.each([
  ['=VLOOKUP(2,A1:B3,Z1,FALSE)', '#VALUE!'],
  ['=HLOOKUP(1,A1:B3,-1)', '#VALUE!'],
  ['=VLOOKUP(9,A1:B3,Z1,FALSE)', '#N/A'],
  ['=INDEX(A1:A3,-1)', '#VALUE!'],
  ['=@INDEX(A1:A3,Z1)', '#VALUE!'],
  ['=0.316*Z1^-0.25', '#DIV/0!'],
  ['=POWER(-1,-0.25)', '#NUM!'],
  ['=IFERROR(@A1:A3,0)', '#VALUE!'],
])('%s is %s', (formula, error) => expect(resultOf(formula).error).toBe(error));

test('IFERROR catches a choice from a list that is still blank', () => {
  expect(resultOf('=IFERROR(@INDEX(B1:B3,Z1),"choose")').text).toBe('choose');
});

test('a power that may fail in two ways has no one kind of error', () => {
  expect(resultOf('=ERROR.TYPE(Z1^-0.5)', { Z1: '[-1, 1]' }).message).toContain('cannot tell');
});

test('the results of LOOKUP run on past a range that is too short, and follow those cells', () => {
  const book = sheet({ ...TABLE, F8: '=LOOKUP(3,A1:A3,B1:C1)', F9: '=LOOKUP(3,A1:A3,B1:B2)' });
  expect([book.at('F8').nominal, book.at('F9').nominal]).toEqual([50, 30]);
  book.set('B3', '[31, 32]');
  expect(book.range('F9')).toEqual([31, 32]);
});
