/** The gamma function, the distributions and Bessel's functions, against their plain series in many digits. */
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minus, plus, times } from '../../engine/interval/formulas';
import { Interval } from '../../engine/interval/interval';
import { OPERATIONS } from '../../engine/solver/operations/by-name';
import { RUNS, SEED } from '../workbook/support';

const D = Decimal.clone({ precision: 70 });
const PI = D.acos(-1);
const ROOT_OF_PI = PI.sqrt();
const EULER = new D('0.5772156649015328606065120900824024310421593359399235988057672348848677');

/** Series are summed in whole numbers of 10⁻⁹⁰, which is many times quicker. */
const ONE = 10n ** 90n;

/** It starts at 1. Term k is the last times `factor`, and times the fraction of whole numbers that `ratio` gives. */
function series(factor, ratio, weight = () => ONE) {
  const fixed = BigInt(new D(factor).times('1e90').toFixed(0));
  let sum = 0n;
  for (let [term, k] = [ONE, 0]; term !== 0n;) {
    sum += term * weight(k);
    const [top, bottom] = ratio(++k).map(BigInt);
    term = (term * fixed * top) / (ONE * bottom);
  }
  return new D(`${sum}e-180`);
}

/** Of a multiple of ½. */
function gamma(x) {
  let product = x % 1 === 0 ? new D(1) : ROOT_OF_PI;
  for (let factor = x - 1; factor > 0; factor--) product = product.times(factor);
  return product;
}

const gammaBelow = (x, a) =>
  series(x, (k) => [2, 2 * (a + k)]).times(
    D.pow(x, a)
      .times(D.exp(-x))
      .div(gamma(a + 1)),
  );

function betaBelow(odds, a, b) {
  if (odds > 1) return new D(1).minus(betaBelow(new D(1).div(odds), b, a));
  const x = new D(odds).div(new D(odds).plus(1));
  const front = x
    .pow(a)
    .times(new D(1).minus(x).pow(b))
    .times(gamma(a + b))
    .div(gamma(a + 1))
    .div(gamma(b));
  return series(x, (k) => [2 * (a + b + k - 1), 2 * (a + k)]).times(front);
}

const harmonic = (n) => Array.from({ length: n }, (_, k) => ONE / BigInt(k + 1)).reduce((a, b) => a + b, 0n);

/** With a sign of −1 it is J, and with 1 it is I. */
const firstKind = (x, n, sign, weight) =>
  series(sign * x * x, (k) => [1, 4 * k * (n + k)], weight)
    .times(D.pow(x / 2, n))
    .div(gamma(n + 1));

function secondKind(x, n, sign) {
  const pole = D.sum(
    0,
    ...Array.from({ length: n }, (_, k) =>
      gamma(n - k)
        .div(gamma(k + 1))
        .times(D.pow((-sign * x * x) / 4, k)),
    ),
  );
  let [own, later] = [0n, harmonic(n)];
  const rest = firstKind(x, n, sign, (k) =>
    k === 0 ? later : (own += ONE / BigInt(k)) + (later += ONE / BigInt(n + k)),
  );
  const logarithmic = D.ln(x / 2)
    .plus(EULER)
    .times(2)
    .times(firstKind(x, n, sign))
    .minus(rest);
  const near = pole.div(D.pow(x / 2, n));
  return sign < 0 ? logarithmic.minus(near).div(PI) : near.minus(logarithmic.times((-1) ** n)).div(2);
}

/** Multiples of 1/64, so that doubles hold them and their squares exactly. */
const upTo = (most) => fc.integer({ min: 1, max: 64 * most }).map((k) => k / 64);
const halves = fc.integer({ min: 1, max: 60 }).map((k) => k / 2);
const order = fc.integer({ min: 0, max: 6 });
const above =
  (below) =>
  (...args) =>
    new D(1).minus(below(...args));

const CASES = [
  ['gamma', fc.tuple(halves), gamma],
  ['ln gamma', fc.tuple(halves), (x) => gamma(x).ln()],
  ['gamma below', fc.tuple(upTo(50), halves), gammaBelow],
  ['gamma above', fc.tuple(upTo(50), halves), above(gammaBelow)],
  ['beta below', fc.tuple(upTo(6), halves, halves), betaBelow],
  ['beta above', fc.tuple(upTo(6), halves, halves), above(betaBelow)],
  [
    'student above',
    fc.tuple(
      upTo(9),
      halves.map((x) => 2 * x),
    ),
    above((t, freedom) => betaBelow(D.div(t * t, freedom), 0.5, freedom / 2)),
  ],
  ['bessel j', fc.tuple(upTo(30), order), (x, n) => firstKind(x, n, -1)],
  ['bessel i', fc.tuple(upTo(30), order), (x, n) => firstKind(x, n, 1)],
  ['bessel y', fc.tuple(upTo(30), order), (x, n) => secondKind(x, n, -1)],
  ['bessel k', fc.tuple(upTo(30), order), (x, n) => secondKind(x, n, 1)],
];

function rangeOf(operation, args) {
  const z = new Interval();
  operation.range(z, ...[0, 1, 2].map((k) => args[k] ?? args[0]));
  return z;
}

test.each(CASES)('%s is enclosed closely, keeps its solutions, and has its slopes', (name, args, reference) => {
  const [operation, quantile] = [name, name.replace(' ', ' from ')].map((each) => OPERATIONS.get(each));
  fc.assert(
    fc.property(args, args, (at, far) => {
      const value = reference(...at).toNumber();
      const points = at.map((x) => Interval.of(x));
      const thin = rangeOf(operation, points);
      expect(thin.contains(value), `${value} in [${thin.lo}, ${thin.hi}]`).toBe(true);
      expect(thin.width()).toBeLessThan(1e-8 * Math.abs(value) + (/below|above|k/.test(name) ? 1e-290 : 1e-8));

      const other = name.startsWith('bessel')
        ? [far[0], at[1]]
        : [far[0], ...at.slice(1).map((x, k) => (far[0] < at[0] ? x : far[k + 1]))];
      const box = at.map((x, k) => Interval.of(Math.min(x, other[k]), Math.max(x, other[k])));
      const wide = rangeOf(operation, box);
      expect(wide.contains(value)).toBe(true);
      const narrowed = box.map((side) => side.clone());
      operation.narrow(0, thin, ...narrowed, narrowed[0]);
      expect(narrowed[0].contains(at[0])).toBe(true);

      const steps = at.map((x, k) => {
        const slope = new Interval();
        operation.slope(slope, k, wide, ...box, box[0]);
        return times(slope, other[k] - x);
      });
      const change = minus(
        rangeOf(
          operation,
          other.map((x) => Interval.of(x)),
        ),
        thin,
      );
      expect(plus(...steps).overlaps(change)).toBe(true);
      if (/below|above/.test(name)) expect(rangeOf(quantile, [thin, ...points.slice(1)]).contains(at[0])).toBe(true);
    }),
    { seed: SEED, numRuns: RUNS || 10 },
  );
});

test.each(['bessel j', 'bessel y'])('the range of %s is that of its turning points', (name) => {
  const operation = OPERATIONS.get(name);
  const values = Array.from({ length: 400 }, (_, k) => operation.value(3 + k / 20, 2));
  const { lo, hi } = rangeOf(operation, [Interval.of(3, 500), Interval.of(2)]);
  for (const gap of [Math.min(...values) - lo, hi - Math.max(...values)]) expect(gap >= 0 && gap < 1e-3).toBe(true);
});
