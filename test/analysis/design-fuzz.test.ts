import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RUNS, SEED, sheet } from '../workbook/support';
import { applied, designOf, isPassing } from './design-support';

const OPTIONS = { seed: SEED, numRuns: Math.ceil(RUNS / 20) || 16, endOnFailure: true };

/** Each gives `out` from a, b and c, and says what it is when they are 2, 3 and 1. */
const MODELS = [
  [{ out: '=a+b-c' }, 4],
  [{ out: '=c*b/(a+b)' }, 0.6],
  [{ out: '=(a-2.2)^2+b*c' }, 3.04],
  [{ out: '=SIN(a*b)+c+2' }, 2.72],
  [{ out: '=IF(a>b-1, a*c, b)' }, 2.5],
  [{ out: '=SQRT(b+c-a)' }, 1.41],
  [{ out: '? in [0, 9]', law: '=GIVEN(out^3+a*out=b*c)' }, 1],
  [{ out: '=a*c+b', screen: '=GIVEN(c<=1.01)' }, 5],
];
const GOALS = [
  undefined,
  '=MINIMIZE(out)',
  '=MAXIMIZE(out)',
  '=MINIMIZE(ABS(NOMINAL(out)-1.7))',
  '=MINIMIZE(TOLERANCE(out))',
  '=MINIMIZE(NOMINAL(a)/TOLERANCE(a)+NOMINAL(b))',
];

const problems = fc
  .record({
    model: fc.constantFrom(...MODELS),
    goal: fc.constantFrom(...GOALS),
    c: fc.constantFrom('1 ±2%', '[0.97, 1.03] ~any', '=1 ±0.01 ±1%'),
    centre: fc.integer({ min: 70, max: 140 }),
    band: fc.integer({ min: 3, max: 30 }),
  })
  .map(({ model: [cells, size], goal, c, centre, band }) => ({
    c,
    ...cells,
    ok: `=SPEC(out, ${((size * centre) / 100).toFixed(3)} ±${band}%)`,
    ...(goal && { goal }),
  }));

/** In the sense in which it is made small. */
function goalIn(book, { goal }) {
  if (!goal) return -Math.min(...Object.values(book.at('ok').margins));
  return goal.startsWith('=MIN') ? book.at('goal').hi : -book.at('goal').lo;
}

test('a small discrete design is the best that brute force finds, or brute force finds none', () => {
  const outcomes = new Set();
  const property = fc.property(problems, (problem) => {
    const entries = { a: '2 ±1%', b: '3 +0.02/-0.04', ...problem };
    const book = sheet(entries);
    const goals = [1.5, 2.2, 3.3].flatMap((a) =>
      [1, 5].flatMap((grade) =>
        [2.5, 3, 3.5].flatMap((b) => {
          book.set('a', `${a} ±${grade}%`);
          book.set('b', `${b} +0.02/-0.04`);
          return isPassing(book.refine().at('ok')) ? goalIn(book, problem) : [];
        }),
      ),
    );
    const statements = { s1: '=VARY(a, 1.2, 4, "E6")', s2: '=VARYTOL(a, {1%, 5%})', s3: '=VARY(b, 2.5, 3.6, 0.5)' };
    outcomes.add(goals.length > 0);
    if (goals.length === 0)
      return void expect(designOf({ ...entries, ...statements })).toMatchObject({ entries: [], isExhausted: true });
    const { found, book: fresh } = applied({ ...entries, ...statements });
    expect(goalIn(fresh, problem)).toBeCloseTo(Math.min(...goals), 3);
    expect(found.isOptimal).toBe(true);
  });
  fc.assert(property, OPTIONS);
  expect(outcomes.size).toBe(2);
});

test('a continuous design passes when it is solved afresh, keeps to its statements, and beats a random one that passes', () => {
  const notations = fc.constantFrom('2 ±1%', '2.02/1.98', '2 +0.03/-0.01 ~uniform', '=2 ±0.02');
  const rivals = fc.array(fc.tuple(fc.integer({ min: 120, max: 400 }), fc.constantFrom(2.5, 3, 3.5)), {
    minLength: 6,
    maxLength: 6,
  });
  let designs = 0;
  const property = fc.property(problems, notations, rivals, (problem, a, others) => {
    const entries = {
      a,
      b: '3 ±1%',
      ...problem,
      s1: '=VARY(a, 1.2, 4)',
      s2: '=VARYTOL(a, 0.01, 0.3)',
      s3: '=VARY(b, 2.5, 3.5, 0.5)',
    };
    const book = sheet(entries);
    const goals = others.flatMap(([hundredths, b]) => {
      book.set('a', `${hundredths / 100} ${a.includes('+') ? '+0.015/-0.005' : '±0.01'}`);
      book.set('b', `${b} ±1%`);
      return isPassing(book.refine().at('ok')) ? goalIn(book, problem) : [];
    });
    const found = designOf(entries);
    if (!found.after) return void expect(goals).toEqual([]);
    designs++;
    const fresh = applied(entries, found).book;
    const {
      nominal,
      entered: [lo, hi],
    } = fresh.at('a');
    expect([nominal >= 1.2, nominal <= 4, hi - lo > 0.02 - 1e-12, hi - lo < 0.6 + 1e-12]).toEqual([
      true,
      true,
      true,
      true,
    ]);
    const goal = goalIn(fresh, problem);
    expect(goal - 0.005 * Math.abs(goal) - 1e-5).toBeLessThanOrEqual(Math.min(...goals));
  });
  fc.assert(property, { ...OPTIONS, numRuns: Math.ceil(OPTIONS.numRuns / 2) });
  expect(designs).toBeGreaterThan(0);
});
