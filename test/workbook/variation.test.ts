import { describe, expect, test } from 'vitest';
import { bookOf, expectRange, expectTight, sheet, solved, workbookOf } from './support';

const CELLS = {
  nom: '25 mm',
  tol: '0.1 mm',
  down: '-0.05 mm',
  R: '200',
  ohms: '2',
  grade: '1%',
  efficiency: '90%',
  T: '[-40, 85] °C',
  part: '=R*grade',
};
const resultOf = (formula) => solved({ ...CELLS, it: formula }).at('it');

test.each([
  ['=nom ±tol', 24.9, 25.1, 25, 'mm'],
  ['=nom ±-tol', 24.9, 25.1, 25, 'mm'],
  ['=nom+1 mm ±tol+tol', 25.8, 26.2, 26, 'mm'],
  ['=nom ±100 µm to µm', 24900, 25100, 25000, 'µm'],
  ['=25 ±0.1 mm', 24.9, 25.1, 25, 'mm'],
  ['=±2 mV', -2, 2, 0, 'mV'],
  ['=nom ±grade ±1%', 24.5, 25.5, 25, 'mm'],
  ['=nom ±tol/nom', 24.9, 25.1, 25, 'mm'],
  ['=-2 V ±(0.1% + 2 mV)', -2.004, -1.996, -2, 'V'],
  ['=R ±ohms', 198, 202, 200, undefined],
  ['=R ±grade', 198, 202, 200, undefined],
  ['=R ±ohms%', 196, 204, 200, undefined],
  ['=R ±2*grade', 196, 204, 200, undefined],
  ['=R ±R*1%', 198, 202, 200, undefined],
  ['=R ±1% ±100 ppm/K*(T-25 °C)', 196.7, 203.3, 200, undefined],
  ['=(R ±10%) ±10%', 162, 242, 200, undefined],
  ['=400/(R ±50%)', 4 / 3, 4, 2, undefined],
  ['=25 °C ±9 °F', 20, 30, 25, '°C'],
  ['=30 deg ±0.5 deg', 29.5, 30.5, 30, 'deg'],
  ['=BETWEEN(nom+down, nom+tol)', 24.95, 25.1, 25.025, 'mm'],
  ['=BETWEEN(nom+tol, 1 in, nom)', 25.1, 25.4, 25, 'mm'],
  ['=BETWEEN(T, 100 °C, T+1 K)', -40, 100, 23.5, '°C'],
])('%s', (formula, lo, hi, nominal, unit) => {
  const result = resultOf(formula);
  expectTight(result, lo, hi);
  expect(result).toMatchObject({ nominal: expect.closeTo(nominal, 9) });
  expect([result.unit, result.warning]).toEqual([unit, undefined]);
});

test.each([
  ['=nom ±1 V', '#UNIT!'],
  ['=R ±tol', '#UNIT!'],
  ['=BETWEEN(2, 1)', '#NUM!'],
  ['=BETWEEN(0, 1e-300, 1e300*SQRT(2))', '#NUM!'],
  ['=R<=201 ±1', '#VALUE!'],
  ['=SPEC(R ±1, 0, 300)', '#VALUE!'],
  ['=SPEC(R, 200 ±1, 300)', '#VALUE!'],
  ['=GIVEN(T = 20 °C ±1 K)', '#VALUE!'],
  ['=SUM(B4:B5 ±1)', '#VALUE!'],
  ['=LOWEST(B:B)', '#VALUE!'],
  ['=R ±', '#VALUE!'],
  ['=R +/-1', '#VALUE!'],
  ['=R ~uniform', '#VALUE!'],
  ['=R ±1 ~lumpy', '#VALUE!'],
])('%s is refused', (formula, error) => expect(resultOf(formula).error).toBe(error));

test('a name cannot hold a tolerance, since each of its users would draw their own', () => {
  const data = workbookOf({ A1: '=R-R' });
  expect(bookOf({ ...data, names: { R: '10 ±1' } }).at('A1').message).toContain('name');
});

test.each([
  ['=nom ±0.1', 22.5, 'Take it in mm', '=nom ±0.1 mm'],
  ['=nom ±ohms', -25, 'Take it in mm', '=nom ±ohms*1 mm'],
  ['=nom ±0.1', 22.5, 'Take it as a share', '=nom ±nom*0.1'],
  ['=R ±part', 198, 'Take it as a size', '=BETWEEN(R-part, R+part)'],
  ['=R ±ohms*1%', 196, 'Take it as a share', '=R ±R*ohms*1%'],
  ['=efficiency ±1%', 0.891, 'Take it as a size', '=BETWEEN(efficiency-1%, efficiency+1%)'],
])('%s may be a share or a size', (formula, lo, label, fixed) => {
  const book = solved({ ...CELLS, it: formula });
  expect(book.at('it')).toMatchObject({ lo: expect.closeTo(lo, 9), acceptable: ['share or size'] });
  book.engine.edit(book.at('it').fixes.find((fix) => fix.label === label).edits);
  expect(book.engine.entryOf(book.engine.locate('it'))).toBe(fixed);
  expect([book.at('it').warning, book.at('it').error]).toEqual([undefined, undefined]);
});

test('retyping 1% as 0.01 makes a size of it', () => {
  const book = sheet({ ...CELLS, it: '=R ±grade' });
  book.set('grade', '0.01');
  expectRange(book.at('it'), 199.99, 200.01);
});

test('the cell is one input, and stands once in a witness with its own value', () => {
  const book = solved({
    ...CELLS,
    top: '=R ±1% ±100 ppm/K*(T-25 °C)',
    twice: '=top-top',
    ok: '=top<=203',
    size: '=nom ±tol',
  });
  expectRange(book.at('twice'), 0, 0);
  expect(book.at('size')).toMatchObject({ kind: 'input', entered: [24.9, 25.1] });
  const { witness } = book.at('ok');
  expect(book.valuesOf(witness)).toEqual({ T: -40, top: 203.3 });
  expect(book.engine.resultsAt(witness, [book.engine.locate('ok')])[0]).toMatchObject({
    verdict: 'fail',
    nominal: 203.3,
  });
});

test('a check that no part meets names it too', () => {
  const book = sheet({ x: '=10 ±1', ok: '=x<=5' });
  expect(book.valuesOf(book.at('ok').witness)).toEqual({ x: 10 });
});

test('an assumption narrows it, and that screens parts', () => {
  const book = solved({ ...CELLS, size: '=nom ±tol', sort: '=GIVEN(size<=nom)', ok: '=size<=25.05 mm' });
  expect(book.at('size').narrowed).toBe(true);
  expect(book.at('ok')).toMatchObject({ verdict: 'pass', covers: 'some' });
  expect(book.valuesOf(book.at('ok').excluded).size).toBeGreaterThan(25);
});

test('limits that may cross leave some parts without a value', () => {
  expect(solved({ a: '1 ±1', x: '=BETWEEN(a, 1.5)', ok: '=x<=9' }).at('ok').verdict).toBe('fail');
});

test('the nominal between varying limits follows theirs', () => {
  const book = sheet({ a: '1 ±0.1', x: '=BETWEEN(a, 10, 4)' });
  book.set('a', '2 ±0.1');
  expect(book.at('x').nominal).toBeCloseTo(4, 12);
});

test.each([
  ['=SPEC(size, nom ±tol)', 'pass', 24.9, 25.1],
  ['=SPEC(size, nom ±0.2% ±0.04 mm)', 'fail', 24.91, 25.09],
  ['=SPEC(size-nom, ±tol)', 'pass', -0.1, 0.1],
  ['=SPEC(size, BETWEEN(24 mm, 26 mm))', 'pass', 24, 26],
])('%s has both limits', (formula, verdict, lo, hi) => {
  const result = solved({ ...CELLS, size: '25 mm ±0.1', ok: formula }).at('ok');
  expect(result).toMatchObject({ verdict, limits: { lo, hi } });
  expect(result.warning).toBeUndefined();
});

describe('the ends of a range', () => {
  const DIVIDER = { Vin: '15 V ±10%', a: '10k ±1%', b: '10k ±1%', out: '=Vin*b/(a+b)' };

  test('are exact for a sum, so a tie is decided', () => {
    const book = solved({
      x: '0.1 ±0.3',
      y: '=3*x-1/3 ±0.1',
      ok: '=SPEC(y, LOWEST(y), HIGHEST(y))',
      half: '=TOLERANCE(y)=1',
    });
    expect([book.at('ok').verdict, book.at('half').verdict]).toEqual(['pass', 'pass']);
  });

  test('follow edits, also through each other', () => {
    const book = solved({ ...DIVIDER, top: '=HIGHEST(out)', room: '=LOWEST(top-out*b/a)', mid: '=NOMINAL(out)' });
    expectRange(book.at('top'), 8.3325, 8.3325, 1e-6);
    book.set('Vin', '[10, 30] V');
    book.refine();
    expectRange(book.at('top'), 15.15, 15.15, 1e-6);
    expectRange(book.at('room'), 15.15 * (1 - 1.01 / 0.99), 15.15 * (1 - 1.01 / 0.99), 1e-5);
    expectRange(book.at('mid'), 10, 10);
  });

  test('that an edit has no time for are wide until they are refined', () => {
    const many = Array.from({ length: 20 }, (_, i) => [`D${i + 1}`, `=HIGHEST(out*(b/a)^${i + 1})`]);
    const book = sheet({ ...DIVIDER, ...Object.fromEntries(many), ok: '=D20>=12 V' });
    const highest = 8.3325 * (1.01 / 0.99) ** 20;
    expectRange(book.at('D20'), highest, highest, 10);
    expect([book.at('D20').tight, book.at('ok').verdict]).toEqual([false, 'unknown']);
    expectRange(book.refine().at('D20'), highest, highest, 1e-3);
    expect(book.at('ok')).toMatchObject({ verdict: 'pass', covers: 'all' });
  });

  test('are an error where the search finds none', () => {
    const book = solved({ x: '[0, inf]', y: '=x^2-x', top: '=HIGHEST(y)', bottom: '=LOWEST(y)' });
    expect(book.at('top').error).toBe('#NUM!');
    expect(book.at('bottom').lo).toBeCloseTo(-0.25, 3);
  });

  test('let nothing flow back', () => {
    const book = solved({ x: '5 ±1', y: '?', tie: '=GIVEN(y = LOWEST(x), y <= 5)' });
    expectRange(book.at('x'), 4, 6);
    expectRange(book.at('y'), 4, 4);
  });

  test('answer for the parts that are screened out, or have no value or no solution', () => {
    const ok = '=LOWEST(y)>=0';
    expect(solved({ x: '0 ±1', y: '=x in [0, 1]', ok }).at('ok')).toMatchObject({ verdict: 'pass', covers: 'some' });
    expect(solved({ x: '0 ±1', y: '=SQRT(x)', ok }).at('ok').verdict).toBe('fail');
    expect(solved({ x: '0 ±1', y: '? in [0.5, 2]', law: '=GIVEN(y^2 = x)', ok }).at('ok').verdict).toBe('unknown');
  });

  test('the nominal of an unknown is solved for', () => {
    const book = solved({ x: '4 ±1', y: '? in [0, 9]', law: '=GIVEN(y^2 = x)', mid: '=NOMINAL(y)' });
    expectRange(book.at('mid'), 2, 2, 1e-9);
  });

  test.each([
    { x: '5 ±1', it: '=GIVEN(x <= HIGHEST(x)-1)' },
    { x: '5 ±1', it: '=LOWEST(it)/2+x' },
    { x: '[0, inf]', it: '=HIGHEST(x)' },
    { x: '[0, inf]', it: '=NOMINAL(x)' },
  ])('%o is an error', (entries) => expect(solved(entries).at('it').error).toBeDefined());
});

test('the traps of a tolerance and of a band offer what was meant', () => {
  const fixed = (formula) => {
    const book = sheet({ ...CELLS, band: '200 ±1', it: formula });
    return book.at('it').fixes[0].edits[0].entry;
  };
  expect(fixed('=R+-1%')).toBe('=R±1%');
  expect(fixed('=R +ohms/-ohms')).toBe('=BETWEEN(R-ohms, R+ohms, R)');
  expect(fixed('=SPEC(R, band)')).toBe('=SPEC(R, LOWEST(band), HIGHEST(band))');
});
