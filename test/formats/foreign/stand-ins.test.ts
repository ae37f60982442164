import { expect, test } from 'vitest';
import { openedCells } from './support';

test('a macro and a link keep their stored values, as traps that never count as agreeing', async () => {
  const { cells, book, summary } = await openedCells({
    A1: 2,
    A2: { f: 'Friction(A1,"steel")*2', v: 0.5 },
    A3: { f: "'[1]Price list'!$B$2+A1", v: 12 },
    A4: { f: 'A2<=1', v: 1, type: 'b' },
    A5: { f: 'LEN("[1]a!b")', v: 6 },
  });
  expect(cells.A2).toBe('=STORED(0.5, "Friction(A1,""steel"")*2", A1)');
  expect(cells.A3).toMatch(/^=STORED\(12, ".*", A1\)$/);
  expect(book.at('A2')).toMatchObject({ nominal: 0.5, acceptable: ['stored value'] });
  expect(book.at('A4').verdict).toBe('unknown');
  expect(summary).toMatchObject({ agreeing: 2, differences: { length: 2 } });
  book.set('A1', '2 ±0.1');
  expect([book.at('A2').error, book.at('A3').error]).toEqual(['#VALUE!', '#VALUE!']);
});

const NAMES = Object.entries({
  load: 'S!$A$2',
  price: '[1]List!$A$1*S!$A$2',
  twice: '_xlfn.LAMBDA(_xlpm.x,_xlpm.x*S!$A$2)',
})
  .map(([name, meaning]) => `<definedName name="${name}">${meaning}</definedName>`)
  .join('');

test.each([
  'CUBEVALUE(A2)',
  'TOLERANCE(A2)',
  '[1]!Friction(load)',
  '_xll.Props(A1:A3)',
  'price+1',
  'twice(3)',
  'Friction(B2)',
  'Friction(B3&"")',
  'Friction(OFFSET(A1,1,0))',
  'Friction(INDIRECT("A"&2))',
  'Friction(A1:INDEX(C:C,3))',
  '_xlfn.LET(_xlpm.x,A2,Friction(_xlpm.x))',
])('%s stands in until a tolerance reaches it, and IFERROR does not hide that', async (f) => {
  const { book, summary } = await openedCells(
    {
      A2: 2,
      B2: { f: 'Inner(A2)', v: 3 },
      B3: { f: 'A2*2', v: 4 },
      E1: { f, v: 7 },
      F1: { f: 'IFERROR(E1,0)', v: 7 },
      G1: 1,
    },
    { names: NAMES },
  );
  expect(summary.differences.find(({ place }) => place === 'S!E1')).toMatchObject({ kind: 'stand-in' });
  book.set('G1', '1 ±1');
  expect(book.at('E1')).toMatchObject({ nominal: 7, acceptable: ['stored value'] });
  book.set('A2', '2 ±0.1');
  expect([book.at('E1').error, book.at('F1').error]).toEqual(['#VALUE!', '#VALUE!']);
});

test('each cell of an array, and of a what-if table, has its own stored value', async () => {
  const { book, summary } = await openedCells({
    A1: 2,
    B1: { f: 'A1*2', v: 4 },
    D1: { f: 'Roots(A1)', v: 1, attributes: 't="array" ref="D1:D2"' },
    A2: 5,
    B2: { f: '', v: 10, attributes: 't="dataTable" ref="B2:B3" r1="A1"' },
    D2: -1,
    A3: 6,
    B3: 12,
  });
  expect([book.at('D2').nominal, book.at('B3').nominal, summary.agreeing]).toEqual([-1, 12, 1]);
  book.set('A1', '2 ±0.1');
  expect([book.at('D2').error, book.at('B3').error]).toEqual(['#VALUE!', '#VALUE!']);
});

test("with no stored value a macro is an error, even one that has the name of a function of Leeway's", async () => {
  const { book } = await openedCells({ A1: { f: 'Friction(1)' }, A2: { f: 'Tolerance(1)', v: '#NAME?', type: 'e' } });
  expect([book.at('A1').error, book.at('A2').error]).toEqual(['#NAME?', '#NAME?']);
});
