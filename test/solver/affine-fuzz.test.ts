import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interval } from '../../engine/interval/interval';
import { Pass } from '../../engine/solver/affine/pass';
import { Program } from '../../engine/solver/affine/program';
import { Slopes } from '../../engine/solver/affine/slopes';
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
} from '../workbook/random-models';
import { RUNS, SEED, sheet } from '../workbook/support';

const times = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });
const narrowInputs = fc.record({
  from: fc.integer({ min: -60, max: 60 }),
  span: fc.integer({ min: 1, max: 3 }),
  integer: fc.constant(false),
});
const limits = times(
  fc.oneof(
    narrowInputs,
    inputs.map((input) => ({ ...input, integer: false })),
  ),
  3,
);
const inputCells = (each) => Object.fromEntries(each.map((input, i) => [`A${i + 1}`, entryOf(input)]));

/** Cells A4 onward, each of which may use all before it, so that errors are shared and their names come round. */
const chains = fc.tuple(...Array.from({ length: 24 }, (_, i) => expressions(3 + i, 1)));

function valuesAlong(trees, point) {
  const values = [...point];
  for (const tree of trees) values.push(valueOf(tree, values));
  return values.slice(point.length);
}

test('a pass holds every value, and every slope between two points', () => {
  let slopesChecked = 0;
  fc.assert(
    fc.property(limits, chains, times(shares, 3), shares, fc.boolean(), (bounds, trees, sample, moved, isRelative) => {
      const { engine } = sheet({
        ...inputCells(bounds),
        ...Object.fromEntries(trees.map((tree, i) => [`A${i + 4}`, `=${textOf(tree)}`])),
      });
      const { graph } = engine.model.network;
      const nodeAt = (row) => engine.model.cellAt({ sheet: 0, row, col: 0 }).output;
      const program = new Program(graph);
      const free = [0, 1, 2].map(nodeAt);
      for (const node of free) program.add(node);
      const slots = trees.map((_, i) => (nodeAt(i + 3) ? program.add(nodeAt(i + 3)) : undefined));
      const pass = new Pass(program);
      pass.evaluate((node) => Interval.of(graph.leaves[node].lo, graph.leaves[node].hi), free, true);
      const slopes = new Slopes(pass);
      slopes.begin(isRelative);
      for (const node of free.toReversed()) slopes.differentiate(node);

      const point = bounds.map((input, i) => pointIn(input, sample[i]));
      const other = point.with(0, pointIn(bounds[0], moved));
      const [here, there] = [point, other].map((each) => valuesAlong(trees, each));
      for (const [i, slot] of slots.entries()) {
        // The reference gives up on huge arguments, and is blurred by them.
        if (!here[i].abs().lt(1e6) && !here[i].isNaN()) return;
        if (slot === undefined || here[i].isNaN()) continue;
        expect(holds(pass.rangeOf(slot), here[i])).toBe(true);
        if (moved === sample[0] || pass.registers.isDoubtful(slot) || !there[i].abs().lt(1e6)) continue;
        const chord = there[i].minus(here[i]).div(other[0].minus(point[0]));
        const { lo, hi } = slopes.of(slot);
        expect(holds({ lo: lo - 1e-30, hi: hi + 1e-30 }, chord)).toBe(true);
        slopesChecked++;
      }
    }),
    { seed: SEED, numRuns: RUNS || 80 },
  );
  expect(slopesChecked).toBeGreaterThan(300);
});

test('a random recurrence stays in its range at every step, and a tight end is reached', () => {
  let tight = 0;
  fc.assert(
    fc.property(times(narrowInputs, 3), expressions(4, 2), times(times(shares, 3), 2), (bounds, drive, samples) => {
      const STEPS = 30;
      const cells = { ...inputCells(bounds), A4: '=A1' };
      for (let k = 1; k <= STEPS; k++)
        cells[`A${k + 4}`] = `=A${k + 3}+(ATAN(${textOf(drive).replaceAll('A4', `A${k + 3}`)})-A${k + 3})/10`;
      const book = sheet(cells);
      refineBriefly(book.engine, 150);
      const run = (point) => {
        const states = [point[0]];
        for (let x = point[0]; states.length <= STEPS; states.push(x))
          x = x.plus(
            valueOf({ unary: 'ATAN', a: drive }, [...point, x])
              .minus(x)
              .div(10),
          );
        return states;
      };
      for (const sample of samples)
        for (const [k, x] of run(bounds.map((input, i) => pointIn(input, sample[i]))).entries())
          if (!x.isNaN()) expect(holds(book.at(`A${k + 4}`), x)).toBe(true);

      const last = `A${STEPS + 4}`;
      const result = book.at(last);
      if (!result.tight || /INT|IF|ROUND/.test(textOf(drive))) return;
      const values = book.valuesOf(book.engine.inspect(book.engine.locate(last)).hi.witness);
      const reached = run(bounds.map((input, i) => new Precise(values[`A${i + 1}`] ?? input.from / 10))).at(-1);
      if (reached.isNaN()) return;
      expect(result.hi - reached.toNumber()).toBeLessThanOrEqual(1.01e-4 * (result.hi - result.lo) + 1e-9);
      tight++;
    }),
    { seed: SEED, numRuns: Math.ceil(RUNS / 20) || 12 },
  );
  expect(tight).toBeGreaterThan(3);
});

test('the error of a random quantiser lies in its range, which is within a step either way', () => {
  const steps = {
    INT: Precise.ROUND_FLOOR,
    TRUNC: Precise.ROUND_DOWN,
    ROUND: Precise.ROUND_HALF_UP,
    ROUNDUP: Precise.ROUND_UP,
  };
  const scales = fc.integer({ min: 200, max: 60_000 });
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(steps)),
      inputs,
      scales,
      times(times(shares, 2), 8),
      (name, input, counts, samples) => {
        const bounds = [
          { ...input, integer: false },
          { from: 10, span: 1, integer: false },
        ];
        const book = sheet({ ...inputCells(bounds), step: `=A2/${counts}`, error: `=${name}(A1/step)*step-A1` });
        refineBriefly(book.engine, 400);
        for (const sample of samples) {
          const [x, reference] = bounds.map((each, i) => pointIn(each, sample[i]));
          const level = x.times(counts).div(reference).toSignificantDigits(40).toDecimalPlaces(0, steps[name]);
          expect(holds(book.at('error'), level.times(reference).div(counts).minus(x))).toBe(true);
        }
        expect(book.at('error').hi - book.at('error').lo).toBeLessThanOrEqual(2.21 / counts);
      },
    ),
    { seed: SEED, numRuns: Math.ceil(RUNS / 20) || 15 },
  );
});
