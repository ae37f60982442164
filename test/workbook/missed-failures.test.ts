import { describe, expect, test } from 'vitest';
import { sheet, solved } from './support';

const X = { x: '10 ±0.1' };
const column = (letter, entries) => Object.fromEntries(entries.map((entry, i) => [`${letter}${i + 1}`, entry]));
const bookOf = (entries, formula, more) => solved({ ...X, ...column('A', entries), ...more, F1: formula });

function expectHeldBack(entries, formula, words, more = {}) {
  const { verdict, warning } = bookOf(entries, formula, more).at('F1');
  expect(warning).toContain(words);
  expect(verdict).toBe('unknown');
}

function expectFailsOnceFixed(entries, formula, more = {}) {
  const book = bookOf(entries, formula, more);
  expect(book.at('F1').verdict).toBe('unknown');
  book.engine.edit(book.at('F1').fixes[0].edits);
  expect(book.refine().at('F1').verdict).toBe('fail');
}

function expectClean(entries, formula, more = {}) {
  const { warning, error, traps } = bookOf(entries, formula, more).at('F1');
  expect([warning, error, traps]).toEqual([undefined, undefined, undefined]);
}

describe('an IF that gives text for some parts', () => {
  test.each([
    [['=IF(x>9.95, x-9.95, "interference")', '1'], '=MIN(A1:A2)>=0'],
    [['=IF(x>20, x-20, "interference")', '1'], '=MIN(A1:A2)>=0'],
    [['=IF(x>9.95, x-9.95, "")', '1'], '=MIN(A1:A2)>=0'],
    [['=IF(x<10.05, x, "OVER")', '1'], '=MAX(A1:A2)<=10.06'],
    [['=IF(x>10.05, "FAIL", x)', '1'], '=SUM(A1:A2)<=11.06'],
    [['=IF(x>9.95, x-9.95, "binds")', '1'], '=COUNTIF(A1:A2, "<0")=0'],
    [['=IFERROR(SQRT(x-9.95), "")', '0.1'], '=MAX(A1:A2)<1'],
    [['=IF(x<10.05, TRUE, "")', '=x>0'], '=AND(A1:A2)'],
  ])('%j: %s drops them', (entries, formula) => expectFailsOnceFixed(entries, formula));

  test('the text may have a number in it', () =>
    expectHeldBack(['=IF(x<10.05, x, "over by "&x-10.05)', '1'], '=MAX(A1:A2)<=10.06', '“over by …” in A1'));

  test.each([
    [['=IF(x>5, x-5, "interference")', '1'], '=MIN(A1:A2)>=0'],
    [['=IF(C1="yes", x, "")', '1'], '=MIN(A1:A2)>=0'],
    [['=IF(x>20, x, "n/a")', '1'], '=MIN(A1:A2)>=0'],
    [['=IF(x>10, x-10, "")', '1'], '=SUM(A1:A2)<2'],
    [['=IF(x>10, x-10, "clear")', '0'], '=MAX(A1:A2)<1'],
    [['=IF(x>10, "", x)', '20'], '=MIN(A1:A2)>9'],
    [['=IF(x>10, 1, "")', '0'], '=MAX(A1:A2)'],
    [['=IF(x>10, x, "low")', '1'], '=COUNT(A1:A2)'],
    [['=x', '1'], '=AVERAGE(IF(A1:A2<10, A1:A2, ""))'],
    [['=IF(x>10, x<11, "")', '=x>0'], '=AND(A1:A2)'],
    [['=IF(x>10, TRUE, "")', '=x>0'], '=OR(A1:A2)'],
  ])('%j: %s is meant', (entries, formula) => expectClean(entries, formula));

  test('it follows the tolerance', () => {
    const book = bookOf(['=IF(x>9.5, x-9.5, "binds")', '1'], '=MIN(A1:A2)>=0');
    const verdictWith = (entry) => (book.set('x', entry), book.refine().at('F1').verdict);
    expect(['10 ±1', '10 ±0.2'].map(verdictWith)).toEqual(['unknown', 'pass']);
  });
});

describe('a word that the cells never give', () => {
  const saying = (good, bad) => `=IF(x<10.05, ${good}, ${bad})`;

  describe.each(['NG', 'Failed', 'Fail - too long', 'FAIL '])('where they say "%s"', (word) => {
    test.each(['=COUNTIF(A1:A2, "FAIL")=0', '=A1<>"FAIL"', '=SUMPRODUCT(--(A1:A2="FAIL"))=0'])('%s', (formula) =>
      expectFailsOnceFixed([saying('"OK"', `"${word}"`)], formula),
    );
  });

  test.each([
    [[saying(1, 0)], '=COUNTIF(A1:A2, FALSE)=0'],
    [[saying('"Y"', '"N"')], '=COUNTIF(A1:A2, FALSE)=0'],
    [[saying('"PASS"', '"FAIL"')], '=A1<>FALSE'],
    [['=x<10.05'], '=COUNTIF(A1:A2, 0)=0'],
    [['=IF(12<10, "OK", "NG")'], '=COUNTIF(A1:A2, "FAIL")=0'],
  ])('%j: %s', (entries, formula) => expectFailsOnceFixed(entries, formula));

  test.each([
    [['=IF(x<9.95, "LOW", IF(x>10.05, "HIGH", "OK"))'], '=COUNTIF(A1:A2, "FAIL")=0', '“LOW”, “HIGH”, “OK”'],
    [[saying('"PASS"', '"FAIL"')], '=A1<>"FALE"', '“FALE”'],
    [[saying('"OK"', '"NG"'), '=IF(x<20, "OK", "FAIL")'], '=COUNTIF(A1:A2, "FAIL")=0', '“NG”'],
    [[saying(1, 0)], '=COUNTIF(A1:A2, "Fail")=0', 'numbers'],
  ])('%j: %s says what they give', (entries, formula, words) => expectHeldBack(entries, formula, words));

  test.each([
    [[saying('"OK"', '"Fail - too long"')], '=COUNTIF(A1:A2, "fail*")'],
    [[saying('"OK"', '"NG"')], '=COUNTIF(A1:A2, "FAIL")+COUNTIF(A1:A2, "NG")'],
    [[saying('"OK"', '"NG"')], '=COUNTIF(A1:A2, "<>OK")'],
    [[saying('"OK"', '"NG"')], '=IF(A1="", 0, 1)'],
    [[saying('"Bin 1"', '"Bin 2"'), 'x', 'Bin 3'], '=COUNTIF(A1:A1, A3)'],
    [['=IF(C1=1, "OFF", IF(x<10, "LOW", "HIGH"))'], '=IF(A1="OFF", 0, 1)'],
    [[saying('"OK"', '"Marginal"'), '=IF(1<2, "OK", "FAIL")'], '=COUNTIF(A1:A2, "FAIL")'],
    [['OK', 'OK'], '=COUNTIF(A1:A2, "FAIL")'],
    [['=IF(1<2, x, "FAIL")'], '=COUNTIF(A1:A2, "FAIL")'],
    [[saying(1, 0)], '=COUNTIF(A1:A2, 0)'],
  ])('%j: %s is none', (entries, formula) => expectClean(entries, formula));
});

describe('an error among the cells that a criterion tests', () => {
  test.each([
    '=SPEC(SQRT(9-x), 0, 1)',
    '=SPEC(SQRT(10-x), 0, 1)',
    '=SPEC(#REF!, 0, 1)',
    '=x/0>0',
    '=MATCH(1, {2}, 0)<x',
  ])('%s is no FALSE', (check) => expectFailsOnceFixed(['=x>0', check], '=COUNTIF(A1:A2, FALSE)=0'));

  test('nor is it a word, or over a limit', () => {
    expectHeldBack(['=IF(SQRT(10-x)<1, "OK", "NG")'], '=COUNTIF(A1:A2, "NG")=0', 'may be an error in A1');
    expectHeldBack(['=x', '=1/0'], '=COUNTIF(A1:A2, ">11")=0', '#DIV/0! in A2');
    expectHeldBack(['=x', '=x/0'], '=COUNTIF(A1:A2, ">11")=0', 'error in A2');
  });

  test.each([
    [['=x>0', '=SQRT(x)>0'], '=COUNTIF(A1:A2, FALSE)=0'],
    [['=x>0', '=1/0>0'], '=COUNTIF(A1:A2, TRUE)'],
    [['=x>0', '=1/0>0'], '=COUNTIF(A1:A2, "<>TRUE")'],
    [['=x', '=1/0'], '=COUNTIF(A1:A2, "#DIV/0!")'],
    [['=x', '=NA()'], '=SUMIF(A1:A2, ">0")'],
  ])('%j: %s is none', (entries, formula) => expectClean(entries, formula));
});

describe('an operator that a criterion cannot have', () => {
  test.each([
    '=COUNTIF(A1:A2, "≥11")=0',
    '=COUNTIF(A1:A2, "≥"&A3)=0',
    '=COUNTIF(A1:A2, "=>11")=0',
    '=COUNTIF(A1:A2, "=<11")=0',
    '=COUNTIF(A1:A2, " >11")=0',
    '=COUNTIFS(A1:A2, "≠12")=0',
    '=SUMIF(A1:A2, "≤20")<15',
    '=MAXIFS(A1:A2, A1:A2, "≥0")<11',
  ])('%s', (formula) => expectFailsOnceFixed(['=x', '12', '11'], formula));

  test('may be a label', () => {
    expectClean(["'≥11", "'<11"], '=COUNTIF(A1:A2, "≥11")+COUNTIF(A1:A2, "=<11")+COUNTIF(A1:A2, "≥20")');
    expectClean(['=x', '12'], '=COUNTIF(A1:A2, "> 11")');
  });
});

describe('a column of signs', () => {
  const SIZES = column('C', ['10 ±0.1', '5 ±0.1', '5 ±0.1']);
  const BY_SIGN = '=SUMIF(A1:A3, "+", C1:C3)-SUMIF(A1:A3, "-", C1:C3)>0';
  const PRODUCTS = '=SUMPRODUCT(A1:A3, C1:C3)>=0';

  test.each([
    [['+', '-', '−'], BY_SIGN],
    [['+', '-', '–'], BY_SIGN],
    [['+', '-', '-1'], BY_SIGN],
    [['1', '-1', '-'], '=SUMIF(A1:A3, 1, C1:C3)-SUMIF(A1:A3, -1, C1:C3)>0'],
    [['+', '-', '−'], '=C1-C2+IF(A3="-", -C3, C3)>0'],
    [['1', '-', '-1'], PRODUCTS],
  ])('%j: %s loses a row', (signs, formula) => expectFailsOnceFixed(signs, formula, SIZES));

  test('signs that are all text give nothing', () => expectHeldBack(['+', '-', '-'], PRODUCTS, 'for 0', SIZES));

  test('a dash among ones may mean none, and only warns', () =>
    expect(bookOf(['1', '-', '1'], PRODUCTS, SIZES).at('F1')).toMatchObject({
      verdict: 'pass',
      warning: expect.stringContaining('A2'),
    }));

  test.each([
    [['+', '-', '+'], BY_SIGN],
    [['2', '-', '1'], PRODUCTS],
    [['1', '-1', '1', '-'], '=SUMPRODUCT(A1:A4, C1:C4)'],
    [['-1'], '=IF(A1="-", 0, A1)'],
    [['+', '-', '−'], '=IF(OR(A3="-", A3="−"), -C3, C3)'],
  ])('%j: %s loses none', (signs, formula) => expectClean(signs, formula, SIZES));
});

describe('a toleranced number that is made into text', () => {
  test.each(['=TEXT(x, "0.00")', '=FIXED(x, 2)'])('%s is skipped', (entry) =>
    expectFailsOnceFixed([entry, '3'], '=SUM(A1:A2)<5'),
  );
  test('as it is with a unit', () => expectHeldBack(['=x&" mm"', '3'], '=SUM(A1:A2)<5', 'made into text'));
  test('a heading may quote one', () => expectClean(['="Loads at "&x&" V"', '3'], '=SUM(A1:A2)<5'));
});

describe('a call-out among the numbers of a column', () => {
  const SUM = '=SUM(A1:A3)<11';
  const between = (text) => ['5 ±0.1', `'${text}`, '5 ±0.1'];

  test.each(
    'R3|R3 TYP|Shim 0.5|flatness 0.1|t2.0|C1.5|SR5|1x45°|↧5|10-12-15|see dwg|same as above|⌖ Ø0.2 A B C|"'.split('|'),
  )('%s holds a check back', (text) => expectHeldBack(between(text), SUM, 'A2'));

  test.each('Housing side|Stage 2|Section 2.1|USB 2.0|Bearing 2|n/a|not fitted|2024-03-15|Per channel:'.split('|'))(
    '%s is a heading',
    (text) => expectClean(between(text), SUM),
  );

  test('it may be the last row, but the first is a heading', () => {
    expectHeldBack(['5', '5', 'Shim 0.5'], SUM, 'A3');
    expectClean(['Shim 0.5', '5', '5'], SUM);
    expectClean(['5', '5', 'see dwg 12'], '=SUM(A:A)');
  });

  test('what may name a part only warns, unless its row has a label', () => {
    const book = sheet({ D1: '1', D2: 'R47', D3: '3', F1: '=SUM(D1:D3)<5' });
    expect(book.at('F1')).toMatchObject({ verdict: 'pass', warning: expect.stringContaining('R47') });
    book.set('C2', 'Fillet');
    expect(book.at('F1').verdict).toBe('unknown');
  });
});

test('a range does not stop short of a number that is used with its sum', () => {
  const book = sheet({ ...column('B', ['20', '5', '5', '5']), B5: '=SUM(B2:B4)', B6: '=B1-B5' });
  expect(book.at('B5').warning).toBeUndefined();
  book.set('B6', '=20-B5');
  expect(book.at('B5').warning).toContain('stops just short');
});
