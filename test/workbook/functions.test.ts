import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FUNCTION_HELP } from '../../engine/workbook/functions/catalogue';
import { expectRange, expectTight, sheet, solved } from './support';

const TABLE = Object.assign(
  { A1: '10', A2: '20', A3: '30', A4: '40' },
  { B1: '1.5', B2: '9', B3: '2.5', B4: '4' },
  { C1: 'apple', C2: 'Pear', C3: 'apricot', C4: '7' },
  { D1: '[15, 35]', D2: '[1, 3]', D3: '=1/0', D4: 'TRUE' },
  { E1: '[-1, 4]' },
);
const resultOf = (formula) => solved({ ...TABLE, G7: formula }).at('G7');

describe('on plain values, as in Excel', () => {
  test.each([
    ['=VLOOKUP(25,A1:B4,2)', 9],
    ['=VLOOKUP(30,A:B,2,FALSE)', 2.5],
    ['=HLOOKUP(2,{1,2,3;4,5,6},2,0)', 5],
    ['=LOOKUP(45,A1:A4,B1:B4)', 4],
    ['=LOOKUP("negative",{"Click Here","Negative","Positive"},{"0","-1","1"})*2', -2],
    ['=XLOOKUP("pear",C1:C4,B1:B4)', 9],
    ['=XLOOKUP(3,B1:B4,A1:A4,0,-1)', 30],
    ['=XLOOKUP(3,B1:B4,A1:A4,0,1)', 40],
    ['=XLOOKUP(3,B1:B4,A1:A4,-5)', -5],
    ['=XLOOKUP("ap*",C1:C4,A1:A4,0,2,-1)', 30],
    ['=MATCH("?ear",C1:C4,0)', 2],
    ['=MATCH(25,{40,30,20},-1)', 2],
    ['=INDEX(A1:B4,3,2)', 2.5],
    ['=INDEX(A1:C1,2)', 1.5],
    ['=SUM(INDEX(A1:B4,0,2))', 17],
    ['=INDEX(A1:A4*B1:B4,2,1)', 180],
    ['=CHOOSE(2.9,5,6,1/0)', 6],
    ['=IFS(A1>10,1,A2>10,2)', 2],
    ['=IFERROR(D3,8)', 8],
    ['=SUMPRODUCT(A1:A4,B1:B4)', 430],
    ['=SUMPRODUCT(A:A,C:C)', 280],
    ['=SUMPRODUCT(--(A1:A4>15),B1:B4)', 15.5],
    ['=SUMIF(A1:A4,">=20",B1:B4)', 15.5],
    ['=SUMIF(C:C,"ap*",A:A)', 40],
    ['=SUMIFS(A1:A4,B1:B4,"<5",C1:C4,"<>apple")', 70],
    ['=AVERAGEIF(A1:A4,"<30")', 15],
    ['=COUNT(C1:D4,"3","x")', 4],
    ['=COUNTA(C1:D9)', 8],
    ['=COUNTIF(C1:C9,"")', 5],
    ['=COUNTIF(A:A,"<>10")', 1048575],
    ['=ROUNDUP(-3.141,2)', -3.15],
    ['=ROUNDUP(0.1+0.2,1)', 0.3],
    ['=ROUNDDOWN(1299,-2)', 1200],
    ['=CEILING(-2.5,2)', -2],
    ['=CEILING(-2.5,-2)', -4],
    ['=CEILING(3,0)', 0],
    ['=FLOOR(0.3,0.1)', 0.3],
    ['=MROUND(1.3,0.2)', 1.4],
    ['=MEDIAN(B1:B4)', 3.25],
    ['=LARGE(B1:B4,2)*10+SMALL(B:B,2)', 42.5],
    ['=SLOPE(B1:B4,A1:A4)', 0.01],
    ['=INTERCEPT(B:B,A:A)', 4],
    ['=FORECAST(25,B2:B3,A2:A3)', 5.75],
    ['=IFERROR(SLOPE(C1:C4,A1:A4),-1)', -1],
    ['=COT(PI()/4)+SEC(PI()/3)*10+CSC(PI()/2)*100', 121],
    ['=QUOTIENT(-7,2)', -3],
    ['=SUM(EVEN({-1,0,1.5,2}))', 2],
    ['=ODD(-2)*100+ODD(0)*10+ODD(3)', -287],
    ['=SQRTPI(4)', 2 * Math.sqrt(Math.PI)],
    ['=ROUND(ERF(1),9)', 0.842700793],
    ['=MEDIAN(7,1,9,3,8,2,6)', 6],
    ['=STDEV(A1:A4)', Math.sqrt(500 / 3)],
    ['=STDEV.P(A1:A4)', Math.sqrt(125)],
    ['=ROW()*100+COLUMN()+ROW(C4)', 711],
    ['=ROW(G7)', 7],
    ['=SUM(ROW(A1:A4))+ROWS(A1:B4)', 14],
    ['=ISBLANK(F1)+ISNUMBER(D1)+ISERROR(D3)+ISTEXT(C1)+ISNUMBER(D3)', 4],
    ['=SQRT(SUM({3,4}^2))', 5],
    ['=LEN(C1&A1&TRUE)', 11],
    ['=IF("a"<"B",1,2)', 1],
  ])('%s', (formula, value) => {
    expectRange(resultOf(formula), value, value);
    expect(resultOf(formula).plain ?? formula.includes('D')).toBe(true);
  });

  test.each([
    ['=NORMSDIST(1.96)', 0.9750021048517795],
    ['=NORM.S.DIST(1,FALSE)', 0.24197072451914337],
    ['=NORMDIST(4,10,2,TRUE)', 0.0013498980316300946],
    ['=NORMSINV(0.975)', 1.959963984540054],
    ['=NORM.INV(0.5,10,2)', 10],
  ])('%s', (formula, value) => expectRange(resultOf(formula), value, value, 1e-11));

  test.each([
    ['=VLOOKUP(5,A1:B4,2)', '#N/A'],
    ['=VLOOKUP(25,A1:B4,2,FALSE)', '#N/A'],
    ['=VLOOKUP(20,A1:B4,3)', '#REF!'],
    ['=INDEX(A1:A4,5)', '#REF!'],
    ['=IFS(FALSE,1)', '#N/A'],
    ['=CEILING(2,-1)', '#NUM!'],
    ['=MROUND(-2,1)', '#NUM!'],
    ['=STDEV(1)', '#DIV/0!'],
    ['=NORMDIST(1,0,0,TRUE)', '#NUM!'],
    ['=SUMPRODUCT(A1:A4,B1:B3)', '#VALUE!'],
  ])('%s is %s', (formula, error) => expect(resultOf(formula).error).toBe(error));

  test('text', () => {
    expect(resultOf('=UPPER(LEFT(C1,2))&MID(C3,3,2)&RIGHT(TRIM(" a  b "),2)&0.1+0.2').text).toBe('APri b0.3');
  });
});

describe('on ranges of values', () => {
  test.each([
    ['=VLOOKUP(D1,A1:B4,2)', 1.5, 9],
    ['=VLOOKUP(D1+16,A1:B4,2)', 2.5, 4],
    ['=XLOOKUP(D2,B1:B4,A1:A4,0,1)', 10, 40],
    ['=INDEX(B1:B4,D2)', 1.5, 9],
    ['=CHOOSE(D2,5,D2,4)', 2, 5],
    ['=MATCH(D1,A1:A4)', 1, 3],
    ['=COUNTIF(D1:D2,">2")', 1, 2],
    ['=SUMIF(D1:D2,">20")', 0, 35],
    ['=MEDIAN(D1,D2,20)', 15, 20],
    ['=STDEV(D2,2)', 0, Math.SQRT1_2],
    ['=CEILING(D1,10)', 20, 40],
    ['=ROUNDUP(E1/3,0)', -1, 2],
    ['=NORMSDIST(D2-2)', 0.15865525393145705, 0.8413447460685429],
  ])('%s', (formula, lo, hi) => expectTight(resultOf(formula), lo, hi));

  test('IFERROR covers the inputs that fail', () => {
    const result = resultOf('=IFERROR(SQRT(E1),-7)');
    expectRange(result, -7, 2);
    expect(result.warning).toBeUndefined();
  });

  test('a key that may miss gives a warning, and no pass', () => {
    expect(resultOf('=VLOOKUP(D1-10,A1:B4,2)').warning).toBeDefined();
    expect(resultOf('=VLOOKUP(D1-10,A1:B4,2)>0').verdict).toBe('fail');
  });

  test('of two errors that tolerances leave open, neither is taken for the other', () => {
    expect(resultOf('=ISNA(IF(D2>2,NA(),1/0))').message).toContain('#N/A or another error');
    expect(resultOf('=IF(D2>0,1/0,NA())').error).toBe('#DIV/0!');
    expectRange(resultOf('=IFERROR(IF(D2>2,NA(),1/0),5)'), 5, 5);
  });

  test('a choice whose only open branch has no value is an error', () =>
    expect(resultOf('=IF(D2>0,SQRT(-D2),"none")').error).toBe('#NUM!'));

  test('a lookup of text lists what it may find', () => {
    expect(resultOf('=VLOOKUP(D1,A1:C4,3)').alternatives.toSorted()).toEqual(['Pear', 'apple', 'apricot']);
  });

  test.each([
    '=IFERROR(CUBEVALUE(1,2),0)',
    '=IFERROR(IF(D2>2,CUBEVALUE(1,2),1),0)',
    '=IFERROR(LEN("x"&D2),0)',
    '=IF(ISERROR(1 mm+1 V),0,1)',
  ])('what Leeway cannot compute is not hidden: %s', (formula) =>
    expect(sheet({ ...TABLE, G7: formula }).at('G7').error).toBeDefined(),
  );
});

test('the manual lists every function, and no other', () => {
  const table = readFileSync('docs/functions.md', 'utf8').split('##')[0];
  expect(table.match(/(?<=`)[A-Z][A-Z.\d]*/g).sort()).toEqual(FUNCTION_HELP.map(({ name }) => name));
});

describe('where LibreOffice is no guide', () => {
  test.each([
    ['=CONVERT(1,"lbm","kg")', 0.45359237],
    ['=CONVERT(-40,"F","K")', 233.15],
    ['=CONVERT(2,"Mibyte","kbit")', 16_777.216],
    ['=DATE(1900,3,1)*100+DAY(60)', 6129],
    ['=PMT(5%,10,1000 kg)/1 kg', -129.50457496545667],
    ['=PERCENTILE(A:A,0.75)+RSQ({1,2,"x",4},{2,4,5,8})', 33.5],
    ['=GEOMEAN(2 mm,8 mm)/1 mm', 4],
  ])('%s', (formula, value) => expectRange(resultOf(formula), value, value));

  test('a coverage factor is tight over its degrees of freedom, however many', () => {
    expectTight(resultOf('=TINV(0.05,D1-11)'), 2.063898561628025, 2.776445105197793);
    expectRange(resultOf('=TINV(0.05,1e9)'), 1.959963986912325, 1.959963986912325, 1e-10);
  });

  test('a random number is any that it may be', () => {
    expectTight(resultOf('=RANDBETWEEN(1.5,6)'), 2, 6);
    const book = solved({ draw: '=RAND()', check: '=draw<0.99' });
    expect(book.at('check').verdict).toBe('fail');
  });

  test('a condition that is not met is named', () =>
    expect(resultOf('=T.INV.2T(0.05,0)')).toMatchObject({ error: '#NUM!', message: 'T.INV.2T needs freedom>=1.' }));

  test.each(['=IFERROR(GCD(D2,4),0)', '=IFERROR(RATE(10,-D1,100),0)', '=IFERROR(TEXT(1,"0 kg"),0)', '=LN.GAMMA(2)'])(
    '%s is refused',
    (formula) => expect(resultOf(formula).error).toBeDefined(),
  );
});
