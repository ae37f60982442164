import { Rational } from '../../../../engine/interval/rational';
import type { Tolerance } from '../../../../engine/language/tolerance-text';
import { inTypedUnit, scaledEntry, shiftedEntry, toleranceIn } from '../../../../engine/workbook/rescale';

/** Where the sliders stand: the nominal's steps from where it was, and the tolerance in percent of what it was. */
export interface Adjustment {
  shift: number;
  percent: number;
}

export const UNADJUSTED: Adjustment = { shift: 0, percent: 100 };

const STEPS_PER_WIDTH = 20;

/** 1, 2 or 5 times a power of ten, so that the nominal stays a round number. */
function stepOf({ nominal, lo, hi }: Tolerance): Rational {
  const wanted = (hi.sub(lo).toNumber() || Math.abs(nominal.toNumber()) / 10 || 1) / STEPS_PER_WIDTH;
  const [mantissa, exponent] = wanted.toExponential(6).split('e').map(Number);
  return Rational.fromDecimal(`${mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1}e${exponent}`) ?? Rational.ONE;
}

export function adjustableIn(entry: string): Tolerance | undefined {
  const tolerance = toleranceIn(entry);
  return tolerance && inTypedUnit(entry, tolerance);
}

/** An input's entry with its sliders moved. Decimals stay exact, and the entry keeps its notation where it can. */
export function adjusted(entry: string, { shift, percent }: Adjustment): string {
  const base = toleranceIn(entry);
  if (!base) return entry;
  return scaledEntry(shiftedEntry(entry, stepOf(base).mul(Rational.of(shift))), Rational.of(percent, 100));
}
