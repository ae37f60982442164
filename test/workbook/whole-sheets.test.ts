import { expect, test } from 'vitest';
import { refineBriefly } from './random-models';
import { expectRange, expectTight, sheet, solved } from './support';

function refined(cells, steps) {
  const book = sheet(cells);
  refineBriefly(book.engine, steps);
  return book;
}

const rows = (count, cellsOf) => Object.assign({}, ...Array.from({ length: count }, (_, i) => cellsOf(i + 1)));

test('no easy cell waits behind hard ones', () => {
  const hard = rows(60, (k) => ({ [`D${k}`]: `=(1-EXP(-${k}*(1-A1/A2)))/(1-A1/A2)` }));
  const book = refined({ A1: '1 ±10%', A2: '1.05 ±10%', ...hard, E99: '=A1*A2-A1' }, 30);
  expectTight(book.at('E99'), 1.1 * -0.055, 1.1 * 0.155);
});

test('a column of responses is tight in a few steps', () => {
  const column = rows(300, (k) => ({ [`D${k}`]: `=20*LOG10(SQRT(1+(${k}*A1*A2)^2)/SQRT(1+(${k}*A1*A3)^2))` }));
  const book = refined({ A1: '1 ±1%', A2: '0.1 ±10%', A3: '0.01 ±5%', ...column }, 100);
  const gain = (k, r, c, d) => 10 * Math.log10((1 + (k * r * c) ** 2) / (1 + (k * r * d) ** 2));
  for (const k of [1, 30, 300]) expectTight(book.at(`D${k}`), gain(k, 0.99, 0.09, 0.0105), gain(k, 1.01, 0.11, 0.0095));
});

test('a proved range reaches the cells that use it, and ends their false division by zero', () => {
  const book = sheet({
    a: '[1, 2]',
    b: '[0, 1]',
    hard: '=IF(b>0.5,a*a-a+1,a-a*b+b)',
    copy: '=hard',
    inverse: '=1/copy',
    ok: '=inverse<=1',
  });
  expect(book.at('inverse').warning).toContain('undefined');
  book.engine.refine({ only: [book.engine.locate('hard')] }).step(60_000);
  expectTight(book.at('copy'), 1, 3);
  expectRange(book.at('inverse'), 1 / 3, 1, 1e-3);
  expect(book.at('inverse').warning).toBeUndefined();
});

const HUMPS = { a: '[0, 1]', b: '[0, 2]', k: '[2, 3]', left: '=1+a*(1-a)', right: '=1+b*(2-b)' };

function withHumpsSearched(cells) {
  const book = sheet({ ...HUMPS, ...cells });
  book.engine.refine({ only: ['left', 'right'].map((name) => book.engine.locate(name)) }).step(60_000);
  return book;
}

test('parts that share no input make a tight whole with no search, and lend it their worst cases', () => {
  const book = withHumpsSearched({ out: '=k*left/right' });
  expectTight(book.at('out'), 1, 3.75);
  const { lo, hi } = book.engine.inspect(book.engine.locate('out'));
  expect(book.valuesOf(lo.witness)).toMatchObject({ k: 2, b: expect.closeTo(1, 1) });
  expect(book.valuesOf(hi.witness)).toMatchObject({ k: 3, a: expect.closeTo(0.5, 1) });
});

test.each([
  ['share an input', { out: '=left*a-right' }],
  ['are tied by an assumption', { out: '=left-right', tie: '=GIVEN(b=2*a)' }],
])('parts that %s do not', (_, cells) => {
  expect(withHumpsSearched(cells).at('out').tight).toBe(false);
});

test('a running total of hundreds of such parts is tight in a few steps', () => {
  const column = rows(300, (k) => ({ [`D${k}`]: '[0, 1]', [`E${k + 1}`]: `=E${k}+D${k}/(1+D${k})` }));
  expectTight(refined(column, 100).at('E301'), 0, 150);
});

test('a check on a long recurrence is decided by its range, with the worst case', () => {
  const steps = rows(300, (k) => ({ [`D${k + 1}`]: `=D${k}+(A1-D${k})/(100*A2)` }));
  const book = refined({ A1: '5 ±5%', A2: '1 ±20%', D1: '0', ...steps, E1: '=D301<=5.2', E2: '=D301<=5' }, 400);
  const end = (v, tau) => v * (1 - (1 - 1 / (100 * tau)) ** 300);
  expectRange(book.at('D301'), end(4.75, 1.2), end(5.25, 0.8), 1e-4);
  expect(book.at('E1').verdict).toBe('pass');
  expect(book.valuesOf(book.at('E2').witness)).toEqual({ A1: 5.25, A2: 0.8 });
});

test.each([
  ['a conflict', '=a+total'],
  ['a cycle', '=a+total/2'],
])('%s leaves the cells above it tight', (_, total) => {
  const book = solved({ a: '10 ±1', total, out: '=a/(a+10)' });
  expectTight(book.at('a'), 9, 11);
  expectTight(book.at('out'), 9 / 19, 11 / 21);
});

test.each([
  ['a common factor', { a: '600 ±50%', k: '[1, 3]', out: '=a/(a+a*k)' }, 0.25, 0.5],
  [
    'a quantisation error',
    { v: '[0, 3]', ref: '3.2 ±0.1', out: '=ROUND(v/ref*65536,0)*ref/65536-v' },
    -3.3 / 131_072,
    3.3 / 131_072,
  ],
  ['a clamped quantiser', { v: '[0, 3]', out: '=MIN(1023,ROUND(v/3*1024,0))*3/1024-v' }, -3 / 1024, 3 / 2048],
  [
    'a choice whose tests tie at one point',
    { x: '[3.2, 3.4]', out: '=IF((x-2.7)*(x-3.3)>0,0,1)+IF((x-3.3)*(x-3.9)>0,0,1)' },
    1,
    2,
  ],
  [
    'a kink along a beam',
    { L: '10 ±0.1', a: '3 ±0.1', s: '[0, 1]', out: '=IF(s*L<a,(L-a)*s,a*(1-s))' },
    0,
    (3.1 * 7) / 10.1,
  ],
])('%s is tight at once', (_, cells, lo, hi) => {
  expectTight(refined(cells, 300).at('out'), lo, hi);
});

test('a small network that is written as a circular reference needs no limits', () => {
  const parts = { top: '2.7k ±20%', mid: '1k ±20%', low: '39k ±20%' };
  const nodes = { a: '=(10/top+b/mid)/(1/top+1/mid)', b: '=a/mid/(1/mid+1/low)', ok: '=a<=10' };
  const book = refined({ ...parts, ...nodes }, 400);
  expectTight(book.at('a'), 320 / (32 + 3.24), 480 / (48 + 2.16));
  expect(book.at('ok')).toMatchObject({ verdict: 'pass', covers: 'all' });
});

test('a result that is constant to rounding ends at once', () => {
  const book = sheet({ x: '0.000001 ±1%', out: '=SIN(x)^2/x^2' });
  expect(refineBriefly(book.engine, 100)).toBe(true);
  expect(book.at('out').tight).toBe(true);
});

test('one number that no solution is known to reach is not tight', () => {
  const book = sheet({ x: '[-0.2, 0]', out: '=SQRT(0.1+x)+0', only: '=GIVEN(x/x^3 <= 25)' });
  refineBriefly(book.engine);
  expect(book.at('out')).toMatchObject({ tight: false, warning: expect.stringContaining('Undefined') });
});

test('a pole on the safe side leaves the other bound', () => {
  const book = refined({ a: '1 ±5%', b: '1 ±5%', out: '=ABS((a+b)/(a-b))' }, 400);
  expect(book.at('out')).toMatchObject({ lo: expect.closeTo(20, 2), hi: Infinity, tight: false });
  expect(book.at('out').doubt).toContain('Division by zero');
});

test('a rejection ratio of close parts, whose terms nearly cancel, has its bound at once', () => {
  const parts = { a: '10k ±0.1%', b: '100k ±0.1%', c: '10k ±0.1%', d: '100k ±0.1%' };
  const book = refined({ ...parts, out: '=20*LOG10(b/a/ABS(d/(c+d)*(1+b/a)-b/a))' }, 200);
  const [gain, share] = [99.9 / 10.01, 100.1 / (100.1 + 9.99)];
  expect(book.at('out').lo).toBeCloseTo(20 * Math.log10(gain / (share * (1 + gain) - gain)), 3);
});

test.each([
  ['a false root at zero', { Re: '1e5 ±5%', out: '=1/(-2*LOG10(0.001/3.7+2.51/(Re*SQRT(out))))^2' }, 'near 0'],
  ['a tail that overflows', { out: '?', law: '=GIVEN(4^out+6^out-9^out = 0)' }, 'no bound'],
])('%s is named, and the limit on offer settles it', (_, cells, words) => {
  const book = refined(cells, 3000);
  expect(book.at('out')).toMatchObject({ tight: false, doubt: expect.stringContaining(words) });
  book.engine.edit(book.at('out').fixes[0].edits);
  expect(book.refine().at('out').tight).toBe(true);
});
