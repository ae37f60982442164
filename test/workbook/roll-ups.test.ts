import { describe, expect, test } from 'vitest';
import { expectRange, sheet, solved } from './support';

const X = { x: '10 ±1' };
const at = (cells, formula) => solved({ ...X, ...cells, F1: formula }).at('F1');

function afterFix(cells, formula, label) {
  const book = solved({ ...X, ...cells, F1: formula });
  book.engine.edit(book.at('F1').fixes.find((each) => each.label.includes(label)).edits);
  return { ...book.refine().at('F1'), entry: book.engine.entryOf(book.engine.locate('F1')) };
}

function expectHeldBack(cells, formula, words) {
  const { verdict, warning, traps } = at(cells, formula);
  expect(verdict).toBe('unknown');
  expect(traps).toHaveLength(1);
  expect(warning).toContain(words);
}

function expectClean(cells, formula) {
  const { warning, error, traps } = at(cells, formula);
  expect([warning, error, traps]).toEqual([undefined, undefined, undefined]);
}

describe('criteria and keys are read as cells are', () => {
  test.each([
    ['130 °C ±2', '90 °C', '">125 °C"', 1],
    ['130 °C ±2', '90 °C', '">"&A2', 1],
    ['130 °C ±2', 'Temperature', '">400 K"', 1],
    ['0.02 A', '5 mA', '">10 mA"', 1],
    ['-1 mm', '-2 mm', '"<0 mm"', 2],
    ['12k', '4k7', '">=4k7"', 2],
    ['2e-7 F', '1e-7 F', '">"&A2', 1],
    ['5V', '5 A', '"5V"', 1],
    ['5V', "'5V", '"=5V"', 2],
    ['5V', '5 A', '"<>5V"', 1],
    ['3V3', '5', '"3.3 V"', 1],
    ['30', "'30°", '"30°"', 1],
  ])('of %s and %s, %s counts %i', (A1, A2, criterion, count) => {
    const result = at({ A1, A2 }, `=COUNTIF(A1:A2, ${criterion})`);
    expectRange(result, count, count);
    expect(result.warning).toBeUndefined();
  });

  const RAILS = { A1: '3V3', C1: '20 mA', A2: '5V', C2: '900 mA', A3: '12V', C3: '7 mA', A4: '1/2 in', C4: '1 mA' };
  test.each([
    ['=SUMIF(A1:A4, "5V", C1:C4)', 900],
    ['=SUMIFS(C1:C4, A1:A4, "3V3")', 20],
    ['=IFERROR(VLOOKUP("5V", A1:C4, 3, 0), 0)', 900],
    ['=VLOOKUP("6V", A1:C3, 3)', 900],
    ['=XLOOKUP("1/2 in", A1:A4, C1:C4)', 1],
    ['=XLOOKUP("6V", A1:A3, C1:C3, 0, 1)', 7],
    ['=INDEX(C1:C4, MATCH("12V", A1:A4, 0))', 7],
  ])('%s', (formula, mA) => expectRange(at(RAILS, `${formula} to mA`), mA, mA));

  test('a limit of another kind is refused', () =>
    expect(at({ A1: '5 V' }, '=COUNTIF(A1:A2, ">1 A")').error).toBe('#UNIT!'));

  test('a limit that is text or blank is a trap', () => {
    expectHeldBack({ A1: '9', C1: '5' }, '=COUNTIF(A1:A2, ">C1")=0', 'is text');
    expectHeldBack({ A1: '9' }, '=COUNTIF(A1:A2, ">"&C1)=0', 'is blank');
    expect(afterFix({ A1: '9', C1: '5' }, '=COUNTIF(A1:A2, ">C1")=0', 'Write').verdict).toBe('fail');
    expectClean({ A1: 'Pear', A2: 'Apple' }, '=COUNTIF(A1:A2, ">M")');
  });

  test('so is a key that its cell has made a range', () => {
    const cells = { A1: '5V ±5%', C1: '3' };
    expectHeldBack(cells, '=SUMIF(A1:A2, "5V ±5%", C1:C2)<1', 'does not match A1');
    expect(afterFix(cells, '=SUMIF(A1:A2, "5V ±5%", C1:C2)<1', 'text').verdict).toBe('fail');
  });
});

describe('a summary of checks', () => {
  const CHECKS = { A1: '=SPEC(x, 0, 5)', A2: '=x>0' };
  const WORDS = { A1: '=IF(x<5, "PASS", "FAIL")', A2: '=x>0' };

  test.each([
    [CHECKS, '=COUNTIF(A1:A2, "Fail")=0', 'Write'],
    [CHECKS, '=COUNTIFS(A1:A2, "*fail*")=0', 'Write'],
    [CHECKS, '=A1<>"Fail"', 'Write'],
    [{ A1: '=x>5', A2: '=x>20' }, '=SUM(A1:A2)=0', 'Count'],
    [{ A1: '=x', A2: '1' }, '=SUMPRODUCT(A1:A2>5)=0', 'Count'],
    [WORDS, '=AND(A1:A2)', 'check'],
    [{ ...WORDS, A1: '=IF(x>5, "NG", "OK")' }, '=AND(A1:A2)', 'check'],
  ])('%j: %s is held back, and fails once it is fixed', (cells, formula, label) => {
    expect(at(cells, formula).verdict).not.toBe('pass');
    expect(afterFix(cells, formula, label).verdict).toBe('fail');
  });

  test.each([
    [CHECKS, '=IF(A1="Fail", "NG", "OK")', 'never matches FALSE'],
    [CHECKS, '=ISERROR(MATCH("Fail", A1:A2, 0))', 'never matches FALSE'],
    [WORDS, '=COUNTIF(A1:A2, FALSE)=0', 'never match FALSE'],
    [{ ...WORDS, A1: '=IF(x<5, TRUE, "Too hot")' }, '=AND(A1:A2)', 'Too hot'],
  ])('%j: %s is a trap', (cells, formula, words) => expect(at(cells, formula).warning).toContain(words));

  test.each([
    [CHECKS, '=COUNTIF(A1:A2, FALSE)=0'],
    [CHECKS, '=SUM(--A1:A2)=2'],
    [CHECKS, '=A1=""'],
    [WORDS, '=COUNTIF(A1:A1, "FAIL")=0'],
    [{ A1: '=IF(x<10.5, TRUE, "NG")' }, '=A1<>"NG"'],
    [{ A1: 'Result', A2: '=x>0', A3: '=IF(x>0, "n/a", x<5)' }, '=AND(A1:A4)'],
    [{ A1: '1', A2: '2' }, '=MAX(IF(A1:A2>5, A1:A2))'],
  ])('%j: %s is none', expectClean);

  test('AND has no value where it has no truth value to read, as in Excel', () => {
    expect(at({ A1: '=IF(x<10.5, TRUE, "NG")' }, '=AND(A1)').verdict).toBe('fail');
    for (const formula of ['=AND(A1)', '=AND(A1:A3)', '=NOT(OR(A1:A3))']) {
      const { verdict, error } = at({ A1: '=IF(x<10.5, "", "-")' }, formula);
      expect(error ?? verdict).toMatch(/#VALUE!|fail/);
    }
    expect(at({ A1: '=IF(x<10.5, x>0, "")', A2: '=x>0' }, '=AND(A1:A2)').verdict).toBe('pass');
  });

  test('an IF that may say FAIL warns that it is no check, unless a check reads it', () => {
    for (const formula of ['=IF(x<5, "PASS", "FAIL")', '=IF(x<10.5, TRUE, FALSE)', '=IF(x>5, "NG", "OK")']) {
      expect(sheet({ ...X, F1: formula }).engine.findings(9)[0].result.warning).toContain('no check');
      expect(afterFix({}, formula, 'check').verdict).toBe('fail');
    }
    expectClean({}, '=IF(x<50, "PASS", "FAIL")');
    expectClean({}, '=IF(x<5, "Yes", "No")');
    expectClean({ G1: '=F1="PASS"' }, '=IF(x<5, "PASS", "FAIL")');
    expectClean({ G1: '=IF(F1, 1, 2)' }, '=IF(x<5, TRUE, FALSE)');
  });
});

describe('blanks', () => {
  test.each([
    '=SPEC(x, A5, 12)',
    '=x>=A5',
    '=AND(x>A5, x<12)',
    '=x*A5<1',
    '=ABS(A5/x)<1',
    '=MAX(A5:A9)<1',
    '=SPEC(SUM(A:A), , 1)',
    '=SUMPRODUCT(C1:C2, A1:A2)<1',
    '=x>VLOOKUP(1, C1:D2, 2, 0)',
    '=AND(SPEC(C1:C2, A1:A2, 5))',
  ])('%s is held back', (formula) => expectHeldBack({ C1: '1', C2: '2' }, formula, 'blank'));

  test.each([
    '=x+A5<12',
    '=x+2*A5<12',
    '=SUM(A5:A9, x)<12',
    '=MAX(A5, 0)<1',
    '=SPEC(x, , 12)',
    '=IF(A5>0, x/A5, 0)<1',
    '=OR(A5="", x<A5)',
    '=x*A5',
  ])('%s is no trap', (formula) => expectClean({}, formula));

  test('they are followed through other cells, and through edits', () => {
    const book = sheet({ ...X, C1: '=x*A1', C2: '=x*A2', C3: '=SUM(C1:C2)', C4: '=SPEC(C3, , 5)' });
    const verdictWith = (entry) => (book.set('A2', entry), book.refine().at('C4').verdict);
    expect(['', '0', '', '1'].map(verdictWith)).toEqual(['unknown', 'pass', 'unknown', 'fail']);
  });

  test('a blank limit can be left out', () =>
    expect(afterFix({}, '=SPEC(x, A5, 12)', 'Leave')).toMatchObject({ entry: '=SPEC(x, , 12)', verdict: 'pass' }));

  test('an assumption or a verdict in words can rest on one too', () => {
    for (const formula of ['=GIVEN(x>=A5)', '=IF(x>=A5, "PASS", "FAIL")'])
      expect(at({}, formula).warning).toContain('“A5” is blank');
    expect(at({}, '=SPEC(x, BETWEEN(A5, 12))').error).toBe('#VALUE!');
  });
});

describe('a range where one value is needed', () => {
  const COLUMN = { A1: '1', A2: '5', A3: '9 ±1' };

  test.each(['=SPEC(@A1:A3, 0, 6)', '=@A1:A3<6', '=ABS(@A:A)<6', '=@{1, 9}<6'])('%s', (formula) => {
    expectHeldBack(COLUMN, formula, 'only');
    expect(afterFix(COLUMN, formula, 'all').verdict).toBe('fail');
  });

  test('is meant where the formula is filled along it', () => {
    const book = solved({ ...COLUMN, F1: '=@A$1:A$3<6', F2: '=@A$1:A$3<6' });
    expect(book.at('F1').verdict).toBe('pass');
    book.set('F2', '');
    expect(book.at('F1').verdict).toBe('unknown');
    expect(afterFix(COLUMN, '=@A1:A3<6', 'alone')).toMatchObject({ entry: '=A1<6', verdict: 'pass' });
  });
});

describe('a value with words round it', () => {
  const VALUES =
    '20 mA each|up to 20 mA|20 mA/ch|2 LSB|5 counts|5 gpm|2 thick|5/10/15|1/2/3|L=5 ±0.1|Shim 5 ±0.1|t=1.6|⌖ Ø0.2|R010 1%|TBD|20mA when active';
  test.each(VALUES.split('|'))('%s is not skipped in silence', (text) =>
    expectHeldBack({ A1: '1', A2: `'${text}`, A3: '3' }, '=SUM(A1:A3)<5', 'A2'),
  );

  test.each(['Current at 25 °C', '5 V loads', 'Stage 2', '2nd stage', '3D print'])('%s is a label', (text) =>
    expectClean({ A1: '1', A2: text, A3: '3' }, '=SUM(A1:A3)'),
  );

  test('it may be a label in a table, or at the head of a column', () => {
    const cells = { A1: 'Shim 5 ±0.1', C1: '5', A2: '12 mm spacer', C2: '12', D1: 'Vout 5 V ±1%', D2: '5' };
    for (const formula of ['=SUM(A1:C2)', '=SUM(A1:C1)', '=SUM(D:D)', '=COUNT(A1:A2)']) expectClean(cells, formula);
    expectHeldBack({ A1: '1', A2: 'TBD' }, '=SUM(A:A)<5', 'TBD');
  });
});

describe('a lookup that is not exact', () => {
  const METALS = { A1: 'Steel', C1: '12', A2: 'Al', C2: '23', A3: 'Brass', C3: '19', A4: 'Nylon', C4: '90' };
  const keyed = (...keys) => Object.fromEntries(keys.map((key, i) => [`A${i + 1}`, key]));

  test('is a trap where it takes another text, and keeps Excel’s value', () => {
    expect(at(METALS, '=VLOOKUP("Steel", A1:C4, 3)')).toMatchObject({ nominal: 90, acceptable: ['unsorted'] });
    expect(at(METALS, '=VLOOKUP("Copper", A1:C4, 3)').warning).toContain('not in the list');
    for (const formula of ['=VLOOKUP("Steel", A1:C4, 3)', '=INDEX(C1:C4, MATCH("Steel", A1:A4, 1))'])
      expect(afterFix(METALS, formula, 'exact').nominal).toBe(12);
    expectClean(METALS, '=VLOOKUP("Brass", A1:C4, 3)');
    expectClean(METALS, '=MATCH("zzz", A:A)');
  });

  test('is a trap where numbers are out of order', () => {
    expectHeldBack(keyed('10', '30', '20', '40'), '=MATCH(x+25, A1:A4)>0', 'rising');
    expectHeldBack(keyed('10', '30 ±1', '20 ±1'), '=MATCH(35, A1:A3)>0', 'rising');
    expectHeldBack(keyed('2 A', '5 mA'), '=MATCH(3 A, A1:A2)>0', 'rising');
    expectHeldBack(keyed('10', '30'), '=MATCH(5, A1:A2, -1)>0', 'falling');
    expectClean(keyed('500 mA', '1 A', '1000 mA', '2 A'), '=MATCH(1.5 A, A1:A4)');
    expectClean(keyed('10', '30', '20'), '=LOOKUP(1E+99, A1:A9)');
  });
});

describe('limits that nothing can meet', () => {
  test.each([
    ['0.5 MAX', '=SPEC(A2, , A1)', 'HIGHEST'],
    ['0.5 MAX', '=A2<=A1', 'HIGHEST'],
    ['0.05 MIN', '=SPEC(A2, A1, )', 'LOWEST'],
    ['0.05 MIN', '=A2>A1', 'LOWEST'],
    ['1', '=SPEC(A2, A1, 0)', 'Swap'],
  ])('with %s, %s says why', (A1, formula, label) => {
    const cells = { A1, A2: '0.2 ±0.1' };
    expect(at(cells, formula).verdict).toBe('fail');
    expect(afterFix(cells, formula, label).verdict).toBe('pass');
  });

  test.each(['=A1>=0', '=A1<x', '=SPEC(A1, 0, 1)'])('%s is about the value', (formula) =>
    expectClean({ A1: '0.5 MAX' }, formula),
  );
});
