import { mul } from '../../interval/arithmetic';
import { exp as expOf } from '../../interval/formulas';
import { digamma, lnGamma, lnGammaAt } from '../../interval/gamma';
import type { Interval } from '../../interval/interval';
import { exp } from '../../interval/powers';
import { Rational } from '../../interval/rational';
import { POSITIVE } from './arithmetic';
import { unary } from './elementary';

/** Larger factorials are too long to be carried as fractions. */
const LARGEST_EXACT = 900n;

function factorialBelow(x: Rational): Rational | undefined {
  const { n, d } = x.reduced();
  if (d !== 1n || n < 1n || n > LARGEST_EXACT) return undefined;
  let product = 1n;
  for (let k = 2n; k < n; k++) product *= k;
  return Rational.of(product);
}

const OF_POSITIVE = {
  fault: { code: '#NUM!', message: 'The gamma function needs a number above zero here.' },
  inverse: (x: Interval) => x.clip(0, Infinity),
  needs: (x: Interval) => (x.lo <= 0 ? POSITIVE : undefined),
} as const;

export const LN_GAMMA = unary({
  ...OF_POSITIVE,
  name: 'ln gamma',
  range: lnGamma,
  slope: digamma,
  value: (x) => (x > 0 ? lnGammaAt(x).middle() : NaN),
  exact: (x) => (x.equals(Rational.ONE) || x.equals(Rational.of(2)) ? Rational.ZERO : undefined),
});

export const GAMMA = unary({
  ...OF_POSITIVE,
  name: 'gamma',
  range(z, x) {
    lnGamma(z, x);
    exp(z, z);
  },
  slope(out, x, z) {
    digamma(out, x);
    mul(out, out, z);
  },
  value(x) {
    if (!(x > 0)) return NaN;
    return (
      (x < 171 && Number.isInteger(x) ? factorialBelow(Rational.of(x))?.toNumber() : undefined) ??
      expOf(lnGammaAt(x)).middle()
    );
  },
  exact: factorialBelow,
});
