import { describe, expect, test } from 'vitest';
import { bookOf, expectRange, sheet } from './support';

const INPUTS = { C1: '[1, 2]', C2: '[3, 4]', C3: 'note', C5: 'TRUE' };
const resultOf = (formula) => sheet({ ...INPUTS, A9: formula }).at('A9');

describe('ranges', () => {
  test.each([
    ['=C1*C2', 3, 8],
    ['=C2/C1-c1', -0.5, 3],
    ['=-C1^2', 1, 4],
    ['=50%*C1', 0.5, 1],
    ['=C4+1', 1, 1],
    ['="2"*C1', 2, 4],
    ['=SUM(C:C)', 4, 6],
    ['=SUM(C1,TRUE,"2")', 4, 5],
    ['=SUM(C1:C2^2)', 10, 20],
    ['=SUM(D:D+1)', 1048576, 1048576],
    ['=SUMSQ(C1:C1048576)', 10, 20],
    ['=PRODUCT(C1:C4)', 3, 8],
    ['=AVERAGE(C1:C5)', 2, 3],
    ['=MIN(C1:C2,1.5)', 1, 1.5],
    ['=MAX(D1:D9)', 0, 0],
    ['=IF(C1>1.5,10,20)', 10, 20],
    ['=IF(C1>0,1,1/0)', 1, 1],
    ['=IF(AND(C1>0,NOT(C2<2)),5,6)', 5, 5],
    ['=(C1>1.5)*3', 0, 3],
    ['=ROUND(C1/3,1)', 0.3, 0.7],
    ['=ROUND(1250,-2)', 1300, 1300],
    ['=TRUNC(-C1*1.5)', -3, -1],
    ['=MOD(-7,3)', 2, 2],
    ['=LOG(C1*4,2)', 2, 3],
    ['=DEGREES(ATAN2(1,1))', 45, 45],
    ['=SIN(RADIANS(30))', 0.5, 0.5],
    ['=2^C1', 2, 4],
    ['=(-8)^3', -512, -512],
  ])('%s', (formula, lo, hi) => expectRange(resultOf(formula), lo, hi));

  test.each([
    ['=INT(0.3/0.1)', 3],
    ['=ROUND(1.005,2)*100', 101],
    ['=IF(0.7-0.6>=0.1,1,2)', 1],
    ['=SIGN(0.3-0.1-0.2)', 0],
    ['=MOD(0.3,0.1)', 0],
    ['=INT(LOG(8,2))', 3],
    ['=INT(SQRT(0.04)*10)', 2],
  ])('%s is exactly %d', (formula, value) =>
    expect(resultOf(formula)).toMatchObject({ lo: value, hi: value, nominal: value }),
  );

  test('a decimal is enclosed, not rounded', () => {
    expect(sheet({ A1: '0.1' }).range('A1')).toEqual([0.09999999999999999, 0.1]);
  });

  test('an irrational constant equals itself', () => {
    expect(sheet({ A1: '=SQRT(2)', A2: '=SQRT(3)', A3: '=IF(A2=MAX(A1:A2),"top","")' }).at('A3').text).toBe('top');
  });

  test('the nominal is the value with every input at nominal, even one outside its limits', () => {
    expect(sheet({ a: '5 +0.028/+0.020', b: '=a*2' }).at('b').nominal).toBe(10);
  });
});

describe('errors', () => {
  test.each([
    ['=C1/0', '#DIV/0!'],
    ['=1/(0.3-0.1-0.2)', '#DIV/0!'],
    ['=SQRT(-C1)', '#NUM!'],
    ['=(-4)^0.5', '#NUM!'],
    ['=AVERAGE(D1:D3)', '#DIV/0!'],
    ['=nosuch', '#NAME?'],
    ['=NOSUCH(1)', '#NAME?'],
    ['=Nowhere!A1', '#REF!'],
    ['=C3*2', '#VALUE!'],
    ['=SQRT(1,2)', '#VALUE!'],
    ['=@C1:C2+1', '#VALUE!'],
    ['=1+GIVEN(C1>0)', '#VALUE!'],
    ['=GIVEN(C1)', '#VALUE!'],
    ['=SPEC(C1)', '#VALUE!'],
    ['=SUBTOTAL(1e400,C1)', '#NUM!'],
    ['=SPEC(C3,0,1)', '#VALUE!'],
    ['=SPEC(D1,0,1)', '#VALUE!'],
  ])('%s is %s', (formula, error) =>
    expect(resultOf(formula)).toMatchObject({ error, message: expect.stringMatching(/\w/) }),
  );

  test('says where it is, and flows to dependents only', () => {
    const book = sheet({ A1: '[1, 2]', A2: '=A1+oops*2', A3: '=A2+1' });
    expect(book.at('A2').span).toEqual({ start: 4, end: 8 });
    expect(book.at('A3')).toMatchObject({ error: '#NAME?', message: expect.stringContaining('From A2') });
    expect(book.range('A1')).toEqual([1, 2]);
  });

  test('a formula undefined in part warns, and leaves its input alone', () => {
    const book = sheet({ x: '[-1, 4]', y: '=SQRT(x)' });
    expect(book.at('y')).toMatchObject({ lo: 0, hi: 2, warning: expect.stringContaining('SQRT') });
    expect(book.range('x')).toEqual([-1, 4]);
  });

  test('an assumption undefined everywhere is an error, not a conflict, and the others still hold', () => {
    const book = sheet({ x: '[-2, -1]', bad: '=GIVEN(SQRT(x) = 1)', good: '=GIVEN(x <= -1.5)' });
    expect(book.at('bad').error).toBe('#NUM!');
    expect(book.conflicts()).toEqual([]);
    expect(book.range('x')).toEqual([-2, -1.5]);
  });
});

describe('text', () => {
  test('a choice that tolerances leave open lists its alternatives', () => {
    const book = sheet({ gap: '0.1 ±0.2', says: '=IF(gap>0,"fits","binds")', score: '=IF(says="FITS",1,0)' });
    expect(book.at('says')).toMatchObject({ text: 'fits', alternatives: ['fits', 'binds'] });
    expect(book.range('score')).toEqual([0, 1]);
    book.set('gap', '0.3 ±0.2');
    expect(book.at('says').alternatives).toBeUndefined();
    expect(book.range('score')).toEqual([1, 1]);
  });

  test.each([
    ['=CHOOSE(x+3, 1, "b", 7)', /CHOOSE has no value/],
    ['=IF(x>0, SQRT(x-0.5), "none")', /SQRT needs/],
    ['=IF(x>0.7, "high", IF(LN(x)>-1, "middle", "low"))', /logarithm/i],
    ['=IF(x>0, "root "&SQRT(x-0.5), "none")', /SQRT needs/],
  ])('%s says that the chosen branch is undefined for some inputs', (formula, cause) => {
    const { warning } = sheet({ x: '[0, 1]', says: formula }).refine().at('says');
    expect(warning).toMatch(/^Undefined for some inputs/);
    expect(warning).toMatch(cause);
  });

  test('a branch that is undefined only where it is not chosen raises no warning', () => {
    const book = sheet({ x: '[-1, 1]', says: '=IF(x>=0, SQRT(x), "none")' }).refine();
    expect(book.at('says').warning).toBeUndefined();
  });

  test.each(['=COUNTBLANK(#)', '=FILTER(#, 0, 7)'])(
    '%s of a value, and not of a range, is an error where the value is',
    (form) => {
      const [A3, A4] = ['A2>0', 'A2'].map((argument) => form.replace('#', argument));
      const book = sheet({ A1: '[-1, 1]', A2: '=SQRT(A1)', A3, A4 }).refine();
      expect(book.at('A3').warning).toMatch(/^Undefined/);
      expect(book.at('A4').warning).toBeUndefined();
    },
  );

  test('a statement that is an error stays one in a shown case', () => {
    const { engine } = sheet({ A1: '[1, 2]', A2: '=A1*2', A3: '=CORRELATE(A1, A2, 0.5)' });
    const [shown] = engine.resultsAt([{ cell: engine.locate('A1'), value: 1 }], [engine.locate('A3')]);
    expect(shown.error).toBe('#VALUE!');
  });

  test('a number that may be text counts in a sum only where it is a number', () => {
    expectRange(sheet({ A1: '[1, 3]', A2: '=IF(A1>2,10,"")', A3: '=SUM(A1:A2)' }).at('A3'), 1, 13);
  });
});

describe('sheets and names', () => {
  const data = () => ({
    sheets: [
      { name: 'Main', cells: { A1: '[1, 2]', A2: "=k*'Other sheet'!$A$1", A3: '=SUM(both)' } },
      { name: 'Other sheet', cells: { A1: '7', A2: '=k' }, names: { k: "'Other sheet'!A1" } },
    ],
    names: { K: 'Main!A1', both: 'Main!A1:A2', loop: 'loop+1' },
  });

  test("a sheet's own name hides the workbook's", () => {
    const book = bookOf(data());
    expect([book.range('A2'), book.range('Other sheet!A2'), book.range('A3')]).toEqual([
      [7, 14],
      [7, 7],
      [8, 16],
    ]);
  });

  test('formulas follow a name as it is defined and removed', () => {
    const book = bookOf(data());
    book.engine.defineName('k', '3');
    expect(book.range('A2')).toEqual([21, 21]);
    book.engine.defineName('k', undefined);
    expect(book.at('A2').error).toBe('#NAME?');
  });

  test('a name defined by itself is an error', () => {
    const book = bookOf(data());
    book.set('A5', '=loop');
    expect(book.at('A5').error).toBe('#NAME?');
  });
});
