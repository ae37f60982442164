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
