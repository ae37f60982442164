import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  entryOf,
  expressions,
  holds,
  inputs,
  pointIn,
  Precise,
  refineBriefly,
  shares,
  textOf,
  valueOf,
} from './random-models';
import { RUNS, SEED, sheet } from './support';

const times = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });
const isAbove = (x, y) => x.toSignificantDigits(40).gt(y.toSignificantDigits(40));

/** y = (a or b) + y/5, as y is above t or not. Either branch may give a steady state, or both, or neither. */
function steadyStates({ a, b, t }) {
  const [high, low] = [a.times(1.25), b.times(1.25)];
  return t.isNaN() ? [] : [...(isAbove(high, t) ? [high] : []), ...(low.isNaN() || isAbove(low, t) ? [] : [low])];
}

/** Each has its cells, and every value of y for given values of a, b and t. NaN is a solution in which y is an error. */
const SHAPES = {
  truth: { cells: { flag: '=y>t', y: '=IF(flag,a,b)+y/5' }, solve: steadyStates },
  negated: { cells: { flag: '=y<=t', y: '=IF(NOT(flag),a,b)+y/5' }, solve: steadyStates },
  compared: { cells: { flag: '=y>t', y: '=IF(flag=TRUE,a,b)*1.25' }, solve: steadyStates },
  text: { cells: { mode: '=IF(y>t,"on","off")', y: '=IF(mode="on",a,b)+y/5' }, solve: steadyStates },
  guarded: {
    cells: { inner: '=a+y/2', y: '=IF(t>0,inner,b)' },
    solve: ({ a, b, t }) =>
      t.isNaN() ? [t] : isAbove(t, new Precise(0)) ? [a.times(2)].filter((y) => !y.isNaN()) : [b],
  },
  caught: {
    cells: { inner: '=a+y/2', y: '=IFERROR(inner,1)' },
    solve: ({ a }) => [a.isNaN() ? new Precise(1) : a.times(2)],
  },
  // The cycle reads y wherever A1 is not above zero, so there it must have a value.
  crossed: {
    cells: { other: '=IF(A1>0,1,SQRT(y)+b)', y: '=IF(A1>0,other+1,a)' },
    solve: ({ a }, [x]) => (x.gt(0) ? [new Precise(2)] : [a].filter((y) => !y.isNaN())),
  },
};

const models = fc.record({
  limits: times(inputs, 2),
  trees: fc.record({ a: expressions(2, 1), b: expressions(2, 1), t: expressions(2, 1) }),
  shape: fc.constantFrom(...Object.values(SHAPES)),
  limit: fc.integer({ min: -20, max: 60 }).map((n) => n / 10),
  samples: times(times(shares, 2), 10),
});

function build({ limits, trees, shape, limit }, isReversed) {
  const named = Object.entries({
    ...Object.fromEntries(Object.entries(trees).map(([name, tree]) => [name, `=${textOf(tree)}`])),
    ...shape.cells,
    ok: `=y<=(${limit})`,
  });
  const book = sheet({
    A1: entryOf(limits[0]),
    A2: entryOf(limits[1]),
    ...Object.fromEntries(isReversed ? named.toReversed() : named),
  });
  refineBriefly(book.engine, 300);
  return book;
}

function solutionsAt({ trees, shape }, point) {
  return shape.solve(
    Object.fromEntries(Object.entries(trees).map(([name, tree]) => [name, valueOf(tree, point)])),
    point,
  );
}

test('a cycle loses no solution, and a verdict on it is true of every part that it names', () => {
  const seen = { all: 0, fail: 0, excluded: 0 };
  fc.assert(
    fc.property(models, fc.boolean(), (model, isReversed) => {
      const book = build(model, isReversed);
      const points = model.samples.map((sample) => model.limits.map((input, i) => pointIn(input, sample[i])));
      const { verdict, covers, witness, excluded, warning = '' } = book.at('ok');
      const isBroken = (y) => y.isNaN() || isAbove(y, new Precise(model.limit));
      for (const point of points) {
        const solutions = solutionsAt(model, point);
        for (const y of solutions.filter((each) => !each.isNaN())) expect(holds(book.at('y'), y)).toBe(true);
        if (solutions.length > 0) expect(book.conflicts()).toEqual([]);
        if (verdict === 'pass') expect(solutions.some(isBroken)).toBe(false);
        if (covers === 'all') expect(solutions.length).toBeGreaterThan(0);
      }
      const solutionsOf = (part) =>
        solutionsAt(
          model,
          ['A1', 'A2'].map((cell, i) => new Precise(book.valuesOf(part)[cell] ?? points[0][i])),
        );
      if (witness && !warning.includes('between decimals')) expect(solutionsOf(witness).some(isBroken)).toBe(true);
      if (excluded) expect(solutionsOf(excluded)).toEqual([]);
      seen[excluded ? 'excluded' : (covers ?? verdict)]++;
    }),
    { seed: SEED, numRuns: Math.ceil(RUNS / 5) || 60 },
  );
  expect(Math.min(seen.all, seen.fail, seen.excluded)).toBeGreaterThan(0);
});

test('moving cells about changes no result', () => {
  fc.assert(
    fc.property(models, (model) => {
      const [one, other] = [false, true].map((isReversed) => build(model, isReversed));
      // How far a short search gets may differ. What it has proved may not.
      const answerOf = ({ verdict, covers, excluded }) =>
        excluded ? 'no solution' : verdict === 'fail' || covers === 'all' ? verdict : undefined;
      const answers = [one, other].map((book) => answerOf(book.at('ok'))).filter(Boolean);
      expect(new Set(answers).size).toBeLessThan(2);
      const [y, moved] = [one.at('y'), other.at('y')];
      if (!y.tight || !moved.tight) return;
      const allowed = 2e-4 * (y.hi - y.lo) + 1e-9;
      expect(Math.max(Math.abs(y.lo - moved.lo), Math.abs(y.hi - moved.hi))).toBeLessThanOrEqual(allowed);
    }),
    { seed: SEED, numRuns: Math.ceil(RUNS / 10) || 30 },
  );
});
