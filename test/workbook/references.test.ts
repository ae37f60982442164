import { describe, expect, test } from 'vitest';
import { bookOf, expectRange, expectTight, sheet, solved, workbookOf } from './support';

const TABLE = Object.assign(
  { A1: '1', A2: '2', A3: '4', A4: '8' },
  { B1: '10', B2: '20', B3: '40', B4: '80' },
  { C1: "'1,250", C2: '=NA()', C3: '3', C4: '=SUBTOTAL(9,C3)' },
  { D1: '[0, 1.5]', D2: '[1, 3]', D3: '3 ±0.5', D4: '?' },
);

function bookWith(cells) {
  const data = workbookOf({ ...TABLE, ...cells });
  data.sheets.push(...['Jan', 'Feb 2', 'Mar'].map((name, i) => ({ name, cells: { A1: `${3 + i}`, A2: `${10 * i}` } })));
  data.names = { sizes: 'Model!B1:B4', filled: 'OFFSET(Model!A1,0,0,COUNT(Model!A1:A9))', x: '100' };
  return bookOf(data);
}
const resultOf = (formula) => bookWith({ G7: formula }).refine().at('G7');

describe('on plain values, as in Excel', () => {
  test.each([
    ['=OFFSET(A1,2,1)', 40],
    ['=SUM(OFFSET(A1,1,0,2,2))', 66],
    ['=SUM(OFFSET(B4,0,0,-2))', 120],
    ['=OFFSET(G7,-6,-5)+ROW(G7)', 17],
    ['=OFFSET(B2,-0.9,0)', 20],
    ['=SUM(OFFSET(OFFSET(A1:A2,1,0),1,1))', 120],
    ['=SUM(filled)', 15],
    ['=INDIRECT("B"&A2)', 20],
    ['=INDIRECT("\'Feb 2\'!a1")', 4],
    ['=SUM(INDIRECT("sizes"))+SUM(INDIRECT("filled"))', 165],
    ['=INDIRECT("R3C2",FALSE)+INDIRECT("R[-6]C[-6]",0)', 41],
    ['=SUM(INDIRECT("Mar!C1",FALSE))+SUM(INDIRECT("R1C1:R2C2",FALSE))', 58],
    ['=INDIRECT(ADDRESS(2,1,1,TRUE,"Feb 2"))', 10],
    ['=SUM(B1:INDEX(B1:B4,3))+SUM(INDEX(A:A,2):A3)', 76],
    ['=SUM(XLOOKUP(2,A1:A4,B1:B4):XLOOKUP(8,A1:A4,B1:B4))', 140],
    ['=SUM(XLOOKUP(4,A1:A4,A1:B4))', 44],
    ['=INDEX(Model!B1:Model!B3,2)', 20],
    ['=SUM(A1:Model!A3:B1)', 77],
    ["=SUM(Jan:Mar!A1)+MAX('Mar:Feb 2'!A:A)", 32],
    ['=SUM((A1:A2,B4))+LARGE((A1:A4,B1:B2),3)', 91],
    ['=INDEX((A1:A4,B1:B4),2,1,2)+AREAS((A1,B1,C1))', 23],
    ['=A1:B4 B3:C3', 40],
    ['=SHEET(Mar!A1)*10+SHEETS(Jan:Mar!A1)+ISREF(A1)+ISREF(1)', 44],
    ['=SUMIF(A1:A4,">1",B1)', 140],
    ['=AVERAGEIF(A1:A4,">2",B1:B2)', 60],
    ['=SUMIF(C2:C3,"<>#N/A")+COUNTIF(C1:C4,NA())', 4],
    ['=COUNTIF(B1:B4,"<1,000")', 4],
    ['=MAXIFS(B1:B4,A1:A4,"<8")+MINIFS(B:B,A:A,">1")+MAXIFS(B1:B4,A1:A4,9)', 60],
    ['=AVERAGEIFS(B1:B4,A1:A4,">1",B1:B4,"<80")', 30],
    ['=COUNTBLANK(A1:B9)', 10],
    ['=XMATCH(3,A1:A4,1)*10+XMATCH(3,A1:A4,-1)', 32],
    ['=SWITCH(A2,1,5,2,6,7)+SWITCH(A3,1,5,70)', 76],
    ['=IFNA(C2,7)+XOR(TRUE,A1:A2)', 8],
    ['=SUBTOTAL(9,C3:C4,A1:A2)+SUBTOTAL(104,B1:B4)', 86],
    ['=AGGREGATE(9,6,C2:C4)+AGGREGATE(14,2,C2:C4,1)', 9],
    ['=LET(x,3,y,x*x,LET(x,y+1,x)+x)+x', 113],
    ['=LET(r,B1:B4,SUM(r)/ROWS(r))', 37.5],
    ['=IFERROR(C1*2,0)', 2500],
    ['="$1,000.50"+"(2)"+"50 %"+"1 1/2"', 1000.5],
    ['="2024-03-15"-"Jan 1, 2024"+"6:00 PM"', 74.75],
    ['="3/15/2024 12:00"-"15-Mar-24"', 0.5],
    ['=IFERROR("5 bolts"*2,7)+IFERROR("123-456-789"*1,1)+IFERROR("1/4-20 UNC"*1,1)', 9],
    ['=@ROW(A:A)+@COLUMN(C1:D1)', 4],
  ])('%s', (formula, value) => expectRange(bookWith({ G7: formula }).at('G7'), value, value));

  test.each([
    ['=ADDRESS(3,28)', '$AB$3'],
    ['=ADDRESS(3,4,2)&ADDRESS(3,4,3)&ADDRESS(3,4,4)', 'D$3$D3D3'],
    ['=ADDRESS(3,-4,2,FALSE,"A b")', "'A b'!R3C[-4]"],
  ])('%s', (formula, text) => expect(bookWith({ G7: formula }).at('G7').text).toBe(text));

  test.each([
    ['=OFFSET(A1,-1,0)', '#REF!'],
    ['=OFFSET(A1,0,0,0)', '#REF!'],
    ['=INDIRECT("A1+1")', '#REF!'],
    ['=INDIRECT("x")', '#REF!'],
    ['=INDIRECT("A1",FALSE)', '#REF!'],
    ['=SUM(Jan:Dec!A1)', '#REF!'],
    ['=Jan:Mar!A1', '#VALUE!'],
    ['=SUM((A1,B1)+1)', '#VALUE!'],
    ['=A1:A2 B1:B2', '#NULL!'],
    ['=IFNA(1/0,7)', '#DIV/0!'],
    ['=COUNTIF(A1:A4,C2)', '#N/A'],
    ['=IFERROR("1,5"*2,0)', '#VALUE!'],
    ['=ISERROR("3/4/2024"+1)', '#VALUE!'],
    ['=IFERROR(VALUE("5 Mar"),0)', '#VALUE!'],
    ['=IFERROR("1.250,5 €"+0,0)', '#VALUE!'],
    ['=IFERROR(INDIRECT("[Other.xlsx]S!A1"),0)', '#VALUE!'],
    ['=IFERROR(OFFSET(A1,D4,0),0)', '#VALUE!'],
  ])('%s is an error', (formula, error) => expect(bookWith({ G7: formula }).at('G7').error).toBe(error));
});

describe('a tolerance covers every cell that it may reach', () => {
  test.each([
    ['=OFFSET(B1,D1,0)', 10, 20],
    ['=OFFSET(A1,D2,D1)', 2, 80],
    ['=SUM(OFFSET(B1,D1,0,2))', 30, 60],
    ['=SUMPRODUCT(OFFSET(B1,D1,0,2)*2)', 60, 120],
    ['=AVERAGE(OFFSET(B1,0,0,D2))', 10, 70 / 3],
    ['=ROWS(OFFSET(B1,0,0,D2))', 1, 3],
    ['=SUM(B1:INDEX(B1:B4,D2))', 10, 70],
    ['=SUM(INDEX(A1:B4,D2,0))', 11, 44],
    ['=INDIRECT(IF(D1>1,"A2","Jan!A1"))', 2, 3],
    ['=INDIRECT("B"&INT(D2))', 10, 40],
    ['=INDIRECT(ADDRESS(D2,1))', 1, 4],
    ['=OFFSET(B1,HIGHEST(D2),0)', 80, 80],
    ['=FORECAST(D2,OFFSET(B1,MATCH(D2,A1:A4)-1,0,2),OFFSET(A1,MATCH(D2,A1:A4)-1,0,2))', 10, 30],
    ['=MAXIFS(B1:B4,A1:A4,"<"&D2)', 0, 20],
    ['=IFNA(VLOOKUP(D1,A1:B4,2),-1)', -1, 10],
    ['=SWITCH(INT(D2),1,5,2,6,7)', 5, 7],
  ])('%s', (formula, lo, hi) => {
    const result = resultOf(formula);
    expectTight(result, lo, hi);
    expect(result.warning).toBeUndefined();
  });

  test('it follows a new tolerance, which compiles nothing else again', () => {
    const book = bookWith({ G7: '=OFFSET(B1,D1,0)' });
    book.set('D1', '[1, 3]');
    expect(book.range('G7')).toEqual([20, 80]);
    book.set('B4', '90');
    book.set('D1', '[2.1, 3]');
    expect(book.range('G7')).toEqual([40, 90]);
  });

  test('what an assumption rules out is still covered until it is', () => {
    const book = bookWith({ G7: '=OFFSET(B1,D2,0)', G8: '=GIVEN(G7<50)' }).refine();
    expect(book.range('G7')).toEqual([20, 40]);
    book.set('G8', '');
    expect(book.range('G7')).toEqual([20, 80]);
  });

  test('a place that may be off the sheet is no pass', () =>
    expect(resultOf('=OFFSET(B1,D1-1.2,0)>0').verdict).not.toBe('pass'));

  test('IFNA hides no other error that a tolerance may give', () =>
    expect(resultOf('=IFNA(SQRT(D1-1),5)')).toMatchObject({ lo: 0, warning: expect.stringContaining('ndefined') }));
});

describe('edits', () => {
  test('reach a formula through the cells that it points at now, and no others', () => {
    const book = sheet({ A1: '1', A2: '2 ±1', B1: 'A1', C1: '=INDIRECT(B1)*2', C2: '=C1+1' });
    book.set('B1', 'A2');
    expect(book.range('C2')).toEqual([3, 7]);
    expect(book.labels(book.engine.inspect(book.engine.locate('C1')).precedents)).toEqual(['B1', 'A2']);
    expect(book.set('A1', '5').revisions).toBe(0);
    book.set('A2', '=A1');
    expect(book.at('C2').nominal).toBe(11);
  });

  test('a name that INDIRECT spells may be defined later', () => {
    const book = sheet({ A1: '4', C1: '=INDIRECT("size")' });
    book.engine.defineName('size', 'A1');
    expect(book.at('C1').nominal).toBe(4);
  });

  test('a column picked by INDEX outlives another formula that named it', () => {
    const book = sheet({ B1: '1 ±1', B2: '2 ±1', D1: '=SUM(B1:B2)', D2: '=SUM(INDEX(A1:C2,0,2))' });
    for (const entry of ['', '=B1*B2*7']) book.set('D1', entry);
    expect(book.range('D2')).toEqual([1, 5]);
  });

  test('a subtotal that becomes a sum is counted', () => {
    const book = sheet({ A1: '1', A2: '=SUBTOTAL(9,A1)', A3: '=SUBTOTAL(9,A1:A2)' });
    book.set('A2', '=SUM(A1)');
    expect(book.at('A3').nominal).toBe(2);
  });

  test('a loop through INDIRECT is an equation', () =>
    expectRange(solved({ A1: '=INDIRECT("A2")/2+1', A2: '=OFFSET(A2,-1,0)' }).at('A1'), 2, 2, 1e-9));

  test('so is one whose condition is on the loop', () =>
    expectRange(solved({ A1: '=B1/2+1 in [0, 9]', B1: '=IF(A1>1,INDIRECT("C1"),9)', C1: '4' }).at('A1'), 3, 3));

  test('a long chain is read in order, from either end', () => {
    const rows = Array.from({ length: 300 }, (_, i) => i + 1);
    const cells = rows.flatMap((row) => [
      [`A${row + 1}`, `=OFFSET(A${row + 1},-1,0)+1`],
      [`B${row}`, `=INDIRECT("B"&ROW()+1)+1`],
    ]);
    const book = sheet(Object.fromEntries(cells));
    expect([book.at('A301').nominal, book.at('B1').nominal]).toEqual([300, 300]);
  });

  test('a range that names its sheet twice is not taken for one filled down', () => {
    const book = bookWith({ G1: '=SUM(Model!B1:Model!B2)', G2: '=SUM(Model!B1:Model!B3)' });
    expect(book.at('G2').nominal).toBe(70);
  });
});

test.each([
  'SUM(OFFSET(A1,0,0,2))',
  'SUM(INDIRECT("A1:A2"))',
  'MAX(A1:INDEX(A1:A2,2))',
  'SUM(Model:Model!A1:A2)',
  'SUM((A1,A2))',
  'SUMIF(B1:B2,1,A1)',
  'SUBTOTAL(9,A1:A2)',
  'LET(r,A1:A2,SUM(r))',
  'SUM(OFFSET(A1,0,0,C1))',
])('text that looks like a value is a trap in %s', (total) => {
  const book = solved({ A1: '1', A2: "'5.02/4.98", B1: '1', B2: '1', C1: '[1, 2]', D1: `=${total}<9` });
  expect(book.at('D1')).toMatchObject({ verdict: 'unknown', warning: expect.stringContaining('in A2') });
});

test('a blank is a trap in a check inside LET', () =>
  expect(solved({ B1: '=LET(x,A1,x<3)' }).at('B1').verdict).toBe('unknown'));

test('a check follows the traps of the cell that it points at now', () => {
  const book = sheet({ A1: '1', A2: '=SUM(A3:A4)', A3: "'1/4 in", A4: '1', B1: '0', C1: '=OFFSET(A1,B1,0)<9' });
  expect(book.at('C1').verdict).toBe('pass');
  book.set('B1', '1');
  expect(book.at('C1').verdict).toBe('unknown');
});

test('a search mode that Excel does not have is an error', () => {
  expect(solved({ A1: '3', B1: '=XMATCH(3,A1:A4,0,5)' }).at('B1').message).toContain('The mode of a search');
});
