/** Networks of complex cells, which are recast as they are compiled, against plain arithmetic in exact fractions. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../engine/interval/rational';
import { refineBriefly } from './random-models';
import { RUNS, SEED, sheet } from './support';

const [ZERO, ONE] = [Rational.ZERO, Rational.ONE];
const sum = ([a, b], [c, d]) => [a.add(c), b.add(d)];
const product = ([a, b], [c, d]) => [a.mul(c).sub(b.mul(d)), a.mul(d).add(b.mul(c))];

/** It throws for a divisor of zero. */
function quotient(z, [c, d]) {
  const norm = c.mul(c).add(d.mul(d));
  return product(z, [c.div(norm), d.neg().div(norm)]);
}

const STEPS = {
  'a+b': sum,
  'a-b': (a, [c, d]) => sum(a, [c.neg(), d.neg()]),
  'a*b': product,
  'a/b': quotient,
  'a/(a+b)': (a, b) => quotient(a, sum(a, b)),
  '(a+b)/b': (a, b) => quotient(sum(a, b), b),
  'a*b/(a+b)': (a, b) => quotient(product(a, b), sum(a, b)),
  'a/(1+a*b)': (a, b) => quotient(a, sum([ONE, ZERO], product(a, b))),
  '(1/a+b)*a': (a, b) => product(sum(quotient([ONE, ZERO], a), b), a),
};
const LEAVES = ['=COMPLEX(A1, 0)', '=COMPLEX(0, A2)', '=COMPLEX(A3, A1)', '=COMPLEX(1, A3)'];
const leavesAt = ([x, y, z]) => [
  [x, ZERO],
  [ZERO, y],
  [z, x],
  [ONE, z],
];

const networks = fc.record({
  lows: fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 }),
  steps: fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(2), fc.nat(9)), {
    minLength: 1,
    maxLength: 3,
  }),
});

function valueAt(steps, point) {
  const values = leavesAt(point);
  for (const [step, back, other] of steps) {
    const operands = [values.at(-1 - back), values[other % values.length]];
    try {
      values.push(operands.includes(undefined) ? undefined : STEPS[step](...operands));
    } catch {
      values.push(undefined);
    }
  }
  return values.at(-1)?.map((part) => part.toNumber());
}

function cellsOf({ lows, steps }) {
  const formulas = steps.map(([step, back, other], i) => {
    const count = LEAVES.length + i;
    return `=${step.replaceAll('a', `C${count - back}`).replaceAll('b', `C${1 + (other % count)}`)}`;
  });
  const last = `C${LEAVES.length + steps.length}`;
  return Object.fromEntries([
    ...lows.map((low, i) => [`A${i + 1}`, `[${low}, ${low + 1}]`]),
    ...[...LEAVES, ...formulas].map((entry, i) => [`C${i + 1}`, entry]),
    ...['IMREAL', 'IMAGINARY', 'IMABS', 'IMARGUMENT'].map((name, i) => [`D${i + 1}`, `=${name}(${last})`]),
  ]);
}

test('a complex number has its value, and no value, in just the cases that its formula has', () => {
  const seen = { defined: 0, undefined: 0 };
  fc.assert(
    fc.property(networks, (network) => {
      const book = sheet(cellsOf(network));
      const cells = ['D1', 'D2', 'D3', 'D4'];
      refineBriefly(book.engine, 30, cells);
      for (let corner = 0; corner < 9; corner++) {
        const point = network.lows.map((low, i) => low + (corner < 8 ? (corner >> i) & 1 : 0.25 * (i + 1)));
        const parts = valueAt(network.steps, point.map(Rational.fromNumber));
        const witness = point.map((value, i) => ({ cell: book.engine.locate(`A${i + 1}`), value }));
        const results = book.engine.resultsAt(
          witness,
          cells.map((cell) => book.engine.locate(cell)),
        );
        const [re, im] = parts ?? [];
        const wanted = parts
          ? [re, im, Math.hypot(re, im), re === 0 && im === 0 ? undefined : Math.atan2(im + 0, re)]
          : [];
        seen[parts ? 'defined' : 'undefined']++;
        cells.forEach((cell, i) => {
          const label = `${cell} at ${point.join(', ')}`;
          if (wanted[i] === undefined) return void expect(results[i].error, label).toBeDefined();
          for (const { lo, hi } of [results[i], book.at(cell)])
            expect(lo - 1e-9 <= wanted[i] && wanted[i] <= hi + 1e-9, label).toBe(true);
        });
      }
    }),
    { seed: SEED, numRuns: RUNS || 60 },
  );
  expect(Math.min(seen.defined, seen.undefined)).toBeGreaterThan(20);
});
