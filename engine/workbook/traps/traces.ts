/**
 * What was done to a number by hand that bears on its unit. Traces go with the value through helper cells and names,
 * so a conversion is known to have been made however it was spread out. They are bits of `Quantity.traces`.
 */
import { isSameDimension, NO_UNIT, powerOfRole, simpleUnit, type Unit } from '../../language/units/unit';
import { hasAngle, isAngle } from '../compile/angles';
import type { Quantity, Value } from '../values/values';
import { RESULT, type Site } from './trap';

const TIMES_PI = 1;
const OVER_PI = 2;
const TIMES_180 = 4;
const OVER_180 = 8;
export const PLUS_273 = 16;
export const MINUS_273 = 32;
/** It is shown in hertz, but came from something like v/r, and may as well be in radians a second. */
export const BARE_RATE = 64;

export const ANY_PI = TIMES_PI | OVER_PI;
const ANY_180 = TIMES_180 | OVER_180;
export const TO_RADIANS = TIMES_PI | OVER_180;
export const TO_DEGREES = OVER_PI | TIMES_180;

const SECOND = simpleUnit('s');
/** Steps whose result is in the same measure as their operands. */
export const KEEPERS = new Set(
  '+ - ABS MIN MAX SUM AVERAGE MEDIAN IF IFS IFERROR MOD ROUND ROUNDUP ROUNDDOWN'.split(' '),
);

/** Functions that need all their numbers in one measure. */
export const TOTALS = ['SUM', 'SUMSQ', 'AVERAGE', 'MEDIAN', 'MIN', 'MAX'];

export const isNear = (x: number, target: number, share = 6e-4): boolean => Math.abs(x - target) <= share * target;

/** NaN unless it is a constant. */
export function constantOf(value: Value | undefined): number {
  return value?.kind === 'number' && typeof value.amount !== 'number' ? value.amount.nearest : NaN;
}

/** 273.15, to as many digits as people type. */
export const isIcePoint = (x: number): boolean => x === 273 || isNear(x, 273.15, 2e-4);

/** The traces that multiplying by this number leaves. */
export function tracesOfFactor(factor: number): number {
  const x = Math.abs(factor);
  if (x === 180 || x === 360) return TIMES_180;
  if (isNear(x, Math.PI) || isNear(x, 2 * Math.PI)) return TIMES_PI;
  if (isNear(x, 180 / Math.PI)) return TO_DEGREES;
  return isNear(x, Math.PI / 180) || x === 0.0175 || x === 0.0174 ? TO_RADIANS : 0;
}

export const isOfConversion = (x: number): boolean => tracesOfFactor(x) !== 0 || isIcePoint(Math.abs(x));

export function tracesOf(value: Value | undefined): number {
  if (value?.kind !== 'number') return 0;
  return value.traces ?? 0;
}

/** As `tracesOf`, but a plain constant such as 57.3 is known by its value. */
export function tracesAsFactor(value: Value | undefined): number {
  if (value?.kind !== 'number') return 0;
  return (
    value.traces ??
    (value.unit === NO_UNIT && typeof value.amount !== 'number' ? tracesOfFactor(value.amount.nearest) : 0)
  );
}

/** Those of the reciprocal. */
export const inverted = (traces: number): number =>
  ((traces & (TIMES_PI | TIMES_180)) << 1) | ((traces & (OVER_PI | OVER_180)) >> 1);

/** `TO_RADIANS`, `TO_DEGREES`, or 0 if the traces are not those of a whole conversion. */
export function conversionIn(traces: number): number {
  const ofAngles = traces & (ANY_PI | ANY_180);
  return ofAngles === TO_RADIANS || ofAngles === TO_DEGREES ? ofAngles : 0;
}

function combined(a: number, b: number): number {
  let traces = (a | b) & (ANY_PI | ANY_180 | BARE_RATE);
  if ((traces & ANY_PI) === ANY_PI) traces &= ~ANY_PI;
  if ((traces & ANY_180) === ANY_180) traces &= ~ANY_180;
  return traces & ANY_PI ? traces & ~BARE_RATE : traces;
}

/** `x*1 deg` says what x is in. */
const givesUnit = (value: Value | undefined): boolean =>
  value?.kind === 'number' && constantOf(value) === 1 && hasAngle(value.unit);

export function tracesOfProduct({ step, operands: [a, b] }: Site): number {
  // A temperature over 1 K is a plain number of kelvin.
  if (step === '/' && a?.kind === 'number' && a.unit.offset && constantOf(b) === 1) return PLUS_273;
  const [left, right] = [tracesAsFactor(a), tracesAsFactor(b)];
  if ((left | right) === 0 || (step === '*' && (givesUnit(a) || givesUnit(b)))) return 0;
  return combined(left, step === '/' ? inverted(right) : right);
}

function tracesOfSum({ step, operands: [a, b] }: Site): number {
  const added = step === '-' ? -constantOf(b) : constantOf(b);
  if (isIcePoint(added) || (step === '+' && isIcePoint(constantOf(a))))
    return (tracesOf(a) | tracesOf(b)) & MINUS_273 ? 0 : PLUS_273;
  if (isIcePoint(-added)) return tracesOf(a) & PLUS_273 ? 0 : MINUS_273;
  return conversionIn(tracesOf(a) | tracesOf(b));
}

export const isOfTimesAlone = ({ factors }: Unit): boolean =>
  factors.every(({ atom }) => isSameDimension(atom.dimension, SECOND.dimension));

/** What other cells need to know. The π in an area is no business of theirs, and a trap is reported once. */
function tracesOfCell({ meetings }: Site, result: Quantity): number {
  const shown = meetings.find((meeting) => meeting.kind === 'conversion');
  const { unit } = result;
  const traces = tracesOf(shown?.value ?? result);
  if (unit === NO_UNIT || !hasAngle(unit)) return unit === NO_UNIT ? traces : traces & (PLUS_273 | MINUS_273);
  if (powerOfRole('cycling', unit) === 1) {
    const isBare = shown && !hasAngle(shown.value.unit) && !isOfTimesAlone(shown.value.unit);
    return combined(traces, isBare ? BARE_RATE : 0) & (TIMES_PI | BARE_RATE);
  }
  if (powerOfRole('angle', unit) !== 1 || shown || conversionIn(traces)) return 0;
  return traces & (isAngle(unit) ? ANY_PI | ANY_180 : OVER_PI);
}

/** The traces of conversions in a step's result. */
export function tracesOfConversions(site: Site, result: Quantity): number {
  const { step, operands } = site;
  if (step === '*' || step === '/') return tracesOfProduct(site);
  if ((step === '+' || step === '-') && operands.length === 2) return tracesOfSum(site);
  if (step === RESULT) return tracesOfCell(site, result);
  if (step === '^' || step === 'POWER') return constantOf(operands[1]) > 0 ? tracesOf(operands[0]) & ANY_PI : 0;
  if (step === 'RADIANS' || step === 'DEGREES')
    return result.unit === NO_UNIT ? combined(tracesOf(operands[0]), step === 'RADIANS' ? TO_RADIANS : TO_DEGREES) : 0;
  if (!KEEPERS.has(step)) return tracesOf(result);
  return tracesOf(result) || conversionIn(tracesOfOperands(site));
}

export function tracesOfOperands({ operands }: Site): number {
  let traces = 0;
  for (const operand of operands) traces |= tracesOf(soleValueOf(operand));
  return traces;
}

/** SUM and its like are handed a lone cell as a range. */
export function soleValueOf(value: Value | undefined): Value | undefined {
  return value?.kind === 'area' ? value.sheet.valueAt(value.top, value.left) : value;
}
