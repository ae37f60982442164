import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RUNS, SEED } from '../../workbook/support';
import { LOSSES } from './models';
import { bisect, implicitly } from './support';

// Each run solves a whole system many times over, so it counts for ten.
const runs = (count) => ({ seed: SEED, numRuns: Math.ceil(RUNS / 10) || count });

const flow = (drop, k, n) => Math.sign(drop) * (Math.abs(drop) / k) ** (1 / n);

/** Three reservoirs and a draw meet at one junction. */
const junction = (loss, n) => ({
  nominals: { h_1: 60, h_2: 45, h_3: 20, k_1: 900, k_2: 2000, k_3: 1500, draw: 0.02 },
  entries: {
    h: '?',
    ...Object.fromEntries([1, 2, 3].map((i) => [`q_${i}`, '?'])),
    ...Object.fromEntries([1, 2, 3].map((i) => [`loss_${i}`, `=GIVEN(${loss(`q_${i}`, `k_${i}`, `(h_${i}-h)`)})`])),
    node: '=GIVEN(q_1+q_2+q_3 = draw)',
    out: '=q_2',
  },
  valueAt(p) {
    const inflow = (h, i) => flow(p[`h_${i}`] - h, p[`k_${i}`], n);
    return inflow(
      bisect((h) => p.draw - inflow(h, 1) - inflow(h, 2) - inflow(h, 3), -1e3, 1e3),
      2,
    );
  },
});

const stage = (law) => ({
  nominals: { Vs: 3, Rb: 20_000, Re: 1000, beta: 150, Is: 1e-14, Vt: 0.026 },
  entries: { Vbe: '?', Ic: '?', law, loop: '=GIVEN(Vs-Rb*Ic/beta-Vbe = Re*Ic*(1+1/beta))', out: '=Ic*Vbe' },
  valueAt({ Vs, Rb, Re, beta, Is, Vt }) {
    const current = (v) => Is * Math.expm1(v / Vt);
    const Vbe = bisect((v) => v + current(v) * (Rb / beta + Re * (1 + 1 / beta)) - Vs, 0, 3);
    return Vbe * current(Vbe);
  },
});

/** Each has inputs, equations, and a solution by bisection that uses nothing of the engine. */
const MODELS = [
  junction(LOSSES.darcy, 2),
  junction(LOSSES.hazen, 1.852),
  junction(LOSSES.signed, 1.852),
  junction(LOSSES.root, 2),
  junction(LOSSES.forked, 2),
  junction(LOSSES.squared, 2),
  stage('=GIVEN(Ic = Is*(EXP(Vbe/Vt)-1))'),
  stage('=GIVEN(Vbe = Vt*LN(Ic/Is+1))'),
  {
    nominals: { vin: 0.02, tail: 0.001, Is_1: 1e-14, Is_2: 1e-14, Vt: 0.026 },
    entries: {
      e: '?',
      Ia: '=Is_1*EXP((vin-e)/Vt)',
      Ib: '=Is_2*EXP(-e/Vt)',
      node: '=GIVEN(Ia+Ib = tail)',
      out: '=Ia-Ib',
    },
    valueAt: ({ vin, tail, Is_1, Is_2, Vt }) => tail * Math.tanh((vin / Vt + Math.log(Is_1 / Is_2)) / 2),
  },
  {
    nominals: { heat: 40, air: 300, k: 0.5, film: 0.1, glow: 1e-9 },
    entries: {
      core: '?',
      skin: '? in [100, 3000]',
      inner: '=GIVEN(k*(core-skin) = heat)',
      outer: '=GIVEN(k*(core-skin) = film*(skin-air)+glow*(skin^4-air^4))',
      out: '=MAX(core-skin, skin-air)',
    },
    valueAt({ heat, air, k, film, glow }) {
      const skin = bisect((t) => film * (t - air) + glow * (t ** 4 - air ** 4) - heat, 0, 3000);
      return Math.max(heat / k, skin - air);
    },
  },
];

const seven = (arbitrary) => fc.array(arbitrary, { minLength: 7, maxLength: 7 });
const shares = seven(fc.oneof(fc.constantFrom(-1, 1), fc.double({ min: -1, max: 1, noNaN: true })));

test('every estimate of a curved system holds random parts, and its witnesses are real', () => {
  const drawn = fc.record({
    model: fc.nat(MODELS.length - 1),
    factors: seven(fc.constantFrom(0.8, 1, 1.25)),
    percents: seven(fc.constantFrom(0.1, 2, 5, 10)),
    parts: fc.array(shares, { minLength: 8, maxLength: 8 }),
  });
  const property = fc.property(drawn, ({ model, factors, percents, parts }) => {
    const { nominals, entries, valueAt } = MODELS[model];
    const each = (make) =>
      Object.fromEntries(Object.entries(nominals).map(([name, x], i) => [name, make(x * factors[i], percents[i], i)]));
    const system = implicitly({ ...each((x, percent) => `${x} ±${percent}%`), ...entries });
    expect(system.solutions).toMatchObject({ isUnique: true, forEveryPart: true });
    const values = parts.map((part) => valueAt(each((x, percent, i) => x * (1 + (part[i] * percent) / 100))));
    // Near no flow, bisection on the head fixes the flow only to the root of its precision.
    const noise = 1e-7 * Math.max(...values.map(Math.abs));
    const { witnesses, attained } = system.range('out', 10, ({ outer }) => {
      expect(Math.min(...values)).toBeGreaterThanOrEqual(outer.lo - noise);
      expect(Math.max(...values)).toBeLessThanOrEqual(outer.hi + noise);
    });
    witnesses.forEach((witness, end) =>
      expect(Math.abs(valueAt(system.partAt(witness)) - attained[end])).toBeLessThan(noise),
    );
  });
  fc.assert(property, runs(32));
});

test('a system that is made to have two solutions is never taken to have one', () => {
  const CURVES = [
    [(x) => `EXP(${x})`, Math.exp],
    [(x) => `${x}*ABS(${x})`, (x) => x * Math.abs(x)],
    [(x) => `${x}^2`, (x) => x * x],
    [(x) => `${x}^3`, (x) => x ** 3],
    [(x) => `TANH(${x})`, Math.tanh],
    [(x) => `MAX(${x}, 0.3)`, (x) => Math.max(x, 0.3)],
  ];
  const small = fc.integer({ min: -12, max: 12 }).map((n) => n / 4);
  const row = fc.record({ curve: fc.constantFrom(...CURVES), coupling: small, gain: fc.constantFrom(-2, -1, 1, 3) });
  const drawn = fc.record({
    rows: fc.tuple(row, row),
    first: fc.tuple(small, small),
    second: fc.tuple(small, small),
    limits: fc.constantFrom('?', '? in [-4, 4]'),
  });
  const property = fc.property(drawn, ({ rows, first, second, limits }) => {
    fc.pre(first.every((x, i) => Math.abs(x - second[i]) > 0.4));
    const entries = { x_0: limits, x_1: limits, out: '=x_0' };
    rows.forEach(({ curve: [text, valueOf], coupling, gain }, i) => {
      const rest = (x) => gain * valueOf(x[i]) + coupling * x[1 - i];
      const slope = (rest(first) - rest(second)) / (second[i] - first[i]);
      // The tolerances leave room for the rounding of the planted slope and load.
      entries[`slope_${i}`] = `${slope} ±0.001`;
      entries[`load_${i}`] = `${rest(first) + slope * first[i]} ±0.001`;
      entries[`row_${i}`] = `=GIVEN(${gain}*(${text(`x_${i}`)})+${coupling}*x_${1 - i}+slope_${i}*x_${i} = load_${i})`;
    });
    const system = implicitly(entries);
    const outer = system.solutions?.isUnique ? system.range('out', 2).outer : undefined;
    expect(outer?.contains(first[0]) !== false && outer?.contains(second[0]) !== false).toBe(true);
  });
  fc.assert(property, runs(60));
});
