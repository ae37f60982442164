import { describe, expect, test } from 'vitest';
import { bookOf, sheet, solved, workbookOf } from './support';

const PARTS = {
  a: '30° ±0.5°',
  plain: '30 ±0.5',
  phase: '0.5 rad ±0.01',
  x: '0.5 ±0.01',
  r: '31.6',
  tol: '0.1',
  n: '1500 rpm',
  f: '25 Hz',
  lead: '5 mm',
  torque: '10 N·m',
  T: '[0, 50] °C',
  hot: '350 K ±1',
  cold: '300 K',
  rise: '10 K ±1',
  inches: '2 in ±0.01',
  band: '5 ±20%',
  toRadians: '=PI()/180',
  slope: '=ATAN(x)*180/PI()',
  omega: '=2*PI()*f',
  rate: '=1 kW/torque',
  absolute: '=plain+273.15',
  halfTurns: '=a/180',
  word: 'No',
  digits: "'5",
};

const bookWith = (formula) => sheet({ ...PARTS, it: formula });

function afterFix(book, cell, label) {
  const fix = book.at(cell).fixes.find((each) => each.label.includes(label));
  book.engine.edit(fix.edits);
  return book.engine.entryOf(fix.edits[0]);
}

const accept = (book, cell) => {
  const ref = book.engine.locate(cell);
  book.engine.accept({ ...ref, acceptance: { entry: book.engine.entryOf(ref), traps: book.at(cell).acceptable } });
};

test('the helper cells of these tests have no trap themselves', () => {
  expect(sheet(PARTS).engine.findings(Infinity)).toEqual([]);
});

test.each([
  ['=r +-1%', 'plus-minus'],
  ['=r+-tol', 'plus-minus'],
  ['=r + - 1%', 'plus-minus'],
  ['=SPEC(x, +-0.05)', 'plus-minus'],
  ['=r +0.2/-0.1', 'deviations'],
  ['=25+0.028/+0.020', 'deviations'],
  ['=r +tol/-tol', 'deviations'],
  ['=r -0.1 +0.2', 'deviations'],
  ['=SPEC(x, band)', 'band'],
  ['=AND(SPEC(x, 2*band))', 'band'],
  ['=100>x>50', 'chain'],
  ['=IF(1 mm<inches<2 mm, 1, 0)', 'chain'],
  ['=(x>0)=1', 'chain'],
  ['=x<"5"', 'compared 5'],
  ['=x<word', 'compared No'],
  ['=r<>digits', 'compared 5'],
  ['=IF(x>0.5, x, "")>5', 'compared '],
  ['=SIN(a*PI()/180)', 'degrees twice'],
  ['=PI()/180*lead*a', 'degrees twice'],
  ['=a/180*3.14', 'degrees twice'],
  ['=TAN(a*PI()/360)', 'degrees twice'],
  ['=SIN(halfTurns*PI())', 'degrees twice'],
  ['=a/57.3', 'degrees twice'],
  ['=0.01745*a', 'degrees twice'],
  ['=a*toRadians', 'degrees twice'],
  ['=a*RADIANS(1)', 'degrees twice'],
  ['=phase*180/PI()', 'degrees twice'],
  ['=RADIANS(a)*PI()/180', 'degrees twice'],
  ['=RADIANS(plain)*PI()/180', 'degrees twice'],
  ['=RADIANS(plain*toRadians)', 'degrees twice'],
  ['=DEGREES(slope)', 'degrees twice'],
  ['=DEGREES(x)*57.3', 'degrees twice'],
  ['=x*180/PI() to deg', 'degrees twice'],
  ['=ABS(90-slope) to deg', 'degrees twice'],
  ['=slope>=5 deg', 'degrees twice'],
  ['=2*DEGREES(x) to deg', 'degrees twice'],
  ['=SIN(slope)', 'degrees as radians'],
  ['=90-a', 'degrees as radians'],
  ['=SPEC(plain, 10 deg, )', 'degrees as radians'],
  ['=inches*25.4', 'converted twice'],
  ['=n/60', 'converted twice'],
  ['=2 A*1000 to mA', 'converted twice'],
  ['=f*60 to rpm', 'converted twice'],
  ['=T+273.15 K', 'kelvin twice'],
  ['=273 K+T', 'kelvin twice'],
  ['=T-(-273.15 K)', 'kelvin twice'],
  ['=SUM(T, 273.15 K)', 'kelvin twice'],
  ['=70 °F+459.67 Δ°F', 'kelvin twice'],
  ['=hot+273.15 K', 'kelvin twice'],
  ['=T/(1 K)+273.15', 'kelvin twice'],
  ['=T/(1 °C)', 'point or difference'],
  ['=absolute+273', 'kelvin twice'],
  ['=600 K-273.15 K to °C', 'kelvin twice'],
  ['=85 °C-300 K', 'point or difference'],
  ['=T-hot', 'point or difference'],
  ['=hot-cold to °C', 'point or difference'],
  ['=rise<=5 °C', 'point or difference'],
  ['=n*lead', 'turns'],
  ['=n*lead to mm/min', 'turns'],
  ['=n*10 cm³ to L/min', 'turns'],
  ['=n*10 mL*100 bar to kW', 'turns'],
  ['=n*2 min', 'turns'],
  ['=1500/(1 min) to rpm', 'turns'],
  ['=2 m/s / lead<=n', 'turns'],
  ['=rate to rpm', 'turns'],
  ['=f*torque', 'turns'],
  ['=1 kW/f to N·m', 'turns'],
  ['=f to rad/s', 'turns'],
  ['=2*PI()*n', 'turns'],
  ['=2*PI()*n*torque to W', 'turns'],
])('%s is a trap', (formula, key) => {
  expect(bookWith(formula).at('it')).toMatchObject({ acceptable: [key], warning: expect.any(String) });
});

test.each([
  '=r + -1',
  '=r-0.05+0.1',
  '=r+x/-2',
  '=r*1e+3/-2',
  '=SPEC(x, band, )',
  '=SPEC(x, , band)',
  '=SPEC(x, r)',
  '=SPEC(x, HIGHEST(band))',
  '=SPEC(x, r ±1)',
  '=AND(x>0, x<1)',
  '=(x>0)=TRUE',
  '=x="No"',
  '=r=""',
  '=SIN(a)',
  '=SIN(plain*PI()/180)',
  '=SIN(RADIANS(a))',
  '=SIN(RADIANS(slope))',
  '=COS(slope*toRadians)',
  '=TAN(RADIANS(180/r))',
  '=RADIANS(plain)*RADIANS(r)',
  '=DEGREES(x)+5 deg',
  '=slope*1 deg',
  '=a/(1 deg)*PI()/180',
  '=PI()*lead*a/(180 deg)',
  '=80 GPa*PI()*lead^4/32*a/(1 m) to N·m',
  '=5 N·m/rad*RADIANS(plain)',
  '=ATAN(x)+5 deg',
  '=PI()/2-a',
  '=lead*25.4',
  '=2 A*12 to mA',
  '=T+rise',
  '=T-rise',
  '=T+300 K',
  '=hot to °C',
  '=77 K to °C',
  '=T>0 K',
  '=(T-0 °C)/(1 Δ°C)+273.15',
  '=hot-25 °C',
  '=hot-cold to Δ°C',
  '=absolute-273.15',
  '=n*torque to W',
  '=1 kW/n to N·m',
  '=1 kW/torque to rpm',
  '=1 kg*lead*n^2 to N',
  '=n*5 mm/rev to mm/min',
  '=n*lead/(1 rev) to mm/min',
  '=n*lead/(1 rad) to m/s',
  '=SIN(n*2 ms)',
  '=n*2 min to rev',
  '=n to Hz',
  '=omega to rad/s',
  '=omega*torque to W',
  '=rate to rad/s',
  '=f*1 mJ to W',
  '=f*lead to m/s',
])('%s is none', (formula) => {
  const { warning, error } = bookWith(formula).at('it');
  expect([warning, error]).toEqual([undefined, undefined]);
});

test.each([
  ['=r +-tol', 'Subtract', '=r -tol'],
  ['=SPEC(x, band)', 'lower limit', '=SPEC(x, band, )'],
  ['=0<x<=r<100', 'Write', '=AND(0<x, x<=r, r<100)'],
  ['=x<"5"', 'quotation', '=x<5'],
  ['=x<digits', 'a value', '5'],
  ['=lead*TAN(a*PI()/180)', 'Leave out', '=lead*TAN(a)'],
  ['=TAN(PI()/360*(a+a))', 'Leave out', '=TAN((a+a)/2)'],
  ['=SIN(toRadians*a)', 'Leave out', '=SIN(a)'],
  ['=ATAN(x)*180/PI() to deg', 'Leave out', '=ATAN(x) to deg'],
  ['=slope to deg', 'degrees', '=slope*1 deg to deg'],
  ['=SIN(slope)', 'degrees', '=SIN(RADIANS(slope))'],
  ['=90-a', 'degrees', '=90*1 deg-a'],
  ['=2 A*1000 to mA', 'Leave out', '=2 A to mA'],
  ['=T+273.15 K to K', 'Leave out', '=T to K'],
  ['=85 °C-hot', 'difference', '=(85 °C-0 °C-(hot-0 °C))'],
  ['=85 °C-hot', 'drop', '=(85 °C-hot*1 Δ°C/(1 K))'],
  ['=hot-cold to °C', 'difference', '=hot-cold to Δ°C'],
  ['=n*lead to mm/min', 'turns', '=n*lead/(1 rev) to mm/min'],
  ['=n*lead to mm/min', 'radians', '=n*lead/(1 rad) to mm/min'],
  ['=1500/(1 min) to rpm', 'turns', '=1500/(1 min)*1 rev to rpm'],
  ['=f*torque', '2π', '=f*torque*2*PI()'],
  ['=2*PI()*n*torque to W', '2π', '=n*torque to W'],
])('the fix for %s that says "%s" leaves no trap', (formula, label, fixed) => {
  const book = bookWith(formula);
  expect(afterFix(book, 'it', label)).toBe(fixed);
  expect([book.at('it').warning, book.at('it').error]).toEqual([undefined, undefined]);
});

describe('text in a range', () => {
  const warningOf = (text, formula = '=SUM(A1:A3)') =>
    sheet({ A1: '1', A2: `'${text}`, A3: '3', C1: '4', D5: formula, gap: '2' }).at('D5').warning;

  test.each([
    '5',
    ' 5 ',
    '5.02/4.98',
    '1/4 in',
    '1-1/2"',
    '1,250',
    '25,4',
    '10 ±0.1',
    '±0.1',
    '4k7',
    '12 volts',
    '5 MM',
    'Ø25',
    '0.5 MAX',
    '~3 mm (measured)',
    '2.7V to 5.5V',
    '$12.50',
    '<0.1',
    '½',
    '3.5 furlongs',
    '1 000 000',
    '-C1',
    '+C1',
    'C1*2',
    '=C1',
    ' =C1',
    'SUM(C1:C2)',
    '-gap',
    '25.4*2',
  ])('%s is taken for a value', (text) => expect(warningOf(text)).toContain('A2'));

  test.each([
    'Spacer, not fitted',
    '',
    '-',
    'n/a',
    'U47',
    'J1',
    '1N4148',
    'M6x1',
    '6061-T6',
    '1/4-20 UNC',
    '3/15/2024',
    '2 bearings',
    '3.3V rail',
    '+Tol',
    'mm',
    '(mm)',
    'Min (mm)',
    'R7+R8',
    'V/A',
    '1st',
    '2.1.3',
    '1/K',
  ])('%s is a label', (text) => expect(warningOf(text)).toBeUndefined());

  test.each([
    '=MIN(A:A)',
    '=AVERAGE(A1:A3)',
    '=SUM(A2)',
    '=SUMPRODUCT(A1:A3, A1:A3)',
    '=STDEV(A1:A3)',
    '=LARGE(A1:A3, 1)',
    '=VLOOKUP(2, A1:B3, 1)',
    '=MATCH(2, A1:A3)',
    '=COUNTIF(A1:A3, ">4")',
    '=SUMIF(B1:B3, "", A1:A3)',
    '=SUM(IF(A1:A3<>"", A1:A3))',
    '=SUM(INDEX(A1:B3, 0, 1))',
  ])('%s reads numbers', (formula) => expect(warningOf('5 mm', formula)).toContain('5 mm'));

  test.each([
    '=COUNTA(A1:A3)',
    '=INDEX(A1:A3, 1)',
    '=MATCH("5 mm", A1:A3, 0)',
    '=SUMIF(A1:A3, "5 mm", B1:B3)',
    '=HLOOKUP(1, A1:B3, 3)',
    '=SUMPRODUCT(--ISNUMBER(A1:A3))',
  ])('%s does not', (formula) => expect(warningOf('5 mm', formula)).toBeUndefined());

  test('it follows edits deep inside a long range, and its fix is in the cell of the text', () => {
    const book = sheet({ A1: '1', A700: '2', C1: '=SUMPRODUCT(A1:A1000)', C2: '=C1<=5', C3: '9' });
    book.set('A500', '-C3');
    expect(book.at('C2').verdict).toBe('unknown');
    expect(afterFix(book, 'C1', 'A500')).toBe('=-C3');
    expect(book.at('C2').verdict).toBe('pass');
  });

  test('it is seen in a range that is part of a cycle', () => {
    const book = sheet({ A1: '=SUMPRODUCT(A1:A3)/2', A2: '1', A3: '2' });
    book.set('A3', "'2");
    expect(book.at('A1').acceptable).toEqual(['text 2']);
  });
});

describe('a check that rests on a trap', () => {
  const TRAP = { a: '30° ±0.5°', bad: '=SIN(a*PI()/180)' };

  test.each([
    ['a formula', { twice: '=2*bad', ok: '=twice<=1' }],
    ['a range', { ok: '=MAX(B2:B2, 0)+SUM(B2:C2)<=1' }],
    ['a GIVEN', { y: '0 ±1', z: '0 ±1', link: '=GIVEN(y<=z)', cap: '=GIVEN(z<=bad)', ok: '=y<=0.1' }],
    ['a cycle', { y: '=z/2+bad', z: '=y/2 in [-9, 9]', ok: '=z<=1' }],
    ['constants', { a: '30°', ok: '=bad<=0.1' }],
  ])('through %s is undecided until it is accepted', (_, entries) => {
    const book = solved({ ...TRAP, ...entries, apart: '1 ±1', other: '=apart<=3' });
    expect(book.at('ok').verdict).toBe('unknown');
    expect(book.at('ok').covers).toBeUndefined();
    expect(book.labels(book.at('ok').traps)).toEqual(['bad']);
    expect(book.at('other').traps).toBeUndefined();
    accept(book, 'bad');
    expect(book.at('ok').verdict).toBe('pass');
    expect(book.at('bad').warning).toBeUndefined();
    expect(book.engine.acceptedTraps()).toEqual([
      { cell: book.engine.locate('bad'), warnings: [expect.stringContaining('57.3')] },
    ]);
  });

  test('through a name with a formula of its own', () => {
    const data = workbookOf({ a: '30° ±1°', ok: '=lift<=1' });
    const book = bookOf({ ...data, names: { ...data.names, lift: 'SIN(a*PI()/180)' } });
    expect(book.at('ok')).toMatchObject({ verdict: 'unknown', acceptable: ['degrees twice'] });
    expect(book.at('ok').fixes).toBeUndefined();
  });

  test('still fails where it fails', () => {
    expect(solved({ ...TRAP, ok: '=bad>=0.4' }).at('ok')).toMatchObject({ verdict: 'fail', traps: [{ row: 1 }] });
  });

  test('follows a tolerance, a helper and a reference as they are edited', () => {
    const book = sheet({ drop: '10 K ±1', T: '=85 °C-drop', ok: '=T<=90 °C', h: '=ATAN(drop/(9 K))', d: '=h to deg' });
    const verdicts = [
      ['drop', '300 K ±1'],
      ['ok', '=drop>=1 K'],
      ['ok', '=T<=90 °C'],
      ['drop', '20 K ±1'],
    ].map(([cell, entry]) => (book.set(cell, entry), book.at('ok').verdict));
    expect(verdicts).toEqual(['unknown', 'pass', 'unknown', 'pass']);
    book.set('h', '=ATAN(drop/(9 K))*57.3');
    expect(book.at('d').acceptable).toEqual(['degrees twice']);
  });

  test('an acceptance is of one entry, and of the text that was there', () => {
    const book = sheet({ A1: "'2024", A2: '1 ±0.1', A3: '2', total: '=SUM(A1:A3)', ok: '=total<=9' });
    accept(book, 'total');
    expect(book.at('ok').verdict).toBe('pass');
    book.set('A3', "'20");
    expect(book.at('ok').verdict).toBe('unknown');
    book.set('A3', '2');
    book.set('total', '=SUM(A1:A3)*2');
    expect(book.at('ok').verdict).toBe('unknown');
    expect(book.engine.acceptedTraps()).toEqual([]);
  });
});

describe('a possible division by zero', () => {
  const ANGLE = { x: '0 ±1', y: '2 ±1', slope: '=y/x', angle: '=ATAN(slope)' };

  test('once accepted, screens out the parts for which it happens', () => {
    const book = solved({ ...ANGLE, ok: '=ABS(angle)<=1.6' });
    expect(book.at('ok').verdict).toBe('fail');
    expect(book.at('angle').acceptable).toBeUndefined();
    accept(book, 'slope');
    expect(book.at('ok')).toMatchObject({ verdict: 'pass', covers: 'some' });
    expect(book.valuesOf(book.at('ok').excluded).x).toBe(0);
    expect(['slope', 'angle', 'ok'].map((cell) => book.at(cell).warning)).toEqual([undefined, undefined, undefined]);
  });

  test.each(['=slope<=1000', '=SQRT(angle)<=2', '=ATAN(1/(y-2))+angle<=9'])('excuses nothing else in %s', (ok) => {
    const book = solved({ ...ANGLE, ok });
    accept(book, 'slope');
    expect(book.at('ok').verdict).toBe('fail');
  });
});

describe('a range that stops short', () => {
  const STACK = { A1: '1', A2: '2', A3: '3 ±0.1' };

  test('warns, and lets checks pass', () => {
    const book = sheet({ ...STACK, A4: '=SUM(A1:A2)', A5: '=A4<=5' });
    expect(book.engine.findings(9).map(({ result }) => result.warning ?? result.verdict)).toEqual([
      'The range A1:A2 stops just short of the number in A3.',
      'pass',
    ]);
    expect(afterFix(book, 'A4', 'Extend')).toBe('=SUM(A1:A3)');
  });

  test.each(['=SUM(B1:B2)', '=SUM(B1:B3)'])('%s warns of a step that has a value and no formula yet', (sum) => {
    const book = sheet({ A1: '1', A2: '2', B1: '=-A1', B2: '=-A2', B4: sum });
    book.set('A3', '3 ±0.1');
    expect(book.at('B4').warning).toBe('This leaves out A3, since B3 is blank.');
    book.set('D1', '=A3');
    expect(book.at('B4').warning).toBeUndefined();
  });

  test.each([
    [{ ...STACK, C1: '=MAX(A2:A3)' }, true],
    [{ ...STACK, B1: '=-A1', B2: '=-A2', B3: '=-A3', B4: '=SUM(B2:B3)' }, true],
    [{ ...STACK, B1: '=-A3', B2: '=-A2', B3: '=-A3', B4: '=SUM(B2:B3)' }, false],
    [{ ...STACK, C1: '=SUM(A$1:A2)' }, false],
    [{ ...STACK, C1: '=SUM(A1:A2)-A3' }, false],
    [{ ...STACK, A3: '3 V', C1: '=SUM(A1:A2)' }, false],
    [{ ...STACK, A3: '=A1+A2', A4: '=SUM(A1:A2)', C1: '=SUM(A1:A2)' }, false],
    [{ ...STACK, A4: '4', C1: '=SUM(A1:A2)' }, false],
  ])('%o: %s', (entries, warns) => expect(sheet(entries).engine.findings(9).length > 0).toBe(warns));
});

test.each([
  ['=AND(word="No")', false],
  ['=OR(r=2, NOT(word="Yes"))', false],
  ['=r<=5', true],
  ['=AND(word="No", r>5)', true],
  ['=r*2=63.2', true],
  ['=SPEC(r, 0, 40)', true],
  ['=x=1', true],
])('%s is a requirement: %s', (formula, isRequirement) => {
  const book = bookWith(formula);
  expect(book.at('it').kind).toBe(isRequirement ? 'check' : 'formula');
  expect(book.engine.findings(9)).toHaveLength(Number(isRequirement));
});
