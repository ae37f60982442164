import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refineFor } from '../../engine/workbook/engine';
import { RUNS, SEED, sheet } from './support';

/** Each part is its text and its value in plain doubles, given the two inputs. */
const leaf = fc.oneof(
  fc.constant({ text: 'x', at: (x) => x }),
  fc.constant({ text: 'y', at: (_, y) => y }),
  fc.integer({ min: -30, max: 30 }).map((n) => ({ text: `(${n / 10})`, at: () => n / 10 })),
);
const OPERATORS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };
const joined = (left, right) =>
  fc.tuple(left, fc.constantFrom('+', '-', '*'), right).map(([a, operator, b]) => ({
    text: `(${a.text}${operator}${b.text})`,
    at: (x, y) => OPERATORS[operator](a.at(x, y), b.at(x, y)),
  }));
const part = fc.oneof(leaf, joined(leaf, leaf), joined(joined(leaf, leaf), leaf));

/** An input made by a formula, with its limits and nominal at given inputs. */
const made = fc.oneof(
  fc.tuple(part, part, fc.integer({ min: 0, max: 50 })).map(([a, t, percent]) => ({
    text: `=${a.text} ±${t.text} ±${percent}%`,
    nominal: a.at,
    limits(x, y) {
      const reach = Math.abs(t.at(x, y)) + (Math.abs(a.at(x, y)) * percent) / 100;
      return [a.at(x, y) - reach, a.at(x, y) + reach];
    },
  })),
  fc.tuple(part, part).map(([low, width]) => ({
    text: `=BETWEEN(${low.text}, ${low.text}+${width.text}^2+1, ${low.text}+0.25)`,
    nominal: (x, y) => low.at(x, y) + 0.25,
    limits: (x, y) => [low.at(x, y), low.at(x, y) + width.at(x, y) ** 2 + 1],
  })),
);
const limits = fc
  .tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: 1, max: 4 }))
  .map(([lo, width]) => [lo, lo + width]);
const grid = ([lo, hi]) => Array.from({ length: 13 }, (_, i) => lo + ((hi - lo) * i) / 12);
const NOISE = 1e-9;
const options = { seed: SEED, numRuns: RUNS || 60 };

const bookWith = (entries, [xs, ys]) => sheet({ x: `[${xs}]`, y: `[${ys}]`, ...entries });

test('a made input holds all its values, and its ends and nominal are where they are said to be', () => {
  fc.assert(
    fc.property(made, fc.tuple(limits, limits), fc.boolean(), (input, box, isRefined) => {
      const book = bookWith({ v: input.text, low: '=LOWEST(v)', high: '=HIGHEST(v)', mid: '=NOMINAL(v)' }, box);
      if (isRefined) refineFor(book.engine, 2);
      const reached = grid(box[0]).flatMap((x) => grid(box[1]).flatMap((y) => input.limits(x, y)));
      const [least, greatest] = [Math.min(...reached), Math.max(...reached)];
      const [v, low, high, mid] = ['v', 'low', 'high', 'mid'].map(book.at);
      expect(Math.max(v.lo, low.lo)).toBeLessThanOrEqual(least + NOISE);
      expect(Math.min(v.hi, high.hi)).toBeGreaterThanOrEqual(greatest - NOISE);
      // The true ends lie within the proved range, so an enclosure that is clear of it would be wrong.
      expect(low.hi).toBeGreaterThanOrEqual(v.lo - NOISE);
      expect(high.lo).toBeLessThanOrEqual(v.hi + NOISE);
      const nominal = input.nominal(...box.map(([lo, hi]) => (lo + hi) / 2));
      expect(v.nominal).toBeCloseTo(nominal, 9);
      expect(mid.nominal).toBeCloseTo(nominal, 9);
    }),
    options,
  );
});

test('a pass holds on a grid, and a witness is a real part that fails', () => {
  fc.assert(
    fc.property(made, fc.tuple(limits, limits), part, part, (input, box, centre, reach) => {
      const book = bookWith({ v: input.text, ok: `=SPEC(v, ${centre.text} ±(${reach.text}*10))` }, box);
      refineFor(book.engine, 2);
      const excess = (x, y, v) => Math.abs(v - centre.at(x, y)) - Math.abs(10 * reach.at(x, y));
      const { verdict, witness } = book.at('ok');
      if (verdict === 'pass') {
        for (const x of grid(box[0]))
          for (const y of grid(box[1])) for (const v of input.limits(x, y)) expect(excess(x, y, v)).toBeLessThan(NOISE);
      } else if (verdict === 'fail') {
        const [midX, midY] = box.map(([lo, hi]) => (lo + hi) / 2);
        const { x = midX, y = midY, v = input.nominal(x, y) } = book.valuesOf(witness);
        const [lo, hi] = input.limits(x, y);
        expect([v >= lo - NOISE, v <= hi + NOISE, excess(x, y, v) > -NOISE]).toEqual([true, true, true]);
      }
    }),
    options,
  );
});

test('after any edits, ends and made inputs are those of a fresh load', () => {
  const CELLS = ['A1', 'A2', 'A3', 'A4'];
  const cell = fc.constantFrom(...CELLS);
  const entry = fc.oneof(
    fc.constantFrom('', '2', '3 ±1', '[0, 4]', '10%', '? in [0, 5]'),
    fc
      .tuple(cell, cell)
      .chain(([a, b]) =>
        fc.constantFrom(
          `=${a} ±${b}`,
          `=LOWEST(${a})+${b}`,
          `=TOLERANCE(${a})`,
          `=NOMINAL(${a}+${b})`,
          `=BETWEEN(${a}, 9, ${b})`,
          `=GIVEN(${a}<=${b})`,
        ),
      ),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, entry), { minLength: 3, maxLength: 12 }), (edits) => {
      const [book, content] = [sheet({}), {}];
      for (const [address, text] of edits) {
        book.set(address, (content[address] = text));
        const fresh = sheet(content);
        for (const each of CELLS) {
          const [a, b] = [book.at(each), fresh.at(each)];
          expect([a?.error, a?.conflict, a?.warning], each).toEqual([b?.error, b?.conflict, b?.warning]);
          for (const key of ['lo', 'hi']) if (a?.[key] !== b?.[key]) expect(a[key], each).toBeCloseTo(b[key], 2);
        }
      }
    }),
    { seed: SEED, numRuns: RUNS || 200 },
  );
});
