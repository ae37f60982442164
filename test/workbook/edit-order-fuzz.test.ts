import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entryOf, expressions, inputs, refineBriefly, textOf } from './random-models';
import { RUNS, SEED, sheet } from './support';

const CELLS = ['A1', 'A2', 'A3', 'A4', 'A5', 'A6', 'A20', 'B1'];
const formula = expressions(6, 2).map(textOf);
const small = fc.integer({ min: -3, max: 3 });
const entries = fc.oneof(
  { weight: 5, arbitrary: inputs.map(entryOf) },
  { weight: 2, arbitrary: fc.constantFrom('', '', '2', '0.5', 'text', '?', '? in [-5, 5]', '=1/0', '3 mm ±1') },
  { weight: 3, arbitrary: formula.map((text) => `=${text}`) },
  { weight: 2, arbitrary: fc.tuple(formula, small).map(([text, lo]) => `=${text} in [${lo}, ${lo + 3}]`) },
  {
    weight: 2,
    arbitrary: fc.tuple(formula, fc.constantFrom('<=', '>=', '='), small).map((parts) => `=GIVEN(${parts.join('')})`),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      '=SUM(A1:A3)',
      '=MAX(A:A)',
      '=AVERAGE(A2:A30)',
      '=IF(A1>0,"up",A2)',
      '=A1+A2>=0',
      '=SUM(A4:A6) in [0, 2]',
    ),
  },
);
const batches = fc.array(fc.array(fc.tuple(fc.constantFrom(...CELLS), entries), { minLength: 1, maxLength: 3 }), {
  minLength: 4,
  maxLength: 14,
});

function expectSame(edited, fresh) {
  for (const cell of CELLS) {
    const [a, b] = [edited.at(cell), fresh.at(cell)];
    const facts = (result) =>
      result && [result.kind, result.error, result.text, result.unit, result.conflict, result.verdict, result.warning];
    expect(facts(a), cell).toEqual(facts(b));
    for (const field of ['lo', 'hi', 'nominal']) {
      if (a?.[field] === b?.[field]) continue;
      const width = Number.isFinite(b.hi - b.lo) ? b.hi - b.lo : Math.abs(b[field]);
      expect(Math.abs(a[field] - b[field]), `${cell} ${field}`).toBeLessThanOrEqual(1e-4 * width + 1e-9);
    }
  }
}

function replay(edits, afterEach) {
  const book = sheet({});
  const content = {};
  for (const batch of edits) {
    book.engine.edit(batch.map(([cell, entry]) => ({ ...book.engine.locate(cell), entry })));
    Object.assign(content, Object.fromEntries(batch));
    afterEach(book, content);
  }
  return book;
}

test('after any edits, the results are those of a fresh load', () => {
  fc.assert(
    fc.property(batches, (edits) => void replay(edits, (book, content) => expectSame(book, sheet(content)))),
    { seed: SEED, numRuns: RUNS || 400 },
  );
});

test('an edit that is left unfinished gives the very same results, in whatever order they are read', () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.shuffledSubarray(CELLS)), { minLength: 14, maxLength: 14 });
  let timesBehind = 0;
  fc.assert(
    fc.property(batches, steps, (edits, reads) => {
      const [eager, lazy] = [sheet({}), sheet({})];
      edits.forEach((batch, step) => {
        const cells = batch.map(([cell, entry]) => ({ ...eager.engine.locate(cell), entry }));
        const [eagerNodes, read] = reads[step];
        eager.engine.edit(cells);
        lazy.engine.edit(cells, eagerNodes);
        if (lazy.engine.isBehind) timesBehind++;
        for (const cell of read) expect(lazy.at(cell), cell).toEqual(eager.at(cell));
      });
      lazy.engine.catchUp();
      for (const cell of CELLS) expect(lazy.at(cell), cell).toEqual(eager.at(cell));
      expect(lazy.engine.model.network.revisions).toBe(eager.engine.model.network.revisions);
    }),
    { seed: SEED, numRuns: RUNS || 200 },
  );
  expect(timesBehind).toBeGreaterThan(100);
});

test('a loop that crawls stops where a fresh load stops', () => {
  const edits = [
    [
      ['A1', '=ATAN(A1+A3)'],
      ['A3', '=ABS(A1) in [0, 3]'],
    ],
    [['A3', 'int [0, 2]']],
    [['A2', '=ASIN(A1)+A1 in [0, 3]']],
  ];
  const tangent = [
    [
      ['A1', '=MIN(A2,A1+A1) in [2, 5]'],
      ['A2', '=GIVEN(ABS(A1)+ABS(A1)<=0)'],
    ],
    [['A3', '=EXP(A2-A3) in [0, 3]']],
    [['A1', '']],
  ];
  const extended = [
    [['A5', '=SIN(A2+A5)']],
    [
      ['A1', '=ASIN(A5+A1)'],
      ['A6', '=IF(A1<A1+A1,A1,A1) in [0, 3]'],
    ],
  ];
  for (const each of [edits, tangent, extended]) replay(each, (book, content) => expectSame(book, sheet(content)));
});

test('a cell that was cleared from a range does not move where its cycle is cut', () => {
  const edits = [
    ['A3', '2'],
    ['A5', '=IF(A1>0,"up",A2)'],
    ['A4', '=AVERAGE(A2:A30)'],
    ['A2', '=A1+A1+ABS(A4) in [0, 3]'],
    ['A3', ''],
    ['A1', '=A3+ABS(A5)'],
  ].map((edit) => [edit]);
  replay(edits, (book, content) => expectSame(book, sheet(content)));
});

test('a GIVEN that is an error stays one when a conflict is found beside it', () => {
  const book = sheet({ A1: '=SUM(A1:A3)', A2: '[-0.1, 0]', A3: '[0.2, 0.3]', A4: '=GIVEN(A1+LN(A2)<=0)' }).refine();
  expect(book.at('A4').error).toBe('#NUM!');
  expect(book.conflicts()).toHaveLength(1);
});

test('a cycle whose limits are an error leaves no equation behind', () => {
  const edits = [
    [
      ['A2', '=IF(TRUE,A4,A2) in [0, 3]'],
      ['A4', '3 mm ±1'],
    ],
    [['A1', '[0, 0.1]']],
  ];
  const book = replay(edits, (edited, content) => expectSame(edited, sheet(content)));
  expect(book.at('A2').error).toBe('#UNIT!');
  expect(book.engine.model.network.graph.assumptions.size).toBe(0);
});

test('what refinement proved before an edit never excludes what a fresh load attains', () => {
  fc.assert(
    fc.property(batches, (edits) => {
      replay(edits, (book, content) => {
        const fresh = sheet(content);
        // A range that still holds the fresh one before refinement holds all that refinement can find.
        const isNarrower = (cell) => !(book.at(cell).lo <= fresh.at(cell).lo && book.at(cell).hi >= fresh.at(cell).hi);
        if (CELLS.some((cell) => fresh.at(cell)?.lo !== undefined && isNarrower(cell)))
          refineBriefly(fresh.engine, 300);
        for (const cell of CELLS.filter((each) => fresh.at(each)?.tight && !fresh.at(each).conflict)) {
          const [kept, truth] = [book.at(cell), fresh.at(cell)];
          const allowed = 1e-4 * (truth.hi - truth.lo) + 1e-9 * (1 + Math.abs(truth.lo));
          expect(kept.lo <= truth.lo + allowed || kept.lo === truth.lo, cell).toBe(true);
          expect(kept.hi >= truth.hi - allowed || kept.hi === truth.hi, cell).toBe(true);
        }
        refineBriefly(book.engine, 300);
      });
    }),
    { seed: SEED, numRuns: RUNS || 60 },
  );
});

test('clearing every cell leaves nothing behind', () => {
  fc.assert(
    fc.property(batches, (edits) => {
      const { model } = replay([...edits, CELLS.map((cell) => [cell, ''])], () => undefined).engine;
      expect(model.network.graph.size).toBe(0);
      expect(
        CELLS.map((cell) => model.sheets[0].cellAt(Number(cell.slice(1)) - 1, cell[0] === 'A' ? 0 : 1)).filter(Boolean),
      ).toHaveLength(0);
    }),
    { seed: SEED, numRuns: RUNS || 200 },
  );
});
