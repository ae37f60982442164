import { expect, test } from 'vitest';
import { rangeSharesOf } from '../../engine/analysis/range-shares';
import { finish } from '../../engine/solver/work';
import { sheet } from '../workbook/support';

function sharesOf(entries) {
  const { engine } = sheet(entries);
  const shares = finish(rangeSharesOf(engine.model, engine.locate('f')));
  return shares?.map(({ cell, share }) => [engine.labelOf(cell), share]);
}

test.each([
  ['a stack', { a: '10 ±0.1', b: '5 +0.3/0', f: '=a-2*b' }, { b: 0.75, a: 0.25 }],
  [
    'a drift with no slope at nominal',
    { k: '0 ±1', t: '0 ±1', r: '9 ±3', f: '=r+k*t*(2+t)/3' },
    { r: 0.75, k: 0.25, t: 0.25 },
  ],
  ['an unknown', { a: '[4, 9]', b: '1 +0/-0.5', f: '? in [0, 99]', g: '=GIVEN(b*f = a)' }, { b: 9 / 14, a: 7.5 / 14 }],
  ['the value that a check is about', { a: '2 ±1', b: '1 ±0.5', f: '=SPEC(a*b, 1, 2)' }, { a: 0.5, b: 0.5 }],
  ['the margin of a comparison', { a: '2 ±3', b: '1 ±1', f: '=a>=b' }, { a: 0.75, b: 0.25 }],
  ['a fit beside its nominal', { d: '2 +3/+1', k: '1 +1/-0', f: '=d*k' }, { k: 5 / 7, d: 3 / 7 }],
  ['a result with no width', { a: '2 ±1', f: '=a-a' }, {}],
])('%s', (_, entries, wanted) => {
  expect(sharesOf(entries)).toEqual(Object.entries(wanted).map(([name, share]) => [name, expect.closeTo(share, 3)]));
});

test.each([
  { x: '[0, inf]', f: '=2*x' },
  { x: '0 ±1', f: '=1/x' },
])('%o has no bound, and so no shares', (entries) => {
  expect(sharesOf(entries)).toBeUndefined();
});
