/** The gamma function of positive numbers, by Stirling's series. */
import { giveOrTake, ln, lnOfOnePlus, minus, over, plus, times } from './formulas';
import { Interval } from './interval';
import { PI } from './trigonometry';

/** From here on, the series is within 10⁻¹⁶ of its sum. */
const LARGE = 12;
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360_360];
/** Just below and above where Γ is least, and just below its logarithm there. */
const [FALLS_UNTIL, RISES_FROM, LEAST_LOGARITHM] = [1.461_632_144_968, 1.461_632_144_969, -0.121_486_290_535_85];

/** ln Γ(y) − (y − ½) ln y + y − ½ ln 2π, for a thin y of at least `LARGE`. */
function correctionAt({ lo }: Interval): Interval {
  return giveOrTake(STIRLING.reduceRight((sum, each) => each + sum / (lo * lo), 0) / lo, 2e-16);
}

export function lnGammaAt(x: number | Interval): Interval {
  let [y, skipped] = [plus(x), Interval.of(1)];
  if (y.lo <= 0 || y.hi > 1e300) return Interval.of(LEAST_LOGARITHM, Infinity);
  for (; y.lo < LARGE; y = plus(y, 1)) skipped = times(skipped, y);
  return minus(plus(times(minus(y, 0.5), ln(y)), times(0.5, ln(times(2, PI))), correctionAt(y)), y, ln(skipped));
}

export function lnGamma(out: Interval, { lo, hi }: Interval): void {
  if (lo > hi || hi <= 0) return void out.setEmpty();
  const [left, right] = [lnGammaAt(lo), lnGammaAt(hi)];
  const least = hi <= FALLS_UNTIL ? right.lo : lo >= RISES_FROM ? left.lo : LEAST_LOGARITHM;
  out.set(least, Math.max(left.hi, right.hi));
}

/** ln(Γ(a)Γ(b)/Γ(a + b)). The two large logarithms are cancelled by hand, since degrees of freedom run into billions. */
export function lnBetaAt(a: number, b: number): Interval {
  const [small, large, total] = [Math.min(a, b), Math.max(a, b), plus(a, b)];
  if (large < LARGE) return minus(plus(lnGammaAt(a), lnGammaAt(b)), lnGammaAt(total));
  const rise = plus(times(minus(large, 0.5), lnOfOnePlus(over(small, large))), times(small, minus(ln(total), 1)));
  return minus(plus(lnGammaAt(small), correctionAt(plus(large))), rise, correctionAt(total));
}

function digammaAt(x: number): Interval {
  if (x <= 0 || x === Infinity) return new Interval();
  let [y, skipped] = [Interval.of(x), Interval.of(0)];
  for (; y.lo < LARGE; y = plus(y, 1)) skipped = plus(skipped, over(1, y));
  const rest = over(Interval.of(0, 1), 120, y, y, y, y);
  return minus(plus(ln(y), rest), over(0.5, y), over(1, 12, y, y), skipped);
}

/** The slope of ln Γ, which only rises. */
export function digamma(out: Interval, { lo, hi }: Interval): void {
  out.set(digammaAt(lo).lo, digammaAt(hi).hi);
}
