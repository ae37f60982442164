import { describe, expect, test } from 'vitest';
import { expectTight, sheet, solved } from './support';

describe.each([
  ['as typed', (cells) => cells],
  ['upside down', (cells) => Object.fromEntries(Object.entries(cells).reverse())],
])('%s', (_, placed) => {
  test('a cycle through a truth value keeps both of its steady states', () => {
    const book = solved(placed({ flag: '=LN(y)>0.7', y: '=x*IF(flag,4,1)+0.1*y in [0, 200]', x: '[1, 1.5]' }));
    expectTight(book.at('y'), 10 / 9, 60 / 9);
    expect(book.at('flag').verdict).toBe('fail');
  });

  test.each([
    ['a truth value', { on: '=T>60', T: '=IF(on=TRUE,80,50)' }],
    ['text', { mode: '=IF(T>60,"on","off")', T: '=IF(mode="on",80,50)' }],
  ])('a latch on %s can be in either state', (_kind, cells) => {
    expectTight(solved(placed(cells)).at('T'), 50, 80);
  });

  test('a cell needs a value only where a branch reads it', () => {
    const cells = { x: '[-1, 1]', inner: '=SQRT(x^2-0.25)+y/2', y: '=IF(x^2>=0.25,inner,-1)', ok: '=y>=0' };
    const book = solved(placed(cells));
    expectTight(book.at('y'), -1, Math.sqrt(3));
    const { witness } = book.at('ok');
    expect(book.engine.resultsAt(witness, [book.engine.locate('y')])[0].nominal).toBe(-1);
  });

  test('a branch that is never taken makes no cycle', () => {
    const book = solved(placed({ x: '[-1, 4]', inner: '=SQRT(x)+y', y: '=IF(FALSE,inner,x)', ok: '=y>=-1' }));
    expectTight(book.at('y'), -1, 4);
    expect(book.at('ok')).toMatchObject({ verdict: 'pass', covers: 'all' });
  });

  test('a cycle that is an error is one in the cells that use it, until it is mended', () => {
    const book = sheet(placed({ x: '[1, 2]', y: '=SQRT(-x)+y/2', ok: '=ABS(y)>=0', caught: '=IFERROR(y,7)' }));
    expect(book.at('ok')).toMatchObject({ error: '#NUM!', message: expect.stringContaining('SQRT') });
    expect(book.range('caught')).toEqual([7, 7]);
    book.set('x', '[-4, -1]');
    expectTight(book.refine().at('y'), 2, 4);
  });
});

test('a cycle of text alone is an error that says so', () => {
  expect(sheet({ a: '=IF(b="x","y","x")', b: '=a' }).at('a').message).toContain('must pass through a number');
});

describe('a loop that runs away', () => {
  const heated = (I) => ({ Ta: '[25, 85]', I, R: '=0.05*(1+0.007*(Tj-25))', Tj: '=Ta+40*I^2*R', ok: '=Tj<=150' });
  const coupled = (k) => ({ p: '1 ±5%', a: `=p+0.6*a+${k}*b`, b: `=p+0.6*b+${k}*a`, ok: '=a<=100' });

  test.each([
    ['self-heating', heated('10 ±5%'), '1.4 times'],
    ['the same as an equation', { ...heated('10 ±5%'), Tj: '?', law: '=GIVEN(Tj = Ta+40*I^2*R)' }, '1.4 times'],
    ['two sources that heat each other', coupled(0.5), 'times as large'],
  ])('holds back a pass on %s, and says why', (_, cells, words) => {
    const book = solved(cells);
    const { verdict, traps } = book.at('ok');
    expect([verdict, book.engine.result(traps[0]).warning]).toEqual(['unknown', expect.stringContaining(words)]);
  });

  test('is no trap once its gain is below 1', () => {
    const book = sheet(heated('10 ±5%'));
    book.set('I', '3 ±5%');
    for (const each of [book.refine(), solved(coupled(0.3))])
      expect(each.at('ok')).toMatchObject({ verdict: 'pass', covers: 'all' });
  });
});
