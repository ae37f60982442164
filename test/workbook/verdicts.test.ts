import { describe, expect, test } from 'vitest';
import { sheet, solved } from './support';

const verdictOf = (entries, check) => solved({ ...entries, ok: check }).at('ok').verdict;

describe('checks', () => {
  const STACK = { a: '10 ±0.1', b: '5 ±0.1', gap: '=a-b' };

  test('pass with their margins, fail with a witness, and never narrow', () => {
    const book = solved({ ...STACK, loose: '=SPEC(gap, 4, 6)', strict: '=SPEC(gap, 4.9, )' });
    expect(book.at('loose')).toMatchObject({ verdict: 'pass', assumes: [], limits: { lo: 4, hi: 6 } });
    expect(book.at('loose').margins.lo).toBeCloseTo(0.8, 12);
    expect(book.at('strict').verdict).toBe('fail');
    expect(book.valuesOf(book.at('strict').witness)).toEqual({ a: 9.9, b: 5.1 });
    expect(book.at('a').narrowed).toBeUndefined();
  });

  test.each([
    ['=SPEC(gap, 4.8, 5.2)', 'pass'],
    ['=SPEC(gap, 4.800000001, 5.2)', 'fail'],
    ['=SPEC(gap, 4.8, 5.19999999999999999999)', 'fail'],
    ['=gap>4.8', 'fail'],
    ['=gap<>4.7', 'pass'],
    ['=gap<>5', 'fail'],
    ['=gap+b=a', 'pass'],
    ['=ABS(gap-5)<=0.2', 'pass'],
    ['=a*b<=51.51', 'pass'],
    ['=a*b<51.51', 'fail'],
    ['=b/(a+b)<=0.34', 'pass'],
    ['=(a-10.03)^2>=0', 'pass'],
    ['=MAX(a-5,b)>=4.9', 'pass'],
    ['=AND(gap>=4.8,NOT(gap>5.2))', 'pass'],
    ['=OR(gap<=5.1,gap>5.1)', 'pass'],
    ['=OR(gap<5.1,gap>5.1)', 'fail'],
    ['=0.1+0.2=0.3', 'pass'],
    ['=0.1+0.2<0.3', 'fail'],
  ])('ties are exact: %s is %s', (check, verdict) => expect(verdictOf(STACK, check)).toBe(verdict));

  test('a limit that is assumed is met, and the assumption is listed', () => {
    const book = solved({
      I: '[1, 2]',
      R: '[10, 11]',
      U: '=R*I in [10, 15.1]',
      other: '? in [0, 1]',
      ok: '=SPEC(U, 10, 15.1)',
    });
    expect(book.at('ok').verdict).toBe('pass');
    expect(book.labels(book.at('ok').assumes)).toEqual(['U']);
  });

  test('a tie through an unknown', () => {
    expect(verdictOf({ a: '10 ±0.1', b: '5 ±0.1', x: '?', g: '=GIVEN(b+x = a)' }, '=SPEC(x, 4.8, 5.2)')).toBe('pass');
  });

  test('a failure between the corners is found', () => {
    const book = solved({ x: '[0, 1]', ok: '=1/(0.0001+(x-0.3137)^2)<=9999' });
    expect(Math.abs(book.valuesOf(book.at('ok').witness).x - 0.3137)).toBeLessThan(1.1e-4);
  });

  test.each([
    ['[-1, 4]', '=SQRT(x)<=5', 'fail'],
    ['[-1, 4]', '=SQRT(x)*0=0', 'fail'],
    ['[-1, 4]', '=x/x>0', 'fail'],
    ['[-1, 4]', '=SQRT(x)<>"none"', 'fail'],
    ['[-1, 4]', '=IF(x>0,LN(x),0)<=5', 'pass'],
    ['[-1, 4]', '=IF(x=0,1,1/x^2)>0', 'pass'],
    ['[0.1, 4]', '=SQRT(x-0.1)<=5', 'pass'],
    ['[1, 2]', '=ABS(TAN(x))>=0', 'unknown'],
  ])('over %s, where it may be undefined, %s is %s', (x, check, verdict) =>
    expect(verdictOf({ x }, check)).toBe(verdict),
  );

  test('before refinement a verdict is unknown unless 2B proves it', () => {
    const book = sheet({ ...STACK, sure: '=gap>0', never: '=gap<0', open: '=gap>=5' });
    expect(['sure', 'never', 'open'].map((cell) => book.at(cell).verdict)).toEqual(['pass', 'fail', 'unknown']);
  });

  test('no check passes for want of any solution', () => {
    const book = solved({ x: '[-10, 10]', y: '[-10, 10]', g: '=GIVEN(x*y = 1, x+y = 1)', ok: '=x<100' });
    expect(book.at('ok')).toMatchObject({ verdict: 'unknown', conflict: 'connected' });
  });
});

describe('conflicts', () => {
  test('name a minimal set, in words with the numbers', () => {
    const book = solved({
      a: '[1, 2]',
      b: '[3, 4]',
      c: '[0, 100]',
      total: '=a+b',
      bystander: '=a*c',
      mild: '=GIVEN(c >= a)',
      harsh: '=GIVEN(total >= 7)',
    });
    expect(book.conflicts()).toEqual([['a', 'b', 'total', 'harsh']]);
    expect(book.engine.conflicts()[0]).toMatchObject({
      message: 'total is at most 6, but B7 needs at least 7.',
      minimal: true,
    });
    expect(['a', 'c'].map((cell) => book.at(cell).conflict)).toEqual(['member', 'connected']);
  });

  test.each([
    [{ x: '?', p: '=GIVEN(x >= 5)', q: '=GIVEN(3 >= x)' }, ['p', 'q'], 'x is at least 5, but B3 needs at most 3.'],
    [{ x: '1', g: '=GIVEN(x > 1)' }, ['x', 'g'], 'x is 1, but B2 needs more than 1.'],
    [{ x: '[1, 2]', y: '=x*2 in [5, 6]' }, ['x', 'y'], 'y is at most 4, but B2 needs at least 5.'],
    [
      { x: '[1, 2]', y: '[3, 4]', g: '=GIVEN(x = y)' },
      ['x', 'y', 'g'],
      'x is at most 2 and y is at least 3, but B3 needs x = y.',
    ],
    [{ x: '[0, 1]', g: '=GIVEN(x*(1-x) >= 0.3)' }, ['g'], expect.stringMatching(/^x\*\(1-x\) is at most 0\.25/)],
  ])('%o', (entries, cells, message) => {
    const book = solved(entries);
    expect(book.conflicts()).toEqual([cells]);
    expect(book.engine.conflicts()[0].message).toEqual(message);
  });

  test('two in one component are both named', () => {
    const book = solved({ x: '[0, 1]', y: '[0, 1]', join: '=GIVEN(x <= y)', p: '=GIVEN(x >= 2)', q: '=GIVEN(y >= 3)' });
    expect(
      book
        .conflicts()
        .map((cells) => cells.at(-1))
        .sort(),
    ).toEqual(['p', 'q']);
  });
});

test.each([
  ['the root of a von Mises stress', { x: '0 ±100', y: '0 ±100', ok: '=SQRT(x^2-x*y+y^2)<200' }],
  ['the law of cosines', { a: '10 ±0.1', b: '10 ±0.1', t: '[0, 1]', ok: '=SQRT(a^2+b^2-2*a*b*COS(t))<12' }],
  ['the top of a parabola', { x: '[0, 2]', ok: '=x*(2-x)<=1' }],
])('%s touches its limit inside the range, and passes', (_, entries) => {
  expect(solved(entries).at('ok')).toMatchObject({ verdict: 'pass' });
});

test.each([
  { x: '0 ±100', y: '0 ±100', ok: '=SQRT(x^2-2.000001*x*y+y^2)<300' },
  { a: '10 ±0.1', b: '10 ±0.1', t: '[0, 1]', ok: '=SQRT(a^2+b^2-2.000001*a*b*COS(t))<12' },
  { x: '[0, 2]', ok: '=x*(2-x)<1' },
  { a: '10 ±0.1', ok: '=a*3<>30.1' },
])('$ok just crosses it, and fails', (entries) => expect(solved(entries).at('ok').verdict).toBe('fail'));

test('a circular reference does not excuse the parts for which it has no solution', () => {
  const root = { a: '[-1, 4]', s: '=SQRT(a)', x: '=s+x/2', ok: '=SPEC(s, -1, 5)' };
  expect(sheet(root).at('ok').verdict).toBe('unknown');
  const excluded = (book) => [book.at('ok').verdict, book.valuesOf(book.at('ok').excluded)];
  expect(excluded(solved(root))).toEqual(['unknown', { a: -1 }]);

  const load = { Vs: '12 ±10%', R: '[0.5, 1]', P: '[20, 40]', V: '=Vs-R*P/V', ok: '=V>=0.5' };
  expect(excluded(solved(load))).toEqual(['unknown', { Vs: 10.8, R: 1, P: 40 }]);
  expect(solved({ ...load, P: '[20, 25]' }).at('ok').verdict).toBe('pass');
});

test('a check on a value that is proved to be an error is that error', () => {
  expect(solved({ c: '[1, 2]', u: '=1/(c-c)', ok: '=u>0' }).at('ok').error).toBe('#DIV/0!');
});

test('a text that only a tie or an overestimate would give is ruled out', () => {
  const book = solved({
    a: '10 ±0.1',
    tie: '=IF(a>10.1,"bad","ok")',
    twice: '=IF(a/(a+10)>0.505,"bad","ok")',
    open: '=IF(a>10.09,"bad","ok")',
  });
  expect(['tie', 'twice', 'open'].map((cell) => book.at(cell).alternatives)).toEqual([
    undefined,
    undefined,
    ['bad', 'ok'],
  ]);
});

test('a tie along a whole face of the solutions is decided exactly', () => {
  const parts = { a: '[1, 2]', b: '[1, 2]', c: '[0.1, 0.3]', d: '[1, 2]', g: '=GIVEN(a+b <= 3.1, b+d <= 3.3)' };
  expect(verdictOf(parts, '=a+2*b+c+d<=6.7')).toBe('pass');
  expect(verdictOf(parts, '=a+2*b+c+d<=6.699999999')).toBe('fail');
  expect(verdictOf(parts, '=a+2*b+c+d<6.7')).toBe('fail');
});

test('limits that contradict each other are a conflict, though the unknowns have no bounds', () => {
  const ring = { p: '=GIVEN(x+0.001 <= y)', q: '=GIVEN(y+0.001 <= z)', r: '=GIVEN(z+0.001 <= x)' };
  for (const x of ['?', '? in [0, 1000000]'])
    expect(solved({ x, y: '?', z: '?', ...ring }).conflicts()).toEqual([['p', 'q', 'r']]);
});

test('a check fails on a part for which it is plainly undefined, though a pole is harder to hit', () => {
  expect(verdictOf({ a: '[-0.1, 0.6]', b: '[0, 1.9]' }, '=ASIN((a+b)^(-1))<2')).toBe('fail');
});

test('a factor that has no value at all makes an error, not a crash', () => {
  expect(solved({ a: '[0.1, 0.2]', b: '[0, 0.1]', f: '=(a+a)/a^(-1)*(b-b)^(-1)', ok: '=f<=0' }).at('ok').error).toBe(
    '#DIV/0!',
  );
});

test('a check fails at its worst case, on whichever side that is', () => {
  const book = solved({ a: '10 ±1', b: '[-1, 3]', c: '[0, 1]', ok: '=SPEC(a*b-(c-0.25)^2, -9, 20)' });
  expect(book.valuesOf(book.at('ok').witness)).toEqual({ a: 11, b: 3, c: 0.25 });
});

test('a witness at a step is printed on the side that fails', () => {
  const book = solved({ x: '[0.2, 0.4]', ok: '=MOD(x,0.1)<0.099' });
  book.set('x', String(book.valuesOf(book.at('ok').witness).x));
  expect(book.at('ok').verdict).toBe('fail');
});

test('a failure that no decimal shows says so', () => {
  const { verdict, warning } = solved({ x: '[0, 1]', ok: '=3*x<>1' }).at('ok');
  expect([verdict, warning]).toEqual(['fail', expect.stringContaining('between decimals')]);
});

test.each(['2b', '3b'])('a conflict is minimal under %s too', (consistency) => {
  const cells = { a: '[0, 1]', x: '?', y: '?', g: '=GIVEN(x+y = 1)', h: '=GIVEN(x+y = 5)', k: '=GIVEN(x = a)' };
  expect(solved(cells, { consistency }).conflicts()).toEqual([['g', 'h']]);
});

test('the size of an angle is proved across half a turn', () => {
  expect(solved({ x: '-1 ±0.1', y: '0 ±0.1', ok: '=ABS(ATAN2(x,y))>3' }).at('ok').verdict).toBe('pass');
});
