/** The second argument of each is its order: a constant whole number that is not negative. */
import { besselI, besselJ, besselK, besselY, rangeOfWave } from '../../interval/bessel';
import { plus, times } from '../../interval/formulas';
import { Interval } from '../../interval/interval';
import { POSITIVE } from './arithmetic';
import type { Operation } from './operation';

interface Kind {
  /** The range from `lo` ≥ 0 to `hi`. */
  readonly over: (n: number, lo: number, hi: number) => Interval;
  /** It has no pole at 0, and is even or odd as its order is. */
  readonly isEntire: boolean;
  /** The slope is half of these multiples of the orders below and above. */
  readonly neighbours: readonly [number, number];
}

function bessel(name: string, { over, isEntire, neighbours: [below, above] }: Kind): Operation {
  const rangeOf = (n: number, { lo, hi }: Interval): Interval => {
    const range =
      lo <= hi && (hi > 0 || (isEntire && hi === 0)) ? over(n, Math.max(lo, 0), hi) : new Interval().setEmpty();
    return isEntire && lo < 0 ? range.hull(times((-1) ** n, over(n, Math.max(-hi, 0), -lo))) : range;
  };
  return {
    name,
    arity: 2,
    fault: { code: '#NUM!', message: 'This Bessel function needs a number above zero.' },
    range: (z, x, n) => z.copy(rangeOf(n.lo, x)),
    narrow(k, _z, x) {
      if (k === 0 && !isEntire) x.clip(0, Infinity);
    },
    slope(out, k, _z, x, { lo: n }) {
      if (k === 1) return void out.set(0, 0);
      const higher = times(above, rangeOf(n + 1, x));
      out.copy(n === 0 ? higher : times(0.5, plus(times(below, rangeOf(n - 1, x)), higher)));
    },
    value: (x, n) => (Number.isFinite(x) && (isEntire || x > 0) ? rangeOf(n, Interval.of(x)).middle() : NaN),
    // Far out, and at high orders, even one value is known only roughly.
    slack: ({ lo, hi }, n) => Math.max(...[lo, hi].map((x) => rangeOf(n.lo, Interval.of(x)).width())),
    needs: (x) => (!isEntire && x.lo <= 0 ? POSITIVE : undefined),
  };
}

export const BESSEL_J = bessel('bessel j', {
  over: (n, lo, hi) => rangeOfWave(besselJ, n, lo, hi),
  isEntire: true,
  neighbours: [1, -1],
});

export const BESSEL_Y = bessel('bessel y', {
  over: (n, lo, hi) => rangeOfWave(besselY, n, lo, hi),
  isEntire: false,
  neighbours: [1, -1],
});

export const BESSEL_I = bessel('bessel i', {
  over: (n, lo, hi) => Interval.of(besselI(n, lo).lo, besselI(n, hi).hi),
  isEntire: true,
  neighbours: [1, 1],
});

export const BESSEL_K = bessel('bessel k', {
  over: (n, lo, hi) => Interval.of(besselK(n, hi).lo, besselK(n, lo).hi),
  isEntire: false,
  neighbours: [-1, -1],
});
