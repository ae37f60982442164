import type { Interval } from '../../interval/interval';
import type { Solution } from './solution';

/** However fine the precision, rounding may take this share of a tight range. */
const ROUNDING = 1e-6;

/** A range this narrow is one number but for rounding, and no search is spent on it. */
export function isOneNumber(range: Interval, share = 1e-12): boolean {
  return range.isBounded() && range.width() <= share * range.magnitude();
}

/** The gap that is allowed at each end, given values that solutions reach. If they agree to 13 digits, 9 will do. */
export function allowedGap(least: number, greatest: number, precision: number): number {
  const [width, size] = [greatest - least, Math.max(Math.abs(least), Math.abs(greatest))];
  if (Math.abs(width) <= 1e-13 * size && size < Infinity) return 2.5e-10 * size;
  return width > 0 && width < Infinity ? precision * width : 0;
}

/** Whether rounding that cannot be removed leaves a range narrow. About zero, that is judged by the numbers it is made from. */
export function isNarrow(outer: Interval, { problem, box }: Solution): boolean {
  const sizes = [...box, ...problem.tape.constants.map(({ range }) => range)].map((each) => each.magnitude());
  const unit = sizes.reduce((least, size) => (size > 1e-200 ? Math.min(least, size, 1 / size) : least), 1);
  return outer.isBounded() && outer.width() <= 1e-9 * (outer.contains(0) ? unit : outer.magnitude());
}

/** The gap that rounding alone explains at one end. */
export function noiseAt(best: Solution | undefined): number {
  if (!best?.value.isBounded()) return 0;
  return 1e-14 * best.value.magnitude() + (best.problem.hasJumps ? 0 : 16 * best.value.width()) + 1e-290;
}

/** Overflow, cancellation or an undecided constant can make the noise as large as the range. */
export const isSlight = (gap: number, width: number): boolean => gap <= ROUNDING * width;
