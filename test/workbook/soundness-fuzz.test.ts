import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  entryOf,
  exactly,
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

const COUNT = 3;
const times = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });
const models = fc.record({
  limits: times(inputs, COUNT),
  formula: expressions(COUNT),
  assumed: fc.array(expressions(COUNT, 2), { maxLength: 2 }),
  samples: times(times(shares, COUNT), 10),
  consistency: fc.constantFrom('range', 'range', 'range', '2b', '3b'),
});
const runs = (count) => ({ seed: SEED, numRuns: RUNS || count });
const short = (value) => value.toSignificantDigits(3, Precise.ROUND_CEIL);

/** Each assumption is made to hold at the first sample, so the model has a solution. The check's limit is near the second. */
function build({ limits, formula, assumed, samples, consistency }) {
  const points = samples.map((sample) => limits.map((input, i) => pointIn(input, sample[i])));
  const caps = assumed
    .map((tree) => ({ tree, cap: short(valueOf(tree, points[0])) }))
    .filter(({ cap }) => cap.isFinite());
  const near = valueOf(formula, points[1]);
  const limit = near.isFinite() ? short(near) : new Precise(0);
  const entries = {
    ...Object.fromEntries(limits.map((input, i) => [`A${i + 1}`, entryOf(input)])),
    C1: `=${textOf(formula)}`,
    C2: `=C1<=(${limit})`,
  };
  caps.forEach(({ tree, cap }, i) => (entries[`D${i + 1}`] = `=GIVEN(${textOf(tree)}<=(${cap}))`));
  const book = sheet(entries, { consistency });
  refineBriefly(book.engine);
  const isSolution = (point, slack = 0) => caps.every(({ tree, cap }) => valueOf(tree, point).lte(cap.plus(slack)));
  const pointOf = (witness) => {
    const values = book.valuesOf(witness);
    const read = (as) => points[0].map((fallback, i) => (`A${i + 1}` in values ? as(values[`A${i + 1}`]) : fallback));
    // A value in a witness is a short decimal or a double. At the edge of a function's domain it matters which.
    const decimal = read((x) => new Precise(x));
    return valueOf(formula, decimal).isFinite()
      ? decimal
      : read((x) => (Number(x.toFixed(1)) === x ? new Precise(x) : exactly(x)));
  };
  return { book, limit, solutions: points.filter((point) => isSolution(point)), isSolution, pointOf };
}

test('no sampled solution lies outside a range, or breaks a check that passes', () => {
  const seen = { pass: 0, fail: 0, unknown: 0, undefined: 0 };
  fc.assert(
    fc.property(models, (model) => {
      const { book, limit, solutions } = build(model);
      const { verdict } = book.at('C2');
      seen[verdict]++;
      expect(book.conflicts()).toEqual([]);
      for (const point of solutions) {
        point.forEach((value, i) => expect(holds(book.at(`A${i + 1}`), value)).toBe(true));
        const value = valueOf(model.formula, point);
        if (value.isFinite()) expect(holds(book.at('C1'), value)).toBe(true);
        else expect(book.at('C1').warning ?? book.at('C1').error).toBeDefined();
        if (verdict === 'pass') expect(value.toSignificantDigits(40).lte(limit)).toBe(true);
      }
    }),
    runs(300),
  );
  expect(Math.min(seen.pass, seen.fail)).toBeGreaterThan(20);
});

test('every witness is a solution, and reproduces its bound or breaks its check', () => {
  let tight = 0;
  fc.assert(
    fc.property(models, (model) => {
      // A witness is shown in doubles, which at a jump may fall on the other side.
      fc.pre(!/INT|IF|ROUND/.test([model.formula, ...model.assumed].map(textOf).join()));
      const { book, limit, isSolution, pointOf } = build({ ...model, consistency: 'range' });
      const result = book.at('C1');
      const detail = book.engine.inspect(book.engine.locate('C1'));
      for (const end of result.tight && !result.plain ? ['lo', 'hi'] : []) {
        const point = pointOf(detail[end].witness);
        expect(isSolution(point, 1e-9)).toBe(true);
        const gap = valueOf(model.formula, point).minus(result[end]).abs().toNumber();
        expect(gap).toBeLessThanOrEqual(1.001e-4 * (result.hi - result.lo) + 1e-9 * (1 + Math.abs(result[end])));
        tight++;
      }
      const { witness } = book.at('C2');
      if (!witness) return;
      expect(isSolution(pointOf(witness), 1e-9)).toBe(true);
      expect(valueOf(model.formula, pointOf(witness)).lt(limit.minus(1e-9))).toBe(false);
    }),
    runs(200),
  );
  expect(tight).toBeGreaterThan(100);
});

test('a witness, typed in as printed, is a solution that fails', () => {
  let typed = 0;
  fc.assert(
    fc.property(models, (model) => {
      const { book } = build({ ...model, consistency: 'range' });
      const { witness, warning = '' } = book.at('C2');
      fc.pre(witness && !warning.includes('between decimals'));
      for (const [cell, value] of Object.entries(book.valuesOf(witness))) {
        const [lo, hi] = book.at(cell).entered;
        expect(lo <= value && value <= hi).toBe(true);
      }
      for (const [cell, value] of Object.entries(book.valuesOf(witness))) book.set(cell, String(value));
      refineBriefly(book.engine);
      expect(book.conflicts()).toEqual([]);
      expect(book.at('C2').error ?? book.at('C2').verdict).toMatch(/^#|fail/);
      typed++;
    }),
    runs(100),
  );
  expect(typed).toBeGreaterThan(50);
});

test('a range that is called tight is reached, whatever constants are left undecided', () => {
  fc.assert(
    fc.property(inputs, expressions(1, 2), (input, formula) => {
      const book = sheet({ A1: entryOf({ ...input, integer: true }), C1: `=${textOf(formula)}` });
      refineBriefly(book.engine);
      const { lo, hi, tight } = book.at('C1');
      const values = [0, 250, 500, 750, 1000, 333, 667]
        .map((share) => valueOf(formula, [pointIn({ ...input, integer: true }, share)]).toNumber())
        .filter(Number.isFinite);
      if (!tight || values.length === 0) return;
      const allowed = 2e-4 * (hi - lo) + 1e-9 * (1 + Math.abs(lo));
      expect(Math.max(Math.min(...values) - lo, hi - Math.max(...values))).toBeLessThanOrEqual(allowed);
    }),
    runs(150),
  );
});

test('no root of an equation lies outside the range of its unknown', () => {
  fc.assert(
    fc.property(
      times(inputs, COUNT),
      expressions(COUNT),
      expressions(COUNT, 2),
      times(shares, COUNT),
      fc.boolean(),
      (limits, law, formula, sample, isFree) => {
        const point = limits.map((input, i) => pointIn(input, sample[i]));
        const level = valueOf(law, point);
        fc.pre(level.isFinite() && level.abs().lt(1e6));
        const book = sheet({
          A1: isFree ? '?' : `? in ${entryOf(limits[0])}`,
          A2: entryOf(limits[1]),
          A3: entryOf(limits[2]),
          A4: `[${level.toDecimalPlaces(2).minus(0.01)}, ${level.toDecimalPlaces(2).plus(0.01)}]`,
          C1: `=${textOf(formula)}`,
          D1: `=GIVEN(${textOf(law)} = A4)`,
        });
        refineBriefly(book.engine);
        expect(book.conflicts()).toEqual([]);
        [...point, level].forEach((value, i) => expect(holds(book.at(`A${i + 1}`), value)).toBe(true));
        if (valueOf(formula, point).isFinite()) expect(holds(book.at('C1'), valueOf(formula, point))).toBe(true);
      },
    ),
    runs(150),
  );
});

test('a minimal conflict stands on its own cells, and dropping any one of them resolves it', () => {
  const sum = times(fc.integer({ min: -2, max: 2 }), COUNT).map((weights) =>
    weights.map((weight, i) => `(${weight})*A${i + 1}`).join('+'),
  );
  const given = fc.tuple(
    fc.constantFrom('A1', 'A2', 'C1', 'C2', 'C1+C2', 'C1*A3'),
    fc.constantFrom('<=', '>='),
    fc.integer({ min: -4, max: 4 }),
  );
  let found = 0;
  fc.assert(
    fc.property(times(inputs, COUNT), times(sum, 2), times(given, 3), (limits, sums, givens) => {
      const entries = Object.fromEntries([
        ...limits.map((input, i) => [`A${i + 1}`, entryOf({ ...input, integer: false })]),
        ...sums.map((text, i) => [`C${i + 1}`, `=${text}`]),
        ...givens.map((parts, i) => [`D${i + 1}`, `=GIVEN(${parts.join('')})`]),
      ]);
      const bookOf = (kept) => {
        const book = sheet(
          Object.fromEntries(Object.entries(entries).map(([cell, entry]) => [cell, kept.includes(cell) ? entry : '?'])),
        );
        refineBriefly(book.engine, 20_000, ['D1', 'D2', 'D3']);
        return book;
      };
      const conflictsAmong = (kept) => bookOf(kept).conflicts();
      const whole = bookOf(Object.keys(entries));
      // One whose search was cut short says that it is not minimal.
      for (const cells of whole.conflicts().filter((_, i) => whole.engine.conflicts()[i].minimal)) {
        found++;
        expect(conflictsAmong(cells)).toEqual([cells]);
        for (const dropped of cells) expect(conflictsAmong(cells.filter((cell) => cell !== dropped))).toEqual([]);
      }
    }),
    runs(60),
  );
  expect(found).toBeGreaterThan(20);
});
