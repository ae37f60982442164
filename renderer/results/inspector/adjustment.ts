import { Rational } from '../../../engine/interval/rational';
import { parseEntry } from '../../../engine/language/entry';
import { notationOf, toleranceOf, writeTolerance, type Tolerance } from '../../../engine/language/tolerance-text';
import { simpleUnit } from '../../../engine/language/units/unit';
import { shareTypedIn } from '../../../engine/workbook/shown-unit';

/** Where the sliders stand: the nominal's steps from where it was, and the tolerance in percent of what it was. */
export interface Adjustment {
  shift: number;
  percent: number;
}

export const UNADJUSTED: Adjustment = { shift: 0, percent: 100 };

const STEPS_PER_WIDTH = 20;
const TWO = Rational.of(2);

/** 1, 2 or 5 times a power of ten, so that the nominal stays a round number. */
function stepOf({ nominal, lo, hi }: Tolerance): Rational {
  const wanted = (hi.sub(lo).toNumber() || Math.abs(nominal.toNumber()) / 10 || 1) / STEPS_PER_WIDTH;
  const [mantissa, exponent] = wanted.toExponential(6).split('e').map(Number);
  return Rational.fromDecimal(`${mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1}e${exponent}`) ?? Rational.ONE;
}

/** In the unit that it was typed in, also where that is % or ppm. */
export function adjustableIn(entry: string): Tolerance | undefined {
  const tolerance = entry.startsWith('=') ? undefined : toleranceOf(parseEntry(entry));
  const share = tolerance && !tolerance.unit && shareTypedIn(entry);
  if (!share) return tolerance;
  const unit = simpleUnit(share.unit);
  const [nominal, lo, hi] = [tolerance.nominal, tolerance.lo, tolerance.hi].map((value) => value.div(unit.scale));
  return { ...tolerance, nominal, lo, hi, unit };
}

/** An input's entry with its sliders moved. Decimals stay exact, and the entry keeps its notation where it can. */
export function adjusted(entry: string, { shift, percent }: Adjustment): string {
  const base = adjustableIn(entry);
  if (!base || (shift === UNADJUSTED.shift && percent === UNADJUSTED.percent)) return entry;
  // The tolerance in 5% ±1% counts points, and is no share of the nominal.
  const typed = notationOf(entry);
  const notation = typed === 'percent' && base.unit?.symbol === '%' ? 'deviations' : typed;
  const offset = stepOf(base).mul(Rational.of(shift));
  const nominal = base.nominal.add(offset);
  let scale = Rational.of(percent, 100);
  // A tolerance of 1% stays 1% as the nominal moves.
  if (notation === 'percent' && !base.nominal.isZero()) scale = scale.mul(nominal.div(base.nominal).abs());
  // A zone that lies to one side of its nominal, as a press fit's does, shrinks about its own middle.
  const isAround = base.lo.compare(base.nominal) <= 0 && base.hi.compare(base.nominal) >= 0;
  const pivot = isAround ? base.nominal : base.lo.add(base.hi).div(TWO);
  const [lo, hi] = [base.lo, base.hi].map((limit) => pivot.add(offset).add(limit.sub(pivot).mul(scale)));
  return writeTolerance({ ...base, nominal, lo, hi }, notation);
}
