/** The stretch that an axis shows, and its ticks. */
import { formatNumber, shiftPoint } from '../../language/display';
import type { Ends, PlotAxis } from './plot';

/** A number that is further than this from 1 is as good as infinite or zero, and sums on nearer ones cannot overflow. */
const MOST_DECADES = 150;
const SUFFIXES = new Map(Object.entries({ '-12': 'p', '-9': 'n', '-6': 'µ', '-3': 'm', 3: 'k', 6: 'M', 9: 'G' }));
/** With no prefix of their own, so that "10k" on the axis reads well. */
const BARE_UNITS = new Set(['', 'Hz', 'Ω', 'V', 'A', 'W', 'F', 'H', 's', 'rad/s']);
const DEGREE_STEPS = [15, 30, 45, 90, 180];

export interface Tick {
  readonly value: number;
  /** One without a label is a faint line. */
  readonly label?: string;
}

export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly isLog: boolean;
  readonly ticks: readonly Tick[];
}

export interface Spread {
  /** What the axis must show. */
  readonly sure: readonly number[];
  /** The ends of ranges that are not tight. One wild bound must not flatten all else, so they count only if they are near. */
  readonly loose?: readonly number[];
}

/** From 0 at the start of the axis to 1 at its end. What a log axis cannot show is infinitely far before it. */
export function shareAlong({ min, max, isLog }: Scale, value: number): number {
  if (!isLog) return (value - min) / (max - min);
  return value > 0 ? (Math.log(value) - Math.log(min)) / (Math.log(max) - Math.log(min)) : -Infinity;
}

/** -1 before the axis, 1 after it, and 0 on it. */
export function sideOfScale(scale: Scale, value: number): number {
  const share = shareAlong(scale, value);
  return share < -1e-6 ? -1 : share > 1 + 1e-6 ? 1 : 0;
}

function hullOf(values: readonly number[]): Ends {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** In decades, on a log axis. */
function stretchOf({ sure, loose = [] }: Spread, { isLog, min, max }: PlotAxis): Ends {
  const usable = (values: readonly (number | undefined)[]): number[] =>
    values
      .map((x = NaN) => (isLog ? Math.log10(x) : x))
      .filter((x) => Math.abs(x) < (isLog ? MOST_DECADES : 10 ** MOST_DECADES));
  const [from, to] = hullOf(usable(sure));
  const reach = to > from ? to - from : Infinity;
  const near = usable(loose).filter((x) => reach === Infinity || (x >= from - reach && x <= to + reach));
  const found = hullOf([...usable(sure), ...near]);
  const [fixedLo, fixedHi] = [usable([min]).at(0), usable([max]).at(0)];
  const [lo, hi] = [fixedLo ?? found[0], fixedHi ?? found[1]];
  if (hi - lo > (isLog ? 1e-10 : 1e-12 * Math.abs(hi) + 10 ** -MOST_DECADES)) return [lo, hi];
  const centre = fixedLo ?? fixedHi ?? (Number.isFinite(lo) ? lo : 0);
  const half = isLog || Math.abs(centre) < 10 ** -MOST_DECADES ? 1 : Math.abs(centre) / 10;
  return [
    centre === fixedLo ? centre : centre - half,
    centre === fixedHi && centre !== fixedLo ? centre : centre + half,
  ];
}

function stepFor(width: number, count: number, unit: string): number {
  const rough = width / count;
  const decade = Math.floor(Math.log10(rough));
  const steps = [1, 2, 5, 10].map((digit) => shiftPoint(digit, decade));
  const degrees = unit === 'deg' && rough > 10 ? DEGREE_STEPS : [];
  return [...degrees, ...steps].find((step) => step >= rough) ?? rough;
}

function multiplesWithin([lo, hi]: Ends, step: number): number[] {
  const first = Math.ceil(lo / step - 1e-6);
  const length = Math.floor(hi / step + 1e-6) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

const evenTicks = (ends: Ends, step: number): Tick[] =>
  multiplesWithin(ends, step).map((value) => ({ value, label: formatNumber(value, 14) }));

function logTicks([lo, hi]: Ends, count: number, unit: string): Tick[] {
  if (hi - lo < 0.7) return evenTicks([10 ** lo, 10 ** hi], stepFor(10 ** hi - 10 ** lo, count, unit));
  const stride = Math.ceil((hi - lo) / (1.5 * count));
  const perDecade = count / (hi - lo);
  const labelled = perDecade >= 7 ? [1, 2, 3, 4, 5, 7] : perDecade >= 3 || hi - lo < 2 ? [1, 2, 5] : [1];
  const labelOf = (digit: number, decade: number): string => {
    const group = 3 * Math.floor(decade / 3);
    const suffix = BARE_UNITS.has(unit) && (group > 0 || (unit !== '' && lo < -2)) && SUFFIXES.get(String(group));
    return suffix ? `${shiftPoint(digit, decade - group)}${suffix}` : formatNumber(shiftPoint(digit, decade));
  };
  return multiplesWithin([Math.floor(lo), hi], stride).flatMap((decade) =>
    (stride === 1 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1])
      .filter((digit) => Math.abs(decade + Math.log10(digit) - (lo + hi) / 2) <= (hi - lo) / 2 + 1e-9)
      .map((digit) => ({
        value: shiftPoint(digit, decade),
        label: labelled.includes(digit) ? labelOf(digit, decade) : undefined,
      })),
  );
}

/** `count` is about how many labels there is room for. A snug axis ends with its data, and any other at round numbers. */
export function scaleOf(axis: PlotAxis, spread: Spread, count: number, isSnug = false): Scale {
  const { isLog, categories, unit } = axis;
  if (categories) {
    const length = Math.max(categories.length, hullOf(spread.sure)[1] + 1, 1);
    const stride = Math.ceil(length / count);
    const ticks = categories.flatMap((label, value) => (value % stride === 0 ? { value, label } : []));
    return { min: -0.5, max: length - 0.5, isLog, ticks };
  }
  const [lo, hi] = stretchOf(spread, axis);
  const step = isLog ? (hi - lo < 0.7 ? (hi - lo) / 10 : 1) : stepFor(hi - lo, count, unit);
  // A value on the very edge, as a limit often is, would be lost in the frame.
  const margin = (hi - lo) / 200;
  const first = isSnug || axis.min !== undefined || (lo === 0 && !isLog) ? lo : step * Math.floor((lo - margin) / step);
  const last = isSnug || axis.max !== undefined ? hi : step * Math.ceil((hi + margin) / step);
  return isLog
    ? { min: 10 ** first, max: 10 ** last, isLog, ticks: logTicks([first, last], count, unit) }
    : { min: first, max: last, isLog, ticks: evenTicks([first, last], step) };
}
