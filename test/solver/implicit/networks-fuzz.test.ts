import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../../engine/interval/rational';
import { RUNS, SEED } from '../../workbook/support';
import { networkOf, range, STYLES } from './models';
import { cornersOf, expectEstimate, implicitly } from './support';

// Each run solves a whole system many times over, so it counts for ten.
const runs = (count) => ({ seed: SEED, numRuns: Math.ceil(RUNS / 10) || count });
const place = fc.nat(999);
const ohms = fc.constantFrom(1, 47, 100, 330, 1000, 2200, 4700, 100_000);

/** A tree that reaches ground, and some more branches. */
const networks = (mostNodes, mostLoops) =>
  fc
    .record({
      tree: fc.array(fc.tuple(place, ohms), { minLength: 2, maxLength: mostNodes, size: 'max' }),
      loops: fc.array(fc.tuple(place, place, ohms), { minLength: 1, maxLength: mostLoops, size: 'max' }),
    })
    .map(({ tree, loops }) => {
      const nodes = tree.length;
      const closing = loops.map(([a, b, r]) => [a % (nodes + 1), (a + 1 + (b % nodes)) % (nodes + 1), r]);
      return { nodes, branches: [...tree.map(([to, r], i) => [i + 1, to % (i + 1), r]), ...closing] };
    });

/** The voltages, ground first, in exact fractions. */
function voltagesOf({ nodes, branches }, [feed, ...resistances]) {
  const rows = range(nodes + 1).map(() => range(nodes + 2).map(() => Rational.ZERO));
  rows[1][nodes + 1] = feed;
  branches.forEach(([a, b], k) => {
    for (const [i, j, sign] of [
      [a, a, 1],
      [b, b, 1],
      [a, b, -1],
      [b, a, -1],
    ])
      rows[i][j] = rows[i][j].add(Rational.of(sign).div(resistances[k]));
  });
  for (const i of range(nodes))
    for (const other of range(nodes).filter((each) => each !== i && !rows[each][i].isZero())) {
      const factor = rows[other][i].div(rows[i][i]);
      rows[other] = rows[other].map((entry, j) => entry.sub(factor.mul(rows[i][j])).reduced());
    }
  return [Rational.ZERO, ...range(nodes).map((i) => rows[i][nodes + 1].div(rows[i][i]))];
}

/** Each is a formula and its exact value, for the branch from node a to node b. All but the last peak at corners. */
const RESULTS = [
  ({ a, b }) => [`=${a.text}-${b.text}`, (v) => v[a.node].sub(v[b.node])],
  ({ a, b, k }) => [`=(${a.text}-${b.text})/R_${k}`, (v, part) => v[a.node].sub(v[b.node]).div(part[k])],
  ({ a }) => [`=(${a.text}+v_1)/v_1`, (v) => v[a.node].add(v[1]).div(v[1])],
  ({ a, b, k }) => [`=(${a.text}-${b.text})^2/R_${k}`, (v, part) => v[a.node].sub(v[b.node]).pow(2).div(part[k])],
];

function caseOf({ network, style, percent, branch, result }) {
  const k = 1 + (branch % network.branches.length);
  const [a, b] = network.branches[k - 1].map((node) => ({ node, text: node === 0 ? '0' : `v_${node}` }));
  const [out, valueOf] = RESULTS[result]({ a, b, k });
  const nominals = [Rational.of(1, 100), ...network.branches.map(([, , r]) => Rational.of(r))];
  return {
    system: implicitly({ ...networkOf(network, style, `±${percent}%`, `0.01 ±${percent}%`), out }),
    /** Each share is in hundredths of the tolerance. */
    exactAt(shares) {
      const part = nominals.map((nominal, i) => nominal.mul(Rational.of(1e4 + percent * shares[i], 1e4)));
      return valueOf(voltagesOf(network, part), part);
    },
    inputs: nominals.length,
  };
}

const cases = (network, results) =>
  fc.record({
    network,
    style: fc.constantFrom(...STYLES),
    percent: fc.constantFrom(1, 5, 20),
    branch: place,
    result: fc.nat(results - 1),
  });

function spreadOf({ branches }) {
  const parts = branches.map(([, , r]) => r);
  return Math.max(...parts) / Math.min(...parts);
}

const holds = ({ lo, hi }, exact) =>
  (lo === -Infinity || Rational.fromNumber(lo).compare(exact) <= 0) &&
  (hi === Infinity || Rational.fromNumber(hi).compare(exact) >= 0);

test('every estimate of a random network holds the exact solution of random parts', () => {
  const shares = fc.array(fc.oneof(fc.constantFrom(-100, 100), fc.integer({ min: -100, max: 100 })), {
    minLength: 24,
    maxLength: 24,
  });
  const property = fc.property(cases(networks(10, 8), 4), fc.tuple(shares, shares, shares), (drawn, parts) => {
    const { system, exactAt, inputs } = caseOf(drawn);
    expect(system.solutions).toMatchObject({ isUnique: true, forEveryPart: true });
    const values = parts.map(exactAt);
    system.range('out', 8, ({ outer }) => expect(values.every((value) => holds(outer, value))).toBe(true));
    expect(holds(system.nominal('out'), exactAt(range(inputs).map(() => 0)))).toBe(true);
  });
  fc.assert(property, runs(40));
});

test('the range of a small network is that of its corners', () => {
  const property = fc.property(cases(networks(3, 2), 3), (drawn) => {
    const { system, exactAt, inputs } = caseOf(drawn);
    // In the circular style, a node that has no neighbour but ground is a plain formula.
    const isFedInLoop = drawn.network.branches.some(([a, b]) => Math.min(a, b) === 1);
    fc.pre(drawn.style !== 'circular' || (isFedInLoop && system.solutions.hulls().size > 0));
    const values = cornersOf(range(inputs).map(() => [-100, 100])).map(exactAt);
    const estimate = system.range('out', 1000);
    expect(values.every((value) => holds(estimate.outer, value))).toBe(true);
    const numbers = values.map((value) => value.toNumber());
    const [lo, hi] = [Math.min(...numbers), Math.max(...numbers)];
    if (hi > lo) expectEstimate(estimate, lo, hi);
    // Parts 100,000 times apart lose five digits, so a constant may not come out to the nine that count as tight.
    else if (spreadOf(drawn.network) < 1e4) expect(estimate.tight).toBe(true);
    else expect(estimate.outer.width()).toBeLessThanOrEqual(1e-7 * (1 + Math.abs(hi)));
  });
  fc.assert(property, runs(30));
});
