import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interval } from '../../../engine/interval/interval';
import { adjointOf } from '../../../engine/solver/implicit/linear/adjoint';
import { Factors } from '../../../engine/solver/implicit/linear/factors';
import { Influence } from '../../../engine/solver/implicit/linear/influence';
import { Response } from '../../../engine/solver/implicit/linear/response';
import { Sparse } from '../../../engine/solver/implicit/linear/sparse';
import { Wiring } from '../../../engine/solver/implicit/linear/wiring';
import { isContraction } from '../../../engine/solver/implicit/unique/contraction';
import { hasSmallGain } from '../../../engine/solver/implicit/unique/small-gain';
import { finish } from '../../../engine/solver/work';
import { RUNS, SEED } from '../../workbook/support';

const runs = (count) => ({ seed: SEED, numRuns: RUNS || count });
const [N, M] = [5, 3];
const list = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
const sparse = list(fc.constantFrom(0, 0, 0, 1, -1, 0.3), N);
const vector = (length) => list(fc.integer({ min: -9, max: 9 }), length).map((x) => Float64Array.from(x));
const entriesOf = (row) => new Map([...row.entries()].filter(([, value]) => value !== 0));

/** Unsymmetric, and regular for slopes of up to 1 since its shifted diagonal dominates. */
const wirings = fc
  .record({ rows: list(sparse, N), ports: list(fc.tuple(sparse, sparse), M) })
  .map(({ rows, ports }) => {
    const constants = rows.flatMap((row, i) => [
      [i, (i + 2) % N, 21],
      ...Array.from(entriesOf(row), (entry) => [i, ...entry]),
    ]);
    return new Wiring(
      N,
      constants,
      ports.map(([form, weights]) => ({ form: entriesOf(form), weights: entriesOf(weights) })),
      [],
    );
  });

test('factors solve a system and its transpose', () => {
  const property = fc.property(wirings, vector(N), (wiring, x) => {
    const matrix = wiring.matrixAt(new Float64Array(M).fill(1));
    const factors = Factors.of(matrix, N);
    const found = [
      factors.solve(matrix.addProduct(new Float64Array(N), x)),
      factors.solveTransposed(matrix.transposed.addProduct(new Float64Array(N), x)),
    ];
    for (const each of found) each.forEach((value, j) => expect(value).toBeCloseTo(x[j], 10));
  });
  fc.assert(property, runs(50));
});

test('a singular matrix has no factors', () => {
  expect(
    Factors.of(
      Sparse.of([
        [0, 0, 1],
        [0, 1, 2],
        [1, 0, 2],
        [1, 1, 4],
      ]),
      2,
    ),
  ).toBeUndefined();
});

test('a response bounds the solution at every corner of its slopes, either way round', () => {
  const corners = list(fc.constantFrom(-1, 1), M);
  const property = fc.property(
    wirings,
    vector(N),
    vector(M),
    corners,
    fc.boolean(),
    (wiring, r, u, corner, isTransposed) => {
      const response = finish(
        Response.over(
          wiring,
          corner.map(() => Interval.of(-1, 1)),
        ),
      );
      const spread = response.spread(r.map(Math.abs), u.map(Math.abs), isTransposed);
      const factors = Factors.of(wiring.matrixAt(Float64Array.from(corner)), N);
      const [into, outOf] = isTransposed
        ? [wiring.forms.transposed, wiring.weights.transposed]
        : [wiring.weights, wiring.forms];
      const x = factors[isTransposed ? 'solveTransposed' : 'solve'](into.addProduct(r.slice(), u));
      x.forEach((value, j) => expect(Math.abs(value)).toBeLessThanOrEqual(spread.unknowns[j] + 1e-15));
      outOf
        .addProduct(new Float64Array(M), x)
        .forEach((value, k) => expect(Math.abs(value)).toBeLessThanOrEqual(spread.ports[k] + 1e-15));
    },
  );
  fc.assert(property, runs(100));
});

/** (1 + d)·x = 0. */
const LOOP = new Wiring(1, [[0, 0, 1]], [{ form: new Map([[0, 1]]), weights: new Map([[0, 1]]) }], []);

test('there is no response over slopes that hold a singular matrix', () => {
  expect(finish(Response.over(LOOP, [Interval.of(-0.99, 5)]))).toBeDefined();
  expect(finish(Response.over(LOOP, [Interval.of(-1, 5)]))).toBeUndefined();
});

test('an adjoint is the effect of an output on a probe', () => {
  const slopes = Float64Array.of(3);
  const probe = { unknowns: Float64Array.of(2), outputs: Float64Array.of(1), blur: Float64Array.of(0) };
  // With y = 3x + u and x + y = 0, 2x + y is −u/4.
  expect([...adjointOf(LOOP, Factors.of(LOOP.matrixAt(slopes), 1), slopes, probe).ports]).toEqual([-0.25]);
});

test('closing a loop sums its echoes', () => {
  const influence = new Influence(2, 2);
  influence.of(0).set([0, 1]);
  influence.of(1).set([1, 0]);
  expect(finish(influence.close(Float64Array.of(0.5, 1)))).toBe(true);
  const sizes = [...influence.of(0), ...influence.of(1)];
  [2, 2, 2, 1].forEach((exact, i) => expect(sizes[i] >= exact && sizes[i] < exact + 1e-8).toBe(true));
});

test('a sector with no end is regular only on the safe side of the pole', () => {
  const isRegular = (lo, hi) => finish(hasSmallGain(LOOP, [Interval.of(lo, hi)], [Interval.of(2)]));
  expect([isRegular(0, 1e6), isRegular(-0.9, 1e6), isRegular(-1, 3), isRegular(-Infinity, 3)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a contraction is found on any scale, and not where the errors could undo it', () => {
  const rows = (matrix) => matrix.map((row) => Float64Array.from(row));
  const turning = rows([
    [0.7, 700],
    [-0.0007, 0.7],
  ]);
  expect(
    finish(
      isContraction(
        turning,
        rows([
          [0, 0],
          [0, 0],
        ]),
      ),
    ),
  ).toBe(true);
  expect(
    finish(
      isContraction(
        turning,
        rows([
          [0.05, 0],
          [0, 0.05],
        ]),
      ),
    ),
  ).toBe(false);
});
