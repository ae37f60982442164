import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entryOf, expressions, holds, inputs, Precise, refineBriefly, textOf, valueOf } from './random-models';
import { RUNS, SEED, sheet } from './support';

const COUNT = 6;

/** The tree with each cell that it reads replaced. */
function mapped(tree, replace) {
  if (tree.index !== undefined) return replace(tree.index);
  const inner = (part) => part && mapped(part, replace);
  return { ...tree, a: inner(tree.a), b: inner(tree.b), less: tree.less?.map(inner) };
}

/** A witness is shown in doubles, which at a jump may fall on the other side. */
const unstepped = (trees) => trees.filter((tree) => !/INT|IF|ROUND/.test(textOf(tree)));

/** Three parts of two inputs each, which mostly share none, and a formula of those parts. */
const models = fc.record({
  limits: fc.array(inputs, { minLength: COUNT, maxLength: COUNT }),
  parts: fc.array(unstepped(expressions(2, 2)), { minLength: 3, maxLength: 3 }),
  starts: fc.constantFrom([0, 2, 4], [4, 0, 2], [0, 2, 4], [0, 1, 4], [2, 4, 3]),
  shape: fc.record({
    inner: fc.constantFrom('+', '-', '*', '/', 'MIN', 'MAX'),
    outer: fc.constantFrom('+', '-', '*', '/', 'MIN', 'MAX'),
    unary: fc.constantFrom('ABS', 'SQRT', 'ATAN', 'EXP', 'COS'),
  }),
});

test('a range that is made from those of its parts is tight only if its witnesses reach its ends', () => {
  let tight = 0;
  fc.assert(
    fc.property(models, ({ limits, parts, starts, shape }) => {
      const [first, second, third] = parts.map((part, i) => mapped(part, (index) => ({ index: index + starts[i] })));
      const joined = (a, b, c) => ({
        binary: shape.outer,
        a: { binary: shape.inner, a, b },
        b: { unary: shape.unary, a: c },
      });
      const entries = [
        ...limits.map(entryOf),
        ...[first, second, third].map((part) => `=${textOf(part)}`),
        `=${textOf(joined(...[0, 1, 2].map((i) => ({ index: COUNT + i }))))}`,
      ];
      const book = sheet(Object.fromEntries(entries.map((entry, i) => [`A${i + 1}`, entry])));
      refineBriefly(book.engine, 300);
      const cell = `A${entries.length}`;
      const result = book.at(cell);
      if (!result.tight || result.plain || result.warning) return;
      const detail = book.engine.inspect(book.engine.locate(cell));
      for (const end of ['lo', 'hi'].filter((each) => detail[each].witness)) {
        const values = book.valuesOf(detail[end].witness);
        const point = limits.map((_, i) => new Precise(values[`A${i + 1}`] ?? book.at(`A${i + 1}`).lo));
        const value = valueOf(joined(first, second, third), point);
        const noise = 1e-7 * (1 + Math.abs(result[end]));
        expect(holds({ lo: result.lo - noise, hi: result.hi + noise }, value)).toBe(true);
        expect(value.minus(result[end]).abs().toNumber()).toBeLessThanOrEqual(
          1.001e-4 * (result.hi - result.lo) + noise,
        );
        tight++;
      }
    }),
    { seed: SEED, numRuns: RUNS || 300 },
  );
  expect(tight).toBeGreaterThan(100);
});
