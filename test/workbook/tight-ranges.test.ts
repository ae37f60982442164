import { describe, expect, test } from 'vitest';
import { refineFor } from '../../engine/workbook/engine';
import { expectRange, expectTight, sheet, solved } from './support';

describe('explicit formulas', () => {
  test('a divider, where plain intervals overestimate', () => {
    const entries = { V: '12 ±5%', top: '10000 ±1%', low: '3300 ±1%', out: '=V*low/(top+low)' };
    expect(sheet(entries).at('out').tight).toBe(false);
    expectTight(solved(entries).at('out'), (11.4 * 3267) / (10100 + 3267), (12.6 * 3333) / (9900 + 3333));
  });

  test.each([
    ['=x-x', 0, 0],
    ['=3*x/x', 3, 3],
    ['=x*(2-x)', 0.75, 1],
    ['=ABS(x-1)+x', 1, 2],
    ['=MAX(x,2-x)', 1, 1.5],
    ['=MIN(x*y,x+y)-x', -1.5, 1.5],
    ['=IF(x>y,x-y,y-x)', 0, 1.5],
    ['=IF(x+y>2,x+y,5)', 2, 5],
    ['=INT(x*10)-INT(y)', 3, 15],
    ['=MOD(x+y,1)', 0, 1],
    ['=n*(7-n)', 0, 12],
    ['=(n-2.5)^2+x', 0.75, 21.75],
    ['=SIN(x*4)*COS(x*4)', -0.5, 0.5],
  ])('%s', (formula, lo, hi) =>
    expectTight(solved({ x: '1 ±0.5', y: '[0, 2]', n: 'int [0, 7]', f: formula }).at('f'), lo, hi),
  );

  test('a peak that lies between the corners', () => {
    const book = solved({
      R: '47 ±5%',
      L: '0.01 ±10%',
      C: '1e-7 ±10%',
      w: '=2*PI()*5000',
      X: '=w*L-1/(w*C)',
      gain: '=R/SQRT(R^2+X^2)',
    });
    const w = 2 * Math.PI * 5000;
    expectTight(book.at('gain'), 44.65 / Math.hypot(44.65, w * 0.009 - 1 / (w * 9e-8)), 1);
  });

  test('a step at the very limit is decided exactly', () => {
    expect(solved({ x: '[0.3, 0.5]', f: '=INT(x/0.1)' }).at('f')).toMatchObject({ lo: 3, hi: 5, tight: true });
    expect(solved({ a: '0.7 ±0.1', b: '0.4 ±0.1', f: '=IF(a-b>=0.1,1,2)' }).range('f')).toEqual([1, 1]);
  });

  test('an infinite range is not called tight', () => {
    expect(solved({ x: '[-1, 1]', f: '=1/x' }).at('f')).toMatchObject({ lo: -Infinity, hi: Infinity, tight: false });
  });

  test.each([
    ['BESSELY(x, 90)', '[100, 101]'],
    ['BESSELJ(x, 0)', '[2000000000, 2000000001]'],
    ['SIN(x)', '[1000000000000000, 1000000000000001]'],
    ['(0^x-0.5)^2', '[0, 1]'],
  ])('%s is not tight just because its input occurs once', (formula, x) => {
    expect(sheet({ x, f: `=${formula}` }).at('f').tight).toBe(false);
  });

  test.each(['BESSELY(x, 2)', 'BESSELJ(x, 0)', 'SIN(x)', 'x^x_2'])(
    '%s of ordinary numbers is tight at once',
    (formula) => {
      expect(sheet({ x: '[1, 5]', x_2: '[0, 1]', f: `=${formula}` }).at('f').tight).toBe(true);
    },
  );

  test('a warning that came only from overestimation goes', () => {
    const entries = { x: '[0, 1]', f: '=SQRT(x*x-x+0.3)' };
    expect(sheet(entries).at('f').warning).toBeDefined();
    expect(solved(entries).at('f').warning).toBeUndefined();
  });
});

describe('unknowns', () => {
  test('a nonlinear equation, with its nominal', () => {
    const book = solved({ a: '8 ±1', x: '? in [0, 10]', g: '=GIVEN(x^3 = a)' });
    expectTight(book.at('x'), Math.cbrt(7), Math.cbrt(9));
    expect(book.at('x').nominal).toBeCloseTo(2, 12);
  });

  test('a circuit whose unknowns have no limits', () => {
    const book = solved({
      V: '10 ±1%',
      Ra: '1 ±5%',
      Rb: '2 ±5%',
      Rc: '3 ±5%',
      u: '?',
      v_2: '?',
      g: '=GIVEN((V-u)/Ra = (u-v_2)/Rb, (u-v_2)/Rb = v_2/Rc)',
    });
    expectTight(book.at('v_2'), (9.9 * 2.85) / (1.05 + 2.1 + 2.85), (10.1 * 3.15) / (0.95 + 1.9 + 3.15));
    expect(book.at('u').nominal).toBeCloseTo(25 / 3, 12);
  });

  test('a circular reference: self-heating', () => {
    const book = solved({ theta: '40 ±10%', T: '=25+theta*P', P: '=1+0.004*(T-25)' });
    expectTight(book.at('T'), 25 + 36 / (1 - 0.144), 25 + 44 / (1 - 0.176));
    expect(book.at('T').nominal).toBeCloseTo(25 + 40 / 0.84, 10);
  });

  test('several solutions give their hull, and no nominal', () => {
    const book = solved({ x: '?', g: '=GIVEN(x^3-x = 0)' });
    expectTight(book.at('x'), -1, 1);
    expect(book.at('x').nominal).toBeUndefined();
  });

  test('an optimum on a curved limit', () => {
    expectTight(solved({ x: '[0, 1]', y: '[0, 1]', g: '=GIVEN(x^2+y^2 <= 1)', f: '=x+y' }).at('f'), 0, Math.SQRT2);
  });

  test('either of two conditions', () => {
    expectTight(solved({ x: '[0, 3]', y: '[0, 3]', g: '=GIVEN(OR(x <= 1, y < 1))', f: '=x+y' }).at('f'), 0, 4);
  });
});

describe('3B', () => {
  const PAPER = { X: '? in [0, 2]', Y: '? in [0, 2]', g: '=GIVEN(X+Y = 2, Y <= X+1, Y >= 1)' };

  test('is stronger than 2B', () => {
    expect(solved(PAPER, { consistency: '2b' }).range('X')).toEqual([0, 1]);
    const book = solved(PAPER, { consistency: '3b' });
    expectRange(book.at('X'), 0.5, 1, 1e-3);
    expectRange(book.at('Y'), 1, 1.5, 1e-3);
  });

  test('narrows an explicit formula', () => {
    expectRange(solved({ x: '[0, 1]', f: '=x*(1-x)' }, { consistency: '3b' }).at('f'), 0, 0.25, 0.01);
  });

  test('finds a conflict that 2B cannot', () => {
    const entries = { x: '[0, 9]', y: '[0, 9]', g: '=GIVEN(x*y = 1)', h: '=GIVEN(x*y*(x-y)^2 = -1+x-x)' };
    expect(solved(entries, { consistency: '3b' }).conflicts()).toHaveLength(1);
  });
});

describe('refinement over time', () => {
  const TWO = { x: '1 ±0.5', hump: '=x*(2-x)', y: '2 ±1', ratio: '=y/(1+y)' };

  test('an edit keeps what it does not affect, and drops what it does', () => {
    const book = solved(TWO);
    book.set('y', '2 ±1.5');
    expectTight(book.at('hump'), 0.75, 1);
    expect(book.at('ratio').tight).toBe(false);
    expectTight(book.refine().at('ratio'), 1 / 3, 3.5 / 4.5);
  });

  test('taking away an assumption outdates results that it never narrowed at 2B', () => {
    const book = solved({ x: '[0, 1]', y: '[0, 1]', f: '=x+y', g: '=GIVEN(x+y <= 1)' });
    expectTight(book.at('f'), 0, 1);
    book.set('g', '');
    expect(book.range('f')).toEqual([0, 2]);
  });

  test('an edit ends the refinement under way', () => {
    const book = sheet(TWO);
    const refinement = book.engine.refine();
    book.set('x', '1 ±0.25');
    expect(refinement.step(1000)).toBe(true);
    expect(book.at('hump').tight).toBe(false);
  });

  test('with no time, bounds are sound and marked as not tight', () => {
    const book = sheet(TWO);
    expect(refineFor(book.engine, 0, { only: [book.engine.locate('hump')] })).toBe(false);
    expect(book.at('hump').tight).toBe(false);
    expectRange(book.at('hump'), 0.75, 1, 2);
  });
});

describe('the inspector', () => {
  test('gives the inputs behind each end', () => {
    const book = solved({ a: '10 ±0.1', b: '5 ±0.1', idle: '[0, 1]', gap: '=a-b+0*idle', twice: '=gap*2' });
    const { lo, hi, precedents, dependents } = book.engine.inspect(book.engine.locate('gap'));
    expect(book.valuesOf(lo.witness)).toMatchObject({ a: 9.9, b: 5.1 });
    expect(book.valuesOf(hi.witness)).toMatchObject({ a: 10.1, b: 4.9 });
    expect([lo.setBy, precedents, dependents].map(book.labels)).toEqual([['a', 'b'], ['a', 'b', 'idle'], ['twice']]);
    expect(book.engine.resultsAt(lo.witness, [book.engine.locate('twice')])[0].nominal).toBe(9.6);
  });

  test('names the limit that narrows an input', () => {
    const book = solved({ I: '[1, 2]', R: '[10, 11]', U: '=R*I in [10, 15]' });
    const { lo, hi } = book.engine.inspect(book.engine.locate('I'));
    expect(book.labels(hi.setBy)).toEqual(['R', 'U']);
    expect(book.labels(lo.setBy)).toEqual(['I']);
  });
});

test("Heron's formula is defined wherever the sides are assumed to make a triangle", () => {
  const sides = { a: '[1, 9]', b: '[1, 9]', c: '[1, 9]', g: '=GIVEN(a+b>=c+0.1, a+c>=b+0.1, b+c>=a+0.1)' };
  const area = solved({ ...sides, s: '=(a+b+c)/2', f: '=SQRT(s*(s-a)*(s-b)*(s-c))' }).at('f');
  expectTight(area, Math.sqrt(1.95 * 0.95 * 0.95 * 0.05), (81 * Math.sqrt(3)) / 4);
  expect(area.warning).toBeUndefined();
});

test('a boundary value problem of twenty unknowns closes on its one solution', () => {
  const n = 20;
  const x = (i) => (i < 1 || i > n ? '0' : `A${i}`);
  const cells = {};
  for (let i = 1; i <= n; i++) {
    cells[`A${i}`] = '? in [-100, 100]';
    cells[`C${i}`] = `=GIVEN(2*${x(i)}-${x(i - 1)}-${x(i + 1)}+(${x(i)}+${i}/21+1)^3/882 = 0)`;
  }
  const book = solved(cells);
  // The differential equation has u = 2/(2 − t) − t − 1.
  for (const i of [1, 10, 20])
    expect(book.at(`A${i}`)).toMatchObject({ tight: true, lo: expect.closeTo(2 / (2 - i / 21) - i / 21 - 1, 3) });
});

test('flows with no limits at all are found', () => {
  const pump = { H: '50 ±3%', lift: '[10, 15]', p: '?', q: '?', head: '=H-2000*(p+q)*ABS(p+q)' };
  const flow = solved({ ...pump, g: '=GIVEN(head-lift = 8000*p*ABS(p), head-20 = 15000*q*ABS(q))' }).at('p');
  const residual = (H, lift, p) =>
    H - 2000 * (p + Math.sqrt((lift + 8000 * p * p - 20) / 15000)) ** 2 - lift - 8000 * p * p;
  expect(flow.tight).toBe(true);
  expect(residual(48.5, 15, flow.lo)).toBeCloseTo(0, 2);
  expect(residual(51.5, 10, flow.hi)).toBeCloseTo(0, 2);
});

test('a difference that is zero at nominal has that nominal', () => {
  const book = solved({ r: '20 ±0.1', l: '50 ±0.2', x: '? in [30, 100]', g: '=GIVEN((x-r)^2 = l^2)', err: '=x-70' });
  expect(book.at('err').nominal).toBeCloseTo(0, 9);
});

test('a witness that is a short decimal is given as that decimal', () => {
  const book = solved({ a: '[-0.1, 0.6]', b: '[-1.1, -1]', f: '=ASIN((a+b)^(-1))' });
  const { a, b } = book.valuesOf(book.engine.inspect(book.engine.locate('f')).lo.witness);
  expect(solved({ f: `=ASIN((${a}+${b})^(-1))` }).at('f').nominal).toBeCloseTo(-Math.PI / 2, 3);
});

test.each([
  ['an undecided constant', '=a/2^ROUNDUP(LN(1024)/LN(2),0)'],
  ['overflow', '=1/(1+EXP(800+a)/EXP(801))'],
  ['cancellation', '=SQRT(a+1e40)-1e20'],
  ['cancellation near zero', '=EXP(a*1e-20)-1'],
])('a range that %s leaves too wide is not called tight', (_, out) => {
  const book = sheet({ a: '[1, 2]', out });
  expect(book.at('out').tight).toBe(false);
  const refinement = book.engine.refine();
  for (let step = 0; step < 300; step++) refinement.step(0);
  expect(book.at('out').tight).toBe(false);
});

test('cancellation that algebra removes is tight, and 0 to the power of 0 is 1', () => {
  const book = solved({ a: '[1, 2]', n: 'int [0, 2]', big: '=(a+1e20)-1e20', zero: '=0^n' });
  expectTight(book.at('big'), 1, 2);
  expectTight(book.at('zero'), 0, 1);
});

test('one number that is undefined for every part is an error, and no tight range', () => {
  const book = solved({ x: '[1, 2]', never: '=CEILING((x-x)^-1, 0)', partly: '=0*SQRT(x-1.9)' });
  expect(book.at('never').error).toBe('#DIV/0!');
  expect(book.at('partly')).toMatchObject({ lo: 0, hi: 0, tight: true });
});

test('the inspector has the witnesses of a range that closed only after a long detour', () => {
  const { engine } = solved({
    c: '[0, 0.1]',
    x: '[0.6, 0.8]',
    y: '[-1.8, -0.8]',
    ratio: '=x*(y*y)/MAX(y*x, y+x)',
    screen: '=GIVEN(c+y<=-1.79)',
  });
  const { lo, hi } = engine.inspect(engine.locate('ratio'));
  expect([lo.witness.length, hi.witness.length]).toEqual([3, 3]);
});
