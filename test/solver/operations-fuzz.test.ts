/** Every operation against 60-digit values: its range, its inverses, its slopes, and its claim to be defined. */
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Interval } from '../../engine/interval/interval';
import { Rational } from '../../engine/interval/rational';
import * as arithmetic from '../../engine/solver/operations/arithmetic';
import * as elementary from '../../engine/solver/operations/elementary';
import * as logic from '../../engine/solver/operations/logic';
import * as normal from '../../engine/solver/operations/normal';
import { evaluate } from '../../engine/solver/operations/operation';
import * as piecewise from '../../engine/solver/operations/piecewise';
import { RUNS, SEED } from '../workbook/support';

const D = Decimal.clone({ precision: 60 });
const Wide = Decimal.clone({ precision: 1500 });
const NONE = new D(NaN);
const exactly = (x) => (Number.isFinite(x) ? new D(Rational.fromNumber(x).toDecimal()) : new D(x));
const truth = (holds) => new D(Number(holds));
const Long = Decimal.clone({ precision: 90 });
const hyperbolic = (x, sign) => ((grown) => grown.plus(Long.div(sign, grown)).div(2))(new Long(x).toSD(90).exp());
const nearZero = (x, f) => (x.abs().lt(1e-25) ? x : f());

const ROOT_OF_TWO_PI = Decimal.clone({ precision: 200 }).acos(-1).times(2).sqrt();

function normalCdf(x) {
  const precision = 60 + Math.ceil(x.toNumber() ** 2 / 4);
  const square = new (Decimal.clone({ precision }))(x).pow(2);
  const [one, fixed] = [10n ** BigInt(precision), BigInt(square.times(`1e${precision}`).toFixed(0))];
  let sum = 0n;
  for (let term = one, k = 3n; term > 0n; term = (term * fixed) / (one * k), k += 2n) sum += term;
  return square.div(-2).exp().times(`${sum}e-${precision}`).times(x).div(ROOT_OF_TWO_PI).plus(0.5);
}

const modest = fc.oneof(
  fc.integer({ min: -16, max: 16 }).map((n) => n / 4),
  fc.double({ min: -6, max: 6, noNaN: true }),
  fc.integer({ min: -6e6, max: 6e6 }).map((n) => n / 1e6),
);
const large = fc.oneof(
  modest,
  fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  fc.integer({ min: -40, max: 40 }).map((k) => (k * Math.PI) / 2),
);
const any = fc.oneof(modest, fc.double({ noNaN: true, noDefaultInfinity: true }));
const unit = fc.oneof(
  modest.map((x) => x / 5),
  fc.constantFrom(-1, 1),
);
const upTo700 = fc.oneof(
  modest,
  modest.map((x) => x * 100),
);
const bit = fc.constantFrom(0, 1);

const CASES = [
  [arithmetic.NEGATE, [any], (a) => a.neg()],
  [arithmetic.ADD, [any, any], (a, b) => new Wide(a).plus(b)],
  [arithmetic.SUBTRACT, [any, any], (a, b) => new Wide(a).minus(b)],
  [arithmetic.MULTIPLY, [any, any], (a, b) => new Wide(a).times(b)],
  [arithmetic.DIVIDE, [any, any], (a, b) => (b.isZero() ? NONE : a.div(b))],
  [
    arithmetic.INTEGER_POWER,
    [any, fc.integer({ min: -9, max: 12 })],
    (a, n) => (a.isZero() && n.lt(0) ? NONE : a.pow(n)),
  ],
  [arithmetic.POWER, [modest, modest], (a, b) => (a.isZero() && b.lt(0) ? NONE : a.pow(b))],
  [elementary.SQRT, [any], (a) => (a.isZero() ? a : a.sqrt())],
  [elementary.EXP, [upTo700], (a) => a.exp()],
  [elementary.LN, [any], (a) => (a.gt(0) ? a.toSD(60).ln() : NONE)],
  [elementary.LOG10, [any], (a) => (a.gt(0) ? a.toSD(60).log(10) : NONE)],
  [elementary.SIN, [large], (a) => nearZero(a, () => a.toSD(60).sin())],
  [elementary.COS, [large], (a) => a.toSD(60).cos()],
  [elementary.TAN, [large], (a) => nearZero(a, () => a.toSD(60).sin().div(a.toSD(60).cos()))],
  [elementary.ASIN, [unit], (a) => nearZero(a, () => a.toSD(60).asin())],
  [elementary.ACOS, [unit], (a) => a.toDP(60).acos()],
  [elementary.ATAN, [large], (a) => nearZero(a, () => a.toSD(60).atan())],
  [elementary.ATAN2, [modest, modest], (x, y) => (x.isZero() && y.isZero() ? NONE : D.atan2(y.toSD(60), x.toSD(60)))],
  [elementary.SINH, [upTo700], (a) => nearZero(a, () => hyperbolic(a, -1))],
  [elementary.COSH, [upTo700], (a) => hyperbolic(a, 1)],
  [elementary.TANH, [modest], (a) => nearZero(a, () => a.toSD(60).tanh())],
  [elementary.ASINH, [large], (a) => nearZero(a, () => a.toSD(60).asinh())],
  [elementary.ACOSH, [large], (a) => (a.lt(1) ? NONE : a.toSD(60).acosh())],
  [elementary.ATANH, [unit], (a) => (a.abs().gte(1) ? NONE : nearZero(a, () => a.toSD(60).atanh()))],
  [normal.NORMAL_CDF, [modest.map((x) => x * 3)], (a) => normalCdf(a.toDP(60))],
  [piecewise.ABS, [any], (a) => a.abs()],
  [piecewise.SIGN, [any], (a) => new D(Decimal.sign(a))],
  [piecewise.FLOOR, [any], (a) => a.floor()],
  [piecewise.TRUNCATE, [any], (a) => a.trunc()],
  [piecewise.ROUND, [any], (a) => a.toDP(0, Decimal.ROUND_HALF_UP)],
  [piecewise.ROUND_AWAY, [any], (a) => a.toDP(0, Decimal.ROUND_UP)],
  [piecewise.MIN, [any, any], (a, b) => D.min(a, b)],
  [piecewise.MAX, [any, any], (a, b) => D.max(a, b)],
  [
    piecewise.MOD,
    [large, modest],
    (a, b) => (b.isZero() ? NONE : new Wide(a).minus(new Wide(a).div(b).floor().times(b))),
  ],
  [logic.LESS, [modest, modest], (a, b) => truth(a.lt(b))],
  [logic.AT_MOST, [modest, modest], (a, b) => truth(a.lte(b))],
  [logic.EQUAL, [modest, modest], (a, b) => truth(a.eq(b))],
  [logic.IS_INTEGER, [modest], (a) => truth(a.isInteger())],
  [logic.NOT, [bit], (a) => truth(a.isZero())],
  [logic.CHOOSE, [bit, modest, modest], (c, a, b) => (c.isZero() ? b : a)],
];

/** An interval with two points in it, which are often its ends. */
function samples(operation, k, values) {
  if (operation === arithmetic.INTEGER_POWER && k === 1)
    return values.map((n) => ({ side: Interval.of(n), at: n, other: n }));
  const shapes = values === bit ? ['both', 'point'] : ['both', 'both', 'wide', 'point', 'below', 'above'];
  return fc.tuple(values, values, values, fc.constantFrom(...shapes)).map(([at, other, far, shape]) => {
    if (shape === 'point') return { side: Interval.of(at), at, other: at };
    const ends = [at, other, ...{ both: [], wide: [far], below: [-Infinity], above: [Infinity] }[shape]];
    return { side: Interval.of(Math.min(...ends), Math.max(...ends)), at, other };
  });
}

function expectInside({ lo, hi }, value, error = value.abs().times(1e-45)) {
  expect(
    exactly(lo).lte(value.plus(error)) && exactly(hi).gte(value.minus(error)),
    `${value.toSD(20)} in [${lo}, ${hi}]`,
  ).toBe(true);
}

function doublesAround(value) {
  const decimal = Rational.fromDecimal(value.toString());
  return decimal ? decimal.enclose(new Interval()) : new Interval();
}

describe.each(CASES.map(([operation, ...rest]) => [operation.name, operation, ...rest]))(
  '%s',
  (_name, operation, domains, reference) => {
    test('encloses its value, loses no solution, and bounds its slopes', () => {
      const args = domains.map((values, k) => samples(operation, k, values));
      fc.assert(
        fc.property(fc.tuple(...args), fc.constantFrom('thin', 'thin', 'below', 'above'), (sampled, shape) => {
          const sides = () => [0, 1, 2].map((k) => (sampled[k] ?? sampled[0]).side.clone());
          const [value, otherValue] = ['at', 'other'].map((which) =>
            reference(...sampled.map((each) => exactly(each[which] + 0))),
          );
          const z = new Interval();
          const isDoubtful = evaluate(operation, z, ...sides(), 0);
          expect([z.lo, z.hi]).not.toContain(NaN);
          if (!value.isFinite()) return void expect(isDoubtful).toBe(true);
          expectInside(z, value);

          const wanted = doublesAround(value);
          if (shape !== 'thin' && !operation.jumps) wanted.hull(Interval.of(shape === 'below' ? -Infinity : Infinity));
          // Sixty digits cannot see that sin x falls short of a tiny x, so a smooth value gets an ulp of room.
          if (!operation.jumps || !operation.exact)
            wanted.set(
              wanted.lo - Math.abs(wanted.lo) * 2e-16 - 5e-324,
              wanted.hi + Math.abs(wanted.hi) * 2e-16 + 5e-324,
            );
          sampled.forEach(({ at }, k) => {
            const narrowed = sides();
            if (operation.lenient?.requires(k, wanted, narrowed[0]) !== false) operation.narrow(k, wanted, ...narrowed);
            expect(narrowed[k].contains(at), `argument ${k} keeps ${at}`).toBe(true);
          });

          if (isDoubtful) return;
          const change = Interval.of(0);
          sampled.forEach(({ at, other }, k) => {
            const [slope, step] = [new Interval(), new Interval()];
            operation.slope(slope, k, z, ...sides());
            arithmetic.SUBTRACT.range(step, Interval.of(other), Interval.of(at));
            arithmetic.MULTIPLY.range(step, step, slope.isEmpty() ? slope.setEntire() : slope);
            arithmetic.ADD.range(change, change, step);
          });
          expectInside(change, new Wide(otherValue).minus(value), value.abs().plus(otherValue.abs()).times(1e-30));
        }),
        { seed: SEED, numRuns: RUNS || 150 },
      );
    });
  },
);

test('the normal quantile undoes the distribution', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-30, max: 1 - 1e-12, noNaN: true }), (p) => {
      const z = new Interval();
      normal.NORMAL_QUANTILE.range(z, Interval.of(p));
      expect(normalCdf(exactly(z.lo)).lte(exactly(p)) && normalCdf(exactly(z.hi)).gte(exactly(p))).toBe(true);
      expect(z.width()).toBeLessThan(1e-10);
    }),
    { seed: SEED, numRuns: 40 },
  );
});
